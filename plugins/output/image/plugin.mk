BUILD_PACKAGES += libpng-dev
ifeq ($(call has,libpng),yes)
USES_image := libpng
PLUGIN_CFLAGS += -DHAVE_LIBPNG
else
LEFT_OUT += "Left out writing PNG: it needs libpng, which pkg-config did not find."
endif
$(BUILD)/obj/plugins/output/image/png.o: $(call presence_of,libpng)
