/* A seat's keyboard. */
#pragma once

#include "wayland/seat.h"

struct eki_keyboard *eki_keyboard_create(struct eki_seat *seat);
void eki_keyboard_destroy(struct eki_keyboard *keyboard);
void eki_keyboard_forget_window(struct eki_keyboard *keyboard, uint32_t window);
/* A window, or 0. */
uint32_t eki_keyboard_focus(const struct eki_keyboard *keyboard);
/* Forgets a dead key or a compose sequence that has begun. */
void eki_keyboard_abandon_sequence(struct eki_keyboard *keyboard);
/* The first responder has changed, for whatever reason. */
void eki_keyboard_note_new_responder(struct eki_keyboard *keyboard);
/* Compiles the keymap that is waiting, if one is. */
void eki_keyboard_catch_up(struct eki_keyboard *keyboard);
