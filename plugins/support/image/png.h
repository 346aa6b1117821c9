/* Writing PNG, for files and for the terminals that take it. */
#ifndef SUPPORT_IMAGE_PNG_H
#define SUPPORT_IMAGE_PNG_H

#include <pinhole/plugin/output.h>

/* Only in a build with zlib. The bytes do not depend on the number of threads. False, with errno
 * set, if it could not. */
bool png_write(const ph_host *host, FILE *stream, const ph_frame *frame, bool with_alpha);

#endif
