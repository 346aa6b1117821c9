#include "engine/environment/environment.h"

#include <stdlib.h>

/* Each level's texels are about half as wide as its lobe. A panorama has more detail to keep. */
static const uint32_t STUDIO_SIDES[ALBEDO_TABLE + 1] = {256, 96, 48, 32, 24, 16, 16, 16, 32};
static const uint32_t PANORAMA_SIDES[ALBEDO_TABLE + 1] = {768, 192, 64, 48, 32, 24, 16, 16, 32};

typedef struct {
  const environment *made;
  const panorama *given;
  const environment_kernels *kernels;
  uint32_t level;
} filling;

static void fill_row(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const filling *work = context;
  const uint32_t row = (uint32_t)index;
  if (work->level == ALBEDO_TABLE)
    work->kernels->tabulate_albedo(work->made, row);
  else if (work->level > 0)
    work->kernels->prefilter(work->made, work->level, row);
  else if (work->given)
    work->kernels->draw_panorama(work->made, work->given, row);
  else
    work->kernels->draw_studio(work->made, row);
}

bool environment_create(environment *made, const panorama *given, const ph_host *host) {
  *made = (environment){0};
  uint32_t total = 0;
  for (int level = 0; level <= ALBEDO_TABLE; level++) {
    made->sides[level] = (given ? PANORAMA_SIDES : STUDIO_SIDES)[level];
    made->starts[level] = total;
    total += made->sides[level] * made->sides[level];
  }
  made->texels = malloc(total * sizeof *made->texels);
  if (!made->texels) return false;
  filling work = {made, given, CHOOSE_KERNEL(ENVIRONMENT, host->cpu_level), 0};
  for (; work.level <= ALBEDO_TABLE; work.level++)
    host->parallel_for(host, made->sides[work.level], fill_row, &work);
  work.kernels->find_brightest(made);
  return true;
}

void environment_free(environment *made) {
  free(made->texels);
  *made = (environment){0};
}
