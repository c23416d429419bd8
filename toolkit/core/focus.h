/* The focus manager: who gets a window's keys and edit actions. */
#pragma once

#include "core/window.h"

/* Where keys and nil-target actions start: the first responder, else the topmost presented
 * controller, else the root controller. */
ek_responder *eki_focus_first_recipient(ek_window *window);
/* Ends the status of a first responder that no longer shows in the window. */
void eki_focus_drop_stray(ek_window *window);
/* The view that stands for a responder on the screen, or NULL. */
ek_view *eki_responder_view(ek_responder *responder);
