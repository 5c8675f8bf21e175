/* The entry point by which GAP loads the module. */

#include "handles.h"

extern StructGVarFunc GroupFunctions[], ElementFunctions[], ClassFunctions[], PilingFunctions[], PictureFunctions[],
    TextFunctions[], MapFunctions[], OrbitFunctions[], SubgroupFunctions[];

static StructGVarFunc *const Tables[] = {
    GroupFunctions, ElementFunctions, ClassFunctions, PilingFunctions, PictureFunctions, TextFunctions,
    MapFunctions, OrbitFunctions, SubgroupFunctions, NULL,
};

static Int InitKernel(StructInitInfo *module) {
    InitBuffers();
    InitHandles();
    InitInterrupts();
    for (size_t i = 0; Tables[i]; i++) InitHdlrFuncsFromTable(Tables[i]);
    return 0;
}

/* GAP skips this when it restores a workspace, which holds the functions already. */
static Int InitLibrary(StructInitInfo *module) {
    for (size_t i = 0; Tables[i]; i++) InitGVarFuncsFromTable(Tables[i]);
    return 0;
}

static StructInitInfo Module = {
    .type = MODULE_DYNAMIC,
    .name = "raag",
    .initKernel = InitKernel,
    .initLibrary = InitLibrary,
};

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void) { return &Module; }
