/* Keeps each thread that the toolkit has or meets busy beside the loop, for ThreadSanitizer to
 * watch. With the argument "race" it races on purpose instead. */
#include "desktop/sysfs.h"
#include "script.h"

#include <gio/gio.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>

static GTestDBus *bus;

static void fonts_load_while_the_window_opens(void **state)
{
	start(8, SEAT_ALL, 0);
	for (ek_font font = 0; font <= EK_FONT_MONO; font++) {
		ek_label *label = ek_label_create(window.view, "Relay 駅伝 שליח");

		ek_label_set_font(label, font);
		ek_view_set_fills_parent(label, true);
	}
	RUN_UNTIL(window.surface->frames > 1);
}

enum { POSTERS = 3, POSTS = 300 };

struct poster {
	pthread_t thread;
	ek_app *app;
	int numbers[POSTS]; /* each is written by the thread, and then read by the loop */
};

static struct poster posters[POSTERS];
static int posted_sum;

static void add_number(void *number)
{
	posted_sum += *(int *)number;
}

static void *post_numbers(void *data)
{
	struct poster *poster = data;

	for (int i = 0; i < POSTS; i++) {
		poster->numbers[i] = 1;
		ek_app_post(poster->app, add_number, &poster->numbers[i]);
	}
	return NULL;
}

static void a_posted_function_sees_what_its_thread_wrote(void **state)
{
	start(8, SEAT_ALL, 0);
	for (int i = 0; i < POSTERS; i++) {
		posters[i].app = ek_app_current();
		assert_int_equal(
			pthread_create(&posters[i].thread, NULL, post_numbers, &posters[i]), 0);
	}
	for (int64_t start = g_get_monotonic_time(); posted_sum < POSTERS * POSTS;) {
		ek_destroy(ek_window_create(ek_app_current(), "Passing", 10, 10));
		turn_loop(start, "all that was posted has run");
	}
	/* The threads may not have left ek_app_post() yet. */
	ek_destroy(ek_app_current());
	for (int i = 0; i < POSTERS; i++)
		pthread_join(posters[i].thread, NULL);
}

static int samples;

static void count_sample(ek_sensor *sensor, const ek_sensor_sample *sample, void *data)
{
	samples += sample->z == 10;
}

static void sensors_start_stop_and_fail_at_any_moment(void **state)
{
	sysfs_start();
	sysfs_write_axes(0, "accel", 0, 0, 10);
	start(8, SEAT_ALL, 0);
	ek_app *app = ek_app_current();

	for (int round = 0; round < 30; round++) {
		ek_sensor *sensor =
			ek_sensor_create(app, EK_SENSOR_ACCELEROMETER, 1000, count_sample, NULL);

		ek_app_set_detects_shakes(app, round % 2);
		samples = 0;
		RUN_UNTIL(samples >= round % 3);
		ek_destroy(sensor);
	}
	sysfs_remove(0, "in_accel_x_raw");
	ek_sensor_create(app, EK_SENSOR_GYROSCOPE, 1000, count_sample, NULL);
	RUN_UNTIL(count_sensor_threads() == 0);
	settle();
	assert_in_range(journal.lines->len, 1, 2);
	forget();
}

static bool socket_is_empty(void)
{
	int waiting = 0;

	return ioctl(server.client_fd, FIONREAD, &waiting) == 0 && waiting == 0;
}

/* Only another thread can empty the socket meanwhile. The last key is left for it or the loop. */
static void block_while_keys_come(const ek_event *event)
{
	journal.on_event = NULL;
	for (uint32_t key = KEY_1; key <= KEY_3; key++) {
		while (!socket_is_empty())
			g_usleep(1000);
		ek_window_set_title(window.handle, format_line("Busy %u", key));
		key_tap(seat, key);
		server_flush();
	}
}

static void the_socket_is_read_while_a_handler_blocks(void **state)
{
	start(8, SEAT_ALL, RECORD_TEXT | RECORD_TOUCHES);
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	for (int finger = 0; finger < 3; finger++) {
		journal.on_event = block_while_keys_come;
		touch_down(seat, window.surface, finger, 5, 5);
		touch_frame(seat);
		expect("finger began 5,5", "text 1", "text 2", "text 3");
	}
}

static GDBusConnection *connect_to_bus(void)
{
	return g_dbus_connection_new_for_address_sync(
		g_test_dbus_get_bus_address(bus),
		G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
			G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
		NULL, NULL, NULL);
}

