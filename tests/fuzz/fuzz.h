/* What the targets share. A target aborts when a property fails, and libFuzzer keeps the input. */
#pragma once

#include <ekiden/ekiden.h>
#include <glib.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* An input read as a program: a letter names an operation, and the bytes after it are its
 * arguments, counted from '0' so that seeds can be typed. Every input is a valid program. */
struct operation {
	uint8_t letter;
	void (*run)(void);
};

void program_load(const uint8_t *bytes, size_t length);
/* The next operation, or NULL at the end. White space before it is skipped. */
const struct operation *program_next(const struct operation *operations, size_t count);
/* The next argument, from 0 to `count` - 1. Past the end it is 0. */
unsigned take(unsigned count);
#define TAKE_FROM(array) ((array)[take(G_N_ELEMENTS(array))])

/* A file in memory, for a variable such as EKIDEN_RECORD to name. */
struct memory_file {
	int fd;
	char path[32];
};

struct memory_file memory_file_create(void);
void memory_file_fill(const struct memory_file *file, const char *text);
