#include "look.h"
#include "png_file.h"
#include "widgets/state.h"

#include <ekiden/image_view.h>
#include <ekiden/log.h>
#include <math.h>

/* Past this, cairo's fixed point cannot address the image. */
#define LEAST_SCALE (1.0 / 16384)

struct image_view {
	cairo_surface_t *surface;
	ek_rect extents;
	ek_image_mode mode;
};

static void image_view_init(ek_object *self)
{
	ek_view_set_interactive((ek_view *)self, false);
}

static void image_view_finish(ek_object *self)
{
	cairo_surface_destroy(STATE_OF(image_view, self)->surface);
}

static ek_size image_view_measure(ek_view *self, double width)
{
	const ek_rect image = STATE_OF(image_view, self)->extents;

	if (width < 0 || width >= image.width)
		return (ek_size){ image.width, image.height };
	return (ek_size){ width, round(image.height * width / image.width) };
}

static double scale_for(const struct image_view *state, ek_rect bounds)
{
	const double across = bounds.width / state->extents.width;
	const double down = bounds.height / state->extents.height;

	if (state->mode == EK_IMAGE_CENTER)
		return 1;
	return state->mode == EK_IMAGE_FIT ? fmin(across, down) : fmax(across, down);
}

static void image_view_draw(ek_view *self, ek_painter *painter)
{
	const struct image_view *state = STATE_OF(image_view, self);
	const ek_rect bounds = ek_view_bounds(self), image = state->extents;

	if (image.width <= 0 || image.height <= 0)
		return;

	const double scale = scale_for(state, bounds);
	if (scale < LEAST_SCALE)
		return;

	const ek_rect place = eki_centered(bounds, image.width * scale, image.height * scale);
	ek_painter_clip(painter, place);

	cairo_t *cairo = ek_painter_cairo(painter, EK_COLOR_CLEAR);
	cairo_translate(cairo, place.x, place.y);
	cairo_scale(cairo, scale, scale);
	cairo_set_source_surface(cairo, state->surface, -image.x, -image.y);
	/* Or the edges of a scaled image would fade into the nothing around it. */
	cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
	cairo_paint(cairo);
}

DEFINE_STOCK_CLASS(image_view, ek_view,
	EK_OVERRIDE(object, .init = image_view_init, .finish = image_view_finish),
	EK_OVERRIDE(view, .measure = image_view_measure, .draw = image_view_draw));

ek_image_view *ek_image_view_create(ek_view *parent)
{
	return ek_new(ek_image_view, parent);
}

bool ek_image_view_load_png(ek_image_view *view, const char *path)
{
	if (!STATE_OF(image_view, view))
		return false;
	if (!path) {
		ek_log_client_bug(__func__, "the path is NULL");
		return false;
	}

	cairo_surface_t *surface = eki_png_file_read(path);
	if (!surface)
		return false;
	ek_image_view_set_surface(view, surface);
	cairo_surface_destroy(surface);
	return true;
}

cairo_surface_t *ek_image_view_surface(ek_image_view *view)
{
	const struct image_view *state = STATE_OF(image_view, view);

	return state ? state->surface : NULL;
}

/* Returns what is wrong with the surface, or NULL. Only a context can measure every kind. */
static const char *find_extents(cairo_surface_t *surface, ek_rect *extents)
{
	cairo_t *cairo = cairo_create(surface);
	const cairo_status_t status = cairo_status(cairo);
	double right = 0, bottom = 0;

	cairo_clip_extents(cairo, &extents->x, &extents->y, &right, &bottom);
	cairo_destroy(cairo);
	extents->width = right - extents->x;
	extents->height = bottom - extents->y;
	if (status)
		return cairo_status_to_string(status);
	return isfinite(extents->width + extents->height) ? NULL : "it has no bounds";
}

void ek_image_view_set_surface(ek_image_view *view, cairo_surface_t *surface)
{
	struct image_view *state = STATE_OF(image_view, view);
	ek_rect extents = { 0 };

	if (!state)
		return;

	const char *fault = surface ? find_extents(surface, &extents) : NULL;
	if (fault) {
		ek_log_client_bug(__func__, "the surface cannot be shown: %s", fault);
		return;
	}
	cairo_surface_reference(surface);
	cairo_surface_destroy(state->surface);
	state->surface = surface;
	state->extents = extents;
	ek_view_invalidate_size(EK_VIEW(view));
	ek_view_set_needs_display(EK_VIEW(view));
}

ek_image_mode ek_image_view_mode(ek_image_view *view)
{
	const struct image_view *state = STATE_OF(image_view, view);

	return state ? state->mode : EK_IMAGE_FIT;
}

void ek_image_view_set_mode(ek_image_view *view, ek_image_mode mode)
{
	struct image_view *state = STATE_OF(image_view, view);

	if (!state || state->mode == mode)
		return;
	if ((unsigned)mode > EK_IMAGE_CENTER) {
		ek_log_client_bug(__func__, "%d is not a mode", (int)mode);
		return;
	}
	state->mode = mode;
	ek_view_set_needs_display(EK_VIEW(view));
}
