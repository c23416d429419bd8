#include "note.h"
#include "picker.h"

#include <string.h>

EK_DECLARE_CLASS(note);

const char *note_text(const struct note *note)
{
	return ek_text_view_text(note->page.text);
}

struct note *note_find(const GPtrArray *open, const char *path)
{
	for (unsigned i = 0; i < open->len; i++) {
		struct note *note = open->pdata[i];

		if (document_is_at(note->document, path))
			return note;
	}
	return NULL;
}

static void update_title(struct note *note)
{
	g_autofree char *name = document_name(note->document);
	g_autofree char *title = g_strconcat(note->edited ? "• " : "", name, NULL);

	ek_window_set_title(note->window, title);
}

static bool differs_from_file(const struct note *note)
{
	return ek_text_view_length(note->page.text) != note->document->contents->length ||
	       !g_str_equal(note_text(note), note->document->contents->text);
}

static char *describe_place(const struct document *document)
{
	if (!document->status.st_nlink)
		return g_strdup("Not saved yet");

	g_autofree char *folder = g_path_get_dirname(document->path);
	const char *home = g_get_home_dir();
	const char *rest = g_str_has_prefix(folder, home) ? folder + strlen(home) : NULL;

	return rest && (!*rest || *rest == '/') ? g_strconcat("~", rest, NULL) : g_strdup(folder);
}

void note_update(struct note *note)
{
	const struct document *document = note->document;
	g_autofree char *format = contents_describe(document->contents);
	g_autofree char *place = describe_place(document);

	note->edited = differs_from_file(note);
	update_title(note);
	ek_label_set_text(note->page.place, place);
	ek_label_set_text(note->page.format, format);
}

static void text_changed(ek_view *editor, void *data)
{
	struct note *note = data;

	if (note->edited != differs_from_file(note)) {
		note->edited = !note->edited;
		update_title(note);
	}
}

void note_report(struct note *note, const char *verb, const char *path, const GError *error)
{
	g_autofree char *name = g_filename_display_basename(path);
	g_autofree char *title = g_strdup_printf("Cannot %s “%s”", verb, name);
	g_autofree char *message = g_strconcat(error->message, ".", NULL);
	ek_alert *alert = ek_alert_create(title, message);

	ek_object_set_name(alert, "failure-alert");
	ek_alert_present(alert, note->window);
}

static void show_document(struct note *note, struct document *document)
{
	document_free(note->document);
	note->document = document;
	/* Emptied first: the same text again would keep the old file's undo steps. */
	ek_text_view_set_text(note->page.text, NULL);
	ek_text_view_set_text(note->page.text, document->contents->text);
	note_update(note);
}

static struct document *read_or_report(struct note *note, const char *path)
{
	g_autoptr(GError) error = NULL;
	struct document *document = document_open(path, &error);

	if (!document)
		note_report(note, "open", path, error);
	return document;
}

static void replace_document(struct note *note)
{
	struct document *document = read_or_report(note, note->incoming_path);

	if (document)
		show_document(note, document);
}

void note_proceed(struct note *note)
{
	const enum sequel sequel = note->sequel;
	ek_app *app = ek_app_current();

	if (sequel == THEN_REPLACE)
		replace_document(note);
	if (sequel == THEN_CLOSE || sequel == THEN_QUIT)
		ek_destroy(note->window);
	if (sequel == THEN_QUIT)
		ek_app_send_action(app, EK_STRUCT(ek_message, .action = &action_quit,
						  .target = ek_app_get_delegate(app)));
}

/* True if another window has the file. In its own window, opening it reads it again. */
static bool raise_if_open(const struct note *note, const char *path)
{
	const struct note *other = note_find(note->open, path);

	if (other && other != note)
		ek_window_activate(other->window);
	return other && other != note;
}

static void open_here(const char *path, void *data)
{
	struct note *note = data;
	/* Nobody should give up their text for a file that is then refused. */
	struct document *document = raise_if_open(note, path) ? NULL : read_or_report(note, path);

	if (document && note->edited) {
		g_free(note->incoming_path);
		note->incoming_path = g_strdup(path);
		document_free(document);
		note_leave(note, THEN_REPLACE);
	} else if (document) {
		show_document(note, document);
	}
}

