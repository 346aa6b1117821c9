/* Not API. The box round a triangle. */
#ifndef PINHOLE_INTERNAL_RASTER_BOUNDS_H
#define PINHOLE_INTERNAL_RASTER_BOUNDS_H

#include "raster_edges.h"

/*@ ghost
  /@ assigns \nothing;
     ensures twice_area(a, c, b) == -twice_area(a, b, c); @/
  void lemma_turning_over(ph_raster_point a, ph_raster_point b, ph_raster_point c) {}

  // A point is the mean of the corners, weighted by the edge functions.
  /@ assigns \nothing;
     ensures left:   \forall integer x, y; is_in_triangle(a, b, c, x, y) ==>
       subpixel_of(x) >= a.x || subpixel_of(x) >= b.x || subpixel_of(x) >= c.x;
     ensures right:  \forall integer x, y; is_in_triangle(a, b, c, x, y) ==>
       subpixel_of(x) <= a.x || subpixel_of(x) <= b.x || subpixel_of(x) <= c.x;
     ensures top:    \forall integer x, y; is_in_triangle(a, b, c, x, y) ==>
       subpixel_of(y) >= a.y || subpixel_of(y) >= b.y || subpixel_of(y) >= c.y;
     ensures bottom: \forall integer x, y; is_in_triangle(a, b, c, x, y) ==>
       subpixel_of(y) <= a.y || subpixel_of(y) <= b.y || subpixel_of(y) <= c.y; @/
  void lemma_inside_is_in_the_box(ph_raster_point a, ph_raster_point b, ph_raster_point c) {}

  /@ assigns \nothing;
     ensures \forall integer x, y; covers_pixel(a, b, c, x, y) ==>
       is_in_triangle(a, b, c, x, y) || is_in_triangle(a, c, b, x, y); @/
  void lemma_covered_is_inside(ph_raster_point a, ph_raster_point b, ph_raster_point c) {}

  /@ assigns \nothing;
     ensures \forall integer x, y; covers_pixel(a, b, c, x, y) ==> is_in_box(a, b, c, x, y); @/
  void lemma_covers_only_its_box(ph_raster_point a, ph_raster_point b, ph_raster_point c) {
    lemma_covered_is_inside(a, b, c);
    lemma_inside_is_in_the_box(a, b, c);
    lemma_inside_is_in_the_box(a, c, b);
  }
*/

/* The pixels from first to before end whose centres lie between the least and the greatest. */
/*@ requires pixels: 0 <= first < end <= PH_RASTER_MAX_SIDE;
    assigns \nothing;
    ensures exactly: \forall integer i; \result.first <= i < \result.end <==>
      first <= i < end && is_among(subpixel_of(i), a, b, c);
    ensures inside: first <= \result.first && \result.end <= end; */
static inline ph_impl_pixel_run ph_impl_centres_between(int32_t a, int32_t b, int32_t c,
                                                        int32_t first, int32_t end) {
  const int64_t half = PH_RASTER_SUBPIXELS / 2;
  int64_t least = ph_impl_min64(a, ph_impl_min64(b, c));
  int64_t greatest = ph_impl_max64(a, ph_impl_max64(b, c));
  ph_impl_pixel_run span = {
      (int32_t)ph_impl_max64(first, ph_impl_max64(least + half - 1, 0) / PH_RASTER_SUBPIXELS),
      (int32_t)ph_impl_min64(end, ph_impl_max64(greatest + half, 0) / PH_RASTER_SUBPIXELS)};
  return span;
}

#endif
