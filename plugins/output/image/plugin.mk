BUILD_PACKAGES += zlib1g-dev libjpeg-dev
ifeq ($(call has,zlib),yes)
USES_image += zlib
PLUGIN_CFLAGS += -DHAVE_ZLIB $(call cflags_of,zlib)
else
LEFT_OUT += "Left out writing PNG: it needs zlib, which pkg-config did not find."
endif
ifeq ($(call has,libjpeg),yes)
USES_image += libjpeg
PLUGIN_CFLAGS += -DHAVE_LIBJPEG
else
LEFT_OUT += "Left out writing JPEG: it needs libjpeg, which pkg-config did not find."
endif
$(call objects,plugins/support/image/png.c plugins/output/image/image.c): $(call presence_of,zlib)
$(call objects,$(addprefix plugins/output/image/,jpeg.c image.c)): $(call presence_of,libjpeg)
