#include "script.h"

#include "xdg-activation-v1-server.h"
#include "xdg-decoration-unstable-v1-server.h"

enum {
	CLIENT_SIDE = ZXDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE,
	SERVER_SIDE = ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE,
};

static void open_app(void)
{
	connect_app();
	window = open_window(NULL);
}

static void send_mode(uint32_t mode)
{
	zxdg_toplevel_decoration_v1_send_configure(
		server_get(&zxdg_toplevel_decoration_v1_interface, NULL), mode);
}

static void expect_own_frame(bool framed)
{
	expect_nothing();
	assert_int_equal(window.surface->height > WINDOW_HEIGHT, framed);
	assert_int_equal((int)ek_view_bounds(window.view).width, WINDOW_WIDTH);
	assert_int_equal((int)ek_view_bounds(window.view).height, WINDOW_HEIGHT);
}

static void server_side_frame_is_asked_for_before_the_first_commit(void **state)
{
	start_compositor();
	open_app();
	expect_requests("zxdg_|wl_surface.commit",
			"zxdg_decoration_manager_v1.get_toplevel_decoration xdg_toplevel",
			"zxdg_toplevel_decoration_v1.set_mode 2", "wl_surface.commit",
			"wl_surface.commit");
	expect_own_frame(false);
}

static void refuse_to_decorate(const struct request *request)
{
	zxdg_toplevel_decoration_v1_send_configure(request->resource, CLIENT_SIDE);
}

static void frame_is_ours_if_the_compositor_says_client_side(void **state)
{
	start_compositor();
	server_hook("zxdg_toplevel_decoration_v1.set_mode", refuse_to_decorate);
	open_app();
	expect_own_frame(true);
	assert_int_equal(window.surface->frames, 1);
}

static void frame_is_ours_with_no_global_except_in_fullscreen(void **state)
{
	server_start();
	shell_start(wl_compositor_interface.version, "zxdg_decoration_manager_v1");
	open_app();
	expect_own_frame(true);
	surface_configure(window.surface, WINDOW_WIDTH, WINDOW_HEIGHT,
			  XDG_TOPLEVEL_STATE_FULLSCREEN);
	expect_own_frame(false);
	surface_configure(window.surface, 0, 0, 0);
	expect_own_frame(true);
}

static void later_mode_counts_from_the_surface_configure(void **state)
{
	start(8, 0, 0);
	send_mode(CLIENT_SIDE);
	expect_own_frame(false);
	surface_configure(window.surface, 0, 0, 0);
	expect_own_frame(true);
	surface_configure(window.surface, 0, 0, XDG_TOPLEVEL_STATE_ACTIVATED);
	expect_own_frame(true);
	send_mode(SERVER_SIDE);
	surface_configure(window.surface, 0, 0, 0);
	expect_own_frame(false);
}

static void unframed_window_asks_for_client_side_and_draws_none(void **state)
{
	start(8, 0, 0);
	ek_window_set_framed(window.handle, false);
	expect_requests("zxdg_", "zxdg_toplevel_decoration_v1.set_mode 1");
	surface_configure(window.surface, 0, 0, 0);
	expect_own_frame(false);
}

static void limits_are_committed_and_the_maximum_is_never_below_the_minimum(void **state)
{
	static const char pattern[] = "xdg_toplevel|wl_surface.commit";

	start(8, 0, 0);
	ek_window_set_min_size(window.handle, 100, 50);
	expect_requests(pattern, "xdg_toplevel.set_min_size 100 50", "wl_surface.commit");
	ek_window_set_max_size(window.handle, 0, 400);
	expect_requests(pattern, "xdg_toplevel.set_max_size 0 400", "wl_surface.commit");
	ek_window_set_min_size(window.handle, 100, 500);
	expect_requests(pattern, "xdg_toplevel.set_min_size 100 500",
			"xdg_toplevel.set_max_size 0 500", "wl_surface.commit");
}

static void limits_are_those_of_the_geometry_with_our_frame(void **state)
{
	start(8, 0, 0);
	ek_window_set_min_size(window.handle, WINDOW_WIDTH, WINDOW_HEIGHT);
	forget();
	send_mode(CLIENT_SIDE);
	surface_configure(window.surface, 0, 0, 0);

	g_auto(GStrv) geometry =
		g_strsplit(take_requests("xdg_surface.set_window_geometry"), " ", 4);
	assert_int_equal(g_strv_length(geometry), 4);
	expect_requests("xdg_toplevel", format_line("xdg_toplevel.set_min_size %s", geometry[3]));
}

