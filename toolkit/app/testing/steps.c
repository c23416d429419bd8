/* The app, its clock, and single steps of fingers, the pointer and the compositor. */
#include "app/loop.h"
#include "base/geometry.h"
#include "core/input/seat.h"
#include "core/views/animation.h"
#include "headless/headless.h"
#include "kit.h"

#include <ekiden/headless.h>
#include <math.h>

enum { LONGEST_SETTLING = 30 /* seconds */ };

/* The choice ends with the app for which it was made. */
static struct {
	ek_weak app;
	uint32_t id;
} chosen_seat;

static uint32_t seat_id(void)
{
	return chosen_seat.app.object ? chosen_seat.id : 1;
}

bool eki_test_is_ready(const char *call)
{
	const ek_app *app = ek_app_current();

	return eki_test_require(app && eki_backend_is_headless(app->backend),
				"there is no headless app", call) &&
	       eki_test_require(!app->loop->turning && !app->loop->running,
				"it cannot be called from inside the app's loop", call);
}

bool eki_test_prepare(ek_view *view, const char *call)
{
	if (!eki_test_is_ready(call))
		return false;
	/* Most likely a search has failed, which is no misuse. */
	if (!view) {
		ek_log_error("%s: there is no view to act on", call);
		return false;
	}
	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call))
		return false;

	eki_hold(view);
	eki_test_wait(0);
	/* A window that waits for its next frame has not been laid out yet. */
	if (eki_alive(view) && view->window)
		ek_view_layout_if_needed(EK_VIEW(view->window));

	const bool stays = eki_alive(view) && view->window;
	if (!stays)
		ek_log_error("%s: the view is %s", call,
			     eki_alive(view) ? "in no window" : "destroyed");
	eki_release(view);
	return stays;
}

void eki_test_wait(double seconds)
{
	if (ek_app_current())
		ek_headless_advance(ek_app_current(), seconds);
}

static void post(ek_input input)
{
	input.size = sizeof input;
	input.seat = seat_id();
	if (ek_app_current())
		ek_app_post_input(ek_app_current(), &input);
}

void eki_test_send(ek_input input)
{
	post(input);
	if (input.type <= EK_INPUT_TOUCH_UP)
		post((ek_input){ .type = EK_INPUT_TOUCH_FRAME });
	eki_test_wait(0);
}

ek_modifiers eki_test_modifiers(void)
{
	ek_app *app = ek_app_current();

	return app ? eki_seat_get(app, seat_id())->modifiers : EK_MOD_NONE;
}

ek_app *ek_test_app_create(const char *id)
{
	return ek_app_create_with(EK_STRUCT(ek_app_options, .id = id, .headless = true));
}

bool ek_test_advance(double seconds)
{
	if (!eki_test_is_ready(__func__) ||
	    !eki_test_require(seconds >= 0 && seconds < 1e9, "that is no time to wait", __func__))
		return false;
	eki_test_wait(seconds);
	return true;
}

static ek_window *animated_window(void)
{
	const ek_app *app = ek_app_current();

	for (unsigned i = 0; app && i < app->windows->len; i++) {
		if (eki_animations_are_running(app->windows->pdata[i]))
			return app->windows->pdata[i];
	}
	return NULL;
}

bool ek_test_settle(void)
{
	if (!eki_test_is_ready(__func__))
		return false;
	eki_test_wait(0);
	for (int frame = 0; animated_window(); frame++) {
		if (frame * EKI_TEST_FRAME >= LONGEST_SETTLING) {
			ek_log_error("%s: an animation in \"%s\" still runs after %d seconds",
				     __func__, ek_window_title(animated_window()),
				     LONGEST_SETTLING);
			return false;
		}
		eki_test_wait(EKI_TEST_FRAME);
	}
	return true;
}

bool ek_test_use_seat(uint32_t seat)
{
	if (!eki_test_is_ready(__func__))
		return false;
	ek_weak_set(&chosen_seat.app, EK_OBJECT(ek_app_current()));
	chosen_seat.id = seat;
	return true;
}

