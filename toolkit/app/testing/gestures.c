/* Whole gestures on a view. */
#include "base/geometry.h"
#include "kit.h"

#include <math.h>

/* Far from the numbers that a test gives its own fingers, which may be down meanwhile. */
enum { FIRST_FINGER = 1 << 20, SECOND_FINGER };
enum { STROKE_STEPS = 20 };

#define TAP_TIME 0.05
#define REST_TIME 0.2
/* The share of a view's longer side that a pinch spans at its widest. */
#define PINCH_SPAN 0.8

static void touch(ek_input_type type, int finger, struct eki_test_spot spot)
{
	eki_test_send((ek_input){
		.type = type, .window = spot.window, .touch = { finger, spot.point, 0 } });
}

static void hold_finger(struct eki_test_spot spot, double seconds)
{
	touch(EK_INPUT_TOUCH_DOWN, FIRST_FINGER, spot);
	eki_test_wait(seconds);
	touch(EK_INPUT_TOUCH_UP, FIRST_FINGER, spot);
}

static void point_at(struct eki_test_spot spot)
{
	eki_test_send((ek_input){ .type = EK_INPUT_POINTER_MOTION,
				  .window = spot.window,
				  .pointer.position = spot.point });
}

static struct eki_test_spot moved(struct eki_test_spot spot, ek_point distance, double share)
{
	spot.point.x += distance.x * share;
	spot.point.y += distance.y * share;
	return spot;
}

static bool finish(void)
{
	eki_test_wait(EKI_TEST_PAUSE);
	return true;
}

bool ek_test_tap(ek_view *view)
{
	struct eki_test_spot spot;

	if (!eki_test_aim(view, &spot, __func__))
		return false;
	hold_finger(spot, TAP_TIME);
	return finish();
}

bool eki_test_tap_at(ek_view *view, ek_point point, const char *call)
{
	const struct eki_test_spot spot = { view->window->id,
					    ek_view_convert_point(view, NULL, point) };

	if (!eki_test_require(eki_point_is_finite(point), "the point has a NaN or an infinity",
			      call) ||
	    !eki_test_reaches(view, spot.point, call))
		return false;
	hold_finger(spot, TAP_TIME);
	return finish();
}

bool ek_test_tap_at(ek_view *view, ek_point point)
{
	return eki_test_prepare(view, __func__) && eki_test_tap_at(view, point, __func__);
}

bool ek_test_double_tap(ek_view *view)
{
	struct eki_test_spot spot;

	if (!eki_test_aim(view, &spot, __func__))
		return false;
	hold_finger(spot, TAP_TIME);
	eki_test_wait(TAP_TIME);
	hold_finger(spot, TAP_TIME);
	return finish();
}

bool ek_test_long_press(ek_view *view, double seconds)
{
	struct eki_test_spot spot;

	if (!eki_test_require(seconds >= 0 && seconds < 1e9, "that is no time to hold", __func__) ||
	    !eki_test_aim(view, &spot, __func__))
		return false;
	hold_finger(spot, seconds);
	return finish();
}

bool ek_test_click(ek_view *view, ek_buttons button)
{
	const bool is_one = button && !(button & (button - 1)) && button <= EK_BUTTON_FORWARD;
	struct eki_test_spot spot;

	if (!eki_test_require(is_one, "it takes exactly one button", __func__) ||
	    !eki_test_aim(view, &spot, __func__))
		return false;
	point_at(spot);
	eki_test_send((ek_input){ .type = EK_INPUT_BUTTON_DOWN, .button = button });
	eki_test_wait(TAP_TIME);
	eki_test_send((ek_input){ .type = EK_INPUT_BUTTON_UP, .button = button });
	return finish();
}

static bool is_distance(ek_point distance, const char *call)
{
	return eki_test_require(eki_point_is_finite(distance),
				"the distance has a NaN or an infinity", call);
}

bool ek_test_scroll(ek_view *view, ek_point distance)
{
	struct eki_test_spot spot;

	if (!is_distance(distance, __func__) || !eki_test_aim(view, &spot, __func__))
		return false;
	point_at(spot);
	eki_test_send(
		(ek_input){ .type = EK_INPUT_SCROLL, .scroll = { EK_SCROLL_WHEEL, distance } });
	return finish();
}

bool ek_test_drag(ek_view *view, ek_point distance)
{
	struct eki_test_spot spot;

	if (!is_distance(distance, __func__) || !eki_test_aim(view, &spot, __func__))
		return false;
	touch(EK_INPUT_TOUCH_DOWN, FIRST_FINGER, spot);
	for (int step = 1; step <= STROKE_STEPS; step++) {
		eki_test_wait(EKI_TEST_FRAME);
		touch(EK_INPUT_TOUCH_MOTION, FIRST_FINGER,
		      moved(spot, distance, (double)step / STROKE_STEPS));
	}
	eki_test_wait(REST_TIME);
	touch(EK_INPUT_TOUCH_UP, FIRST_FINGER, spot);
	return finish();
}

static void touch_both(ek_input_type type, struct eki_test_spot middle, ek_point arm, double share)
{
	touch(type, FIRST_FINGER, moved(middle, arm, -share));
	touch(type, SECOND_FINGER, moved(middle, arm, share));
}

bool ek_test_pinch(ek_view *view, double scale)
{
	if (!eki_test_require(scale > 0 && isfinite(scale), "the scale is no positive number",
			      __func__) ||
	    !eki_test_prepare(view, __func__))
		return false;

	const ek_rect box = eki_test_box(view);
	const struct eki_test_spot middle = { view->window->id, ek_rect_center(box) };
	const double length = fmax(box.width, box.height) * PINCH_SPAN / 2 / fmax(scale, 1);
	const ek_point arm =
		box.width >= box.height ? (ek_point){ length, 0 } : (ek_point){ 0, length };

	ek_dispatch_begin();
	const bool reached = eki_test_reaches(view, moved(middle, arm, -1).point, __func__) &&
			     eki_test_reaches(view, moved(middle, arm, 1).point, __func__);
	ek_dispatch_end();
	if (!reached)
		return false;

	touch_both(EK_INPUT_TOUCH_DOWN, middle, arm, 1);
	for (int step = 1; step <= STROKE_STEPS; step++) {
		eki_test_wait(EKI_TEST_FRAME);
		touch_both(EK_INPUT_TOUCH_MOTION, middle, arm,
			   1 + (scale - 1) * step / STROKE_STEPS);
	}
	eki_test_wait(REST_TIME);
	touch_both(EK_INPUT_TOUCH_UP, middle, arm, scale);
	return finish();
}
