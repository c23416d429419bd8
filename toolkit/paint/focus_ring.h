/* The ring around the focused view. It lies outside that view, so it is painted last. */
#pragma once

#include "core/windows/window.h"

#include <ekiden/painter.h>

/* Works out where the ring is now, and damages that place and the last if they differ. */
void eki_focus_ring_update(ek_window *window);
void eki_focus_ring_paint(const ek_window *window, ek_painter *painter);
