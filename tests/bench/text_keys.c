/* What a key costs, from its record to the painted frame, in short and long texts. It fails if a
 * key in 10 MB costs more than twice a key in 10 KB. */
#include "stopwatch.h"

#include <glib.h>
#include <stdio.h>

enum { KEYS = 20, SHORT_TEXT = 10 * 1024, LONG_TEXT = 10 * 1024 * 1024 };

static const char lines[] = "The quick brown fox jumps over the lazy dog, and then rests.\n";
static const char words[] = "The quick brown fox jumps over the lazy dog, and then rests. ";

static void type_letter(void *window)
{
	static int typed;
	const char letter = "word "[typed++ % 5];
	const ek_input_key key = { .code = 1,
				   .keysym = (ek_keysym)letter,
				   .characters = { letter } };

	post(window, (ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	post(window, (ek_input){ .type = EK_INPUT_KEY_UP, .key = key });
	run_frame();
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

static double measure(const char *name, const char *part, size_t length, bool multiline)
{
	ek_window *window = open_window(800, 600);
	g_autoptr(GString) text = g_string_new(NULL);

	while (text->len < length)
		g_string_append(text, part);

	const double start = cpu_nanoseconds();
	ek_responder_become_first(open_editor(ek_window_content(window), text->str, multiline));
	run_frame();

	const double opening = cpu_nanoseconds() - start,
		     key = time_calls(type_letter, window, KEYS);
	printf("%-28s open %6.1f ms, key %.3f ms\n", name, opening / 1e6, key / 1e6);
	close_window();
	return key;
}

static bool scales(const char *shape, const char *part)
{
	g_autofree char *short_name = g_strconcat("view, 10 KB, ", shape, NULL);
	g_autofree char *long_name = g_strconcat("view, 10 MB, ", shape, NULL);
	const double short_key = measure(short_name, part, SHORT_TEXT, true);

	return meets("a key, 10 MB over 10 KB",
		     measure(long_name, part, LONG_TEXT, true) / short_key, 2);
}

int main(void)
{
	measure("field, empty", words, 0, false);
	measure("field, 1 MB", words, LONG_TEXT / 10, false);

	const bool as_lines = scales("lines", lines);
	return !(scales("one paragraph", words) && as_lines);
}
