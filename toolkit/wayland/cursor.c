#include "wayland/cursor.h"

#include <stdlib.h>
#include <wayland-cursor.h>

enum { DEFAULT_SIZE = 24, MAX_SIZE = 512 };

/* Newer themes go by the names of CSS, older ones by those of X11. */
static const char *const arrow_names[] = { "default", "left_ptr" };

static int preferred_size(void)
{
	const char *text = getenv("XCURSOR_SIZE");
	guint64 size = 0;
	if (text && g_ascii_string_to_unsigned(text, 10, 1, MAX_SIZE, &size, NULL))
		return (int)size;
	return DEFAULT_SIZE;
}

static struct wl_cursor_image *find_arrow(struct eki_display *display)
{
	if (!display->cursor_theme)
		display->cursor_theme = wl_cursor_theme_load(getenv("XCURSOR_THEME"),
							     preferred_size(), display->shm);
	if (!display->cursor_theme)
		return NULL;

	for (size_t i = 0; i < G_N_ELEMENTS(arrow_names); i++) {
		const struct wl_cursor *arrow =
			wl_cursor_theme_get_cursor(display->cursor_theme, arrow_names[i]);
		if (arrow)
			return arrow->images[0];
	}
	return NULL;
}

void eki_cursor_finish(struct eki_cursor *cursor)
{
	g_clear_pointer(&cursor->surface, wl_surface_destroy);
}

void eki_cursor_enter(struct eki_cursor *cursor, uint32_t serial)
{
	cursor->enter_serial = serial;
	cursor->owed = true;
}

void eki_cursor_leave(struct eki_cursor *cursor)
{
	cursor->owed = false;
}

void eki_cursor_update(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer)
{
	if (!cursor->owed)
		return;
	cursor->owed = false;

	struct wl_cursor_image *image = find_arrow(display);
	struct wl_buffer *buffer = image ? wl_cursor_image_get_buffer(image) : NULL;
	if (!buffer)
		return;

	if (!cursor->surface)
		cursor->surface = wl_compositor_create_surface(display->compositor);
	wl_pointer_set_cursor(wl_pointer, cursor->enter_serial, cursor->surface,
			      (int32_t)image->hotspot_x, (int32_t)image->hotspot_y);
	wl_surface_attach(cursor->surface, buffer, 0, 0);
	wl_surface_damage(cursor->surface, 0, 0, (int32_t)image->width, (int32_t)image->height);
	wl_surface_commit(cursor->surface);
}
