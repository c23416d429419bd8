/* Globals that come late, go, come twice or are old. */
#include "compositor/popup.h"
#include "compositor/selection.h"
#include "script.h"

#include "fractional-scale-v1-server.h"
#include "pointer-gestures-unstable-v1-server.h"
#include "primary-selection-unstable-v1-server.h"
#include "text-input-unstable-v1-server.h"
#include "text-input-unstable-v3-server.h"
#include "viewporter-server.h"
#include "xdg-activation-v1-server.h"
#include "xdg-decoration-unstable-v1-server.h"

static const struct optional {
	const struct wl_interface *interface;
	int our_version;
	const char *destructor;
} optionals[] = {
	{ &zwp_pointer_gestures_v1_interface, 2, "release" },
	{ &zxdg_decoration_manager_v1_interface, 1, "destroy" },
	{ &xdg_activation_v1_interface, 1, "destroy" },
	{ &wp_viewporter_interface, 1, "destroy" },
	{ &wp_fractional_scale_manager_v1_interface, 1, "destroy" },
	{ &wl_data_device_manager_interface, 3, NULL },
	{ &zwp_primary_selection_device_manager_v1_interface, 1, "destroy" },
	{ &zwp_text_input_manager_v1_interface, 1, NULL },
	{ &zwp_text_input_manager_v3_interface, 1, "destroy" },
	{ &wl_output_interface, 3, "release" },
};

static void open_app(void)
{
	journal.recording = RECORD_TOUCHES;
	seat = seat_add(8, SEAT_ALL);
	assert_non_null(connect_app());
	window = open_window(NULL);
	forget();
}

static void start_bare(void)
{
	server_start();
	shell_start(4, "zxdg_decoration_manager_v1");
	open_app();
}

/* Does all that any optional global has a part in. */
static void use_a_new_window(void)
{
	struct window other = open_window(NULL);

	ek_window_set_framed(other.handle, false);
	settle();
	touch_down(seat, other.surface, 0, 50, 50);
	touch_up(seat, 0);
	expect("finger began 50,50", "finger ended 50,50");
	ek_clipboard_set_text(EK_CLIPBOARD, "a");
	ek_clipboard_set_text(EK_PRIMARY_SELECTION, "b");
	ek_window_activate(other.handle);
	assert_true(other.surface->frames > 0);
	ek_destroy(other.handle);
	expect_nothing();
}

static void come_and_go(const struct optional *optional)
{
	const struct wl_interface *interface = optional->interface;
	/* The server's object outlives one that has no destructor, so each needs its own mark. */
	void *mark = (void *)format_line("%s", interface->name);
	const char *own_requests = format_line("%s\\.", interface->name);

	struct wl_global *global = server_add_global(interface, interface->version, mark, NULL);
	use_a_new_window();
	assert_int_equal(wl_resource_get_version(server_get(interface, mark)),
			 optional->our_version);
	forget();

	wl_global_remove(global);
	expect_requests(own_requests, optional->destructor ? format_line("%s.%s", interface->name,
									 optional->destructor)
							   : NULL);
	use_a_new_window();
	expect_no_requests(own_requests);
}

static void each_optional_global_can_come_late_and_go_and_return(void **state)
{
	start_bare();
	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++) {
		come_and_go(&optionals[i]);
		come_and_go(&optionals[i]);
	}
}

static void all_optional_globals_work_and_go_at_version_1(void **state)
{
	struct wl_global *globals[G_N_ELEMENTS(optionals)];

	server_start();
	shell_start(1, "zxdg_decoration_manager_v1");
	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++)
		globals[i] = server_add_global(optionals[i].interface, 1, NULL, NULL);
	open_app();
	use_a_new_window();
	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++) {
		assert_int_equal(wl_resource_get_version(server_get(optionals[i].interface, NULL)),
				 1);
		wl_global_remove(globals[i]);
	}
	use_a_new_window();
	expect_no_requests(".*\\.release");
}

static void windows_and_popups_show_at_version_1_of_the_shell(void **state)
{
	server_start();
	shell_start(1, "xdg_wm_base");
	server_add_global(&xdg_wm_base_interface, 1, NULL, NULL);
	popups_start();
	open_app();
	ek_window_set_size(ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = window.view)), 60,
			   40);
	expect_nothing();
	assert_int_equal(popup_at(0)->surface->width, 60);
	surface_configure(window.surface, 640, 480, XDG_TOPLEVEL_STATE_MAXIMIZED);
	expect_nothing();
	assert_int_equal(window.surface->width, 640);
}

