/* Words, pairs and presentations as text. */

#include "elements.h"

#define NAMES_OF(handle) ((raag_names_t **)HandleOf(handle)->pointers)
#define TEXT(string) CONST_CSTR_STRING(string), GET_LEN_STRING(string)

static void RequireText(Obj text) {
    if (!IsStringConv(text)) Refuse("<text> must be a string");
}

static Obj FuncRAAG_NewNames(Obj self) { return NewHandle(NAMES, 1); }

/* Fills a handle from the list of names, if it is new or restored from a workspace. */
static void OpenNames(Obj handle, Obj names) {
    if (!IsHandle(handle, NAMES, NAMES)) Refuse("<handle> must be a handle for names");
    if (*NAMES_OF(handle)) return;
    Lists list = ReadLists(names, "<names>", 1, AppendName);
    Check(raag_names_new(IN_LISTS(list), NAMES_OF(handle)));
}

static Obj FuncRAAG_ParseWord(Obj self, Obj group, Obj handle, Obj names, Obj text) {
    RequireText(text), OpenNames(handle, names);
    Obj list = NewHandle(LIST, 1);
    Check(raag_parse_word_list(*NAMES_OF(handle), TEXT(text), NEW_LIST(list)));
    Lists word = TakeLists(list, sizeof(int32_t));
    return Normalised(group, &word.items);
}

/* The generators of the pairs, end to end. */
static Obj FuncRAAG_ParsePairs(Obj self, Obj names, Obj text) {
    Obj handle = NewHandle(NAMES, 1);
    RequireText(text), OpenNames(handle, names);
    Buffer flat = WordBuffer(GET_LEN_STRING(text));
    Check(raag_parse_pairs(*NAMES_OF(handle), TEXT(text), OUT(flat)));
    Release(handle);
    return IntegerList(flat.bag, sizeof(int32_t), 0, flat.len);
}

/* The list of names, and a handle that is good only for asking about the pairs. */
static Obj TakeNames(Obj names, Obj group) {
    Lists list = NewLists(1, 0, 0);
    FILL(raag_names_list(*NAMES_OF(names), OUT_LISTS(list)), &list.items, &list.offsets);
    Release(names);
    return NewPlistFromArgs(Strings(&list), group);
}

static Obj FuncRAAG_ParsePresentation(Obj self, Obj text) {
    RequireText(text);
    Obj group = NewHandle(COMMUTING_GROUP, 1), names = NewHandle(NAMES, 1);
    Check(raag_parse_presentation(TEXT(text), (raag_t **)HandleOf(group)->pointers, NAMES_OF(names)));
    return TakeNames(names, group);
}

/* As for a presentation, and then the rank and the warnings. */
static Obj FuncRAAG_ParseGraph(Obj self, Obj text, Obj commuting, Obj format) {
    RequireText(text), RequireText(format);
    Obj group = NewHandle(COMMUTING_GROUP, 1), names = NewHandle(NAMES, 1), list = NewHandle(LIST, 1);
    Check(raag_parse_graph(TEXT(text), commuting == True, TEXT(format), (raag_t **)HandleOf(group)->pointers,
                           NAMES_OF(names), NEW_LIST(list)));
    size_t rank;
    Check(raag_rank(Group(group), &rank));
    Obj read = TakeNames(names, group);
    Lists warnings = TakeLists(list, 1);
    PushPlist(read, INTOBJ_INT(rank));
    PushPlist(read, BufferString(&warnings.items));
    return read;
}

StructGVarFunc TextFunctions[] = {
    GVAR_FUNC_0ARGS(RAAG_NewNames),
    GVAR_FUNC_4ARGS(RAAG_ParseWord, group, handle, names, text),
    GVAR_FUNC_2ARGS(RAAG_ParsePairs, names, text),
    GVAR_FUNC_1ARGS(RAAG_ParsePresentation, text),
    GVAR_FUNC_3ARGS(RAAG_ParseGraph, text, commuting, format),
    {0},
};
