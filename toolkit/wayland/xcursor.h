/* Reads one image of an Xcursor theme. libwayland-cursor can only load a theme whole, which holds
 * the loop up for tens of milliseconds and keeps half a megabyte. */
#pragma once

#include <stdint.h>

struct eki_xcursor {
	int width, height, hotspot_x, hotspot_y;
	uint32_t pixels[]; /* premultiplied ARGB */
};

/* The first frame at the size nearest to `size`, from the theme or one that it inherits. NULL if
 * there is none that can be read. The caller frees it with g_free(). */
struct eki_xcursor *eki_xcursor_load(const char *theme, const char *name, int size);
