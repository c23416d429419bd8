/* A window that edits one document. */
#pragma once

#include "document.h"
#include "page.h"

/* What follows once the text is saved or given up. */
enum sequel {
	THEN_STAY,
	THEN_CLOSE,
	THEN_QUIT,
	THEN_REPLACE,
};

struct note {
	ek_window *window;
	GPtrArray *open; /* all notes, this one included */
	struct page page;
	struct document *document;
	bool edited;

	/* What the question on the screen is about. */
	enum sequel sequel;
	char *save_path, *incoming_path;
};

/* Takes the document. The note is in `open` for as long as its window lives. */
struct note *note_create(GPtrArray *open, struct document *document);
/* The one that edits that file, or NULL. */
struct note *note_find(const GPtrArray *open, const char *path);

const char *note_text(const struct note *note);
/* Brings the title, the status line and `edited` up to date. */
void note_update(struct note *note);
/* Tells the user that `verb` failed for the file, and why. */
void note_report(struct note *note, const char *verb, const char *path, const GError *error);
/* Carries out the sequel, whatever becomes of the text. */
void note_proceed(struct note *note);

/* These three, in saving.c, ask what they must, and proceed unless that is cancelled or fails. */
void note_save(struct note *note, enum sequel sequel);
void note_save_as(struct note *note, enum sequel sequel);
void note_leave(struct note *note, enum sequel sequel);
