/* What a view hears of weston's touchscreen and pointer. The window floats at a place of weston's
 * choosing, so positions have to be the window's own. */
#include "expect.h"
#include "pad.h"

static struct process *start_pad(void)
{
	rig_start(RIG_DESKTOP);
	return rig_launch(PAD_PROGRAM, NULL);
}

static void fingers_keep_their_own_positions(void **state)
{
	struct process *pad = start_pad();
	rig_touch_down(3, (ek_point){ 10, 20 });
	rig_touch_down(7, (ek_point){ 200, 100.5 });
	rig_touch_move(3, (ek_point){ 30.25, 40 });
	rig_touch_up(7);
	rig_touch_up(3);
	expect_output(pad, "finger began 10 20\n"
			   "finger began 200 100.5\n"
			   "finger moved 30.25 40\n"
			   "finger ended 200 100.5\n"
			   "finger ended 30.25 40\n");
}

static void a_cancel_ends_every_finger(void **state)
{
	struct process *pad = start_pad();
	rig_touch_down(0, (ek_point){ 10, 20 });
	rig_touch_down(1, (ek_point){ 30, 40 });
	expect_output(pad, "finger began 10 20\nfinger began 30 40\n");
	rig_touch_cancel();
	expect_output(pad, "finger cancelled 10 20\nfinger cancelled 30 40\n");
	rig_tap((ek_point){ 50, 60 });
	expect_output(pad, "finger began 50 60\nfinger ended 50 60\n");
}

static void a_drag_goes_on_outside_the_window(void **state)
{
	struct process *pad = start_pad();
	rig_touch_down(0, (ek_point){ 10, 20 });
	rig_touch_move(0, (ek_point){ -50, 20 });
	rig_touch_up(0);
	expect_output(pad, "finger began 10 20\nfinger moved -50 20\nfinger ended -50 20\n");
}

static void a_mouse_makes_touches_only_while_a_button_is_down(void **state)
{
	struct process *pad = start_pad();
	rig_point((ek_point){ 10, 20 });
	expect_output(pad, "");
	rig_button_down(BTN_LEFT);
	rig_point((ek_point){ 30, 40 });
	rig_button_up(BTN_LEFT);
	rig_point((ek_point){ 50, 60 });
	expect_output(pad, "primary began 10 20\nprimary moved 30 40\nprimary ended 30 40\n");
	rig_button_down(BTN_RIGHT);
	rig_button_up(BTN_RIGHT);
	expect_output(pad, "other began 50 60\nother ended 50 60\n");
}

static void a_wheel_scrolls_by_whole_steps(void **state)
{
	struct process *pad = start_pad();
	rig_point((ek_point){ 10, 20 });
	rig_wheel(WL_POINTER_AXIS_VERTICAL_SCROLL, 2);
	expect_output(pad, "wheel began 0 96\nwheel ended 0 0\n");
	rig_wheel(WL_POINTER_AXIS_HORIZONTAL_SCROLL, -1);
	expect_output(pad, "wheel began -48 0\nwheel ended 0 0\n");
}

static void a_touchpad_scrolls_by_pixels_until_the_fingers_lift(void **state)
{
	struct process *pad = start_pad();
	rig_point((ek_point){ 10, 20 });
	rig_touchpad_scroll(WL_POINTER_AXIS_VERTICAL_SCROLL, 7.5);
	rig_touchpad_scroll(WL_POINTER_AXIS_VERTICAL_SCROLL, 3);
	rig_touchpad_scroll(WL_POINTER_AXIS_VERTICAL_SCROLL, 0);
	expect_output(pad, "touchpad began 0 7.5\ntouchpad moved 0 3\ntouchpad ended 0 0\n");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(fingers_keep_their_own_positions),
		weston_test(a_cancel_ends_every_finger),
		weston_test(a_drag_goes_on_outside_the_window),
		weston_test(a_mouse_makes_touches_only_while_a_button_is_down),
		weston_test(a_wheel_scrolls_by_whole_steps),
		weston_test(a_touchpad_scrolls_by_pixels_until_the_fingers_lift),
	};
	return run_weston_tests(tests, argc, argv);
}
