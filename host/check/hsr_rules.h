/* The rules of pinhole/plugin/hsr.h, as checks that need no test framework and no other renderer. */
#ifndef CHECK_HSR_RULES_H
#define CHECK_HSR_RULES_H

#include <pinhole/plugin.h>

#include "engine/core/failure.h"

typedef bool hsr_check(const ph_hsr_functions *backend, failure *why);

typedef struct {
  const char *name;
  hsr_check *check;
} hsr_rule;

extern const hsr_rule hsr_rules[];
extern const size_t hsr_rule_count;

/* hsr_coverage.c */
hsr_check check_regions, check_pixel_centres, check_cracks_on_centres, check_cracks_in_ball,
    check_no_triangles, check_degenerate_triangles;
/* hsr_nearest.c */
hsr_check check_nearest;
/* hsr_choice.c */
hsr_check check_duplicates, check_coplanar_overlaps, check_culling, check_hidden_parts;
/* hsr_host.c */
hsr_check check_thread_counts, check_cpu_levels, check_cancel;

#endif
