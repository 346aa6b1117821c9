MEMORY {
  flash : ORIGIN = 0, LENGTH = 256K
  ram : ORIGIN = 0x20000000, LENGTH = 32K
}

uart_data = 0x4000C000;
reset_control = 0xE000ED0C;

/* The stack comes first, so that it would fault and not run into the buffers. */
SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > flash
  .stack (NOLOAD) : { . += 2K; stack_top = .; } > ram
  .bss : { zeroed_start = .; *(.bss*) zeroed_end = .; } > ram
  /DISCARD/ : { *(.data*) *(.ARM.exidx*) }
}
