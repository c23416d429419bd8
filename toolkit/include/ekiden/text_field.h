/* Text fields: one line of text. A field edits while it is the first responder, which a tap makes
 * it. Return sends "editing ended on Return" and the primary action, and the field goes on editing
 * unless a handler has it resign. */
#pragma once

#include <ekiden/control.h>
#include <ekiden/text_editing.h>

EK_BEGIN_DECLS

const ek_class *ek_text_field_class(void);

/* `parent` can be NULL. */
ek_text_field *ek_text_field_create(ek_view *parent);

/* Valid until the text changes. */
const char *ek_text_field_text(ek_text_field *field);
/* The text is copied, with invalid UTF-8 repaired and line breaks made spaces. NULL is "". A new
 * text puts the caret at its end and leaves nothing to undo. */
void ek_text_field_set_text(ek_text_field *field, const char *text);
/* Normal by default. A password or a PIN shows as dots, cannot be copied and keeps no undo. */
void ek_text_field_set_purpose(ek_text_field *field, ek_text_purpose purpose);
/* Off by default. When on, a password can be read, though still not copied. */
void ek_text_field_set_shows_password(ek_text_field *field, bool shows);
/* A hint that shows while there is no text. */
void ek_text_field_set_placeholder(ek_text_field *field, const char *placeholder);
/* The body font by default. */
void ek_text_field_set_font(ek_text_field *field, ek_font font);
/* On by default. The caret comes to rest 10 s after the last key, so that the app can sleep. */
void ek_text_field_set_caret_blinks(ek_text_field *field, bool blinks);
/* Off by default. When on, the user can still select and copy. */
bool ek_text_field_is_read_only(ek_text_field *field);
void ek_text_field_set_read_only(ek_text_field *field, bool read_only);
/* The struct is copied. NULL removes the delegate. */
void ek_text_field_set_delegate(ek_text_field *field, const ek_text_delegate *delegate);

/* An empty selection is the caret. Setting it scrolls its `end`, which may be the lesser, into
 * sight. */
ek_text_range ek_text_field_selection(ek_text_field *field);
void ek_text_field_set_selection(ek_text_field *field, ek_text_range range);
/* Puts `text` in place of the range, as a step that the user can undo. */
void ek_text_field_replace(ek_text_field *field, ek_text_range range, const char *text);
/* A rectangle of no width in the bounds, where a caret before that byte stands. */
ek_rect ek_text_field_caret(ek_text_field *field, size_t offset);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_text_field_create(parent) ek_text_field_create(EK_VIEW(parent))
#endif
