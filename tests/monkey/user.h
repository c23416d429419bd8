/* The user and the compositor. They look at where views are, but run none of the app's code. */
#pragma once

#include "script.h"

/* Sends at least that many records, and then lets go of everything. */
void user_play(struct script *notes, size_t events);
