#include "script.h"

static void start_inside(int seat_version)
{
	start(seat_version, SEAT_POINTER, RECORD_TOUCHES);
	pointer_enter(seat, window.surface, 10, 20);
}

static void enter_is_a_position_update(void **state)
{
	start_inside(8);
	pointer_frame(seat);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("primary began 10,20");
}

static void hover_lasts_from_enter_to_leave(void **state)
{
	start(8, SEAT_POINTER, RECORD_ALL);
	pointer_enter(seat, window.surface, 10, 20);
	pointer_frame(seat);
	expect("hover began 10,20");
	pointer_motion(seat, 30.5, 40);
	pointer_frame(seat);
	expect("hover moved 30.5,40");
	pointer_leave(seat, window.surface);
	pointer_frame(seat);
	expect("hover ended 30.5,40");
}

static void leave_with_a_button_held_cancels(void **state)
{
	start_inside(8);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	pointer_leave(seat, window.surface);
	pointer_frame(seat);
	expect("primary began 10,20", "primary cancelled 10,20");

	pointer_enter(seat, window.surface, 10, 20);
	pointer_release(seat, BTN_LEFT);
	pointer_frame(seat);
	expect_nothing();
}

static void stray_release_is_ignored(void **state)
{
	start_inside(8);
	pointer_release(seat, BTN_LEFT);
	pointer_frame(seat);
	expect_nothing();
}

static void release_leave_and_enter_of_one_frame_keep_their_own_focus(void **state)
{
	start_inside(8);
	struct window other = open_window("other");
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("primary began 10,20");

	pointer_release(seat, BTN_LEFT);
	pointer_leave(seat, window.surface);
	pointer_enter(seat, other.surface, 30, 40);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("primary ended 10,20", "other: primary began 30,40");
}

static void enter_without_a_leave_cancels(void **state)
{
	start_inside(8);
	struct window other = open_window("other");
	pointer_press(seat, BTN_LEFT);
	pointer_enter(seat, other.surface, 30, 40);
	pointer_frame(seat);
	expect("primary began 10,20", "primary cancelled 10,20");
}

static void below_version_5_nothing_waits_for_a_frame(void **state)
{
	start_inside(4);
	pointer_press(seat, BTN_LEFT);
	expect("primary began 10,20");
	pointer_motion(seat, 30, 40);
	expect("primary moved 30,40");
	pointer_release(seat, BTN_LEFT);
	expect("primary ended 30,40");
}

static void buttons_have_names_and_unknown_ones_are_ignored(void **state)
{
	static const struct {
		uint32_t code;
		const char *name;
	} buttons[] = {
		{ BTN_RIGHT, "secondary" }, { BTN_MIDDLE, "middle" }, { BTN_SIDE, "back" },
		{ BTN_BACK, "back" },	    { BTN_EXTRA, "forward" }, { BTN_FORWARD, "forward" },
	};

	start_inside(8);
	for (size_t i = 0; i < G_N_ELEMENTS(buttons); i++) {
		pointer_press(seat, buttons[i].code);
		pointer_release(seat, buttons[i].code);
		pointer_frame(seat);
		expect(format_line("%s began 10,20", buttons[i].name),
		       format_line("%s ended 10,20", buttons[i].name));
	}
	pointer_press(seat, BTN_TASK);
	pointer_frame(seat);
	expect_nothing();
}

static void pointer_on_a_null_surface_reaches_nobody(void **state)
{
	start(8, SEAT_POINTER, RECORD_ALL);
	struct window doomed = open_window("doomed");
	pointer_enter(seat, doomed.surface, 10, 20);
	ek_destroy(doomed.handle);
	pointer_motion(seat, 30, 40);
	pointer_press(seat, BTN_LEFT);
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(seat);
	pointer_leave(seat, doomed.surface);
	expect_nothing();
	expect_no_requests("wl_pointer");
}

static void note_click(ek_control *button, void *data)
{
	journal_add("click");
}

static void leave_with_a_button_held_makes_no_click(void **state)
{
	start_inside(8);
	ek_button *button = ek_button_create(window.view, "");
	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, note_click, NULL);
	pointer_press(seat, BTN_LEFT);
	pointer_leave(seat, window.surface);
	pointer_enter(seat, window.surface, 10, 20);
	pointer_release(seat, BTN_LEFT);
	expect_nothing();
	pointer_press(seat, BTN_LEFT);
	pointer_release(seat, BTN_LEFT);
	expect("click");
}

static void pointer_on_a_surface_that_is_no_window_reaches_nobody(void **state)
{
	start(8, SEAT_POINTER, RECORD_ALL);
	pointer_enter(seat, window.surface, 10, 20);
	expect("hover began 10,20");
	pointer_enter(seat, seat->cursor, 1, 1);
	pointer_press(seat, BTN_LEFT);
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(seat);
	expect("hover ended 10,20");

	pointer_enter(seat, window.surface, 30, 40);
	pointer_frame(seat);
	expect("hover began 30,40");
}

static void wheel_and_button_work_after_a_refused_move_with_no_motion(void **state)
{
	start_inside(8);
	journal.recording |= RECORD_SCROLL;
	for (int i = 0; i < 2; i++) {
		pointer_press(seat, BTN_LEFT);
		expect("primary began 10,20");
		ek_window_begin_move(window.handle);
		pointer_release(seat, BTN_LEFT);
		expect("primary cancelled 10,20");
	}
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(seat);
	expect("wheel 0,10");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(enter_is_a_position_update),
		SCRIPT(hover_lasts_from_enter_to_leave),
		SCRIPT(leave_with_a_button_held_cancels),
		SCRIPT(stray_release_is_ignored),
		SCRIPT(release_leave_and_enter_of_one_frame_keep_their_own_focus),
		SCRIPT(enter_without_a_leave_cancels),
		SCRIPT(below_version_5_nothing_waits_for_a_frame),
		SCRIPT(buttons_have_names_and_unknown_ones_are_ignored),
		SCRIPT(pointer_on_a_null_surface_reaches_nobody),
		SCRIPT(leave_with_a_button_held_makes_no_click),
		SCRIPT(pointer_on_a_surface_that_is_no_window_reaches_nobody),
		SCRIPT(wheel_and_button_work_after_a_refused_move_with_no_motion),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
