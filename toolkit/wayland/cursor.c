#include "wayland/cursor.h"

#include "wayland/fds.h"
#include "wayland/xcursor.h"

#include <math.h>
#include <stdlib.h>
#include <wayland-cursor.h>

enum { DEFAULT_SIZE = 24, MAX_SIZE = 512, MAX_SCALE = 4 };

/* Newer themes go by the names of CSS, older ones by those of X11. */
static const char *const names[][2] = {
	[EK_CURSOR_DEFAULT] = { "default", "left_ptr" },
	[EK_CURSOR_TEXT] = { "text", "xterm" },
	[EK_CURSOR_POINTER] = { "pointer", "hand1" },
	[EK_CURSOR_CROSSHAIR] = { "crosshair", "cross" },
	[EK_CURSOR_MOVE] = { "move", "fleur" },
	[EK_CURSOR_GRAB] = { "grab", "hand1" },
	[EK_CURSOR_GRABBING] = { "grabbing", "fleur" },
	[EK_CURSOR_WAIT] = { "wait", "watch" },
	[EK_CURSOR_NOT_ALLOWED] = { "not-allowed", "crossed_circle" },
	[EK_CURSOR_EW_RESIZE] = { "ew-resize", "sb_h_double_arrow" },
	[EK_CURSOR_NS_RESIZE] = { "ns-resize", "sb_v_double_arrow" },
	[EK_CURSOR_N_RESIZE] = { "n-resize", "top_side" },
	[EK_CURSOR_NE_RESIZE] = { "ne-resize", "top_right_corner" },
	[EK_CURSOR_E_RESIZE] = { "e-resize", "right_side" },
	[EK_CURSOR_SE_RESIZE] = { "se-resize", "bottom_right_corner" },
	[EK_CURSOR_S_RESIZE] = { "s-resize", "bottom_side" },
	[EK_CURSOR_SW_RESIZE] = { "sw-resize", "bottom_left_corner" },
	[EK_CURSOR_W_RESIZE] = { "w-resize", "left_side" },
	[EK_CURSOR_NW_RESIZE] = { "nw-resize", "top_left_corner" },
};

static int preferred_size(void)
{
	const char *text = getenv("XCURSOR_SIZE");
	guint64 size = 0;
	if (text && g_ascii_string_to_unsigned(text, 10, 1, MAX_SIZE, &size, NULL))
		return (int)size;
	return DEFAULT_SIZE;
}

static struct eki_xcursor *find_in_theme(ek_cursor cursor, int size)
{
	const char *theme = secure_getenv("XCURSOR_THEME");
	const char *const themes[] = { theme && *theme ? theme : "default", "default" };
	const char *const choices[] = { names[cursor][0], names[cursor][1], "left_ptr", "default" };
	struct eki_xcursor *image = NULL;

	for (size_t i = 0; i < G_N_ELEMENTS(themes); i++) {
		for (size_t j = 0; j < G_N_ELEMENTS(choices) && !image; j++)
			image = eki_xcursor_load(themes[i], choices[j], size);
	}
	return image;
}

/* With no theme at all, libwayland-cursor has a few images of its own. */
static struct wl_cursor_image *find_built_in(struct eki_display *display, ek_cursor cursor)
{
	if (!display->plain_cursors)
		display->plain_cursors = wl_cursor_theme_load(NULL, DEFAULT_SIZE, display->shm);

	const char *const choices[] = { names[cursor][1], "left_ptr" };
	for (size_t i = 0; display->plain_cursors && i < G_N_ELEMENTS(choices); i++) {
		const struct wl_cursor *found =
			wl_cursor_theme_get_cursor(display->plain_cursors, choices[i]);
		if (found)
			return found->images[0];
	}
	return NULL;
}

void eki_cursor_themes_finish(struct eki_display *display)
{
	g_clear_pointer(&display->plain_cursors, wl_cursor_theme_destroy);
}

