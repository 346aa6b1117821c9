# `make install`, `make uninstall`, `make deb`, `make dist` and `make single-header`.

PREFIX ?= /usr/local
# The program and the library find the plugins from where they are, so the folders below are fixed.
ROOT = $(DESTDIR)$(PREFIX)

include host/viewer/desktop/desktop.mk

PUBLIC_HEADERS := $(sort $(shell find include/pinhole -name '*.h' -o -name '*.hpp'))
MANUAL := README.md LICENSE $(sort $(shell find docs -type f ! -name '*.mk' ! -name '*.1'))

# Each is SOURCE:DESTINATION. @PREFIX@, @VERSION@ and @SONAME@ are filled in.
FILLED_IN := .make/package/pinhole.pc:share/pkgconfig/pinhole.pc \
  .make/package/pinhole-engine.pc:share/pkgconfig/pinhole-engine.pc \
  $(foreach file,$(wildcard .make/package/*.cmake),$(file):share/cmake/pinhole/$(notdir $(file))) \
  docs/pinhole.1:share/man/man1/pinhole.1 \
  $(DESKTOP_FILES)
COPIED := $(foreach file,$(PUBLIC_HEADERS),$(file):$(file)) \
  $(foreach file,$(MANUAL),$(file):share/doc/pinhole/$(file)) \
  $(foreach file,$(filter-out %.so,$(wildcard plugins/template/*)),$(file):$(file:plugins/%=share/pinhole/%))
OWN_FOLDERS := include/pinhole lib/pinhole share/pinhole share/cmake/pinhole share/doc/pinhole

# The loader finds a library in /usr/local/lib only through its cache. musl's has none.
REFRESH_LOADER = $(if $(DESTDIR),:,$(if $(filter /usr /usr/local,$(PREFIX)),ldconfig 2>/dev/null || :,:))

.PHONY: install uninstall deb dist single-header
install: all
	@echo 'Installing into $(ROOT)'
	@install -D $(BUILD)/pinhole '$(ROOT)/bin/pinhole'
	@install -D -m 644 $(LIBRARY) '$(ROOT)/lib/libpinhole.so.$(VERSION)'
	@ln -sfn libpinhole.so.$(VERSION) '$(ROOT)/lib/$(SONAME)'
	@ln -sfn $(SONAME) '$(ROOT)/lib/libpinhole.so'
	@install -D -m 644 -t '$(ROOT)/lib/pinhole' $(PLUGINS)
	@set -e; for pair in $(COPIED) $(FILLED_IN); do \
	  install -D -m 644 "$${pair%:*}" '$(ROOT)'/"$${pair#*:}"; done
	@set -e; for pair in $(FILLED_IN); do \
	  sed 's|@PREFIX@|$(PREFIX)|g; s|@VERSION@|$(VERSION)|g; s|@SONAME@|$(SONAME)|g' \
	    "$${pair%:*}" >'$(ROOT)'/"$${pair#*:}"; done
	@$(REFRESH_LOADER)
	@$(REFRESH_MIME)

# Other people's plugins in lib/pinhole stay.
uninstall:
	@echo 'Removing from $(ROOT)'
	@for pair in :bin/pinhole :lib/libpinhole.so :lib/$(SONAME) :lib/libpinhole.so.$(VERSION) \
	  $(patsubst %,:lib/pinhole/%.so,$(notdir $(PLUGIN_FOLDERS))) \
	  $(COPIED) $(FILLED_IN); do rm -f '$(ROOT)'/"$${pair#*:}"; done
	@for folder in $(OWN_FOLDERS); do \
	  [ ! -d '$(ROOT)'/$$folder ] || find '$(ROOT)'/$$folder -type d -empty -delete; done
	@$(REFRESH_LOADER)
	@$(REFRESH_MIME)

deb:
	@$(NEED) $(BUILD_PACKAGES) dpkg-dev
	@rm -rf $(BUILD)/deb
	@$(MAKE) $(SUBMAKE_FLAGS) install PREFIX=/usr DESTDIR=$(BUILD)/deb/debian/pinhole
	@.make/package/make-deb $(BUILD)/deb $(VERSION) $(abspath $(BUILD))

DISTRIBUTED := .ci .clang-format .clang-tidy .gitignore .make CMakeLists.txt LICENSE Makefile README.md docs host \
  include plugins proofs tests
dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/pinhole-$(VERSION).tar.gz --transform 's|^|pinhole-$(VERSION)/|S' --sort=name \
	  --owner=0 --group=0 --numeric-owner --exclude=__pycache__ --exclude='*.so' $(DISTRIBUTED)

single-header: $(BUILD)/pinhole.h
$(BUILD)/pinhole.h: .make/package/join-headers LICENSE $(PUBLIC_HEADERS)
	$(call say,JOIN) $< $(VERSION) >$@
