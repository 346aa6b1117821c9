/* The benchmark's tables, in Markdown. */
#ifndef TESTS_BENCH_REPORT_H
#define TESTS_BENCH_REPORT_H

#include "bench/race.h"

/* Leaves out whatever did not run. Returns the number of pictures that differ from the peer's. */
unsigned report_races(const race races[SCENES]);

#define ORDERED_POINTS "points"
#define SHUFFLED_POINTS "shuffled-points"

/* Textures, antialiasing and effects. These two also do their measuring, and the first returns
 * the number of pictures that differ. */
#define LOOKS "looks"
#define EFFECTS "effects"
bool is_look(const char *name);
unsigned report_looks(choices chosen);
void report_effects(choices chosen);

/* These three also do their measuring. */
void report_thumbnail(choices chosen);
void report_points(choices chosen);
void report_scale(choices chosen);

/* How many times as long n log n is for the greater count. */
double n_log_n_growth(double few, double many);

#endif
