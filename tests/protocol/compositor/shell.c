#include "shell.h"

#include "check.h"

#include "xdg-decoration-unstable-v1-server.h"

struct box {
	int x, y, width, height;
};

struct held_buffer {
	struct surface *surface;
	struct wl_resource *resource;
	GBytes *content; /* as it was committed */
	struct wl_listener destroyed;
};

struct shell shell;

static GBytes *buffer_content(struct wl_resource *resource)
{
	struct wl_shm_buffer *buffer = wl_shm_buffer_get(resource);
	size_t size = (size_t)wl_shm_buffer_get_stride(buffer) * wl_shm_buffer_get_height(buffer);
	return g_bytes_new(wl_shm_buffer_get_data(buffer), size);
}

static void let_go(struct held_buffer *held)
{
	g_queue_remove(&held->surface->held, held);
	wl_list_remove(&held->destroyed.link);
	g_bytes_unref(held->content);
	g_free(held);
}

static void handle_held_destroyed(struct wl_listener *listener, void *data)
{
	struct held_buffer *held = wl_container_of(listener, held, destroyed);
	if (held->surface->is_toplevel && surface_resource(held->surface))
		server_violation("a buffer was destroyed before its release");
	let_go(held);
}

static struct held_buffer *hold(struct surface *surface, struct wl_resource *buffer)
{
	if (surface->is_toplevel && wl_resource_get_destroy_listener(buffer, handle_held_destroyed))
		server_violation("a buffer was attached again before its release");

	struct held_buffer *held = g_new(struct held_buffer, 1);
	*held = (struct held_buffer){
		.surface = surface,
		.resource = buffer,
		.content = buffer_content(buffer),
		.destroyed.notify = handle_held_destroyed,
	};
	wl_resource_add_destroy_listener(buffer, &held->destroyed);
	g_queue_push_tail(&surface->held, held);
	return held;
}

void surface_release_buffer(struct surface *surface)
{
	struct held_buffer *held = g_queue_peek_head(&surface->held);
	g_autoptr(GBytes) content = buffer_content(held->resource);
	if (!g_bytes_equal(content, held->content))
		server_violation("a buffer was written to before its release");
	wl_buffer_send_release(held->resource);
	let_go(held);
}

static void copy_box(struct surface *surface, const uint32_t *pixels, struct box box)
{
	for (int y = MAX(box.y, 0); y < surface->height && y - box.y < box.height; y++) {
		for (int x = MAX(box.x, 0); x < surface->width && x - box.x < box.width; x++)
			surface->picture[y * surface->width + x] = pixels[y * surface->width + x];
	}
}

static void show(struct surface *surface, const struct held_buffer *held)
{
	struct wl_shm_buffer *buffer = wl_shm_buffer_get(held->resource);
	size_t size = 0;
	const uint32_t *pixels = g_bytes_get_data(held->content, &size);

	if (wl_shm_buffer_get_width(buffer) != surface->width ||
	    wl_shm_buffer_get_height(buffer) != surface->height) {
		surface->width = wl_shm_buffer_get_width(buffer);
		surface->height = wl_shm_buffer_get_height(buffer);
		g_free(surface->picture);
		surface->picture = g_malloc0(size);
	}
	for (unsigned i = 0; i < surface->damage->len; i++)
		copy_box(surface, pixels, g_array_index(surface->damage, struct box, i));
	if (memcmp(surface->picture, pixels, size) != 0)
		server_violation("a buffer differs from the frame before outside its damage");
	surface->frames++;
}

static void take_buffer(struct surface *surface)
{
	if (surface->is_toplevel && !surface->acked)
		server_violation("a buffer was committed before the first configure was acked");

	show(surface, hold(surface, g_steal_pointer(&surface->attached)));
	while (!shell.holds_buffers && surface->held.length > 1)
		surface_release_buffer(surface);
}

static void handle_commit(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);

	if (surface->attached)
		take_buffer(surface);
	g_array_set_size(surface->damage, 0);

	if (surface->width % surface->scale || surface->height % surface->scale)
		server_violation("the size of a buffer is no multiple of its scale");
	if (surface->exact &&
	    (surface->width != surface->exact_width || surface->height != surface->exact_height))
		server_violation("a maximized window does not have the size that it acked");
	if (surface->is_toplevel && !surface->configure_serial && !shell.withholds_configure)
		surface_configure(surface, 0, 0, 0);
	if (!shell.withholds_frames)
		surface_finish_frames(surface);
}

static void handle_attach(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);
	surface->attached = request_object(request, 0);
}

static void handle_damage(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);
	const union wl_argument *args = request->args;
	struct box box = { args[0].i, args[1].i, args[2].i, args[3].i };
	g_array_append_val(surface->damage, box);
}

static void handle_set_buffer_scale(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);
	if (request->args[0].i < 1)
		server_violation("a buffer scale is not positive");
	surface->scale = MAX(request->args[0].i, 1);
}

