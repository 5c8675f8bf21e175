/* Elements, and their arithmetic and conjugacy. */

#include "elements.h"

#include <stdlib.h>

bool IsElement(Obj value) {
    return IS_DATOBJ(value) && IsHandle(DATA_TYPE(TYPE_DATOBJ(value)), COMMUTING_GROUP, NONCOMMUTING_GROUP);
}

Obj GroupOf(Obj element) {
    if (!IsElement(element)) Refuse("expected an element of a right-angled Artin group");
    return DATA_TYPE(TYPE_DATOBJ(element));
}

void RequireElement(Obj group, Obj element) {
    if (GroupOf(element) != group) Refuse("the elements belong to different groups");
}

static Obj CommonGroup(Obj g, Obj h) {
    RequireElement(GroupOf(g), h);
    return GroupOf(g);
}

void AppendWord(Buffer *word, Obj element) { AppendBag(word, element, 0, WordLength(element)); }

static void AppendElement(Buffer *words, Obj element, const char *name, Int index) {
    GroupOf(element);
    AppendWord(words, element);
}

Lists ReadElements(Obj group, Obj list, const char *name) {
    Lists words = ReadLists(list, name, sizeof(int32_t), AppendElement);
    for (size_t i = 1; i < words.offsets.len; i++) RequireElement(group, ELM_LIST(list, i));
    return words;
}

Obj Element(Obj group, Buffer *word) {
    /* Not the type of another element, in which GAP may have noted properties such as IsOne. */
    Obj type = HandleOf(group)->element_type;
    if (!type) Refuse("<group> has no type for its elements");
    if (word->len < word->cap) ResizeBag(word->bag, sizeof(Obj) + word->len * sizeof(int32_t));
    SET_TYPE_DATOBJ(word->bag, type);
    CHANGED_BAG(word->bag);
    return word->bag;
}

Obj ElementList(Obj group, const Lists *words) {
    Obj list = NEW_PLIST(T_PLIST, words->offsets.len - 1);
    for (size_t i = 1; i < words->offsets.len; i++) {
        AllowInterrupt();
        size_t from = Offset(words, i - 1), length = Offset(words, i) - from;
        Buffer word = WordBuffer(length);
        AppendBag(&word, words->items.bag, from, length);
        PushPlist(list, Element(group, &word));
    }
    return list;
}

Obj TakeElements(Obj group, Obj list) {
    Lists words = TakeLists(list, sizeof(int32_t));
    return ElementList(group, &words);
}

Obj TakeElement(Obj group, Obj list) {
    Lists words = TakeLists(list, sizeof(int32_t));
    return words.offsets.len == 1 ? Fail : Element(group, &words.items);
}

Obj Normalised(Obj group, Buffer *word) {
    size_t length = word->len;
    Check(raag_normal_form(Group(group), Data(word->bag), length, OUT(*word)));
    return Element(group, word);
}

static Obj FuncRAAG_Element(Obj self, Obj group, Obj letters) {
    Buffer word = ReadIntegers(letters, "<word>");
    return Normalised(group, &word);
}

static Obj FuncRAAG_Letters(Obj self, Obj g) {
    GroupOf(g);
    return IntegerList(g, sizeof(int32_t), 0, WordLength(g));
}

static Obj FuncRAAG_Length(Obj self, Obj g) {
    GroupOf(g);
    return ObjInt_UInt(WordLength(g));
}

static Obj FuncRAAG_Equal(Obj self, Obj g, Obj h) {
    CommonGroup(g, h);
    return DataSize(g) == DataSize(h) && !memcmp(Data(g), Data(h), DataSize(g)) ? True : False;
}

/* Shortlex, with 1 < -1 < 2 < -2 < ... */
static Obj FuncRAAG_Less(Obj self, Obj g, Obj h) {
    CommonGroup(g, h);
    if (WordLength(g) != WordLength(h)) return WordLength(g) < WordLength(h) ? True : False;
    const int32_t *a = Data(g), *b = Data(h);
    for (size_t i = 0; i < WordLength(g); i++) {
        if (a[i] != b[i]) return (a[i] == -b[i] ? a[i] > 0 : abs(a[i]) < abs(b[i])) ? True : False;
    }
    return False;
}

static Obj FuncRAAG_Product(Obj self, Obj g, Obj h) {
    Obj group = CommonGroup(g, h);
    Buffer word = WordBuffer(WordLength(g) + WordLength(h));
    Check(raag_product_of_normal_forms(Group(group), WORD(g), WORD(h), OUT(word)));
    return Element(group, &word);
}

static Obj FuncRAAG_Power(Obj self, Obj g, Obj exponent) {
    Obj group = GroupOf(g);
    RequireInt(SELF_NAME, exponent);
    if (WordLength(g) == 0) return g;
    if (!IS_INTOBJ(exponent)) Refuse("the power is far past the limit of %d letters", RAAG_MAX_LENGTH);
    Obj list = NewHandle(LIST, 1);
    Check(raag_power_list(Group(group), WORD(g), INT_INTOBJ(exponent), NEW_LIST(list)));
    return TakeElement(group, list);
}

