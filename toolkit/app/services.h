/* What the core asks of the widgets: see core/services.h. */
#pragma once

#include <ekiden/window.h>

void eki_show_menu_by_key(ek_view *view);
void eki_offer_undo(ek_window *window);
