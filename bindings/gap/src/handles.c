/* Handles: bags that hold the library's pointers, and that the collector frees. */

#include "handles.h"

static UInt HandleTnum;
static Obj HandleType;

static size_t PointerCount(Obj handle) { return (SIZE_OBJ(handle) - sizeof(Handle)) / sizeof(void *); }

Obj NewHandle(Kind kind, size_t pointers) {
    Obj handle = NewBag(HandleTnum, sizeof(Handle) + pointers * sizeof(void *));
    HandleOf(handle)->kind = kind;
    return handle;
}

bool IsHandle(Obj value, Kind first, Kind last) {
    return value && TNUM_OBJ(value) == HandleTnum && first <= HandleOf(value)->kind && HandleOf(value)->kind <= last;
}

void Release(Obj handle) {
    Handle *fields = HandleOf(handle);
    for (size_t i = 0; i < PointerCount(handle); i++) {
        if (fields->kind == PILINGS) raag_piling_free(fields->pointers[i]);
        else if (fields->kind == STREAM) raag_classes_free(fields->pointers[i]);
        else if (fields->kind == LIST) raag_list_free(fields->pointers[i]);
        else if (fields->kind == NAMES) raag_names_free(fields->pointers[i]);
        else if (fields->kind == MAP) raag_map_free(fields->pointers[i]);
        else if (fields->kind == SUBGROUP) raag_subgroup_free(fields->pointers[i]);
        else if (fields->kind == WARNINGS) raag_warnings_free(fields->pointers[i]);
        else raag_free(fields->pointers[i]);
        fields->pointers[i] = NULL;
    }
}

void *Opened(Obj handle, Kind kind) {
    if (!IsHandle(handle, kind, kind) || !HandleOf(handle)->pointers[0]) Refuse("expected an open handle");
    return HandleOf(handle)->pointers[0];
}

Lists TakeLists(Obj list, size_t item_size) {
    size_t count, total;
    Check(raag_list_sizes(*NEW_LIST(list), &count, &total));
    Lists lists = NewLists(item_size, total, count);
    if (item_size == 1) Check(raag_list_bytes(*NEW_LIST(list), OUT_LISTS(lists)));
    else Check(raag_list_words(*NEW_LIST(list), OUT_LISTS(lists)));
    Release(list);
    return lists;
}

#ifdef GAP_ENABLE_SAVELOAD
static void SaveHandle(Obj handle) {
    SaveSubObj(HandleOf(handle)->element_type);
    SaveSubObj(HandleOf(handle)->pairs);
    SaveSubObj(HandleOf(handle)->orders);
    SaveUInt(HandleOf(handle)->kind);
    SaveUInt(HandleOf(handle)->number);
}

static void LoadHandle(Obj handle) {
    memset(HandleOf(handle), 0, SIZE_OBJ(handle));
    HandleOf(handle)->element_type = LoadSubObj();
    HandleOf(handle)->pairs = LoadSubObj();
    HandleOf(handle)->orders = LoadSubObj();
    HandleOf(handle)->kind = LoadUInt();
    HandleOf(handle)->number = LoadUInt();
}
#endif

static Obj TypeOfHandle(Obj handle) { return HandleType; }

void InitHandles(void) {
    InitCopyGVar("RAAG_HandleType", &HandleType);
    HandleTnum = RegisterPackageTNUM("raag handle", TypeOfHandle);
    InitMarkFuncBags(HandleTnum, MarkThreeSubBags);
    InitFreeFuncBag(HandleTnum, Release);
    IsMutableObjFuncs[HandleTnum] = AlwaysNo;
    IsCopyableObjFuncs[HandleTnum] = AlwaysNo;
#ifdef GAP_ENABLE_SAVELOAD
    SaveObjFuncs[HandleTnum] = SaveHandle;
    LoadObjFuncs[HandleTnum] = LoadHandle;
#endif
}