/* The order as decimal text, in which 0 is infinite. */
static Obj FuncRAAG_Order(Obj self, Obj g) {
    Obj group = GroupOf(g), list = NewHandle(LIST, 1);
    Check(raag_order(Group(group), WORD(g), NEW_LIST(list)));
    Lists text = TakeLists(list, 1);
    return BufferString(&text.items);
}

static Obj FuncRAAG_IsConjugate(Obj self, Obj g, Obj h) {
    bool conjugate;
    Obj group = CommonGroup(g, h);
    Check(raag_is_conjugate(Group(group), WORD(g), WORD(h), &conjugate, NULL, 0, NULL));
    return conjugate ? True : False;
}

/* x with w1 = x^-1 w2 x, or fail. */
static Obj FuncRAAG_Conjugator(Obj self, Obj w1, Obj w2) {
    Obj group = CommonGroup(w1, w2), list = NewHandle(LIST, 1);
    Check(raag_conjugator_list(Group(group), WORD(w1), WORD(w2), NEW_LIST(list)));
    return TakeElement(group, list);
}

static Obj FuncRAAG_CyclicallyReduce(Obj self, Obj g) {
    Obj group = GroupOf(g), list = NewHandle(LIST, 1);
    Check(raag_cyclically_reduce(Group(group), WORD(g), NEW_LIST(list)));
    return TakeElements(group, list);
}

static Obj FuncRAAG_Root(Obj self, Obj g) {
    size_t exponent;
    Obj group = GroupOf(g);
    Buffer root = WordBuffer(WordLength(g));
    /* A factor of finite order can be longer in the root. */
    FILL(raag_root(Group(group), WORD(g), OUT(root), &exponent), &root);
    Obj element = Element(group, &root);
    return NewPlistFromArgs(element, ObjInt_UInt(exponent));
}

static Obj FuncRAAG_Centraliser(Obj self, Obj g) {
    Obj group = GroupOf(g), list = NewHandle(LIST, 1);
    Check(raag_centraliser_list(Group(group), WORD(g), NEW_LIST(list)));
    return TakeElements(group, list);
}

/* k with g = base^k, or fail. */
static Obj FuncRAAG_Logarithm(Obj self, Obj g, Obj base) {
    bool is_power;
    int64_t exponent;
    Obj group = CommonGroup(g, base);
    Check(raag_logarithm(Group(group), WORD(g), WORD(base), &is_power, &exponent));
    return is_power ? ObjInt_Int8(exponent) : Fail;
}

/* x with ws1[i] = x^-1 ws2[i] x, or fail. */
static Obj FuncRAAG_SimultaneousConjugator(Obj self, Obj group, Obj ws1, Obj ws2) {
    Lists first = ReadElements(group, ws1, "<list>"), second = ReadElements(group, ws2, "<list>");
    Obj list = NewHandle(LIST, 1);
    Check(raag_simultaneous_conjugator(Group(group), IN_LISTS(first), IN_LISTS(second), NEW_LIST(list)));
    return TakeElement(group, list);
}

static Obj FuncRAAG_CommonCentraliser(Obj self, Obj group, Obj elements) {
    Lists words = ReadElements(group, elements, "<list>");
    Obj list = NewHandle(LIST, 1);
    Check(raag_common_centraliser(Group(group), IN_LISTS(words), NEW_LIST(list)));
    return TakeElements(group, list);
}

StructGVarFunc ElementFunctions[] = {
    GVAR_FUNC_2ARGS(RAAG_Element, group, letters),
    GVAR_FUNC_1ARGS(RAAG_Letters, g),
    GVAR_FUNC_1ARGS(RAAG_Length, g),
    GVAR_FUNC_2ARGS(RAAG_Equal, g, h),
    GVAR_FUNC_2ARGS(RAAG_Less, g, h),
    GVAR_FUNC_2ARGS(RAAG_Product, g, h),
    GVAR_FUNC_2ARGS(RAAG_Power, g, exponent),
    GVAR_FUNC_1ARGS(RAAG_Order, g),
    GVAR_FUNC_2ARGS(RAAG_IsConjugate, g, h),
    GVAR_FUNC_2ARGS(RAAG_Conjugator, w1, w2),
    GVAR_FUNC_1ARGS(RAAG_CyclicallyReduce, g),
    GVAR_FUNC_1ARGS(RAAG_Root, g),
    GVAR_FUNC_1ARGS(RAAG_Centraliser, g),
    GVAR_FUNC_2ARGS(RAAG_Logarithm, g, base),
    GVAR_FUNC_3ARGS(RAAG_SimultaneousConjugator, group, ws1, ws2),
    GVAR_FUNC_2ARGS(RAAG_CommonCentraliser, group, elements),
    {0},
};
