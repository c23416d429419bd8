/* The curves that animations follow. */
#pragma once

#include <ekiden/animation.h>

/* A number on its way to 0. */
struct eki_motion {
	double offset, velocity;
};

/* Where `start` has got to after that many seconds. False once it has arrived. */
bool eki_ease(const ek_timing *timing, struct eki_motion start, double elapsed,
	      struct eki_motion *now);
