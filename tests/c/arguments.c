/* Every exported function with NULL, misaligned pointers, zero capacity, a capacity one too small,
 * and its output over its input. Buffers have exactly the size given, for valgrind to watch. */
#include "calls.h"

/* The run must fail with this status, and write no buffer and no handle. */
static void check_refusal(const Run *r, raag_status_t status, raag_status_t expected) {
    CHECK(status == expected && !made_a_handle(r));
    for (int i = 0; i < MOST_BUFFERS; i++)
        for (size_t byte = 0; byte < r->buffers[i].cap * r->buffers[i].item_size; byte++)
            CHECK(((const char *)r->buffers[i].at)[byte] == 0);
}

static void spoil_each_pointer(const Call *call, Run ready, bool misalign) {
    for (int spoiled = 1, pointers = 1; spoiled <= pointers; spoiled++) {
        Run r = prepare(call, ready.in);
        r.spoiled = spoiled, r.misalign = misalign;
        raag_status_t status = call->make(&r);
        if (r.did_spoil) {
            check_refusal(&r, status, RAAG_BAD_POINTER);
            CHECK(strstr(raag_last_error(), misalign ? " is not aligned" : " is NULL") != NULL);
        } else {
            CHECK(status == RAAG_OK && answer(&r) == succeed(call, ready));
        }
        pointers = r.pointers;
        free_buffers(&r);
    }
}

static void shrink_each_buffer(const Call *call, Run ready) {
    Run full = ready;
    OK(call->make(&full));
    for (int i = 0; i < MOST_BUFFERS; i++) {
        if (ready.buffers[i].item_size == 0) continue;
        CHECK(ready.buffers[i].cap > 0); /* or these inputs test nothing */
        Run r = prepare(call, ready.in);
        r.buffers[i].cap--;
        check_refusal(&r, call->make(&r), RAAG_BUFFER_TOO_SMALL);
        CHECK(r.flag == full.flag);
        for (int j = 0; j < MOST_BUFFERS; j++) CHECK(r.buffers[j].len == full.buffers[j].len);
        free_buffers(&r);
    }
    answer(&full);
}

static void overlay_input(const Call *call, Run ready) {
    Run apart = ready, over = ready;
    OK(call->make(&apart));
    uint64_t expected = answer(&apart);
    size_t out_size = ready.buffers[0].cap * ready.buffers[0].item_size;
    if (!out_size || !apart.first_array_size) return;
    over.overlay = true;
    over.buffers[0].at =
        malloc(out_size > apart.first_array_size ? out_size : apart.first_array_size);
    CHECK(succeed(call, over) == expected);
    free(over.buffers[0].at);
}

int main(void) {
    Inputs in = make_inputs(SMALL);
    for (const Call *call = CALLS; call < CALLS + COUNT(CALLS); call++) {
        context = call->name;
        Run ready = prepare(call, &in);
        spoil_each_pointer(call, ready, false);
        spoil_each_pointer(call, ready, true);
        shrink_each_buffer(call, ready);
        overlay_input(call, ready);
        free_buffers(&ready);
    }
    free_inputs(&in);
    raag_free(NULL), raag_piling_free(NULL), raag_classes_free(NULL), raag_names_free(NULL);
    raag_list_free(NULL), raag_map_free(NULL), raag_subgroup_free(NULL), raag_warnings_free(NULL);
    return 0;
}
