/* How the library learns of Ctrl-C. */

#include "interrupts.h"

static Obj Interrupted;

/* GAP's own HaveInterrupt would forget the signal as it told of it. This is also true when GAP has passed
 * its memory limit, which it reports in the same way. */
static bool IsBreakDue(void *unused) { return STATE(CurrExecStatFuncs) == IntrExecStatFuncs; }

void InitInterrupts(void) {
    InitFopyGVar("RAAG_Interrupted", &Interrupted);
    raag_set_interrupt_check(IsBreakDue, NULL);
}

void AllowInterrupt(void) {
    if (IsBreakDue(NULL)) CALL_0ARGS(Interrupted);
}
