/* Ordered scan conversion: a fragment takes the open pixels that it covers. No depth is read. */
#ifndef SUPPORT_POLYGON_SCAN_H
#define SUPPORT_POLYGON_SCAN_H

#include <internal/kernel.h>

#include "support/polygon/canvas.h"
#include "support/polygon/fragment.h"

/* Looks only within `area`, which is not empty. Honours the view's culling, hidden parts and near
 * and far planes. True if the fragment covers an open pixel. */
typedef bool scan_function(canvas *tile, const fragment *piece, const window *area);

DECLARE_KERNEL(scan_function, scan_paint);
DECLARE_KERNEL(scan_function, scan_probe); /* Changes nothing. */

#endif
