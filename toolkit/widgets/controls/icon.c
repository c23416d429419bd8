/* The app's own icons, and the pen that draws them all. */
#include "icon.h"

#include <cairo.h>
#include <ekiden/log.h>
#include <glib.h>
#include <math.h>

#define PEN_WIDTH 1.5

/* Far above the stock icons, which leaves room for more of those. */
enum { FIRST_OWN_ICON = 1 << 16 };

struct own_icon {
	ek_icon_callback callback;
	void *data;
};

static GArray *own_icons;

ek_icon ek_icon_register(ek_icon_callback callback, void *data)
{
	const struct own_icon icon = { callback, data };

	if (!callback) {
		ek_log_client_bug(__func__, "the callback is NULL");
		return EK_ICON_NONE;
	}
	if (!own_icons)
		own_icons = g_array_new(false, false, sizeof icon);
	g_array_append_val(own_icons, icon);
	return FIRST_OWN_ICON + own_icons->len - 1;
}

bool eki_icon_check(ek_icon icon, const char *call)
{
	if (icon <= EKI_LAST_STOCK_ICON ||
	    (own_icons && icon >= FIRST_OWN_ICON && icon - FIRST_OWN_ICON < own_icons->len))
		return true;
	ek_log_client_bug(call, "%u is not an icon", icon);
	return false;
}

/* Moves each line of the design grid to a whole number of pixels from the middle, so that an icon
 * stays symmetrical, and what lies between two lines along with them. */
static double fit(double coordinate, double scale)
{
	const double middle = EK_ICON_SIZE / 2.0, line = floor(coordinate - middle);
	const double before = round(line * scale), after = round((line + 1) * scale);

	return middle + (before + (after - before) * (coordinate - middle - line)) / scale;
}

static void fit_path(cairo_t *cairo, double scale)
{
	cairo_path_t *path = cairo_copy_path(cairo);

	for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
		for (int j = i + 1; j < i + path->data[i].header.length; j++) {
			path->data[j].point.x = fit(path->data[j].point.x, scale);
			path->data[j].point.y = fit(path->data[j].point.y, scale);
		}
	}
	cairo_new_path(cairo);
	cairo_append_path(cairo, path);
	cairo_path_destroy(path);
}

/* With the origin in the icon's middle: makes the pen a whole number of pixels wide and puts its
 * edges between pixels. Returns the pixels to a unit, or 0 if the icon is not upright. */
static double fit_pen(cairo_t *cairo)
{
	cairo_matrix_t matrix;

	cairo_get_matrix(cairo, &matrix);
	if (matrix.xy != 0 || matrix.yx != 0 || matrix.xx != matrix.yy || matrix.xx <= 0)
		return 0;

	const double pixels = fmax(1, round(PEN_WIDTH * matrix.xx));
	const double half = fmod(pixels, 2) / 2;
	matrix.x0 = round(matrix.x0) - half;
	matrix.y0 = round(matrix.y0) - half;
	cairo_set_matrix(cairo, &matrix);
	cairo_set_line_width(cairo, pixels / matrix.xx);
	return matrix.xx;
}

static void trace(cairo_t *cairo, ek_icon icon)
{
	if (icon < FIRST_OWN_ICON) {
		eki_icon_trace(cairo, icon);
		return;
	}

	const struct own_icon own =
		g_array_index(own_icons, struct own_icon, icon - FIRST_OWN_ICON);
	own.callback(cairo, own.data);
}

void ek_painter_icon(ek_painter *painter, ek_icon icon, ek_rect rect, ek_color color)
{
	const double side = fmin(rect.width, rect.height);
	const ek_point middle = ek_rect_center(rect);

	if (!painter || !isfinite(middle.x + middle.y)) {
		ek_log_client_bug(__func__, painter ? "the geometry has a NaN or an infinity"
						    : "the painter is NULL");
		return;
	}
	if (icon == EK_ICON_NONE || !eki_icon_check(icon, __func__) || side < 1)
		return;

	cairo_t *cairo = ek_painter_cairo(painter, color);
	cairo_translate(cairo, middle.x, middle.y);
	cairo_scale(cairo, side / EK_ICON_SIZE, side / EK_ICON_SIZE);
	cairo_set_line_width(cairo, PEN_WIDTH);
	cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);

	const double scale = fit_pen(cairo);
	cairo_translate(cairo, -EK_ICON_SIZE / 2.0, -EK_ICON_SIZE / 2.0);
	trace(cairo, icon);
	if (scale > 0)
		fit_path(cairo, scale);
	cairo_stroke(cairo);
}
