/* suite.mk turns contraction on for this file. */
#include "builds.h"

const library_build FUSED_BUILD = THIS_BUILD;

#if defined(__FP_FAST_FMAF) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
const bool FUSED_BUILD_HAS_FMA = true;
#else
const bool FUSED_BUILD_HAS_FMA = false;
#endif
