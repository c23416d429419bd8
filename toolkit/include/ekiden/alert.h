/* Alerts: a question or a notice over a dimmed window. An alert is a controller whose next
 * responder is the window, so the controllers behind it get no input and no shortcuts. */
#pragma once

#include <ekiden/window.h>

EK_BEGIN_DECLS

/* What a button means, which gives it its look and its key. */
typedef enum ek_alert_role {
	EK_ALERT_PLAIN,
	EK_ALERT_DEFAULT,     /* prominent; Return chooses it unless another button has the focus */
	EK_ALERT_CANCEL,      /* Escape chooses it, or else a button that stands alone */
	EK_ALERT_DESTRUCTIVE, /* it deletes or discards something */
} ek_alert_role;

/* The alert is inert by then. */
typedef void (*ek_alert_callback)(ek_alert *alert, void *data);

const ek_class *ek_alert_class(void);

/* Makes one that is the caller's until it is presented. The two texts are copied, and can
 * be NULL. */
ek_alert *ek_alert_create(const char *title, const char *message);
/* Buttons stand in the order added. Choosing one destroys the alert, gives the focus back, and then
 * runs `callback`, which can be NULL. */
void ek_alert_add_button(ek_alert *alert, const char *title, ek_alert_role role,
			 ek_alert_callback callback, void *data);
/* Presents it over all that the window shows, with an OK button if it has none. */
bool ek_alert_present(ek_alert *alert, ek_window *window);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_alert_present(alert, w) ek_alert_present(alert, EK_WINDOW(w))
#endif
