#include "script.h"

#include "fractional-scale-v1-server.h"
#include "viewporter-server.h"

#define SCALING "wl_surface.(attach|set_buffer_scale|commit)|wp_viewport\\."

struct output {
	struct wl_global *global;
	int scale;
};

static void describe_output(struct wl_resource *resource)
{
	const struct output *output = wl_resource_get_user_data(resource);
	wl_output_send_geometry(resource, 0, 0, 0, 0, WL_OUTPUT_SUBPIXEL_UNKNOWN, "", "",
				WL_OUTPUT_TRANSFORM_NORMAL);
	wl_output_send_mode(resource, WL_OUTPUT_MODE_CURRENT, 1920, 1080, 60000);
	wl_output_send_scale(resource, output->scale);
	wl_output_send_done(resource);
}

static struct output *add_output(int scale)
{
	struct output *output = g_new(struct output, 1);
	output->scale = scale;
	output->global = server_add_global(&wl_output_interface, 3, output, describe_output);
	server_own(output, g_free);
	return output;
}

static struct wl_resource *resource_of(struct output *output)
{
	return server_get(&wl_output_interface, output);
}

static void enter(struct output *output)
{
	wl_surface_send_enter(surface_resource(window.surface), resource_of(output));
}

static void leave(struct output *output)
{
	wl_surface_send_leave(surface_resource(window.surface), resource_of(output));
}

static void open_app(void)
{
	connect_app();
	window = open_window(NULL);
}

/* An output that comes after the window has shown at scale 1. */
static struct output *start_beside(int scale)
{
	start(8, 0, 0);
	struct output *output = add_output(scale);
	forget();
	return output;
}

static void start_fractional(void)
{
	start_compositor();
	server_add_global(&wp_viewporter_interface, 1, NULL, NULL);
	server_add_global(&wp_fractional_scale_manager_v1_interface, 1, NULL, NULL);
	open_app();
}

static void prefer(uint32_t scale120)
{
	wp_fractional_scale_v1_send_preferred_scale(
		server_get(&wp_fractional_scale_v1_interface, NULL), scale120);
}

static void expect_buffer(int width, int height)
{
	expect_nothing();
	assert_int_equal(window.surface->width, width);
	assert_int_equal(window.surface->height, height);
}

static void expect_new_scale(int scale)
{
	expect_requests(SCALING, "wl_surface.attach wl_buffer 0 0",
			format_line("wl_surface.set_buffer_scale %d", scale), "wl_surface.commit");
	expect_buffer(WINDOW_WIDTH * scale, WINDOW_HEIGHT * scale);
	assert_true(ek_window_scale(window.handle) == scale);
}

static void first_frame_has_the_scale_of_the_only_output(void **state)
{
	start_compositor();
	struct output *output = add_output(2);
	open_app();
	expect_buffer(400, 200);
	enter(output);
	settle();
	assert_int_equal(window.surface->frames, 1);
}

static void greatest_scale_of_its_outputs_counts_and_changes_with_the_buffer(void **state)
{
	struct output *sharp = start_beside(3), *plain = add_output(1);
	settle();
	enter(plain);
	expect_no_requests(SCALING);
	enter(sharp);
	expect_new_scale(3);
	leave(sharp);
	expect_new_scale(1);
}

static void on_no_output_the_scale_stays(void **state)
{
	struct output *output = start_beside(2);
	enter(output);
	expect_new_scale(2);
	leave(output);
	leave(output);
	expect_no_requests(SCALING);
}

static void new_scale_of_an_output_counts_from_its_done(void **state)
{
	struct output *output = start_beside(1);
	enter(output);
	wl_output_send_scale(resource_of(output), 2);
	expect_no_requests(SCALING);
	wl_output_send_done(resource_of(output));
	expect_new_scale(2);
	output->scale = -5;
	describe_output(resource_of(output));
	expect_new_scale(1);
}

static void output_that_goes_without_a_leave_is_released_and_forgotten(void **state)
{
	struct output *sharp = start_beside(2), *plain = add_output(1);
	settle();
	enter(plain);
	enter(sharp);
	expect_new_scale(2);
	wl_global_destroy(sharp->global);
	expect_new_scale(1);
	expect_requests("wl_output", "wl_output.release");
}

static void commit_without_a_new_buffer_keeps_the_old_scale(void **state)
{
	struct output *output = start_beside(2);
	shell.holds_buffers = true;
	for (uint32_t shade = 1; shade <= 4; shade++) {
		ek_view_set_background(window.view, EK_RGB(shade));
		forget();
	}
	enter(output);
	expect_no_requests("wl_surface.(attach|set_buffer_scale)");
	surface_release_buffer(window.surface);
	expect_new_scale(2);
}

static void old_compositor_gets_scale_1(void **state)
{
	server_start();
	shell_start(2, NULL);
	struct output *output = add_output(2);
	open_app();
	enter(output);
	expect_no_requests("wl_surface.set_buffer_scale");
	expect_buffer(WINDOW_WIDTH, WINDOW_HEIGHT);
}

