#include "rig.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "rig_config.h"

/* Nothing but the program under test may draw, animate or take the keyboard. */
static const char weston_ini[] = "[core]\nidle-time=0\n"
				 "[keyboard]\nkeymap_layout=us\n"
				 "[shell]\npanel-position=none\nlocking=false\n"
				 "background-color=0xff000000\nanimation=none\n"
				 "startup-animation=none\nclose-animation=none\n";

static struct rig {
	int socket;
	struct process *compositor, *nested;
} rig;

const char *rig_unavailable(void)
{
	return *RIG_UNAVAILABLE ? RIG_UNAVAILABLE : NULL;
}

static struct process *start_weston(const char *options, int fd)
{
	g_autofree char *command = g_strconcat("weston --use-pixman ", options, NULL);
	g_auto(GStrv) argv = NULL;
	if (!g_shell_parse_argv(command, NULL, &argv, NULL))
		rig_fail("cannot parse: %s", command);
	return session_serve((const char *const *)argv, (struct process_options){ .extra = fd });
}

void rig_start(enum rig_shell shell)
{
	rig_start_at_scale(shell, 1);
}

void rig_start_at_scale(enum rig_shell shell, int scale)
{
	if (rig_unavailable())
		rig_fail("%s", rig_unavailable());
	rig_stop();
	session_start(NULL);
	g_autofree char *ini =
		g_strconcat(weston_ini, shell == RIG_TABLET ? "" : "[input-method]\npath=\n", NULL);
	session_write("weston.ini", ini);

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
		"--scale=%d --shell=%s-shell.so --modules=%s",
		width, height, scale, kiosk ? "kiosk" : "desktop", module);
	rig.compositor = start_weston(options, ends[1]);
	close(ends[1]);
	rig_setenv("WAYLAND_DISPLAY", "outer");

	/* The reply shows that weston listens. In the corner, the cursor covers nothing. */
	rig_command(&(struct command){ COMMAND_POINTER_MOTION, .x = width - 1, .y = height - 1 });
	if (shell == RIG_TABLET)
		WAIT_UNTIL(rig_status().has_input_method, "weston's keyboard does not start");
}

static bool has_drawn(struct process *process)
{
	process_expect_running(process);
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
		0);
	wait_for_window(rig.nested);
	WAIT_UNTIL(session_is_listening("inner"), "the nested weston does not listen");
	rig_setenv("WAYLAND_DISPLAY", "inner");
}

void rig_stop(void)
{
	session_stop();
	if (rig.socket)
		close(rig.socket);
	rig = (struct rig){ 0 };
}

struct process *rig_compositor(void)
{
	return rig.compositor;
}

struct process *rig_launch(const char *program, const char *argument)
{
	rig_command(&(struct command){ .type = COMMAND_RESET_DAMAGE });
	struct process *process = rig_spawn(program, argument);
	wait_for_window(process);
	return process;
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

cairo_surface_t *rig_screenshot_of(struct compat_box box)
{
	struct command command = { .type = COMMAND_SCREENSHOT };
	snprintf(command.text, sizeof command.text, "%s/screen", session_dir());
	struct reply reply = rig_command(&command);
	g_autofree char *pixels = NULL;
	if (!g_file_get_contents(command.text, &pixels, NULL, NULL))
		rig_fail("weston has left no screenshot");

	cairo_surface_t *screen = cairo_image_surface_create_for_data(
		(unsigned char *)pixels, CAIRO_FORMAT_RGB24, reply.screen_width,
		reply.screen_height, 4 * reply.screen_width);
	cairo_surface_t *part =
		cairo_image_surface_create(CAIRO_FORMAT_RGB24, box.width, box.height);
	cairo_t *cr = cairo_create(part);
	cairo_set_source_surface(cr, screen, -box.x, -box.y);
	cairo_paint(cr);
	cairo_destroy(cr);
	cairo_surface_destroy(screen);
	cairo_surface_flush(part);
	return part;
}

cairo_surface_t *rig_screenshot(void)
{
	struct reply status = rig_status();
	if (!status.has_window)
		rig_fail("there is no window to take a screenshot of");
	return rig_screenshot_of(status.window);
}
