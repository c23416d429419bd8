/* The tour of a demo: what demos/run does in the user's place when there is no display. */
#pragma once

#include <ekiden/geometry.h>

/* Types `text`, or taps at `point` if there is none. A step with no caption ends the script. */
struct step {
	const char *caption;
	ek_point point;
	const char *text;
};

/* Empty for a demo that has none. */
const struct step *script_for(const char *demo);

/* Prints the caption, above what the demo prints in answer. */
void step_announce(const struct step *step);
