/* From bytes to steps. It touches no file, clock or app. */
#include "app/replay/parser.h"
#include "app/replay/records.h"
#include "core/backend.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define FRAME_TIME 0.017

enum { LONGEST_SCRIPT = 24 * 60 * 60 };

static void clear_step(void *data)
{
	struct eki_step *step = data;

	eki_input_free_data(&step->input);
	g_free(step->path);
}

void eki_script_free(struct eki_script *script)
{
	g_array_unref(script->steps);
	g_free(script);
}

void eki_parser_add(struct eki_parser *parser, struct eki_step step)
{
	step.line = parser->line;
	g_array_append_val(parser->script->steps, step);
	if (parser->script->steps->len > EKI_SCRIPT_MAX_STEPS)
		eki_words_fail(&parser->words, "the file passes the limit of %d steps",
			       EKI_SCRIPT_MAX_STEPS);
}

void eki_parser_wait(struct eki_parser *parser, double seconds)
{
	parser->clock += seconds;
	if (parser->clock > LONGEST_SCRIPT)
		eki_words_fail(&parser->words, "the script passes the limit of 24 hours");
	eki_parser_add(parser, (struct eki_step){ EKI_STEP_WAIT, .time = seconds });
}

static void read_header(struct eki_parser *parser)
{
	struct eki_words *words = &parser->words;

	if (!eki_words_accept(words, EKI_SCRIPT_MAGIC))
		eki_words_expected(words, "\"" EKI_SCRIPT_MAGIC " 1\"");

	const int version = (int)eki_words_integer(words, 1, G_MAXINT);
	if (version > EKI_SCRIPT_VERSION)
		eki_words_fail(words, "version %d needs a newer Ekiden; this one reads up to %d",
			       version, EKI_SCRIPT_VERSION);
	parser->has_header = true;
}

static void read_start(struct eki_parser *parser)
{
	struct eki_script *script = parser->script;

	if (script->is_recording || script->steps->len)
		eki_words_fail(&parser->words, "start can only follow the first line");
	script->is_recording = true;
	script->start = parser->clock = eki_words_number(&parser->words, 1, EKI_LATEST_TIME);
	script->has_drags = eki_words_accept(&parser->words, "drags");
	script->has_input_method = eki_words_accept(&parser->words, "input-method");
}

static void read_turn(struct eki_parser *parser)
{
	struct eki_words *words = &parser->words;
	struct eki_step step = { .type = EKI_STEP_TURN };

	if (!parser->script->is_recording)
		eki_words_fail(words, "a turn needs a start line before it");
	step.time = step.due = eki_words_number(words, 0, EKI_LATEST_TIME);
	if (eki_words_accept(words, "due"))
		step.due = eki_words_number(words, 0, EKI_LATEST_TIME);
	if (step.time < parser->clock || step.due > step.time)
		eki_words_fail(words, "time runs backwards");
	parser->clock = step.time;
	parser->in_turn = true;
	eki_parser_add(parser, step);
}

static void read_screenshot(struct eki_parser *parser)
{
	char *path = eki_words_string(&parser->words);

	if (!*path)
		eki_words_fail(&parser->words, "the screenshot needs a file name");
	/* What the last command changed may still wait for its frame. */
	if (!parser->script->is_recording)
		eki_parser_wait(parser, FRAME_TIME);
	eki_parser_add(parser, (struct eki_step){ EKI_STEP_SCREENSHOT, .path = path,
						  .input.window = parser->window });
}

static void read_scheme(struct eki_parser *parser)
{
	const bool dark = eki_words_accept(&parser->words, "dark");

	if (!dark && !eki_words_accept(&parser->words, "light"))
		eki_words_expected(&parser->words, "light or dark");
	eki_parser_add(parser, (struct eki_step){ EKI_STEP_SCHEME, .dark = dark });
}

static bool read_record(struct eki_parser *parser)
{
	struct eki_step step = { .type = EKI_STEP_INPUT };

	if (!eki_record_read(&parser->words, &step.input, &step.alone))
		return false;
	if (parser->script->is_recording && !parser->in_turn)
		eki_words_fail(&parser->words, "a record needs a turn before it");
	if (!parser->script->is_recording && step.input.time > 0)
		eki_words_fail(&parser->words, "a script takes wait in place of time");
	if (!parser->script->is_recording && !step.input.window)
		step.input.window = parser->window;
	eki_parser_add(parser, step);
	return true;
}

