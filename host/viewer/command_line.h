/* Reading the command line, over the config file's defaults. */
#ifndef VIEWER_COMMAND_LINE_H
#define VIEWER_COMMAND_LINE_H

#include "viewer/options.h"

/* A failure is bad usage. It moves the files to the front of argv. */
bool options_parse(options *parsed, int argc, char **argv, failure *why);

#endif
