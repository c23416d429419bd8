/* What must hold between any two turns of the loop, and once input has ended. */
#pragma once

#include <glib.h>

/* Prints the cause and ends the process. */
void fail(const char *format, ...) G_GNUC_PRINTF(1, 2) G_GNUC_NORETURN;
const char *name_of(const void *object);

/* From now on each turn is checked, and any message from the toolkit is a failure. */
void checks_start(void);
void check_rest(void);
void check_all_freed(void);
