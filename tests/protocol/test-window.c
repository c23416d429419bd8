#include "script.h"

enum { RED = 0xff0000, GREEN = 0x00ff00, MAX_BUFFERS = 4 };

static ek_view *add_square(int x, uint32_t rgb)
{
	ek_view *square = ek_view_create(window.view);
	ek_view_set_frame(square, (ek_rect){ x, 10, 10, 10 });
	ek_view_set_background(square, EK_RGB(rgb));
	settle();
	return square;
}

static void expect_size(int width, int height)
{
	expect_nothing();
	assert_int_equal(window.surface->width, width);
	assert_int_equal(window.surface->height, height);
	assert_int_equal((int)ek_view_bounds(window.view).width, width);
}

static void first_buffer_waits_for_the_configure_and_goes_with_its_ack(void **state)
{
	start_compositor();
	shell.withholds_configure = true;
	connect_app();
	window = open_window(NULL);
	expect_requests("xdg_toplevel|wl_surface.(attach|commit)", "xdg_toplevel.set_title Script",
			"xdg_toplevel.set_app_id org.example.Script", "wl_surface.commit");
	forget();

	uint32_t serial = surface_configure(window.surface, 0, 0, 0);
	expect_requests(
		"xdg_|wl_surface", format_line("xdg_surface.ack_configure %u", serial),
		"wl_surface.attach wl_buffer 0 0", "xdg_surface.set_window_geometry 0 0 200 100",
		"wl_surface.set_opaque_region wl_region", "wl_surface.damage_buffer 0 0 200 100",
		"wl_surface.frame", "wl_surface.commit");
	expect_size(WINDOW_WIDTH, WINDOW_HEIGHT);
}

static void window_that_is_shown_again_waits_for_a_new_configure(void **state)
{
	start(8, 0, RECORD_ALL);
	ek_view_set_hidden(window.handle, true);
	settle();
	assert_int_equal(server_count(&wl_surface_interface), 0);
	assert_int_equal(server_count(&wl_buffer_interface), 0);

	shell.withholds_configure = true;
	ek_view_set_hidden(window.handle, false);
	expect_no_requests("wl_surface.attach");
	window.surface = shell.newest_toplevel;
	surface_configure(window.surface, 0, 0, 0);
	expect_size(WINDOW_WIDTH, WINDOW_HEIGHT);
}

static void maximized_size_is_exact_and_zero_restores_the_floating_one(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_configure(window.surface, 301, 157, XDG_TOPLEVEL_STATE_RESIZING);
	expect_size(301, 157);
	surface_configure(window.surface, 640, 480, XDG_TOPLEVEL_STATE_MAXIMIZED);
	expect_size(640, 480);
	surface_configure(window.surface, 0, 0, 0);
	expect_size(301, 157);
}

static void tiled_and_fullscreen_sizes_are_not_remembered(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_configure(window.surface, 320, 480, XDG_TOPLEVEL_STATE_TILED_LEFT);
	expect_size(320, 480);
	surface_configure(window.surface, 640, 480, XDG_TOPLEVEL_STATE_FULLSCREEN);
	expect_size(640, 480);
	surface_configure(window.surface, 0, 0, 0);
	expect_size(WINDOW_WIDTH, WINDOW_HEIGHT);
}

static void burst_of_configures_makes_one_frame(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_configure(window.surface, 210, 110, 0);
	surface_configure(window.surface, 220, 120, 0);
	uint32_t last = surface_configure(window.surface, 230, 130, 0);
	expect_requests("xdg_|wl_surface.commit", format_line("xdg_surface.ack_configure %u", last),
			"xdg_surface.set_window_geometry 0 0 230 130", "wl_surface.commit");
	expect_size(230, 130);
}

static void configure_that_changes_nothing_is_acked_without_a_buffer(void **state)
{
	start(8, 0, RECORD_ALL);
	uint32_t serial = surface_configure(window.surface, 0, 0, 0);
	expect_requests("xdg_|wl_surface.(attach|commit)",
			format_line("xdg_surface.ack_configure %u", serial), "wl_surface.commit");
	expect_nothing();
}

static void only_damage_is_sent_and_an_idle_app_sends_nothing(void **state)
{
	start(8, 0, RECORD_ALL);
	add_square(30, RED);
	expect_requests("wl_surface.damage", "wl_surface.damage_buffer 30 10 10 10");
	assert_int_equal(surface_pixel(window.surface, 30, 10), RED);

	forget();
	outlast(0.02);
	expect_no_requests("");
	expect_nothing();
}