static bool step(ek_input input, const char *call)
{
	if (!eki_test_is_ready(call))
		return false;
	eki_test_send(input);
	return true;
}

static bool step_in(ek_window *window, ek_input input, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(window), ek_window_class(), call))
		return false;
	input.window = window->id;
	return step(input, call);
}

static bool is_finite(ek_point point, const char *call)
{
	return eki_test_require(eki_point_is_finite(point), "it got a NaN or an infinity", call);
}

bool ek_test_finger_down(ek_window *window, int finger, ek_point point)
{
	const ek_input input = { .type = EK_INPUT_TOUCH_DOWN, .touch = { finger, point, 0 } };

	return is_finite(point, __func__) && step_in(window, input, __func__);
}

bool ek_test_finger_move(int finger, ek_point point)
{
	const ek_input input = { .type = EK_INPUT_TOUCH_MOTION, .touch = { finger, point, 0 } };

	return is_finite(point, __func__) && step(input, __func__);
}

bool ek_test_finger_up(int finger)
{
	return step((ek_input){ .type = EK_INPUT_TOUCH_UP, .touch.id = finger }, __func__);
}

bool ek_test_cancel_fingers(void)
{
	return step((ek_input){ .type = EK_INPUT_TOUCH_CANCEL }, __func__);
}

bool ek_test_pointer_move(ek_window *window, ek_point point)
{
	const ek_input input = { .type = EK_INPUT_POINTER_MOTION, .pointer.position = point };

	return is_finite(point, __func__) && step_in(window, input, __func__);
}

bool ek_test_pointer_leave(void)
{
	return step((ek_input){ .type = EK_INPUT_POINTER_LEAVE }, __func__);
}

bool ek_test_button_down(ek_buttons button)
{
	return step((ek_input){ .type = EK_INPUT_BUTTON_DOWN, .button = button }, __func__);
}

bool ek_test_button_up(ek_buttons button)
{
	return step((ek_input){ .type = EK_INPUT_BUTTON_UP, .button = button }, __func__);
}

bool ek_test_wheel(ek_point distance)
{
	const ek_input input = { .type = EK_INPUT_SCROLL, .scroll = { EK_SCROLL_WHEEL, distance } };

	return is_finite(distance, __func__) && step(input, __func__);
}

bool ek_test_keyboard_enter(ek_window *window)
{
	return step_in(window, (ek_input){ .type = EK_INPUT_KEYBOARD_ENTER }, __func__);
}

bool ek_test_hold_modifiers(ek_modifiers modifiers)
{
	return step((ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers }, __func__);
}

bool ek_test_ask_to_close(ek_window *window)
{
	return step_in(window, (ek_input){ .type = EK_INPUT_CLOSE }, __func__);
}

static bool configure(ek_window *window, int width, int height, double scale)
{
	eki_test_send((ek_input){
		.type = EK_INPUT_CONFIGURE,
		.window = window->id,
		.configure = { width, height, scale, window->state, window->needs_frame } });
	eki_test_wait(EKI_TEST_FRAME);
	return true;
}

bool ek_test_resize(ek_window *window, int width, int height)
{
	return eki_expect(ek_window, window) && eki_test_prepare(EK_VIEW(window), __func__) &&
	       eki_test_require(width > 0 && height > 0 &&
					eki_window_size_fits(width, height, window->scale),
				"a side is below 1 or above EK_MAX_WINDOW_SIDE", __func__) &&
	       configure(window, width, height, 0);
}

bool ek_test_rescale(ek_window *window, double scale)
{
	if (!eki_expect(ek_window, window) || !eki_test_prepare(EK_VIEW(window), __func__))
		return false;

	const ek_rect frame = window->view.frame;
	return eki_test_require(
		       scale > 0 && fmax(frame.width, frame.height) * scale <= EK_MAX_WINDOW_SIDE,
		       "the scale is not positive, or makes the window too large", __func__) &&
	       configure(window, window->given_width, window->given_height, scale);
}
