/* Waiting for a condition, and giving up. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Each program that links the rig defines this: a test fails, the tour exits. */
_Noreturn void rig_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Long enough for a sanitized program on a loaded machine; only a failure takes that long. */
int64_t wait_deadline(void);
/* Yields for a moment. False once the deadline has passed. */
bool wait_more(int64_t deadline);

/* Polls until the condition holds, or fails with a message in the style of printf(). */
#define WAIT_UNTIL(condition, ...) \
	for (int64_t deadline_ = wait_deadline(); !(condition);) \
		if (!wait_more(deadline_)) \
	rig_fail(__VA_ARGS__)
