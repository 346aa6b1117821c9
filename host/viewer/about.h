/* What the program says about itself, on stdout. */
#ifndef VIEWER_ABOUT_H
#define VIEWER_ABOUT_H

void print_help(void);
void print_version(void);
/* One a line, with its kind of value. Shell completion reads this. */
void print_options(void);
void print_plugins(void);

#endif
