/* Buttons. One sends its primary action when a touch goes up inside it. */
#pragma once

#include <ekiden/control.h>

EK_BEGIN_DECLS

const ek_class *ek_button_class(void);

/* `parent` and `title` can be NULL. */
ek_button *ek_button_create(ek_view *parent, const char *title);

/* The title is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_button_title(ek_button *button);
void ek_button_set_title(ek_button *button, const char *title);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_button_create(parent, title) ek_button_create(EK_VIEW(parent), title)
#endif
