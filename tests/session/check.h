/* What tests in a session assert, under any compositor. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <ekiden/clipboard.h>

#include "session.h"

/* Runs the tests that match `pattern`, or all for NULL. With a reason in `unavailable` it skips
 * each. Returns the exit status. */
int run_session_tests(const struct CMUnitTest *tests, size_t count, const char *pattern,
		      const char *unavailable);

/* It exits with status 0, having logged nothing. */
void expect_clean_exit(struct process *program);

/* Waits until the program's output is `text`, or can no longer become that. */
void await_output(struct process *program, const char *text);
/* It has printed this since the last such call, and nothing else. */
void take_output(struct process *program, const char *text);
/* Its output comes to end with these lines, whatever led there. */
void expect_last_output(struct process *program, const char *text);

/* wl-copy takes the selection with these bytes. `type` is a MIME type, or NULL for text. */
void copy_outside(ek_clipboard clipboard, const char *type, const void *bytes, size_t length);
/* wl-paste gets exactly these bytes. The selection must have changed hands by now. */
void expect_paste_outside(ek_clipboard clipboard, const char *type, const void *bytes,
			  size_t length);
