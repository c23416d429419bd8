/* Files for a test, in a folder that goes when the program ends. */
#pragma once

#include "fixture/checks.h"

/* Makes a new, empty folder the working one. */
void enter_scratch(void);

void put_bytes(const char *path, const char *bytes, size_t length);
void check_file(struct place place, const char *path, const char *bytes, size_t length);
/* How many entries the working folder has, hidden ones included. */
int count_files(void);

/* For string literals, which may hold NULs. */
#define BYTES(literal) literal, sizeof(literal) - 1
#define put_file(path, literal) put_bytes(path, BYTES(literal))
#define assert_file(path, literal) check_file(HERE, path, BYTES(literal))
