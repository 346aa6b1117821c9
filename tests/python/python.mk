# `make check` runs the quick tests of the Python package. `make test-python` adds those that need
# OpenCV or Dask, and those that build and install it.

TEST_PACKAGES += python3-numpy python3-pytest
LINT_PACKAGES += python3-numpy
PYTHON_PEER_PACKAGES := python3-opencv python3-distributed python3-pil python3-venv git
RUN_PYTHON := PYTHONPATH=$(abspath $(BUILD))/python $(PYTHON) -B
PYTEST := $(RUN_PYTHON) -m pytest -q -p no:cacheprovider

.PHONY: check-python test-python bench-python
check: $(if $(VARIANT_FLAGS),,check-python)
check-python: python
	$(PYTEST) tests/python --ignore tests/python/slow $(ARGS)

test-python:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) $(PYTHON_PEER_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) python
	MAKEFLAGS= $(PYTEST) tests/python $(ARGS)

$(BUILD)/obj/tests/python/bench/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(BUILD)/python/timed_in_c.so: $(call objects,$(wildcard tests/python/bench/*.c)) $(LIBRARY)
	$(call say,LD) $(LINK) -shared $^ -lOSMesa -lm -o $@

bench-python:
	@$(NEED) $(BUILD_PACKAGES) python3-numpy libosmesa6-dev glmark2-data
	@$(MAKE) $(SUBMAKE_FLAGS) python $(BUILD)/python/timed_in_c.so
	$(RUN_PYTHON) tests/python/bench/frames.py $(BUILD)/python/timed_in_c.so $(ARGS)
