# `make gallery` draws each scene in this folder again, and the README's picture.

GALLERY := $(patsubst %.ini,%.png,$(wildcard docs/gallery/*.ini)) docs/gallery/built-in.png
GALLERY_OPTIONS = --size 480x320 --samples 8
docs/gallery/materials.png: GALLERY_OPTIONS += --size 960x400
docs/gallery/cave.png: GALLERY_OPTIONS += --size 960x320
docs/gallery/depth.png: GALLERY_OPTIONS = --size 480x160
docs/gallery/built-in.png: GALLERY_OPTIONS += --size 720x360

BUNNY := /usr/share/glmark2/models/bunny.obj
BUNNIES := $(patsubst %,docs/gallery/bunny-%.png,thumbnail mesh wireframe)
BUNNY_thumbnail := --color d9a066 --shadow --self-shadow --ambient-occlusion --transparent
BUNNY_mesh := --edges mesh --eye -0.4,0.6,1.8 --target -0.62,0.32,0.5
BUNNY_wireframe := --edges wireframe --background white
$(BUNNIES): docs/gallery/bunny-%.png: all
	@$(NEED) glmark2-data
	$(BUILD)/pinhole $(BUNNY) $(BUNNY_$*) --size 400 -o $@

.PHONY: gallery
gallery: $(GALLERY) $(BUNNIES)
$(GALLERY): all
	$(BUILD)/pinhole $(wildcard $(@:.png=.ini)) $(GALLERY_OPTIONS) -o $@

# The README's opening: one command, in an xterm without sixels and in one with them.
SCREENSHOTS := docs/gallery/terminal-plain.png docs/gallery/terminal-sixels.png
.PHONY: gallery-terminal
gallery-terminal: $(SCREENSHOTS)
$(SCREENSHOTS): docs/gallery/terminal-%.png: all
	@$(NEED) $(XTERM_PACKAGES) glmark2-data
	python3 -B tests/terminal/screenshot.py $@ $* $(BUILD)/pinhole $(BUNNY) --color d9a066
