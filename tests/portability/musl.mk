# `make check-musl`: the program, the library and the plugins built with musl, and the suites that
# need no other library. Debian has no libraries for musl, but its static inih needs nothing of
# glibc's own, so scene files are tested too.

MUSL := $(BUILD)/musl
MUSL_ROOT := $(abspath $(MUSL))/root
MUSL_SUITES := engine host cli plugins zbuffer raycast painter steady
# These count allocations through glibc's own names, or need zlib, libjpeg, cJSON, libchafa or
# libstdc++.
MUSL_LEFT_OUT := '*_allocates_nothing_*' 'sharing/a_[lm]*' 'sharing/an_image_*' \
  'checking/the_projects_outputs_*' 'materials/maps_count_*' 'materials/version_*' \
  'unused/settings_of_outputs' 'unused/options_for_another_*' 'unused/camera_keys' \
  'many/a_head_writes_*' 'many/each_model_gets_*' 'many/no_picture_replaces_*' \
  'many/a_folder_gives_*' 'many/a_batch_goes_on_*' 'template/the_headers_suit_*'
MULTIARCH = $(shell $(CC) -print-multiarch)

# zlib's headers only let tests/support compile: these suites link none of what calls it.
$(MUSL_ROOT):
	mkdir -p $@.part/include $@.part/lib
	ln -sf $(addprefix /usr/include/,linux asm-generic $(MULTIARCH)/asm ini.h zlib.h zconf.h) \
	  $@.part/include
	ln -sf /usr/lib/$(MULTIARCH)/libinih.a $@.part/lib
	printf 'Name: inih\nDescription: static\nVersion: 1\nLibs: -linih\n' >$@.part/lib/inih.pc
	$(AR) rc $@.part/lib/libcriterion.a
	mv $@.part $@

.PHONY: check-musl
check-musl:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) musl-tools
	@$(MAKE) $(MUSL_ROOT)
	@PKG_CONFIG_LIBDIR=$(MUSL_ROOT)/lib REALGCC=$(CC) \
	  $(MAKE) $(SUBMAKE_FLAGS) -O BUILD=$(MUSL) CC=musl-gcc \
	  CPPFLAGS='-Itests/portability -idirafter $(MUSL_ROOT)/include' LDFLAGS=-L$(MUSL_ROOT)/lib \
	  ARGS="$(MUSL_LEFT_OUT)" $(addprefix check-,$(MUSL_SUITES))
