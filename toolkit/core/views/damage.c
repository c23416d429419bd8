#include "core/views/damage.h"
#include "base/geometry.h"
#include "core/windows/window.h"

/* Past this a region costs more to keep than its gaps cost to paint. */
enum { MOST_BOXES = 48 };

const struct eki_overlay *eki_overlay;

void eki_damage_init(struct eki_damage *damage)
{
	*damage = (struct eki_damage){ 0 };
	pixman_region32_init(&damage->repaint);
}

void eki_damage_finish(struct eki_damage *damage)
{
	pixman_region32_fini(&damage->repaint);
}

bool eki_damage_is_empty(const struct eki_damage *damage)
{
	return !damage->everything && !pixman_region32_not_empty(&damage->repaint) &&
	       eki_box_is_empty(damage->scrolled) &&
	       !(eki_overlay && eki_overlay->wants_frame(damage));
}

static bool is_worth_damaging(const ek_view *view, struct eki_location *location)
{
	return eki_alive(view->window) && !view->window->damage.everything &&
	       eki_view_locate(view, location);
}

static void add(ek_window *window, eki_box box)
{
	struct eki_damage *damage = &window->damage;

	window->lacks_buffer = false;
	eki_region_add(&damage->repaint, box);
	if (pixman_region32_n_rects(&damage->repaint) > MOST_BOXES) {
		box = *pixman_region32_extents(&damage->repaint);
		pixman_region32_reset(&damage->repaint, &box);
	}
}

void eki_damage_subtree(ek_view *view)
{
	struct eki_location at;

	if (view->window)
		view->window->hover_is_stale = view->window->tree_is_stale = true;
	if (is_worth_damaging(view, &at))
		add(view->window, eki_box_intersect(at.clip, eki_placed_extent(view, &at.frame)));
}

static eki_box visible_box(const ek_view *view, const struct eki_location *at)
{
	return eki_box_intersect(at->clip, eki_placed_box(&at->frame, eki_view_own_rect(view)));
}

void ek_view_set_needs_display(ek_view *view)
{
	struct eki_location at;

	if (eki_expect(ek_view, view) && is_worth_damaging(view, &at))
		add(view->window, visible_box(view, &at));
}

void ek_view_set_needs_display_in(ek_view *view, ek_rect rect)
{
	struct eki_location at;

	if (!eki_expect(ek_view, view))
		return;
	if (!eki_rect_is_valid(rect)) {
		ek_log_client_bug(__func__,
				  "the rectangle has a NaN, an infinity or a negative size");
		return;
	}
	if (rect.width == 0 || rect.height == 0 || !is_worth_damaging(view, &at))
		return;

	const struct eki_placement bounds = eki_place_bounds(view, &at.frame);
	const ek_rect exact = ek_transform_rect(bounds.matrix, rect);
	eki_box box = eki_placed_box(&bounds, rect);

	/* Smoothed edges of a rectangle that is off the grid reach past its snapped box. */
	if (exact.x != box.x1 || exact.y != box.y1 || exact.x + exact.width != box.x2 ||
	    exact.y + exact.height != box.y2 || bounds.matrix.x0 != floor(bounds.matrix.x0) ||
	    bounds.matrix.y0 != floor(bounds.matrix.y0))
		box = eki_box_inset(box, -1);
	add(view->window, eki_box_intersect(box, visible_box(view, &at)));
}

/* A survey of what stays put inside a box whose content moves. */
struct survey {
	eki_box box;
	pixman_region32_t fixed;
	bool backed; /* an opaque background hides all that lies further back */
};

static void note_fixed(struct survey *survey, eki_box box)
{
	eki_region_add(&survey->fixed, eki_box_intersect(box, survey->box));
}

