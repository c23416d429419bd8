#include "rig.h"

#include <errno.h>
#include <ftw.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "rig_config.h"

/* Nothing but the program under test may draw, animate or take the keyboard. */
static const char weston_ini[] = "[core]\nidle-time=0\n"
				 "[keyboard]\nkeymap_layout=us\n"
				 "[input-method]\npath=\n"
				 "[shell]\npanel-position=none\nlocking=false\n"
				 "background-color=0xff000000\nanimation=none\n"
				 "startup-animation=none\nclose-animation=none\n";

static struct rig {
	char *dir;
	char **environment;
	int socket;
	struct process *compositor, *nested;
	GPtrArray *programs;
} rig;

const char *rig_unavailable(void)
{
	return *RIG_UNAVAILABLE ? RIG_UNAVAILABLE : NULL;
}

void rig_setenv(const char *name, const char *value)
{
	rig.environment = value ? g_environ_setenv(rig.environment, name, value, true)
				: g_environ_unsetenv(rig.environment, name);
}

static void isolate_environment(void)
{
	static const char *const inherited[] = {
		"DISPLAY",	 "WAYLAND_DISPLAY",	"WAYLAND_SOCKET",
		"WAYLAND_DEBUG", "XKB_DEFAULT_VARIANT", "XKB_DEFAULT_OPTIONS",
	};
	rig.environment = g_get_environ();
	for (size_t i = 0; i < G_N_ELEMENTS(inherited); i++)
		rig_setenv(inherited[i], NULL);
	rig_setenv("XDG_RUNTIME_DIR", rig.dir);
	rig_setenv("XDG_CONFIG_HOME", rig.dir); /* where weston looks for weston.ini */
	rig_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
	rig_setenv("LC_ALL", "C.UTF-8");
	rig_setenv("LSAN_OPTIONS", "suppressions='" RIG_LEAKS "':print_suppressions=0");
}

static void create_runtime_dir(void)
{
	GError *error = NULL;
	rig.dir = g_dir_make_tmp("ekiden-XXXXXX", &error);
	if (!rig.dir)
		rig_fail("%s", error->message);
	g_autofree char *ini = g_build_filename(rig.dir, "weston.ini", NULL);
	if (!g_file_set_contents_full(ini, weston_ini, -1, G_FILE_SET_CONTENTS_NONE, 0600, &error))
		rig_fail("%s", error->message);
}

static struct process *start_weston(const char *options, int fd)
{
	g_autofree char *command = g_strconcat("weston --use-pixman ", options, NULL);
	g_auto(GStrv) argv = NULL;
	if (!g_shell_parse_argv(command, NULL, &argv, NULL))
		rig_fail("cannot parse: %s", command);
	return process_start((const char *const *)argv, rig.environment, fd);
}

void rig_start(enum rig_shell shell)
{
	if (rig_unavailable())
		rig_fail("%s", rig_unavailable());
	rig_stop();
	create_runtime_dir();
	isolate_environment();
	rig.programs = g_ptr_array_new_with_free_func((GDestroyNotify)process_destroy);

	int ends[2];
	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) < 0)
		rig_fail("cannot make a socket: %s", strerror(errno));
	rig.socket = ends[0];

	bool kiosk = shell == RIG_KIOSK;
	int width = kiosk ? RIG_KIOSK_WIDTH : RIG_DESKTOP_WIDTH;
	int height = kiosk ? RIG_KIOSK_HEIGHT : RIG_DESKTOP_HEIGHT;
	g_autofree char *module = g_shell_quote(RIG_MODULE);
	g_autofree char *options = g_strdup_printf(
		"--backend=headless-backend.so --socket=outer --width=%d --height=%d "
		"--shell=%s-shell.so --modules=%s",
		width, height, kiosk ? "kiosk" : "desktop", module);
	rig.compositor = start_weston(options, ends[1]);
	close(ends[1]);
	rig_setenv("WAYLAND_DISPLAY", "outer");

	/* The reply shows that weston listens. In the corner, the cursor covers nothing. */
	rig_command(&(struct command){ COMMAND_POINTER_MOTION, .x = width - 1, .y = height - 1 });
}

static bool is_listening(const char *display)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	snprintf(address.sun_path, sizeof address.sun_path, "%s/%s", rig.dir, display);
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (fd < 0)
		rig_fail("cannot make a socket: %s", strerror(errno));
	bool listening = connect(fd, (struct sockaddr *)&address, sizeof address) == 0;
	close(fd);
	return listening;
}

static void expect_running(struct process *process)
{
	if (!process_is_running(process))
		rig_fail("%s ended with status %d:\n%s", process_name(process),
			 process_wait(process), process_errors(process));
}

