# The program, its plugins and its tests are C23, and need GCC 16 or clang 22. The installed
# headers are C99, for the compilers of small devices and for Frama-C.

C_STANDARD := -std=c23
CXX_STANDARD := -std=c++23
CLANG := clang-22

# $(call is_current,COMPILER) is "yes" or nothing.
is_current = $(shell echo '__GNUC__ __clang_major__' | $(1) -E -P -xc - 2>/dev/null | \
  awk '$$1 + 0 >= 16 || $$2 + 0 >= 22 { print "yes" }')

# Debian 12's own cc is older than that, but it packages a current clang.
ifeq ($(origin CC)$(call is_current,$(CC)),default)
CC := $(CLANG)
CXX := $(subst clang,clang++,$(CLANG))
BUILD_PACKAGES += $(CLANG)
TEST_PACKAGES += libclang-rt-22-dev
endif

.PHONY: current-compiler
current-compiler:
	@$(if $(call is_current,$(CC)),:,echo "Building Pinhole needs GCC 16 or clang 22, and $(CC) \
	is missing or older. Set CC; on Debian, apt-get install $(CLANG)." >&2; exit 1)
