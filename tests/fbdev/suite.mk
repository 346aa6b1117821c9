# check-fbdev needs no device. test-fbdev boots Linux under QEMU, on an x86-64 Debian host.
$(BUILD)/test-fbdev: $(call objects,$(addprefix plugins/output/fbdev/,layout.c gestures.c) \
  plugins/support/output/bitmap.c)

QEMU_PACKAGES := qemu-system-x86 busybox-static cpio xz-utils python3

$(BUILD)/fbdev/probe: tests/fbdev/guest/probe.c
	$(call say,CC) $(CC) $(C_STANDARD) -D_GNU_SOURCE $(CFLAGS) $< -o $@

$(BUILD)/fbdev/lazy_panel.so: tests/fbdev/guest/lazy_panel.c
	$(call say,CC) $(CC) $(C_STANDARD) -D_GNU_SOURCE $(CFLAGS) -shared -fPIC $< -o $@

$(BUILD)/fbdev/kernel/vmlinuz: tests/fbdev/fetch-kernel
	@tests/fbdev/fetch-kernel $(@D)

.PHONY: test-fbdev
test-fbdev:
	@$(NEED) $(BUILD_PACKAGES) $(QEMU_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) $(addprefix $(BUILD)/,fbdev/kernel/vmlinuz fbdev/probe fbdev/lazy_panel.so \
	  fixtures/crash.so) all
	python3 -B tests/fbdev/on_qemu.py $(BUILD) $(ARGS)
