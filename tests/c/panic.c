/* A panic inside the real library comes back as a status, and prints nothing. No input is known to
 * cause one, so this mocks a function whose success Rust asserts when it starts a thread. */
#include "check.h"

int pthread_attr_init(void *attributes) { return (void)attributes, 22; }

enum { WORDS = 100000 };
static int32_t letters[WORDS], out[WORDS];
static size_t offsets[WORDS + 1], classes[WORDS], ends[WORDS + 1], len;

static raag_status_t classify(const raag_t *group, size_t threads) {
    return raag_classify(group, ALL(letters), ALL(offsets), threads, ALL(classes), &len, ALL(out),
                         &len, ALL(ends), &len);
}

int main(void) {
    raag_t *group = papers_group();
    for (size_t i = 0; i < WORDS; i++) letters[i] = 1, offsets[i + 1] = i + 1;
    FAILS(classify(group, 2), RAAG_INTERNAL_ERROR, "internal error in raag: assertion");
    CHECK(strstr(raag_last_error(), " (at ") && strstr(raag_last_error(), ".rs:"));
    OK(classify(group, 1));
    CHECK(out[0] == 1 && ends[1] == 1);
    raag_free(group);
    return 0;
}
