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

# The README's opening: one command, in an xterm without sixels and in one with them.
SCREENSHOTS := docs/gallery/terminal-plain.png docs/gallery/terminal-sixels.png
.PHONY: gallery-terminal
gallery-terminal: $(SCREENSHOTS)
$(SCREENSHOTS): docs/gallery/terminal-%.png: all
	@$(NEED) $(XTERM_PACKAGES) glmark2-data
	python3 -B tests/terminal/screenshot.py $@ $* \
	  $(BUILD)/pinhole /usr/share/glmark2/models/bunny.obj --color d9a066
