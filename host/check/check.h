/* --check-plugin: the rules of pinhole/plugin.h, tried on anyone's plugin. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "viewer/options.h"

/* Prints a line for each case. False unless all pass. No code of the plugin runs in this process. */
bool check_plugin(const options *asked, failure *why);

#endif
