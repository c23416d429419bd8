/* Messages about failures of the environment and about misuse of the API. */
#pragma once

#include <ekiden/types.h>

EK_BEGIN_DECLS

/* Whose fault it is. */
typedef enum ek_log_level {
	EK_LOG_ERROR,	   /* the environment failed: no compositor, no memory, a bad file */
	EK_LOG_CLIENT_BUG, /* the program misused a call, which then changed nothing */
} ek_log_level;

/* `message` is one line with no newline, valid during the call. */
typedef void (*ek_log_handler)(ek_log_level level, const char *message, void *data);

/* Replaces the handler. NULL restores the default, which prints on standard error. */
void ek_log_set_handler(ek_log_handler handler, void *data);

/* Reports a failure of the environment. */
void ek_log_error(const char *format, ...) __attribute__((cold, format(printf, 1, 2)));

/* Reports misuse of the function named `call`. */
void ek_log_client_bug(const char *call, const char *format, ...)
	__attribute__((cold, format(printf, 2, 3)));

EK_END_DECLS
