/* Orbits under automorphisms, and twisted conjugacy: their corpora and their errors.
 * Usage: orbits ORBITS.JSONL TWISTED.JSONL */
#include "lines.h"

#define W(value) (value).at, (value).len
#define WS(value) W(value), (value).offsets, (value).offsets_len
#define ITEM(value, i) (value).at + (value).offsets[i], (value).offsets[(i) + 1] - (value).offsets[i]

static Value first, second, found, image;
static raag_list_t *list;
static bool yes;

/* Copies `list`, and frees it. */
static void take(Value *words) {
    OK(raag_list_words(list, ALL(words->at), &words->len, ALL(words->offsets), &words->offsets_len));
    raag_list_free(list);
}

/* The map is bijective, and takes each word of `first` to a conjugate of its partner. This frees it. */
static void check_map(const raag_t *group, raag_map_t *map, const Value *partners) {
    raag_map_t *inverse;
    CHECK(partners->offsets_len == first.offsets_len);
    OK(raag_map_inverse(map, 0, &inverse)), CHECK(inverse != NULL);
    for (size_t i = 0; i + 1 < first.offsets_len; i++) {
        OK(raag_map_image(map, ITEM(first, i), &list)), take(&image);
        OK(raag_is_conjugate(group, W(image), ITEM(*partners, i), &yes, EMPTY, NULL)), CHECK(yes);
        OK(raag_map_image(inverse, W(image), &list)), take(&image);
        OK(raag_equal(group, W(image), ITEM(first, i), &yes)), CHECK(yes);
    }
    raag_map_free(map), raag_map_free(inverse);
}

static void orbit_line(const Line *line) {
    raag_t *group = new_group(line->rank, W(line->commuting));
    raag_map_t *map;
    bool twists = is_true(line, "twists");
    read_value(field(line, "words1"), &first), read_value(field(line, "words2"), &second);
    if (twists) FAILS(raag_minimise(group, WS(first), false, 0, &list, &map), RAAG_TWIST, "untwisted");
    OK(raag_minimise(group, WS(first), twists, 0, &list, &map)), take(&found);
    say_number((long long)found.len), expect(line, "least"), check_map(group, map, &found);
    OK(raag_automorphism_between(group, WS(first), WS(second), twists, 0, &map));
    say_bool(map != NULL), expect(line, "automorphic");
    if (map) check_map(group, map, &second);
    if (first.offsets_len == 2) OK(raag_is_primitive(group, W(first), twists, 0, &yes)), CHECK(yes == (found.len == 1));
    raag_free(group);
}

static void extend(Value *word, const Value *more) {
    CHECK(word->len + more->len <= COUNT(word->at));
    memcpy(word->at + word->len, more->at, more->len * sizeof *more->at), word->len += more->len;
}

static void twisted_line(const Line *line) {
    raag_t *group = new_group(line->rank, W(line->commuting));
    raag_map_t *map;
    read_value(field(line, "w1"), &first), read_value(field(line, "w2"), &second);
    read_value(field(line, "images"), &image);
    for (image.offsets_len = 0; image.offsets_len <= image.len; image.offsets_len++)
        image.offsets[image.offsets_len] = image.offsets_len;
    OK(raag_map_new(group, group, WS(image), &map));
    OK(raag_map_twisted_conjugator(map, W(first), W(second), &list)), take(&found);
    say_bool(found.offsets_len == 2), expect(line, "conjugate");
    if (found.offsets_len == 2) { /* f(x) w1 = w2 x */
        OK(raag_map_image(map, W(found), &list)), take(&image);
        extend(&image, &first), extend(&second, &found);
        OK(raag_equal(group, W(image), W(second), &yes)), CHECK(yes);
    }
    raag_map_free(map), raag_free(group);
}

#define SQUARES WORD(1, 1, 2, 2, 3, 3, 4, 4), OFFSETS(0, 8)
#define COMMUTATORS WORD(1, 2, -1, -2, 3, 4, -3, -4), OFFSETS(0, 8)

static void errors(void) {
    raag_t *plane = new_group(2, WORD(1, 2)), *free4 = new_group(4, EMPTY), *wide = new_group(128, EMPTY);
    raag_map_t *shear, *into, *none = NULL;
    list = NULL;
    FAILS(raag_is_primitive(plane, WORD(1), false, 0, &yes), RAAG_TWIST, "generator 1 by generator 2");
    FAILS(raag_automorphism_between(plane, WORD(1), OFFSETS(0, 1), WORD(2), OFFSETS(0, 1), false, 0, &none), RAAG_TWIST, "twist");
    FAILS(raag_automorphism_between(free4, WORD(1, 2), OFFSETS(0, 1, 2), SQUARES, false, 0, &none), RAAG_BAD_COUNT, "2 and 1");
    FAILS(raag_automorphism_between(free4, SQUARES, COMMUTATORS, false, 1, &none), RAAG_WORK_LIMIT, "limit of 1 step");
    FAILS(raag_minimise(free4, WORD(5), OFFSETS(0, 1), false, 0, &list, &none), RAAG_BAD_LETTER, "5");
    FAILS(raag_is_primitive(wide, WORD(1), false, 0, &yes), RAAG_PAST_LIMIT, "127");

    OK(raag_map_new(plane, plane, WORD(1, 2, 2), OFFSETS(0, 2, 3), &shear));
    OK(raag_map_new(plane, free4, WORD(1, 1), OFFSETS(0, 1, 2), &into));
    FAILS(raag_map_twisted_conjugator(shear, WORD(1), WORD(1), &list), RAAG_NO_LETTER_MAP, "generator 1");
    CHECK(raag_map_twisted_conjugator(into, WORD(1), WORD(1), &list) == RAAG_GROUP_MISMATCH);
    CHECK(none == NULL && list == NULL);
    raag_map_free(shear), raag_map_free(into), raag_free(plane), raag_free(free4), raag_free(wide);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    CHECK(each_line(argv[1], orbit_line) > 100);
    CHECK(each_line(argv[2], twisted_line) > 100);
    errors();
    return 0;
}
