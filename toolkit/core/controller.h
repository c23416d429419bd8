/* The insides of a controller. */
#pragma once

#include "core/responder.h"

#include <ekiden/controller.h>
#include <glib.h>

struct ek_controller {
	ek_responder responder;
	ek_view *view;
	bool loading;
	/* Its owner is one of these three, or the caller. */
	ek_window *root_of;
	ek_controller *parent, *presenting;
	GQueue children;
	ek_controller *presented;
	ek_weak covered_first, covered_focus; /* what it gives back, if it is presented */
};

/* Whether it is alive, has no owner and is no ancestor of `owner`; if not, a client bug. */
bool eki_controller_is_free(ek_controller *controller, const ek_controller *owner,
			    const char *call);
/* The window of the root controller that owns it, or NULL. */
ek_window *eki_controller_window(const ek_controller *controller);
/* Loads the view of a root or presented controller and puts it in the window. */
void eki_controller_show(ek_controller *controller);
