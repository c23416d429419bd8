/* Image views. One asks for the size of its image, or less in proportion if that is too wide. They
 * start with interaction off. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

struct _cairo_surface; /* NOLINT(bugprone-reserved-identifier): cairo's own name */

/* In each mode the image keeps its proportions and sits in the middle. */
typedef enum ek_image_mode {
	EK_IMAGE_FIT,	 /* as large as shows all of it */
	EK_IMAGE_FILL,	 /* as small as covers the view */
	EK_IMAGE_CENTER, /* at its own size */
} ek_image_mode;

const ek_class *ek_image_view_class(void);

/* `parent` can be NULL. */
ek_image_view *ek_image_view_create(ek_view *parent);

/* Shows a PNG file of up to 32,000 pixels a side and 64 million in all. If that fails it logs one
 * error with the file and the cause, keeps the old image and returns false. */
bool ek_image_view_load_png(ek_image_view *view, const char *path);
/* The cairo_surface_t that it shows and holds a reference to, or NULL. The surface must have
 * bounds, and its device scale counts. After drawing on it, call ek_view_set_needs_display(). */
struct _cairo_surface *ek_image_view_surface(ek_image_view *view);
void ek_image_view_set_surface(ek_image_view *view, struct _cairo_surface *surface);
/* EK_IMAGE_FIT by default. */
ek_image_mode ek_image_view_mode(ek_image_view *view);
void ek_image_view_set_mode(ek_image_view *view, ek_image_mode mode);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_image_view_create(parent) ek_image_view_create(EK_VIEW(parent))
#endif
