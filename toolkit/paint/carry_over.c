#include "paint/carry_over.h"

#include <string.h>

/* Fills the box from `source`, where it was (dx, dy) further back. */
static void copy_box(const struct eki_canvas *canvas, const uint32_t *source, eki_box box, int dx,
		     int dy)
{
	const size_t bytes = (size_t)(box.x2 - box.x1) * sizeof(uint32_t);
	const ptrdiff_t width = canvas->width;

	if (eki_box_is_empty(box))
		return;
	if (box.x2 - box.x1 == width) {
		memmove(canvas->pixels + box.y1 * width, source + (box.y1 - dy) * width,
			bytes * (size_t)(box.y2 - box.y1));
		return;
	}
	/* Within one buffer, no row may be overwritten before it is read. */
	for (int i = 0; i < box.y2 - box.y1; i++) {
		const int y = dy > 0 ? box.y2 - 1 - i : box.y1 + i;

		memmove(canvas->pixels + y * width + box.x1,
			source + (y - dy) * width + box.x1 - dx, bytes);
	}
}

static void copy_region(const struct eki_canvas *canvas, const pixman_region32_t *region, int dx,
			int dy)
{
	int count = 0;
	const eki_box *boxes = pixman_region32_rectangles(region, &count);

	for (int i = 0; i < count; i++)
		copy_box(canvas, canvas->shown, boxes[i], dx, dy);
}

/* A buffer that missed one step of the same scroll takes both steps within itself, which touches
 * half the memory of a copy from the other. Only what that frame painted has to come from there. */
static void scroll_twice(const struct eki_canvas *canvas, eki_box arrival,
			 const struct eki_damage *damage, const struct eki_damage *last)
{
	const int dx = damage->dx + last->dx, dy = damage->dy + last->dy;
	const eki_box kept = eki_box_intersect(arrival, eki_box_shift(damage->scrolled, dx, dy));
	pixman_region32_t rest, painted;

	copy_box(canvas, canvas->pixels, kept, dx, dy);

	pixman_region32_init(&painted);
	pixman_region32_copy(&painted, &last->repaint);
	pixman_region32_translate(&painted, damage->dx, damage->dy);
	pixman_region32_init_with_extents(&rest, &arrival);
	pixman_region32_intersect(&painted, &painted, &rest);
	eki_region_remove(&rest, kept);
	pixman_region32_union(&rest, &rest, &painted);
	copy_region(canvas, &rest, damage->dx, damage->dy);
	pixman_region32_fini(&painted);
	pixman_region32_fini(&rest);
}

void eki_carry_over(const struct eki_canvas *canvas, const struct eki_damage *damage,
		    const struct eki_damage *last)
{
	const eki_box arrival = eki_box_intersect(
		damage->scrolled, eki_box_shift(damage->scrolled, damage->dx, damage->dy));
	pixman_region32_t missed;

	if (!eki_box_is_empty(arrival) && canvas->is_one_behind &&
	    memcmp(&damage->scrolled, &last->scrolled, sizeof last->scrolled) == 0)
		scroll_twice(canvas, arrival, damage, last);
	else
		copy_box(canvas, canvas->shown, arrival, damage->dx, damage->dy);
	if (canvas->shown == canvas->pixels)
		return;

	pixman_region32_init(&missed);
	pixman_region32_subtract(&missed, canvas->stale, &damage->repaint);
	eki_region_remove(&missed, arrival);
	copy_region(canvas, &missed, 0, 0);
	pixman_region32_fini(&missed);
}