static void parent_is_named_only_while_it_is_mapped(void **state)
{
	static const char pattern[] = "xdg_toplevel.set_parent";

	start(8, 0, 0);
	shell.withholds_configure = true;
	struct window parent = open_window("parent");
	ek_window_set_parent(window.handle, parent.handle);
	expect_no_requests(pattern);
	surface_configure(parent.surface, 0, 0, 0);
	expect_requests(pattern, "xdg_toplevel.set_parent xdg_toplevel");

	shell.withholds_configure = false;
	ek_view_set_hidden(parent.handle, true);
	expect_requests(pattern, "xdg_toplevel.set_parent null");
	ek_view_set_hidden(parent.handle, false);
	expect_requests(pattern, "xdg_toplevel.set_parent xdg_toplevel");
	ek_destroy(parent.handle);
	expect_requests(pattern, "xdg_toplevel.set_parent null");
}

static void states_are_asked_for(void **state)
{
	start(8, 0, 0);
	ek_window_set_maximized(window.handle, true);
	ek_window_set_maximized(window.handle, false);
	ek_window_set_fullscreen(window.handle, true);
	ek_window_set_fullscreen(window.handle, false);
	ek_window_minimize(window.handle);
	expect_requests("xdg_", "xdg_toplevel.set_maximized", "xdg_toplevel.unset_maximized",
			"xdg_toplevel.set_fullscreen null", "xdg_toplevel.unset_fullscreen",
			"xdg_toplevel.set_minimized");
}

/* Each returns the serial. */
static uint32_t put_finger_down(void)
{
	touch_down(seat, window.surface, 0, 10, 20);
	touch_frame(seat);
	expect("finger began 10,20");
	return server_last_serial();
}

static uint32_t press_button(uint32_t button)
{
	pointer_enter(seat, window.surface, 10, 20);
	pointer_press(seat, button);
	pointer_frame(seat);

	const uint32_t serial = server_last_serial();
	forget();
	return serial;
}

static void move_has_the_serial_of_the_down_and_cancels_the_finger(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	uint32_t serial = put_finger_down();
	ek_window_begin_move(window.handle);
	expect_requests("xdg_toplevel", format_line("xdg_toplevel.move wl_seat %u", serial));
	expect("finger cancelled 10,20");
	touch_up(seat, 0);
	expect_nothing();
	put_finger_down();
}

static void resize_has_the_serial_of_the_press_whose_release_may_never_come(void **state)
{
	start(8, SEAT_POINTER, RECORD_TOUCHES);
	uint32_t serial = press_button(BTN_LEFT);
	ek_window_begin_resize(window.handle, EK_EDGE_BOTTOM | EK_EDGE_LEFT);
	expect_requests("xdg_toplevel", format_line("xdg_toplevel.resize wl_seat %u %d", serial,
						    XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_LEFT));
	expect("primary cancelled 10,20");
	pointer_motion(seat, 30, 40);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("primary began 30,40");
}

static void menu_has_the_serial_of_the_press_and_cancels_it(void **state)
{
	start(8, SEAT_POINTER, RECORD_TOUCHES);
	uint32_t serial = press_button(BTN_RIGHT);
	ek_window_show_system_menu(window.handle, (ek_point){ 10, 20 });
	expect_requests("xdg_toplevel",
			format_line("xdg_toplevel.show_window_menu wl_seat %u 10 20", serial));
	expect("secondary cancelled 10,20");
}

static void move_with_no_input_or_after_the_seat_has_gone_asks_nothing(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	ek_window_begin_move(window.handle);
	put_finger_down();
	seat_remove(seat);
	expect("finger cancelled 10,20");
	ek_window_begin_move(window.handle);
	expect_no_requests("xdg_toplevel");
}

static void start_with_activation(void)
{
	journal.recording = 0;
	start_compositor();
	server_add_global(&xdg_activation_v1_interface, 1, NULL, NULL);
	seat = seat_add(8, SEAT_KEYBOARD);
	open_app();
}

static void launch_token_serves_once_and_is_not_inherited(void **state)
{
	g_setenv("XDG_ACTIVATION_TOKEN", "launch", true);
	start_with_activation();
	assert_null(g_getenv("XDG_ACTIVATION_TOKEN"));
	open_window("second");
	expect_requests("xdg_activation", "xdg_activation_v1.activate launch wl_surface");
}

static void empty_launch_token_is_none(void **state)
{
	g_setenv("XDG_ACTIVATION_TOKEN", "", true);
	start_with_activation();
	expect_no_requests("xdg_activation");
}

static void activation_trades_the_latest_serial_for_a_token(void **state)
{
	start_with_activation();
	struct window other = open_window("other");
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	key_tap(seat, KEY_A);
	uint32_t serial = server_last_serial();
	forget();

	ek_window_activate(other.handle);
	expect_requests("xdg_activation", "xdg_activation_v1.get_activation_token",
			format_line("xdg_activation_token_v1.set_serial %u wl_seat", serial),
			"xdg_activation_token_v1.set_surface wl_surface",
			"xdg_activation_token_v1.commit");
	xdg_activation_token_v1_send_done(server_get(&xdg_activation_token_v1_interface, NULL),
					  "t");
	expect_requests("xdg_activation", "xdg_activation_v1.activate t wl_surface",
			"xdg_activation_token_v1.destroy");
}

