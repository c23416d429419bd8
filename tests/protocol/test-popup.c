#include "compositor/popup.h"
#include "script.h"

#include <unistd.h>

static void start_with_popups(void)
{
	start(8, SEAT_ALL, 0);
	popups_start();
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	key_tap(seat, KEY_F1);
	forget();
}

static ek_popup *open_with(ek_popup_options options)
{
	options.size = sizeof(options);
	ek_popup *popup = ek_popup_create(&options);
	ek_window_set_size(popup, 60, 40);
	return popup;
}

static ek_popup *open_on(ek_view *anchor)
{
	return open_with((ek_popup_options){ .anchor = anchor, .rect = { 10, 10, 5, 5 } });
}

/* All in one turn, so each has to wait until its parent is mapped. */
static ek_popup *open_three(void)
{
	ek_popup *first = open_on(window.view);
	open_on(ek_window_content(open_on(ek_window_content(first))));
	settle();
	assert_int_equal(popup_at(2)->surface->frames, 1);
	assert_ptr_equal(popup_at(2)->grab, seat);
	return first;
}

static void expect_popups(int count)
{
	expect_nothing();
	assert_int_equal(server_count(&xdg_popup_interface), count);
}

static void expect_grab_with(uint32_t serial)
{
	settle();
	ek_popup *popup = open_on(window.view);
	expect_requests("xdg_popup.grab", format_line("xdg_popup.grab wl_seat %u", serial));
	ek_destroy(popup);
}

static void grab_has_the_serial_of_the_press_and_not_of_the_release(void **state)
{
	start_with_popups();
	touch_down(seat, window.surface, 0, 5, 5);
	uint32_t serial = server_last_serial();
	touch_up(seat, 0);
	expect_grab_with(serial);

	pointer_enter(seat, window.surface, 5, 5);
	pointer_press(seat, BTN_LEFT);
	serial = server_last_serial();
	pointer_release(seat, BTN_LEFT);
	pointer_frame(seat);
	expect_grab_with(serial);

	key_down(seat, KEY_F1);
	serial = server_last_serial();
	key_up(seat, KEY_F1);
	expect_grab_with(serial);
}

static void nested_popup_grabs_the_seat_of_its_parent(void **state)
{
	start_with_popups();
	struct seat *other = seat_add(8, SEAT_TOUCH);
	ek_popup *first = open_on(window.view);
	settle();
	touch_down(other, popup_at(0)->surface, 0, 5, 5);
	touch_up(other, 0);
	settle();
	open_on(ek_window_content(first));
	expect_popups(2);
	assert_ptr_equal(popup_at(1)->grab, seat);
}

static void popups_show_with_no_seat_to_grab(void **state)
{
	start_with_popups();
	seat_remove(seat);
	settle();
	open_on(ek_window_content(open_on(window.view)));
	expect_popups(2);
	expect_no_requests("xdg_popup.grab");
}

static void passive_popup_takes_no_input(void **state)
{
	start_with_popups();
	open_with((ek_popup_options){ .anchor = window.view, .passive = true });
	expect_requests("xdg_popup.grab|wl_region.add|wl_surface.set_input",
			"wl_surface.set_input_region wl_region",
			"wl_region.add 0 8 60 24" /* what is opaque, between the corners */);
}

static void popups_go_from_the_top_when_the_first_is_destroyed(void **state)
{
	start_with_popups();
	ek_destroy(open_three());
	expect_popups(0);
}

static void popups_go_from_the_top_when_the_first_is_hidden(void **state)
{
	start_with_popups();
	ek_view_set_hidden(open_three(), true);
	expect_popups(0);
}

static void popups_go_from_the_top_when_the_first_is_dismissed(void **state)
{
	start_with_popups();
	open_three();
	popup_dismiss(popup_at(0));
	expect_popups(0);
}

static void popups_go_before_a_destroyed_window(void **state)
{
	start_with_popups();
	open_three();
	ek_destroy(window.handle);
	expect_popups(0);
}

