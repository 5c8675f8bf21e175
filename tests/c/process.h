/* What Linux tells of this process. */
#ifndef PROCESS_H
#define PROCESS_H

#include "check.h"
#include <unistd.h>

/* A number of /proc/self/status, such as "VmSize: %ld"; 0 where there is no such file. */
static inline long process_status(const char *format) {
    char line[256];
    long value = 0;
    FILE *file = fopen("/proc/self/status", "r");
    if (!file) return 0;
    while (fgets(line, sizeof line, file) && sscanf(line, format, &value) != 1) continue;
    fclose(file);
    return value;
}

/* Waits until every other thread has ended and freed its scratch space. */
static inline void await_other_threads(void) {
    while (process_status("Threads: %ld") > 1) usleep(100);
}

#endif
