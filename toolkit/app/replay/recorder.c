#include "app/replay/recorder.h"
#include "app/environment.h"
#include "app/replay/mask.h"
#include "app/replay/records.h"
#include "app/replay/script.h"
#include "base/clock.h"
#include "core/input/input_queue.h"
#include "headless/headless.h"

#include <errno.h>

bool eki_recording;

static struct recorder {
	FILE *file;
	size_t bytes, lines;
	int64_t held_time; /* 0 while the clock runs */
	struct eki_mask mask;
} recorder;

static int64_t read_clock(void)
{
	return recorder.held_time ? recorder.held_time : g_get_monotonic_time();
}

void eki_recorder_release_clock(void)
{
	recorder.held_time = 0;
}

void eki_recorder_stop(void)
{
	if (recorder.file)
		(void)fclose(recorder.file);
	recorder = (struct recorder){ 0 };
	eki_recording = false;
	eki_input_set_observer(NULL);
}

/* Flushed at once, so that the file has the very record that makes the app crash. */
static void write_line(const char *line)
{
	const char *fault = NULL;

	if (!recorder.file)
		return;
	recorder.bytes += strlen(line) + 1;
	if (recorder.bytes > EKI_SCRIPT_MAX_BYTES || ++recorder.lines > EKI_SCRIPT_MAX_STEPS)
		fault = "it is as long as a replay can take";
	else if (fprintf(recorder.file, "%s\n", line) < 0 || fflush(recorder.file) != 0)
		fault = g_strerror(errno);
	if (fault) {
		eki_recorder_stop();
		ek_log_error("the recording stops here: %s", fault);
	}
}

static void write_input(ek_app *app, const ek_input *input, bool alone)
{
	g_autoptr(GString) line = g_string_new("  ");
	ek_input copy = *input;

	eki_input_copy_data(&copy);
	eki_mask_apply(&recorder.mask, app, &copy);
	eki_record_write(line, &copy, alone);
	eki_input_free_data(&copy);
	write_line(line->str);
}

void eki_recorder_turn(int64_t due)
{
	g_autoptr(GString) line = g_string_new("turn");

	recorder.held_time = eki_clock_read();
	eki_write_number(line, eki_seconds(recorder.held_time));
	if (due != recorder.held_time) {
		g_string_append(line, " due");
		eki_write_number(line, eki_seconds(due));
	}
	write_line(line->str);
}

void eki_recorder_scheme(bool dark)
{
	write_line(dark ? "scheme dark" : "scheme light");
}

void eki_recorder_start(const struct eki_backend *backend)
{
	recorder.file = eki_debug_open("EKIDEN_RECORD");
	if (!recorder.file)
		return;

	eki_recording = true;
	recorder.mask.opted_out = eki_debug_has("unmasked");
	recorder.held_time = eki_clock_read();
	if (!eki_backend_is_headless(backend))
		eki_clock_use(read_clock);
	eki_input_set_observer(write_input);

	g_autoptr(GString) head = g_string_new(NULL);
	g_string_printf(head, EKI_SCRIPT_MAGIC " %d\nstart", EKI_SCRIPT_VERSION);
	eki_write_number(head, eki_seconds(recorder.held_time));
	if (backend->drag_ops)
		g_string_append(head, " drags");
	if (backend->ops->text_input_set)
		g_string_append(head, " input-method");
	write_line(head->str);
}
