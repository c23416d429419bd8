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

enum eki_compose_result {
	EKI_COMPOSE_PASSED, /* the key is no part of a sequence */
	EKI_COMPOSE_USED,   /* it now types the result if it is the last, and otherwise nothing */
	EKI_COMPOSE_TAKEN_BACK, /* Backspace or Escape ended the sequence, and must do no more */
};

enum eki_compose_result eki_compose_feed(struct eki_compose *compose, ek_input_key *key);
