/* Choosing at run time among the builds of a *.kernel.c file (see lanes.h). */
#ifndef PINHOLE_COMMON_KERNEL_H
#define PINHOLE_COMMON_KERNEL_H

#include <pinhole/plugin/host.h>

/* `type` is a function type, or the type of a table of functions. CHOOSE_KERNEL gives a pointer. */
#ifdef __x86_64__
#define DECLARE_KERNEL(type, name) extern type name##_baseline, name##_avx2, name##_avx512
#define CHOOSE_KERNEL(name, cpu_level)                                                             \
  ((cpu_level) >= PH_CPU_AVX512 ? &name##_avx512                                                   \
   : (cpu_level) == PH_CPU_AVX2 ? &name##_avx2                                                     \
                                : &name##_baseline)
#else
#define DECLARE_KERNEL(type, name) extern type name##_baseline
#define CHOOSE_KERNEL(name, cpu_level) ((void)(cpu_level), &name##_baseline)
#endif

#endif
