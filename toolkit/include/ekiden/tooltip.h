/* Tooltips: plain text that shows when a pointer rests on a view, and goes at a press, a key, a
 * scroll or leaving. Of nested views the innermost that has one shows it. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

/* The text is copied, with invalid UTF-8 repaired. NULL or "", the default, is none. A pointer
 * passes through a view whose interaction is off, so turn that on for a label. */
const char *ek_view_tooltip(ek_view *view);
void ek_view_set_tooltip(ek_view *view, const char *text);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_view_tooltip(v) ek_view_tooltip(EK_VIEW(v))
#define ek_view_set_tooltip(v, text) ek_view_set_tooltip(EK_VIEW(v), text)
#endif