static void old_compositor_gets_damage_in_surface_units(void **state)
{
	server_start();
	shell_start(3, NULL);
	connect_app();
	window = open_window(NULL);
	expect_requests("wl_surface.damage", "wl_surface.damage 0 0 200 100");
	expect_nothing();
}

static void two_buffers_serve_and_each_catches_up_on_what_it_missed(void **state)
{
	start(8, 0, RECORD_ALL);
	for (int x = 0; x < 100; x += 20)
		add_square(x, RED);
	for (int x = 0; x < 100; x += 20)
		assert_int_equal(surface_pixel(window.surface, x, 10), RED);
	assert_int_equal(server_count(&wl_buffer_interface), 2);
	expect_nothing();
}

static void buffer_that_is_released_early_is_used_again(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_release_buffer(window.surface);
	settle();
	add_square(0, RED);
	assert_int_equal(surface_pixel(window.surface, 0, 10), RED);
	assert_int_equal(server_count(&wl_buffer_interface), 1);
	expect_nothing();
}

static void buffers_are_capped_and_only_a_release_frees_one(void **state)
{
	start(8, 0, RECORD_ALL);
	shell.holds_buffers = true;
	for (int x = 0; x < 200; x += 20)
		add_square(x, GREEN);
	assert_int_equal(window.surface->frames, MAX_BUFFERS);

	surface_release_buffer(window.surface);
	expect_nothing();
	assert_int_equal(server_count(&wl_buffer_interface), MAX_BUFFERS);
	for (int x = 0; x < 200; x += 20)
		assert_int_equal(surface_pixel(window.surface, x, 10), GREEN);
}

static void buffer_of_an_old_size_goes_at_its_release(void **state)
{
	start(8, 0, RECORD_ALL);
	shell.holds_buffers = true;
	surface_configure(window.surface, 300, 150, 0);
	expect_no_requests("wl_buffer");
	surface_release_buffer(window.surface);
	expect_requests("wl_buffer", "wl_buffer.destroy");
	expect_size(300, 150);
}

static void only_painting_waits_for_the_frame_callback(void **state)
{
	start(8, SEAT_TOUCH, RECORD_ALL);
	shell.withholds_frames = true;
	add_square(0, RED);
	add_square(20, GREEN);
	touch_down(seat, window.surface, 1, 100, 50);
	touch_up(seat, 1);
	xdg_wm_base_send_ping(server_get(&xdg_wm_base_interface, NULL), UINT32_MAX);
	expect("finger began 100,50", "finger ended 100,50");
	expect_requests("xdg_wm_base", "xdg_wm_base.pong 4294967295");
	assert_int_equal(window.surface->frames, 2);

	surface_finish_frames(window.surface);
	expect_nothing();
	assert_int_equal(surface_pixel(window.surface, 20, 10), GREEN);
}

static void long_title_is_cut_between_characters(void **state)
{
	start(8, 0, RECORD_ALL);
	g_autoptr(GString) title = g_string_new("");
	while (title->len < 5000)
		g_string_append(title, "駅");
	ek_window_set_title(window.handle, title->str);
	expect_requests("xdg_toplevel", format_line("xdg_toplevel.set_title %.2046s", title->str));
	expect_nothing();
}

static void close_destroys_the_window_from_the_top_down(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_close(window.surface);
	expect_requests("", "zxdg_toplevel_decoration_v1.destroy", "xdg_toplevel.destroy",
			"xdg_surface.destroy", "wl_surface.destroy", "wl_buffer.destroy");
	expect_nothing();
}

static void title_that_is_no_utf8_is_repaired(void **state)
{
	start(8, 0, RECORD_ALL);
	ek_window_set_title(window.handle, "a\xff\xe2\x82");
	expect_requests("xdg_toplevel", "xdg_toplevel.set_title a\uFFFD\uFFFD\uFFFD");
}

static void zero_leaves_one_side_to_us_and_a_negative_size_both(void **state)
{
	start(8, 0, RECORD_ALL);
	surface_configure(window.surface, 300, 0, 0);
	expect_size(300, WINDOW_HEIGHT);
	surface_configure(window.surface, -1, INT32_MIN, 0);
	expect_size(300, WINDOW_HEIGHT);
}

static void maximized_size_overrules_our_limits(void **state)
{
	start(8, 0, RECORD_ALL);
	ek_window_set_min_size(window.handle, 150, 90);
	ek_window_set_max_size(window.handle, 300, 200);
	surface_configure(window.surface, 640, 50, XDG_TOPLEVEL_STATE_MAXIMIZED);
	expect_size(640, 50);
}

