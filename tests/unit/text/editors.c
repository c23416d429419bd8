#include "editors.h"

#include <glib.h>

ek_text_field *editing_field(const char *text)
{
	ek_text_field *field = ek_text_field_create(content);

	spy(window)->performs = true; /* undo and redo */
	ek_view_set_frame(field, (ek_rect){ 0, 0, 300, 44 });
	ek_text_field_set_caret_blinks(field, false);
	ek_text_field_set_text(field, text);
	assert_true(ek_responder_become_first(field));
	next_frame();
	return field;
}

ek_text_view *editing_view(const char *text)
{
	ek_text_view *view = ek_text_view_create(content);

	spy(window)->performs = true; /* undo and redo */
	ek_view_set_frame(view, (ek_rect){ 0, 0, 300, 200 });
	ek_text_view_set_caret_blinks(view, false);
	ek_text_view_set_text(view, text);
	assert_true(ek_responder_become_first(view));
	next_frame();
	return view;
}

void chord(ek_modifiers modifiers, ek_keysym key)
{
	hold_modifiers(modifiers);
	press_key(key);
	hold_modifiers(EK_MOD_NONE);
}

void compose(const char *commit, const char *preedit)
{
	const int end = preedit ? (int)strlen(preedit) : 0;

	send_input(
		(ek_input){ .type = EK_INPUT_TEXT, .text = { 0, 0, commit, preedit, end, end } });
}

static char last_read[256];

static void keep_text(ek_object *reader, const char *text, void *data)
{
	g_strlcpy(last_read, text ? text : "", sizeof last_read);
}

const char *text_on(ek_clipboard clipboard)
{
	ek_clipboard_read_text(clipboard, NULL, keep_text, NULL);
	settle();
	return last_read;
}

void check_range(struct place place, ek_text_range actual, ek_text_range expected)
{
	if (actual.start != expected.start || actual.end != expected.end)
		fail_at(place, "the range is %zu to %zu, not %zu to %zu", actual.start, actual.end,
			expected.start, expected.end);
}
