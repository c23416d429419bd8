/* Keeps the input method told of the first responder's text, and applies its edits. */
#pragma once

#include "core/windows/window.h"

struct eki_text_input {
	bool is_stale;
	bool edited_by_method; /* since the input method was last told */
	bool wants_keyboard;
	bool shows_preedit;
	uint32_t window; /* that was last described */
	uint64_t first_responder_changes;
	uint64_t session;
};

bool eki_text_input_is_due(ek_app *app);
void eki_text_input_update(ek_app *app);
void eki_text_input_apply(ek_window *window, const ek_input *input);
/* Whether the window's first responder edits a password. */
bool eki_window_edits_secret(ek_window *window);
