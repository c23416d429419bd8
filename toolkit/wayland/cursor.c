#include "wayland/cursor.h"

#include <math.h>
#include <stdlib.h>
#include <wayland-cursor.h>

enum { DEFAULT_SIZE = 24, MAX_SIZE = 512 };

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

static struct wl_cursor_image *find_image(struct eki_display *display, ek_cursor cursor, int scale)
{
	struct wl_cursor_theme **theme = &display->cursor_themes[scale - 1];
	if (!*theme)
		*theme = wl_cursor_theme_load(getenv("XCURSOR_THEME"), preferred_size() * scale,
					      display->shm);

	const char *const choices[] = { names[cursor][0], names[cursor][1], "left_ptr" };
	for (size_t i = 0; *theme && i < G_N_ELEMENTS(choices); i++) {
		const struct wl_cursor *found = wl_cursor_theme_get_cursor(*theme, choices[i]);
		if (found)
			return found->images[0];
	}
	return NULL;
}

void eki_cursor_themes_finish(struct eki_display *display)
{
	for (size_t i = 0; i < G_N_ELEMENTS(display->cursor_themes); i++)
		g_clear_pointer(&display->cursor_themes[i], wl_cursor_theme_destroy);
}

void eki_cursor_finish(struct eki_cursor *cursor)
{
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

static void show_image(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer, int scale)
{
	struct wl_cursor_image *image = find_image(display, cursor->shown, scale);
	struct wl_buffer *buffer = image ? wl_cursor_image_get_buffer(image) : NULL;
	if (!buffer)
		return;

	/* A theme may lack the size that was asked for. A buffer whose sides do not divide by its
	 * scale is a fatal error, and a small one would shrink out of sight. */
	while (scale > 1 && (image->width % scale || image->height % scale ||
			     (int)image->height * 3 < preferred_size() * scale * 2))
		scale--;

	if (!cursor->surface)
		cursor->surface = wl_compositor_create_surface(display->compositor);
	wl_pointer_set_cursor(wl_pointer, cursor->enter_serial, cursor->surface,
			      (int32_t)image->hotspot_x / scale, (int32_t)image->hotspot_y / scale);
	if (wl_surface_get_version(cursor->surface) >= WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION)
		wl_surface_set_buffer_scale(cursor->surface, scale);
	wl_surface_attach(cursor->surface, buffer, 0, 0);
	wl_surface_damage(cursor->surface, 0, 0, (int32_t)image->width, (int32_t)image->height);
	wl_surface_commit(cursor->surface);
}

void eki_cursor_update(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer, double window_scale)
{
	ek_cursor wanted = MAX(cursor->wanted, EK_CURSOR_DEFAULT);
	int scale = CLAMP((int)ceil(window_scale), 1, (int)G_N_ELEMENTS(display->cursor_themes));
	if (wl_compositor_get_version(display->compositor) <
	    WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION)
		scale = 1;
	if (!cursor->entered || (cursor->shown == wanted && cursor->shown_scale == scale))
		return;

	cursor->shown = wanted;
	cursor->shown_scale = scale;
	if (wanted == EK_CURSOR_NONE)
		wl_pointer_set_cursor(wl_pointer, cursor->enter_serial, NULL, 0, 0);
	else
		show_image(cursor, display, wl_pointer, scale);
}
