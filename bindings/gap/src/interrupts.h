/* Ctrl-C. GAP's handler of the signal only arranges that the next statement enters a break loop. The library
 * sees that and returns. Then, with none of its frames on the stack, the module runs one idle statement.
 * `quit;` jumps out from there, and `return;` comes back. */

#ifndef RAAG_GAP_INTERRUPTS_H
#define RAAG_GAP_INTERRUPTS_H

#include "gap_all.h"
#include "raag.h"

void InitInterrupts(void);
/* Enters the break loop if one is due. So it may run any GAP code, and allocate. */
void AllowInterrupt(void);

/* The status of a call of the library, which is made anew after each `return;` from an interrupt.
 * Its arguments are evaluated anew too, since the bags may have moved. */
#define RUN(call) ({ \
    raag_status_t run_status; \
    while ((run_status = (call)) == RAAG_INTERRUPTED) AllowInterrupt(); \
    run_status; \
})

#endif
