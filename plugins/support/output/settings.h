/* Reading --set KEY=VALUE. Where a key is given twice, the last counts. */
#ifndef SUPPORT_OUTPUT_SETTINGS_H
#define SUPPORT_OUTPUT_SETTINGS_H

#include <pinhole/plugin/output_extensions.h>

/* nullptr if the key is not set. */
const char *output_setting(const ph_output_options *options, const char *key);

/* These leave the result alone if the key is not set, and fail on a value that they do not know.
 * `choices` ends with nullptr. */
bool output_choice(const ph_host *host, const ph_output_options *options, const char *key,
                   const char *const *choices, int *index);
bool output_switch(const ph_host *host, const ph_output_options *options, const char *key,
                   bool *is_on);
bool output_number(const ph_host *host, const ph_output_options *options, const char *key,
                   double least, double most, double *number);

/* The choices of a switch, for a ph_output_setting. */
extern const char *const YES_OR_NO[];

#endif
