/* Pictures, as GAP strings. */

#include "module.h"

/* Room for the usual picture, so that it is drawn once. */
#define PICTURE_BYTES (1 << 20)

static void AppendName(Buffer *names, Obj name, const char *list_name, Int index) {
    if (!IsStringConv(name)) Refuse("%s[%ld] must be a string", list_name, (long)index);
    AppendBag(names, name, 0, GET_LEN_STRING(name));
}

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

/* Draws an element or bare columns: as SVG with the names, or as PNG if they are fail. */
static Obj FuncRAAG_DrawPiling(Obj self, Obj subject, Obj record, Obj names) {
    raag_piling_options_t options = ReadOptions(record);
    bool png = names == Fail;
    Lists labels = ReadLists(png ? NewEmptyPlist() : names, "names", 1, AppendName);
    Buffer out = NewBuffer(1, PICTURE_BYTES);
    if (IsElement(subject)) {
        Obj piling = NewPiling(subject);
        FILL(png ? raag_piling_png(*PILING(piling), &options, OUT(out))
                 : raag_piling_svg(*PILING(piling), &options, IN_LISTS(labels), OUT(out)),
             &out);
        Release(piling);
    } else {
        Lists beads = ReadColumns(subject);
        FILL(png ? raag_columns_png(IN_LISTS(beads), &options, OUT(out))
                 : raag_columns_svg(IN_LISTS(beads), &options, IN_LISTS(labels), OUT(out)),
             &out);
    }
    return BufferString(&out);
}

static Obj FuncRAAG_DrawGraph(Obj self, Obj group, Obj commuting, Obj names, Obj dot) {
    int32_t relation = commuting == True ? RAAG_COMMUTING : RAAG_NONCOMMUTING;
    Lists labels = ReadLists(names, "names", 1, AppendName);
    Buffer out = NewBuffer(1, PICTURE_BYTES);
    FILL((dot == True ? raag_graph_dot : raag_graph_svg)(Group(group), relation, IN_LISTS(labels), OUT(out)), &out);
    return BufferString(&out);
}

StructGVarFunc PictureFunctions[] = {
    GVAR_FUNC_3ARGS(RAAG_DrawPiling, subject, record, names),
    GVAR_FUNC_4ARGS(RAAG_DrawGraph, group, commuting, names, dot),
    {0},
};
