/* The focus manager: who gets a window's keys and edit actions. */
#pragma once

#include "core/windows/window.h"

#include <ekiden/focus.h>

/* The view that stands for a responder on the screen, or NULL. */
ek_view *eki_responder_view(ek_responder *responder);
/* Where actions and shakes start: the first responder, else the innermost page of the topmost
 * presented controller or of the root. */
ek_responder *eki_focus_first_recipient(ek_window *window);
/* Where keys start: the focused view, else the same. */
ek_responder *eki_focus_key_recipient(ek_window *window);
/* The view of the topmost presented controller, else the window. The focus stays inside it. */
ek_view *eki_focus_scope(ek_window *window);

/* Whether the holder lets go and, unless it is NULL, `to` has taken over. `to` is not asked. */
bool eki_first_responder_pass(ek_window *window, ek_responder *to, bool force);
void eki_first_responder_drop_stray(ek_window *window);

/* Asks all who can veto. */
bool eki_focus_may_move(ek_window *window, ek_view *to);
/* Moves the focus alone, and announces it. */
void eki_focus_put(ek_window *window, ek_view *to);
/* Takes the focus and the status from views that no longer show in the window. */
void eki_focus_drop_stray(ek_window *window);
/* The ring shows from a key that moves the focus until the next touch. */
void eki_focus_show(ek_window *window, bool shown);

/* The lowest presented controller that lies over the view, or NULL. Takes NULL. */
ek_controller *eki_controller_over(const ek_view *view);
/* A presented controller takes the focus when its view shows, and gives it back when it goes. */
void eki_focus_enter_modal(ek_window *window, ek_controller *presented);
void eki_focus_leave_modal(ek_window *window, ek_controller *presented);

/* Where that move leads from the focused view, or NULL. */
ek_view *eki_focus_search(ek_window *window, ek_focus_move move);