static void new_scale_keeps_the_size_that_was_set_last(void **state)
{
	struct output *output = start_beside(2);
	surface_configure(window.surface, 300, 150, 0);
	enter(output);
	expect_buffer(600, 300);
	ek_window_set_size(window.handle, 120, 80);
	expect_buffer(240, 160);
	output->scale = 1;
	describe_output(resource_of(output));
	expect_buffer(120, 80);
	surface_configure(window.surface, 320, 480, XDG_TOPLEVEL_STATE_TILED_LEFT);
	output->scale = 2;
	describe_output(resource_of(output));
	expect_buffer(640, 960);
}

static void fractional_scale_uses_the_viewport_and_overrules_outputs(void **state)
{
	start_fractional();
	expect_requests("wp_viewport\\.", "wp_viewport.set_destination 200 100");
	struct output *output = add_output(2);
	forget();
	prefer(180);
	enter(output);
	expect_requests(SCALING, "wl_surface.attach wl_buffer 0 0", "wl_surface.commit");
	expect_buffer(300, 150);
	surface_configure(window.surface, 101, 51, 0);
	expect_requests(SCALING, "wl_surface.attach wl_buffer 0 0",
			"wp_viewport.set_destination 101 51", "wl_surface.commit");
	expect_buffer(152, 77);
}

/* Sides of 60, 180 and 300 come to exactly half a pixel at each odd scale. */
static void fractional_sizes_round_halfway_away_from_zero(void **state)
{
	start_fractional();
	for (int scale = 121; scale <= 360; scale++) {
		const int width = scale % 4 == 1 ? 180 : 300, height = scale % 2 ? 60 : 30;

		prefer(scale);
		ek_window_set_size(window.handle, width, height);
		expect_buffer((width * scale + 60) / 120, (height * scale + 60) / 120);
	}
}

static void fractional_scale_without_a_viewporter_is_not_used(void **state)
{
	start_compositor();
	server_add_global(&wp_fractional_scale_manager_v1_interface, 1, NULL, NULL);
	open_app();
	expect_no_requests("wp_");
}

static void scale_objects_go_before_their_surface(void **state)
{
	start_fractional();
	forget();
	ek_destroy(window.handle);
	expect_requests("wp_|wl_surface", "wp_fractional_scale_v1.destroy", "wp_viewport.destroy",
			"wl_surface.destroy");
}

static void output_that_we_have_released_can_be_named(void **state)
{
	struct output *output = start_beside(2);
	server.stalled = true;
	wl_global_remove(output->global);
	settle();
	enter(output);
	leave(output);
	server.stalled = false;
	expect_no_requests(SCALING);
}

static void senseless_fractional_scale_is_held_in_bounds(void **state)
{
	start_fractional();
	prefer(0);
	expect_buffer(WINDOW_WIDTH / 4, WINDOW_HEIGHT / 4);
	ek_window_set_size(window.handle, 10, 10);
	prefer(UINT32_MAX);
	expect_buffer(160, 160);
}

static void input_is_in_logical_pixels_at_a_fractional_scale(void **state)
{
	start_fractional();
	seat = seat_add(8, SEAT_TOUCH);
	prefer(150);
	expect_buffer(250, 125);
	touch_down(seat, window.surface, 0, 199, 99);
	touch_up(seat, 0);
	expect("finger began 199,99", "finger ended 199,99");
}

static void damage_of_a_scaled_window_is_all_of_it_without_damage_buffer(void **state)
{
	server_start();
	shell_start(3, NULL);
	add_output(2);
	open_app();
	expect_requests("wl_surface.damage", "wl_surface.damage 0 0 2147483647 2147483647");
	expect_buffer(400, 200);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(first_frame_has_the_scale_of_the_only_output),
		SCRIPT(greatest_scale_of_its_outputs_counts_and_changes_with_the_buffer),
		SCRIPT(on_no_output_the_scale_stays),
		SCRIPT(new_scale_of_an_output_counts_from_its_done),
		SCRIPT(output_that_goes_without_a_leave_is_released_and_forgotten),
		SCRIPT(commit_without_a_new_buffer_keeps_the_old_scale),
		SCRIPT(old_compositor_gets_scale_1),
		SCRIPT(new_scale_keeps_the_size_that_was_set_last),
		SCRIPT(fractional_scale_uses_the_viewport_and_overrules_outputs),
		SCRIPT(fractional_sizes_round_halfway_away_from_zero),
		SCRIPT(fractional_scale_without_a_viewporter_is_not_used),
		SCRIPT(scale_objects_go_before_their_surface),
		SCRIPT(output_that_we_have_released_can_be_named),
		SCRIPT(senseless_fractional_scale_is_held_in_bounds),
		SCRIPT(input_is_in_logical_pixels_at_a_fractional_scale),
		SCRIPT(damage_of_a_scaled_window_is_all_of_it_without_damage_buffer),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
