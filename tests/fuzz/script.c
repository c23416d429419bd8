/* The input as a script or a recording. If it is refused, the error blames the right line. If it is
 * accepted, it reads the same once written, it plays, and a recording of that plays the same. */
#include "app/replay/script.h"
#include "app/replay/records.h"
#include "stage.h"

/* What is played is cut down to these, so that a run is quick. */
enum { MOST_STEPS = 1000, LONGEST_SIDE = 200, LARGEST_SCALE = 2, LONGEST_WAIT = 1 };

static struct eki_step *step_at(const struct eki_script *script, unsigned index)
{
	return &g_array_index(script->steps, struct eki_step, index);
}

/* How many bytes the first `count` lines take. */
static size_t length_of_lines(const char *bytes, size_t length, unsigned count)
{
	size_t at = 0;

	for (; count > 0; count--) {
		g_assert_true(at < length || length == 0);
		while (at < length && bytes[at] != '\n' && bytes[at] != '\r')
			at++;
		at += at + 1 < length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
	}
	return MIN(at, length);
}

static char *error_of(const char *bytes, size_t length)
{
	char *error = NULL;
	struct eki_script *script = eki_script_parse(bytes, length, &error);

	if (script)
		eki_script_free(script);
	return error;
}

static void check_refusal(const char *bytes, size_t length, const char *error)
{
	g_assert_true(g_utf8_validate(error, -1, NULL));
	g_assert_true(
		g_regex_match_simple("^line [1-9][0-9]*: [a-z][^\\x00-\\x1f]{8,}\\z", error, 0, 0));
	if (length && (bytes[0] == '\xff' || bytes[0] == '\xfe'))
		return; /* its lines may be UTF-16 */

	const unsigned line = (unsigned)g_ascii_strtoull(error + strlen("line "), NULL, 10);
	g_autofree char *with = error_of(bytes, length_of_lines(bytes, length, line));
	g_autofree char *without = error_of(bytes, length_of_lines(bytes, length, line - 1));
	g_assert_cmpstr(with, ==, error);
	g_assert_true(!without || g_str_has_suffix(without, "found nothing"));
}

static void write_step(GString *text, const struct eki_step *step)
{
	switch (step->type) {
	case EKI_STEP_INPUT:
		eki_record_write(text, &step->input, step->alone);
		break;
	case EKI_STEP_TURN:
		g_string_append(text, "turn");
		eki_write_number(text, step->time);
		g_string_append(text, " due");
		eki_write_number(text, step->due);
		break;
	case EKI_STEP_WAIT:
		g_string_append(text, "wait");
		eki_write_number(text, step->time);
		break;
	case EKI_STEP_RESIZE:
		g_string_append_printf(text, "window %u\nresize %d %d", step->input.window,
				       step->input.configure.width, step->input.configure.height);
		if (step->input.configure.scale > 0) {
			g_string_append(text, " scale");
			eki_write_number(text, step->input.configure.scale);
		}
		g_string_append(text, "\nwindow 0");
		break;
	case EKI_STEP_SCREENSHOT:
		g_string_append_printf(text, "window %u\nscreenshot", step->input.window);
		eki_write_bytes(text, step->path, strlen(step->path));
		g_string_append(text, "\nwindow 0");
		break;
	case EKI_STEP_SCHEME:
		g_string_append(text, step->dark ? "scheme dark" : "scheme light");
		break;
	}
	g_string_append_c(text, '\n');
}

static char *write_script(const struct eki_script *script)
{
	GString *text = g_string_new(EKI_SCRIPT_MAGIC " 1\n");

	if (script->is_recording) {
		g_string_append(text, "start");
		eki_write_number(text, script->start);
		g_string_append_printf(text, "%s%s\n", script->has_drags ? " drags" : "",
				       script->has_input_method ? " input-method" : "");
	}
	for (unsigned i = 0; i < script->steps->len; i++) {
		/* A script's screenshot brings the wait before it. */
		if (script->is_recording || i + 1 == script->steps->len ||
		    step_at(script, i + 1)->type != EKI_STEP_SCREENSHOT)
			write_step(text, step_at(script, i));
	}
	return g_string_free(text, false);
}

/* Each of these two checks strings, and clears them so that the rest compares as bytes. */
static void check_string(const char **a, const char **b)
{
	g_assert_cmpstr(*a, ==, *b);
	*a = *b = NULL;
}