/* The border and the corners. */
static void note_rim(struct survey *survey, const ek_view *view, eki_box own)
{
	const struct eki_view_extra *extra = eki_view_extra(view);
	const int corner = eki_snap(ceil(extra->corner_radius * view->window->scale));
	const int border = eki_snap(ceil(extra->border_width * view->window->scale));
	const int reach = corner ? MAX(corner, border) : 0;

	note_fixed(survey, (eki_box){ own.x1, own.y1, own.x2, own.y1 + border });
	note_fixed(survey, (eki_box){ own.x1, own.y2 - border, own.x2, own.y2 });
	note_fixed(survey, (eki_box){ own.x1, own.y1, own.x1 + border, own.y2 });
	note_fixed(survey, (eki_box){ own.x2 - border, own.y1, own.x2, own.y2 });
	note_fixed(survey, (eki_box){ own.x1, own.y1, own.x1 + reach, own.y1 + reach });
	note_fixed(survey, (eki_box){ own.x2 - reach, own.y1, own.x2, own.y1 + reach });
	note_fixed(survey, (eki_box){ own.x1, own.y2 - reach, own.x1 + reach, own.y2 });
	note_fixed(survey, (eki_box){ own.x2 - reach, own.y2 - reach, own.x2, own.y2 });
}

static void note_siblings(struct survey *survey, const ek_view *view,
			  const struct eki_placement *outer)
{
	ek_view *sibling = survey->backed ? view->next : view->superview->first_subview;

	for (; sibling; sibling = sibling->next) {
		if (sibling == view || sibling->hidden)
			continue;

		const struct eki_placement frame = eki_place_frame(sibling, outer);
		note_fixed(survey, eki_placed_extent(sibling, &frame));
	}
}

/* Climbs from the scrolling view. False if something there cannot be told from its content. */
static bool survey_ancestors(struct survey *survey, const ek_view *view)
{
	for (const ek_view *inner = NULL; view; inner = view, view = view->superview) {
		struct eki_location at;

		if (eki_view_extra(view)->alpha < 1 || !eki_view_locate(view, &at))
			return false;

		const eki_box own = eki_placed_box(&at.frame, eki_view_own_rect(view));
		const struct eki_placement bounds = eki_place_bounds(view, &at.frame);
		if (inner)
			note_siblings(survey, inner, &bounds);
		note_rim(survey, view, own);
		if (survey->backed)
			continue;

		const ek_color background = ek_color_resolve(eki_view_painted_background(view));
		if (eki_view_overrides(view, draw) ||
		    (background && !eki_box_encloses(own, survey->box)))
			return false;
		survey->backed = background >> 24 == 0xff;
	}
	return true;
}

/* Whatever is fixed or already damaged is wrong both where it was and where the copy puts it. */
static void plan_copy(struct eki_damage *damage, struct survey *survey, int dx, int dy)
{
	const eki_box box = survey->box;
	pixman_region32_t *moved = &survey->fixed;
	pixman_region32_t inside;

	pixman_region32_init_with_extents(&inside, &box);
	pixman_region32_union(&damage->repaint, &damage->repaint, moved);
	pixman_region32_intersect(moved, &damage->repaint, &inside);
	pixman_region32_translate(moved, dx, dy);
	pixman_region32_intersect(moved, moved, &inside);
	pixman_region32_union(&damage->repaint, &damage->repaint, moved);

	eki_region_remove(&inside, eki_box_shift(box, dx, dy));
	pixman_region32_union(&damage->repaint, &damage->repaint, &inside);
	pixman_region32_fini(&inside);

	damage->scrolled = box;
	damage->dx += dx;
	damage->dy += dy;
}

bool eki_damage_scroll(ek_view *view, ek_point origin)
{
	struct eki_location at;

	if (!view->clips || !is_worth_damaging(view, &at) || !at.frame.upright)
		return false;

	struct eki_damage *damage = &view->window->damage;
	struct survey survey = { .box = visible_box(view, &at) };
	if (eki_box_is_empty(survey.box))
		return false;
	/* One box can move in a frame. */
	if (!eki_box_is_empty(damage->scrolled) &&
	    memcmp(&damage->scrolled, &survey.box, sizeof survey.box) != 0)
		return false;

	const double scale = view->window->scale;
	const ek_point old = eki_view_extra(view)->origin;
	const int dx = eki_snap(eki_round(old.x * scale) - eki_round(origin.x * scale));
	const int dy = eki_snap(eki_round(old.y * scale) - eki_round(origin.y * scale));

	pixman_region32_init(&survey.fixed);
	const bool copies = (!dx && !dy) || survey_ancestors(&survey, view);
	if (copies && (dx || dy))
		plan_copy(damage, &survey, dx, dy);
	pixman_region32_fini(&survey.fixed);
	view->window->hover_is_stale = view->window->tree_is_stale = true;
	return copies;
}
