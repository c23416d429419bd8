#include "paint/focus_ring.h"
#include "base/geometry.h"
#include "paint/painter.h"

enum { GAP = 1, WIDTH = 2 };

static struct eki_focus_ring find_ring(ek_window *window)
{
	const struct eki_focus_ring none = { 0 };
	ek_view *view = window->focused;
	struct eki_location at;

	if (!window->shows_focus || !eki_alive(view))
		return none;

	struct eki_focus_ring ring = { .rect = ek_view_bounds(view), .radius = EK_CORNER_RADIUS };
	if (!eki_view_methods(view)->shape_focus_ring(view, &ring.rect, &ring.radius) ||
	    !eki_rect_is_valid(ring.rect) || !isfinite(ring.radius) || !eki_view_is_shown(view) ||
	    !eki_view_locate(view, &at) || eki_placement_is_degenerate(&at.frame))
		return none;

	ring.rect = ek_rect_inset(ring.rect, -GAP - WIDTH, -GAP - WIDTH);
	ring.radius += GAP + WIDTH;
	ring.placement = eki_place_bounds(view, &at.frame);
	ring.box = eki_box_intersect(at.clip, eki_placed_box(&ring.placement, ring.rect));
	return ring;
}

void eki_focus_ring_update(ek_window *window)
{
	struct eki_damage *damage = &window->damage;

	if (!window->ring_is_stale && (!window->shows_focus || eki_damage_is_empty(damage)))
		return;
	window->ring_is_stale = false;

	const struct eki_focus_ring old = window->ring;
	const struct eki_focus_ring ring = find_ring(window);
	const bool scrolls = !eki_box_is_empty(eki_box_intersect(old.box, damage->scrolled));

	window->ring = ring;
	if (!scrolls && ring.placement.upright && old.placement.upright &&
	    memcmp(&old.box, &ring.box, sizeof old.box) == 0 && old.radius == ring.radius &&
	    old.placement.matrix.x0 == ring.placement.matrix.x0 &&
	    old.placement.matrix.y0 == ring.placement.matrix.y0)
		return;
	eki_region_add(&damage->repaint, old.box);
	eki_region_add(&damage->repaint, ring.box);
	if (scrolls) {
		eki_region_add(&damage->repaint,
			       eki_box_intersect(eki_box_shift(old.box, damage->dx, damage->dy),
						 damage->scrolled));
	}
}

void eki_focus_ring_paint(const ek_window *window, ek_painter *painter)
{
	const struct eki_focus_ring *ring = &window->ring;

	painter->clip = eki_box_intersect(painter->clip, ring->box);
	painter->placement = ring->placement;
	if (!eki_box_is_empty(painter->clip))
		ek_painter_outline(painter, ring->rect, ring->radius, WIDTH, EK_COLOR_ACCENT);
}
