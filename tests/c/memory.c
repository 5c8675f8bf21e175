/* Out of memory: fails each large allocation in turn, then runs under address-space caps. Every
 * call must give its answer or RAAG_OUT_OF_MEMORY, leak nothing, and work the next time.
 * The same goes for an interrupt. Also: short words allocate nothing once warm, and large blocks are given back.
 * It replaces glibc's allocator, so it runs neither elsewhere nor under valgrind. */
#define _GNU_SOURCE
#include "calls.h"
#include "process.h"
#include <errno.h>
#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/wait.h>

enum { LARGE_BLOCK = 4096 };

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t), __libc_free(void *);

/* The large allocation that brings `countdown` to 0 fails. */
static long countdown, allocations, live_blocks, live_large_blocks, live_bytes;

#define ADD(counter, amount) __atomic_add_fetch(&(counter), amount, __ATOMIC_SEQ_CST)

static bool refuses(size_t size) { return size >= LARGE_BLOCK && ADD(countdown, -1) == 0; }

static void *counted(void *block, long sign) {
    if (!block) return NULL;
    long size = (long)malloc_usable_size(block);
    ADD(live_blocks, sign), ADD(live_bytes, sign * size),
        ADD(live_large_blocks, sign * (size >= LARGE_BLOCK));
    ADD(allocations, sign > 0);
    return block;
}

void *malloc(size_t size) { return refuses(size) ? NULL : counted(__libc_malloc(size), 1); }
void *calloc(size_t n, size_t size) {
    return refuses(n * size) ? NULL : counted(__libc_calloc(n, size), 1);
}
void free(void *block) { __libc_free(counted(block, -1)); }

void *realloc(void *block, size_t size) {
    if (size > malloc_usable_size(block) && refuses(size)) return NULL;
    void *moved = __libc_realloc(counted(block, -1), size);
    counted(moved || !size ? moved : block, 1);
    return moved;
}

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = refuses(size) ? NULL : counted(__libc_memalign(alignment, size), 1);
    return *block ? 0 : ENOMEM;
}

typedef struct {
    const Call *call;
    Run ready;
    uint64_t expected;
    long victim;
    bool reached;
} Trial;

static long refusals;

static void judge(const Trial *trial, Run *r, raag_status_t status) {
    if (status == RAAG_OK) {
        CHECK(answer(r) == trial->expected);
        return;
    }
    CHECK(status == RAAG_OUT_OF_MEMORY && !made_a_handle(r));
    CHECK(strcmp(raag_last_error(), "out of memory") == 0);
    CHECK(succeed(trial->call, trial->ready) == trial->expected);
    refusals++;
}

static void *fail_one(void *argument) {
    Trial *trial = argument;
    Run r = trial->ready;
    countdown = trial->victim;
    raag_status_t status = trial->call->make(&r);
    trial->reached = countdown <= 0;
    countdown = 0;
    judge(trial, &r, status);
    return NULL;
}

/* Each trial has a new thread, whose scratch space starts cold and goes when it ends. */
static void on_new_thread(void *(*attempt)(void *), Trial *trial) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, attempt, trial) == 0 && pthread_join(thread, NULL) == 0);
    await_other_threads();
}

static void fail_each_allocation(Trial trial) {
    /* rayon frees a few small blocks of each worker during later calls. */
    long *live = trial.call->make == call_classify_on_threads ? &live_large_blocks : &live_blocks;
    on_new_thread(fail_one, &trial); /* no victim: glibc keeps what it allocates for a first thread */
    do {
        long before = *live;
        /* Past the first hundred they are alike: one for each column or factor. */
        trial.victim += trial.victim < 100 ? 1 : trial.victim / 2;
        on_new_thread(fail_one, &trial);
        CHECK(*live <= before);
    } while (trial.reached);
}

static bool is_victim(void *argument) {
    Trial *trial = argument;
    return trial->reached = trial->reached || --trial->victim == 0;
}

static void *interrupt_one(void *argument) {
    Trial *trial = argument;
    Run r = trial->ready;
    OK(raag_set_interrupt_check(is_victim, trial));
    raag_status_t status = trial->call->make(&r);
    OK(raag_set_interrupt_check(NULL, NULL));
    if (trial->reached) CHECK(status == RAAG_INTERRUPTED && !made_a_handle(&r)), refusals++;
    else CHECK(status == RAAG_OK && answer(&r) == trial->expected);
    return NULL;
}

