/* The xdg_toplevel role. All but the last are operations of core/backend.h. */
#pragma once

#include "wayland/display.h"

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const struct eki_wishes *wishes, ek_window_state state);
void eki_toplevel_set_wishes(struct eki_surface *surface, const struct eki_wishes *wishes);
void eki_toplevel_request(struct eki_surface *surface, const struct eki_request *request);
void eki_toplevel_finish(struct eki_surface *surface);
