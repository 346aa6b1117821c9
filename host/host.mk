# The program and libpinhole. The program is all but main in an archive, which tests and benchmarks
# link too. The library is the engine with its API, and nothing of the viewer.

HOST_CFLAGS := -Ihost -DPINHOLE_VERSION='"$(VERSION)"'
HOST_LIBS := -ldl -lm
ENGINE_SOURCES := $(wildcard host/engine/*/*.c)
HOST_SOURCES := $(filter-out host/viewer/main.c host/engine/api/%,\
  $(wildcard host/viewer/*.c host/viewer/*/*.c host/check/*.c) $(ENGINE_SOURCES))

BUILD_PACKAGES += libinih-dev
ifeq ($(call has,inih),yes)
HOST_CFLAGS += -DHAVE_INIH $(call cflags_of,inih)
HOST_LIBS += $(call libs_of,inih)
else
LEFT_OUT += "Left out scene files: they need inih, which pkg-config did not find."
endif
$(BUILD)/obj/host/engine/scene/read.o: $(call presence_of,inih)

$(BUILD)/obj/host/%: FOLDER_CFLAGS = $(HOST_CFLAGS)
$(BUILD)/libhost.a: $(call objects,$(HOST_SOURCES))

$(BUILD)/pinhole: $(call objects,host/viewer/main.c) $(BUILD)/libhost.a
	$(call say,LD) $(LINK) $^ $(HOST_LIBS) -o $@

# It finds its plugins in the folder "pinhole" beside it, here as when it is installed.
SONAME := libpinhole.so.0
LIBRARY := $(BUILD)/library/$(SONAME)
$(LIBRARY): $(call objects,$(ENGINE_SOURCES)) host/engine/api/exports.map
	$(call say,LD) $(LINK) -shared -Wl,-soname,$(SONAME),--version-script=$(filter %.map,$^) \
	  $(if $(findstring -fsanitize,$(LINK)),,-Xlinker --no-undefined) $(filter %.o,$^) $(HOST_LIBS) -o $@
	@ln -sfn $(SONAME) $(@D)/libpinhole.so && ln -sfn ../plugins $(@D)/pinhole

all: $(BUILD)/pinhole $(LIBRARY)
