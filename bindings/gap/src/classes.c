/* Conjugacy classes: representatives, batches and streams. */

#include "elements.h"

static Obj FuncRAAG_ClassRepresentative(Obj self, Obj g) {
    Obj group = GroupOf(g);
    Buffer word = WordBuffer(WordLength(g));
    Check(raag_class_representative(Group(group), WORD(g), OUT(word)));
    return Element(group, &word);
}

static void AppendElementOrLetters(Buffer *letters, Obj word, const char *name, Int index) {
    if (IS_SMALL_LIST(word)) AppendIntegers(letters, word, name, index);
    else if (IsElement(word)) AppendWord(letters, word);
    else Refuse("%s[%ld] must be an element or a list of letters", name, (long)index);
}

/* The caller has checked that the elements among the words belong to the group. */
static Obj FuncRAAG_Classify(Obj self, Obj group, Obj words, Obj threads) {
    size_t thread_count = ReadSize(threads, "<threads>");
    Lists batch = ReadLists(words, "<words>", sizeof(int32_t), AppendElementOrLetters);
    size_t count = batch.offsets.len - 1;
    Buffer classes = NewBuffer(sizeof(size_t), count);
    /* The representatives take the place of the words. */
    Lists found = batch;
    Check(raag_classify(Group(group), IN_LISTS(batch), thread_count, OUT(classes), OUT_LISTS(found)));
    Obj numbers = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++) PushPlist(numbers, INTOBJ_INT(((size_t *)Data(classes.bag))[i] + 1));
    return NewPlistFromArgs(numbers, ElementList(group, &found));
}

static Obj FuncRAAG_NewStream(Obj self) { return NewHandle(STREAM, 1); }

/* The class representative or the element after the first `skipped` of a length, or fail. A stream that is not there
 * yet, because it is new, copied or restored from a workspace, catches up. */
static Obj FuncRAAG_StreamAfter(Obj self, Obj stream, Obj group, Obj length, Obj skipped, Obj of_classes) {
    if (!IsHandle(stream, STREAM, STREAM)) Refuse("<stream> must be the handle of a stream");
    size_t n = ReadSize(length, "<length>"), wanted = ReadSize(skipped, "<skipped>"), count = 0;
    Buffer word = {0};
    raag_status_t status;
    do {
        /* The user may read from this stream in a break loop, so its place is looked at afterwards. */
        AllowInterrupt();
        if (!HandleOf(stream)->pointers[0] || HandleOf(stream)->number > wanted) {
            Release(stream);
            HandleOf(stream)->number = 0;
            status = (of_classes == True ? raag_classes_new : raag_elements_new)(
                Group(group), n, (raag_classes_t **)HandleOf(stream)->pointers);
            if (status == RAAG_INTERRUPTED) continue;
            CheckStatus(status);
        }
        if (!word.bag) word = WordBuffer(n);
        status = raag_classes_next(HandleOf(stream)->pointers[0], OUT(word), &count);
        if (status == RAAG_INTERRUPTED) continue;
        CheckStatus(status);
        HandleOf(stream)->number += count;
    } while (status == RAAG_INTERRUPTED || (count && HandleOf(stream)->number <= wanted));
    return count ? Element(group, &word) : Fail;
}

static Obj FuncRAAG_RandomElement(Obj self, Obj group, Obj length, Obj seed) {
    size_t n = ReadSize(length, "<length>");
    if (!IS_NONNEG_INTOBJ(seed) && !(TNUM_OBJ(seed) == T_INTPOS && SIZE_OBJ(seed) <= sizeof(UInt8)))
        Refuse("<seed> must be an integer from 0 to 2^64-1");
    Obj list = NewHandle(LIST, 1);
    Check(raag_random_element(Group(group), n, UInt8_ObjInt(seed), NEW_LIST(list)));
    return TakeElement(group, list);
}

StructGVarFunc ClassFunctions[] = {
    GVAR_FUNC_1ARGS(RAAG_ClassRepresentative, g),
    GVAR_FUNC_3ARGS(RAAG_Classify, group, words, threads),
    GVAR_FUNC_0ARGS(RAAG_NewStream),
    GVAR_FUNC_5ARGS(RAAG_StreamAfter, stream, group, length, skipped, of_classes),
    GVAR_FUNC_3ARGS(RAAG_RandomElement, group, length, seed),
    {0},
};
