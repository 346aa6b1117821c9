/* --check-plugin: the rules of pinhole/plugin.h, tried on anyone's plugin. */
#ifndef HOST_CHECK_CHECK_H
#define HOST_CHECK_CHECK_H

#include "cli/options.h"

/* Prints a line for each case. False unless all pass. No code of the plugin runs in this process. */
bool check_plugin(const options *asked, failure *why);

#endif
