#pragma once

#include <ekiden/ekiden.h>

EK_DECLARE_CLASS(dial);

/* From 0 to 1. */
double dial_value(ek_control *dial);
void dial_set_value(ek_control *dial, double value);
