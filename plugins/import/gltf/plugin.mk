USES_gltf := libcjson
BUILD_PACKAGES += libcjson-dev libmeshoptimizer-dev libdraco-dev g++

# Each codec is left out if its library is missing. libmeshoptimizer has no pkg-config file, and
# libdraco has only a C++ interface.
GLTF_OBJ := $(BUILD)/obj/plugins/import/gltf
HAS_MESHOPT := $(shell $(CC) $(CPPFLAGS) -include meshoptimizer.h -E -x c /dev/null >/dev/null 2>&1 \
  && echo yes)
HAS_DRACO := $(and $(call has,draco),$(shell $(CC) -E -x c++ /dev/null >/dev/null 2>&1 && echo yes))
DEFINES_gltf := $(if $(HAS_MESHOPT),-DHAS_MESHOPT) $(if $(HAS_DRACO),-DHAS_DRACO)
OBJECTS_gltf := $(if $(HAS_DRACO),$(GLTF_OBJ)/draco_decoder.o)
# Draco's headers include <iostream>, which names a symbol that Debian 12's libstdc++ lacks. No
# stream is used, so it is defined here, and a package or a wheel loads there too.
LINKED_DRACO := $(call libs_of,draco) -lstdc++ -Wl,--defsym=_ZSt21ios_base_library_initv=0
LINKED_gltf := $(if $(HAS_MESHOPT),-lmeshoptimizer) $(if $(HAS_DRACO),$(LINKED_DRACO))
LEFT_OUT += $(if $(HAS_MESHOPT),,"Left out glTF's meshopt codec: it needs libmeshoptimizer.") \
  $(if $(HAS_DRACO),,"Left out glTF's Draco codec: it needs libdraco and a C++ compiler.")
LEFT_OUT := $(strip $(LEFT_OUT))

$(GLTF_OBJ)/draco_decoder.o: plugins/import/gltf/draco_decoder.cpp
	$(call say,CXX) $(CC) $(CXX_STANDARD) -Iplugins $(call cflags_of,draco) -fPIC -fvisibility=hidden \
	  -Wall -Wextra -Wconversion $(CPPFLAGS) $(CFLAGS) $(VARIANT_FLAGS) -fno-sanitize=vptr \
	  -MMD -MP -c $< -o $@

$(GLTF_OBJ)/meshopt.o $(GLTF_OBJ)/draco.o: $(GLTF_OBJ)/codecs
$(GLTF_OBJ)/codecs: always
	@mkdir -p $(@D) && echo '$(DEFINES_gltf)' | cmp -s - $@ || echo '$(DEFINES_gltf)' >$@
