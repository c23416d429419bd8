/* The gestures demo: the line that each gesture prints, and where it leaves the card. */
#include "expect.h"

static const ek_point middle = { 400, 300 };
/* On the card at home: a corner of its picture, and a bare spot below that. */
static const ek_point on_picture = { 276, 176 }, on_margin = { 520, 420 };
static const ek_rect around_margin = { 500, 400, 30, 30 };

static struct process *start_demo(void)
{
	rig_start(RIG_KIOSK);
	return rig_launch("demos/gestures", NULL);
}

static void expect_picture_at(double dx, double dy)
{
	expect_pixel((ek_point){ 268 + dx, 200 + dy }, EK_COLOR_ACCENT);
	expect_pixel((ek_point){ 267 + dx, 200 + dy }, EK_COLOR_SURFACE);
	expect_pixel((ek_point){ 300 + dx, 168 + dy }, EK_COLOR_ACCENT);
	expect_pixel((ek_point){ 300 + dx, 167 + dy }, EK_COLOR_SURFACE);
}

static void a_tap_and_a_click_print_tap(void **state)
{
	struct process *demo = start_demo();

	expect_picture_at(0, 0);
	rig_tap(middle);
	expect_output(demo, "tap\n");
	rig_click(middle);
	expect_output(demo, "tap\n");
}

static void a_double_tap_prints_no_tap(void **state)
{
	struct process *demo = start_demo();

	rig_taps(middle, 2);
	expect_output(demo, "double-tap\n");
	rig_tap(on_margin);
	expect_output(demo, "tap\n");
}

static void a_long_press_prints_when_it_ends(void **state)
{
	struct process *demo = start_demo();
	const uint32_t plain = look_of(around_margin);

	rig_touch_down(0, middle);
	expect_new_look(around_margin, plain);
	expect_output(demo, "");
	rig_touch_up(0);
	expect_output(demo, "long-press\n");
	expect_look(around_margin, plain);
}

static void each_drag_prints_its_own_distance(void **state)
{
	struct process *demo = start_demo();

	rig_drag(1, &middle, &(ek_point){ 500, 260 });
	expect_output(demo, "pan 100 -40\n");
	expect_picture_at(100, -40);

	/* With no settling, which on a slow machine would make a long press. */
	const struct compat_box window = rig_status().window;
	rig_point(middle);
	rig_command(&(struct command){ COMMAND_BUTTON, BTN_LEFT, .pressed = true });
	rig_command(&(struct command){ COMMAND_POINTER_MOTION, .x = window.x + 370,
				       .y = window.y + 355 });
	rig_button_up(BTN_LEFT);
	expect_output(demo, "pan -30 55\n");
	expect_picture_at(70, 15);
}

static void a_symmetric_pinch_prints_only_its_scale(void **state)
{
	struct process *demo = start_demo();
	const ek_point near[] = { { 350, 300 }, { 450, 300 } };
	const ek_point far[] = { { 325, 300 }, { 475, 300 } };

	rig_drag(2, near, far);
	expect_output(demo, "pinch 1.50\n");
	expect_pixel((ek_point){ 210, 130 }, EK_COLOR_ACCENT);
	rig_drag(2, far, near);
	expect_output(demo, "pinch 0.67\n");
	expect_pixel((ek_point){ 210, 130 }, EK_COLOR_WINDOW);

	rig_drag(1, &middle, &(ek_point){ 420, 300 });
	expect_output(demo, "pan 20 0\n");
}

static void fingers_that_take_turns_still_print_only_the_pinch(void **state)
{
	struct process *demo = start_demo();

	rig_touch_down_all(2, (const ek_point[]){ { 350, 300 }, { 450, 300 } });
	rig_touch_move(0, (ek_point){ 300, 300 });
	rig_touch_move(1, (ek_point){ 500, 300 });
	rig_touch_up(0);
	rig_touch_up(1);
	expect_output(demo, "pinch 2.00\n");
}

static void a_clockwise_turn_prints_only_positive_degrees(void **state)
{
	struct process *demo = start_demo();
	const ek_point level[] = { { 320, 300 }, { 480, 300 } };
	const ek_point upright[] = { { 400, 220 }, { 400, 380 } };

	rig_drag(2, level, upright);
	expect_output(demo, "rotate 90\n");
	expect_pixel((ek_point){ 280, 420 }, EK_COLOR_SURFACE);
	expect_pixel(on_margin, EK_COLOR_ACCENT);
	rig_drag(2, upright, level);
	expect_output(demo, "rotate -90\n");
	expect_pixel(on_picture, EK_COLOR_ACCENT);
}

static void a_circle_beside_the_card_brings_it_home_and_a_line_does_not(void **state)
{
	static const ek_point ring[] = { { 180, 300 }, { 162, 342 }, { 120, 360 }, { 78, 342 },
					 { 60, 300 },  { 78, 258 },  { 120, 240 }, { 162, 258 } };
	struct process *demo = start_demo();

	rig_drag(1, &middle, &(ek_point){ 550, 300 });
	rig_drag(1, &ring[0], &ring[4]);
	expect_output(demo, "pan 150 0\n");
	expect_picture_at(150, 0);

	rig_touch_down(0, ring[0]);
	for (int i = 1; i <= 8; i++)
		rig_touch_move(0, ring[i % 8]);
	expect_pixel(ring[2], EK_COLOR_ACCENT);
	rig_touch_up(0);
	expect_output(demo, "circle\n");
	expect_pixel(ring[2], EK_COLOR_WINDOW);
	expect_picture_at(0, 0);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_tap_and_a_click_print_tap),
		weston_test(a_double_tap_prints_no_tap),
		weston_test(a_long_press_prints_when_it_ends),
		weston_test(each_drag_prints_its_own_distance),
		weston_test(a_symmetric_pinch_prints_only_its_scale),
		weston_test(fingers_that_take_turns_still_print_only_the_pinch),
		weston_test(a_clockwise_turn_prints_only_positive_degrees),
		weston_test(a_circle_beside_the_card_brings_it_home_and_a_line_does_not),
	};
	return run_weston_tests(tests, argc, argv);
}
