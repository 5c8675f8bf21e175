/* When not all the threads asked for can start, raag_classify starts as many as can. */
#define _GNU_SOURCE
#include "check.h"
#include "process.h"
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sys/resource.h>

static int started, attempts, refused_attempt;

int pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *), void *on) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    if (++attempts == refused_attempt) return started = 0, EAGAIN;
    return started++, create(thread, how, run, on);
}

enum { WORDS = 100000 };
static int32_t letters[WORDS], out[WORDS];
static size_t offsets[WORDS + 1], classes[WORDS], ends[WORDS + 1], len;

/* How many of 8 threads did the work. */
static int classify(const raag_t *group) {
    started = attempts = 0;
    OK(raag_classify(group, ALL(letters), ALL(offsets), 8, ALL(classes), &len, ALL(out), &len,
                     ALL(ends), &len));
    for (size_t i = 0; i < WORDS; i++) CHECK(classes[i] == i % 4);
    return started;
}

int main(void) {
    raag_t *group = papers_group();
    for (size_t i = 0; i < WORDS; i++) letters[i] = 1 + (int32_t)(i % 4), offsets[i + 1] = i + 1;

    /* A thread may claim 68 MiB, and as much again is left for the work. */
    struct rlimit before, cap;
    CHECK(getrlimit(RLIMIT_AS, &before) == 0);
    cap = before, cap.rlim_cur = 1024 * (rlim_t)process_status("VmSize: %ld") + (300 << 20);
    CHECK(setrlimit(RLIMIT_AS, &cap) == 0);
    CHECK(classify(group) == 3);
    CHECK(setrlimit(RLIMIT_AS, &before) == 0);

    CHECK(classify(group) == 8);
    refused_attempt = 6;
    CHECK(classify(group) == 5);
    await_other_threads();
    raag_free(group);
    return 0;
}
