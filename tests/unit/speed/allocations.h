/* Counts the heap allocations of the whole process, libraries included. */
#pragma once

#include <stddef.h>

/* Only differences between two calls mean anything. */
size_t allocation_count(void);
