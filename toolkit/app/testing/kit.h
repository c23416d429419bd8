/* What the parts of the test kit share. `call` is the public call that takes the blame. */
#pragma once

#include "core/app.h"
#include "core/windows/window.h"

#include <ekiden/testing.h>

/* In seconds. The pause outlasts the wait for a second tap. */
#define EKI_TEST_FRAME 0.017
#define EKI_TEST_PAUSE 0.5

/* Where to act. It holds no pointer, as any step may destroy the window. */
struct eki_test_spot {
	uint32_t window;
	ek_point point;
};

/* Whether there is a headless app, and none of its handlers is running. */
bool eki_test_is_ready(const char *call);

/* Returns `valid`; false is a client bug with that message. */
static inline bool eki_test_require(bool valid, const char *message, const char *call)
{
	if (!valid)
		ek_log_client_bug(call, "%s", message);
	return valid;
}

/* Handles what is waiting. False unless the view is then alive and in a window. */
bool eki_test_prepare(ek_view *view, const char *call);

/* Posts the record from the present seat, and has it handled. Does nothing once the app is gone. */
void eki_test_send(ek_input input);
void eki_test_wait(double seconds);
ek_modifiers eki_test_modifiers(void);

/* The part of a prepared view that is in sight, in its window; all of it if none is. */
ek_rect eki_test_box(ek_view *view);
/* Whether a touch at that point of the window gets to the view. If not, it logs why. */
bool eki_test_reaches(ek_view *view, ek_point point, const char *call);
/* Whether the view's window takes input now. If not, it logs why. */
bool eki_test_window_is_open(ek_view *view, const char *call);
/* Prepares the view, and finds the middle of its box. False unless that reaches it. */
bool eki_test_aim(ek_view *view, struct eki_test_spot *spot, const char *call);
/* Taps a prepared view at a point of its bounds, unless that does not reach it. */
bool eki_test_tap_at(ek_view *view, ek_point point, const char *call);
