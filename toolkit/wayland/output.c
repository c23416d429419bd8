#include "wayland/output.h"

#include "fractional-scale-v1-client.h"
#include "viewporter-client.h"

enum { MAX_SCALE = 16, FRACTION = 120 };

struct eki_output {
	struct wl_list link;
	struct eki_display *display;
	struct wl_output *wl_output;
	uint32_t name;
	int scale, pending_scale;
};

static const char *const output_tag = "ekiden-output";

/* A floating window has taken that size already, and the app may have set another since. */
static void repeat_configure(struct eki_surface *surface)
{
	ek_input input = surface->configure;

	if (!(input.configure.state &
	      (EK_WINDOW_MAXIMIZED | EK_WINDOW_FULLSCREEN | EK_WINDOW_TILED)))
		input.configure.width = input.configure.height = 0;
	eki_surface_report(surface, input);
}

static void set_scale(struct eki_surface *surface, double scale)
{
	if (scale == surface->configure.configure.scale)
		return;
	surface->configure.configure.scale = scale;
	if (surface->configured)
		repeat_configure(surface);
}

static bool can_scale(const struct eki_surface *surface)
{
	return wl_surface_get_version(surface->wl_surface) >=
	       WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION;
}

/* On no output it keeps what it had. */
static void follow_outputs(struct eki_surface *surface)
{
	int scale = 0;
	for (unsigned i = 0; i < surface->outputs->len; i++)
		scale = MAX(scale, ((const struct eki_output *)surface->outputs->pdata[i])->scale);
	if (scale && !surface->has_fraction && can_scale(surface))
		set_scale(surface, scale);
}

static void handle_scale(void *data, struct wl_output *wl_output, int32_t scale)
{
	struct eki_output *output = data;
	output->pending_scale = CLAMP(scale, 1, MAX_SCALE);
}

static int guess_scale(struct eki_display *display)
{
	int scale = 1;
	struct eki_output *output;
	wl_list_for_each (output, &display->outputs, link)
		scale = MAX(scale, output->scale);
	return scale;
}

static void handle_done(void *data, struct wl_output *wl_output)
{
	struct eki_output *output = data;
	output->scale = output->pending_scale;

	struct eki_surface *surface;
	wl_list_for_each (surface, &output->display->surfaces, link) {
		/* The first window is made before the outputs have described themselves. */
		if (!surface->configured && !surface->has_fraction && can_scale(surface))
			set_scale(surface, guess_scale(output->display));
		follow_outputs(surface);
	}
}

static void ignore_geometry(void *data, struct wl_output *wl_output, int32_t x, int32_t y,
			    int32_t width, int32_t height, int32_t subpixel, const char *make,
			    const char *model, int32_t transform)
{
}

static void ignore_mode(void *data, struct wl_output *wl_output, uint32_t flags, int32_t width,
			int32_t height, int32_t refresh)
{
}

static const struct wl_output_listener output_listener = {
	.geometry = ignore_geometry,
	.mode = ignore_mode,
	.done = handle_done,
	.scale = handle_scale,
};

void eki_output_add(struct eki_display *display, struct wl_output *wl_output, uint32_t name)
{
	struct eki_output *output = g_new(struct eki_output, 1);
	*output = (struct eki_output){
		.display = display,
		.wl_output = wl_output,
		.name = name,
		.scale = 1,
		.pending_scale = 1,
	};
	wl_proxy_set_tag((struct wl_proxy *)wl_output, &output_tag);
	wl_output_add_listener(wl_output, &output_listener, output);
	wl_list_insert(&display->outputs, &output->link);
}

void eki_outputs_remove(struct eki_display *display, uint32_t name)
{
	struct eki_output *output, *next;
	wl_list_for_each_safe (output, next, &display->outputs, link) {
		if (name && output->name != name)
			continue;

		struct eki_surface *surface;
		wl_list_for_each (surface, &display->surfaces, link) {
			if (g_ptr_array_remove(surface->outputs, output))
				follow_outputs(surface);
		}
		if (wl_output_get_version(output->wl_output) >= WL_OUTPUT_RELEASE_SINCE_VERSION)
			wl_output_release(output->wl_output);
		else
			wl_output_destroy(output->wl_output);
		wl_list_remove(&output->link);
		g_free(output);
	}
}

static struct eki_output *output_from(struct wl_output *wl_output)
{
	if (!wl_output || wl_proxy_get_tag((struct wl_proxy *)wl_output) != &output_tag)
		return NULL;
	return wl_output_get_user_data(wl_output);
}

static void handle_enter(void *data, struct wl_surface *wl_surface, struct wl_output *wl_output)
{
	struct eki_surface *surface = data;
	struct eki_output *output = output_from(wl_output);
	if (output && !g_ptr_array_find(surface->outputs, output, NULL))
		g_ptr_array_add(surface->outputs, output);
	follow_outputs(surface);
}

static void handle_leave(void *data, struct wl_surface *wl_surface, struct wl_output *wl_output)
{
	struct eki_surface *surface = data;
	g_ptr_array_remove(surface->outputs, output_from(wl_output));
	follow_outputs(surface);
}

static const struct wl_surface_listener surface_listener = {
	.enter = handle_enter,
	.leave = handle_leave,
};

static void handle_preferred_scale(void *data, struct wp_fractional_scale_v1 *proxy, uint32_t scale)
{
	struct eki_surface *surface = data;
	surface->has_fraction = true;
	set_scale(surface, CLAMP(scale, FRACTION / 4, MAX_SCALE * FRACTION) / (double)FRACTION);
}

static const struct wp_fractional_scale_v1_listener fraction_listener = {
	.preferred_scale = handle_preferred_scale,
};

void eki_scale_init(struct eki_surface *surface)
{
	struct eki_display *display = surface->display;

	surface->outputs = g_ptr_array_new();
	surface->configure.configure.scale = can_scale(surface) ? guess_scale(display) : 1;
	wl_surface_add_listener(surface->wl_surface, &surface_listener, surface);
	if (!display->fractional_scales || !display->viewporter)
		return;

	surface->viewport = wp_viewporter_get_viewport(display->viewporter, surface->wl_surface);
	surface->fraction = wp_fractional_scale_manager_v1_get_fractional_scale(
		display->fractional_scales, surface->wl_surface);
	wp_fractional_scale_v1_add_listener(surface->fraction, &fraction_listener, surface);
}

void eki_scale_finish(struct eki_surface *surface)
{
	g_clear_pointer(&surface->fraction, wp_fractional_scale_v1_destroy);
	g_clear_pointer(&surface->viewport, wp_viewport_destroy);
	g_ptr_array_unref(surface->outputs);
}

void eki_scale_apply(struct eki_surface *surface, const struct eki_outline *outline)
{
	const struct eki_outline *old = &surface->shown_outline;

	if (surface->viewport && (outline->width != old->width || outline->height != old->height))
		wp_viewport_set_destination(surface->viewport, outline->width, outline->height);
	else if (!surface->viewport && outline->scale != old->scale && can_scale(surface))
		wl_surface_set_buffer_scale(surface->wl_surface, (int32_t)outline->scale);
}
