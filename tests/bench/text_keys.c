/* What a key costs, from its record to the painted frame, in short and long texts. It fails if a
 * key in 10 MB costs more than twice a key in 10 KB. */
#include <ekiden/ekiden.h>
#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { KEYS = 201, SHORT_TEXT = 10 * 1024, LONG_TEXT = 10 * 1024 * 1024 };
#define FRAME 0.02

static const char lines[] = "The quick brown fox jumps over the lazy dog, and then rests.\n";
static const char words[] = "The quick brown fox jumps over the lazy dog, and then rests. ";

static double milliseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare(const void *a, const void *b)
{
	const double left = *(const double *)a, right = *(const double *)b;

	return (left > right) - (left < right);
}

static double median_key(ek_app *app, ek_window *window)
{
	double costs[KEYS];

	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEYBOARD_ENTER,
					 .window = ek_window_id(window)));
	for (int i = 0; i < KEYS; i++) {
		const char letter = "word "[i % 5];
		const ek_input_key key = { .code = 1,
					   .keysym = (ek_keysym)letter,
					   .characters = { letter } };
		const double start = milliseconds();

		ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEY_DOWN, .key = key));
		ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEY_UP, .key = key));
		ek_headless_advance(app, FRAME);
		costs[i] = milliseconds() - start;
	}
	qsort(costs, KEYS, sizeof costs[0], compare);
	return costs[KEYS / 2];
}

static ek_view *open_editor(ek_view *parent, const char *text, bool multiline)
{
	if (multiline) {
		ek_text_view *view = ek_text_view_create(parent);
		const size_t middle = strlen(text) / 2;

		ek_text_view_set_text(view, text);
		ek_text_view_set_selection(view, (ek_text_range){ middle, middle });
		return EK_VIEW(view);
	}

	ek_text_field *field = ek_text_field_create(parent);
	ek_view_set_frame(field, (ek_rect){ 0, 0, 400, EK_CONTROL_HEIGHT });
	ek_text_field_set_text(field, text);
	return EK_VIEW(field);
}

static double measure(ek_app *app, const char *name, const char *part, size_t length,
		      bool multiline)
{
	ek_window *window = ek_window_create(app, name, 800, 600);
	g_autoptr(GString) text = g_string_new(NULL);

	while (text->len < length)
		g_string_append(text, part);

	const double start = milliseconds();
	ek_responder_become_first(open_editor(ek_window_content(window), text->str, multiline));
	ek_headless_advance(app, FRAME);

	const double opening = milliseconds() - start, key = median_key(app, window);
	printf("%-28s open %6.1f ms, key %.3f ms\n", name, opening, key);
	ek_destroy(window);
	return key;
}

static bool scales(ek_app *app, const char *shape, const char *part)
{
	g_autofree char *short_name = g_strconcat("view, 10 KB, ", shape, NULL);
	g_autofree char *long_name = g_strconcat("view, 10 MB, ", shape, NULL);
	const double short_key = measure(app, short_name, part, SHORT_TEXT, true);

	return measure(app, long_name, part, LONG_TEXT, true) <= 2 * short_key;
}

int main(void)
{
	ek_app *app = ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.ekiden.TextKeys", .headless = true));

	if (!app)
		return EXIT_FAILURE;
	measure(app, "field, empty", words, 0, false);
	measure(app, "field, 1 MB", words, LONG_TEXT / 10, false);

	const bool as_lines = scales(app, "lines", lines);
	const bool as_paragraph = scales(app, "one paragraph", words);
	ek_destroy(app);
	return as_lines && as_paragraph ? EXIT_SUCCESS : EXIT_FAILURE;
}
