/* A touch that may be sliding a knob sideways, or may belong to a pan around the control. */
#pragma once

#include <ekiden/control.h>

struct eki_slide {
	ek_point start, shift; /* in the control's bounds */
	bool is_sideways;      /* once set, the control keeps the touch wherever it goes */
};

void eki_slide_begin(struct eki_slide *slide, ek_control *control, const ek_touch *touch);
/* False, with nothing changed, if a singular transform hides where the touch is. */
bool eki_slide_follow(struct eki_slide *slide, ek_control *control, const ek_touch *touch);
/* Whether the recognizer is an ancestor's pan or swipe that has to give way. */
bool eki_slide_beats(const struct eki_slide *slide, ek_control *control, ek_gesture *gesture);