static void listener_remote_control(ek_responder *self, const ek_event *event)
{
	ek_app_set_now_playing(ek_app_current(), EK_STRUCT(ek_now_playing, .title = "Relay"));
	journal_add("command");
}

EK_DECLARE_CLASS(listener);
EK_DEFINE_SIZED_CLASS(listener, ek_app_delegate, 0,
		      EK_OVERRIDE(responder, .remote_control = listener_remote_control));

/* Calls until the player has its name. */
static bool hears_command(GDBusConnection *desktop)
{
	g_dbus_connection_call(desktop, "org.mpris.MediaPlayer2.org.example.Script",
			       "/org/mpris/MediaPlayer2", "org.mpris.MediaPlayer2.Player", "Play",
			       NULL, NULL, G_DBUS_CALL_FLAGS_NO_AUTO_START, -1, NULL, NULL, NULL);
	g_usleep(1000);
	settle();
	return journal.lines->len > 0;
}

/* Announces until the app listens. */
static bool turns_dark(GDBusConnection *desktop)
{
	g_dbus_connection_emit_signal(
		desktop, NULL, "/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings",
		"SettingChanged",
		g_variant_new_parsed("('org.freedesktop.appearance', 'color-scheme', <@u 1>)"),
		NULL);
	g_usleep(1000);
	settle();
	return ek_app_scheme(ek_app_current()) == EK_SCHEME_DARK;
}

static void the_bus_brings_commands_and_settings(void **state)
{
	const int open_fds = count_open_fds();
	GDBusConnection *desktop = connect_to_bus();
	const unsigned portal = g_bus_own_name_on_connection(
		desktop, "org.freedesktop.portal.Desktop", 0, NULL, NULL, NULL, NULL);

	g_setenv("DBUS_SESSION_BUS_ADDRESS", g_test_dbus_get_bus_address(bus), true);
	start(8, SEAT_ALL, 0);
	ek_app *app = ek_app_current();
	ek_app_set_delegate(app, ek_new(listener, app));
	ek_app_set_wants_remote_control(app, true);
	RUN_UNTIL(turns_dark(desktop));
	RUN_UNTIL(hears_command(desktop));

	/* Each of these ends while it is still connecting. */
	for (int i = 0; i < 10; i++) {
		ek_app_set_wants_remote_control(app, i % 2);
		g_main_context_iteration(NULL, false);
	}
	ek_destroy(app);
	ignore("command");
	server_stop();
	g_bus_unown_name(portal);
	g_dbus_connection_close_sync(desktop, NULL, NULL);
	g_object_unref(desktop);
	RUN_UNTIL(count_open_fds() == open_fds);
}

static atomic_bool has_raced;
static int contested;

static void *race_from_thread(void *data)
{
	contested++;
	/* Relaxed, so that it orders nothing. */
	atomic_store_explicit(&has_raced, true, memory_order_relaxed);
	return NULL;
}

static gboolean race_from_loop(void *data)
{
	while (!atomic_load_explicit(&has_raced, memory_order_relaxed))
		g_thread_yield();
	contested++;
	return G_SOURCE_REMOVE;
}

/* Both sides have GLib further down their stacks. */
static int race(void)
{
	GThread *thread = g_thread_new("racer", race_from_thread, NULL);

	g_idle_add(race_from_loop, NULL);
	g_main_context_iteration(NULL, true);
	g_thread_join(thread);
	return 0;
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		SCRIPT(a_posted_function_sees_what_its_thread_wrote),
		SCRIPT(sensors_start_stop_and_fail_at_any_moment),
		SCRIPT(fonts_load_while_the_window_opens),
		SCRIPT(the_socket_is_read_while_a_handler_blocks),
		SCRIPT(the_bus_brings_commands_and_settings),
	};

	if (argc > 1 && g_str_equal(argv[1], "race"))
		return race();

	bus = g_test_dbus_new(G_TEST_DBUS_NONE);
	g_test_dbus_up(bus);
	/* GDBus keeps its threads and their fds for good. */
	GDBusConnection *first = connect_to_bus();
	/* Its worker holds one more until it is done with the greeting, which it is once it has
	 * written what follows. */
	g_dbus_connection_emit_signal(first, NULL, "/", "org.example.Test", "Ready", NULL, NULL);
	g_dbus_connection_flush_sync(first, NULL, NULL);

	const int failures = cmocka_run_group_tests(tests, NULL, NULL);
	g_object_unref(first);
	g_test_dbus_down(bus);
	g_object_unref(bus);
	return failures;
}
