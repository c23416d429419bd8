/* What the core needs from higher layers. The layer that puts the app together fills it in. */
#pragma once

#include <ekiden/window.h>

struct eki_services {
	/* Takes the loop and the back end apart. */
	void (*shut_down)(ek_app *app);
	/* The Menu key was pressed with the focus on this view. */
	void (*show_menu)(ek_view *view);
	/* Nobody consumed a shake, and there is something to undo. */
	void (*offer_undo)(ek_window *window);
};
