/* Text views: plain text of any length, which wraps and scrolls. Only what shows is laid out, so
 * the content size is an estimate that gets better as the user scrolls. */
#pragma once

#include <ekiden/scroll_view.h>
#include <ekiden/text_editing.h>

EK_BEGIN_DECLS

const ek_class *ek_text_view_class(void);

/* `parent` can be NULL. It fills its parent until it is given a frame. */
ek_text_view *ek_text_view_create(ek_view *parent);

/* Valid until the text changes. After an edit this takes time by the length of the text. */
const char *ek_text_view_text(ek_text_view *view);
/* The length of that in bytes, which takes no time. */
size_t ek_text_view_length(ek_text_view *view);
/* The text is copied, with invalid UTF-8 repaired. NULL is "". A new text puts the caret at its
 * start and leaves nothing to undo. */
void ek_text_view_set_text(ek_text_view *view, const char *text);
/* Normal by default. A password or a PIN, which belongs in a field, is a client bug. */
void ek_text_view_set_purpose(ek_text_view *view, ek_text_purpose purpose);
/* Off by default. When on, Tab types a tab; Shift+Tab still moves the focus. */
void ek_text_view_set_accepts_tab(ek_text_view *view, bool accepts);
/* On by default: it has the outline of a field. */
void ek_text_view_set_bordered(ek_text_view *view, bool bordered);
/* A hint that shows while there is no text. */
void ek_text_view_set_placeholder(ek_text_view *view, const char *placeholder);
/* The body font by default. */
void ek_text_view_set_font(ek_text_view *view, ek_font font);
/* On by default. The caret comes to rest 10 s after the last key, so that the app can sleep. */
void ek_text_view_set_caret_blinks(ek_text_view *view, bool blinks);
/* Off by default. When on, the user can still select and copy. */
bool ek_text_view_is_read_only(ek_text_view *view);
void ek_text_view_set_read_only(ek_text_view *view, bool read_only);
/* The struct is copied. NULL removes the delegate. */
void ek_text_view_set_delegate(ek_text_view *view, const ek_text_delegate *delegate);

/* An empty selection is the caret. Setting it scrolls its `end`, which may be the lesser, into
 * sight. */
ek_text_range ek_text_view_selection(ek_text_view *view);
void ek_text_view_set_selection(ek_text_view *view, ek_text_range range);
/* Puts `text` in place of the range, as a step that the user can undo. */
void ek_text_view_replace(ek_text_view *view, ek_text_range range, const char *text);
/* A rectangle of no width in the bounds, where a caret before that byte stands. */
ek_rect ek_text_view_caret(ek_text_view *view, size_t offset);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_text_view_create(parent) ek_text_view_create(EK_VIEW(parent))
#endif
