/* Checkboxes. A tap on the box or its title sends value changed and then the primary action. */
#pragma once

#include <ekiden/control.h>

EK_BEGIN_DECLS

const ek_class *ek_checkbox_class(void);

/* `parent` and `title` can be NULL. */
ek_checkbox *ek_checkbox_create(ek_view *parent, const char *title);

/* The title is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_checkbox_title(ek_checkbox *checkbox);
void ek_checkbox_set_title(ek_checkbox *checkbox, const char *title);
/* Unchecked by default. Setting it sends nothing. */
bool ek_checkbox_is_checked(ek_checkbox *checkbox);
void ek_checkbox_set_checked(ek_checkbox *checkbox, bool checked);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_checkbox_create(parent, title) ek_checkbox_create(EK_VIEW(parent), title)
#endif
