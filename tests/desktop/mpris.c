/* Remote control of real apps under weston: by playerctl on a private bus, and by media keys. */
#include "expect.h"

#include <gio/gio.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define ROOT "org.mpris.MediaPlayer2"
#define PLAYER ROOT ".Player"
#define PROPERTIES "org.freedesktop.DBus.Properties"

#define FROM_CONTROLLER(what) what " controller\n" what " window\n" what " app\n" what " delegate\n"
#define FROM_FIELD(what) what " field\n" what " panel\n" what " root\n" FROM_CONTROLLER(what)

static const char bus_variable[] = "DBUS_SESSION_BUS_ADDRESS";
static const char player_path[] = "tests/desktop/player";

static void start_with_bus(const char *address)
{
	rig_start(RIG_KIOSK);
	rig_setenv(bus_variable, address);
	rig_setenv("EKIDEN_SYSFS", "/nonexistent");
}

static bool playerctl_prints(const char *arguments, const char *pattern)
{
	g_autofree char *command = g_strconcat("playerctl ", arguments, NULL);
	g_autofree char *output = NULL, *errors = NULL;

	assert_true(g_spawn_command_line_sync(command, &output, &errors, NULL, NULL));
	return g_pattern_match_simple(pattern, output);
}

static void expect_playerctl(const char *arguments, const char *pattern)
{
	WAIT_UNTIL(playerctl_prints(arguments, pattern), "playerctl %s never prints '%s'",
		   arguments, pattern);
}

static void playerctl(const char *arguments)
{
	assert_true(playerctl_prints(arguments, ""));
}

static struct process *start_player(void)
{
	start_with_bus(g_getenv(bus_variable));
	struct process *player = rig_launch(player_path, NULL);
	expect_playerctl("--list-all", "org.example.Player\n");
	return player;
}

static void each_command_arrives_once_and_in_order(void **state)
{
	static const char *const commands[] = { "play", "pause",    "play-pause",
						"next", "previous", "stop" };
	struct process *player = start_player();

	for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
		playerctl(commands[i]);
	expect_output(player, "play\npause\ntoggle\nnext\nprevious\nstop\n");
}

static void the_desktop_sees_what_is_playing(void **state)
{
	static const char query[] = "metadata --format '{{status}}|{{title}}|{{artist}}|{{album}}'";

	start_player();
	expect_playerctl("status", "Stopped\n");
	playerctl("play");
	expect_playerctl(query, "Playing|<b>100%s</b> 駅伝|The 'Runners'|Relay\n");
	playerctl("pause");
	playerctl("next");
	expect_playerctl(query, "Paused|Caf\uFFFD||\n");
}

/* Returns the reply as text, or the name of the error. The arguments are in the same format. */
static char *call_player(const char *interface, const char *method, const char *arguments)
{
	g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
	g_autoptr(GError) error = NULL;
	g_autoptr(GVariant) reply = g_dbus_connection_call_sync(
		bus, ROOT ".org.example.Player", "/org/mpris/MediaPlayer2", interface, method,
		g_variant_new_parsed(arguments), NULL, G_DBUS_CALL_FLAGS_NONE, -1, NULL, &error);

	return reply ? g_variant_print(reply, false) : g_dbus_error_get_remote_error(error);
}

static void expect_reply(const char *interface, const char *method, const char *arguments,
			 const char *wanted)
{
	g_autofree char *reply = call_player(interface, method, arguments);

	assert_string_equal(reply, wanted);
}

static void what_the_player_cannot_do_has_no_effect_and_a_rate_of_0_pauses(void **state)
{
	static const char refusal[] = "org.freedesktop.DBus.Error.NotSupported";
	struct process *player = start_player();

	expect_reply(ROOT, "Quit", "()", "()");
	expect_reply(PLAYER, "Seek", "(@x 5,)", "()");
	expect_reply(PLAYER, "OpenUri", "('file:///song',)", refusal);
	expect_reply(PROPERTIES, "Set", "('" PLAYER "', 'Volume', <0.0>)", refusal);
	expect_reply(PROPERTIES, "Set", "('" PLAYER "', 'Rate', <2.0>)", "()");
	expect_reply(PROPERTIES, "Get", "('" PLAYER "', 'Rate')", "(<1.0>,)");
	expect_reply(PROPERTIES, "Set", "('" PLAYER "', 'Rate', <0.0>)", "()");
	expect_output(player, "pause\n");
}

static void clients_are_told_not_to_wait_for_news_of_the_position(void **state)
{
	start_player();
	g_autofree char *xml =
		call_player("org.freedesktop.DBus.Introspectable", "Introspect", "()");
	assert_true(g_regex_match_simple(
		"name=.Position. access[^<]*<annotation[^>]*Emits[^>]*false", xml, 0, 0));
}

static void the_player_describes_itself(void **state)
{
	start_player();
	g_autofree char *text = call_player(PROPERTIES, "GetAll", "('" ROOT "',)");
	assert_string_equal(text, "({'CanQuit': <false>, 'CanRaise': <false>, "
				  "'HasTrackList': <false>, 'Identity': <'Player'>, "
				  "'DesktopEntry': <'org.example.Player'>, "
				  "'SupportedUriSchemes': <@as []>, "
				  "'SupportedMimeTypes': <@as []>},)");
}

