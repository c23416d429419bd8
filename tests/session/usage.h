/* What this process holds, to tell whether some work has left anything behind. */
#pragma once

#include <stddef.h>

struct usage {
	size_t heap; /* bytes */
	int descriptors;
	int buffers; /* mappings of shared memory */
};

struct usage usage_now(void);
