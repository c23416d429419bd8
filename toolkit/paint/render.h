/* Makes a window's next frame from its last one and its damage. */
#pragma once

#include "core/backend.h"
#include "core/window.h"

/* Takes the window's damage. `changed` gets all that differs from the frame on show. */
void eki_render(ek_window *window, const struct eki_canvas *canvas, pixman_region32_t *changed);
