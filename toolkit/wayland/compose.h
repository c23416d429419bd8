/* Dead keys and the Compose key, for one keyboard. It starts zeroed. */
#pragma once

#include <ekiden/input.h>

struct eki_compose {
	struct xkb_compose_state *state; /* NULL until a key needs it, or if there is no table */
	bool loaded;
};

void eki_compose_finish(struct eki_compose *compose);
/* Abandons a sequence that has begun. */
void eki_compose_reset(struct eki_compose *compose);

/* True if the key is part of a sequence. It then types the result if it is the last, and otherwise
 * nothing. */
bool eki_compose_feed(struct eki_compose *compose, ek_input_key *key);
