/* Errors, and arrays on their way between GAP and the library. */

#include "buffers.h"

#include <stdarg.h>
#include <stdio.h>

void Refuse(const char *format, ...) {
    /* A copy, since GAP may collect a handle, and so end the life of the library's message. */
    char message[1000];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    ErrorMayQuit("raag: %s", (Int)message, 0);
}

void CheckStatus(raag_status_t status) {
    if (status != RAAG_OK) Refuse("%s", raag_last_error_from_one());
}

#ifdef USE_GASMAN
static Obj GasmanLimits;

void InitBuffers(void) { InitFopyGVar("GasmanLimits", &GasmanLimits); }

void RequireRoom(size_t bytes) {
    /* GAP cannot start in so little, and asking would slow the making of short elements. */
    if (bytes < (1 << 20)) return;
    Obj limits = CALL_0ARGS(GasmanLimits);
    size_t kibibytes = UInt_ObjInt(ELM_REC(limits, RNamName("max")));
    if (kibibytes > 0 && bytes / 1024 > kibibytes)
        Refuse("this needs %zu MiB, more than GAP's memory limit (its option -o)", bytes >> 20);
}
#else
/* The other collectors, such as Julia's, have no workspace and no limit. */
void InitBuffers(void) {}
void RequireRoom(size_t bytes) {}
#endif

static void Reserve(Buffer *buffer, size_t cap) {
    if (cap <= buffer->cap) return;
    RequireRoom(cap * buffer->item_size);
    ResizeBag(buffer->bag, sizeof(Obj) + cap * buffer->item_size);
    buffer->cap = cap;
}

static void ReserveMore(Buffer *buffer, size_t count) {
    if (count > buffer->cap - buffer->len) Reserve(buffer, buffer->len + buffer->len / 2 + count);
}

bool MustRetry(raag_status_t status, Buffer **buffers) {
    if (status != RAAG_BUFFER_TOO_SMALL) {
        CheckStatus(status);
        return false;
    }
    for (; *buffers; buffers++) Reserve(*buffers, (*buffers)->len);
    return true;
}

Buffer NewBuffer(size_t item_size, size_t cap) {
    RequireRoom(cap * item_size);
    return (Buffer){NewBag(T_DATOBJ, sizeof(Obj) + cap * item_size), item_size, cap, 0};
}

Buffer WordBuffer(size_t cap) { return NewBuffer(sizeof(int32_t), cap); }

size_t ReadSize(Obj value, const char *name) {
    if (TNUM_OBJ(value) == T_INTPOS) Refuse("%s is far past the limit", name);
    if (!IS_NONNEG_INTOBJ(value)) Refuse("%s must be a non-negative integer", name);
    return INT_INTOBJ(value);
}

/* Such as "<pairs>[3]". The text lasts until the next call. */
static const char *Place(const char *name, Int index) {
    static char place[64];
    if (!index) return name;
    snprintf(place, sizeof place, "%s[%ld]", name, (long)index);
    return place;
}

static Int ListLength(Obj list, const char *name, Int index) {
    if (!IS_SMALL_LIST(list)) Refuse("%s must be a list", Place(name, index));
    Int length = LEN_LIST(list);
    if (length > RAAG_MAX_LENGTH)
        Refuse("%s has %ld entries, past the limit of %d", Place(name, index), (long)length, RAAG_MAX_LENGTH);
    return length;
}

void AppendIntegers(Buffer *buffer, Obj list, const char *name, Int index) {
    Int length = ListLength(list, name, index);
    bool beads = buffer->item_size == sizeof(int8_t);
    ReserveMore(buffer, length);
    for (Int i = 1; i <= length; i++) {
        Obj entry = ELM0_LIST(list, i); /* may run GAP code, and allocate */
        if (!entry || !IS_INT(entry)) Refuse("%s[%ld] must be an integer", Place(name, index), (long)i);
        Int value = INT_INTOBJ(entry);
        if (!IS_INTOBJ(entry) || value != (beads ? (int8_t)value : (int32_t)value))
            Refuse("%s[%ld] is too big for a %s", Place(name, index), (long)i, beads ? "bead" : "letter");
        if (beads) ((int8_t *)Data(buffer->bag))[buffer->len++] = value;
        else ((int32_t *)Data(buffer->bag))[buffer->len++] = value;
    }
}

void AppendBag(Buffer *buffer, Obj bag, size_t skipped_items, size_t count) {
    size_t size = buffer->item_size;
    ReserveMore(buffer, count);
    memcpy((char *)Data(buffer->bag) + buffer->len * size, (char *)Data(bag) + skipped_items * size, count * size);
    buffer->len += count;
}

Buffer ReadIntegers(Obj list, const char *name) {
    Buffer integers = WordBuffer(ListLength(list, name, 0));
    AppendIntegers(&integers, list, name, 0);
    return integers;
}

Lists NewLists(size_t item_size, size_t items, size_t count) {
    return (Lists){NewBuffer(item_size, items), NewBuffer(sizeof(size_t), count + 1)};
}

Lists ReadLists(Obj list, const char *name, size_t item_size, Appender append) {
    Int count = ListLength(list, name, 0);
    Lists lists = NewLists(item_size, 0, count);
    for (Int i = 1; i <= count; i++) {
        AllowInterrupt();
        Obj item = ELM0_LIST(list, i);
        if (!item) Refuse("%s has no value", Place(name, i));
        append(&lists.items, item, name, i);
        ((size_t *)Data(lists.offsets.bag))[i] = lists.items.len;
    }
    lists.offsets.len = count + 1;
    return lists;
}

Obj IntegerList(Obj bag, size_t item_size, size_t from, size_t end) {
    Obj list = NEW_PLIST(from < end ? T_PLIST_CYC : T_PLIST_EMPTY, end - from);
    SET_LEN_PLIST(list, end - from);
    for (size_t i = from; i < end; i++) {
        Int value = item_size == sizeof(int8_t) ? ((int8_t *)Data(bag))[i] : ((int32_t *)Data(bag))[i];
        SET_ELM_PLIST(list, i - from + 1, INTOBJ_INT(value));
    }
    return list;
}

Obj IntegerLists(const Lists *lists) {
    RequireRoom(lists->items.len * sizeof(Obj));
    Obj list = NEW_PLIST(T_PLIST, lists->offsets.len - 1);
    for (size_t i = 1; i < lists->offsets.len; i++)
        PushPlist(list, IntegerList(lists->items.bag, lists->items.item_size, Offset(lists, i - 1), Offset(lists, i)));
    return list;
}

Obj BufferString(const Buffer *text) {
    Obj string = NEW_STRING(text->len);
    memcpy(CHARS_STRING(string), Data(text->bag), text->len);
    return string;
}

void AppendName(Buffer *names, Obj name, const char *list_name, Int index) {
    if (!IsStringConv(name)) Refuse("%s[%ld] must be a string", list_name, (long)index);
    AppendBag(names, name, 0, GET_LEN_STRING(name));
}

Obj Strings(const Lists *texts) {
    Obj list = NEW_PLIST(T_PLIST, texts->offsets.len - 1);
    for (size_t i = 1; i < texts->offsets.len; i++) {
        size_t from = Offset(texts, i - 1), length = Offset(texts, i) - from;
        Obj string = NEW_STRING(length);
        memcpy(CHARS_STRING(string), (char *)Data(texts->items.bag) + from, length);
        PushPlist(list, string);
    }
    return list;
}
