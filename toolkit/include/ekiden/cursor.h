/* The pointer's picture over a view. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

/* Named as in CSS. */
typedef enum ek_cursor {
	EK_CURSOR_INHERIT, /* the superview's, and the arrow at the top */
	EK_CURSOR_DEFAULT,
	EK_CURSOR_NONE,
	EK_CURSOR_TEXT,
	EK_CURSOR_POINTER, /* the hand over a link */
	EK_CURSOR_CROSSHAIR,
	EK_CURSOR_MOVE,
	EK_CURSOR_GRAB,
	EK_CURSOR_GRABBING,
	EK_CURSOR_WAIT,
	EK_CURSOR_NOT_ALLOWED,
	EK_CURSOR_EW_RESIZE,
	EK_CURSOR_NS_RESIZE,
	EK_CURSOR_N_RESIZE,
	EK_CURSOR_NE_RESIZE,
	EK_CURSOR_E_RESIZE,
	EK_CURSOR_SE_RESIZE,
	EK_CURSOR_S_RESIZE,
	EK_CURSOR_SW_RESIZE,
	EK_CURSOR_W_RESIZE,
	EK_CURSOR_NW_RESIZE,
} ek_cursor;

/* It shows while a pointer is over the view, and stays through a drag that starts there. */
ek_cursor ek_view_cursor(ek_view *view);
void ek_view_set_cursor(ek_view *view, ek_cursor cursor);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_view_cursor(v) ek_view_cursor(EK_VIEW(v))
#define ek_view_set_cursor(v, cursor) ek_view_set_cursor(EK_VIEW(v), cursor)
#endif
