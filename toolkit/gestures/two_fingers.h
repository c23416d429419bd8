/* The base of pinch and rotation: it follows the line between two fingers, or a touchpad. */
#pragma once

#include "stock.h"

/* How long the line is, and which way it points. */
struct eki_span {
	double length, angle;
};

typedef struct ek_two_fingers_methods {
	size_t size;
	/* The line has changed. True once that is enough to begin. */
	bool (*follow)(ek_gesture *self, struct eki_span from, struct eki_span to, double time);
} ek_two_fingers_methods;

EK_DECLARE_CLASS(eki_two_fingers);

/* Overrides `follow`. */
#define FOLLOW_WITH(function) \
	{ \
		.level = eki_two_fingers_class, \
		.methods = EK_STRUCT(const ek_two_fingers_methods, .follow = (function)) \
	}
