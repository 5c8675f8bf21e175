/* Eight threads on 128 KiB stacks share the inputs, and get the answers of one thread and their own
 * last errors. Calls also work after fork, and while a thread or the process ends. */
#define _GNU_SOURCE
#include "calls.h"
#include <pthread.h>
#include <unistd.h>
#ifndef _WIN32
#include <sys/wait.h>
#endif

enum { THREADS = 8 };

static Inputs in;
static uint64_t expected[COUNT(CALLS)];
static int failed_threads;
static pthread_key_t key;

static bool takes_inputs(const Call *call) {
    return call->large || in.shape.length <= SMALL.length;
}

static uint64_t ask(const Call *call) {
    Run ready = prepare(call, &in);
    uint64_t hash = is_huge(&ready) ? 0 : succeed(call, ready);
    free_buffers(&ready);
    return hash;
}

static void check_every_call(void) {
    for (size_t i = 0; i < COUNT(CALLS); i++)
        if (takes_inputs(&CALLS[i]))
            check(ask(&CALLS[i]) == expected[i], CALLS[i].name, __FILE__, __LINE__);
}

static void check_at_thread_exit(void *unused) { (void)unused, check_every_call(); }

static void *work(void *number) {
    int32_t letter = 10000 + (int32_t)(intptr_t)number;
    char mine[32];
    bool yes;
    CHECK(*raag_last_error() == '\0');
    check_every_call();
    CHECK(raag_is_identity(in.group, &letter, 1, &yes) == RAAG_BAD_LETTER);
    __atomic_add_fetch(&failed_threads, 1, __ATOMIC_SEQ_CST);
    while (__atomic_load_n(&failed_threads, __ATOMIC_SEQ_CST) < THREADS) usleep(1000);
    sprintf(mine, "letter %d ", letter);
    CHECK(strstr(raag_last_error(), mine) != NULL);
    if (number == NULL) pthread_setspecific(key, &key);
    return NULL;
}

static void share(Shape shape) {
    pthread_t threads[THREADS];
    pthread_attr_t small_stack;
    in = make_inputs(shape);
    for (size_t i = 0; i < COUNT(CALLS); i++)
        if (takes_inputs(&CALLS[i])) expected[i] = ask(&CALLS[i]);
    failed_threads = 0;
    CHECK(pthread_attr_init(&small_stack) == 0 &&
          pthread_attr_setstacksize(&small_stack, 128 << 10) == 0);
    for (intptr_t i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], &small_stack, work, (void *)i) == 0);
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    pthread_attr_destroy(&small_stack);
}

#ifndef _WIN32
/* The parent has classified on several threads, and the child has none of them. */
static void classify_after_fork(void) {
    const Call alone = {"", true, call_classify}, on_threads = {"", true, call_classify_on_threads};
    in = make_inputs(LARGE[0]);
    uint64_t hash = ask(&alone);
    CHECK(ask(&on_threads) == hash);
    int status;
    pid_t child = fork();
    if (child == 0) {
        alarm(600); /* ends a child that hangs */
        CHECK(ask(&on_threads) == hash);
        free_inputs(&in);
        _exit(0);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    free_inputs(&in);
}
#endif

static void check_at_exit(void) { check_every_call(), free_inputs(&in); }

/* With an argument, as under valgrind, it shares only the small inputs. */
int main(int argc, char **argv) {
    (void)argv;
    CHECK(pthread_key_create(&key, check_at_thread_exit) == 0);
#ifndef _WIN32
    classify_after_fork();
#endif
    for (size_t i = 0; argc == 1 && i < COUNT(LARGE); i++) share(LARGE[i]), free_inputs(&in);
    share(SMALL);
    return atexit(check_at_exit);
}
