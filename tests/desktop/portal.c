/* The desktop's colour scheme: an app under the scripted compositor, and a mock of the settings
 * portal on a private bus. */
#include "script.h"

#include <gio/gio.h>

#define NAME "org.freedesktop.portal.Desktop"
#define PATH "/org/freedesktop/portal/desktop"
#define INTERFACE "org.freedesktop.portal.Settings"
#define APPEARANCE "org.freedesktop.appearance"

static const char bus_variable[] = "DBUS_SESSION_BUS_ADDRESS";

static struct {
	GTestDBus *bus;
	GDBusConnection *connection;
	GDBusMethodInvocation *read; /* that waits for its answer */
	int open_fds;
} mock;

static void hold_call(GDBusConnection *connection, const char *sender, const char *path,
		      const char *interface, const char *method, GVariant *arguments,
		      GDBusMethodInvocation *invocation, void *data)
{
	mock.read = invocation;
}

static void start_bus(void)
{
	static const GDBusInterfaceVTable table = { .method_call = hold_call };
	g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(
		"<node><interface name='" INTERFACE "'><method name='ReadAll'>"
		"<arg type='as'/><arg type='a{sa{sv}}' "
		"direction='out'/></method></interface></node>",
		NULL);

	mock.bus = g_test_dbus_new(G_TEST_DBUS_NONE);
	g_test_dbus_up(mock.bus);
	mock.connection = g_dbus_connection_new_for_address_sync(
		g_test_dbus_get_bus_address(mock.bus),
		G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
			G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
		NULL, NULL, NULL);
	g_dbus_connection_register_object(mock.connection, PATH, node->interfaces[0], &table, NULL,
					  NULL, NULL);
}

static GVariant *ask_bus(const char *method, GVariant *arguments)
{
	return g_dbus_connection_call_sync(mock.connection, "org.freedesktop.DBus",
					   "/org/freedesktop/DBus", "org.freedesktop.DBus", method,
					   arguments, NULL, G_DBUS_CALL_FLAGS_NONE, -1, NULL, NULL);
}

static void start_portal(void)
{
	g_variant_unref(ask_bus("RequestName", g_variant_new("(su)", NAME, 0)));
}

static void stop_portal(void)
{
	g_variant_unref(ask_bus("ReleaseName", g_variant_new("(s)", NAME)));
}

static void await_read(void)
{
	while (!mock.read)
		g_main_context_iteration(NULL, true);

	g_autofree char *asked =
		g_variant_print(g_dbus_method_invocation_get_parameters(mock.read), false);
	assert_string_equal(asked, "(['" APPEARANCE "'],)");
}

static void answer(uint32_t scheme)
{
	await_read();
	g_dbus_method_invocation_return_value(
		g_steal_pointer(&mock.read),
		g_variant_new_parsed("({%s: {'contrast': <@u 1>, 'color-scheme': <%u>}},)",
				     APPEARANCE, scheme));
}

/* The arguments are in GVariant's text format. */
static void emit(const char *arguments)
{
	g_dbus_connection_emit_signal(mock.connection, NULL, PATH, INTERFACE, "SettingChanged",
				      g_variant_new_parsed(arguments), NULL);
}

#define SCHEME(value) "('" APPEARANCE "', 'color-scheme', <" value ">)"

static void note_scheme(ek_object *owner, void *data)
{
	journal_add(ek_app_scheme(ek_app_current()) == EK_SCHEME_DARK ? "dark" : "light");
}

static void start_app(void)
{
	start(8, 0, 0);
	ek_theme_observer_create(ek_app_current(), note_scheme, NULL);
}

static void await_changes(unsigned count)
{
	while (journal.lines->len < count)
		g_main_context_iteration(NULL, true);
}

static void expect_window_in(ek_scheme scheme)
{
	settle();
	assert_int_equal(EK_RGB(surface_pixel(window.surface, 5, 5)),
			 ek_app_theme_color(ek_app_current(), scheme, EK_COLOR_WINDOW));
}

static void start_dark(void)
{
	start_portal();
	start_app();
	answer(1);
	await("dark");
}

static bool would_sleep_for_good(void)
{
	GMainContext *context = g_main_context_default();
	int priority = 0, timeout = 0;

	g_main_context_acquire(context);
	g_main_context_prepare(context, &priority);
	g_main_context_query(context, priority, &timeout, NULL, 0);
	g_main_context_release(context);
	return timeout == -1;
}

