# The template is built as docs/plugins.md says, against headers that pkg-config finds.
CFLAGS_plugins := -DSOURCE_FOLDER='"$(CURDIR)"'
TEST_PACKAGES += g++
