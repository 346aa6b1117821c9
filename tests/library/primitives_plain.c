#define PH_IMPL_PLAIN
#include "primitives.h"

lane_output run_plain_lanes(lane_input in) { return run_lanes(in); }
