/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_VIEW_H
#define PINHOLE_LOGIC_VIEW_H

#include "../types.h"


#endif
