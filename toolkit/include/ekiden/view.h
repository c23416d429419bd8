/* Views: rectangles in a tree that lay out, draw and are hit. A NaN or an infinity in any geometry,
 * or a negative size, is a client bug. */
#pragma once

#include <ekiden/color.h>
#include <ekiden/responder.h>

EK_BEGIN_DECLS

/* What `draw` draws with: see painter.h. */
typedef struct ek_painter ek_painter;

/* The most levels that a tree of views may have, its window included. */
enum { EK_MAX_VIEW_DEPTH = 1000 };

/* The most columns that a grid may have, and the most cells that a view may span on an axis. */
enum { EK_MAX_SPAN = 1000 };

/* As a width to measure for: as wide as the view likes. */
#define EK_UNBOUNDED (-1.0)

/* Points are in the view's own bounds. `event` is NULL when the program asks. */
typedef struct ek_view_methods {
	size_t size;
	/* The deepest view at the point that takes input, or NULL to let the point pass. */
	ek_view *(*hit_test)(ek_view *self, ek_point point, const ek_event *event);
	/* By default, whether the bounds contain the point. */
	bool (*point_inside)(ek_view *self, ek_point point, const ek_event *event);
	/* The size that the view asks for, given at most `width`. Nothing by default. */
	ek_size (*measure)(ek_view *self, double width);
	/* Sets the frames of the subviews. Runs before a paint, if something asked for it. */
	void (*layout)(ek_view *self);
	/* Draws over the background and under the subviews, clipped to the bounds. */
	void (*draw)(ek_view *self, ek_painter *painter);
	/* The view joined or left a window. */
	void (*window_changed)(ek_view *self);
	/* ek_view_is_hovered() changed. */
	void (*hover_changed)(ek_view *self);
	/* Asked of the hit view when a recognizer would win; no fails it. By default the superview
	 * is asked in turn, up to the recognizer's own view. */
	bool (*gesture_should_begin)(ek_view *self, ek_gesture *gesture);
	/* Whether Tab stops here. If so it skips the subviews. No by default. */
	bool (*can_focus)(ek_view *self);
	/* Changes the shape that the focus ring goes around, which starts as the bounds. False, for
	 * a view that shows its focus itself, leaves the ring out. */
	bool (*shape_focus_ring)(ek_view *self, ek_rect *rect, double *radius);
	/* Brings a rectangle of the bounds into sight, if the view scrolls. Nothing by default. */
	void (*reveal)(ek_view *self, ek_rect rect);
	/* Its title or text, which names it in traces if it has no name. NULL by default. Never
	 * return what the user has typed. */
	const char *(*caption)(ek_view *self);
} ek_view_methods;

const ek_class *ek_view_class(void);

/* Makes a plain, clear view on top of the subviews of `parent`, which can be NULL. */
ek_view *ek_view_create(ek_view *parent);

/* Puts `subview` on top and takes it from its old owner. False, with a client bug, if it would be
 * its own ancestor or lie too deep. */
bool ek_view_add_subview(ek_view *view, ek_view *subview);
/* The same, but just below `sibling`, or on top for NULL. */
bool ek_view_insert_subview(ek_view *view, ek_view *subview, ek_view *sibling);
/* Takes it out of its superview and hands it to the caller; a root view stays its controller's. */
void ek_view_detach(ek_view *view);

/* Each returns NULL if there is none. Subviews run from the bottom one to the top one. */
ek_view *ek_view_superview(ek_view *view);
ek_view *ek_view_first_subview(ek_view *view);
ek_view *ek_view_last_subview(ek_view *view);
ek_view *ek_view_next_sibling(ek_view *view);
ek_view *ek_view_previous_sibling(ek_view *view);
ek_window *ek_view_window(ek_view *view);
/* The controller whose root view this is. */
ek_controller *ek_view_controller(ek_view *view);
/* Whether `other` is the view or lies below it in the tree. False for NULL. */
bool ek_view_contains(ek_view *view, ek_view *other);

/* Its place in the superview's bounds, before its transform. Setting it ends filling and
 * pinning. */
ek_rect ek_view_frame(ek_view *view);
void ek_view_set_frame(ek_view *view, ek_rect frame);
/* Keeps the frame at the size of the superview. */
bool ek_view_fills_parent(ek_view *view);
void ek_view_set_fills_parent(ek_view *view, bool fills);
/* Keeps those edges at `insets` from the superview's. An axis with a free edge takes the size that
 * the view asks for, centred if both are free. All four edges with no insets is filling. */
void ek_view_pin(ek_view *view, ek_edges edges, ek_insets insets);
/* Its own coordinates: the size of the frame, and an origin that scrolls what it draws
 * and holds. */
