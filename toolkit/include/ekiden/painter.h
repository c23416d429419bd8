/* Drawing, inside a view's `draw` method and in its bounds. Unless the view is rotated or scaled,
 * the edges of rectangles and the origin of text fall on device pixels. */
#pragma once

#include <ekiden/text_layout.h>
#include <ekiden/view.h>

EK_BEGIN_DECLS

/* The metrics of the stock look, for views that want to match it. */
enum { EK_GRID = 8, EK_CONTROL_HEIGHT = 44, EK_CORNER_RADIUS = 8 };

/* Fills a rectangle whose corners have that radius, which can be 0. */
void ek_painter_fill(ek_painter *painter, ek_rect rect, double radius, ek_color color);
/* Draws a line of that width just inside such a rectangle. */
void ek_painter_outline(ek_painter *painter, ek_rect rect, double radius, double width,
			ek_color color);
/* Draws text with its top left corner at `origin`. */
void ek_painter_text(ek_painter *painter, ek_text_layout *text, ek_point origin, ek_color color);

/* Narrows the clip for the rest of this `draw`. */
void ek_painter_clip(ek_painter *painter, ek_rect rect);
/* A rectangle around all that needs painting, so that a large view can skip the rest. */
ek_rect ek_painter_dirty_rect(ek_painter *painter);

/* A cairo_t set up for the view's bounds, with `color` as its source. It is the painter's, and any
 * change to it lasts until the next call on the painter. */
struct _cairo *ek_painter_cairo(ek_painter *painter, ek_color color);

EK_END_DECLS
