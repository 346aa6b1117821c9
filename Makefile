# `make` builds build/pinhole and build/plugins/*.so. The README lists the other targets.

VERSION := 0.2.0
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
JOBS ?= $(shell nproc 2>/dev/null || echo 1)

MAKEFLAGS += --no-print-directory
.DELETE_ON_ERROR:
.SUFFIXES:
.SECONDARY:
.PHONY: all run clean
all:

# Debian packages, by the target that needs them. Each folder's .mk file adds its own.
BUILD_PACKAGES := gcc libc6-dev pkg-config
TEST_PACKAGES :=
PROOF_PACKAGES :=
NEED := .make/need

# After installing, a target goes on in a new make, which sees the new libraries.
SUBMAKE_FLAGS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

include .make/toolchain.mk
include .make/compile.mk
include host/host.mk
include plugins/plugins.mk
include host/python/python.mk
-include proofs/proofs.mk
include tests/tests.mk
include .make/install.mk
include docs/gallery/gallery.mk
include .make/lint.mk

run:
	@$(NEED) $(BUILD_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) all
	$(BUILD)/pinhole $(ARGS)

clean:
	rm -rf $(BUILD)
