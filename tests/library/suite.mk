TEST_PACKAGES += libmpfr-dev g++ libcglm-dev libglm-dev
LIBS_library := -lmpfr

$(BUILD)/test-library: $(BUILD)/obj/tests/library/peer_glm.o
$(BUILD)/obj/tests/library/peer_glm.o: tests/library/peer_glm.cpp
	$(call say,CXX) $(CXX) $(CXX_STANDARD) -Iinclude -fPIC -fno-exceptions -Wall -MMD -MP -c $< -o $@

$(BUILD)/obj/tests/library/fused.o: COMPILE += -ffp-contract=fast \
  $(if $(shell grep -sw -m1 avx2 /proc/cpuinfo),-mavx2 -mfma)
