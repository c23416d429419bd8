/* The limit: a bare wl_shm client with no toolkit and no text, which answers input by filling
 * the rectangle that the scene would repaint (in "list", by shifting the whole window).
 * Built with -DWITH_PANGO it also draws one line of text: the least that shaped text costs. */
#include <stdbool.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>

#include "xdg-shell.h"
#ifdef WITH_PANGO
#include <pango/pangocairo.h>
#endif

enum { WIDTH = 800, HEIGHT = 600, STRIDE = WIDTH * 4, SHIFT = 4 };

static struct wl_compositor *compositor;
static struct wl_shm *shm;
static struct xdg_wm_base *shell;
static struct wl_surface *surface;
static struct wl_buffer *buffer;
static uint32_t *pixels, colour = 0xff3070e0;
static bool mapped;

static void present(int x, int y, int width, int height)
{
	wl_surface_attach(surface, buffer, 0, 0);
	wl_surface_damage_buffer(surface, x, y, width, height);
	wl_surface_commit(surface);
}

static void fill(int x, int y, int width, int height)
{
	colour ^= 0x00404040;
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			pixels[row * WIDTH + column] = colour;
}

static void draw_first_frame(void)
{
	memset(pixels, 0xff, STRIDE * HEIGHT);
#ifdef WITH_PANGO
	cairo_surface_t *image = cairo_image_surface_create_for_data(
		(unsigned char *)pixels, CAIRO_FORMAT_RGB24, WIDTH, HEIGHT, STRIDE);
	cairo_t *cr = cairo_create(image);
	PangoLayout *layout = pango_cairo_create_layout(cr);
	pango_layout_set_font_description(layout,
					  pango_font_description_from_string("sans-serif 14px"));
	pango_layout_set_text(layout, "Your name", -1);
	pango_cairo_show_layout(cr, layout);
#endif
	present(0, 0, WIDTH, HEIGHT);
}

static void listen_to(void *proxy);

static void bind_global(struct wl_registry *registry, uint32_t name, const char *interface)
{
	if (!strcmp(interface, "wl_compositor")) {
		compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 4);
	} else if (!strcmp(interface, "wl_shm")) {
		shm = wl_registry_bind(registry, name, &wl_shm_interface, 1);
	} else if (!strcmp(interface, "xdg_wm_base")) {
		shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
		listen_to(shell);
	} else if (!strcmp(interface, "wl_seat")) {
		struct wl_seat *seat = wl_registry_bind(registry, name, &wl_seat_interface, 5);
		listen_to(wl_seat_get_touch(seat));
		listen_to(wl_seat_get_keyboard(seat));
	}
}

static int on_event(const void *unused, void *proxy, uint32_t opcode,
		    const struct wl_message *message, union wl_argument *args)
{
	const char *event = message->name, *source = wl_proxy_get_class(proxy);
	if (!strcmp(event, "global")) {
		bind_global(proxy, args[0].u, args[1].s);
	} else if (!strcmp(event, "ping")) {
		xdg_wm_base_pong(proxy, args[0].u);
	} else if (!strcmp(source, "xdg_surface")) {
		xdg_surface_ack_configure(proxy, args[0].u);
		if (!mapped)
			draw_first_frame();
		mapped = true;
	} else if (!strcmp(event, "down") || (!strcmp(event, "key") && args[3].u)) {
		fill(20, 120, 160, 44);
		present(20, 120, 160, 44);
	} else if (!strcmp(event, "motion")) {
		memmove(pixels, pixels + SHIFT * WIDTH, STRIDE * (HEIGHT - SHIFT));
		fill(0, HEIGHT - SHIFT, WIDTH, SHIFT);
		present(0, 0, WIDTH, HEIGHT);
	}
	return 0;
}

static void listen_to(void *proxy)
{
	wl_proxy_add_dispatcher(proxy, on_event, NULL, NULL);
}

int main(void)
{
	struct wl_display *display = wl_display_connect(NULL);
	if (!display)
		return 1;
	listen_to(wl_display_get_registry(display));
	wl_display_roundtrip(display);

	int fd = memfd_create("floor", MFD_CLOEXEC);
	if (fd < 0 || ftruncate(fd, STRIDE * HEIGHT) < 0)
		return 1;
	pixels = mmap(NULL, STRIDE * HEIGHT, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		return 1;
	buffer = wl_shm_pool_create_buffer(wl_shm_create_pool(shm, fd, STRIDE * HEIGHT), 0, WIDTH,
					   HEIGHT, STRIDE, WL_SHM_FORMAT_XRGB8888);
	surface = wl_compositor_create_surface(compositor);
	struct xdg_surface *window = xdg_wm_base_get_xdg_surface(shell, surface);
	listen_to(window);
	xdg_surface_get_toplevel(window);
	wl_surface_commit(surface);
	while (wl_display_dispatch(display) >= 0) {
	}
}
