#include "paint/raster.h"

#include <glib.h>
#include <math.h>
#include <wchar.h>

enum { LARGEST_CACHED_RADIUS = 64 };

_Static_assert(sizeof(wchar_t) == sizeof(uint32_t), "wmemset() fills pixels");

static uint8_t compute_coverage(int radius, int x, int y)
{
	const double inside = radius + 0.5 - hypot(radius - x - 0.5, radius - y - 0.5);

	return (uint8_t)lround(255 * CLAMP(inside, 0, 1));
}

static const uint8_t *corner_mask(int radius)
{
	static uint8_t *masks[LARGEST_CACHED_RADIUS + 1];

	if (!masks[radius]) {
		masks[radius] = g_malloc((size_t)radius * radius);
		for (int i = 0; i < radius * radius; i++)
			masks[radius][i] = compute_coverage(radius, i % radius, i / radius);
	}
	return masks[radius];
}

/* How much of a pixel a rounded box covers, by its distances from the two nearest edges. */
static unsigned coverage(int radius, int x, int y)
{
	if (x < 0 || y < 0)
		return 0;
	if (x >= radius || y >= radius)
		return 255;
	if (radius > LARGEST_CACHED_RADIUS)
		return compute_coverage(radius, x, y);
	return corner_mask(radius)[y * radius + x];
}

/* Goes `amount` 255ths of the way from one premultiplied pixel to another. */
static uint32_t mix(uint32_t from, uint32_t to, unsigned amount)
{
	/* Two channels share each multiplication; x / 255 is (x + x / 256) / 256, with rounding. */
	const uint32_t lanes = 0x00ff00ff, half = 0x00800080;
	const uint32_t rb = (to & lanes) * amount + (from & lanes) * (255 - amount) + half;
	const uint32_t ag =
		(to >> 8 & lanes) * amount + (from >> 8 & lanes) * (255 - amount) + half;

	return ((rb + (rb >> 8 & lanes)) >> 8 & lanes) | ((ag + (ag >> 8 & lanes)) & ~lanes);
}

static uint32_t blend(uint32_t under, ek_color color, unsigned alpha)
{
	return mix(under, EK_RGB(color), alpha);
}

static void fill_span(uint32_t *row, int x1, int x2, ek_color color)
{
	if (x1 < x2 && color >> 24 == 0xff) {
		wmemset((wchar_t *)(row + x1), (wchar_t)color, (size_t)(x2 - x1));
		return;
	}
	for (int x = x1; x < x2; x++)
		row[x] = blend(row[x], color, color >> 24);
}

static int distance_to_edge(int position, int start, int end)
{
	return MIN(position - start, end - 1 - position);
}

/* The part of a row, `y` from the nearest edge, where the shape curves or has its rim. */
static void shade_span(uint32_t *row, int x1, int x2, const struct eki_shape *shape, int y,
		       ek_color color)
{
	const int rim = shape->thickness;

	for (int column = x1; column < x2; column++) {
		const int x = distance_to_edge(column, shape->box.x1, shape->box.x2);
		const unsigned outer = coverage(shape->radius, x, y);
		const unsigned hole = rim ? coverage(shape->radius - rim, x - rim, y - rim) : 0;
		const unsigned alpha = outer > hole ? (outer - hole) * (color >> 24) / 255 : 0;

		if (alpha)
			row[column] = alpha == 255 ? color : blend(row[column], color, alpha);
	}
}

void eki_raster_shape(const struct eki_raster *raster, const struct eki_shape *shape, eki_box clip,
		      ek_color color)
{
	const eki_box box = shape->box;

	clip = eki_box_intersect(clip, box);
	if (eki_box_is_empty(clip))
		return;
	for (int line = clip.y1; line < clip.y2; line++) {
		uint32_t *row = raster->pixels + (size_t)line * raster->width;
		const int y = distance_to_edge(line, box.y1, box.y2);
		const bool hollow = shape->thickness && y >= shape->thickness;
		const int side =
			MAX(y < shape->radius ? shape->radius : 0, hollow ? shape->thickness : 0);
		const int left = MIN(box.x1 + side, box.x2), right = MAX(box.x2 - side, left);

		shade_span(row, clip.x1, MIN(left, clip.x2), shape, y, color);
		if (!hollow)
			fill_span(row, MAX(left, clip.x1), MIN(right, clip.x2), color);
		shade_span(row, MAX(right, clip.x1), clip.x2, shape, y, color);
	}
}

