/* xdg-activation: asking for the keyboard. Without the global these do nothing. */
#pragma once

#include "wayland/surface.h"

/* Takes the launcher's token out of the environment. */
void eki_activation_take_token(struct eki_display *display);
/* Uses the token that the launcher passed, if there is one and it is unused. */
void eki_activate_at_launch(struct eki_surface *surface);
void eki_activate(struct eki_surface *surface);
void eki_activation_finish(struct eki_surface *surface);
