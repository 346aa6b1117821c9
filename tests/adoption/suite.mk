# These tests drive other tools, and the other suites cover the viewer's code.
UNSANITIZED_SUITES += adoption
TEST_PACKAGES += $(CLANG) cmake abigail-tools groff-base libosmesa6-dev libglib2.0-dev dpkg-dev
CFLAGS_adoption := -DTREE='"$(CURDIR)"' -DPYTHON='"$(PYTHON)"' $(call cflags_of,glib-2.0)
LIBS_adoption := $(call libs_of,glib-2.0)

# The manual has samples in Python.
check-adoption: python

# Building the tarball takes long, so `make check-portability` runs that test.
check-adoption: ARGS ?= --filter '!(dist/*)'

# Only a release may run this, and only when check-adoption has passed against the earlier ones'.
.PHONY: abi-baseline
abi-baseline:
	mkdir -p tests/adoption/kept/$(basename $(VERSION))
	tests/adoption/record-abi include tests/adoption/kept/$(basename $(VERSION))/abi.xml

.PHONY: check-deb
check-deb: deb
	@$(NEED) lintian
	lintian --fail-on error $(BUILD)/pinhole_$(VERSION)_*.deb
