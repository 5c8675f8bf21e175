/* Groups, and what is asked of a group as a whole. */

#include "groups.h"

static Handle *GroupFields(Obj group) {
    if (!IsHandle(group, COMMUTING_GROUP, NONCOMMUTING_GROUP)) Refuse("<group> must be the handle of a group");
    return HandleOf(group);
}

static raag_status_t Open(Obj group) {
    Handle *fields = HandleOf(group);
    raag_t *artin = NULL;
    raag_status_t status = (fields->kind == COMMUTING_GROUP ? raag_new : raag_new_noncommuting)(
        fields->number, Data(fields->pairs), WordLength(fields->pairs) / 2, fields->orders ? &artin : NEW_GROUP(group));
    if (!artin) return status;
    status = raag_with_orders(artin, Data(fields->orders), fields->number, NEW_GROUP(group));
    raag_free(artin);
    return status;
}

const raag_t *Group(Obj group) {
    if (!GroupFields(group)->pointers[0]) Check(Open(group));
    return HandleOf(group)->pointers[0];
}

size_t Rank(Obj group) { return GroupFields(group)->number; }

static void AppendPair(Buffer *pairs, Obj pair, const char *name, Int index) {
    size_t before = pairs->len;
    AppendIntegers(pairs, pair, name, index);
    if (pairs->len != before + 2) Refuse("%s[%ld] must be a pair of generators", name, (long)index);
}

/* Stores what opens the group, also in a restored workspace. */
static void Describe(Obj group, size_t rank, Buffer pairs, bool commuting) {
    ResizeBag(pairs.bag, sizeof(Obj) + pairs.len * sizeof(int32_t));
    HandleOf(group)->kind = commuting ? COMMUTING_GROUP : NONCOMMUTING_GROUP;
    HandleOf(group)->number = rank;
    HandleOf(group)->pairs = pairs.bag;
    CHANGED_BAG(group);
}

static Buffer Pairs(Obj group, bool commuting) {
    Buffer flat = WordBuffer(0);
    FILL((commuting ? raag_commuting_pairs : raag_noncommuting_pairs)(Group(group), OUT(flat)), &flat);
    return flat;
}

static Buffer Orders(Obj group) {
    Buffer orders = WordBuffer(Rank(group));
    FILL(raag_orders(Group(group), OUT(orders)), &orders);
    return orders;
}

/* Describes a group that the library made, by its shorter list of pairs and any finite orders. */
static Obj Described(Obj group, size_t rank) {
    uint64_t commuting, noncommuting;
    Check(raag_pair_counts(Group(group), &commuting, &noncommuting));
    Describe(group, rank, Pairs(group, commuting <= noncommuting), commuting <= noncommuting);
    Buffer orders = Orders(group);
    for (size_t i = 0; i < orders.len; i++) {
        if (((int32_t *)Data(orders.bag))[i]) HandleOf(group)->orders = orders.bag;
    }
    CHANGED_BAG(group);
    return group;
}

Obj UnopenedGroup(Obj rank, Obj pairs, Obj commuting) {
    size_t generators = ReadSize(rank, "<rank>");
    Buffer flat = ReadLists(pairs, "<pairs>", sizeof(int32_t), AppendPair).items;
    Obj group = NewHandle(COMMUTING_GROUP, 1);
    Describe(group, generators, flat, commuting == True);
    return group;
}

static Obj FuncRAAG_NewGroup(Obj self, Obj rank, Obj pairs, Obj commuting) {
    Obj group = UnopenedGroup(rank, pairs, commuting);
    Group(group);
    return group;
}

static Obj FuncRAAG_WithOrders(Obj self, Obj group, Obj list) {
    Buffer orders = ReadIntegers(list, "orders");
    Obj made = NewHandle(COMMUTING_GROUP, 1);
    Check(raag_with_orders(Group(group), IN(orders), NEW_GROUP(made)));
    return Described(made, orders.len);
}

static Obj FuncRAAG_Orders(Obj self, Obj group) {
    Buffer orders = Orders(group);
    return IntegerList(orders.bag, sizeof(int32_t), 0, orders.len);
}

/* The number of elements as decimal text, in which 0 is infinite. */
static Obj FuncRAAG_Size(Obj self, Obj group) {
    Obj list = NewHandle(LIST, 1);
    Check(raag_size(Group(group), NEW_LIST(list)));
    Lists text = TakeLists(list, 1);
    return BufferString(&text.items);
}

