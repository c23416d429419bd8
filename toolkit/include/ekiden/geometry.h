/* Points, rectangles and affine transforms, in logical pixels with y growing downwards. */
#pragma once

#include <ekiden/types.h>

EK_BEGIN_DECLS

/* A place, or a distance along both axes. */
typedef struct ek_point {
	double x, y;
} ek_point;

/* How much room something takes. */
typedef struct ek_size {
	double width, height;
} ek_size;

/* An upright rectangle, from its top left corner. */
typedef struct ek_rect {
	double x, y, width, height;
} ek_rect;

/* A distance inwards from each edge, in the order of CSS. */
typedef struct ek_insets {
	double top, right, bottom, left;
} ek_insets;

/* Maps (x, y) to (xx * x + xy * y + x0, yx * x + yy * y + y0), as a cairo matrix does. */
typedef struct ek_transform {
	double xx, yx, xy, yy, x0, y0;
} ek_transform;

/* Along x, or along y. */
typedef enum ek_axis { EK_HORIZONTAL, EK_VERTICAL } ek_axis;

/* A mask of sides, or of the directions that lead to them. */
typedef enum ek_edges {
	EK_EDGE_NONE = 0,
	EK_EDGE_TOP = 1 << 0,
	EK_EDGE_RIGHT = 1 << 1,
	EK_EDGE_BOTTOM = 1 << 2,
	EK_EDGE_LEFT = 1 << 3,
} ek_edges;
EK_MASK_(ek_edges);

/* Where something sits in the room that it has. */
typedef enum ek_align { EK_ALIGN_START, EK_ALIGN_CENTER, EK_ALIGN_END, EK_ALIGN_FILL } ek_align;

/* The length of the straight line between two points. */
double ek_point_distance(ek_point a, ek_point b);

/* Half-open: the left and top edges are inside, the right and bottom edges are not. */
bool ek_rect_contains(ek_rect rect, ek_point point);
/* The middle of the rectangle. */
ek_point ek_rect_center(ek_rect rect);
/* Moves each edge inwards, or outwards for a negative amount. The size stops at 0. */
ek_rect ek_rect_inset(ek_rect rect, double dx, double dy);

/* The transform that changes nothing. */
ek_transform ek_transform_identity(void);
/* A shift by (dx, dy). */
ek_transform ek_transform_translation(double dx, double dy);
/* A stretch about the origin. */
ek_transform ek_transform_scale(double sx, double sy);
/* A turn about the origin. Positive is clockwise. */
ek_transform ek_transform_rotation(double radians);
/* Applies `first`, then `second`. */
ek_transform ek_transform_then(ek_transform first, ek_transform second);
/* False, with `inverse` untouched, if the transform is singular. */
bool ek_transform_invert(ek_transform transform, ek_transform *inverse);
/* Where the transform takes a point. */
ek_point ek_transform_point(ek_transform transform, ek_point point);
/* The smallest upright rectangle around the transformed one. */
ek_rect ek_transform_rect(ek_transform transform, ek_rect rect);

EK_END_DECLS
