TEST_PACKAGES += libmpfr-dev g++ libcglm-dev libglm-dev
LIBS_library := -lmpfr

$(BUILD)/test-library: $(BUILD)/obj/tests/library/peer_glm.o
$(BUILD)/obj/tests/library/peer_glm.o: tests/library/peer_glm.cpp
	$(call say,CXX) $(CXX) -Iinclude -fPIC -fno-exceptions -Wall -MMD -MP -c $< -o $@

# Each public header compiles alone, as C99 and as C++11. Windows defines near and far as macros.
STANDALONE := -Iinclude -Dnear=@ -Dfar=@ -fsyntax-only -pedantic -Wall -Wextra -Wconversion \
  -Wdouble-promotion -Wshadow -Werror

.PHONY: check-headers
check-library: check-headers
check-headers:
	@for header in $(patsubst include/%,%,$(wildcard include/pinhole/*.h)); do \
	  for compiler in '$(CC) -xc -std=c99' '$(CXX) -xc++ -std=c++11'; do \
	    echo "#include <$$header>" | $$compiler $(STANDALONE) - || exit 1; \
	  done; \
	done
