/* The paper's steps. In GAP an element stands for its piling, so a handle lasts for one call. */

#include "pilings.h"

Obj NewPiling(Obj element) {
    Obj group = GroupOf(element), piling = NewHandle(PILINGS, 1);
    Check(raag_piling_new(Group(group), WORD(element), PILING(piling)));
    return piling;
}

/* The elements of a handle's first pilings. It releases them all. */
static Obj TakePilings(Obj group, Obj pilings, size_t count) {
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++) {
        Buffer word = WordBuffer(0);
        FILL(raag_piling_normal_form(PILING(pilings)[i], OUT(word)), &word);
        PushPlist(list, Element(group, &word));
    }
    Release(pilings);
    return list;
}

static size_t LargestSupport(Obj g) {
    size_t rank = Rank(GroupOf(g));
    return WordLength(g) < rank ? WordLength(g) : rank;
}

static int32_t ReadApex(Obj apex) {
    if (IS_POS_INTOBJ(apex) && INT_INTOBJ(apex) <= INT32_MAX) return INT_INTOBJ(apex);
    if (IsStringConv(apex) && !strcmp(CONST_CSTR_STRING(apex), "largest")) return RAAG_APEX_LARGEST;
    if (IsStringConv(apex) && !strcmp(CONST_CSTR_STRING(apex), "smallest")) return RAAG_APEX_SMALLEST;
    Refuse("<apex> must be \"largest\", \"smallest\" or the number of a generator");
}

Lists ReadColumns(Obj columns) { return ReadLists(columns, "<columns>", sizeof(int8_t), AppendIntegers); }

static Obj FuncRAAG_Columns(Obj self, Obj g) {
    Obj piling = NewPiling(g);
    Lists columns = NewLists(sizeof(int8_t), 0, Rank(GroupOf(g)));
    FILL(raag_piling_columns(*PILING(piling), OUT_LISTS(columns)), &columns.items, &columns.offsets);
    Release(piling);
    return IntegerLists(&columns);
}

static Obj FuncRAAG_FromColumns(Obj self, Obj group, Obj columns) {
    Lists beads = ReadColumns(columns);
    Obj piling = NewHandle(PILINGS, 1);
    Check(raag_piling_from_columns(Group(group), IN_LISTS(beads), PILING(piling)));
    Obj elements = TakePilings(group, piling, 1);
    return ELM_PLIST(elements, 1);
}

static Obj FuncRAAG_Support(Obj self, Obj g) {
    Obj piling = NewPiling(g);
    Buffer support = WordBuffer(LargestSupport(g));
    Check(raag_piling_support(*PILING(piling), OUT(support)));
    Release(piling);
    return IntegerList(support.bag, sizeof(int32_t), 0, support.len);
}

static Obj FuncRAAG_ColumnSupport(Obj self, Obj columns) {
    Lists beads = ReadColumns(columns);
    Buffer support = WordBuffer(beads.offsets.len - 1);
    Check(raag_column_support(IN_LISTS(beads), OUT(support)));
    return IntegerList(support.bag, sizeof(int32_t), 0, support.len);
}

static Obj FuncRAAG_Components(Obj self, Obj g) {
    Obj piling = NewPiling(g);
    Lists components = NewLists(sizeof(int32_t), LargestSupport(g), LargestSupport(g));
    Check(raag_piling_components(*PILING(piling), OUT_LISTS(components)));
    Release(piling);
    return IntegerLists(&components);
}

static Obj FuncRAAG_Factors(Obj self, Obj g) {
    size_t count, most = LargestSupport(g);
    Obj piling = NewPiling(g), factors = NewHandle(PILINGS, most);
    Check(raag_piling_factors(*PILING(piling), PILING(factors), most, &count));
    Release(piling);
    return TakePilings(GroupOf(g), factors, count);
}

static Obj FuncRAAG_PyramidalDecomposition(Obj self, Obj g, Obj apex) {
    int32_t choice = ReadApex(apex);
    Obj piling = NewPiling(g), parts = NewHandle(PILINGS, 2);
    Check(raag_piling_pyramidal_decomposition(*PILING(piling), choice, PILING(parts), PILING(parts) + 1));
    Release(piling);
    return TakePilings(GroupOf(g), parts, 2);
}

static Obj FuncRAAG_Pyramid(Obj self, Obj g, Obj apex) {
    int32_t choice = ReadApex(apex);
    Obj piling = NewPiling(g), list = NewHandle(LIST, 1);
    Check(raag_piling_pyramid_list(*PILING(piling), choice, NEW_LIST(list)));
    Release(piling);
    return TakeElements(GroupOf(g), list);
}

static Obj FuncRAAG_CyclicPermutation(Obj self, Obj w, Obj v) {
    bool found;
    size_t shift;
    Buffer first = ReadIntegers(w, "<w>"), second = ReadIntegers(v, "<v>");
    Check(raag_cyclic_permutation(IN(first), IN(second), &found, &shift));
    return found ? ObjInt_UInt(shift) : Fail;
}

StructGVarFunc PilingFunctions[] = {
    GVAR_FUNC_1ARGS(RAAG_Columns, g),
    GVAR_FUNC_2ARGS(RAAG_FromColumns, group, columns),
    GVAR_FUNC_1ARGS(RAAG_Support, g),
    GVAR_FUNC_1ARGS(RAAG_ColumnSupport, columns),
    GVAR_FUNC_1ARGS(RAAG_Components, g),
    GVAR_FUNC_1ARGS(RAAG_Factors, g),
    GVAR_FUNC_2ARGS(RAAG_PyramidalDecomposition, g, apex),
    GVAR_FUNC_2ARGS(RAAG_Pyramid, g, apex),
    GVAR_FUNC_2ARGS(RAAG_CyclicPermutation, w, v),
    {0},
};
