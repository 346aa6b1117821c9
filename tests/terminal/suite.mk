TEST_PACKAGES += libvterm-dev
LIBS_terminal := -lvterm -lutil

# Sixels in screenshots of a real xterm, and in the tmux on PATH.
XTERM_PACKAGES := xterm xvfb xdotool xfonts-base tmux python3
.PHONY: test-xterm
test-xterm:
	@$(NEED) $(BUILD_PACKAGES) $(XTERM_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) all
	python3 -B tests/terminal/on_xterm.py $(BUILD)/pinhole