static void token_that_comes_for_a_closed_window_is_dropped(void **state)
{
	start_with_activation();
	ek_window_activate(window.handle);
	forget();
	xdg_activation_token_v1_send_done(server_get(&xdg_activation_token_v1_interface, NULL),
					  "t");
	ek_destroy(window.handle);
	expect_requests("xdg_activation", "xdg_activation_token_v1.destroy");
}

static void menu_position_is_in_the_surface_shadow_included(void **state)
{
	start(8, SEAT_POINTER, 0);
	send_mode(CLIENT_SIDE);
	surface_configure(window.surface, 0, 0, 0);
	settle();
	pointer_enter(seat, window.surface, 100, 100);
	pointer_press(seat, BTN_MIDDLE);
	pointer_frame(seat);
	uint32_t serial = server_last_serial();
	forget();
	ek_window_show_system_menu(window.handle, (ek_point){ 100, 100 });
	expect_requests("xdg_toplevel",
			format_line("xdg_toplevel.show_window_menu wl_seat %u 100 100", serial));
}

static void click_after_a_refused_move_needs_no_motion(void **state)
{
	start(8, SEAT_POINTER, RECORD_TOUCHES);
	press_button(BTN_LEFT);
	ek_window_begin_move(window.handle);
	expect("primary cancelled 10,20");
	pointer_release(seat, BTN_LEFT);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("primary began 10,20");
}

static void move_has_the_serial_of_the_touch_though_a_key_came_since(void **state)
{
	start(8, SEAT_ALL, RECORD_TOUCHES);
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	uint32_t serial = put_finger_down();
	key_down(seat, KEY_LEFTSHIFT);
	settle();
	ek_window_begin_move(window.handle);
	expect("finger cancelled 10,20 shift");
	expect_requests("xdg_toplevel", format_line("xdg_toplevel.move wl_seat %u", serial));
}

static void frame_is_ours_while_the_compositor_names_no_mode(void **state)
{
	server_start();
	server_add_global(&zxdg_decoration_manager_v1_interface, 1, NULL, NULL);
	shell_start(4, "zxdg_decoration_manager_v1");
	open_app();
	expect_own_frame(true);
	send_mode(SERVER_SIDE);
	surface_configure(window.surface, 0, 0, 0);
	expect_own_frame(false);
}

static void token_too_long_to_send_back_is_dropped(void **state)
{
	start_with_activation();
	ek_window_activate(window.handle);
	forget();
	xdg_activation_token_v1_send_done(server_get(&xdg_activation_token_v1_interface, NULL),
					  format_line("%4083s", ""));
	expect_requests("xdg_activation", "xdg_activation_token_v1.destroy");
	expect_nothing();
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(server_side_frame_is_asked_for_before_the_first_commit),
		SCRIPT(frame_is_ours_if_the_compositor_says_client_side),
		SCRIPT(frame_is_ours_with_no_global_except_in_fullscreen),
		SCRIPT(later_mode_counts_from_the_surface_configure),
		SCRIPT(unframed_window_asks_for_client_side_and_draws_none),
		SCRIPT(limits_are_committed_and_the_maximum_is_never_below_the_minimum),
		SCRIPT(limits_are_those_of_the_geometry_with_our_frame),
		SCRIPT(parent_is_named_only_while_it_is_mapped),
		SCRIPT(states_are_asked_for),
		SCRIPT(move_has_the_serial_of_the_down_and_cancels_the_finger),
		SCRIPT(resize_has_the_serial_of_the_press_whose_release_may_never_come),
		SCRIPT(menu_has_the_serial_of_the_press_and_cancels_it),
		SCRIPT(move_with_no_input_or_after_the_seat_has_gone_asks_nothing),
		SCRIPT(launch_token_serves_once_and_is_not_inherited),
		SCRIPT(empty_launch_token_is_none),
		SCRIPT(activation_trades_the_latest_serial_for_a_token),
		SCRIPT(token_that_comes_for_a_closed_window_is_dropped),
		SCRIPT(menu_position_is_in_the_surface_shadow_included),
		SCRIPT(click_after_a_refused_move_needs_no_motion),
		SCRIPT(move_has_the_serial_of_the_touch_though_a_key_came_since),
		SCRIPT(frame_is_ours_while_the_compositor_names_no_mode),
		SCRIPT(token_too_long_to_send_back_is_dropped),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
