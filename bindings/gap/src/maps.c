/* Homomorphisms. A function that gives elements is told their group. */

#include "elements.h"

static Obj FuncRAAG_IsOpen(Obj self, Obj handle) {
    return IsHandle(handle, MAP, SUBGROUP) && HandleOf(handle)->pointers[0] ? True : False;
}

/* The map, or fail if the images break a relation. */
static Obj FuncRAAG_NewMap(Obj self, Obj source, Obj target, Obj images) {
    Lists words = ReadElements(target, images, "<images>");
    Obj map = NewHandle(MAP, 1);
    raag_status_t status = RUN(raag_map_new(Group(source), Group(target), IN_LISTS(words), NEW_MAP(map)));
    if (status == RAAG_BAD_IMAGES) return Fail;
    CheckStatus(status);
    return map;
}

/* Copies the images, the kind and any known inverse into the handle, where a saved workspace keeps them. */
static Obj FuncRAAG_StoreMap(Obj self, Obj map) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_map_store(Opened(map, MAP), NEW_LIST(list)));
    Lists stored = TakeLists(list, sizeof(int32_t));
    HandleOf(map)->stored_items = stored.items.bag;
    HandleOf(map)->stored_offsets = stored.offsets.bag;
    CHANGED_BAG(map);
    return 0;
}

/* A new handle from one that was stored. */
static Obj FuncRAAG_RestoredMap(Obj self, Obj map, Obj source, Obj target) {
    if (!IsHandle(map, MAP, MAP) || !HandleOf(map)->stored_items) Refuse("<map> must be the handle of a stored map");
    Obj items = HandleOf(map)->stored_items, offsets = HandleOf(map)->stored_offsets, restored = NewHandle(MAP, 1);
    Check(raag_map_restore(Group(source), Group(target), Data(items), WordLength(items), Data(offsets),
                           DataSize(offsets) / sizeof(size_t), NEW_MAP(restored)));
    return restored;
}

static Obj FuncRAAG_MapImages(Obj self, Obj map, Obj target) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_map_images(Opened(map, MAP), NEW_LIST(list)));
    return TakeElements(target, list);
}

/* The image of an element or of a list of letters. */
static Obj FuncRAAG_MapImage(Obj self, Obj map, Obj target, Obj g) {
    Buffer word = IsElement(g) ? (Buffer){g, sizeof(int32_t), 0, WordLength(g)} : ReadIntegers(g, "<word>");
    Obj list = NewHandle(LIST, 1);
    Check(raag_map_image(Opened(map, MAP), IN(word), NEW_LIST(list)));
    return TakeElement(target, list);
}

static Obj FuncRAAG_MapThen(Obj self, Obj first, Obj second) {
    Obj map = NewHandle(MAP, 1);
    Check(raag_map_then(Opened(first, MAP), Opened(second, MAP), NEW_MAP(map)));
    return map;
}

static Obj FuncRAAG_MapPower(Obj self, Obj map, Obj exponent) {
    size_t n = ReadSize(exponent, "<exponent>");
    Obj power = NewHandle(MAP, 1);
    Check(raag_map_power(Opened(map, MAP), n, NEW_MAP(power)));
    return power;
}

/* The inverse, or fail if the map is not bijective. */
static Obj FuncRAAG_MapInverse(Obj self, Obj map, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Obj inverse = NewHandle(MAP, 1);
    Check(raag_map_inverse(Opened(map, MAP), steps, NEW_MAP(inverse)));
    return *NEW_MAP(inverse) ? inverse : Fail;
}

/* true or false, or fail at the limit. */
static Obj FuncRAAG_MapIsInjective(Obj self, Obj map, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    bool is_injective;
    raag_status_t status = RUN(raag_map_is_injective(Opened(map, MAP), steps, &is_injective));
    if (status == RAAG_WORK_LIMIT) return Fail;
    CheckStatus(status);
    return is_injective ? True : False;
}

/* The order as decimal text, in which 0 is infinite, or fail at the limit. */
static Obj FuncRAAG_MapOrder(Obj self, Obj map, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Obj list = NewHandle(LIST, 1);
    raag_status_t status = RUN(raag_map_order(Opened(map, MAP), steps, NEW_LIST(list)));
    if (status == RAAG_WORK_LIMIT) return Fail;
    CheckStatus(status);
    Lists text = TakeLists(list, 1);
    return BufferString(&text.items);
}

static Obj FuncRAAG_InnerConjugator(Obj self, Obj map, Obj group) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_map_inner_conjugator(Opened(map, MAP), NEW_LIST(list)));
    return TakeElement(group, list);
}

static Obj FuncRAAG_MapKind(Obj self, Obj map) {
    int32_t kind;
    Check(raag_map_kind(Opened(map, MAP), &kind));
    return INTOBJ_INT(kind);
}

/* Their handles, or fail at the limit. */
static Obj FuncRAAG_AutomorphismGenerators(Obj self, Obj group, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    /* The header's bound. A larger rank is refused. */
    size_t rank = Rank(group), cap = rank < 128 ? 2 * rank * rank : 0, count;
    Obj all = NewHandle(MAP, cap + 1), maps = NEW_PLIST(T_PLIST, 0);
    raag_status_t status = RUN(raag_automorphism_generators_with_limit(Group(group), steps, NEW_MAP(all), cap, &count));
    if (status == RAAG_WORK_LIMIT) return Fail;
    CheckStatus(status);
    for (size_t i = 0; i < count; i++) {
        Obj map = NewHandle(MAP, 1);
        *NEW_MAP(map) = NEW_MAP(all)[i];
        NEW_MAP(all)[i] = NULL;
        PushPlist(maps, map);
    }
    return maps;
}

StructGVarFunc MapFunctions[] = {
    GVAR_FUNC_1ARGS(RAAG_IsOpen, handle),
    GVAR_FUNC_3ARGS(RAAG_NewMap, source, target, images),
    GVAR_FUNC_1ARGS(RAAG_StoreMap, map),
    GVAR_FUNC_3ARGS(RAAG_RestoredMap, map, source, target),
    GVAR_FUNC_2ARGS(RAAG_MapImages, map, target),
    GVAR_FUNC_3ARGS(RAAG_MapImage, map, target, g),
    GVAR_FUNC_2ARGS(RAAG_MapThen, first, second),
    GVAR_FUNC_2ARGS(RAAG_MapPower, map, exponent),
    GVAR_FUNC_2ARGS(RAAG_MapInverse, map, limit),
    GVAR_FUNC_2ARGS(RAAG_MapIsInjective, map, limit),
    GVAR_FUNC_2ARGS(RAAG_MapOrder, map, limit),
    GVAR_FUNC_2ARGS(RAAG_InnerConjugator, map, group),
    GVAR_FUNC_1ARGS(RAAG_MapKind, map),
    GVAR_FUNC_2ARGS(RAAG_AutomorphismGenerators, group, limit),
    {0},
};
