/* Not API. What the library asks of the compiler. */
#ifndef PINHOLE_INTERNAL_COMPILER_H
#define PINHOLE_INTERNAL_COMPILER_H

/* PH_IMPL_PLAIN selects exactly the text that the provers read. */
#if defined(__FRAMAC__) && !defined(PH_IMPL_PLAIN)
#define PH_IMPL_PLAIN
#endif

/* Hints, which change no result. A struct that passes through a real call goes by memory. */
#if defined(__GNUC__) && !defined(PH_IMPL_PLAIN)
#define PH_IMPL_API __attribute__((warn_unused_result))
#define PH_IMPL_COLD __attribute__((noinline, unused))
#define PH_IMPL_APART __restrict
#define PH_IMPL_LIKELY(condition) __builtin_expect(condition, 1)
#else
#define PH_IMPL_API
#define PH_IMPL_COLD inline
#define PH_IMPL_APART
#define PH_IMPL_LIKELY(condition) (condition)
#endif
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__) && !defined(PH_IMPL_PLAIN)
#define PH_IMPL_HOT __attribute__((always_inline))
#else
#define PH_IMPL_HOT
#endif
/* Unoptimised, a function made of many small steps spends its time copying structs. GCC can
   optimise just that one, and from version 12 it keeps the user's other flags when it does. */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && !defined(__OPTIMIZE__) &&        \
    !defined(PH_IMPL_PLAIN)
#define PH_IMPL_TUNED __attribute__((optimize("O2")))
#else
#define PH_IMPL_TUNED
#endif
#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(PH_IMPL_PLAIN)
#define PH_IMPL_UNROLLED _Pragma("GCC unroll 4")
#else
#define PH_IMPL_UNROLLED
#endif

#endif