static bool is_asking(const struct note *note)
{
	return ek_controller_presented(ek_window_root(note->window)) != NULL;
}

static void files_dropped(ek_object *self, const char *const *paths, size_t count, void *data)
{
	struct note *note = data;

	for (size_t i = 0; i < count; i++) {
		if (i == 0 && !is_asking(note)) {
			open_here(paths[i], note);
		} else if (!raise_if_open(note, paths[i]) &&
			   !document_is_at(note->document, paths[i])) {
			struct document *document = read_or_report(note, paths[i]);

			if (document)
				note_create(note->open, document);
		}
	}
}

static void drag_hovered(ek_object *self, bool is_over, void *data)
{
	const struct note *note = data;

	ek_view_set_border(note->page.text, is_over ? 2 : 0, EK_COLOR_ACCENT);
}

static void open_chosen(ek_object *self, ek_object *sender)
{
	struct note *note = ek_state(note, self);

	picker_show(note->window, PICK_TO_OPEN, note->document->path, open_here, note);
}

static void save_chosen(ek_object *self, ek_object *sender)
{
	note_save(ek_state(note, self), THEN_STAY);
}

static void save_as_chosen(ek_object *self, ek_object *sender)
{
	note_save_as(ek_state(note, self), THEN_STAY);
}

static void close_chosen(ek_object *self, ek_object *sender)
{
	note_leave(ek_state(note, self), THEN_CLOSE);
}

static bool note_should_close(ek_window *self)
{
	struct note *note = ek_state(note, self);

	if (note->edited)
		note_leave(note, THEN_CLOSE);
	return !note->edited;
}

/* One question at a time. */
static bool note_can_perform(ek_responder *self, const ek_action *action, ek_object *sender)
{
	return !is_asking(ek_state(note, self)) &&
	       ek_super(note, responder)->can_perform_action(self, action, sender);
}

static void note_dispose(ek_object *self)
{
	struct note *note = ek_state(note, self);

	g_ptr_array_remove(note->open, note);
}

static void note_finish(ek_object *self)
{
	struct note *note = ek_state(note, self);

	g_ptr_array_unref(note->open);
	document_free(note->document);
	g_free(note->save_path);
	g_free(note->incoming_path);
}

EK_DEFINE_CLASS(note, ek_window,
	EK_OVERRIDE(object, .dispose = note_dispose, .finish = note_finish),
	EK_OVERRIDE(responder, .can_perform_action = note_can_perform),
	EK_OVERRIDE(window, .should_close = note_should_close),
	EK_ACTION(&action_open, open_chosen),
	EK_ACTION(&action_save, save_chosen),
	EK_ACTION(&action_save_as, save_as_chosen),
	EK_ACTION(&action_close, close_chosen));

static void connect_input(struct note *note)
{
	ek_key_command_create(note->window, 'o', EK_MOD_CTRL, &action_open);
	ek_key_command_create(note->window, 's', EK_MOD_CTRL, &action_save);
	ek_key_command_create(note->window, 's', EK_MOD_CTRL | EK_MOD_SHIFT, &action_save_as);
	ek_key_command_create(note->window, 'w', EK_MOD_CTRL, &action_close);
	ek_text_view_set_delegate(note->page.text, EK_STRUCT(ek_text_delegate, .data = note,
							     .did_change = text_changed));

	/* The text view gets it too, or it would take a file's name as text. */
	const ek_drop_options *files = EK_STRUCT(ek_drop_options, .on_files = files_dropped,
						 .on_hover = drag_hovered, .data = note);
	ek_responder_accept_drops(note->window, files);
	ek_responder_accept_drops(note->page.text, files);
}

struct note *note_create(GPtrArray *open, struct document *document)
{
	ek_window *window = ek_new(note, ek_app_current());
	struct note *note = ek_state(note, window);

	note->window = window;
	note->open = g_ptr_array_ref(open);
	g_ptr_array_add(open, note);

	ek_object_set_name(window, "note");
	ek_window_set_size(window, 680, 520);
	ek_window_set_min_size(window, PAGE_MIN_WIDTH, PAGE_MIN_HEIGHT);
	page_init(&note->page, ek_window_content(window));
	connect_input(note);
	show_document(note, document);
	ek_responder_become_first(note->page.text);
	return note;
}
