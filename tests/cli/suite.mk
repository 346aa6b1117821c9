CFLAGS_cli := -DMAN_PAGE='"$(CURDIR)/docs/pinhole.1"'
