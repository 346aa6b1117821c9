# `make accuracy` measures every function against MPFR, beside cglm and GLM. `make test` runs a
# few of its cases. ARGS=ph_look_at lists the inputs on which one function is beyond its limit.

ACCURACY_PACKAGES := g++ python3 libmpfr-dev libcglm-dev libglm-dev
TEST_PACKAGES += $(ACCURACY_PACKAGES)
ACCURACY := $(BUILD)/obj/tests/accuracy
ACCURACY_INCLUDES := -Iinclude -Itests -Itests/accuracy -I$(ACCURACY)

# The library is built as a user would build it, with and without contraction.
ACCURACY_FLAGS_separate := -O1 -ffp-contract=off -DCALLS=SEPARATE_CALLS
ACCURACY_FLAGS_fused := -O2 -ffp-contract=fast -DCALLS=FUSED_CALLS \
  $(if $(shell grep -sw -m1 avx2 /proc/cpuinfo),-mavx2 -mfma)

$(ACCURACY)/calls.c: tests/accuracy/calls.py tests/accuracy/batches.h proofs/eva/headers.py \
    $(wildcard include/pinhole/*.h)
	$(call say,GEN) PYTHONPATH=proofs/eva $< > $@

ACCURACY_BUILDS := $(patsubst %,$(ACCURACY)/calls-%.o,descriptions peers separate fused)
$(ACCURACY_BUILDS): $(ACCURACY)/calls-%.o: $(ACCURACY)/calls.c
	$(call say,CC) $(CC) $(C_STANDARD) $(ACCURACY_INCLUDES) -DBUILD_$* $(ACCURACY_FLAGS_$*) -MMD -MP -c $< -o $@

$(ACCURACY)/exact.o: tests/accuracy/exact.cpp $(ACCURACY)/calls.c
	$(call say,CXX) $(CXX) $(CXX_STANDARD) $(ACCURACY_INCLUDES) -fno-exceptions -MMD -MP -c $< -o $@

$(ACCURACY)/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(BUILD)/accuracy: $(call objects,$(wildcard tests/accuracy/*.c) tests/library/peer_cglm.c) \
    $(BUILD)/obj/tests/library/peer_glm.o $(ACCURACY_BUILDS) $(ACCURACY)/exact.o
	$(call say,LD) $(LINK) $^ -lmpfr -lm -o $@

.PHONY: accuracy check-accuracy
accuracy:
	@$(NEED) $(BUILD_PACKAGES) $(ACCURACY_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) $(BUILD)/accuracy
	@$(BUILD)/accuracy $(ARGS)

# The sanitized run leaves it out, since the library would be built just the same.
check: $(if $(VARIANT_FLAGS),,check-accuracy)
check-accuracy: $(BUILD)/accuracy
	$(BUILD)/accuracy -q -n 200

# Fast math draws a warning, unless the user accepts it.
FAST_MATH := echo '\#include <pinhole/vector.h>' | $(CC) -Iinclude -fsyntax-only -Werror -xc -
.PHONY: check-fast-math
check-accuracy: check-fast-math
check-fast-math:
	@for flag in -ffast-math -ffinite-math-only; do \
	  $(FAST_MATH) $$flag 2>&1 | grep -q 'do not hold under fast math' && \
	  $(FAST_MATH) $$flag -DPH_ALLOW_FAST_MATH || { echo "$$flag is not handled"; exit 1; }; \
	done
