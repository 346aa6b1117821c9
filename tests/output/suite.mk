TEST_PACKAGES += libgif-dev libpng-dev
CFLAGS_output := $(call cflags_of,libpng libjpeg glib-2.0)
LIBS_output := $(call libs_of,libpng libjpeg glib-2.0) -lgif