void eki_raster_mask(const struct eki_raster *raster, const struct eki_mask *mask, int dx, int dy,
		     eki_box clip, ek_color color)
{
	const eki_box box = eki_box_shift(mask->box, dx, dy);

	clip = eki_box_intersect(clip, box);
	for (int y = clip.y1; y < clip.y2; y++) {
		const uint8_t *ink = mask->coverage + (size_t)(y - box.y1) * mask->stride;
		uint32_t *row = raster->pixels + (size_t)y * raster->width;

		for (int x = clip.x1; x < clip.x2; x++) {
			if (ink[x - box.x1])
				row[x] =
					blend(row[x], color, ink[x - box.x1] * (color >> 24) / 255);
		}
	}
}

static unsigned coverage_at(const struct eki_shape *shape, int x, int y)
{
	return coverage(shape->radius, distance_to_edge(x, shape->box.x1, shape->box.x2),
			distance_to_edge(y, shape->box.y1, shape->box.y2));
}

static eki_box corner_box(const struct eki_shape *shape, int index, eki_box clip)
{
	const int x = index & 1 ? shape->box.x2 - shape->radius : shape->box.x1;
	const int y = index & 2 ? shape->box.y2 - shape->radius : shape->box.y1;

	return eki_box_intersect((eki_box){ x, y, x + shape->radius, y + shape->radius }, clip);
}

uint32_t *eki_raster_keep_corners(const struct eki_raster *raster, const struct eki_shape *shape,
				  eki_box clip)
{
	GArray *kept = g_array_new(false, false, sizeof(uint32_t));

	for (int index = 0; index < 4; index++) {
		const eki_box corner = corner_box(shape, index, clip);

		for (int y = corner.y1; y < corner.y2 && corner.x1 < corner.x2; y++) {
			g_array_append_vals(kept,
					    raster->pixels + (size_t)y * raster->width + corner.x1,
					    (unsigned)(corner.x2 - corner.x1));
		}
	}
	return (void *)g_array_free(kept, false);
}

void eki_raster_restore_corners(const struct eki_raster *raster, const struct eki_shape *shape,
				eki_box clip, uint32_t *kept)
{
	const uint32_t *old = kept;

	for (int index = 0; index < 4; index++) {
		const eki_box corner = corner_box(shape, index, clip);

		for (int y = corner.y1; y < corner.y2; y++) {
			uint32_t *row = raster->pixels + (size_t)y * raster->width;

			for (int x = corner.x1; x < corner.x2; x++) {
				row[x] = mix(*old++, row[x], coverage_at(shape, x, y));
			}
		}
	}
	g_free(kept);
}

uint32_t *eki_raster_keep(const struct eki_raster *raster, eki_box box)
{
	const size_t width = (size_t)(box.x2 - box.x1);
	uint32_t *kept = g_new(uint32_t, width * (size_t)(box.y2 - box.y1));

	for (int y = box.y1; y < box.y2; y++) {
		memcpy(kept + (size_t)(y - box.y1) * width,
		       raster->pixels + (size_t)y * raster->width + box.x1, width * sizeof *kept);
	}
	return kept;
}

void eki_raster_fade(const struct eki_raster *raster, eki_box box, uint32_t *kept, double alpha)
{
	const unsigned amount = (unsigned)lround(alpha * 255);
	const uint32_t *old = kept;

	for (int y = box.y1; y < box.y2; y++) {
		uint32_t *row = raster->pixels + (size_t)y * raster->width;

		for (int x = box.x1; x < box.x2; x++)
			row[x] = mix(*old++, row[x], amount);
	}
	g_free(kept);
}
