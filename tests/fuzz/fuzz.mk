# `make fuzz` runs libFuzzer on each of our parsers, and `make fuzz-ply` on one. What it finds lands
# in build/fuzz. Once that is fixed, move it to tests/fuzz/found/NAME, which the import suite replays.

FUZZ_SECONDS ?= 600
FUZZ_PACKAGES := $(CLANG) libclang-rt-22-dev
FUZZED_IMPORTERS := obj stl ply gltf 3mf off xyz zip gzip
FUZZERS := $(FUZZED_IMPORTERS) scene terminal
TRIALS := $(wildcard tests/fuzz/*_trial.c)

$(BUILD)/obj/tests/fuzz/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(foreach name,$(FUZZED_IMPORTERS),$(eval $(BUILD)/fuzzer-$(name): \
  $(call objects,$(wildcard plugins/import/$(name)/*.c))))

$(BUILD)/fuzzer-gltf: $(OBJECTS_gltf)

$(addprefix $(BUILD)/fuzzer-,$(FUZZERS)): $(BUILD)/fuzzer-%: \
    $(call objects,tests/fuzz/entry.c $(TRIALS)) $(call objects,tests/support/zip_writer.c) \
    $(BUILD)/libhost.a $(BUILD)/libsupport.a
	$(call say,LD) $(LINK) -fsanitize=fuzzer $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) -lz -o $@ \
	  $(call libs_of,$(USES_$*)) $(LINKED_$*) \
	  -Wl,--defsym=chosen_trial=try_$(if $(filter $*,$(FUZZED_IMPORTERS)),linked_importer,$*)

.PHONY: fuzz fuzzers $(addprefix fuzz-,$(FUZZERS))
fuzz: $(addprefix fuzz-,$(FUZZERS))

fuzzers:
	@$(NEED) $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) BUILD=$(BUILD)/fuzz CC=$(CLANG) \
	  CPPFLAGS='-DFREE_EXPANSION=4096 -DCOPY_LIMIT=8192' \
	  VARIANT_FLAGS='-O1 -fsanitize=fuzzer-no-link $(SANITIZERS)' \
	  $(addprefix $(BUILD)/fuzz/fuzzer-,$(FUZZERS))

# libdraco trusts one count in its data, and takes up to 256 MiB for it.
FUZZ_MALLOC_MB = 64
fuzz-gltf: FUZZ_MALLOC_MB = 300

$(addprefix fuzz-,$(FUZZERS)): fuzz-%: fuzzers
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	$(BUILD)/fuzz/fuzzer-$* -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 \
	  -malloc_limit_mb=$(FUZZ_MALLOC_MB) -dict=tests/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/$*- \
	  -verbosity=0 -print_funcs=0 -print_final_stats=1 \
	  $(BUILD)/fuzz/corpus/$* $(wildcard tests/fuzz/seeds/$* tests/fuzz/found/$*)
