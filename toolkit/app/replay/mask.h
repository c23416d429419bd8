/* Keeps what the user types, pastes and drops out of a recording. */
#pragma once

#include "core/app.h"

enum { EKI_MASK_KEYS = 32 };

struct eki_mask {
	bool opted_out; /* only passwords are masked */
	bool was_secret;
	uint32_t last_secret_read;
	struct eki_held_key {
		bool is_down, is_masked;
		uint32_t seat, code;
	} keys[EKI_MASK_KEYS];
};

/* Puts placeholders into a record that owns its data. It must see each record just before the app
 * does, as only then is it known where the text goes. It calls the app's `describe_text`. */
void eki_mask_apply(struct eki_mask *mask, ek_app *app, ek_input *input);
