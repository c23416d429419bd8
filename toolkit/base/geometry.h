/* Checks and arithmetic on geometry that only the toolkit needs. */
#pragma once

#include <ekiden/geometry.h>
#include <math.h>

static inline bool eki_point_is_finite(ek_point point)
{
	return isfinite(point.x) && isfinite(point.y);
}

static inline bool eki_point_equal(ek_point a, ek_point b)
{
	return a.x == b.x && a.y == b.y;
}

static inline bool eki_rect_is_valid(ek_rect rect)
{
	return isfinite(rect.x + rect.width) && isfinite(rect.y + rect.height) && rect.width >= 0 &&
	       rect.height >= 0;
}

static inline bool eki_transform_is_shift(ek_transform t)
{
	return t.xx == 1 && t.yy == 1 && t.xy == 0 && t.yx == 0;
}

/* Empty, with a size of 0, if they do not meet. */
ek_rect eki_rect_intersect(ek_rect a, ek_rect b);
bool eki_rect_encloses(ek_rect outer, ek_rect inner);
