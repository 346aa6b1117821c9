/* Flush-to-zero, for results and for operands, as games and audio code set it. */
#ifndef TESTS_SUPPORT_FLUSH_H
#define TESTS_SUPPORT_FLUSH_H

#include <stdint.h>

#if defined(__SSE2__)
#include <xmmintrin.h>
static inline void flush_to_zero(bool on) {
  const unsigned results_and_operands = 0x8040;
  _mm_setcsr((_mm_getcsr() & ~results_and_operands) | (on ? results_and_operands : 0));
}
#elif defined(__aarch64__)
static inline void flush_to_zero(bool on) {
  const uint64_t flush = 1 << 24;
  uint64_t control;
  __asm__ volatile("mrs %0, fpcr" : "=r"(control));
  __asm__ volatile("msr fpcr, %0" : : "r"((control & ~flush) | (on ? flush : 0)) : "memory");
}
#else
static inline void flush_to_zero(bool on) { (void)on; }
#endif

#endif
