/* What the text field and the text view share. Offsets are bytes of UTF-8. One past the end counts
 * as the end, so SIZE_MAX names it; one inside a character is a client bug. */
#pragma once

#include <ekiden/text_input.h>
#include <ekiden/text_layout.h>
#include <ekiden/view.h>

/* Each hook can be NULL. They hear of what the user does, and not of the program's own calls. */
typedef struct ek_text_delegate {
	size_t size;
	ek_object *owner; /* if set, the hooks go when it is destroyed */
	void *data;
	/* `text` would replace the range. No leaves all as it is. Undo and redo do not ask. */
	bool (*should_change)(ek_view *editor, ek_text_range range, const char *text, void *data);
	void (*did_change)(ek_view *editor, void *data);
	/* The selection or the caret moved. After an edit this follows `did_change`. */
	void (*selection_changed)(ek_view *editor, void *data);
} ek_text_delegate;
