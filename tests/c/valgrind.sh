#!/bin/sh
# valgrind.sh PROGRAM [ARGUMENT...]: fails on any invalid access or lost block.
exec valgrind --quiet --fair-sched=try --error-exitcode=1 --leak-check=full \
    --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect "$@"
