# Linters run on all code, tests too. Type checks run on the source alone.

LINT_PACKAGES += clang-format-22 clang-tidy-22 flake8 shellcheck mypy
LINTED_FOLDERS := $(wildcard include host plugins proofs tests docs .make .ci)
files_named = $(sort $(shell find $(LINTED_FOLDERS) -type f -name '$(1)'))
scripts_for = $(sort $(shell grep -rlIE --exclude='*.md' '^\#!/.*[/ ]$(1)$$' $(LINTED_FOLDERS)))

C_FILES = $(call files_named,*.c)
PYTHON_FILES = $(sort $(call files_named,*.py) $(call scripts_for,python3))
TIDY_FLAGS := $(C_STANDARD) -D_GNU_SOURCE -Iinclude $(TEST_CFLAGS) $(call cflags_of,$(PLUGIN_USES)) \
  $(PLUGIN_DEFINES) $(foreach suite,$(SUITES),$(CFLAGS_$(suite)))

.PHONY: lint lint-format lint-includes lint-tidy lint-scripts lint-types format
lint:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) $(LINT_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) -O lint-format lint-includes lint-scripts lint-types lint-tidy

FORMATTED_FILES = $(C_FILES) $(call files_named,*.h) $(call files_named,*.cpp)
lint-format:
	@clang-format-22 --dry-run --Werror $(FORMATTED_FILES)

lint-includes:
	@.make/include-cycles $(filter-out tests/%,$(FORMATTED_FILES))

format:
	@clang-format-22 -i $(FORMATTED_FILES)

# `make tidy/host/viewer/main.c` checks one file.
lint-tidy: $(addprefix tidy/,$(C_FILES))
# The analyser's steps for each function. Its own default, 225000, takes three times as long.
TIDY_STEPS ?= 10000
tidy/%: %
	@clang-tidy-22 --quiet $< -- $(TIDY_FLAGS) -fno-caret-diagnostics \
	  -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_STEPS)

lint-scripts:
	@shellcheck $(call scripts_for,(ba)?sh) $(call files_named,*.bash)
	@flake8 --max-line-length 100 $(PYTHON_FILES)

lint-types:
	@$(MAKE) BUILD=$(BUILD)/strict VARIANT_FLAGS='-Werror -O0 -g0' all
	@mypy --strict --scripts-are-modules --cache-dir $(BUILD)/mypy $(filter-out tests/%,$(PYTHON_FILES))
