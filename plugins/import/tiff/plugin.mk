# Before 4.5, libtiff has only global message handlers. The second name matches nothing.
USES_tiff := $(shell $(PKG_CONFIG) --atleast-version=4.5 libtiff-4 2>/dev/null && echo libtiff-4 \
  || echo libtiff-4.5-or-later)
BUILD_PACKAGES += libtiff-dev