static void with_no_bus_there_is_no_thread_message_or_wakeup(void **state)
{
	static const char *const addresses[] = { "disabled:", "", "autolaunch:", NULL };
	const char *missing = format_line("unix:path=%s/bus,guid=0", g_getenv("XDG_RUNTIME_DIR"));

	for (size_t i = 0; i < G_N_ELEMENTS(addresses); i++) {
		g_setenv(bus_variable, addresses[i] ? addresses[i] : missing, true);
		start_compositor();
		connect_app();
		const int threads = count_threads();
		window = open_window(NULL);
		/* The one more watches the compositor's socket. GDBus would start two. */
		assert_in_range(count_threads(), 1, threads + 1);
		expect_window_in(EK_SCHEME_LIGHT);
		expect_nothing();
		assert_true(would_sleep_for_good());
		ek_destroy(ek_app_current());
		server_stop();
	}
}

static void first_frame_does_not_wait_for_the_answer(void **state)
{
	start_portal();
	start_app();
	await_read();
	expect_window_in(EK_SCHEME_LIGHT);
	answer(1);
	await("dark");
	expect_window_in(EK_SCHEME_DARK);
}

static void changes_are_followed_and_unknown_values_mean_light(void **state)
{
	static const char *const lights[] = { SCHEME("@u 0"), SCHEME("@u 2"), SCHEME("@u 7"),
					      SCHEME("'dark'") };

	start_dark();
	for (size_t i = 0; i < G_N_ELEMENTS(lights); i++) {
		emit(lights[i]);
		emit(SCHEME("@u 1"));
		await_changes(2);
		expect("light", "dark");
	}
}

static void other_settings_and_malformed_signals_change_nothing(void **state)
{
	start_dark();
	emit("('" APPEARANCE "', 'contrast', <@u 0>)");
	emit("('org.example', 'color-scheme', <@u 0>)");
	emit("('" APPEARANCE "', 5)");
	emit(SCHEME("@u 1"));
	/* The read that follows a restart shows that all those have been heard. */
	stop_portal();
	start_portal();
	answer(1);
	expect_nothing();
}

static void choice_of_the_app_comes_before_that_of_the_desktop(void **state)
{
	start_dark();
	ek_app_set_preferred_scheme(ek_app_current(), EK_SCHEME_LIGHT);
	expect("light");
	ek_app_set_preferred_scheme(ek_app_current(), EK_SCHEME_DESKTOP);
	expect("dark");
}

static void portal_that_starts_again_is_read_again(void **state)
{
	start_dark();
	stop_portal();
	start_portal();
	await_read();
	expect_window_in(EK_SCHEME_DARK);
	answer(2);
	await("light");
}

static void app_may_end_while_it_waits_for_the_answer(void **state)
{
	start_portal();
	start_app();
	await_read();
	ek_destroy(ek_app_current());
	answer(1);
	expect_nothing();
}

static void headless_app_opens_no_connection(void **state)
{
	start_portal();
	ek_app *app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "a", .headless = true));
	ek_window *shown = ek_window_create(app, "", 10, 10);

	ek_headless_advance(app, 1);
	assert_int_equal(ek_headless_frame_count(shown), 1);
	ek_destroy(app);

	/* The bus numbers its clients, and the next app's comes right after the last that
	 * we know. */
	start_app();
	await_read();
	assert_string_equal(g_dbus_connection_get_unique_name(mock.connection), ":1.0");
	assert_string_equal(g_dbus_method_invocation_get_sender(mock.read), ":1.1");
	answer(0);
}

static int set_up(void **state)
{
	if (!mock.bus)
		start_bus();
	script_set_up(state);
	mock.open_fds = count_open_fds();
	g_setenv(bus_variable, g_test_dbus_get_bus_address(mock.bus), true);
	return 0;
}

static int tear_down(void **state)
{
	ek_destroy(ek_app_current());
	if (server.display)
		server_stop();
	stop_portal();
	/* The connection closes on another thread. */
	while (count_open_fds() > mock.open_fds || g_main_context_pending(NULL))
		g_main_context_iteration(NULL, false);
	return script_tear_down(state);
}

#define ON_BUS(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
	/* The first needs a process with no threads yet, and the second a bus with no past. */
	const struct CMUnitTest tests[] = {
		SCRIPT(with_no_bus_there_is_no_thread_message_or_wakeup),
		ON_BUS(headless_app_opens_no_connection),
		ON_BUS(first_frame_does_not_wait_for_the_answer),
		ON_BUS(changes_are_followed_and_unknown_values_mean_light),
		ON_BUS(other_settings_and_malformed_signals_change_nothing),
		ON_BUS(choice_of_the_app_comes_before_that_of_the_desktop),
		ON_BUS(portal_that_starts_again_is_read_again),
		ON_BUS(app_may_end_while_it_waits_for_the_answer),
	};
	g_autofree char *daemon = g_find_program_in_path("dbus-daemon");

	if (!daemon) {
		g_print("1..1\nok 1 - portal # SKIP dbus-daemon is not installed\n");
		return 0;
	}

	const int failures = cmocka_run_group_tests(tests, NULL, NULL);
	g_object_unref(mock.connection);
	g_test_dbus_down(mock.bus);
	g_object_unref(mock.bus);
	return failures;
}
