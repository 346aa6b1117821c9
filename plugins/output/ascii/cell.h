/* The pixels that are rendered for each character. */
#ifndef ASCII_CELL_H
#define ASCII_CELL_H

enum { CELL_WIDTH = 4, CELL_HEIGHT = 8 };

#endif
