#include "script.h"

#include <linux/sockios.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

static const char *const lost = "error: lost the connection to the Wayland compositor";

/* Runs a step, and checks that no library prints a message of its own beside ours. */
static void run_silently(void (*step)(void))
{
	int capture = memfd_create("stderr", MFD_CLOEXEC);
	int saved = dup(STDERR_FILENO);
	dup2(capture, STDERR_FILENO);
	step();
	dup2(saved, STDERR_FILENO);
	off_t printed = lseek(capture, 0, SEEK_END);
	close(saved);
	close(capture);
	assert_int_equal(printed, 0);
}

static void create_app(void)
{
	ek_app_create("org.example.Script");
}

static void run_app(void)
{
	journal_add("status %d", ek_app_run(ek_app_current()));
}

static void no_compositor_gives_one_message(void **state)
{
	g_setenv("WAYLAND_DISPLAY", "absent", true);
	run_silently(create_app);
	assert_null(ek_app_current());
	expect("error: cannot connect to a Wayland compositor at \"absent\": "
	       "No such file or directory");
}

static void no_runtime_folder_gives_one_message(void **state)
{
	g_unsetenv("XDG_RUNTIME_DIR");
	run_silently(create_app);
	assert_null(ek_app_current());
	expect("error: cannot connect to a Wayland compositor: XDG_RUNTIME_DIR is not set");
}

static void compositor_that_hangs_up_at_once_gives_one_message(void **state)
{
	start_compositor();
	server_hang_up();
	run_silently(create_app);
	assert_null(ek_app_current());
	expect(lost);
}

static void each_missing_required_global_is_named(void **state)
{
	static const char *const required[] = { "wl_compositor", "wl_shm", "xdg_wm_base" };

	for (size_t i = 0; i < G_N_ELEMENTS(required); i++) {
		server_start();
		shell_start(4, required[i]);
		seat_add(8, SEAT_ALL);
		assert_null(connect_app());
		expect(format_line("error: the Wayland compositor lacks %s, which is needed to "
				   "show a window",
				   required[i]));
		server_stop();
	}
}

static void first_frame_needs_one_round_trip_and_one_pool(void **state)
{
	server_start();
	seat_add(8, SEAT_ALL);
	gestures_add();
	shell_start(4, NULL);
	connect_app();
	window = open_window(NULL);
	assert_int_equal(window.surface->frames, 1);
	expect_requests("wl_display.sync|wl_shm.create_pool", "wl_display.sync",
			"wl_shm.create_pool 80000");
	expect_nothing();
}

static void newer_global_is_bound_at_our_version(void **state)
{
	start(8, 0, RECORD_ALL);
	assert_true(wl_compositor_interface.version > 4);
	assert_int_equal(wl_resource_get_version(server_get(&wl_compositor_interface, NULL)), 4);
	expect_nothing();
}

static void second_global_of_a_kind_and_an_unknown_one_are_left_alone(void **state)
{
	start(8, 0, RECORD_ALL);
	server_add_global(&wl_compositor_interface, 4, NULL, NULL);
	wl_global_remove(server_add_global(&wl_subcompositor_interface, 1, NULL, NULL));
	expect_no_requests("");
	expect_nothing();
}

static void lost_connection_ends_the_run_with_one_message(void **state)
{
	start(8, SEAT_ALL, RECORD_ALL);
	server_hang_up();
	run_silently(run_app);
	expect(lost, "status 1");
}

static void hang_up_and_repaint(const ek_event *event)
{
	server_hang_up();
	ek_view_set_background(window.view, EK_RGB(0xff0000));
}

static void connection_lost_in_a_handler_raises_no_signal(void **state)
{
	start(8, SEAT_POINTER, RECORD_HOVER);
	journal.on_event = hang_up_and_repaint;
	pointer_enter(seat, window.surface, 10, 20);
	run_silently(run_app);
	expect("hover began 10,20", lost, "status 1");
}

static void protocol_error_is_quoted_in_one_message(void **state)
{
	start(8, SEAT_ALL, RECORD_ALL);
	struct wl_resource *culprit = server_get(&xdg_surface_interface, window.surface);
	const char *message = format_line("error: the Wayland compositor reports a protocol error: "
					  "xdg_surface@%u: error 3: two lines",
					  wl_resource_get_id(culprit));
	wl_resource_post_error(culprit, 3, "two\nlines");
	server_hang_up();
	run_silently(run_app);

	/* Newer versions of libwayland write xdg_surface#7. */
	g_strdelimit(g_ptr_array_index(journal.lines, 0), "#", '@');
	expect(message, "status 1");
}