/* The group, or the position of the first relator that is refused. */
static Obj FuncRAAG_GroupByRelators(Obj self, Obj rank, Obj relators) {
    size_t generators = ReadSize(rank, "<rank>");
    Lists words = ReadLists(relators, "<relators>", sizeof(int32_t), AppendIntegers);
    Obj group = NewHandle(COMMUTING_GROUP, 1);
    raag_status_t status = RUN(raag_new_from_relators(generators, IN_LISTS(words), NEW_GROUP(group)));
    if (status == RAAG_BAD_PAIR) return INTOBJ_INT(raag_last_error_index() + 1);
    CheckStatus(status);
    return Described(group, generators);
}

static Obj FuncRAAG_DirectProduct(Obj self, Obj group1, Obj group2) {
    Obj product = NewHandle(COMMUTING_GROUP, 1);
    Check(raag_direct_product(Group(group1), Group(group2), NEW_GROUP(product)));
    return Described(product, Rank(group1) + Rank(group2));
}

/* The shared data of the type must be the handle: that is how an element finds its group. */
static Obj FuncRAAG_SetElementType(Obj self, Obj group, Obj type) {
    if (TNUM_OBJ(type) != T_POSOBJ || SIZE_OBJ(type) <= POS_DATA_TYPE * sizeof(Obj) || DATA_TYPE(type) != group)
        Refuse("<type> must be a type whose data is <group>");
    GroupFields(group)->element_type = type;
    CHANGED_BAG(group);
    return 0;
}

static Obj FuncRAAG_GroupHash(Obj self, Obj group) {
    uint64_t hash;
    Check(raag_group_hash(Group(group), &hash));
    return ObjInt_UInt8(hash);
}

static Obj FuncRAAG_GroupEqual(Obj self, Obj group1, Obj group2) {
    bool equal;
    Check(raag_group_equal(Group(group1), Group(group2), &equal));
    return equal ? True : False;
}

static Obj FuncRAAG_PairCount(Obj self, Obj group, Obj commuting) {
    uint64_t counts[2];
    Check(raag_pair_counts(Group(group), &counts[1], &counts[0]));
    return ObjInt_UInt8(counts[commuting == True]);
}

static Obj FuncRAAG_Pairs(Obj self, Obj group, Obj commuting) {
    Buffer flat = Pairs(group, commuting == True);
    RequireRoom(flat.len / 2 * (sizeof(BagHeader) + 5 * sizeof(Obj)));
    Obj pairs = NEW_PLIST(T_PLIST, flat.len / 2);
    for (size_t i = 0; i < flat.len; i += 2) PushPlist(pairs, IntegerList(flat.bag, sizeof(int32_t), i, i + 2));
    return pairs;
}

/* The counts as decimal text. */
static Obj FuncRAAG_Growth(Obj self, Obj group, Obj length, Obj of_classes) {
    size_t n = ReadSize(length, "<length>");
    /* The header's bound for the ranks that can be counted. A far longer length is refused. */
    Buffer text = NewBuffer(1, n < 4096 ? (n + 1) * (n + 3) : 0);
    FILL((of_classes == True ? raag_conjugacy_growth : raag_growth)(Group(group), n, OUT(text)), &text);
    return BufferString(&text);
}

static Obj FuncRAAG_GrowthSeries(Obj self, Obj group) {
    Buffer text = NewBuffer(1, 1500);
    FILL(raag_growth_series(Group(group), OUT(text)), &text);
    return BufferString(&text);
}

StructGVarFunc GroupFunctions[] = {
    GVAR_FUNC_3ARGS(RAAG_NewGroup, rank, pairs, commuting),
    GVAR_FUNC_2ARGS(RAAG_WithOrders, group, orders),
    GVAR_FUNC_1ARGS(RAAG_Orders, group),
    GVAR_FUNC_1ARGS(RAAG_Size, group),
    GVAR_FUNC_2ARGS(RAAG_GroupByRelators, rank, relators),
    GVAR_FUNC_2ARGS(RAAG_DirectProduct, group1, group2),
    GVAR_FUNC_2ARGS(RAAG_SetElementType, group, type),
    GVAR_FUNC_1ARGS(RAAG_GroupHash, group),
    GVAR_FUNC_2ARGS(RAAG_GroupEqual, group1, group2),
    GVAR_FUNC_2ARGS(RAAG_PairCount, group, commuting),
    GVAR_FUNC_2ARGS(RAAG_Pairs, group, commuting),
    GVAR_FUNC_3ARGS(RAAG_Growth, group, length, of_classes),
    GVAR_FUNC_1ARGS(RAAG_GrowthSeries, group),
    {0},
};
