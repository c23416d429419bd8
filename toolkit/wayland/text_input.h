/* A seat's input method: text-input-v3 where the compositor has it, else v1, which is weston's. */
#pragma once

#include "wayland/display.h"

struct eki_seat;

/* Gets or drops the seat's text input, as the display has a global for one. */
void eki_text_inputs_update(struct eki_seat *seat);
void eki_text_inputs_finish(struct eki_seat *seat);
/* Tells every seat's input method what it does not know yet. */
void eki_text_inputs_sync(struct eki_display *display);
/* An operation of core/backend.h. */
void eki_text_inputs_set(struct eki_backend *backend, const struct eki_text_report *report);

/* Whether the input method would learn nothing from `b` after `a`. */
bool eki_text_reports_agree(const struct eki_text_report *a, const struct eki_text_report *b);

/* Each `sync` sends what has changed in the display's report. */
struct eki_text_input_v3 *eki_text_input_v3_create(struct eki_seat *seat);
void eki_text_input_v3_destroy(struct eki_text_input_v3 *input);
void eki_text_input_v3_sync(struct eki_text_input_v3 *input);

struct eki_text_input_v1 *eki_text_input_v1_create(struct eki_seat *seat);
void eki_text_input_v1_destroy(struct eki_text_input_v1 *input);
void eki_text_input_v1_sync(struct eki_text_input_v1 *input);
/* The compositor has given the window the keyboard, after which v1 has to be activated anew. */
void eki_text_input_v1_refocus(struct eki_text_input_v1 *input);
void eki_text_input_v1_forget_window(struct eki_text_input_v1 *input, uint32_t window);