static bool has_drawn(struct process *process)
{
	expect_running(process);
	struct reply status = rig_status();
	return status.has_window && status.damage.pixels > 0;
}

static void wait_for_window(struct process *process)
{
	WAIT_UNTIL(has_drawn(process), "%s shows no window", process_name(process));
	rig_settle();
}

void rig_nest(void)
{
	rig.nested = start_weston(
		"--backend=wayland-backend.so --socket=inner --fullscreen --shell=kiosk-shell.so",
		-1);
	wait_for_window(rig.nested);
	WAIT_UNTIL(is_listening("inner"), "the nested weston does not listen");
	rig_setenv("WAYLAND_DISPLAY", "inner");
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
	return remove(path);
}

void rig_stop(void)
{
	if (rig.programs)
		g_ptr_array_unref(rig.programs);
	if (rig.nested)
		process_destroy(rig.nested);
	if (rig.compositor) {
		process_destroy(rig.compositor);
		close(rig.socket);
	}
	if (rig.dir)
		nftw(rig.dir, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
	g_free(rig.dir);
	g_strfreev(rig.environment);
	rig = (struct rig){ 0 };
}

struct process *rig_compositor(void)
{
	return rig.compositor;
}

struct process *rig_spawn(const char *program, const char *argument)
{
	g_autofree char *path = g_build_filename(RIG_BUILD_DIR, program, NULL);
	const char *argv[] = { path, argument, NULL };
	struct process *process = process_start(argv, rig.environment, -1);
	g_ptr_array_add(rig.programs, process);
	return process;
}

struct process *rig_launch(const char *program, const char *argument)
{
	rig_command(&(struct command){ .type = COMMAND_RESET_DAMAGE });
	struct process *process = rig_spawn(program, argument);
	wait_for_window(process);
	return process;
}

struct process *rig_program(unsigned index)
{
	return rig.programs && index < rig.programs->len ? rig.programs->pdata[index] : NULL;
}

struct reply rig_command(const struct command *command)
{
	struct reply reply;
	if (send(rig.socket, command, sizeof *command, MSG_NOSIGNAL) < 0 ||
	    recv(rig.socket, &reply, sizeof reply, 0) != sizeof reply)
		rig_fail("weston is gone:\n%s", process_errors(rig.compositor));
	if (!reply.ok)
		rig_fail("weston cannot run command %d '%s'", command->type, command->text);
	return reply;
}

struct reply rig_status(void)
{
	return rig_command(&(struct command){ .type = COMMAND_STATUS });
}

/* A number that changes whenever anything happens; 0 while something is happening. */
static unsigned long activity(void)
{
	struct reply status = rig_status();
	if (status.repainting || (rig.nested && !process_is_asleep(rig.nested)))
		return 0;
	unsigned long sum = 1 + status.requests + (rig.nested ? process_switches(rig.nested) : 0);
	for (unsigned i = 0; rig_program(i); i++) {
		if (!process_is_asleep(rig_program(i)))
			return 0;
		sum += process_switches(rig_program(i));
	}
	return sum;
}

/* An event wakes its client before weston replies, so a client that sleeps has handled it. Its
 * answer may share a turn of weston's loop with the second look, but not with the third. */
static bool is_settled(void)
{
	unsigned long first = activity();
	return first && activity() == first && activity() == first;
}

void rig_settle(void)
{
	WAIT_UNTIL(is_settled(), "the programs never come to rest");
}

cairo_surface_t *rig_screenshot(void)
{
	struct command command = { .type = COMMAND_SCREENSHOT };
	snprintf(command.text, sizeof command.text, "%s/screen", rig.dir);
	struct reply reply = rig_command(&command);
	g_autofree char *pixels = NULL;
	if (!reply.has_window || !g_file_get_contents(command.text, &pixels, NULL, NULL))
		rig_fail("there is no window to take a screenshot of");

	cairo_surface_t *screen = cairo_image_surface_create_for_data(
		(unsigned char *)pixels, CAIRO_FORMAT_RGB24, reply.screen_width,
		reply.screen_height, 4 * reply.screen_width);
	cairo_surface_t *window = cairo_image_surface_create(CAIRO_FORMAT_RGB24, reply.window.width,
							     reply.window.height);
	cairo_t *cr = cairo_create(window);
	cairo_set_source_surface(cr, screen, -reply.window.x, -reply.window.y);
	cairo_paint(cr);
	cairo_destroy(cr);
	cairo_surface_destroy(screen);
	cairo_surface_flush(window);
	return window;
}
