#include "headless/headless.h"
#include "base/clock.h"
#include "core/app.h"
#include "core/windows/window.h"

#include <cairo.h>
#include <ekiden/headless.h>
#include <errno.h>

/* The clock starts above 0, which in an input record means "now". */
enum { START_TIME = 1000000, FRAME_INTERVAL = 16667 };

/* Two buffers take turns, as under a compositor, so that tests cover the catching up too. */
struct surface {
	uint32_t window;
	ek_timer *tick;
	int width, height;
	uint32_t *shown, *spare;
	pixman_region32_t last_damage; /* which is what the spare buffer missed */
	size_t frames;
};

static int64_t virtual_time;
static bool is_silent;

void eki_headless_fall_silent(void)
{
	is_silent = true;
}

static int64_t read_virtual_time(void)
{
	return virtual_time;
}

void eki_headless_set_time(int64_t time)
{
	virtual_time = MAX(virtual_time, time);
}

static void backend_destroy(struct eki_backend *backend)
{
	eki_clock_use(NULL);
	g_free(backend);
}

static bool backend_read(struct eki_backend *backend)
{
	return true;
}

static enum eki_flush backend_flush(struct eki_backend *backend)
{
	return EKI_FLUSH_DONE;
}

static void send_frame(ek_timer *timer, void *data)
{
	const struct surface *surface = data;

	eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_FRAME, .window = surface->window));
}

static struct eki_surface *surface_create(struct eki_backend *backend, uint32_t window,
					  const struct eki_wishes *wishes, ek_window_state state)
{
	struct surface *surface = g_new0(struct surface, 1);

	surface->window = window;
	surface->tick = ek_timer_create(NULL, send_frame, surface);
	pixman_region32_init(&surface->last_damage);
	if (!is_silent)
		eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_CONFIGURE, .window = window,
					 .configure.state = state));
	return (struct eki_surface *)surface;
}

static struct eki_surface *popup_create(struct eki_surface *parent, uint32_t window,
					const struct eki_popup_placement *placement)
{
	return surface_create(NULL, window, NULL, 0);
}

static void drop_buffers(struct surface *surface)
{
	g_clear_pointer(&surface->shown, g_free);
	g_clear_pointer(&surface->spare, g_free);
}

static void surface_destroy(struct eki_surface *handle)
{
	struct surface *surface = (struct surface *)handle;

	ek_destroy(EK_OBJECT(surface->tick));
	drop_buffers(surface);
	pixman_region32_fini(&surface->last_damage);
	g_free(surface);
}

/* There is no compositor to hear these three. A test plays its part with EK_INPUT_CONFIGURE. */
static void ignore_wishes(struct eki_surface *surface, const struct eki_wishes *wishes)
{
}

static void ignore_request(struct eki_surface *surface, const struct eki_request *request)
{
}

static void ignore_outline(struct eki_surface *surface, const struct eki_outline *outline)
{
}

static bool surface_acquire(struct eki_surface *handle, int width, int height,
			    struct eki_canvas *canvas)
{
	struct surface *surface = (struct surface *)handle;

	if (width != surface->width || height != surface->height)
		drop_buffers(surface);
	surface->width = width;
	surface->height = height;

	const bool is_one_behind = surface->spare != NULL;
	if (!surface->spare)
		surface->spare = g_new(uint32_t, (size_t)width * height);
	*canvas = (struct eki_canvas){
		width, height, surface->spare, surface->shown, &surface->last_damage, is_one_behind
	};
	return true;
}

static void surface_present(struct eki_surface *handle, const pixman_region32_t *damage)
{
	struct surface *surface = (struct surface *)handle;
	uint32_t *painted = surface->spare;

	if (damage) {
		surface->spare = surface->shown;
		surface->shown = painted;
		surface->frames++;
		pixman_region32_copy(&surface->last_damage, damage);
	}
	if (!is_silent)
		eki_timer_start_at(surface->tick, virtual_time + FRAME_INTERVAL);
}

static const struct eki_backend_ops ops = {
	.destroy = backend_destroy,
	.read = backend_read,
	.flush = backend_flush,
	.surface_create = surface_create,
	.surface_destroy = surface_destroy,
	.surface_set_wishes = ignore_wishes,
	.surface_request = ignore_request,
	.surface_set_outline = ignore_outline,
	.surface_acquire = surface_acquire,
	.surface_present = surface_present,
	.popup_create = popup_create,
};

struct eki_backend *eki_headless_create(void)
{
	struct eki_backend *backend = g_new(struct eki_backend, 1);

	*backend = (struct eki_backend){ .ops = &ops, .fd = -1 };
	virtual_time = START_TIME;
	is_silent = false;
	eki_clock_use(read_virtual_time);
	return backend;
}

bool eki_backend_is_headless(const struct eki_backend *backend)
{
	return backend && backend->ops->destroy == backend_destroy;
}

/* NULL if the window has shown nothing. */
static const struct surface *shown_surface(ek_window *window, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(window), ek_window_class(), call) || !window->surface)
		return NULL;
	if (!eki_backend_is_headless(window->app->backend)) {
		ek_log_client_bug(call, "the app is not headless");
		return NULL;
	}

	const struct surface *surface = (struct surface *)window->surface;
	return surface->shown ? surface : NULL;
}

size_t ek_headless_frame_count(ek_window *window)
{
	const struct surface *surface = shown_surface(window, __func__);

	return surface ? surface->frames : 0;
}

size_t ek_headless_damaged_pixels(ek_window *window)
{
	const struct surface *surface = shown_surface(window, __func__);
	int count = 0;
	const eki_box *boxes =
		surface ? pixman_region32_rectangles(&surface->last_damage, &count) : NULL;
	size_t pixels = 0;

	for (int i = 0; i < count; i++)
		pixels += (size_t)(boxes[i].x2 - boxes[i].x1) * (size_t)(boxes[i].y2 - boxes[i].y1);
	return pixels;
}

ek_color ek_headless_pixel(ek_window *window, int x, int y)
{
	const struct surface *surface = shown_surface(window, __func__);

	if (!surface || x < 0 || y < 0 || x >= surface->width || y >= surface->height)
		return EK_COLOR_CLEAR;

	const uint32_t pixel = surface->shown[(size_t)y * surface->width + x];
	return pixel >> 24 ? pixel : EK_COLOR_CLEAR;
}

bool ek_headless_save_png(ek_window *window, const char *path)
{
	const struct surface *surface = shown_surface(window, __func__);

	if (!surface || !path) {
		ek_log_error("cannot write a screenshot: %s",
			     path ? "the window has shown no frame" : "it has no path");
		return false;
	}

	cairo_surface_t *image = cairo_image_surface_create_for_data(
		(unsigned char *)surface->shown, CAIRO_FORMAT_ARGB32, surface->width,
		surface->height, surface->width * 4);
	errno = 0;
	const cairo_status_t status = cairo_surface_write_to_png(image, path);
	if (status)
		ek_log_error("cannot write %s: %s", path,
			     errno ? g_strerror(errno) : cairo_status_to_string(status));
	cairo_surface_destroy(image);
	return status == CAIRO_STATUS_SUCCESS;
}
