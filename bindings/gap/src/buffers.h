/* Errors, and arrays on their way in and out. Two rules hold throughout the module.
 *
 * GAP's collector moves bags at any allocation. So a pointer into a bag is taken only in the
 * arguments of the call that uses it, and none of those arguments allocates.
 *
 * GAP's errors jump out of C frames. So a C frame owns nothing: buffers are bags, and the library
 * writes its pointers straight into handles, which the collector frees. */

#ifndef RAAG_GAP_BUFFERS_H
#define RAAG_GAP_BUFFERS_H

#include "interrupts.h"

void InitBuffers(void);
void Refuse(const char *format, ...) NORETURN __attribute__((format(printf, 1, 2)));
/* Turns a failure into a GAP error with the library's message, in which places count from 1. */
void CheckStatus(raag_status_t status);
#define Check(call) CheckStatus(RUN(call))
/* Refuses what cannot fit. GAP itself would try, and quit if it cannot extend its workspace. It may allocate. */
void RequireRoom(size_t bytes);

/* An array of int8_t, int32_t or size_t in a data object, after the slot for its type. */
typedef struct {
    Obj bag;
    size_t item_size, cap, len;
} Buffer;

/* A list of lists, as the library takes and gives it. */
typedef struct {
    Buffer items, offsets;
} Lists;

static inline void *Data(Obj bag) { return ADDR_OBJ(bag) + 1; }
static inline size_t DataSize(Obj bag) { return SIZE_OBJ(bag) - sizeof(Obj); }
static inline size_t WordLength(Obj bag) { return DataSize(bag) / sizeof(int32_t); }
static inline size_t Offset(const Lists *lists, size_t i) { return ((size_t *)Data(lists->offsets.bag))[i]; }

#define IN(buffer) Data((buffer).bag), (buffer).len
#define OUT(buffer) Data((buffer).bag), (buffer).cap, &(buffer).len
#define IN_LISTS(lists) IN((lists).items), IN((lists).offsets)
#define OUT_LISTS(lists) OUT((lists).items), OUT((lists).offsets)

/* For a call whose sizes are cheap to ask for: makes it, and again if a buffer was too small. */
#define FILL(call, ...) while (MustRetry(RUN(call), (Buffer *[]){__VA_ARGS__, NULL}))
bool MustRetry(raag_status_t status, Buffer **buffers);

Buffer NewBuffer(size_t item_size, size_t cap);
Buffer WordBuffer(size_t cap);
/* A length, a rank or a count from GAP. */
size_t ReadSize(Obj value, const char *name);
/* Appends a GAP list of integers. Errors call it name, or name[index] if index is not 0. */
void AppendIntegers(Buffer *buffer, Obj list, const char *name, Int index);
/* Appends from the array of another data object, or of a string, whose length takes the same slot. */
void AppendBag(Buffer *buffer, Obj bag, size_t skipped_items, size_t count);
Buffer ReadIntegers(Obj list, const char *name);

typedef void (*Appender)(Buffer *buffer, Obj item, const char *name, Int index);
void AppendName(Buffer *names, Obj name, const char *list_name, Int index);
Lists NewLists(size_t item_size, size_t items, size_t count);
Lists ReadLists(Obj list, const char *name, size_t item_size, Appender append);

/* Items from up to end of a bag's array of int8_t or int32_t, as a GAP list. */
Obj IntegerList(Obj bag, size_t item_size, size_t from, size_t end);
Obj IntegerLists(const Lists *lists);
Obj Strings(const Lists *texts);
Obj BufferString(const Buffer *text);

#endif
