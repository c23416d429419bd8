/* Text fields: one line of text. A field edits while it is the first responder, which a tap makes
 * it. Return sends "editing ended on Return" and the primary action, and the field goes on editing
 * unless a handler has it resign. */
#pragma once

#include <ekiden/control.h>

EK_BEGIN_DECLS

const ek_class *ek_text_field_class(void);

/* `parent` can be NULL. */
ek_text_field *ek_text_field_create(ek_view *parent);

/* Valid until the text changes. */
const char *ek_text_field_text(ek_text_field *field);
/* The text is copied, with invalid UTF-8 repaired and line breaks made spaces. NULL is "". */
void ek_text_field_set_text(ek_text_field *field, const char *text);
/* A hint that shows while the field is empty. */
void ek_text_field_set_placeholder(ek_text_field *field, const char *placeholder);
/* On by default. The caret comes to rest 10 s after the last key, so that the app can sleep. */
void ek_text_field_set_caret_blinks(ek_text_field *field, bool blinks);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_text_field_create(parent) ek_text_field_create(EK_VIEW(parent))
#endif