static void configure_is_answered_while_frame_callbacks_are_withheld(void **state)
{
	start(8, 0, RECORD_ALL);
	shell.withholds_frames = true;
	add_square(0, RED);
	forget();
	for (int width = 300; width < 303; width++) {
		surface_configure(window.surface, width, 150, 0);
		expect_size(width, 150);
	}
	expect_no_requests("wl_surface.frame");
}

static void serial_of_a_configure_can_wrap(void **state)
{
	static const uint32_t serials[] = { INT32_MAX, UINT32_MAX - 1, 0 };

	start(8, 0, RECORD_ALL);
	for (size_t i = 0; i < G_N_ELEMENTS(serials); i++) {
		xdg_surface_send_configure(server_get(&xdg_surface_interface, window.surface),
					   serials[i]);
		expect_requests("xdg_", format_line("xdg_surface.ack_configure %u", serials[i]));
	}
}

static void ack_waits_for_the_buffer_that_goes_with_it(void **state)
{
	start(8, 0, RECORD_ALL);
	shell.holds_buffers = true;
	for (int i = 1; i < MAX_BUFFERS; i++) {
		surface_configure(window.surface, 300 + i, 150, 0);
		forget();
	}
	uint32_t serial = surface_configure(window.surface, 640, 480, XDG_TOPLEVEL_STATE_MAXIMIZED);
	expect_no_requests("");
	surface_release_buffer(window.surface);
	expect_requests("xdg_surface.ack", format_line("xdg_surface.ack_configure %u", serial));
	expect_size(640, 480);
	assert_int_equal(server_count(&wl_buffer_interface), MAX_BUFFERS);
}

static void window_can_go_with_buffers_held_and_a_frame_callback_on_its_way(void **state)
{
	start(8, 0, RECORD_ALL);
	shell.holds_buffers = shell.withholds_frames = true;
	add_square(0, RED);
	surface_finish_frames(window.surface);
	surface_release_buffer(window.surface);
	surface_configure(window.surface, 300, 150, 0);
	ek_destroy(window.handle);
	expect_nothing();
	assert_int_equal(server_count(&wl_buffer_interface), 0);
}

static void buffer_that_sat_out_hundreds_of_frames_catches_up(void **state)
{
	enum { DOTS = 300 };

	start(8, 0, RECORD_ALL);
	add_square(0, RED);
	for (int i = 0; i < DOTS; i++) {
		/* While the newest buffer is back at once, the other is never needed. */
		surface_release_buffer(window.surface);
		settle();
		ek_view *dot = ek_view_create(window.view);
		ek_view_set_frame(dot, (ek_rect){ i % 50 * 4, 30 + 10 * (int)(i / 50), 1, 1 });
		ek_view_set_background(dot, EK_RGB(GREEN));
		settle();
	}
	add_square(20, RED);
	for (int i = 0; i < DOTS; i++)
		assert_int_equal(surface_pixel(window.surface, i % 50 * 4, 30 + i / 50 * 10),
				 GREEN);
	assert_int_equal(server_count(&wl_buffer_interface), 2);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(first_buffer_waits_for_the_configure_and_goes_with_its_ack),
		SCRIPT(window_that_is_shown_again_waits_for_a_new_configure),
		SCRIPT(maximized_size_is_exact_and_zero_restores_the_floating_one),
		SCRIPT(tiled_and_fullscreen_sizes_are_not_remembered),
		SCRIPT(burst_of_configures_makes_one_frame),
		SCRIPT(configure_that_changes_nothing_is_acked_without_a_buffer),
		SCRIPT(only_damage_is_sent_and_an_idle_app_sends_nothing),
		SCRIPT(old_compositor_gets_damage_in_surface_units),
		SCRIPT(two_buffers_serve_and_each_catches_up_on_what_it_missed),
		SCRIPT(buffer_that_is_released_early_is_used_again),
		SCRIPT(buffers_are_capped_and_only_a_release_frees_one),
		SCRIPT(buffer_of_an_old_size_goes_at_its_release),
		SCRIPT(only_painting_waits_for_the_frame_callback),
		SCRIPT(long_title_is_cut_between_characters),
		SCRIPT(close_destroys_the_window_from_the_top_down),
		SCRIPT(title_that_is_no_utf8_is_repaired),
		SCRIPT(zero_leaves_one_side_to_us_and_a_negative_size_both),
		SCRIPT(maximized_size_overrules_our_limits),
		SCRIPT(configure_is_answered_while_frame_callbacks_are_withheld),
		SCRIPT(serial_of_a_configure_can_wrap),
		SCRIPT(ack_waits_for_the_buffer_that_goes_with_it),
		SCRIPT(window_can_go_with_buffers_held_and_a_frame_callback_on_its_way),
		SCRIPT(buffer_that_sat_out_hundreds_of_frames_catches_up),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
