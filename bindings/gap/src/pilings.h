/* Pilings. */

#ifndef RAAG_GAP_PILINGS_H
#define RAAG_GAP_PILINGS_H

#include "elements.h"

/* A handle with the piling of an element. */
Obj NewPiling(Obj element);
#define PILING(handle) ((raag_piling_t **)HandleOf(handle)->pointers)
Lists ReadColumns(Obj columns);

#endif
