#include "notes.h"
#include "note.h"

struct notes {
	GPtrArray *open;
};
EK_DECLARE_CLASS(notes);

static void notes_init(ek_object *self)
{
	ek_state(notes, self)->open = g_ptr_array_new();
	ek_key_command_create(ek_cast(ek_responder, self), 'n', EK_MOD_CTRL, &action_new);
	ek_key_command_create(ek_cast(ek_responder, self), 'q', EK_MOD_CTRL, &action_quit);
}

static void notes_finish(ek_object *self)
{
	g_ptr_array_unref(ek_state(notes, self)->open);
}

static void notes_new(ek_object *self, ek_object *sender)
{
	note_create(ek_state(notes, self)->open, document_new());
}

/* Each unsaved note asks in turn and sends the action again, so Cancel leaves the rest open. */
static void notes_quit(ek_object *self, ek_object *sender)
{
	const GPtrArray *open = ek_state(notes, self)->open;

	for (unsigned i = 0; i < open->len; i++) {
		struct note *note = open->pdata[i];

		if (note->edited) {
			ek_window_activate(note->window);
			note_leave(note, THEN_QUIT);
			return;
		}
	}
	while (open->len)
		ek_destroy(((struct note *)open->pdata[0])->window);
}

static void rescue(const struct note *note)
{
	g_autoptr(GError) error = NULL;
	g_autofree char *name = document_name(note->document);
	g_autofree char *path = document_rescue(note->document, note_text(note), &error);

	if (path)
		g_printerr("notes: the unsaved text of %s is in %s\n", name, path);
	else
		g_printerr("notes: cannot rescue %s: %s. Its text was:\n%s\n", name, error->message,
			   note_text(note));
}

static void notes_will_quit(ek_app_delegate *self, ek_app *app)
{
	const GPtrArray *open = ek_state(notes, self)->open;

	for (unsigned i = 0; i < open->len; i++) {
		if (((const struct note *)open->pdata[i])->edited)
			rescue(open->pdata[i]);
	}
}

EK_DEFINE_CLASS(notes, ek_app_delegate,
	EK_OVERRIDE(object, .init = notes_init, .finish = notes_finish),
	EK_OVERRIDE(app_delegate, .will_quit = notes_will_quit),
	EK_ACTION(&action_new, notes_new),
	EK_ACTION(&action_quit, notes_quit));

static void open_argument(GPtrArray *open, const char *path)
{
	if (note_find(open, path))
		return;

	g_autoptr(GError) error = NULL;
	struct document *document = document_open(path, &error);
	struct note *note = note_create(open, document ? document : document_new());

	if (!document) {
		g_autofree char *name = g_filename_display_name(path);

		g_printerr("notes: cannot open %s: %s\n", name, error->message);
		note_report(note, "open", path, error);
	}
}

void notes_create(ek_app *app, const char *const paths[])
{
	ek_object *notes = ek_new(notes, app);

	ek_object_set_name(notes, "notes");
	ek_app_set_delegate(app, notes);
	if (!*paths)
		notes_new(notes, NULL);
	for (; *paths; paths++)
		open_argument(ek_state(notes, notes)->open, *paths);
}
