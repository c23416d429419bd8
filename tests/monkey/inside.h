/* What the public API hides. Its getters answer NULL for a dead first responder, so a check through
 * them could not fail; and it lists neither windows nor a view's recognizers. */
#pragma once

#include <ekiden/ekiden.h>

/* Popups too, oldest first. NULL past the end. */
ek_window *window_at(size_t index);
size_t window_count(void);
ek_window *window_with_id(uint32_t id);

ek_responder *held_first_responder(ek_window *window);
ek_view *held_focused_view(ek_window *window);
/* Makes the window hold it, with none of the toolkit's checks. */
void force_first_responder(ek_window *window, ek_responder *responder);

/* Neither loads one. */
ek_view *loaded_view(ek_controller *controller);
ek_controller *present_root(ek_window *window);
bool has_owner(ek_controller *controller);
/* The window of the root controller that owns it, or NULL. */
ek_window *owning_window(ek_controller *controller);
/* Whether the view is alive and in a window, with nothing hidden on the way. */
bool shows(ek_view *view);
/* Whether it is a popup that takes no input. */
bool is_passive(ek_window *window);

/* The view's recognizer after that one, or its first for NULL. */
ek_gesture *next_gesture(ek_view *view, ek_gesture *gesture);
/* What a seat still holds, such as "a touch", or NULL. */
const char *held_input(void);
/* The number of the app's latest read of a clipboard or a drop. */
uint32_t last_read(void);

bool is_subclass(const ek_class *cls, const ek_class *ancestor);
const char *class_name(const ek_class *cls);
