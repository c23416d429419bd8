/* Upright shapes straight into the pixels, which is many times faster than a cairo path. */
#pragma once

#include "core/views/placement.h"

struct eki_raster {
	uint32_t *pixels;
	int width;
};

/* A box with round corners, or with a `thickness` above 0 only its rim. */
struct eki_shape {
	eki_box box;
	int radius, thickness;
};

void eki_raster_shape(const struct eki_raster *raster, const struct eki_shape *shape, eki_box clip,
		      ek_color color);

/* Fades what is painted between these two calls: they keep the box and blend it back. The second
 * frees what the first returned. */
uint32_t *eki_raster_keep(const struct eki_raster *raster, eki_box box);
void eki_raster_fade(const struct eki_raster *raster, eki_box box, uint32_t *kept, double alpha);

/* How much of each pixel of a box is inked, from 0 to 255. */
struct eki_mask {
	eki_box box;
	int stride;
	uint8_t *coverage;
};

/* Paints through the mask, moved by (dx, dy). */
void eki_raster_mask(const struct eki_raster *raster, const struct eki_mask *mask, int dx, int dy,
		     eki_box clip, ek_color color);

/* Rounds off what is painted between these two calls: they keep the shape's corners within `clip`
 * and blend them back. The second frees what the first returned. */
uint32_t *eki_raster_keep_corners(const struct eki_raster *raster, const struct eki_shape *shape,
				  eki_box clip);
void eki_raster_restore_corners(const struct eki_raster *raster, const struct eki_shape *shape,
				eki_box clip, uint32_t *kept);
