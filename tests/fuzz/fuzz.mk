# `make fuzz` runs libFuzzer on each of our parsers, and `make fuzz-ply` on one. What it finds lands
# in build/fuzz. Once that is fixed, move it to tests/fuzz/found/NAME, which the import suite replays.

FUZZ_SECONDS ?= 600
FUZZ_PACKAGES := clang libclang-rt-dev
FUZZED_IMPORTERS := obj stl ply
FUZZERS := $(FUZZED_IMPORTERS)
MESH_SOURCES := host/core/failure.c $(patsubst %,host/model/%.c,block check fan mesh vertices weld)

$(BUILD)/obj/tests/fuzz/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(foreach name,$(FUZZED_IMPORTERS),$(eval $(BUILD)/fuzzer-$(name): $(call objects,$(MESH_SOURCES) \
  tests/fuzz/importer.c tests/fuzz/trial.c $(wildcard plugins/import/$(name)/*.c plugins/support/import/*.c))))

$(addprefix $(BUILD)/fuzzer-,$(FUZZERS)):
	$(call say,LD) $(LINK) -fsanitize=fuzzer $^ $(HOST_LIBS) -o $@

.PHONY: fuzz fuzzers $(addprefix fuzz-,$(FUZZERS))
fuzz: $(addprefix fuzz-,$(FUZZERS))

fuzzers:
	@$(NEED) $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) BUILD=$(BUILD)/fuzz CC=clang \
	  VARIANT_FLAGS='-O1 -fsanitize=fuzzer-no-link $(SANITIZERS)' \
	  $(addprefix $(BUILD)/fuzz/fuzzer-,$(FUZZERS))

$(addprefix fuzz-,$(FUZZERS)): fuzz-%: fuzzers
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	$(BUILD)/fuzz/fuzzer-$* -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 \
	  -malloc_limit_mb=64 -dict=tests/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/$*- \
	  -verbosity=0 -print_final_stats=1 \
	  $(BUILD)/fuzz/corpus/$* $(wildcard tests/fuzz/seeds/$* tests/fuzz/found/$*)
