/* Outputs, and the scale that a surface takes from them or from the fractional-scale protocol. */
#pragma once

#include "wayland/surface.h"

/* Takes `wl_output`. */
void eki_output_add(struct eki_display *display, struct wl_output *wl_output, uint32_t name);
/* Removes the output with that name, if there is one; with 0, all. */
void eki_outputs_remove(struct eki_display *display, uint32_t name);

/* Starts with a guess, so that the first frame is mostly sharp already. */
void eki_scale_init(struct eki_surface *surface);
void eki_scale_finish(struct eki_surface *surface);
/* Tells the compositor how the next buffer maps to the surface. */
void eki_scale_apply(struct eki_surface *surface, const struct eki_outline *outline);