static void second_optional_global_takes_over_when_the_first_goes(void **state)
{
	const struct wl_interface *interface = &xdg_activation_v1_interface;
	int marks[3] = { 0 };
	struct wl_global *globals[3];

	start_bare();
	for (size_t i = 0; i < G_N_ELEMENTS(globals); i++)
		globals[i] = server_add_global(interface, 1, &marks[i], NULL);
	settle();
	assert_int_equal(server_count(interface), 1);
	wl_global_remove(globals[1]);
	wl_global_remove(globals[0]);
	expect_nothing();
	assert_int_equal(server_count(interface), 1);
	assert_non_null(server_find(interface, &marks[2]));
}

static void expect_end_without(struct wl_global *global)
{
	wl_global_remove(global);
	expect(format_line("error: the Wayland compositor withdrew %s, which is needed to show a "
			   "window",
			   wl_global_get_interface(global)->name));
	assert_int_equal(ek_app_run(ek_app_current()), 1);
}

static void wl_compositor_that_goes_ends_the_run_with_one_message(void **state)
{
	start_bare();
	expect_end_without(shell.compositor);
}

static void xdg_wm_base_that_goes_ends_the_run_with_one_message(void **state)
{
	start_bare();
	expect_end_without(shell.wm_base);
}

static void wl_shm_that_goes_ends_the_run_with_one_message(void **state)
{
	server_start();
	shell_start(4, "wl_shm");
	struct wl_global *shm = server_add_global(&wl_shm_interface, 1, NULL, NULL);
	assert_non_null(connect_app());
	expect_end_without(shm);
}

static void decoration_outlives_its_global(void **state)
{
	start(8, 0, 0);
	wl_global_remove(shell.decorations);
	surface_configure(window.surface, 0, 0, 0);
	expect_nothing();
	assert_int_equal(window.surface->height, WINDOW_HEIGHT);
	assert_true(open_window("framed by us").surface->height > WINDOW_HEIGHT);
}

static void fractional_scale_serves_new_windows_and_outlives_its_globals(void **state)
{
	start(8, 0, 0);
	struct wl_global *viewporter = server_add_global(&wp_viewporter_interface, 1, NULL, NULL);
	struct wl_global *fractions =
		server_add_global(&wp_fractional_scale_manager_v1_interface, 1, NULL, NULL);
	settle();
	struct window other = open_window("other");
	wl_global_remove(viewporter);
	wl_global_remove(fractions);
	wp_fractional_scale_v1_send_preferred_scale(
		server_get(&wp_fractional_scale_v1_interface, NULL), 180);
	expect_nothing();
	assert_int_equal(other.surface->width, 300);
	assert_int_equal(window.surface->width, 200);
}

static void token_that_comes_after_its_global_has_gone_is_dropped(void **state)
{
	start(8, 0, 0);
	struct wl_global *global = server_add_global(&xdg_activation_v1_interface, 1, NULL, NULL);
	settle();
	ek_window_activate(window.handle);
	wl_global_remove(global);
	forget();
	xdg_activation_token_v1_send_done(server_get(&xdg_activation_token_v1_interface, NULL),
					  "t");
	expect_requests("xdg_", "xdg_activation_token_v1.destroy");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(each_optional_global_can_come_late_and_go_and_return),
		SCRIPT(all_optional_globals_work_and_go_at_version_1),
		SCRIPT(windows_and_popups_show_at_version_1_of_the_shell),
		SCRIPT(second_optional_global_takes_over_when_the_first_goes),
		SCRIPT(wl_compositor_that_goes_ends_the_run_with_one_message),
		SCRIPT(xdg_wm_base_that_goes_ends_the_run_with_one_message),
		SCRIPT(wl_shm_that_goes_ends_the_run_with_one_message),
		SCRIPT(decoration_outlives_its_global),
		SCRIPT(fractional_scale_serves_new_windows_and_outlives_its_globals),
		SCRIPT(token_that_comes_after_its_global_has_gone_is_dropped),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
