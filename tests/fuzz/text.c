/* The input as what a user, an input method and the program do to a text field or a text view.
 * After each operation the editor, and what the input method is told, must match the model. */
#include "core/app.h"
#include "text_model.h"

#include <ekiden/headless.h>

enum { WIDTH = 100, HEIGHT = 60 };
/* A repeated piece makes a paragraph that is shaped in parts. */
enum { REPEATED_BYTES = 4200, LONGEST_REPEATED_TEXT = 5000, LONGEST_SURROUNDED_SELECTION = 3000 };

/* Calls the function of that name for whichever editor this is. */
#define EDITOR(name, ...) \
	(model.is_field ? ek_text_field_##name((ek_text_field *)__VA_ARGS__) \
			: ek_text_view_##name((ek_text_view *)__VA_ARGS__))

static ek_window *window;
static ek_view *editor;
static struct eki_text_report report;
static char *clipboard;

static void send(ek_input input)
{
	input.size = sizeof input;
	input.window = ek_window_id(window);
	ek_app_post_input(ek_app_current(), &input);
	ek_headless_advance(ek_app_current(), 0);
}

static void press(ek_modifiers modifiers, ek_input_key key)
{
	send((ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers });
	send((ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	send((ek_input){ .type = EK_INPUT_KEY_UP });
	send((ek_input){ .type = EK_INPUT_MODIFIERS });
}

static void chord(ek_modifiers modifiers, ek_keysym keysym)
{
	press(modifiers, (ek_input_key){ .keysym = keysym });
}

static bool has_selection(void)
{
	return model.selection.start != model.selection.end;
}

/* A count, and then that many pieces. The caller frees it. */
static char *take_text(void)
{
	static const char *const pieces[] = {
		"a",
		" ",
		"\n",
		"word ",
		"é",
		"\u0301",
		"\u05d0",
		"\u0644",
		"\u65e5",
		"\U0001f469",
		"\u200d",
		"\U0001f1e9",
		"\r\n",
		"\r",
		"\t",
		"\u2028",
		"\u2029",
		"\u202e",
		"\u1112",
		"\u1161",
		"\u0915\u094d",
		"\xff",
		"\xe6\x97",
		"\ufeff",
		"\u00ad",
		"1",
		".",
		"fi",
		"\u0e01\u0e33",
		"\x01",
	};
	enum { RAW = G_N_ELEMENTS(pieces), REPEAT, KINDS };
	GString *text = g_string_new(NULL);

	for (unsigned count = take(8); count > 0; count--) {
		const unsigned kind = take(KINDS);
		const size_t length = text->len;

		if (kind < RAW)
			g_string_append(text, pieces[kind]);
		else if (kind == RAW)
			g_string_append_c(text, (char)(take(255) + 1));
		else if (length && take(8) == 0 && model.text->len < LONGEST_REPEATED_TEXT)
			while (text->len < REPEATED_BYTES)
				g_string_append_len(text, text->str, (gssize)length);
	}
	return g_string_free(text, false);
}

/* The digits are bytes from the start; the rest is spread over the text. */
static size_t take_offset(void)
{
	const size_t byte = take(256);
	size_t offset = byte < 32 ? MIN(byte, model.text->len) : model.text->len * byte / 255;

	while (!model_is_boundary(offset))
		offset--;
	return offset;
}

static ek_text_range take_range(void)
{
	const size_t start = take_offset();

	return (ek_text_range){ start, take_offset() };
}

static ek_text_range ordered(ek_text_range range)
{
	return (ek_text_range){ MIN(range.start, range.end), MAX(range.start, range.end) };
}

/* For where the model knows no better, as it has neither graphemes nor a layout. */
static void adopt_selection(void)
{
	model.selection = EDITOR(selection, editor);
}

static void type_key(void)
{
	static const char *const characters[] = { "a", " ", "é", "\u0301", "\u05d0", "\U0001f469" };
	ek_input_key key = { .keysym = 'a' };

	g_strlcpy(key.characters, TAKE_FROM(characters), sizeof key.characters);
	press(EK_MOD_NONE, key);
	model_insert(key.characters);
}

static void press_return(void)
{
	chord(EK_MOD_NONE, EK_KEY_RETURN);
	model_keep_preedit();
	if (!model.is_field)
		model_insert("\n");
}

static void move_caret(void)
{
	static const ek_keysym keys[] = { EK_KEY_LEFT,	  EK_KEY_RIGHT,	   EK_KEY_HOME,
					  EK_KEY_END,	  EK_KEY_UP,	   EK_KEY_DOWN,
					  EK_KEY_PAGE_UP, EK_KEY_PAGE_DOWN };
	enum { SIDEWAYS_KEYS = 4 };
	const unsigned index = take(model.is_field ? SIDEWAYS_KEYS : G_N_ELEMENTS(keys));
	const ek_modifiers held = take(4) & (index < SIDEWAYS_KEYS ? ~0U : EK_MOD_SHIFT);

	chord(held, keys[index]);
	model_keep_preedit();

	const ek_text_range old = model.selection;
	adopt_selection();
	if (held & EK_MOD_SHIFT)
		g_assert_true(model.selection.start == old.start ||
			      model.selection.end == old.end || model.selection.start == old.end ||
			      model.selection.end == old.start);
	else
		g_assert_false(has_selection());
	if (held & EK_MOD_CTRL && keys[index] == EK_KEY_HOME)
		g_assert_cmpuint(model.selection.start, ==, 0);
	if (held & EK_MOD_CTRL && keys[index] == EK_KEY_END)
		g_assert_cmpuint(model.selection.end, ==, model.text->len);
}

/* With no selection, it must take bytes from that side of the caret and no others. */
static void press_delete(void)
{
	static const ek_modifiers reaches[] = { EK_MOD_NONE, EK_MOD_CTRL,
						EK_MOD_CTRL | EK_MOD_SHIFT };
	const bool forward = take(2);
	const ek_modifiers held = TAKE_FROM(reaches);

	chord(held, forward ? EK_KEY_DELETE : EK_KEY_BACKSPACE);
	model_keep_preedit();

	ek_text_range range = model.selection;
	if (!has_selection() && !model.read_only) {
		const size_t lost = model.text->len - strlen(EDITOR(text, editor));
		const size_t room = forward ? model.text->len - range.end : range.start;

		g_assert_cmpuint(lost, <=, room);
		g_assert_true(lost || !room || held & EK_MOD_SHIFT);
		range = forward ? (ek_text_range){ range.end, range.end + lost }
				: (ek_text_range){ range.start - lost, range.start };
	}
	model_edit(range, "");
}

static void compose(void)
{
	const bool deletes =
		model.selection.end - model.selection.start <= LONGEST_SURROUNDED_SELECTION;
	const uint32_t before = take(16) * deletes, after = take(16) * deletes;
	g_autofree char *commit = take_text(), *preedit = take_text();
	const int32_t start = (int32_t)take(16) - 1, end = (int32_t)take(16) - 1;

	send((ek_input){ .type = EK_INPUT_TEXT,
			 .text = { before, after, commit, preedit, start, end } });
	model_compose(before, after, commit, preedit);
}

static void select_all(void)
{
	chord(EK_MOD_CTRL, 'a');
	model_keep_preedit();
	model.selection = (ek_text_range){ 0, model.text->len };
}

static void copy_or_cut(void)
{
	const bool cuts = take(2);
	const ek_text_range range = model.selection;

	chord(EK_MOD_CTRL, cuts ? 'x' : 'c');
	if (!has_selection() || model.is_secret || (cuts && model.read_only))
		return;
	g_free(clipboard);
	clipboard = g_strndup(model.text->str + range.start, range.end - range.start);
	if (cuts)
		model_edit(range, "");
}

static void paste(void)
{
	g_autoptr(GString) text = g_string_new(clipboard);

	if (g_str_has_prefix(text->str, "\ufeff"))
		g_string_erase(text, 0, strlen("\ufeff"));
	g_string_replace(text, "\r\n", "\n", 0);
	chord(EK_MOD_CTRL, 'v');
	if (text->len)
		model_insert(text->str);
}

static bool can_undo(void)
{
	return !model.read_only && ek_undo_manager_undo_name(ek_responder_undo_manager(editor));
}

static void undo(void)
{
	const bool could = can_undo();

	chord(EK_MOD_CTRL, 'z');
	if (could) {
		model_undo_to(EDITOR(text, editor));
		adopt_selection();
	}
}

static void redo(void)
{
	chord(EK_MOD_CTRL, 'y');
	if (!model.read_only && model.undone->len) {
		model_redo();
		adopt_selection();
	}
}

static ek_point take_point(void)
{
	const double x = take(WIDTH);

	return (ek_point){ x, take(HEIGHT) };
}

/* It may land on a scroll bar, and then leaves the preedit alone. */
static void drag_pointer(void)
{
	send((ek_input){ .type = EK_INPUT_POINTER_MOTION, .pointer.position = take_point() });
	send((ek_input){ .type = EK_INPUT_BUTTON_DOWN, .button = EK_BUTTON_PRIMARY });
	send((ek_input){ .type = EK_INPUT_POINTER_MOTION, .pointer.position = take_point() });
	send((ek_input){ .type = EK_INPUT_BUTTON_UP, .button = EK_BUTTON_PRIMARY });
	if (strlen(EDITOR(text, editor)) != model.text->len)
		model_keep_preedit();
	adopt_selection();
}

static void leave_and_return(void)
{
	g_assert_true(ek_responder_resign_first(editor));
	model_keep_preedit();
	g_assert_true(ek_responder_become_first(editor));
}

static void set_text(void)
{
	g_autofree char *text = take_text();

	EDITOR(set_text, editor, text);
	model_set_text(text);
}

static void replace(void)
{
	const ek_text_range range = take_range();
	g_autofree char *text = take_text();

	EDITOR(replace, editor, range, text);
	model_replace(ordered(range), text);
}

static void set_selection(void)
{
	const ek_text_range range = take_range();

	EDITOR(set_selection, editor, range);
	model.selection = ordered(range);
	model_drop_preedit();
}

static void toggle_read_only(void)
{
	model.read_only = !model.read_only;
	EDITOR(set_read_only, editor, model.read_only);
	model_drop_preedit();
}

static void toggle_secret(void)
{
	model.is_secret = model.is_field && !model.is_secret;
	EDITOR(set_purpose, editor, model.is_secret ? EK_PURPOSE_PASSWORD : EK_PURPOSE_NORMAL);
	if (model.is_secret)
		model_forget_history();
}

static void resize(void)
{
	ek_view_set_frame(editor, (ek_rect){ 0, 0, WIDTH - take(WIDTH), HEIGHT });
}

static void let_frames_pass(void)
{
	ek_headless_advance(ek_app_current(), take(4) * 0.2 + 0.02);
}

static const struct operation operations[] = {
	{ 'k', type_key },
	{ 'n', press_return },
	{ 'm', move_caret },
	{ 'd', press_delete },
	{ 'i', compose },
	{ 'a', select_all },
	{ 'c', copy_or_cut },
	{ 'v', paste },
	{ 'z', undo },
	{ 'y', redo },
	{ 'p', drag_pointer },
	{ 'l', leave_and_return },
	{ 'T', set_text },
	{ 'R', replace },
	{ 'S', set_selection },
	{ 'O', toggle_read_only },
	{ 'P', toggle_secret },
	{ 'W', resize },
	{ 'w', let_frames_pass },
};

static void keep_report(struct eki_backend *backend, const struct eki_text_report *told)
{
	report = *told;
}

static bool report_fits_at(size_t cursor)
{
	return (size_t)report.cursor <= cursor &&
	       g_str_has_prefix(model.text->str + cursor - report.cursor, report.text);
}

static void check(void)
{
	ek_headless_advance(ek_app_current(), 0);

	const ek_text_range selection = EDITOR(selection, editor);
	g_assert_cmpstr(EDITOR(text, editor), ==, model.text->str);
	g_assert_true(g_utf8_validate(model.text->str, -1, NULL));
	g_assert_cmpuint(selection.start, ==, model.selection.start);
	g_assert_cmpuint(selection.end, ==, model.selection.end);
	g_assert_true(model_is_boundary(selection.start) && model_is_boundary(selection.end));

	g_assert_cmpint(report.has_text, ==, !model.is_secret && !model.read_only);
	g_assert_true(g_utf8_validate(report.text, -1, NULL));
	if (report.has_text)
		g_assert_true(report_fits_at(selection.start) || report_fits_at(selection.end));
	else
		g_assert_cmpstr(report.text, ==, "");
}

static void check_history(void)
{
	if (model.read_only)
		toggle_read_only();

	g_autofree char *first = g_strdup(model.past->len ? model.past->pdata[0] : model.text->str);
	for (; can_undo(); check())
		undo();
	g_assert_cmpstr(model.text->str, ==, first);
	for (; model.undone->len; check())
		redo();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	ek_app *app = ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.example.Fuzz", .headless = true));
	struct eki_backend_ops ops = *app->backend->ops;

	ops.text_input_set = keep_report;
	app->backend->ops = &ops;
	program_load(bytes, length);
	model_start(take(2));
	window = ek_window_create(app, "Text", WIDTH, HEIGHT);
	editor = model.is_field ? EK_VIEW(ek_text_field_create(ek_window_content(window)))
				: EK_VIEW(ek_text_view_create(ek_window_content(window)));
	ek_view_set_frame(editor, (ek_rect){ 0, 0, WIDTH, HEIGHT });
	ek_responder_become_first(editor);
	send((ek_input){ .type = EK_INPUT_KEYBOARD_ENTER });

	for (const struct operation *next;
	     (next = program_next(operations, G_N_ELEMENTS(operations))); check())
		next->run();
	check_history();

	ek_destroy(app);
	model_finish();
	g_clear_pointer(&clipboard, g_free);
	return 0;
}
