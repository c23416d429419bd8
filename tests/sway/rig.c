#include "rig.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define serve(...) \
	session_serve((const char *const[]){ __VA_ARGS__, NULL }, (struct process_options){ 0 })

/* Nothing but the program under test may draw. */
static const char sway_config[] = "xwayland disable\nswaybg_command -\nswaynag_command -\n"
				  "default_border none\noutput * resolution %dx%d\n";

/* With no folder of services, so that the bus starts nothing. Our user need not be its own. */
static const char bus_config[] = "<busconfig><type>session</type>"
				 "<listen>unix:runtime=yes</listen>"
				 "<policy context='default'><allow user='%u'/><allow own='*'/>"
				 "<allow send_destination='*'/><allow receive_sender='*'/>"
				 "</policy></busconfig>\n";

static const char fcitx_profile[] = "[Groups/0]\nName=Default\nDefault Layout=us\n"
				    "DefaultIM=hangul\n"
				    "[Groups/0/Items/0]\nName=keyboard-us\n"
				    "[Groups/0/Items/1]\nName=hangul\n"
				    "[GroupOrder]\n0=Default\n";

/* sway refuses to run as root. */
static const struct passwd *stand_in(void)
{
	return geteuid() == 0 ? getpwnam("nobody") : NULL;
}

const char *sway_unavailable(void)
{
	static const char *const tools[] = { "sway",	"swaymsg",     "wtype",	 "grim",
					     "wl-copy", "dbus-daemon", "fcitx5", "fcitx5-remote" };
	static char reason[64];
	for (size_t i = 0; i < G_N_ELEMENTS(tools); i++) {
		g_autofree char *path = g_find_program_in_path(tools[i]);
		if (!path) {
			snprintf(reason, sizeof reason, "%s is not installed", tools[i]);
			return reason;
		}
	}
	if (geteuid() == 0 && !stand_in())
		return "sway refuses to run as root, and there is no user nobody";
	return NULL;
}

static bool listens(struct process *server, const char *name)
{
	process_expect_running(server);
	return session_is_listening(name);
}

static void start_bus(void)
{
	g_autofree char *config = g_strdup_printf(bus_config, geteuid());
	g_autofree char *option = g_strdup_printf("--config-file=%s/bus.conf", session_dir());
	g_autofree char *address = g_strdup_printf("unix:path=%s/bus", session_dir());
	session_write("bus.conf", config);
	struct process *bus = serve("dbus-daemon", "--nofork", option);
	WAIT_UNTIL(listens(bus, "bus"), "the bus does not listen:\n%s", process_errors(bus));
	rig_setenv("DBUS_SESSION_BUS_ADDRESS", address);
}

static void start_compositor(void)
{
	g_autofree char *config = g_strdup_printf(sway_config, SWAY_WIDTH, SWAY_HEIGHT);
	g_autofree char *path = g_build_filename(session_dir(), "sway.conf", NULL);
	g_autofree char *socket = g_build_filename(session_dir(), "ipc", NULL);
	session_write("sway.conf", config);
	rig_setenv("SWAYSOCK", socket);
	rig_setenv("WLR_BACKENDS", "headless");
	rig_setenv("WLR_RENDERER", "pixman");
	rig_setenv("WLR_LIBINPUT_NO_DEVICES", "1");

	struct process *sway = serve("sway", "--unsupported-gpu", "--config", path);
	WAIT_UNTIL(listens(sway, "ipc") && listens(sway, "wayland-1"), "sway does not listen:\n%s",
		   process_errors(sway));
	rig_setenv("WAYLAND_DISPLAY", "wayland-1");
}

void sway_start(void)
{
	session_start(stand_in());
	start_bus();
	start_compositor();

	/* The seat has a keyboard only while some wtype runs. */
	serve("wtype", "-s", "1000000");
	WAIT_UNTIL(strstr(swaymsg("-t", "get_inputs"), "keyboard"), "sway gets no keyboard");
}

static int count_windows(void)
{
	int count = 0;
	for (const char *at = swaymsg("-t", "get_tree"); (at = strstr(at, "\"app_id\"")); at++)
		count++;
	return count;
}

static bool has_more_windows(struct process *program, int count)
{
	process_expect_running(program);
	return count_windows() > count;
}

struct process *sway_launch(const char *program, const char *argument)
{
	int before = count_windows();
	struct process *process = rig_spawn(program, argument);
	WAIT_UNTIL(has_more_windows(process, before), "%s shows no window", program);
	sway_settle(process);
	return process;
}

static bool composes_hangul(struct process *fcitx)
{
	process_expect_running(fcitx);
	if (!strstr(process_errors(fcitx), "Loaded addon dbus"))
		return false;
	session_run("fcitx5-remote", "-o");
	return strcmp(process_output(session_run("fcitx5-remote", "-n")), "hangul\n") == 0;
}

struct process *sway_start_hangul(void)
{
	session_write("fcitx5/profile", fcitx_profile);
	struct process *fcitx =
		serve("fcitx5", "--disable=all", "--enable=dbus,hangul,keyboard,wayland,waylandim");
	WAIT_UNTIL(composes_hangul(fcitx), "fcitx5 does not turn to Korean:\n%s",
		   process_errors(fcitx));
	sway_settle(fcitx);
	return fcitx;
}

/* A reply shows that sway has taken a turn, in which it read and wrote what it could. */
static bool sleeps_through_a_turn(struct process *program)
{
	unsigned long switches = process_switches(program);
	if (!process_is_asleep(program))
		return false;
	swaymsg("nop");
	return process_is_asleep(program) && process_switches(program) == switches;
}

void sway_settle(struct process *program)
{
	WAIT_UNTIL(sleeps_through_a_turn(program), "%s never comes to rest", process_name(program));
}

cairo_surface_t *sway_screenshot(void)
{
	g_autofree char *path = g_build_filename(session_dir(), "screen.png", NULL);
	session_run("grim", "-l", "0", path);
	cairo_surface_t *screen = cairo_image_surface_create_from_png(path);
	if (cairo_surface_status(screen) != CAIRO_STATUS_SUCCESS)
		rig_fail("cannot read grim's screenshot");
	return screen;
}

void expect_output(struct process *program, const char *text)
{
	await_output(program, text);
	sway_settle(program);
	take_output(program, text);
}

static ek_color pixel_at(ek_point point)
{
	if (point.x < 0 || point.x >= SWAY_WIDTH || point.y < 0 || point.y >= SWAY_HEIGHT)
		rig_fail("%g, %g is not on the screen", point.x, point.y);
	cairo_surface_t *screen = sway_screenshot();
	const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(screen);
	int stride = cairo_image_surface_get_stride(screen) / 4;
	ek_color color = EK_RGB(pixels[(int)point.y * stride + (int)point.x]);
	cairo_surface_destroy(screen);
	return color;
}

void expect_pixel(ek_point point, ek_color color)
{
	ek_color expected = ek_color_resolve(color);
	WAIT_UNTIL(pixel_at(point) == expected, "the pixel at %g, %g is %08x, not %08x", point.x,
		   point.y, pixel_at(point), expected);
}

int finish_sway_test(void **state)
{
	if (rig_program(0) && count_windows() > 0)
		swaymsg("[app_id=.*] kill");
	for (unsigned i = 0; rig_program(i); i++)
		if (!process_was_awaited(rig_program(i)))
			expect_clean_exit(rig_program(i));
	session_stop();
	return 0;
}
