/* What the two halves of the control class, and its stock subclasses, share. */
#pragma once

#include "widgets/state.h"

#include <ekiden/control.h>
#include <glib.h>

struct control {
	struct control_entry *entries; /* in the order added */
	const ek_touch *tracked;
	bool disabled, highlighted, targets_first_responder;
	GQueue *later_steps; /* while it sends a step of tracking or editing */
};

static inline const ek_control_methods *control_methods(ek_control *control)
{
	return ek_object_methods_at(EK_OBJECT(control), ek_control_class());
}

void eki_control_free_entries(struct control *state);
/* Keys also climb through a control from its subviews, and those are not meant for it. */
bool eki_control_takes_keys(ek_control *control);
/* Tells of a change that the user made. */
void eki_control_send_change(ek_control *control);
