/* What the host lends to a plugin during a call. */
#ifndef PINHOLE_PLUGIN_HOST_H
#define PINHOLE_PLUGIN_HOST_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __GNUC__
#define PH_PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PH_PRINTF_LIKE(text, first)
#endif

/** The widest vector instructions that a plugin may use. The baseline is SSE2, or NEON on ARM. */
typedef enum { PH_CPU_BASELINE, PH_CPU_AVX2, PH_CPU_AVX512 } ph_cpu_level;

/** One step of a parallel-for. Steps that run at the same time have different `worker`s. */
typedef void (*ph_job)(void *context, size_t index, uint32_t worker);

typedef struct ph_host ph_host;

/** Each call may bring another ph_host, so never keep one. Its functions may be called from the
 *  calling thread and from jobs. Text is copied, and shown as text whatever bytes it holds. */
struct ph_host {
  uint32_t thread_count; /**< Every `worker` is below it. Constant for the life of a handle. */
  uint32_t cpu_level;    /**< A ph_cpu_level. Constant for the life of a handle. */

  /** Runs job for each index below count, starting them in order, and returns when all are done.
   *  Called from inside a job, it runs the steps one by one, as that job's worker. */
  void (*parallel_for)(const ph_host *host, size_t count, ph_job job, void *context);

  /** Reports the finished fraction, 0 to 1, of a long call. False means that the user has moved
   *  on: return as from a failure, with no message. Call it at least ten times a second. */
  bool (*progress)(const ph_host *host, float fraction);

  /** Gives the cause of the failure that this call will return. The first one is kept. */
  void (*fail)(const ph_host *host, const char *message);

  /** Tells the user of a fault that the call works around. */
  void (*warn)(const ph_host *host, const char *message);

  /** The table of the named host extension, or NULL. */
  const void *(*extension)(const ph_host *host, const char *name);
};

enum { PH_MESSAGE_SIZE = 1024 };

/** Formats a cause for host->fail. Returns false, to allow `return ph_fail(...)`. */
PH_PRINTF_LIKE(2, 3) static inline bool ph_fail(const ph_host *host, const char *format, ...) {
  char message[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  host->fail(host, message);
  return false;
}

/** Formats a message for host->warn. */
PH_PRINTF_LIKE(2, 3) static inline void ph_warn(const ph_host *host, const char *format, ...) {
  char message[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  host->warn(host, message);
}

/** A colour in sRGB. */
typedef struct {
  uint8_t r, g, b, a;
} ph_rgba8;

#endif