static void check_characters(char *a, char *b, size_t size)
{
	g_assert_cmpstr(a, ==, b);
	memset(a, 0, size);
	memset(b, 0, size);
}

static void check_same_input(ek_input a, ek_input b)
{
	g_assert_true(a.type == b.type && a.seat == b.seat && a.window == b.window &&
		      a.time == b.time);
	if (a.type == EK_INPUT_TEXT) {
		check_string(&a.text.commit, &b.text.commit);
		check_string(&a.text.preedit, &b.text.preedit);
	} else if (a.type == EK_INPUT_OFFER) {
		check_string(&a.offer.types, &b.offer.types);
	} else if (a.type == EK_INPUT_DRAG_ENTER) {
		check_string(&a.drag.types, &b.drag.types);
	} else if (a.type == EK_INPUT_DATA) {
		g_assert_true(!a.data.bytes == !b.data.bytes);
		g_assert_cmpmem(a.data.bytes, a.data.length, b.data.bytes, b.data.length);
		a.data.bytes = b.data.bytes = NULL;
	} else if (a.type == EK_INPUT_KEY_DOWN || a.type == EK_INPUT_KEY_REPEAT) {
		check_characters(a.key.characters, b.key.characters, sizeof a.key.characters);
	}
	/* The key is the largest member. */
	g_assert_cmpmem(&a.key, sizeof a.key, &b.key, sizeof b.key);
}

static void check_round_trip(const struct eki_script *script)
{
	g_autofree char *text = write_script(script), *error = NULL;
	struct eki_script *copy = eki_script_parse(text, strlen(text), &error);

	g_assert_cmpstr(error, ==, NULL);
	g_assert_true(copy->is_recording == script->is_recording && copy->start == script->start);
	g_assert_cmpuint(copy->steps->len, ==, script->steps->len);
	for (unsigned i = 0; i < script->steps->len; i++) {
		const struct eki_step *a = step_at(script, i), *b = step_at(copy, i);

		g_assert_true(a->type == b->type && a->alone == b->alone && a->dark == b->dark &&
			      a->time == b->time && a->due == b->due);
		g_assert_cmpstr(a->path, ==, b->path);
		check_same_input(a->input, b->input);
	}
	eki_script_free(copy);
}

/* A side past the limit stays, since it is refused at no cost. */
static int32_t cut_side(int32_t side)
{
	return side > EK_MAX_WINDOW_SIDE ? side : MIN(side, LONGEST_SIDE);
}

static void cut_down(struct eki_script *script)
{
	g_array_set_size(script->steps, MIN(script->steps->len, MOST_STEPS));
	for (unsigned i = 0; i < script->steps->len; i++) {
		struct eki_step *step = step_at(script, i);
		ek_input *input = &step->input;

		if (step->type == EKI_STEP_SCREENSHOT) {
			g_free(step->path);
			step->path = g_strdup("/dev/null");
		} else if (step->type == EKI_STEP_WAIT) {
			step->time = MIN(step->time, LONGEST_WAIT);
		} else if (input->type == EK_INPUT_CONFIGURE) {
			input->configure.width = cut_side(input->configure.width);
			input->configure.height = cut_side(input->configure.height);
			input->configure.scale = MIN(input->configure.scale, LARGEST_SCALE);
		}
	}
}

static void check_play(const struct eki_script *script)
{
	static struct memory_file played, recorded;
	g_autofree char *text = write_script(script);

	if (!*played.path) {
		played = memory_file_create();
		recorded = memory_file_create();
	}
	memory_file_fill(&played, text);
	g_setenv("EKIDEN_REPLAY", played.path, true);
	g_setenv("EKIDEN_RECORD", recorded.path, true);
	ek_app *app = ek_app_create("org.example.Fuzz");
	g_unsetenv("EKIDEN_RECORD");
	g_assert_nonnull(app);

	stage_open();
	ek_app_run(app);

	g_autofree char *journal = stage_take_journal();
	ek_destroy(app);
	stage_check_replay(&recorded, journal);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	g_autofree char *error = NULL;
	struct eki_script *script = eki_script_parse((const char *)bytes, length, &error);

	g_assert_true(!script != !error);
	if (!script) {
		check_refusal((const char *)bytes, length, error);
		return 0;
	}
	check_round_trip(script);
	cut_down(script);
	if (script->steps->len)
		check_play(script);
	eki_script_free(script);
	return 0;
}
