/* Makes a window's next frame from its last one and its damage. */
#pragma once

#include "core/backend.h"
#include "core/windows/window.h"

/* Takes the window's damage. `changed` gets all that differs from the frame on show. */
void eki_render_views(ek_window *window, const struct eki_canvas *canvas,
		      pixman_region32_t *changed);

typedef void (*eki_renderer)(ek_window *window, const struct eki_canvas *canvas,
			     pixman_region32_t *changed);
/* eki_render_views(), unless the inspector has wrapped it. */
extern eki_renderer eki_render;

/* Paints that part afresh, and leaves the damage as it is. */
void eki_render_region(ek_window *window, const struct eki_canvas *canvas,
		       const pixman_region32_t *region);
