/* Faults made on purpose, which show that each check can fail and that its failure replays. */
#pragma once

#include <ekiden/ekiden.h>

/* False if there is none of that name. */
bool plant_choose(const char *name);
/* Makes the chosen fault, if there is one and its time has come. */
void plant_grow(void);
/* Whether the books are to miss this step, as if the toolkit had not sent it. */
bool plant_loses(const char *kind, ek_phase phase);