/* Stops the call at its first check, its second, its fourth and so on, until it answers. */
static void interrupt_ever_later(Trial trial) {
    long *live = trial.call->make == call_classify_on_threads ? &live_large_blocks : &live_blocks;
    trial.reached = true;
    for (long victim = 1; trial.reached; victim *= 2) {
        long before = *live;
        trial.victim = victim, trial.reached = false;
        on_new_thread(interrupt_one, &trial);
        CHECK(*live <= before);
    }
}

/* Makes the call with `room` bytes of address space to spare, and tells whether it answered. */
static bool under_cap(const Trial *trial, rlim_t room) {
    struct rlimit before, cap;
    Run r = trial->ready;
    await_other_threads();
    CHECK(getrlimit(RLIMIT_AS, &before) == 0);
    cap = before, cap.rlim_cur = 1024 * (rlim_t)process_status("VmSize: %ld") + room;
    CHECK(setrlimit(RLIMIT_AS, &cap) == 0);
    raag_status_t status = trial->call->make(&r);
    CHECK(setrlimit(RLIMIT_AS, &before) == 0);
    judge(trial, &r, status);
    await_other_threads();
    return status == RAAG_OK;
}

static void raise_the_cap(Trial trial) {
    for (rlim_t room = 0; !under_cap(&trial, room);) room += room / 2 + 16384;
}

static void each_trial(Shape shape, void (*test)(Trial)) {
    static char name[128];
    Inputs in = make_inputs(shape);
    refusals = 0;
    for (const Call *call = CALLS; call < CALLS + COUNT(CALLS); call++) {
        if (!call->large) continue;
        snprintf(name, sizeof name, "%s, %s", call->name, shape.name);
        puts(context = name), fflush(stdout); /* the last line names a call that aborts */
        Run ready = prepare(call, &in);
        if (!is_huge(&ready)) test((Trial){call, ready, succeed(call, ready), 0, false});
        free_buffers(&ready);
    }
    printf("%ld refusals\n", refusals);
    CHECK(refusals > 0);
    free_inputs(&in);
}

/* A cap that just fits a worker's stack leaves no room for what the worker allocates as it starts.
 * Each cap gets a child of a process that has never had a thread, so no stack is in a cache. */
static void cap_starting_workers(void) {
    Inputs in = make_inputs(LARGE[0]);
    const Call alone = {"", true, call_classify}, on_threads = {"", true, call_classify_on_threads};
    Run ready = prepare(&alone, &in);
    Trial trial = {&on_threads, ready, succeed(&alone, ready), 0, false};
    context = "starting workers under a cap";
    for (rlim_t room = 0; room < 6 << 20; room += 32 << 10) {
        int status;
        pid_t child = fork();
        if (child == 0) under_cap(&trial, room), _exit(0);
        CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    }
    free_buffers(&ready), free_inputs(&in);
}

static void words_keep_little(Shape shape) {
    raag_status_t (*const calls[])(Run *) = {
        call_is_conjugate, call_is_conjugate_deciding, call_equal, call_is_identity,
        call_normal_form,  call_class_representative,  call_root,
    };
    Inputs in = make_inputs(shape);
    for (size_t i = 0; i < COUNT(calls); i++) {
        Call call = {"", true, calls[i]};
        long bytes = live_bytes;
        Run ready = prepare(&call, &in);
        succeed(&call, ready);
        long warm = allocations;
        succeed(&call, ready);
        if (shape.length <= 40) CHECK(allocations == warm);
        free_buffers(&ready);
        CHECK(live_bytes - bytes <= 65536);
    }
    free_inputs(&in);
}

int main(void) {
    cap_starting_workers();
    /* With one arena and these thresholds, a large block needs new address space. */
    mallopt(M_ARENA_MAX, 1), mallopt(M_MMAP_THRESHOLD, 16384);
    for (size_t i = 0; i < COUNT(LARGE); i++) {
        Shape shape = LARGE[i];
        each_trial(shape, fail_each_allocation);
        shape.length *= 5;
        each_trial(shape, raise_the_cap);
        if (i == 0) each_trial(shape, interrupt_ever_later);
        words_keep_little(shape);
        shape.length = 20;
        words_keep_little(shape);
    }
    return 0;
}
