/* The xdg_popup role. These are operations of core/backend.h. */
#pragma once

#include "wayland/display.h"

struct eki_surface *eki_popup_create(struct eki_surface *parent, uint32_t window,
				     const struct eki_popup_placement *placement);
bool eki_popup_is_dismissed(const struct eki_surface *surface);
