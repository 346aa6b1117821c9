# The program. All but main is an archive, which tests and benchmarks link too.

HOST_CFLAGS := -Ihost -DPINHOLE_VERSION='"$(VERSION)"'
HOST_LIBS := -ldl -lm
HOST_SOURCES := $(filter-out host/viewer/main.c,$(wildcard host/*/*.c host/engine/*/*.c))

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

all: $(BUILD)/pinhole
