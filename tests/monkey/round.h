/* One app's life: a scene grown from a seed, input, and the checks at its end. */
#pragma once

#include "script.h"

/* Sends the user's input and notes it in `script`. For NULL, EKIDEN_REPLAY supplies it. */
void round_play(unsigned seed, struct script *script, size_t events);
