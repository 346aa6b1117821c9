#include "viewer/text.h"

#include <common/extremes.h>

void append(draft *to, const char *format, ...) {
  size_t used = strlen(to->text);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(to->text + used, sizeof to->text - used, format, arguments);
  va_end(arguments);
}

const char *unit_name(const world *w) {
  static const struct {
    double metres;
    const char *name;
  } units[] = {{1e-6, "um"}, {1e-3, "mm"},   {1e-2, "cm"},   {0.1, "dm"},    {1, "m"},
               {1e3, "km"},  {0.0254, "in"}, {0.3048, "ft"}, {0.9144, "yd"}, {1609.344, "mi"}};
  for (size_t i = 0; i < sizeof units / sizeof *units; i++)
    if (fabs(metres_per_unit(w) / units[i].metres - 1) < 1e-5) return units[i].name;
  return nullptr;
}

void append_unit(draft *to, const world *w, int power) {
  if (unit_name(w))
    append(to, " %s", unit_name(w));
  else if (metres_per_unit(w) > 0)
    append(to, " x (%.6g m)", metres_per_unit(w));
  if (metres_per_unit(w) > 0 && power > 1) append(to, "^%d", power);
}

void append_coordinate(draft *to, double value, const world *w) {
  double digits = 7 + floor(log10(fabs(value))) - floor(log10(2 * w->scale));
  if (digits < 1) value = 0;
  append(to, "%.*g", (int)clamped(digits, 1.0, 15.0), value);
}

void append_section(draft *to, section_plane plane, const world *w) {
  append(to, "%s%c=", plane.side < 0 ? "-" : "", "xyz"[plane.axis]);
  append_coordinate(to, plane.side * section_position(plane, w), w);
}

double round_step(double most) {
  double power = pow(10, floor(log10(most))), leading = most / power;
  return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}
