/* A seat's keyboard. */
#pragma once

#include "wayland/seat.h"

struct eki_keyboard *eki_keyboard_create(struct eki_seat *seat);
void eki_keyboard_destroy(struct eki_keyboard *keyboard);
void eki_keyboard_forget_window(struct eki_keyboard *keyboard, uint32_t window);
/* Compiles the keymap that is waiting, if one is. */
void eki_keyboard_catch_up(struct eki_keyboard *keyboard);
