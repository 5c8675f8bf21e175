/* Pictures, as GAP strings. */

#include "pilings.h"

static void ReadOption(Obj options, const char *name, uint32_t *field) {
    if (!ISB_REC(options, RNamName(name))) return;
    size_t value = ReadSize(ELM_REC(options, RNamName(name)), name);
    if (value > UINT32_MAX) Refuse("%s is far past the limit", name);
    *field = value;
}

/* From a record in which the scale is a float and the colours are integers. */
static raag_piling_options_t ReadOptions(Obj record) {
    raag_piling_options_t options;
    Check(raag_piling_options_default(&options));
    if (ISB_REC(record, RNamName("scale"))) {
        Obj scale = ELM_REC(record, RNamName("scale"));
        if (TNUM_OBJ(scale) != T_MACFLOAT) Refuse("scale must be a number");
        options.scale = VAL_MACFLOAT(scale);
    }
    ReadOption(record, "plusColour", &options.plus_colour);
    ReadOption(record, "zeroColour", &options.zero_colour);
    ReadOption(record, "minusColour", &options.minus_colour);
    ReadOption(record, "antiAliasing", &options.anti_aliasing);
    return options;
}

static Obj TakePicture(Obj list) {
    Lists bytes = TakeLists(list, 1);
    return BufferString(&bytes.items);
}

/* Draws an element or bare columns. */
static Obj FuncRAAG_DrawPiling(Obj self, Obj subject, Obj format, Obj record, Obj names) {
    raag_piling_options_t options = ReadOptions(record);
    int32_t code = ReadSize(format, "<format>");
    Lists labels = ReadLists(names, "names", 1, AppendName);
    Obj list = NewHandle(LIST, 1);
    if (IsElement(subject)) {
        Obj piling = NewPiling(subject);
        Check(raag_draw_piling(*PILING(piling), code, &options, IN_LISTS(labels), NEW_LIST(list)));
        Release(piling);
    } else {
        Lists beads = ReadColumns(subject);
        Check(raag_draw_columns(IN_LISTS(beads), code, &options, IN_LISTS(labels), NEW_LIST(list)));
    }
    return TakePicture(list);
}

static Obj FuncRAAG_DrawGraph(Obj self, Obj group, Obj format, Obj commuting, Obj names) {
    int32_t relation = commuting == True ? RAAG_COMMUTING : RAAG_NONCOMMUTING, code = ReadSize(format, "<format>");
    Lists labels = ReadLists(names, "names", 1, AppendName);
    Obj list = NewHandle(LIST, 1);
    Check(raag_draw_graph(Group(group), code, relation, IN_LISTS(labels), NEW_LIST(list)));
    return TakePicture(list);
}

static Obj FuncRAAG_DrawSubgroup(Obj self, Obj subgroup, Obj format, Obj names) {
    int32_t code = ReadSize(format, "<format>");
    Lists labels = ReadLists(names, "names", 1, AppendName);
    Obj list = NewHandle(LIST, 1);
    Check(raag_draw_subgroup(Opened(subgroup, SUBGROUP), code, IN_LISTS(labels), NEW_LIST(list)));
    return TakePicture(list);
}

StructGVarFunc PictureFunctions[] = {
    GVAR_FUNC_4ARGS(RAAG_DrawPiling, subject, format, record, names),
    GVAR_FUNC_4ARGS(RAAG_DrawGraph, group, format, commuting, names),
    GVAR_FUNC_3ARGS(RAAG_DrawSubgroup, subgroup, format, names),
    {0},
};
