/* Plays a demo's tour under a headless weston: on-weston DEMO SCREENSHOT */
#include <glib.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "rig/rig.h"
#include "script.h"

/* The exit status by which test drivers say "cannot run here". */
enum { EXIT_UNAVAILABLE = 77 };

void rig_fail(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	rig_stop();
	exit(EXIT_FAILURE);
}

static void relay_output(struct process *demo)
{
	fputs(process_output(demo), stdout);
	process_skip_output(demo);
}

/* Gives animations up to five seconds to end. A caret pauses for longer than this looks. */
static void wait_until_still(void)
{
	int frames = -1;
	for (int looks = 0; looks < 20 && frames != rig_status().damage.frames; looks++) {
		frames = rig_status().damage.frames;
		g_usleep(250 * G_TIME_SPAN_MILLISECOND);
	}
	rig_settle();
}

static void save_screenshot(const char *path)
{
	cairo_surface_t *shot = rig_screenshot();
	cairo_status_t status = cairo_surface_write_to_png(shot, path);
	cairo_surface_destroy(shot);
	if (status != CAIRO_STATUS_SUCCESS)
		rig_fail("cannot save %s: %s", path, cairo_status_to_string(status));
}

static void play(const char *name, const char *screenshot)
{
	char program[256];
	snprintf(program, sizeof program, "demos/%s", name);
	struct process *demo = rig_launch(program, NULL);

	const struct step *step = script_for(name);
	for (; step->caption && !step->answers_close; step++) {
		step_announce(step);
		if (step->text)
			rig_type(step->text);
		else if (step->fingers)
			rig_drag(step->fingers, step->from, step->to);
		else
			rig_taps(step->point, step->twice ? 2 : 1);
		WAIT_UNTIL(!step->answers_late || *process_output(demo), "%s did not answer", name);
		relay_output(demo);
		if (!process_is_running(demo))
			rig_fail("%s ended early:\n%s", name, process_errors(demo));
	}
	wait_until_still();
	save_screenshot(screenshot);

	rig_close();
	if (step->answers_close) {
		wait_until_still();
		step_announce(step);
		rig_tap(step->point);
	}
	int status = process_wait(demo);
	relay_output(demo);
	fputs(process_errors(demo), stderr);
	if (status != 0)
		rig_fail("%s ended with status %d", name, status);
}

int main(int argc, char *argv[])
{
	if (argc != 3) {
		fprintf(stderr, "usage: %s DEMO SCREENSHOT\n", argv[0]);
		return EXIT_FAILURE;
	}
	if (rig_unavailable()) {
		fprintf(stderr, "%s\n", rig_unavailable());
		return EXIT_UNAVAILABLE;
	}
	rig_start(RIG_KIOSK);
	play(argv[1], argv[2]);
	rig_stop();
	return EXIT_SUCCESS;
}