static int unsent_bytes(int fd)
{
	int count = 0;
	assert_int_equal(ioctl(fd, SIOCOUTQ, &count), 0);
	return count;
}

/* Returns the request that did not fit. */
static const char *fill_socket(void)
{
	int titles = 0;
	int before = 0;

	server.stalled = true;
	do {
		before = unsent_bytes(server.client_fd);
		ek_window_set_title(window.handle, format_line("%d", ++titles));
		settle();
	} while (unsent_bytes(server.client_fd) > before);
	assert_true(titles > 1);
	return format_line("xdg_toplevel.set_title %d", titles);
}

static void full_socket_is_flushed_once_the_compositor_reads_again(void **state)
{
	start(8, SEAT_TOUCH, RECORD_ALL);
	const char *last = fill_socket();
	assert_true(next_sleep().waits_for_room);
	touch_down(seat, window.surface, 0, 5, 5);
	touch_up(seat, 0);
	expect("finger began 5,5", "finger ended 5,5");

	server.stalled = false;
	expect_requests(format_line("%s$", last), last);
	assert_false(next_sleep().waits_for_room);
	expect_nothing();
}

static void windows_wait_for_room_in_the_socket(void **state)
{
	enum { WINDOWS = 100 };

	start(8, 0, RECORD_ALL);
	/* The kernel raises this to its least, which a few windows fill. */
	assert_int_equal(
		setsockopt(server.client_fd, SOL_SOCKET, SO_SNDBUF, &(int){ 1 }, sizeof(int)), 0);
	server.stalled = true;
	for (int i = 0; i < WINDOWS; i++)
		ek_window_create(ek_app_current(), "One of many", 8, 8);
	expect_nothing();
	assert_true(next_sleep().waits_for_room);

	server.stalled = false;
	expect_nothing();
	assert_int_equal(server_count(&xdg_toplevel_interface), WINDOWS + 1);
	assert_int_equal(server_count(&wl_buffer_interface), WINDOWS + 1);
}

/* libwayland then gives EAGAIN for good, which is no reason to wait. */
static void requests_that_overflow_a_full_socket_end_the_run_with_one_message(void **state)
{
	if (WAYLAND_VERSION_MINOR >= 23)
		skip(); /* its buffer grows */
	start(8, 0, RECORD_ALL);
	fill_socket();
	for (int i = 0; i < 5; i++)
		ek_window_set_title(window.handle, format_line("%2000d", i));
	run_silently(run_app);
	assert_int_equal(journal.lines->len, 2);
	assert_true(g_str_has_prefix(journal.lines->pdata[0], lost));
	assert_true(g_str_has_suffix(take_seen(), "status 1"));
}

static void hang_up_ends_the_wait_for_room(void **state)
{
	start(8, 0, RECORD_ALL);
	fill_socket();
	server_hang_up();
	run_silently(run_app);
	expect(lost, "status 1");
}

static void ping_is_answered_with_no_window(void **state)
{
	start(8, 0, RECORD_ALL);
	ek_destroy(window.handle);
	forget();
	xdg_wm_base_send_ping(server_get(&xdg_wm_base_interface, NULL), 0);
	expect_requests("", "xdg_wm_base.pong 0");
}

static void socket_variable_that_names_no_socket_gives_one_message(void **state)
{
	g_setenv("WAYLAND_SOCKET", "none", true);
	run_silently(create_app);
	assert_null(ek_app_current());
	expect("error: cannot connect to a Wayland compositor: WAYLAND_SOCKET is no socket");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(no_compositor_gives_one_message),
		SCRIPT(no_runtime_folder_gives_one_message),
		SCRIPT(compositor_that_hangs_up_at_once_gives_one_message),
		SCRIPT(each_missing_required_global_is_named),
		SCRIPT(first_frame_needs_one_round_trip_and_one_pool),
		SCRIPT(newer_global_is_bound_at_our_version),
		SCRIPT(second_global_of_a_kind_and_an_unknown_one_are_left_alone),
		SCRIPT(lost_connection_ends_the_run_with_one_message),
		SCRIPT(connection_lost_in_a_handler_raises_no_signal),
		SCRIPT(protocol_error_is_quoted_in_one_message),
		SCRIPT(full_socket_is_flushed_once_the_compositor_reads_again),
		SCRIPT(windows_wait_for_room_in_the_socket),
		SCRIPT(requests_that_overflow_a_full_socket_end_the_run_with_one_message),
		SCRIPT(hang_up_ends_the_wait_for_room),
		SCRIPT(ping_is_answered_with_no_window),
		SCRIPT(socket_variable_that_names_no_socket_gives_one_message),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
