/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_ALGEBRA_H
#define PINHOLE_LOGIC_ALGEBRA_H

#include "../types.h"


#endif
