/* Versions. A program that works with one release works with every later one. */
#pragma once

#include <ekiden/types.h>

EK_BEGIN_DECLS

/* A number that grows with the version, for comparing in #if or at run time. */
#define EK_MAKE_VERSION(major, minor, patch) (1000000 * (major) + 1000 * (minor) + (patch))
/* The version of these headers. */
#define EK_VERSION EK_MAKE_VERSION(1, 0, 0)

/* The version of the library that runs, which can be a later one. */
int ek_version(void);

EK_END_DECLS
