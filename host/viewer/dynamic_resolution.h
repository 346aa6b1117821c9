/* Dynamic resolution: fewer pixels while the user drags, to hold a frame rate. */
#ifndef VIEWER_DYNAMIC_RESOLUTION_H
#define VIEWER_DYNAMIC_RESOLUTION_H

#include <math.h>

/* The fraction of the rows and columns to draw next, after a frame at `resolution` took that long.
 * Time goes with the area. It aims a little under the budget, and stays put when it is near. */
static inline float next_resolution(float resolution, double frame_ms, double frames_a_second) {
  static const double AIM = 0.85, LOWEST = 0.125, FASTEST_RISE = 1.25;
  if (frames_a_second <= 0) return 1;
  double share = frame_ms * frames_a_second / 1000;
  if (share <= 1 && share > 0.7) return resolution;
  return (float)fmin(fmax(resolution * fmin(sqrt(AIM / share), FASTEST_RISE), LOWEST), 1);
}

#endif
