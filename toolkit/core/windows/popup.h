/* The insides of a popup. */
#pragma once

#include "core/backend.h"
#include "core/windows/window.h"

#include <ekiden/popup.h>

struct ek_popup {
	ek_window window;
	ek_view *anchor; /* held */
	ek_rect rect;
	ek_edges edge;
	ek_align align;
	bool passive;
	bool for_finger;
};

/* The window itself, or for a popup the toplevel that it hangs on in the end. */
ek_window *eki_window_toplevel(ek_window *window);
/* The topmost popup that takes the window's keys, else the window. */
ek_window *eki_window_key_taker(ek_window *window);
/* A touch has come down in this window. True if it only served to close popups. */
bool eki_popups_close_outside(ek_window *window);
/* Destroys the window's popups whose anchors no longer show in it. */
void eki_popups_drop_strays(ek_window *window);
struct eki_popup_placement eki_popup_placement(const ek_popup *popup);
