/* Labels: plain text, centred vertically. They start with interaction off. */
#pragma once

#include <ekiden/text_layout.h>
#include <ekiden/view.h>

EK_BEGIN_DECLS

const ek_class *ek_label_class(void);

/* `parent` and `text` can be NULL. */
ek_label *ek_label_create(ek_view *parent, const char *text);

/* The text is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_label_text(ek_label *label);
void ek_label_set_text(ek_label *label, const char *text);
/* EK_FONT_BODY by default. */
void ek_label_set_font(ek_label *label, ek_font font);
/* EK_COLOR_TEXT by default. */
void ek_label_set_color(ek_label *label, ek_color color);
/* Where the lines sit; at the start by default. */
void ek_label_set_align(ek_label *label, ek_align align);
/* Whether a long line wraps or, the default, ends in an ellipsis. */
void ek_label_set_wraps(ek_label *label, bool wraps);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_label_create(parent, text) ek_label_create(EK_VIEW(parent), text)
#endif
