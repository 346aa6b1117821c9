#include "check/hsr_rules.h"

const hsr_rule hsr_rules[] = {
    {"each pixel of a region is put once", check_regions},
    {"pixel centres are sampled", check_pixel_centres},
    {"the nearest triangle is seen, at its depth", check_nearest},
    {"edges through pixel centres have no cracks", check_cracks_on_centres},
    {"a closed surface has no cracks", check_cracks_in_ball},
    {"no triangles give an empty picture", check_no_triangles},
    {"triangles without area are not seen", check_degenerate_triangles},
    {"the first of duplicate triangles is seen", check_duplicates},
    {"the first of coplanar triangles is seen", check_coplanar_overlaps},
    {"culled faces are left out", check_culling},
    {"hidden parts are left out", check_hidden_parts},
    {"each thread count gives the same answer", check_thread_counts},
    {"each CPU level gives the same answer", check_cpu_levels},
    {"a cancelled call fails without a message", check_cancel},
};

const size_t hsr_rule_count = sizeof hsr_rules / sizeof *hsr_rules;
