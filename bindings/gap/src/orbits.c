/* Orbits under automorphisms, and twisted conjugacy. */

#include "elements.h"

#include <stdio.h>

/* For the failures that GAP code words itself, a record with the library's message and whether a twist is the
 * cause. Any other is an error, and success gives 0. */
static Obj Obstacle(raag_status_t status) {
    if (status != RAAG_TWIST && status != RAAG_WORK_LIMIT) {
        CheckStatus(status);
        return 0;
    }
    /* A copy, since an allocation may end the life of the library's message. */
    char message[1000];
    snprintf(message, sizeof message, "%s", raag_last_error_from_one());
    Obj text = MakeString(message), obstacle = NEW_PREC(2);
    AssPRec(obstacle, RNamName("message"), text);
    AssPRec(obstacle, RNamName("isTwist"), status == RAAG_TWIST ? True : False);
    return obstacle;
}

/* The representatives and the map's handle, or an obstacle. */
static Obj FuncRAAG_Minimise(Obj self, Obj group, Obj gs, Obj untwisted, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Lists words = ReadElements(group, gs, "<gs>");
    Obj list = NewHandle(LIST, 1), map = NewHandle(MAP, 1);
    Obj obstacle = Obstacle(
        RUN(raag_minimise(Group(group), IN_LISTS(words), untwisted == True, steps, NEW_LIST(list), NEW_MAP(map))));
    if (obstacle) return obstacle;
    Obj least = TakeElements(group, list), answer = NEW_PLIST(T_PLIST, 2);
    PushPlist(answer, least);
    PushPlist(answer, map);
    return answer;
}

/* The map's handle, fail, or an obstacle. */
static Obj FuncRAAG_AutomorphismBetween(Obj self, Obj group, Obj gs, Obj hs, Obj untwisted, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Lists first = ReadElements(group, gs, "<gs>"), second = ReadElements(group, hs, "<hs>");
    Obj map = NewHandle(MAP, 1);
    Obj obstacle = Obstacle(RUN(raag_automorphism_between(Group(group), IN_LISTS(first), IN_LISTS(second),
                                                          untwisted == True, steps, NEW_MAP(map))));
    if (obstacle) return obstacle;
    return *NEW_MAP(map) ? map : Fail;
}

/* true, false, or an obstacle. */
static Obj FuncRAAG_IsPrimitive(Obj self, Obj g, Obj untwisted, Obj limit) {
    size_t steps = ReadSize(limit, "raagLimit");
    Obj group = GroupOf(g);
    bool is_primitive;
    Obj obstacle = Obstacle(RUN(raag_is_primitive(Group(group), WORD(g), untwisted == True, steps, &is_primitive)));
    if (obstacle) return obstacle;
    return is_primitive ? True : False;
}

/* x with w1 = map(x)^-1 * w2 * x, or fail. */
static Obj FuncRAAG_TwistedConjugator(Obj self, Obj map, Obj group, Obj w1, Obj w2) {
    RequireElement(group, w1);
    RequireElement(group, w2);
    Obj list = NewHandle(LIST, 1);
    Check(raag_map_twisted_conjugator(Opened(map, MAP), WORD(w1), WORD(w2), NEW_LIST(list)));
    return TakeElement(group, list);
}

StructGVarFunc OrbitFunctions[] = {
    GVAR_FUNC_4ARGS(RAAG_Minimise, group, gs, untwisted, limit),
    GVAR_FUNC_5ARGS(RAAG_AutomorphismBetween, group, gs, hs, untwisted, limit),
    GVAR_FUNC_3ARGS(RAAG_IsPrimitive, g, untwisted, limit),
    GVAR_FUNC_4ARGS(RAAG_TwistedConjugator, map, group, w1, w2),
    {0},
};
