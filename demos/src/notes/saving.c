/* The questions that stand between a note and the loss of some text. */
#include "note.h"
#include "picker.h"

static void write_file(struct note *note)
{
	g_autoptr(GError) error = NULL;

	if (!document_save(note->document, note_text(note), note->save_path, &error)) {
		note_report(note, "save", note->save_path, error);
		return;
	}
	note_update(note);
	note_proceed(note);
}

static void overwrite(ek_alert *alert, void *note)
{
	write_file(note);
}

static void pick_name(ek_alert *alert, void *data)
{
	struct note *note = data;

	note_save_as(note, note->sequel);
}

static void ask_to_overwrite(struct note *note, enum conflict conflict)
{
	const bool changed = conflict == CONFLICT_CHANGED_ON_DISK;
	g_autofree char *name = g_filename_display_basename(note->save_path);
	g_autofree char *title =
		g_strdup_printf(changed ? "“%s” has changed on disk" : "“%s” exists already", name);
	ek_alert *alert = ek_alert_create(
		title, changed ? "Saving over it loses the changes that were made elsewhere."
			       : "Saving over it loses what it holds now.");

	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, NULL, NULL);
	ek_alert_add_button(alert, "Save As…", EK_ALERT_PLAIN, pick_name, note);
	ek_alert_add_button(alert, "Overwrite", EK_ALERT_DESTRUCTIVE, overwrite, note);
	ek_object_set_name(alert, changed ? "changed-alert" : "exists-alert");
	ek_alert_present(alert, note->window);
}

static void save_to(const char *path, void *data)
{
	struct note *note = data;
	const enum conflict conflict = document_conflict(note->document, path);

	g_free(note->save_path);
	note->save_path = g_strdup(path);
	if (conflict == CONFLICT_NONE)
		write_file(note);
	else
		ask_to_overwrite(note, conflict);
}

void note_save_as(struct note *note, enum sequel sequel)
{
	note->sequel = sequel;
	picker_show(note->window, PICK_TO_SAVE, note->document->path, save_to, note);
}

void note_save(struct note *note, enum sequel sequel)
{
	note->sequel = sequel;
	if (note->document->path)
		save_to(note->document->path, note);
	else
		note_save_as(note, sequel);
}

static void save_first(ek_alert *alert, void *data)
{
	struct note *note = data;

	note_save(note, note->sequel);
}

static void discard(ek_alert *alert, void *note)
{
	note_proceed(note);
}

void note_leave(struct note *note, enum sequel sequel)
{
	/* A new request cancels the question before it. */
	ek_destroy(ek_controller_presented(ek_window_root(note->window)));
	note->sequel = sequel;
	if (!note->edited) {
		note_proceed(note);
		return;
	}

	g_autofree char *name = document_name(note->document);
	g_autofree char *title = g_strdup_printf("Save the changes to “%s”?", name);
	ek_alert *alert = ek_alert_create(title, "They are lost unless you save them.");

	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, NULL, NULL);
	ek_alert_add_button(alert, "Discard", EK_ALERT_DESTRUCTIVE, discard, note);
	ek_alert_add_button(alert, "Save", EK_ALERT_DEFAULT, save_first, note);
	ek_object_set_name(alert, "unsaved-alert");
	ek_alert_present(alert, note->window);
}
