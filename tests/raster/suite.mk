$(BUILD)/test-raster: $(call objects,tests/hsr/backends.c)

# `make test-cortex-m` runs the example on an emulated Cortex-M3, and compares its pixels with those
# of the same code here. It prints the example's size and its count of instructions.
CORTEX_M := $(BUILD)/cortex-m
CORTEX_M_EXAMPLE := docs/examples/cortex-m
CORTEX_M_INPUTS := $(wildcard $(CORTEX_M_EXAMPLE)/* include/pinhole/raster*.h \
  include/pinhole/*/raster*.h)
CORTEX_M_CC := arm-none-eabi-gcc -std=c99 -O2 -Wall -Wextra -Wconversion -Werror -mthumb \
  -mcpu=cortex-m3 -mfloat-abi=soft -ffreestanding -nostdlib -Iinclude \
  -T $(CORTEX_M_EXAMPLE)/board.ld $(CORTEX_M_EXAMPLE)/board.c
CORTEX_M_RUN := timeout 300 qemu-system-arm -M lm3s6965evb -nodefaults -nic none -display none \
  -no-reboot

$(CORTEX_M)/spin.elf: $(CORTEX_M_INPUTS)
	$(call say,CC) $(CORTEX_M_CC) $(CORTEX_M_EXAMPLE)/spin.c -lgcc -o $@

$(CORTEX_M)/count.elf: tests/raster/guest/count.c $(CORTEX_M_INPUTS)
	$(call say,CC) $(CORTEX_M_CC) $< -Wl,--defsym=system_timer=0xE000E010 -lgcc -o $@

$(CORTEX_M)/spin: $(CORTEX_M_INPUTS)
	$(call say,CC) $(CC) $(CFLAGS) $(SANITIZERS) -Iinclude $(CORTEX_M_EXAMPLE)/spin.c -o $@

.PHONY: test-cortex-m
test-cortex-m:
	@$(NEED) $(BUILD_PACKAGES) gcc-arm-none-eabi qemu-system-arm
	@$(MAKE) $(SUBMAKE_FLAGS) $(addprefix $(CORTEX_M)/,spin spin.elf count.elf)
	$(CORTEX_M)/spin >$(CORTEX_M)/here.ppm
	$(CORTEX_M_RUN) -serial file:$(CORTEX_M)/there.ppm -kernel $(CORTEX_M)/spin.elf
	cmp $(CORTEX_M)/here.ppm $(CORTEX_M)/there.ppm
	@# The torus takes over a fifth of the frames, and no routine for floats is linked.
	[ "$$(tr -d '\377' <$(CORTEX_M)/there.ppm | wc -c)" -gt 184320 ]
	! arm-none-eabi-nm $(CORTEX_M)/spin.elf | grep -E '__aeabi_([fd]|u?[il]2[fd])'
	arm-none-eabi-size $(CORTEX_M)/spin.elf
	$(CORTEX_M_RUN) -icount shift=0 -serial file:$(CORTEX_M)/count.txt -kernel $(CORTEX_M)/count.elf
	@cat $(CORTEX_M)/count.txt
