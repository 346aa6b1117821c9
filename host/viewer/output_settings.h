/* The words that --set takes, as the output plugins list them. */
#ifndef VIEWER_OUTPUT_SETTINGS_H
#define VIEWER_OUTPUT_SETTINGS_H

/* As " KEY=CHOICE|KEY=|...", where a key with any value has none. */
void print_output_settings(void);

#endif
