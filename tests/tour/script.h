/* The tour of a demo: what demos/run does in the user's place when there is no display. */
#pragma once

#include <ekiden/geometry.h>

/* Types `text`, or drags `fingers`, or else taps at `point`. A step with no caption ends the
 * script. */
struct step {
	const char *caption;
	ek_point point;
	const char *text;
	bool twice; /* a double tap */
	int fingers;
	ek_point from[2], to[2];
	bool answers_late;  /* the demo prints only once a timer has run out */
	bool answers_close; /* the last step: it follows the screenshot and the request to close */
};

/* Empty for a demo that has none. */
const struct step *script_for(const char *demo);

/* Prints the caption, above what the demo prints in answer. */
void step_announce(const struct step *step);
