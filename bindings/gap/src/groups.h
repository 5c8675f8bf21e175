/* Groups. */

#ifndef RAAG_GAP_GROUPS_H
#define RAAG_GAP_GROUPS_H

#include "handles.h"

#define NEW_GROUP(handle) ((raag_t **)HandleOf(handle)->pointers)

/* The library's group behind a handle. It allocates no bag. */
const raag_t *Group(Obj group);
size_t Rank(Obj group);
/* A handle that holds a rank and pairs from GAP, of which the library has not yet made a group. */
Obj UnopenedGroup(Obj rank, Obj pairs, Obj commuting);

#endif
