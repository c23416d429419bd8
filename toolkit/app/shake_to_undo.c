/* The offer that answers a shake. */
#include "app/services.h"

#include <ekiden/actions.h>
#include <ekiden/alert.h>
#include <ekiden/app.h>

static ek_weak offer;

/* The alert has gone by now, and the first responder is back. */
static void undo(ek_alert *alert, void *data)
{
	if (ek_app_current())
		ek_app_send_action(ek_app_current(),
				   EK_STRUCT(ek_message, .action = &ek_action_undo));
}

void eki_offer_undo(ek_window *window)
{
	ek_command command = { .size = sizeof command, .action = &ek_action_undo, .title = "Undo" };

	if (offer.object || !ek_is_alive(EK_OBJECT(window)) ||
	    !ek_app_validate_command(ek_app_current(), &command, NULL))
		return;

	ek_alert *alert = ek_alert_create(command.title, NULL);
	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, NULL, NULL);
	ek_alert_add_button(alert, "Undo", EK_ALERT_DEFAULT, undo, NULL);
	ek_weak_set(&offer, EK_OBJECT(alert));
	if (!ek_alert_present(alert, window))
		ek_destroy(EK_OBJECT(alert));
}
