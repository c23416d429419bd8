/* An app's own view that takes text through the public interface, and writes down each call:
 *
 *	insert 한	delete 3 0	preedit 하 0 3	preedit ends
 */
#pragma once

#include <ekiden/ekiden.h>
#include <glib.h>

struct editor {
	GString *text;
	size_t cursor, anchor;
	ek_text_purpose purpose;
	ek_font font;
	bool read_only, multiline, composing;
};

/* At 20,30 in its parent, with the cursor at the end. Its caret is 10 further for each byte. */
ek_view *editor_create(ek_view *parent, const char *text);
/* For changing it: the view is described anew afterwards. */
struct editor *edit(ek_view *view);

/* The requests that start with `interface` and then a match of the pattern, without the former.
 * It forgets all others too. */
const char *take_text_requests(const char *interface, const char *pattern);
