/* A seat's mouse or touchpad. */
#pragma once

#include "wayland/seat.h"

struct eki_pointer *eki_pointer_create(struct eki_seat *seat);
void eki_pointer_destroy(struct eki_pointer *pointer);
void eki_pointer_forget_window(struct eki_pointer *pointer, uint32_t window);
void eki_pointer_gestures_changed(struct eki_pointer *pointer);
void eki_pointer_catch_up(struct eki_pointer *pointer);
/* Cancels what it holds, since the compositor is about to take it. */
void eki_pointer_hand_over(struct eki_pointer *pointer);
/* It shows at the next catch-up. */
void eki_pointer_set_cursor(struct eki_pointer *pointer, ek_cursor cursor);
