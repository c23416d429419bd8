#include "base/geometry.h"

double ek_point_distance(ek_point a, ek_point b)
{
	return hypot(a.x - b.x, a.y - b.y);
}

bool ek_rect_contains(ek_rect rect, ek_point point)
{
	return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
	       point.y < rect.y + rect.height;
}

ek_point ek_rect_center(ek_rect rect)
{
	return (ek_point){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

ek_rect ek_rect_inset(ek_rect rect, double dx, double dy)
{
	dx = fmin(dx, rect.width / 2);
	dy = fmin(dy, rect.height / 2);
	return (ek_rect){ rect.x + dx, rect.y + dy, rect.width - 2 * dx, rect.height - 2 * dy };
}

ek_rect eki_rect_intersect(ek_rect a, ek_rect b)
{
	double x = fmax(a.x, b.x);
	double y = fmax(a.y, b.y);

	return (ek_rect){ x, y, fmax(0, fmin(a.x + a.width, b.x + b.width) - x),
			  fmax(0, fmin(a.y + a.height, b.y + b.height) - y) };
}

bool eki_rect_encloses(ek_rect outer, ek_rect inner)
{
	return inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width &&
	       inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

ek_transform ek_transform_identity(void)
{
	return ek_transform_translation(0, 0);
}

ek_transform ek_transform_translation(double dx, double dy)
{
	return (ek_transform){ .xx = 1, .yy = 1, .x0 = dx, .y0 = dy };
}

ek_transform ek_transform_scale(double sx, double sy)
{
	return (ek_transform){ .xx = sx, .yy = sy };
}

/* Pi has no exact double, so a quarter turn would leave 6e-17 where a hit test needs 0. */
static double without_residue(double value)
{
	return fabs(value) < 1e-15 ? 0 : value;
}

ek_transform ek_transform_rotation(double radians)
{
	double sine = without_residue(sin(radians));
	double cosine = without_residue(cos(radians));

	return (ek_transform){ .xx = cosine, .yx = sine, .xy = -sine, .yy = cosine };
}

ek_transform ek_transform_then(ek_transform first, ek_transform second)
{
	ek_point origin = ek_transform_point(second, (ek_point){ first.x0, first.y0 });

	return (ek_transform){
		.xx = second.xx * first.xx + second.xy * first.yx,
		.yx = second.yx * first.xx + second.yy * first.yx,
		.xy = second.xx * first.xy + second.xy * first.yy,
		.yy = second.yx * first.xy + second.yy * first.yy,
		.x0 = origin.x,
		.y0 = origin.y,
	};
}

bool ek_transform_invert(ek_transform transform, ek_transform *inverse)
{
	const ek_transform t = transform;
	double determinant = t.xx * t.yy - t.xy * t.yx;

	if (!isnormal(determinant))
		return false;
	*inverse = (ek_transform){
		.xx = t.yy / determinant,
		.yx = -t.yx / determinant,
		.xy = -t.xy / determinant,
		.yy = t.xx / determinant,
		.x0 = (t.xy * t.y0 - t.yy * t.x0) / determinant,
		.y0 = (t.yx * t.x0 - t.xx * t.y0) / determinant,
	};
	return true;
}

ek_point ek_transform_point(ek_transform transform, ek_point point)
{
	return (ek_point){ transform.xx * point.x + transform.xy * point.y + transform.x0,
			   transform.yx * point.x + transform.yy * point.y + transform.y0 };
}

ek_rect ek_transform_rect(ek_transform transform, ek_rect rect)
{
	ek_point corner = ek_transform_point(transform, (ek_point){ rect.x, rect.y });
	ek_point across = { transform.xx * rect.width, transform.yx * rect.width };
	ek_point down = { transform.xy * rect.height, transform.yy * rect.height };

	return (ek_rect){ corner.x + fmin(across.x, 0) + fmin(down.x, 0),
			  corner.y + fmin(across.y, 0) + fmin(down.y, 0),
			  fabs(across.x) + fabs(down.x), fabs(across.y) + fabs(down.y) };
}
