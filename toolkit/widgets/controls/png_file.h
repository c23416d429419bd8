#pragma once

#include <cairo.h>

/* A new surface; or NULL, with one error that names the file and the cause. */
cairo_surface_t *eki_png_file_read(const char *path);
