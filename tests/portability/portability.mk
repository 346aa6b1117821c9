# `make check-portability`, on an x86-64 Debian host: the headers under every compiler and standard,
# the library's tests and the viewer on aarch64, the AVX-512 kernels on any AVX2 processor, and the
# tarball with clang and no library. `make check` runs only check-headers.

PORTABILITY_PACKAGES := g++-aarch64-linux-gnu qemu-user gcc-mingw-w64-x86-64-win32 \
  gcc-arm-none-eabi libnewlib-dev libsimde-dev
TEST_PACKAGES += $(CLANG) g++
COMPILE_HEADERS := tests/portability/compile-headers
DIALECTS := $(foreach compiler,$(sort $(CC) $(CLANG)),\
  $(foreach standard,c99 c11 c17 c23,'$(compiler) -xc -std=$(standard)') \
  $(foreach standard,c++11 c++17 c++20 c++23,'$(compiler) -xc++ -std=$(standard)'))
# This also compiles the functions that nothing calls, for the warnings that come from optimising.
EVERY_BODY := -O2 -fkeep-inline-functions

ARM64 := $(BUILD)/aarch64
ARM64_ROOT := $(abspath $(ARM64))/root
# Debian's own cross compiler is too old for C23, and lends only its libraries and linker.
ARM64_CC := $(CLANG) --no-default-config --target=aarch64-linux-gnu
ARM64_RUN := qemu-aarch64 -L /usr/aarch64-linux-gnu

.PHONY: check-portability check-headers check-every-header check-other-systems check-aarch64-library \
  check-aarch64-viewer check-emulated-avx512
check-portability:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) $(PORTABILITY_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) -O check-every-header check-other-systems check-aarch64-library \
	  check-aarch64-viewer
	@$(MAKE) $(SUBMAKE_FLAGS) -O check-emulated-avx512
	@$(MAKE) $(SUBMAKE_FLAGS) check-adoption ARGS="--filter 'dist/*'"

check: $(if $(VARIANT_FLAGS),,check-headers)
check-headers:
	@$(COMPILE_HEADERS) 'gcc -xc -std=c99'
	@HEADERS='pinhole/pinhole.h pinhole/plugin.h pinhole/engine.h' $(COMPILE_HEADERS) $(DIALECTS)

check-every-header:
	$(COMPILE_HEADERS) $(DIALECTS)

check-other-systems:
	HEADERS='pinhole/pinhole.h pinhole/plugin.h' $(COMPILE_HEADERS) 'gcc -xc -std=c99 $(EVERY_BODY)' \
	  'x86_64-w64-mingw32-gcc -xc -std=c99 -include windows.h $(EVERY_BODY)' \
	  'arm-none-eabi-gcc -xc -std=c99 -mthumb -mcpu=cortex-m0 $(EVERY_BODY)' \
	  'arm-none-eabi-gcc -xc -std=c99 -mthumb -mcpu=cortex-m4 -mfloat-abi=hard $(EVERY_BODY)'

$(ARM64)/root:
	tests/portability/fetch-arm64 $@.part libmpfr-dev libgmp-dev && mv $@.part $@

# With fused multiply-adds, as GCC compiles a user's code there.
ARM64_FLAGS = -O2 -ffp-contract=fast -D_GNU_SOURCE -Iinclude -Itests -Itests/portability \
  -isystem $(ARM64_ROOT)/usr/include -isystem $(ARM64_ROOT)/usr/include/aarch64-linux-gnu \
  -idirafter /usr/include
# primitives.c compares SSE2 with plain C, and there is no SSE2 here.
$(ARM64)/test-library: $(filter-out %/primitives.c,$(wildcard tests/library/*)) $(PUBLIC_HEADERS) \
    | $(ARM64)/root
	$(call say,CC) $(ARM64_CC) $(ARM64_FLAGS) $(CXX_STANDARD) -c $(filter %.cpp,$^) -o $@.o
	@$(ARM64_CC) $(ARM64_FLAGS) $(C_STANDARD) $(filter %.c,$^) $@.o -static \
	  -L$(ARM64_ROOT)/usr/lib/aarch64-linux-gnu -lmpfr -lgmp -lstdc++ -lm -o $@

check-aarch64-library: $(ARM64)/test-library
	$(ARM64_RUN) $<

# With no library but libc, as on a small board. Each backend must draw what it does here.
check-aarch64-viewer: all
	@$(MAKE) BUILD=$(ARM64) CC='$(ARM64_CC)' AR=aarch64-linux-gnu-ar PKG_CONFIG=false all
	@set -e; for hsr in $(notdir $(wildcard plugins/hsr/*)); do \
	  view="/usr/share/glmark2/models/bunny.obj --shadow --mirror --size 320x200 --hsr $$hsr"; \
	  $(BUILD)/pinhole $$view -o $(ARM64)/here.ppm; \
	  $(ARM64_RUN) $(ARM64)/pinhole $$view -o $(ARM64)/$$hsr.ppm; \
	  differing=$$(cmp -l $(ARM64)/here.ppm $(ARM64)/$$hsr.ppm | wc -l); \
	  echo "$$hsr on aarch64: $$differing of 192000 bytes differ from this machine's"; \
	  [ $$differing -lt 192 ] && [ $$(wc -c <$(ARM64)/$$hsr.ppm) -gt 192000 ]; \
	done

check-emulated-avx512:
	@$(MAKE) BUILD=$(BUILD)/avx512 CPPFLAGS="'-D__builtin_cpu_supports(feature)=1'" \
	  LEVEL_FLAGS_avx512='$(LEVEL_FLAGS_avx2) -Wno-psabi -include tests/portability/avx512.h' \
	  $(addprefix check-,cli hsr scenes steady $(notdir $(wildcard plugins/hsr/*)))
