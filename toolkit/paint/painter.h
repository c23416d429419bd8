/* The insides of the painter. */
#pragma once

#include "paint/raster.h"

#include <cairo.h>
#include <ekiden/painter.h>

struct ek_painter {
	struct eki_raster raster;
	int height;
	const pixman_region32_t *region; /* all that may change */
	eki_box clip;
	ek_view *cover; /* nothing before this view needs painting, since it hides all of that */
	struct eki_placement placement;
	/* In coordinates that are not upright, a box cannot say what `draw` is clipped to. */
	bool has_slanted_clip;
	ek_rect slanted_clip;

	cairo_t *cairo;	       /* made at first need; it holds the layers, and is never lent */
	cairo_t *lent;	       /* a fresh one for each drawing, since errors and saves stick */
	GSList *known_to_app;  /* counted: an app may go on using one after its next call */
	GSList *layers;	       /* in force, innermost first: a clip path, or NULL for a group */
	bool cairo_has_pixels; /* cairo drew last, as opposed to the raster code */
};

void eki_painter_finish(ek_painter *painter);
/* Hands the pixels to the raster code. False if only cairo can paint here. */
bool eki_painter_go_direct(ek_painter *painter);
struct eki_shape eki_painter_shape(const ek_painter *painter, ek_rect rect, double radius,
				   double thickness);

/* Each begins a layer, and eki_painter_end_layer() ends it. */
void eki_painter_begin_group(ek_painter *painter);
void eki_painter_begin_clip(ek_painter *painter, ek_rect rect, double radius);
/* Paints the innermost layer, a group, with that alpha. The layer still has to be ended. */
void eki_painter_paint_group(ek_painter *painter, double alpha);
void eki_painter_end_layer(ek_painter *painter);
