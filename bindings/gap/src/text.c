/* What a user gives: groups, words and maps. A function RAAG_Read... returns [answer, warnings]. */

#include "elements.h"

#define NAMES_OF(handle) ((raag_names_t **)HandleOf(handle)->pointers)
#define NEW_WARNINGS(handle) ((raag_warnings_t **)HandleOf(handle)->pointers)
#define RELATION(commuting) ((commuting) == True ? RAAG_COMMUTING : RAAG_NONCOMMUTING)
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

/* The answer with the lines of its warnings, which it releases. */
static Obj Warned(Obj answer, Obj warnings) {
    size_t count;
    Check(raag_warnings_count(*NEW_WARNINGS(warnings), &count));
    Obj lines = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++) {
        int32_t kind;
        ptrdiff_t offset;
        Buffer line = NewBuffer(1, 1024);
        FILL(raag_warning(*NEW_WARNINGS(warnings), i, &kind, &offset, OUT(line)), &line);
        PushPlist(lines, BufferString(&line));
    }
    Release(warnings);
    return NewPlistFromArgs(answer, lines);
}

/* The answer is the handle of the group. */
static Obj FuncRAAG_ReadPairs(Obj self, Obj generators, Obj pairs, Obj commuting) {
    bool named = IS_SMALL_LIST(generators);
    Obj group = UnopenedGroup(named ? INTOBJ_INT(LEN_LIST(generators)) : generators, pairs, commuting);
    Obj names = NewHandle(NAMES, 1), warnings = NewHandle(WARNINGS, 1);
    if (named) {
        /* In GAP any string names a generator. If no text could spell them, the library gets just their number. */
        Lists list = ReadLists(generators, "<names>", 1, AppendName);
        raag_status_t status = RUN(raag_names_new(IN_LISTS(list), NAMES_OF(names)));
        if (status != RAAG_BAD_TEXT) CheckStatus(status);
    }
    if (!*NAMES_OF(names)) Check(raag_names_numbered(Rank(group), NAMES_OF(names)));
    Obj flat = HandleOf(group)->pairs;
    Check(raag_read_pairs_on(*NAMES_OF(names), Data(flat), WordLength(flat) / 2, RELATION(commuting), NEW_GROUP(group),
                             NEW_WARNINGS(warnings)));
    Release(names);
    return Warned(group, warnings);
}

/* The list of names, or the rank if there are none, and a handle that is good only for asking about pairs and orders. */
static Obj TakeNames(Obj names, Obj group) {
    size_t rank;
    Check(raag_names_rank(*NAMES_OF(names), &rank));
    Lists list = NewLists(1, 0, 0);
    FILL(raag_names_list(*NAMES_OF(names), OUT_LISTS(list)), &list.items, &list.offsets);
    Release(names);
    return NewPlistFromArgs(list.items.len ? Strings(&list) : INTOBJ_INT(rank), group);
}

static Obj FuncRAAG_ReadPresentation(Obj self, Obj text) {
    RequireText(text);
    Obj group = NewHandle(COMMUTING_GROUP, 1), names = NewHandle(NAMES, 1), warnings = NewHandle(WARNINGS, 1);
    Check(raag_read_presentation(TEXT(text), NEW_GROUP(group), NAMES_OF(names), NEW_WARNINGS(warnings)));
    return Warned(TakeNames(names, group), warnings);
}

/* given is a list of names, or fail. first is the first vertex, or -1. */
static Obj FuncRAAG_ReadGraph(Obj self, Obj given, Obj text, Obj commuting, Obj format, Obj first) {
    RequireText(text);
    if (!IsStringConv(format)) Refuse("format must be a string");
    Obj group = NewHandle(COMMUTING_GROUP, 1), names = NewHandle(NAMES, 1), warnings = NewHandle(WARNINGS, 1);
    if (given == Fail) {
        Check(raag_read_graph(TEXT(text), RELATION(commuting), TEXT(format), INT_INTOBJ(first), NEW_GROUP(group),
                              NAMES_OF(names), NEW_WARNINGS(warnings)));
        return Warned(TakeNames(names, group), warnings);
    }
    OpenNames(names, given);
    Check(raag_read_graph_on(*NAMES_OF(names), TEXT(text), RELATION(commuting), TEXT(format), INT_INTOBJ(first),
                             NEW_GROUP(group), NEW_WARNINGS(warnings)));
    Release(names);
    return Warned(NewPlistFromArgs(given, group), warnings);
}

static Obj WarnedElements(Obj group, Obj list, Obj warnings) {
    Lists words = TakeLists(list, sizeof(int32_t));
    Obj elements = NEW_PLIST(T_PLIST, words.offsets.len - 1);
    for (size_t i = 1; i < words.offsets.len; i++) {
        size_t from = Offset(&words, i - 1), length = Offset(&words, i) - from;
        Buffer word = WordBuffer(length);
        AppendBag(&word, words.items.bag, from, length);
        PushPlist(elements, Normalised(group, &word));
    }
    return Warned(elements, warnings);
}

static Obj FuncRAAG_ReadWords(Obj self, Obj group, Obj handle, Obj names, Obj text) {
    RequireText(text), OpenNames(handle, names);
    Obj list = NewHandle(LIST, 1), warnings = NewHandle(WARNINGS, 1);
    Check(raag_read_words(*NAMES_OF(handle), TEXT(text), NEW_LIST(list), NEW_WARNINGS(warnings)));
    return WarnedElements(group, list, warnings);
}

/* The images, in group. source and target are handles for names. */
static Obj FuncRAAG_ReadMap(Obj self, Obj source, Obj source_names, Obj group, Obj target, Obj names, Obj text) {
    RequireText(text), OpenNames(source, source_names), OpenNames(target, names);
    Obj list = NewHandle(LIST, 1), warnings = NewHandle(WARNINGS, 1);
    Check(raag_read_map(*NAMES_OF(source), *NAMES_OF(target), TEXT(text), NEW_LIST(list), NEW_WARNINGS(warnings)));
    return WarnedElements(group, list, warnings);
}

static Obj FuncRAAG_FormatPresentation(Obj self, Obj group, Obj handle, Obj names) {
    OpenNames(handle, names);
    Obj list = NewHandle(LIST, 1);
    Check(raag_format_presentation(Group(group), *NAMES_OF(handle), NEW_LIST(list)));
    Lists text = TakeLists(list, 1);
    return BufferString(&text.items);
}

StructGVarFunc TextFunctions[] = {
    GVAR_FUNC_0ARGS(RAAG_NewNames),
    GVAR_FUNC_4ARGS(RAAG_ParseWord, group, handle, names, text),
    GVAR_FUNC_3ARGS(RAAG_ReadPairs, generators, pairs, commuting),
    GVAR_FUNC_1ARGS(RAAG_ReadPresentation, text),
    GVAR_FUNC_5ARGS(RAAG_ReadGraph, given, text, commuting, format, first),
    GVAR_FUNC_4ARGS(RAAG_ReadWords, group, handle, names, text),
    GVAR_FUNC_6ARGS(RAAG_ReadMap, source, source_names, group, target, names, text),
    GVAR_FUNC_3ARGS(RAAG_FormatPresentation, group, handle, names),
    {0},
};
