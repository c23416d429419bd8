/* The xdg_toplevel role. These are operations of core/backend.h. */
#pragma once

#include "wayland/display.h"

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const char *title);
void eki_toplevel_set_title(struct eki_surface *surface, const char *title);
