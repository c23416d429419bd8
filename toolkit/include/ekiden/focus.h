/* Keyboard focus. Each window has at most one focused view, which gets its keys first. When the
 * focus moves, the nearest willing responder from there upward becomes first, and if none is
 * willing the holder stays. When a view becomes first, the focus goes to it. */
#pragma once

#include <ekiden/window.h>

EK_BEGIN_DECLS

/* Where the focus should go from where it is. */
typedef enum ek_focus_move {
	EK_FOCUS_NEXT, /* in the order of the view tree, wrapping at the end */
	EK_FOCUS_PREVIOUS,
	EK_FOCUS_UP, /* to the nearest view that way */
	EK_FOCUS_RIGHT,
	EK_FOCUS_DOWN,
	EK_FOCUS_LEFT,
} ek_focus_move;

/* Moves the focus here and scrolls the view into sight. False if it cannot take the focus, lies
 * behind a presented controller, or somebody refuses. */
bool ek_view_focus(ek_view *view);
/* Whether it is the focused view of its window. */
bool ek_view_is_focused(ek_view *view);
/* Whether it is focused, and the user has been using the keys since the last touch. The view is
 * painted again when this changes. */
bool ek_view_shows_focus(ek_view *view);
/* Says that `shape_focus_ring` or `can_focus` may now answer otherwise. A no from the second takes
 * the focus away. */
void ek_view_invalidate_focus(ek_view *view);
/* Has each scrolling view, from this one upward, bring that part of its bounds into sight. */
void ek_view_reveal(ek_view *view, ek_rect rect);

/* NULL if there is none. */
ek_view *ek_window_focused_view(ek_window *window);
/* What Tab and the arrows do. False if the focus stays. */
bool ek_window_move_focus(ek_window *window, ek_focus_move move);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_view_focus(v) ek_view_focus(EK_VIEW(v))
#define ek_view_is_focused(v) ek_view_is_focused(EK_VIEW(v))
#define ek_view_shows_focus(v) ek_view_shows_focus(EK_VIEW(v))
#define ek_view_invalidate_focus(v) ek_view_invalidate_focus(EK_VIEW(v))
#define ek_view_reveal(v, ...) ek_view_reveal(EK_VIEW(v), __VA_ARGS__)
#define ek_window_focused_view(w) ek_window_focused_view(EK_WINDOW(w))
#define ek_window_move_focus(w, move) ek_window_move_focus(EK_WINDOW(w), move)
#endif
