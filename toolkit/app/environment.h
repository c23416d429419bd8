/* The EKIDEN_ variables that turn debugging on. A set-uid program ignores them all. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* Whether EKIDEN_DEBUG, a list with commas between, has that word. */
bool eki_debug_has(const char *word);
/* Creates or empties the file that the variable names, for its owner alone. NULL if the variable is
 * unset or, with the cause logged, if that fails. */
FILE *eki_debug_open(const char *variable);

/* For EKIDEN_DEBUG=events, EKIDEN_DEBUG=inspect and EKIDEN_TRACE. */
void eki_debug_start_trace(void);
void eki_debug_stop_trace(void);
