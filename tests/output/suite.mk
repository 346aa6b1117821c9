CFLAGS_output := $(call cflags_of,libpng)
LIBS_output := $(call libs_of,libpng)
