/* Buttons. One sends its primary action when a touch goes up inside it. */
#pragma once

#include <ekiden/control.h>
#include <ekiden/icon.h>

EK_BEGIN_DECLS

/* How much it stands out. */
typedef enum ek_button_style {
	EK_BUTTON_STYLE_PLAIN,
	EK_BUTTON_STYLE_PROMINENT,   /* the one that the user most likely wants */
	EK_BUTTON_STYLE_DESTRUCTIVE, /* it deletes or discards something */
	EK_BUTTON_STYLE_FLAT,	     /* no fill at rest, for toolbars and title bars */
} ek_button_style;

const ek_class *ek_button_class(void);

/* `parent` and `title` can be NULL. */
ek_button *ek_button_create(ek_view *parent, const char *title);

/* The title is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_button_title(ek_button *button);
void ek_button_set_title(ek_button *button, const char *title);
/* EK_FONT_BODY by default. The button asks for the room that it takes. */
void ek_button_set_font(ek_button *button, ek_font font);
/* It stands before the title, or alone in the middle. None by default. */
ek_icon ek_button_icon(ek_button *button);
void ek_button_set_icon(ek_button *button, ek_icon icon);
/* Plain by default. */
ek_button_style ek_button_get_style(ek_button *button);
void ek_button_set_style(ek_button *button, ek_button_style style);
/* Off by default. When on, a held touch sends the primary action after 0.4 s and then ten times a
 * second, in place of the one at its end. */
void ek_button_set_repeats(ek_button *button, bool repeats);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_button_create(parent, title) ek_button_create(EK_VIEW(parent), title)
#endif
