/* An alert's view: a backdrop with a card in its middle. */
#pragma once

#include <ekiden/button.h>

ek_view *eki_alert_view_create(const char *title, const char *message);
ek_button *eki_alert_view_add_button(ek_view *view, const char *title);