static void popups_go_before_a_hidden_window(void **state)
{
	start_with_popups();
	open_three();
	ek_view_set_hidden(window.handle, true);
	expect_popups(0);
}

static void popups_go_from_the_top_with_the_app(void **state)
{
	start_with_popups();
	open_three();
	/* A server drops what it has not read from a client that has hung up. */
	int socket = dup(server.client_fd);
	ek_destroy(ek_app_current());
	expect_popups(0);
	assert_true(popup_at(0)->gone);
	close(socket);
}

static void new_popup_grabs_only_after_the_others_have_gone(void **state)
{
	start_with_popups();
	open_three();
	open_on(window.view);
	expect_popups(1);
	assert_ptr_equal(popup_at(3)->grab, seat);
}

static void anchor_rectangle_is_inside_the_parent_and_not_empty(void **state)
{
	static const struct {
		ek_rect rect;
		const char *sent;
	} cases[] = {
		{ { 20, 30, 0, 0 }, "20 30 1 1" },
		{ { -50, -50, 10, 10 }, "0 0 1 1" },
		{ { 500, 500, 10, 10 }, "199 99 1 1" },
		{ { -1e12, 90, 2e12, 50 }, "0 90 200 10" },
	};
	start_with_popups();
	for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
		open_with((ek_popup_options){ .anchor = window.view, .rect = cases[i].rect });
		expect_requests("xdg_positioner.set_anchor_rect",
				format_line("xdg_positioner.set_anchor_rect %s", cases[i].sent));
	}
}

static void submenu_opens_beside_its_anchor_and_grows_down(void **state)
{
	start_with_popups();
	open_with((ek_popup_options){
		.anchor = window.view, .edge = EK_EDGE_RIGHT, .align = EK_ALIGN_START });
	expect_requests(
		"xdg_positioner.set_(size|anchor |gravity)", "xdg_positioner.set_size 60 40",
		format_line("xdg_positioner.set_anchor %d", XDG_POSITIONER_ANCHOR_TOP_RIGHT),
		format_line("xdg_positioner.set_gravity %d", XDG_POSITIONER_GRAVITY_BOTTOM_RIGHT));
}

static void popup_done_can_come_before_any_configure(void **state)
{
	start_with_popups();
	popups.refuses_grabs = true;
	open_on(ek_window_content(open_on(window.view)));
	expect_popups(0);
	assert_int_equal(popup_at(0)->surface->frames, 0);

	journal.recording = RECORD_TEXT;
	key_tap(seat, KEY_A);
	expect("text a");
}

static void refused_grab_is_tried_once_more_with_a_newer_serial(void **state)
{
	start_with_popups();
	key_down(seat, KEY_F1);
	uint32_t press = server_last_serial();
	key_up(seat, KEY_F1);
	uint32_t release = server_last_serial();
	forget();
	popups.refuses_grabs = true;
	open_on(window.view);
	expect_requests("xdg_popup.grab", format_line("xdg_popup.grab wl_seat %u", press),
			format_line("xdg_popup.grab wl_seat %u", release));
	expect_popups(0);
}

/* weston 14 sends one when it takes the keyboard back from an earlier popup. */
static void refused_grab_is_not_tried_with_the_serial_of_an_enter(void **state)
{
	start_with_popups();
	key_down(seat, KEY_F1);
	uint32_t press = server_last_serial();
	key_up(seat, KEY_F1);
	uint32_t release = server_last_serial();
	keyboard_leave(seat, window.surface);
	keyboard_enter(seat, window.surface, 0);
	forget();
	popups.refuses_grabs = true;
	open_on(window.view);
	expect_requests("xdg_popup.grab", format_line("xdg_popup.grab wl_seat %u", press),
			format_line("xdg_popup.grab wl_seat %u", release));
}

static void anchor_rectangle_is_inside_the_size_that_the_parent_has_committed(void **state)
{
	start_with_popups();
	shell.withholds_frames = true;
	ek_view_set_background(window.view, EK_RGB(0xff0000));
	settle();
	ek_window_set_size(window.handle, 400, 300);
	open_with((ek_popup_options){ .anchor = window.view, .rect = { 190, 250, 50, 10 } });
	expect_requests("xdg_positioner.set_anchor_rect",
			"xdg_positioner.set_anchor_rect 190 99 10 1");
}

