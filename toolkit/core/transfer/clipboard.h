/* What the app knows of the two clipboards, and the reads that are under way. */
#pragma once

#include "core/transfer/payload.h"

#include <ekiden/input.h>

struct eki_clipboards {
	struct eki_clipboard {
		ek_payload *own; /* what we last set */
		bool is_ours;
		char **types; /* of another program's offer */
	} boards[2];
	GQueue reads;
	uint32_t last_request;
};

void eki_clipboards_finish(struct eki_clipboards *clipboards);
/* Awaits the EK_INPUT_DATA with the number that it returns, and answers with `own_bytes` if there
 * are any. `release` gets the data afterwards, or when the app goes. */
uint32_t eki_read_await(ek_app *app, GBytes *own_bytes, ek_data_callback callback, void *data,
			GDestroyNotify release);
/* For EK_INPUT_OFFER and EK_INPUT_DATA. */
void eki_clipboard_input(ek_app *app, const ek_input *input);
