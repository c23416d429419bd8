/* Where views fall on device pixels. Damage and painting both ask here, so they always agree. */
#pragma once

#include "core/views/view.h"

#include <pixman.h>

typedef pixman_box32_t eki_box;

struct eki_placement {
	ek_transform matrix; /* to device pixels */
	bool upright;	     /* only the window's scale and a shift, so edges snap to pixels */
};

/* Rounds to a device pixel, and alike after any whole shift. */
double eki_round(double position);
/* The same, cut to a range that pixman and cairo can take. */
int eki_snap(double position);

struct eki_placement eki_place_window(double scale);
/* For the view's own rectangle at (0, 0), given the placement of its superview's bounds. */
struct eki_placement eki_place_frame(const ek_view *view, const struct eki_placement *outer);
/* For the view's bounds, given the placement of its frame. */
struct eki_placement eki_place_bounds(const ek_view *view, const struct eki_placement *frame);

/* The pixels that a rectangle covers. */
eki_box eki_placed_box(const struct eki_placement *placement, ek_rect rect);
/* A box around all that the view and its subviews paint. */
eki_box eki_placed_extent(ek_view *view, const struct eki_placement *frame);

/* Where a view is on its window. */
struct eki_location {
	struct eki_placement frame;
	eki_box clip; /* what its ancestors let show */
};

/* For a view that is in a window. False if it does not show. */
bool eki_view_locate(const ek_view *view, struct eki_location *location);

/* Whether a subview can paint outside the view's bounds. The answer is kept until it changes. */
bool eki_spills(ek_view *view);
void eki_spill_forget(ek_view *view);
/* The view has arrived in its superview, or moved there. */
void eki_spill_note_subview(ek_view *subview);

static inline bool eki_box_is_empty(eki_box box)
{
	return box.x1 >= box.x2 || box.y1 >= box.y2;
}

static inline eki_box eki_box_intersect(eki_box a, eki_box b)
{
	return (eki_box){ a.x1 > b.x1 ? a.x1 : b.x1, a.y1 > b.y1 ? a.y1 : b.y1,
			  a.x2 < b.x2 ? a.x2 : b.x2, a.y2 < b.y2 ? a.y2 : b.y2 };
}

static inline bool eki_box_encloses(eki_box outer, eki_box inner)
{
	return inner.x1 >= outer.x1 && inner.y1 >= outer.y1 && inner.x2 <= outer.x2 &&
	       inner.y2 <= outer.y2;
}

static inline eki_box eki_box_shift(eki_box box, int dx, int dy)
{
	return (eki_box){ box.x1 + dx, box.y1 + dy, box.x2 + dx, box.y2 + dy };
}

static inline eki_box eki_box_inset(eki_box box, int amount)
{
	return (eki_box){ box.x1 + amount, box.y1 + amount, box.x2 - amount, box.y2 - amount };
}

void eki_region_add(pixman_region32_t *region, eki_box box);
void eki_region_remove(pixman_region32_t *region, eki_box box);

/* Shrunk to nothing, or blown up past what cairo's matrices and fonts can take. */
bool eki_placement_is_degenerate(const struct eki_placement *placement);
