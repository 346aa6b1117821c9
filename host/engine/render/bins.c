#include "engine/render/bins.h"

enum { GROUPS_A_JOB = 64, WIDEST_VECTOR = 16 };

typedef struct {
  const triangle_bins *bins;
  group_binner *bin;
} binning;

static void bin_groups(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const binning *work = context;
  uint32_t first = (uint32_t)job * GROUPS_A_JOB;
  for (uint32_t i = first; i < first + GROUPS_A_JOB && i < work->bins->group_count; i++)
    work->bin(work->bins, i);
}

bool bins_fill(triangle_bins *bins, const render_context *context) {
  size_t count = bins->group_count = (bins->subject->triangle_count + BIN_GROUP - 1) / BIN_GROUP;
  bins->triangles = reserve(context, &context->memory->bins,
                            count * (BIN_GROUP + 1) + WIDEST_VECTOR, sizeof(uint32_t));
  if (!bins->triangles) return false;
  bins->groups = bins->triangles + count * BIN_GROUP;
  memset(bins->groups + count, 0xff, WIDEST_VECTOR * sizeof(uint32_t));
  const ph_host *host = &context->lent->host;
  host->parallel_for(host, (count + GROUPS_A_JOB - 1) / GROUPS_A_JOB, bin_groups,
                     &(binning){bins, KERNEL_FOR(context, bin_group)});
  return true;
}
