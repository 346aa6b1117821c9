/* Counts the instructions of the example's frames, without their printing. Under -icount shift=0 an
 * instruction takes a nanosecond, and a loop of known length tells how many are in a tick. */
#define main example_main
#include "../../../docs/examples/cortex-m/spin.c" // NOLINT(bugprone-suspicious-include)
#undef main

typedef struct {
  uint32_t control, reload, current;
} timer;

extern volatile timer system_timer;

enum { MOST_TICKS = 0xFFFFFF, LOOPS = 1000000 };

static uint32_t ticks_since(uint32_t start) { return (start - system_timer.current) & MOST_TICKS; }

static void print(uint64_t number, const char *words) {
  uint64_t power = 1;
  while (power * 10 <= number) power *= 10;
  for (; power; power /= 10) putchar((int)('0' + number / power % 10));
  while (*words) putchar(*words++);
}

int main(void) {
  system_timer.reload = MOST_TICKS;
  system_timer.control = 5;
  project(0);
  uint32_t start = system_timer.current, loops = LOOPS;
  __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(loops));
  uint32_t loop_ticks = ticks_since(start);

  start = system_timer.current;
  for (int32_t frame = 0; frame < FRAMES; frame++) {
    project(frame * TURN / 2 / FRAMES + 8);
    for (int32_t top = 0; top < HEIGHT; top += BAND) draw_band(top);
  }
  uint64_t instructions = (uint64_t)ticks_since(start) * 2 * LOOPS / loop_ticks / FRAMES;
  print(instructions, " instructions a frame, or ");
  print(instructions / ((uint64_t)2 * AROUND * ACROSS), " a triangle.\n");
  return 0;
}
