/* What an app costs its compositor and its battery: only damage is sent, and idle is idle. */
#include <glib.h>

#include "expect.h"

static const ek_rect whole = { 0, 0, RIG_KIOSK_WIDTH, RIG_KIOSK_HEIGHT };
static const ek_rect field = { 20, 60, 600, 36 }, button = { 20, 120, 160, 44 };

static struct process *start_scene(const char *name)
{
	rig_start(RIG_KIOSK);
	struct process *scene = rig_launch("tests/bench/scenes", name);
	forget_damage();
	return scene;
}

/* That nothing happens can only be watched for. The watch outlasts a caret's blink, the pause
 * between taps and a key's repeat delay. */
static unsigned long count_wake_ups(struct process *program)
{
	unsigned long before = process_switches(program);
	g_usleep(1500 * G_TIME_SPAN_MILLISECOND);
	return process_switches(program) - before;
}

static void a_press_damages_only_the_button(void **state)
{
	start_scene("form");
	rig_touch_down(0, ek_rect_center(button));
	expect_damage_within(button);
	assert_int_equal(rig_status().damage.frames, 1);
}

static void a_key_damages_only_the_field(void **state)
{
	start_scene("form");
	rig_type("a");
	expect_damage_within(field);
	assert_int_equal(rig_status().damage.frames, 1);
}

static void a_press_damages_one_button_in_ten_thousand(void **state)
{
	const ek_rect cell = { 37 * 8, 61 * 6, 8, 6 };
	start_scene("grid");
	rig_touch_down(0, ek_rect_center(cell));
	expect_damage_within(cell);
	expect_pixel(ek_rect_center(cell), EK_COLOR_CONTROL_PRESSED);
	expect_pixel((ek_point){ cell.x + 12, cell.y + 3 }, EK_COLOR_CONTROL);
}

static void input_that_changes_nothing_draws_nothing(void **state)
{
	start_scene("form");
	rig_tap((ek_point){ 500, 400 });
	rig_point((ek_point){ 500, 400 });
	rig_keys(KEY_LEFTSHIFT);
	assert_int_equal(rig_status().damage.frames, 0);
}

static void partial_frames_leave_nothing_behind(void **state)
{
	start_scene("form");
	uint32_t untouched = look_of(whole);
	for (int round = 0; round < 3; round++) {
		rig_touch_down(0, ek_rect_center(button));
		rig_type("gW");
		rig_touch_cancel();
		expect_new_look(whole, untouched);
		rig_type("\b\b");
		expect_look(whole, untouched);
	}
}

static void an_idle_app_never_wakes(void **state)
{
	struct process *form = start_scene("form");
	rig_type("a");
	rig_tap(ek_rect_center(button));
	rig_click(ek_rect_center(button));
	expect_output(form, "submit a\nsubmit a\n");
	assert_int_equal(count_wake_ups(form), 0);
}

static void a_blinking_caret_wakes_the_app_and_damages_little(void **state)
{
	const ek_rect chain_field = { 56, 168, 312, 44 };
	rig_start(RIG_KIOSK);
	struct process *chain = rig_launch("demos/chain", NULL);
	rig_tap(ek_rect_center(chain_field));
	forget_damage();
	assert_int_not_equal(count_wake_ups(chain), 0);
	expect_damage_within(chain_field);
	assert_in_range(rig_status().damage.pixels, 1, 8 * 44);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_press_damages_only_the_button),
		weston_test(a_key_damages_only_the_field),
		weston_test(a_press_damages_one_button_in_ten_thousand),
		weston_test(input_that_changes_nothing_draws_nothing),
		weston_test(partial_frames_leave_nothing_behind),
		weston_test(an_idle_app_never_wakes),
		weston_test(a_blinking_caret_wakes_the_app_and_damages_little),
	};
	return run_weston_tests(tests, argc, argv);
}
