/* Stock widgets at work: the form scene and the hello demo. */
#include "expect.h"

static const ek_rect field = { 20, 60, 600, 36 };
static const ek_point on_button = { 30, 142 }, far_from_button = { 500, 400 };

static struct process *start_form(void)
{
	rig_start(RIG_KIOSK);
	return rig_launch("tests/bench/scenes", "form");
}

static void return_submits_what_was_typed_and_keeps_it(void **state)
{
	struct process *form = start_form();
	rig_type("Ada L.");
	expect_output(form, "");
	rig_type("\n");
	expect_output(form, "submit Ada L.\n");
	rig_type("!\n");
	expect_output(form, "submit Ada L.!\n");
}

static void backspace_takes_letters_off_the_text_and_the_screen(void **state)
{
	struct process *form = start_form();
	uint32_t empty = look_of(field);
	rig_type("ab");
	expect_new_look(field, empty);
	uint32_t two_letters = look_of(field);

	rig_type("c\b\n");
	expect_output(form, "submit ab\n");
	expect_look(field, two_letters);

	rig_type("\b\b\b\n");
	expect_output(form, "submit \n");
	expect_look(field, empty);
}

static void a_shortcut_types_nothing(void **state)
{
	struct process *form = start_form();
	rig_keys(KEY_LEFTCTRL, KEY_J);
	rig_type("k\n");
	expect_output(form, "submit k\n");
}

static void a_new_layout_brings_its_letters_and_dead_keys(void **state)
{
	struct process *form = start_form();
	rig_keys(KEY_Y);
	rig_set_layout("de");
	rig_keys(KEY_Y);
	rig_keys(KEY_SEMICOLON);
	rig_keys(KEY_EQUAL);
	rig_keys(KEY_E);
	rig_keys(KEY_RIGHTALT, KEY_Q);
	rig_keys(KEY_ENTER);
	expect_output(form, "submit yzöé@\n");
}

static void a_held_key_repeats(void **state)
{
	struct process *form = start_form();
	rig_type("abc");
	rig_key_down(KEY_BACKSPACE);
	const ek_rect past_the_caret = { 38, 66, 200, 24 };
	WAIT_UNTIL(ink_width(past_the_caret, EK_COLOR_SURFACE) == 0, "the text stays");
	rig_key_up(KEY_BACKSPACE);
	rig_type("d\n");
	expect_output(form, "submit d\n");
}

static void the_button_looks_pressed_until_the_finger_lifts(void **state)
{
	struct process *form = start_form();
	rig_type("x");
	expect_pixel(on_button, EK_COLOR_CONTROL);
	rig_touch_down(0, on_button);
	expect_pixel(on_button, EK_COLOR_CONTROL_PRESSED);
	expect_output(form, "");
	rig_touch_up(0);
	expect_pixel(on_button, EK_COLOR_CONTROL);
	expect_output(form, "submit x\n");
}

static void the_button_follows_the_mouse(void **state)
{
	struct process *form = start_form();
	const ek_point under_cursor = { 170, 142 };
	rig_point(under_cursor);
	expect_pixel(on_button, EK_COLOR_CONTROL_HOVER);
	rig_button_down(BTN_LEFT);
	expect_pixel(on_button, EK_COLOR_CONTROL_PRESSED);
	rig_button_up(BTN_LEFT);
	expect_output(form, "submit \n");
	rig_point(far_from_button);
	expect_pixel(on_button, EK_COLOR_CONTROL);
}

static void a_finger_that_slides_off_the_button_submits_nothing(void **state)
{
	struct process *form = start_form();
	rig_touch_down(0, on_button);
	expect_pixel(on_button, EK_COLOR_CONTROL_PRESSED);
	rig_touch_move(0, far_from_button);
	expect_pixel(on_button, EK_COLOR_CONTROL);
	rig_touch_up(0);
	expect_output(form, "");
}

static void a_cancelled_touch_submits_nothing(void **state)
{
	struct process *form = start_form();
	rig_touch_down(0, on_button);
	expect_pixel(on_button, EK_COLOR_CONTROL_PRESSED);
	rig_touch_cancel();
	expect_pixel(on_button, EK_COLOR_CONTROL);
	expect_output(form, "");
}

static void hello_greets_when_its_button_is_tapped(void **state)
{
	const ek_rect label = { 16, 16, 288, 16 };
	const ek_point on_greet = { 40, 64 };
	rig_start(RIG_KIOSK);
	rig_launch("demos/hello", NULL);
	expect_pixel(on_greet, EK_COLOR_CONTROL);
	int invitation = ink_width(label, EK_COLOR_WINDOW);

	rig_tap(on_greet);
	assert_in_range(ink_width(label, EK_COLOR_WINDOW), invitation / 4, invitation / 2);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(return_submits_what_was_typed_and_keeps_it),
		weston_test(backspace_takes_letters_off_the_text_and_the_screen),
		weston_test(a_shortcut_types_nothing),
		weston_test(a_new_layout_brings_its_letters_and_dead_keys),
		weston_test(a_held_key_repeats),
		weston_test(the_button_looks_pressed_until_the_finger_lifts),
		weston_test(the_button_follows_the_mouse),
		weston_test(a_finger_that_slides_off_the_button_submits_nothing),
		weston_test(a_cancelled_touch_submits_nothing),
		weston_test(hello_greets_when_its_button_is_tapped),
	};
	return run_weston_tests(tests, argc, argv);
}
