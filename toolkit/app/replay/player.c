#include "app/replay/player.h"
#include "app/replay/recorder.h"
#include "app/replay/script.h"
#include "base/clock.h"
#include "core/input/input_queue.h"
#include "headless/headless.h"
#include "paint/theme.h"

#include <ekiden/headless.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

/* An app that keeps posting to itself never comes to rest, and the script must still go on. */
enum { MOST_TURNS_A_STEP = 100 };
/* A script's last tap may yet wait on a double tap, or start an animation. */
#define LAST_WAIT 1.0

struct eki_player {
	char *path;
	struct eki_script *script;
	struct eki_backend_ops ops;
	unsigned next;
	unsigned turns; /* since a script last moved on */
	int64_t waits_until;
};

static bool is_same_file(const char *path, const char *other)
{
	struct stat a, b;

	return other && stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
	       a.st_ino == b.st_ino;
}

/* It stops just past the limit, since a pipe or a device may never end. */
static bool read_file(const char *path, GString *bytes)
{
	FILE *file = fopen(path, "re");
	char block[BUFSIZ];

	if (!file)
		return false;
	while (bytes->len <= EKI_SCRIPT_MAX_BYTES && !feof(file) && !ferror(file))
		g_string_append_len(bytes, block, (gssize)fread(block, 1, sizeof block, file));

	const int cause = ferror(file) ? errno : 0;
	(void)fclose(file);
	errno = cause;
	return cause == 0;
}

static struct eki_script *load(const char *path, char **error)
{
	static const char *const outputs[] = { "EKIDEN_RECORD", "EKIDEN_TRACE" };
	g_autoptr(GString) bytes = g_string_new(NULL);

	for (size_t i = 0; i < G_N_ELEMENTS(outputs); i++) {
		if (is_same_file(path, secure_getenv(outputs[i]))) {
			*error = g_strdup_printf("%s would overwrite it", outputs[i]);
			return NULL;
		}
	}
	if (read_file(path, bytes))
		return eki_script_parse(bytes->str, bytes->len, error);
	*error = g_strdup(g_strerror(errno));
	return NULL;
}

bool eki_player_open(struct eki_player **player)
{
	const char *path = secure_getenv("EKIDEN_REPLAY");
	g_autofree char *error = NULL;

	*player = NULL;
	if (!path || !*path)
		return true;

	struct eki_script *script = load(path, &error);
	if (!script) {
		ek_log_error("cannot replay %s: %s", path, error);
		return false;
	}
	if (script->cut_line)
		ek_log_error("the replay of %s leaves out line %u, which has no line end", path,
			     script->cut_line);
	if (!script->is_recording)
		g_array_append_vals(script->steps,
				    &(struct eki_step){ EKI_STEP_WAIT, .time = LAST_WAIT }, 1);
	*player = g_new(struct eki_player, 1);
	**player = (struct eki_player){ .path = g_strdup(path), .script = script };
	return true;
}

void eki_player_free(struct eki_player *player)
{
	eki_script_free(player->script);
	g_free(player->path);
	g_free(player);
}

/* The compositor's answers to all of these are in the recording. */
static bool start_drag(struct eki_backend *backend, const struct eki_drag_request *request)
{
	return true;
}

static void stop_drag(struct eki_backend *backend, uint32_t id)
{
}

static void answer_drag(struct eki_backend *backend, uint32_t offer, const char *mime_type,
			ek_drag_operations operations, ek_drag_operations preferred)
{
}

static void read_drop(struct eki_backend *backend, uint32_t offer, const char *mime_type,
		      uint32_t request)
{
}

static void finish_drop(struct eki_backend *backend, uint32_t offer, bool succeeded)
{
}

static void set_text_input(struct eki_backend *backend, const struct eki_text_report *report)
{
}

struct eki_backend *eki_player_create_backend(struct eki_player *player)
{
	static const struct eki_drag_ops drag_ops = { start_drag, stop_drag, answer_drag, read_drop,
						      finish_drop };
	const struct eki_script *script = player->script;
	struct eki_backend *backend = eki_headless_create();

