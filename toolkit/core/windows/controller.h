/* The insides of a controller. */
#pragma once

#include "core/responder.h"

#include <ekiden/controller.h>
#include <glib.h>

/* Who gets the first responder's status and the focus back. */
struct eki_kept_focus {
	ek_weak first, focused;
};

struct ek_controller {
	ek_responder responder;
	ek_view *view;
	char *title;
	ek_icon icon;
	bool loading;
	bool offstage; /* it is being filled or dismissed, so nothing in its view counts as showing
			*/
	bool appeared, suspended;
	/* Its owner is one of these three, or the caller. */
	ek_window *root_of;
	ek_controller *parent, *presenting;
	GQueue children;
	ek_controller *presented;
	struct eki_kept_focus covered; /* behind it, while it is presented */
	struct eki_kept_focus own;     /* inside it, while it is suspended */
};

static inline const ek_controller_methods *eki_controller_methods(const ek_controller *controller)
{
	return controller->responder.object.cls->levels[2].methods;
}

/* Whether it is alive, has no owner and is no ancestor of `owner`; if not, a client bug. */
bool eki_controller_is_free(ek_controller *controller, const ek_controller *owner,
			    const char *call);
/* Loads the view of a root or presented controller and puts it in the window. */
void eki_controller_show(ek_controller *controller);

/* Tells the controllers whose views no longer show, and then those in `view` whose views now do. */
void eki_controllers_update_appearance(ek_view *view);
/* From now on its appearance is followed, if its class cares. */
void eki_controller_note_loaded(const ek_controller *controller);