ek_rect ek_view_bounds(ek_view *view);
void ek_view_set_bounds_origin(ek_view *view, ek_point origin);
/* Applies about the centre of the frame. */
ek_transform ek_view_transform(ek_view *view);
void ek_view_set_transform(ek_view *view, ek_transform transform);

/* From 0 to 1, for the view and its subviews as one picture. At 0.01 or less it is not hit. */
double ek_view_alpha(ek_view *view);
void ek_view_set_alpha(ek_view *view, double alpha);
/* A hidden view is not drawn, hit or given room, and a hidden window is off the screen. */
bool ek_view_is_hidden(ek_view *view);
void ek_view_set_hidden(ek_view *view, bool hidden);
/* Whether subviews are cut off at the bounds. Off by default. */
bool ek_view_clips(ek_view *view);
void ek_view_set_clips(ek_view *view, bool clips);
/* Clear by default. */
ek_color ek_view_background(ek_view *view);
void ek_view_set_background(ek_view *view, ek_color color);
/* Rounds the background, the border and the clip, but not the area that is hit. */
void ek_view_set_corner_radius(ek_view *view, double radius);
/* A line just inside the bounds, over the subviews. */
void ek_view_set_border(ek_view *view, double width, ek_color color);

/* Whether it and its subviews can be hit. On by default. */
bool ek_view_is_interactive(ek_view *view);
void ek_view_set_interactive(ek_view *view, bool interactive);
/* Off by default: the view then gets only its first finger. */
void ek_view_set_multiple_touch(ek_view *view, bool enabled);
/* Off by default. When on, it never holds a touch while another view of the window does. */
void ek_view_set_exclusive_touch(ek_view *view, bool exclusive);
/* Whether a pointer rests on the view or on one of its subviews. */
bool ek_view_is_hovered(ek_view *view);

/* Call the methods of the same names, with a point in the view's bounds. */
ek_view *ek_view_hit_test(ek_view *view, ek_point point, const ek_event *event);
bool ek_view_point_inside(ek_view *view, ek_point point, const ek_event *event);

/* From one view's bounds to another's in the same tree; NULL stands for the top of the tree. The
 * result is NaN if a singular transform is in the way. */
ek_point ek_view_convert_point(ek_view *from, ek_view *to, ek_point point);
ek_rect ek_view_convert_rect(ek_view *from, ek_view *to, ek_rect rect);

/* The size that it asks for, given at most `width`, which can be EK_UNBOUNDED. */
ek_size ek_view_measure(ek_view *view, double width);
/* Overrides what it asks for. A negative width or height leaves that one to the view. */
ek_size ek_view_preferred_size(ek_view *view);
void ek_view_set_preferred_size(ek_view *view, ek_size size);
/* The most width that it asks for or is given by a stack, a grid or pins, which centre it in a
 * wider room that it would fill. EK_UNBOUNDED by default. */
double ek_view_max_width(ek_view *view);
void ek_view_set_max_width(ek_view *view, double width);
/* Its share of the room that a stack has left along its axis. 0, the default, is none. */
double ek_view_grow(ek_view *view);
void ek_view_set_grow(ek_view *view, double weight);
/* Where it sits on that axis of its room in a stack or a grid. Until it is set, `fallback`. */
ek_align ek_view_align(ek_view *view, ek_axis axis, ek_align fallback);
void ek_view_set_align(ek_view *view, ek_axis axis, ek_align align);
/* How many columns (EK_HORIZONTAL) or rows of a grid it covers, from 1 to EK_MAX_SPAN. */
int ek_view_span(ek_view *view, ek_axis axis);
void ek_view_set_span(ek_view *view, ek_axis axis, int span);
/* Says that `measure` has a new answer, so that the views around it are laid out again. */
void ek_view_invalidate_size(ek_view *view);
/* Has `layout` run before the next paint. */
void ek_view_set_needs_layout(ek_view *view);
/* Runs any layout that is due in the view and below it now. */
void ek_view_layout_if_needed(ek_view *view);

/* Has all of the view, or a part of its bounds, painted again. */
void ek_view_set_needs_display(ek_view *view);
void ek_view_set_needs_display_in(ek_view *view, ek_rect rect);

/* Has a first responder in the view or below it resign; `force` does not ask it. True if none is
 * left there. */
bool ek_view_end_editing(ek_view *view, bool force);

EK_END_DECLS

/* A loop over the subviews, bottom first. Its body must not remove the current one. */
#define ek_for_each_subview(subview, view) \
	for (ek_view * (subview) = ek_view_first_subview(EK_VIEW(view)); (subview); \
	     (subview) = ek_view_next_sibling(subview))

#ifdef EK_UPCASTS_
#define ek_view_create(parent) ek_view_create(EK_VIEW(parent))
#define ek_view_add_subview(v, sub) ek_view_add_subview(EK_VIEW(v), EK_VIEW(sub))
#define ek_view_insert_subview(v, sub, sibling) \
	ek_view_insert_subview(EK_VIEW(v), EK_VIEW(sub), EK_VIEW(sibling))
