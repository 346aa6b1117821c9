# `make gallery` draws each scene in this folder again, and the README's picture.

GALLERY := $(patsubst %.ini,%.png,$(wildcard docs/gallery/*.ini)) docs/gallery/built-in.png
GALLERY_OPTIONS = --size 480x320 --samples 8
docs/gallery/cave.png: GALLERY_OPTIONS += --size 960x320
docs/gallery/depth.png: GALLERY_OPTIONS = --size 480x160
docs/gallery/built-in.png: GALLERY_OPTIONS += --size 720x360

.PHONY: gallery
gallery: $(GALLERY)
$(GALLERY): all
	$(BUILD)/pinhole $(wildcard $(@:.png=.ini)) $(GALLERY_OPTIONS) -o $@
