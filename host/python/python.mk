# The Python package. With PYTHONPATH=build/python it runs from this build, without being installed.

# Debian's packages are for Debian's own Python, whichever comes first on the PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

STAGED_PYTHON := $(patsubst host/%,$(BUILD)/%,$(wildcard host/python/pinhole/*.py host/python/pinhole/py.typed))
$(BUILD)/python/pinhole/%: host/python/pinhole/%
	@mkdir -p $(@D) && cp $< $@ && ln -sfn ../../library $(@D)/lib

# What a program needs of the build: the library, the backends and the importers.
ENGINE_PLUGIN_NAMES := $(notdir $(filter-out plugins/output/%,$(PLUGIN_FOLDERS)))
.PHONY: library python wheel
library: $(LIBRARY) $(filter $(ENGINE_PLUGIN_NAMES:%=$(BUILD)/plugins/%.so),$(PLUGINS))
	@$(if $(LEFT_OUT),printf '%s\n' $(LEFT_OUT) >&2,:)

python: library $(STAGED_PYTHON)

wheel:
	@$(NEED) $(BUILD_PACKAGES) python3
	@mkdir -p $(BUILD) && MAKEFLAGS= $(PYTHON) -B host/python/build_backend.py $(BUILD)
