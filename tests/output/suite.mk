CFLAGS_output := $(call cflags_of,libpng glib-2.0 zlib)
LIBS_output := $(call libs_of,libpng glib-2.0 zlib)