static void handle_frame(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);
	g_ptr_array_add(surface->callbacks, request->created);
}

static void handle_surface_destroy(const struct request *request)
{
	if (server_find(&xdg_surface_interface, wl_resource_get_user_data(request->resource)))
		server_violation("a wl_surface was destroyed before its xdg_surface");
}

static void free_surface(void *data)
{
	struct surface *surface = data;
	g_array_unref(surface->damage);
	g_ptr_array_unref(surface->callbacks);
	g_free(surface->picture);
	g_free(surface);
}

static void handle_create_surface(const struct request *request)
{
	struct surface *surface = g_new0(struct surface, 1);
	surface->scale = 1;
	surface->damage = g_array_new(false, false, sizeof(struct box));
	surface->callbacks = g_ptr_array_new();
	wl_resource_set_user_data(request->created, surface);
	server_own(surface, free_surface);
}

static void handle_get_xdg_surface(const struct request *request)
{
	wl_resource_set_user_data(request->created,
				  wl_resource_get_user_data(request_object(request, 1)));
}

static void handle_get_toplevel(const struct request *request)
{
	shell.newest_toplevel = wl_resource_get_user_data(request->resource);
	shell.newest_toplevel->is_toplevel = true;
}

static void handle_ack_configure(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);
	if (surface->acked && (int32_t)(request->args[0].u - surface->acked_serial) <= 0)
		server_violation("a configure was acked twice, or after a newer one");
	surface->acked = true;
	surface->acked_serial = request->args[0].u;
	surface->exact = surface->exact_width && request->args[0].u == surface->configure_serial;
}

static void handle_set_mode(const struct request *request)
{
	zxdg_toplevel_decoration_v1_send_configure(request->resource, request->args[0].u);
}

void shell_start(int compositor_version, const char *omitted)
{
	shell = (struct shell){ 0 };

	if (g_strcmp0(omitted, "xdg_wm_base") != 0)
		shell.wm_base = server_add_global(&xdg_wm_base_interface,
						  xdg_wm_base_interface.version, NULL, NULL);
	if (g_strcmp0(omitted, "wl_shm") != 0)
		wl_display_init_shm(server.display);
	if (g_strcmp0(omitted, "wl_compositor") != 0)
		shell.compositor =
			server_add_global(&wl_compositor_interface, compositor_version, NULL, NULL);
	if (g_strcmp0(omitted, "zxdg_decoration_manager_v1") != 0) {
		shell.decorations =
			server_add_global(&zxdg_decoration_manager_v1_interface, 1, NULL, NULL);
		server_hook("zxdg_toplevel_decoration_v1.set_mode", handle_set_mode);
	}

	server_hook("wl_compositor.create_surface", handle_create_surface);
	server_hook("wl_surface.attach", handle_attach);
	server_hook("wl_surface.damage", handle_damage);
	server_hook("wl_surface.damage_buffer", handle_damage);
	server_hook("wl_surface.set_buffer_scale", handle_set_buffer_scale);
	server_hook("wl_surface.frame", handle_frame);
	server_hook("wl_surface.commit", handle_commit);
	server_hook("wl_surface.destroy", handle_surface_destroy);
	server_hook("xdg_wm_base.get_xdg_surface", handle_get_xdg_surface);
	server_hook("xdg_surface.get_toplevel", handle_get_toplevel);
	server_hook("xdg_surface.ack_configure", handle_ack_configure);
}

struct wl_resource *surface_resource(struct surface *surface)
{
	return surface ? server_find(&wl_surface_interface, surface) : NULL;
}

uint32_t surface_pixel(const struct surface *surface, int x, int y)
{
	assert_in_range(x, 0, surface->width - 1);
	assert_in_range(y, 0, surface->height - 1);
	return surface->picture[y * surface->width + x] & 0xffffff;
}

uint32_t surface_configure(struct surface *surface, int width, int height, uint32_t state)
{
	bool maximized = state == XDG_TOPLEVEL_STATE_MAXIMIZED;
	surface->exact = false;
	surface->exact_width = maximized ? width : 0;
	surface->exact_height = maximized ? height : 0;
	surface->configure_serial = server_serial();

	struct wl_array states = { .data = &state, .size = state ? sizeof(state) : 0 };
	xdg_toplevel_send_configure(server_get(&xdg_toplevel_interface, surface), width, height,
				    &states);
	xdg_surface_send_configure(server_get(&xdg_surface_interface, surface),
				   surface->configure_serial);
	return surface->configure_serial;
}

void surface_close(struct surface *surface)
{
	xdg_toplevel_send_close(server_get(&xdg_toplevel_interface, surface));
}

void surface_finish_frames(struct surface *surface)
{
	while (surface->callbacks->len > 0) {
		struct wl_resource *callback = g_ptr_array_steal_index(surface->callbacks, 0);
		wl_callback_send_done(callback, server_stamp());
		wl_resource_destroy(callback);
	}
}