static void a_change_is_announced(void **state)
{
	start_player();
	g_auto(GStrv) environment = g_get_environ();
	struct process *follower =
		process_start((const char *[]){ "playerctl", "--follow", "status", NULL },
			      (struct process_options){ .environment = environment });

	expect_output(follower, "Stopped\n");
	playerctl("play");
	expect_output(follower, "Playing\n");
	process_destroy(follower);
}

static void the_service_lasts_while_the_app_wants_it(void **state)
{
	struct process *player = start_player();

	rig_keys(KEY_F1);
	expect_playerctl("--list-all", "");
	rig_keys(KEY_NEXTSONG);
	rig_keys(KEY_F1);
	expect_playerctl("--list-all", "org.example.Player\n");
	playerctl("play");
	expect_output(player, "play\n");
}

static void a_second_instance_gets_a_name_of_its_own(void **state)
{
	struct process *first = start_player(), *second = rig_launch(player_path, NULL);

	expect_playerctl("--list-all", "*org.example.Player.instance*");
	playerctl("--all-players next");
	expect_output(first, "next\n");
	expect_output(second, "next\n");
}

static void any_id_makes_a_valid_name(void **state)
{
	start_with_bus(g_getenv(bus_variable));
	rig_launch(player_path, "7 songs..é.");
	expect_playerctl("--list-all", "_7_songs.___._\n");
}

static void a_headless_app_stays_off_the_bus(void **state)
{
	start_with_bus(g_getenv(bus_variable));
	struct process *headless = rig_spawn(player_path, "headless");
	expect_output(headless, "shown\n");

	rig_launch(player_path, NULL);
	expect_playerctl("--list-all", "org.example.Player\n");
	process_kill(headless, SIGTERM);
	assert_int_equal(process_wait(headless), -SIGTERM);
}

static void expect_working_keys(const char *address)
{
	start_with_bus(address);
	struct process *player = rig_launch(player_path, NULL);
	rig_keys(KEY_PLAYPAUSE);
	rig_keys(KEY_NEXTSONG);
	expect_output(player, "toggle\nnext\n");
	finish_weston_test(NULL);
}

static void with_no_bus_the_keys_work_and_nothing_is_logged(void **state)
{
	expect_working_keys(NULL);
	expect_working_keys("unix:path=/nonexistent/bus");
}

static void a_bus_that_never_answers_holds_nothing_up(void **state)
{
	g_autofree char *folder = g_dir_make_tmp("ekiden-bus-XXXXXX", NULL);
	g_autofree char *address = g_strdup_printf("unix:path=%s/bus", folder);
	struct sockaddr_un name = { .sun_family = AF_UNIX };
	const int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);

	snprintf(name.sun_path, sizeof name.sun_path, "%s/bus", folder);
	assert_int_equal(bind(fd, (struct sockaddr *)&name, sizeof name), 0);
	assert_int_equal(listen(fd, 1), 0);
	expect_working_keys(address);
	close(fd);
	remove(name.sun_path);
	remove(folder);
}

static void the_chain_demo_prints_each_responder_on_the_way(void **state)
{
	start_with_bus(g_getenv(bus_variable));
	struct process *chain = rig_launch("demos/chain", NULL);

	expect_playerctl("--list-all", "org.example.Chain\n");
	playerctl("play-pause");
	expect_output(chain, FROM_CONTROLLER("remote-control"));
	rig_keys(KEY_F9);
	expect_output(chain, FROM_CONTROLLER("shake"));

	rig_tap((ek_point){ 300, 190 });
	expect_output(chain, "touches-began field\n");
	rig_keys(KEY_NEXTSONG);
	expect_output(chain, FROM_FIELD("remote-control"));
	rig_keys(KEY_F9);
	expect_output(chain, FROM_FIELD("shake"));
}

/* Runs this program again on a bus of its own, so that it never works the user's players. */
static int run_on_private_bus(char *argv[])
{
	g_autofree char *client = g_find_program_in_path("playerctl");

	g_setenv("EKIDEN_TEST_HAS_BUS", "1", true);
	g_setenv("LC_ALL", "C.UTF-8", true);
	if (client)
		execlp("dbus-run-session", "dbus-run-session", "--", argv[0], argv[1], NULL);
	printf("1..1\nok 1 - mpris # SKIP %s is not installed\n",
	       client ? "dbus-run-session" : "playerctl");
	return 0;
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(each_command_arrives_once_and_in_order),
		weston_test(the_desktop_sees_what_is_playing),
		weston_test(the_player_describes_itself),
		weston_test(what_the_player_cannot_do_has_no_effect_and_a_rate_of_0_pauses),
		weston_test(clients_are_told_not_to_wait_for_news_of_the_position),
		weston_test(a_change_is_announced),
		weston_test(the_service_lasts_while_the_app_wants_it),
		weston_test(a_second_instance_gets_a_name_of_its_own),
		weston_test(any_id_makes_a_valid_name),
		weston_test(a_headless_app_stays_off_the_bus),
		weston_test(with_no_bus_the_keys_work_and_nothing_is_logged),
		weston_test(a_bus_that_never_answers_holds_nothing_up),
		weston_test(the_chain_demo_prints_each_responder_on_the_way),
	};

	if (!g_getenv("EKIDEN_TEST_HAS_BUS"))
		return run_on_private_bus(argv);
	return run_weston_tests(tests, argc, argv);
}
