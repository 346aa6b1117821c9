LIBS_scenes := -lpng
CFLAGS_scenes := -Wno-missing-field-initializers -DGALLERY='"$(CURDIR)/docs/gallery"'
