#include "engine/core/services.h"

#include <math.h>
#include <sched.h>
#include <string.h>

#include "engine/core/cpu_quota.h"
#include "engine/core/plugin_origin.h"

#define SERVICES_EXTENSION "pinhole.private.services"

uint32_t available_threads(void) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return 1;
  return (uint32_t)fmin(fmin(CPU_COUNT(&allowed), ceil(cpu_quota(""))), MAX_THREADS);
}

/* These are the features that .make/compile.mk turns on for each level. */
ph_cpu_level available_cpu_level(void) {
#ifdef __x86_64__
  bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
              __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  if (avx2) return avx512 ? PH_CPU_AVX512 : PH_CPU_AVX2;
#endif
  return PH_CPU_BASELINE;
}

static services *owner(const ph_host *host) { return (services *)host; }

static void parallel_for(const ph_host *host, size_t count, ph_job job, void *context) {
  pool_run(owner(host)->threads, count, job, context);
}

static bool note_progress(const ph_host *host, float fraction) {
  if (fraction >= 0 && fraction <= 1) owner(host)->progress = fraction;
  return !owner(host)->cancelled;
}

static void note_failure(const ph_host *host, const char *text) {
  if (!atomic_exchange(&owner(host)->has_failed, true)) fail(&owner(host)->cause, "%s", text);
}

static void ignore_warning(const ph_host *host, const char *text) {
  (void)host;
  (void)text;
}

static const void *find_extension(const ph_host *host, const char *name) {
  if (strcmp(name, PH_HOST_ORIGIN) == 0) return &PLUGIN_ORIGIN;
  if (strcmp(name, PH_HOST_WORKLOAD) == 0) return &owner(host)->workload;
  return strcmp(name, SERVICES_EXTENSION) == 0 ? owner(host) : nullptr;
}

const services *services_of(const ph_host *host) {
  return host && host->extension ? host->extension(host, SERVICES_EXTENSION) : nullptr;
}

bool services_open(services *lent, uint32_t thread_count, ph_cpu_level level, failure *why) {
  *lent = (services){
      .host = {thread_count, level, parallel_for, note_progress, note_failure, ignore_warning,
               find_extension},
      .threads = pool_create(thread_count),
  };
  return lent->threads || fail_out_of_memory(why);
}

bool services_open_like(services *lent, const ph_host *like, failure *why) {
  if (!services_open(lent, like->thread_count, like->cpu_level, why)) return false;
  const services *other = services_of(like);
  lent->host.warn = other->host.warn;
  lent->mapper = other->mapper;
  lent->workload = other->workload;
  lent->runs_plugins_in_place = other->runs_plugins_in_place;
  lent->confines_files = other->confines_files;
  return true;
}

void services_share(services *lent, const services *other) {
  *lent = (services){.host = other->host,
                     .threads = pool_retain(other->threads),
                     .mapper = other->mapper,
                     .runs_plugins_in_place = other->runs_plugins_in_place,
                     .confines_files = other->confines_files};
}

void services_close(services *lent) {
  pool_release(lent->threads);
  lent->threads = nullptr;
}

bool services_take_failure(services *lent, const char *plugin, failure *why) {
  bool has_cause = atomic_exchange(&lent->has_failed, false);
  return fail_for_plugin(why, plugin, has_cause ? &lent->cause : nullptr, lent->cancelled);
}
