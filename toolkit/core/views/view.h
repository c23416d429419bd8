/* The insides of a view. */
#pragma once

#include "core/responder.h"

#include <ekiden/cursor.h>
#include <ekiden/view.h>

enum eki_animated {
	EKI_ANIMATED_FRAME,
	EKI_ANIMATED_TRANSFORM,
	EKI_ANIMATED_ALPHA,
	EKI_ANIMATED_COUNT
};

/* What most views do without. */
struct eki_view_extra {
	ek_point origin;
	ek_transform transform;
	double alpha, corner_radius, border_width;
	ek_color border_color;
	ek_size preferred_size;
	double max_width, grow;
	ek_insets pin_insets;
	ek_edges pinned_edges;
	struct eki_axis_hint {
		bool has_align;
		uint8_t align; /* an ek_align */
		uint16_t span;
	} hints[2]; /* by ek_axis */
	ek_cursor cursor;
	struct eki_subview_index *index;
	ek_gesture *gestures; /* the one added last comes first */
	ek_animation *animations[EKI_ANIMATED_COUNT];
	/* A container's last answers with and without a limit, which keep nested layout linear. */
	struct eki_measurement {
		bool known;
		double width;
		ek_size size;
	} measured[2];
};

#define EKI_FAINTEST_HIT_ALPHA 0.01

/* Whether subviews paint outside the bounds. */
enum eki_spill { EKI_SPILL_NO, EKI_SPILL_YES, EKI_SPILL_UNKNOWN };

struct ek_view {
	ek_responder responder;
	ek_view *superview, *first_subview, *last_subview, *next, *previous;
	ek_window *window;
	ek_controller *controller; /* whose root view this is */
	struct eki_view_extra *extra;
	ek_rect frame;
	ek_color background;
	unsigned subview_count;
	uint8_t hovering_seats;
	enum eki_spill spill : 2;
	bool hidden : 1, clips : 1, interactive : 1, multiple_touch : 1, exclusive_touch : 1;
	bool fills_parent : 1, may_have_filling_subview : 1;
	bool pinned : 1; /* it fills its parent only as far as its pins say */
	bool needs_layout : 1, needs_layout_below : 1;
	bool transformed : 1;
	bool was_searched : 1, is_loose : 1, is_restless : 1; /* for subview_index.c */
	bool custom_hit : 1; /* its class overrides hit_test or point_inside */
};

_Static_assert(sizeof(struct ek_view) < 256, "rare properties belong in the extra");

extern const struct eki_ownership eki_view_ownership;
extern const struct eki_view_extra eki_plain_view_extra;

static inline const struct eki_view_extra *eki_view_extra(const ek_view *view)
{
	return view->extra ? view->extra : &eki_plain_view_extra;
}

struct eki_view_extra *eki_view_ensure_extra(ek_view *view);

static inline const ek_view_methods *eki_view_methods(const ek_view *view)
{
	return view->responder.object.cls->levels[2].methods;
}

/* Whether the view's class has a method of its own in that slot. */
#define eki_view_overrides(view, slot) \
	(eki_view_methods(view)->slot != \
	 ((const ek_view_methods *)ek_view_class()->levels[2].methods)->slot)

static inline ek_rect eki_view_own_rect(const ek_view *view)
{
	return (ek_rect){ 0, 0, view->frame.width, view->frame.height };
}

/* Whether it is alive and in a window, with neither it nor an ancestor hidden. */
bool eki_view_is_shown(const ek_view *view);

/* Default methods. */
ek_responder *eki_view_next(ek_responder *self);
ek_view *eki_view_hit_test(ek_view *self, ek_point point, const ek_event *event);
bool eki_view_point_inside(ek_view *self, ek_point point, const ek_event *event);

/* The tree. */
bool eki_view_insert(ek_view *view, ek_view *subview, ek_view *sibling, const char *call);
void eki_view_remove(ek_view *view);

/* A walk over subviews that runs app code, which may take any of them away. Walks nest. */
struct eki_subview_walk {
	ek_view *upcoming;
	bool top_first;
	struct eki_subview_walk *outer;
};

void eki_subview_walk_begin(struct eki_subview_walk *walk, const ek_view *view, bool top_first);
void eki_subview_walk_end(const struct eki_subview_walk *walk);

static inline ek_view *eki_subview_walk_next(struct eki_subview_walk *walk)
{
	ek_view *view = walk->upcoming;

	if (view)
		walk->upcoming = walk->top_first ? view->previous : view->next;
	return view;
}

/* Geometry. */
void eki_view_move(ek_view *view, ek_rect frame);
/* Has a filling or pinned view follow its superview: now, or at layout if it must be measured. */
void eki_view_fill_parent(ek_view *view);
/* Moves a filling or pinned view to its place, which may call its `measure`. */
void eki_view_follow_pins(ek_view *view);
/* Whether the view's frame can be set; a client bug in `call` if not, or if not `valid`. */
bool eki_view_may_place(ek_view *view, bool valid, const char *call);
/* From the rectangle at (0, 0) with the view's size to the superview's bounds. */
ek_transform eki_view_frame_transform(const ek_view *view);
/* From the superview's bounds to the view's; NaN if its transform is singular. */
ek_point eki_view_from_superview(const ek_view *view, ek_point point);

/* The property has been set, which stops its animation unless that is what set it. */
void eki_view_interrupt(ek_view *view, enum eki_animated property);

/* Layout. */
void eki_view_note_layout_below(ek_view *view);
/* Invalidates its size unless `measure` repeats its last answers, which spares a container that
 * is placing it a second layout. */
void eki_view_recheck_size(ek_view *view);
/* The set of subviews that take room, or a size that one asks for, has changed. */
void eki_view_subviews_changed(ek_view *view);
