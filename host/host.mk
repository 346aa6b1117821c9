# The program. All but main is an archive, which tests and benchmarks link too.

HOST_CFLAGS := -Ihost -DPINHOLE_VERSION='"$(VERSION)"'
HOST_LIBS := -ldl -lm

$(BUILD)/obj/host/%: FOLDER_CFLAGS = $(HOST_CFLAGS)
$(BUILD)/libhost.a: $(call objects,$(wildcard host/*/*.c))

$(BUILD)/pinhole: $(call objects,host/main.c) $(BUILD)/libhost.a
	$(call say,LD) $(LINK) $^ $(HOST_LIBS) -o $@

all: $(BUILD)/pinhole