static void read_line(struct eki_parser *parser)
{
	struct eki_words *words = &parser->words;

	if (!parser->has_header)
		read_header(parser);
	else if (eki_words_accept(words, "start"))
		read_start(parser);
	else if (eki_words_accept(words, "turn"))
		read_turn(parser);
	else if (eki_words_accept(words, "screenshot"))
		read_screenshot(parser);
	else if (eki_words_accept(words, "scheme"))
		read_scheme(parser);
	else if (eki_words_accept(words, "window"))
		parser->window = (uint32_t)eki_words_integer(words, 0, UINT32_MAX);
	else if (read_record(parser))
		return;
	else if (parser->script->is_recording)
		eki_words_expected(words, "a turn or a record, as this is a recording");
	else if (!eki_command_read(parser))
		eki_words_expected(words, "a command");

	if (eki_words_remain(words))
		eki_words_expected(words, "the end of the line");
}

static void read_lines(struct eki_parser *parser, const char *next, const char *end)
{
	while (next < end && !parser->words.error) {
		const char *stop = next;

		while (stop < end && *stop != '\n' && *stop != '\r')
			stop++;
		parser->line++;
		/* A crash has cut this line, and what is left of a number would still read. */
		if (stop == end && parser->script->is_recording) {
			parser->script->cut_line = parser->line;
			return;
		}

		parser->words = (struct eki_words){ .next = next, .end = stop };
		if (memchr(next, 0, (size_t)(stop - next)))
			eki_words_fail(&parser->words,
				       "there is a NUL byte; save the file as UTF-8");
		else if (!g_utf8_validate_len(next, (size_t)(stop - next), NULL))
			eki_words_fail(&parser->words, "this is not UTF-8; save the file as UTF-8");
		else if (eki_words_remain(&parser->words))
			read_line(parser);
		next = stop + MIN(end - stop, 1);
		if (next < end && *stop == '\r' && *next == '\n')
			next++;
	}
}

static bool starts_with(const char *bytes, size_t length, const char *mark)
{
	return length >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

/* If it breaks off, so does the result, with a byte that has that line refused. */
static GString *from_utf16(const char *bytes, size_t length)
{
	size_t sound = 0, size = 0;
	g_autofree char *text =
		g_convert(bytes, (gssize)length, "UTF-8", "UTF-16", &sound, &size, NULL);

	if (!text)
		text = g_convert(bytes, (gssize)sound, "UTF-8", "UTF-16", NULL, &size, NULL);
	return g_string_append(g_string_new_len(text, (gssize)size),
			       sound < length ? "\xff\n" : "");
}

static void read_text(struct eki_parser *parser, const char *bytes, size_t length)
{
	if (starts_with(bytes, length, "\xff\xfe") || starts_with(bytes, length, "\xfe\xff")) {
		g_autoptr(GString) text = from_utf16(bytes, length);

		read_lines(parser, text->str, text->str + text->len);
	} else if (starts_with(bytes, length, BYTE_ORDER_MARK)) {
		read_lines(parser, bytes + strlen(BYTE_ORDER_MARK), bytes + length);
	} else {
		read_lines(parser, bytes, bytes + length);
	}
}

struct eki_script *eki_script_parse(const char *bytes, size_t length, char **error)
{
	if (length > EKI_SCRIPT_MAX_BYTES) {
		*error = g_strdup_printf("the file passes the limit of %d MiB",
					 EKI_SCRIPT_MAX_BYTES >> 20);
		return NULL;
	}

	struct eki_parser parser = { .script = g_new0(struct eki_script, 1) };

	parser.script->steps = g_array_new(false, false, sizeof(struct eki_step));
	g_array_set_clear_func(parser.script->steps, clear_step);
	read_text(&parser, bytes, length);
	if (!parser.has_header)
		eki_words_fail(&parser.words, "expected \"" EKI_SCRIPT_MAGIC " 1\", found nothing");
	if (!parser.words.error)
		return parser.script;

	*error = g_strdup_printf("line %u: %s", MAX(parser.line, 1), parser.words.error);
	g_free(parser.words.error);
	eki_script_free(parser.script);
	return NULL;
}
