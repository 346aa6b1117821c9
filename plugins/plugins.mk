# Each folder plugins/KIND/NAME becomes build/plugins/NAME.so. Its plugin.mk, if it has one, sets
# USES_NAME to the pkg-config names of its libraries and adds to BUILD_PACKAGES. For a library
# that it can do without, it sets DEFINES_NAME, OBJECTS_NAME and LINKED_NAME.
# Code that several plugins need is in plugins/support, and is linked into each of them.

PLUGIN_FOLDERS := $(patsubst %/,%,$(sort $(dir $(wildcard $(addsuffix /*/*.c,\
  plugins/hsr plugins/output plugins/import)))))
PLUGIN_CFLAGS := -Iplugins
include $(wildcard plugins/*/*/plugin.mk)

$(BUILD)/obj/plugins/support/%: FOLDER_CFLAGS = $(PLUGIN_CFLAGS)
$(BUILD)/libsupport.a: $(call objects,$(wildcard plugins/support/*.c plugins/support/*/*.c))

# $(call plugin_rules,FOLDER,NAME)
define plugin_rules
ifeq ($(if $(USES_$(2)),$(call has,$(USES_$(2))),yes),yes)
PLUGINS += $(BUILD)/plugins/$(2).so
PLUGIN_USES += $(USES_$(2))
PLUGIN_DEFINES += $(DEFINES_$(2))
$(BUILD)/obj/$(1)/%: FOLDER_CFLAGS = $(PLUGIN_CFLAGS) $(call cflags_of,$(USES_$(2))) $(DEFINES_$(2))
$(BUILD)/plugins/$(2).so: $(call objects,$(wildcard $(1)/*.c)) $(OBJECTS_$(2)) $(BUILD)/libsupport.a
	$$(call say,LD) $$(LINK) -shared $$^ $(call libs_of,$(USES_$(2))) $(LINKED_$(2)) -lm -o $$@
else
LEFT_OUT += "Left out the $(2) plugin: it needs $(USES_$(2)), which pkg-config did not find."
endif
endef
$(foreach folder,$(PLUGIN_FOLDERS),$(eval $(call plugin_rules,$(folder),$(notdir $(folder)))))

all: $(PLUGINS)
	@$(if $(LEFT_OUT),printf '%s\n' $(LEFT_OUT) >&2,:)
