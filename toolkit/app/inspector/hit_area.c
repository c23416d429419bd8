/* Maps a view's hit area by asking the real hit test, so that overrides and transforms show. */
#include "app/inspector/scene.h"

#include <math.h>

/* A cell whose corners agree is taken to be uniform; any other is sampled at every pixel. */
enum { CELL = 6 };

struct survey {
	ek_window *window;
	const ek_view *view;
	GArray *boxes;
};

static bool hits(const struct survey *survey, int x, int y)
{
	return ek_view_hit_test(EK_VIEW(survey->window), (ek_point){ x + 0.5, y + 0.5 }, NULL) ==
	       survey->view;
}

static void add_box(const struct survey *survey, eki_box box)
{
	GArray *boxes = survey->boxes;
	eki_box *last = boxes->len ? &g_array_index(boxes, eki_box, boxes->len - 1) : NULL;

	if (last && last->x2 == box.x1 && last->y1 == box.y1 && last->y2 == box.y2)
		last->x2 = box.x2;
	else
		g_array_append_val(boxes, box);
}

static void sample_cell(const struct survey *survey, int left, int top)
{
	for (int y = top; y < top + CELL; y++) {
		for (int x = left; x < left + CELL; x++) {
			if (hits(survey, x, y))
				add_box(survey, (eki_box){ x, y, x + 1, y + 1 });
		}
	}
}

static void sample_row(const struct survey *survey, int y, ek_point known)
{
	int left = hits(survey, 0, y) + hits(survey, 0, y + CELL);

	for (int x = 0; x < survey->window->view.frame.width; x += CELL) {
		const int right = hits(survey, x + CELL, y) + hits(survey, x + CELL, y + CELL);

		if (left + right == 4)
			add_box(survey, (eki_box){ x, y, x + CELL, y + CELL });
		else if (left + right || ek_rect_contains((ek_rect){ x, y, CELL, CELL }, known))
			sample_cell(survey, x, y);
		left = right;
	}
}

void eki_hit_area_clear(struct eki_hit_area *area)
{
	ek_weak_set(&area->view, NULL);
	pixman_region32_clear(&area->region);
}

void eki_hit_area_update(struct eki_hit_area *area, ek_window *window, ek_point point,
			 bool is_stale)
{
	ek_view *view = ek_view_hit_test(EK_VIEW(window), point, NULL);

	if (view && !is_stale && EK_OBJECT(view) == area->view.object &&
	    pixman_region32_contains_point(&area->region, eki_snap(floor(point.x)),
					   eki_snap(floor(point.y)), NULL))
		return;
	eki_hit_area_clear(area);
	if (!view)
		return;

	g_autoptr(GArray) boxes = g_array_new(false, false, sizeof(eki_box));
	const struct survey survey = { window, view, boxes };

	ek_weak_set(&area->view, EK_OBJECT(view));
	for (int y = 0; y < window->view.frame.height; y += CELL)
		sample_row(&survey, y, point);
	pixman_region32_fini(&area->region);
	pixman_region32_init_rects(&area->region, (void *)boxes->data, (int)boxes->len);
}
