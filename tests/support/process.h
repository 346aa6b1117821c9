/* Running the viewer, and other commands, as a user's script would. */
#ifndef TESTS_SUPPORT_PROCESS_H
#define TESTS_SUPPORT_PROCESS_H

#include <stddef.h>

typedef struct {
  int status; /* The exit status, or 128 plus the signal that ended it. */
  char *out, *err;
  size_t out_size;
} process_result;

/* Arguments end with nullptr. Standard input is the file `input`, or empty for nullptr. */
process_result run_pinhole(const char *input, const char *const *arguments);
/* Runs a script with "bash -e" in the scratch folder. */
process_result run_script(const char *script);
void process_result_free(process_result *result);

#define PINHOLE(...) run_pinhole(nullptr, (const char *const[]){__VA_ARGS__, nullptr})

#endif