void eki_cursor_finish(struct eki_cursor *cursor)
{
	if (cursor->surface)
		eki_swapchain_finish(&cursor->swapchain);
	g_clear_pointer(&cursor->surface, wl_surface_destroy);
}

void eki_cursor_enter(struct eki_cursor *cursor, uint32_t serial)
{
	cursor->enter_serial = serial;
	cursor->entered = true;
	cursor->shown = EK_CURSOR_INHERIT;
}

void eki_cursor_leave(struct eki_cursor *cursor)
{
	cursor->entered = false;
}

static void show(struct eki_cursor *cursor, struct wl_pointer *wl_pointer, struct wl_buffer *buffer,
		 const struct eki_xcursor *shape, int scale)
{
	/* A theme may lack the size that was asked for. A buffer whose sides do not divide by its
	 * scale is a fatal error, and a small one would shrink out of sight. */
	while (scale > 1 && (shape->width % scale || shape->height % scale ||
			     shape->height * 3 < preferred_size() * scale * 2))
		scale--;

	wl_pointer_set_cursor(wl_pointer, cursor->enter_serial, cursor->surface,
			      shape->hotspot_x / scale, shape->hotspot_y / scale);
	if (wl_surface_get_version(cursor->surface) >= WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION)
		wl_surface_set_buffer_scale(cursor->surface, scale);
	wl_surface_attach(cursor->surface, buffer, 0, 0);
	wl_surface_damage(cursor->surface, 0, 0, shape->width, shape->height);
	wl_surface_commit(cursor->surface);
}

/* NULL if the compositor holds all of our buffers. */
static struct wl_buffer *upload(struct eki_swapchain *chain, const struct eki_xcursor *image)
{
	struct eki_canvas canvas;
	if (!eki_swapchain_acquire(chain, image->width, image->height, &canvas))
		return NULL;
	memcpy(canvas.pixels, image->pixels, sizeof(uint32_t) * image->width * image->height);

	/* Each image is written whole, so no buffer needs to know what it missed. */
	pixman_region32_t nothing;
	pixman_region32_init(&nothing);
	return eki_swapchain_present(chain, &nothing);
}

static void show_image(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer, int scale)
{
	if (!cursor->surface) {
		cursor->surface = wl_compositor_create_surface(display->compositor);
		eki_swapchain_init(&cursor->swapchain, display->shm);
		eki_swapchain_set_format(&cursor->swapchain, WL_SHM_FORMAT_ARGB8888);
	}

	struct eki_xcursor *image = find_in_theme(cursor->shown, preferred_size() * scale);
	struct wl_cursor_image *plain = image ? NULL : find_built_in(display, cursor->shown);
	struct wl_buffer *buffer = image ? upload(&cursor->swapchain, image) : NULL;

	if (buffer) {
		show(cursor, wl_pointer, buffer, image, scale);
	} else if (image) {
		/* A release will wake the loop, which then tries again. */
		cursor->shown = EK_CURSOR_INHERIT;
	} else if (plain && wl_cursor_image_get_buffer(plain)) {
		const struct eki_xcursor shape = { (int)plain->width, (int)plain->height,
						   (int)plain->hotspot_x, (int)plain->hotspot_y };
		show(cursor, wl_pointer, wl_cursor_image_get_buffer(plain), &shape, 1);
	}
	g_free(image);
}

void eki_cursor_update(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer, double window_scale)
{
	ek_cursor wanted = MAX(cursor->wanted, EK_CURSOR_DEFAULT);
	int scale = CLAMP((int)ceil(window_scale), 1, MAX_SCALE);
	if (wl_compositor_get_version(display->compositor) <
	    WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION)
		scale = 1;
	if (!cursor->entered || (cursor->shown == wanted && cursor->shown_scale == scale) ||
	    !eki_can_send_new_fd())
		return;

	cursor->shown = wanted;
	cursor->shown_scale = scale;
	if (wanted == EK_CURSOR_NONE)
		wl_pointer_set_cursor(wl_pointer, cursor->enter_serial, NULL, 0, 0);
	else
		show_image(cursor, display, wl_pointer, scale);
}
