/* The complexes of convex subgroups. The caller sees to it that elements are of the subgroup's group. */

#include "elements.h"

#define NEW_SUBGROUP(handle) ((raag_subgroup_t **)HandleOf(handle)->pointers)
#define COMPLEX(handle) Opened(handle, SUBGROUP)

/* The complex, or fail at the limit. */
static Obj FuncRAAG_Fold(Obj self, Obj group, Obj generators, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Lists words = ReadElements(group, generators, "<generators>");
    Obj H = NewHandle(SUBGROUP, 1);
    raag_status_t status = RUN(raag_subgroup_new(Group(group), IN_LISTS(words), steps, NEW_SUBGROUP(H)));
    if (status == RAAG_WORK_LIMIT) return Fail;
    CheckStatus(status);
    return H;
}

static Obj FuncRAAG_Stabiliser(Obj self, Obj group, Obj permutations) {
    Lists images = ReadLists(permutations, "<permutations>", sizeof(int32_t), AppendIntegers);
    Obj H = NewHandle(SUBGROUP, 1);
    Check(raag_stabiliser(Group(group), IN_LISTS(images), NEW_SUBGROUP(H)));
    return H;
}

static Obj FuncRAAG_ComplexGenerators(Obj self, Obj H, Obj group) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_subgroup_generators(COMPLEX(H), NEW_LIST(list)));
    return TakeElements(group, list);
}

static Obj FuncRAAG_ComplexContains(Obj self, Obj H, Obj g) {
    bool contains;
    GroupOf(g);
    Check(raag_subgroup_contains(COMPLEX(H), WORD(g), &contains));
    return contains ? True : False;
}

/* The letters of g in the generators of the presentation or else in the subgroup's own, or fail. */
static Obj FuncRAAG_ComplexWord(Obj self, Obj H, Obj g, Obj presented) {
    GroupOf(g);
    Obj list = NewHandle(LIST, 1);
    Check((presented == True ? raag_subgroup_rewrite : raag_subgroup_express)(COMPLEX(H), WORD(g), NEW_LIST(list)));
    Lists words = TakeLists(list, sizeof(int32_t));
    return words.offsets.len == 1 ? Fail : ELM_PLIST(IntegerLists(&words), 1);
}

/* 0 is infinite. */
static Obj FuncRAAG_ComplexIndex(Obj self, Obj H) {
    size_t index;
    Check(raag_subgroup_index(COMPLEX(H), &index));
    return ObjInt_UInt(index);
}

/* The index of H in K, which must hold it. 0 is infinite. */
static Obj FuncRAAG_ComplexIndexIn(Obj self, Obj H, Obj K) {
    size_t index;
    Check(raag_subgroup_index_in(COMPLEX(H), COMPLEX(K), &index));
    return INTOBJ_INT(index);
}

static Obj FuncRAAG_ComplexCells(Obj self, Obj H) {
    size_t vertices, edges, squares;
    Check(raag_subgroup_cells(COMPLEX(H), &vertices, &edges, &squares));
    return NewPlistFromArgs(INTOBJ_INT(vertices), INTOBJ_INT(edges), INTOBJ_INT(squares));
}

static Obj FuncRAAG_ComplexIsInside(Obj self, Obj H, Obj K) {
    bool is_inside;
    Check(raag_is_subgroup_of(COMPLEX(H), COMPLEX(K), &is_inside));
    return is_inside ? True : False;
}

static Obj FuncRAAG_ComplexIntersection(Obj self, Obj H, Obj K) {
    Obj both = NewHandle(SUBGROUP, 1);
    Check(raag_subgroup_intersection(COMPLEX(H), COMPLEX(K), NEW_SUBGROUP(both)));
    return both;
}

/* The complex of H^x, or fail at the limit that H was made with. */
static Obj FuncRAAG_ComplexConjugated(Obj self, Obj H, Obj x) {
    GroupOf(x);
    Obj conjugate = NewHandle(SUBGROUP, 1);
    raag_status_t status = RUN(raag_subgroup_conjugated(COMPLEX(H), WORD(x), NEW_SUBGROUP(conjugate)));
    if (status == RAAG_WORK_LIMIT) return Fail;
    CheckStatus(status);
    return conjugate;
}

static Obj FuncRAAG_ComplexNormaliser(Obj self, Obj H) {
    Obj normaliser = NewHandle(SUBGROUP, 1);
    Check(raag_subgroup_normaliser(COMPLEX(H), NEW_SUBGROUP(normaliser)));
    return normaliser;
}

