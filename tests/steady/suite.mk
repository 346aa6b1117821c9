CFLAGS_steady := -DGALLERY='"$(CURDIR)/docs/gallery"'
