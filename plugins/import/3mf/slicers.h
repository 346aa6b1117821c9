/* What PrusaSlicer, Bambu Studio and Orca keep beside the model: which volumes are printed, with
 * which filaments, and the filaments' colours. */
#ifndef IMPORT_3MF_SLICERS_H
#define IMPORT_3MF_SLICERS_H

#include "import/3mf/document.h"

/* After the model parts. */
bool read_slicer_settings(document *doc);

#endif