static void popup_that_is_shown_again_closes_one_that_opened_meanwhile(void **state)
{
	start_with_popups();
	ek_popup *first = open_on(window.view);
	settle();
	ek_view_set_hidden(first, true);
	settle();
	open_on(window.view);
	expect_popups(1);
	ek_view_set_hidden(first, false);
	expect_popups(1);
	assert_true(popup_at(1)->gone);
	assert_ptr_equal(popup_at(2)->grab, seat);
}

static void hidden_popup_gives_up_its_grab_before_an_older_one_takes_it(void **state)
{
	start_with_popups();
	ek_popup *first = open_on(window.view);
	ek_view_set_hidden(first, true);
	ek_popup *second = open_on(window.view);
	expect_popups(1);
	ek_view_set_hidden(second, true);
	ek_view_set_hidden(first, false);
	expect_popups(1);
	ek_view_set_hidden(first, true);
	ek_view_set_hidden(second, false);
	expect_popups(1);
}

struct stubborn {
	int unused;
};
EK_DECLARE_CLASS(stubborn);

static bool refuse_to_close(ek_window *self)
{
	journal_add("asked to close");
	return false;
}

EK_DEFINE_CLASS(stubborn, ek_popup, EK_OVERRIDE(window, .should_close = refuse_to_close));

static void dismissed_popup_that_refuses_to_close_shows_again_with_no_grab(void **state)
{
	start_with_popups();
	open_with((ek_popup_options){ .cls = stubborn_class(), .anchor = window.view });
	settle();
	popup_dismiss(popup_at(0));
	expect("asked to close");
	expect_popups(1);
	assert_true(popup_at(0)->gone);
	assert_int_equal(popup_at(1)->surface->frames, 1);
	assert_null(popup_at(1)->grab);
}

static void popup_that_can_neither_show_nor_close_stops_trying(void **state)
{
	start_with_popups();
	popups.refuses_all = true;
	open_with((ek_popup_options){ .cls = stubborn_class(), .anchor = window.view });
	expect("asked to close", "asked to close");
	assert_null(popup_at(popups.all->len - 1)->grab);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(grab_has_the_serial_of_the_press_and_not_of_the_release),
		SCRIPT(nested_popup_grabs_the_seat_of_its_parent),
		SCRIPT(popups_show_with_no_seat_to_grab),
		SCRIPT(passive_popup_takes_no_input),
		SCRIPT(popups_go_from_the_top_when_the_first_is_destroyed),
		SCRIPT(popups_go_from_the_top_when_the_first_is_hidden),
		SCRIPT(popups_go_from_the_top_when_the_first_is_dismissed),
		SCRIPT(popups_go_before_a_destroyed_window),
		SCRIPT(popups_go_before_a_hidden_window),
		SCRIPT(popups_go_from_the_top_with_the_app),
		SCRIPT(new_popup_grabs_only_after_the_others_have_gone),
		SCRIPT(anchor_rectangle_is_inside_the_parent_and_not_empty),
		SCRIPT(submenu_opens_beside_its_anchor_and_grows_down),
		SCRIPT(popup_done_can_come_before_any_configure),
		SCRIPT(refused_grab_is_tried_once_more_with_a_newer_serial),
		SCRIPT(refused_grab_is_not_tried_with_the_serial_of_an_enter),
		SCRIPT(anchor_rectangle_is_inside_the_size_that_the_parent_has_committed),
		SCRIPT(popup_that_is_shown_again_closes_one_that_opened_meanwhile),
		SCRIPT(hidden_popup_gives_up_its_grab_before_an_older_one_takes_it),
		SCRIPT(dismissed_popup_that_refuses_to_close_shows_again_with_no_grab),
		SCRIPT(popup_that_can_neither_show_nor_close_stops_trying),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
