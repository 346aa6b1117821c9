TEST_PACKAGES += libmpfr-dev g++
LIBS_library := -lmpfr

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