	backend->is_replay = true;
	if (!script->is_recording)
		return backend;
	eki_headless_fall_silent();
	eki_headless_set_time(eki_micros(script->start));
	player->ops = *backend->ops;
	player->ops.text_input_set = script->has_input_method ? set_text_input : NULL;
	backend->ops = &player->ops;
	backend->drag_ops = script->has_drags ? &drag_ops : NULL;
	return backend;
}

static const struct eki_step *step_at(const struct eki_player *player, unsigned index)
{
	const GArray *steps = player->script->steps;

	return index < steps->len ? &g_array_index(steps, struct eki_step, index) : NULL;
}

static ek_window *window_for(ek_app *app, const struct eki_step *step)
{
	return step->input.window ? eki_app_find_window(app, step->input.window)
				  : ek_app_key_window(app);
}

static void fail(struct eki_player *player, ek_app *app, const struct eki_step *step,
		 const char *cause)
{
	player->next = player->script->steps->len;
	ek_app_quit(app, 1);
	ek_log_error("the replay of %s stops: line %u: %s", player->path, step->line, cause);
}

/* All its records are queued first, as they were then, so that the same motion merges. */
static void play_turn(struct eki_player *player, struct eki_loop *loop, const struct eki_step *turn)
{
	const struct eki_step *step;

	eki_headless_set_time(eki_micros(turn->time));
	for (unsigned i = player->next; (step = step_at(player, i)) && step->type != EKI_STEP_TURN;
	     i++) {
		if (step->type == EKI_STEP_INPUT)
			eki_input_push_replayed(&step->input, step->alone);
	}
	eki_loop_turn_at(loop, eki_micros(turn->due));
}

static void play_scripted_input(struct eki_player *player, ek_app *app, const struct eki_step *step)
{
	const ek_window *window = window_for(app, step);
	ek_input input = step->input;

	if (!window && input.window) {
		fail(player, app, step, "there is no such window");
		return;
	}
	input.window = window ? window->id : 0;
	if (window && step->type == EKI_STEP_RESIZE) {
		input.configure.state = window->state;
		input.configure.needs_frame = window->needs_frame;
	}
	eki_input_push(&input);
}

static void play(struct eki_player *player, struct eki_loop *loop, const struct eki_step *step)
{
	ek_app *app = loop->app;

	switch (step->type) {
	case EKI_STEP_TURN:
		play_turn(player, loop, step);
		break;
	case EKI_STEP_INPUT:
	case EKI_STEP_RESIZE:
		if (!player->script->is_recording)
			play_scripted_input(player, app, step);
		break;
	case EKI_STEP_WAIT:
		player->waits_until = eki_clock_read() + eki_micros(step->time);
		break;
	case EKI_STEP_SCREENSHOT:
		if (!window_for(app, step))
			fail(player, app, step, "there is no such window");
		else if (!ek_headless_save_png(window_for(app, step), step->path))
			fail(player, app, step, "the screenshot was not written");
		break;
	case EKI_STEP_SCHEME:
		eki_recorder_scheme(step->dark);
		eki_theme_set_desktop_dark(app, step->dark);
		break;
	}
}

void eki_player_step(struct eki_player *player, struct eki_loop *loop)
{
	if (!player->script->is_recording && eki_loop_has_work(loop) &&
	    player->turns++ < MOST_TURNS_A_STEP) {
		eki_loop_turn(loop);
		return;
	}

	player->turns = 0;
	if (eki_clock_read() < player->waits_until) {
		eki_headless_set_time(
			MIN(MAX(eki_timers_next(), eki_clock_read() + 1), player->waits_until));
	} else if (step_at(player, player->next)) {
		play(player, loop, step_at(player, player->next++));
	} else {
		loop->replaying = false;
		loop->quitting = true;
	}
}
