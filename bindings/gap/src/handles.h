/* What the library owns. */

#ifndef RAAG_GAP_HANDLES_H
#define RAAG_GAP_HANDLES_H

#include "buffers.h"

typedef enum { COMMUTING_GROUP, NONCOMMUTING_GROUP, PILINGS, STREAM, LIST, NAMES, MAP, SUBGROUP, WARNINGS } Kind;

/* A restored workspace has lost the pointers. The other fields say how to make them again. */
typedef struct {
    union {
        struct { Obj element_type, pairs; };          /* of a group; the pairs are as they were given */
        struct { Obj stored_items, stored_offsets; }; /* of a map that the library made */
    };
    Obj orders; /* of a group, if one is finite */
    UInt kind;
    UInt number; /* a group's rank, or how many classes a stream has given */
    void *pointers[];
} Handle;

static inline Handle *HandleOf(Obj handle) { return (Handle *)ADDR_OBJ(handle); }

void InitHandles(void);
Obj NewHandle(Kind kind, size_t pointers);
bool IsHandle(Obj value, Kind first, Kind last);
/* Frees the library's objects now, rather than at the next collection. */
void Release(Obj handle);

/* The library's map or subgroup. GAP code makes one again if a restored workspace has lost it. */
void *Opened(Obj handle, Kind kind);

#define NEW_MAP(handle) ((raag_map_t **)HandleOf(handle)->pointers)

/* A list that the library makes goes straight into a handle of the kind LIST. */
#define NEW_LIST(handle) ((raag_list_t **)HandleOf(handle)->pointers)
/* Copies such a list, of int32_t or of bytes, and releases it. */
Lists TakeLists(Obj list, size_t item_size);

#endif
