/* All that spin.c needs of QEMU's lm3s6965evb: a Cortex-M3 with 64 KB of RAM and no FPU. */
#include <stddef.h>
#include <stdint.h>

/* board.ld places these. */
extern char zeroed_start[], zeroed_end[], stack_top[];
extern volatile uint32_t uart_data, reset_control;

int main(void);

int putchar(int byte) { return (int)(uart_data = (uint32_t)byte); }

/* A compiler may call these two even in a freestanding program. */
void *memset(void *to, int byte, size_t size) {
  for (size_t i = 0; i < size; i++) ((char *)to)[i] = (char)byte;
  return to;
}

void *memcpy(void *to, const void *from, size_t size) {
  for (size_t i = 0; i < size; i++) ((char *)to)[i] = ((const char *)from)[i];
  return to;
}

/* With -no-reboot, asking for a reset ends QEMU. */
static void start(void) {
  memset(zeroed_start, 0, (uintptr_t)zeroed_end - (uintptr_t)zeroed_start);
  main();
  for (;;) reset_control = 0x05FA0004;
}

__attribute__((section(".vectors"), used)) static const struct {
  char *stack;
  void (*reset)(void);
} vectors = {stack_top, start};