#define ek_view_contains(v, other) ek_view_contains(EK_VIEW(v), EK_VIEW(other))
#define ek_view_convert_point(a, b, ...) ek_view_convert_point(EK_VIEW(a), EK_VIEW(b), __VA_ARGS__)
#define ek_view_convert_rect(a, b, ...) ek_view_convert_rect(EK_VIEW(a), EK_VIEW(b), __VA_ARGS__)
#define ek_view_detach(v) ek_view_detach(EK_VIEW(v))
#define ek_view_superview(v) ek_view_superview(EK_VIEW(v))
#define ek_view_first_subview(v) ek_view_first_subview(EK_VIEW(v))
#define ek_view_last_subview(v) ek_view_last_subview(EK_VIEW(v))
#define ek_view_next_sibling(v) ek_view_next_sibling(EK_VIEW(v))
#define ek_view_previous_sibling(v) ek_view_previous_sibling(EK_VIEW(v))
#define ek_view_window(v) ek_view_window(EK_VIEW(v))
#define ek_view_controller(v) ek_view_controller(EK_VIEW(v))
#define ek_view_frame(v) ek_view_frame(EK_VIEW(v))
#define ek_view_fills_parent(v) ek_view_fills_parent(EK_VIEW(v))
#define ek_view_bounds(v) ek_view_bounds(EK_VIEW(v))
#define ek_view_transform(v) ek_view_transform(EK_VIEW(v))
#define ek_view_alpha(v) ek_view_alpha(EK_VIEW(v))
#define ek_view_is_hidden(v) ek_view_is_hidden(EK_VIEW(v))
#define ek_view_clips(v) ek_view_clips(EK_VIEW(v))
#define ek_view_background(v) ek_view_background(EK_VIEW(v))
#define ek_view_is_interactive(v) ek_view_is_interactive(EK_VIEW(v))
#define ek_view_is_hovered(v) ek_view_is_hovered(EK_VIEW(v))
#define ek_view_preferred_size(v) ek_view_preferred_size(EK_VIEW(v))
#define ek_view_max_width(v) ek_view_max_width(EK_VIEW(v))
#define ek_view_grow(v) ek_view_grow(EK_VIEW(v))
#define ek_view_invalidate_size(v) ek_view_invalidate_size(EK_VIEW(v))
#define ek_view_set_needs_layout(v) ek_view_set_needs_layout(EK_VIEW(v))
#define ek_view_layout_if_needed(v) ek_view_layout_if_needed(EK_VIEW(v))
#define ek_view_set_needs_display(v) ek_view_set_needs_display(EK_VIEW(v))
#define ek_view_set_frame(v, ...) ek_view_set_frame(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_fills_parent(v, ...) ek_view_set_fills_parent(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_bounds_origin(v, ...) ek_view_set_bounds_origin(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_transform(v, ...) ek_view_set_transform(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_alpha(v, ...) ek_view_set_alpha(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_hidden(v, ...) ek_view_set_hidden(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_clips(v, ...) ek_view_set_clips(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_background(v, ...) ek_view_set_background(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_corner_radius(v, ...) ek_view_set_corner_radius(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_border(v, ...) ek_view_set_border(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_interactive(v, ...) ek_view_set_interactive(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_multiple_touch(v, ...) ek_view_set_multiple_touch(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_exclusive_touch(v, ...) ek_view_set_exclusive_touch(EK_VIEW(v), __VA_ARGS__)
#define ek_view_hit_test(v, ...) ek_view_hit_test(EK_VIEW(v), __VA_ARGS__)
#define ek_view_point_inside(v, ...) ek_view_point_inside(EK_VIEW(v), __VA_ARGS__)
#define ek_view_measure(v, ...) ek_view_measure(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_preferred_size(v, ...) ek_view_set_preferred_size(EK_VIEW(v), __VA_ARGS__)
#define ek_view_pin(v, ...) ek_view_pin(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_max_width(v, ...) ek_view_set_max_width(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_grow(v, ...) ek_view_set_grow(EK_VIEW(v), __VA_ARGS__)
#define ek_view_align(v, ...) ek_view_align(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_align(v, ...) ek_view_set_align(EK_VIEW(v), __VA_ARGS__)
#define ek_view_span(v, ...) ek_view_span(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_span(v, ...) ek_view_set_span(EK_VIEW(v), __VA_ARGS__)
#define ek_view_set_needs_display_in(v, ...) ek_view_set_needs_display_in(EK_VIEW(v), __VA_ARGS__)
#define ek_view_end_editing(v, ...) ek_view_end_editing(EK_VIEW(v), __VA_ARGS__)
#endif