/* The complex of the least subgroup that holds the generators and that the conjugators normalise, or fail at the
 * limit. It folds the generators itself, since a complex keeps the limit that it was made with. */
static Obj FuncRAAG_NormalClosure(Obj self, Obj group, Obj generators, Obj conjugators, Obj limit) {
    Obj H = FuncRAAG_Fold(self, group, generators, limit);
    if (H == Fail) return Fail;
    Lists words = ReadElements(group, conjugators, "<conjugators>");
    Obj closure = NewHandle(SUBGROUP, 1);
    raag_status_t status = RUN(raag_subgroup_normal_closure_under(COMPLEX(H), IN_LISTS(words), NEW_SUBGROUP(closure)));
    if (status != RAAG_WORK_LIMIT) CheckStatus(status);
    Release(H);
    return status == RAAG_OK ? closure : Fail;
}

static Obj FuncRAAG_ConjugatorWithin(Obj self, Obj H, Obj w1, Obj w2) {
    RequireElement(GroupOf(w1), w2);
    Obj list = NewHandle(LIST, 1);
    Check(raag_conjugator_within(COMPLEX(H), WORD(w1), WORD(w2), NEW_LIST(list)));
    return TakeElement(GroupOf(w1), list);
}

static Obj FuncRAAG_CentraliserWithin(Obj self, Obj H, Obj g) {
    Obj group = GroupOf(g), list = NewHandle(LIST, 1);
    Check(raag_centraliser_within(COMPLEX(H), WORD(g), NEW_LIST(list)));
    return TakeElements(group, list);
}

static Obj FuncRAAG_ConjugateInto(Obj self, Obj H, Obj group, Obj elements) {
    Lists words = ReadElements(group, elements, "<elements>");
    Obj list = NewHandle(LIST, 1);
    Check(raag_conjugate_into(COMPLEX(H), IN_LISTS(words), NEW_LIST(list)));
    return TakeElement(group, list);
}

/* x with H = x^-1 K x, or fail. */
static Obj FuncRAAG_ComplexConjugator(Obj self, Obj H, Obj K, Obj group) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_subgroup_conjugator(COMPLEX(H), COMPLEX(K), NEW_LIST(list)));
    return TakeElement(group, list);
}

/* The generators as elements, and the relators as lists of letters. */
static Obj FuncRAAG_ComplexPresentation(Obj self, Obj H, Obj group) {
    Obj first = NewHandle(LIST, 1), second = NewHandle(LIST, 1);
    Check(raag_subgroup_presentation(COMPLEX(H), NEW_LIST(first), NEW_LIST(second)));
    Lists words = TakeLists(second, sizeof(int32_t));
    Obj relators = IntegerLists(&words), generators = TakeElements(group, first);
    return NewPlistFromArgs(generators, relators);
}

StructGVarFunc SubgroupFunctions[] = {
    GVAR_FUNC_3ARGS(RAAG_Fold, group, generators, limit),
    GVAR_FUNC_2ARGS(RAAG_Stabiliser, group, permutations),
    GVAR_FUNC_2ARGS(RAAG_ComplexGenerators, H, group),
    GVAR_FUNC_2ARGS(RAAG_ComplexContains, H, g),
    GVAR_FUNC_3ARGS(RAAG_ComplexWord, H, g, presented),
    GVAR_FUNC_1ARGS(RAAG_ComplexIndex, H),
    GVAR_FUNC_2ARGS(RAAG_ComplexIndexIn, H, K),
    GVAR_FUNC_1ARGS(RAAG_ComplexCells, H),
    GVAR_FUNC_2ARGS(RAAG_ComplexIsInside, H, K),
    GVAR_FUNC_2ARGS(RAAG_ComplexIntersection, H, K),
    GVAR_FUNC_2ARGS(RAAG_ComplexConjugated, H, x),
    GVAR_FUNC_1ARGS(RAAG_ComplexNormaliser, H),
    GVAR_FUNC_4ARGS(RAAG_NormalClosure, group, generators, conjugators, limit),
    GVAR_FUNC_3ARGS(RAAG_ConjugatorWithin, H, w1, w2),
    GVAR_FUNC_2ARGS(RAAG_CentraliserWithin, H, g),
    GVAR_FUNC_3ARGS(RAAG_ConjugateInto, H, group, elements),
    GVAR_FUNC_3ARGS(RAAG_ComplexConjugator, H, K, group),
    GVAR_FUNC_2ARGS(RAAG_ComplexPresentation, H, group),
    {0},
};
