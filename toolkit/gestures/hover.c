#include "stock.h"

static void hover_init(ek_object *self)
{
	ek_gesture_set_sources((ek_gesture *)self, EK_SOURCE_HOVER);
}

static void hover_hovered(ek_gesture *self, const ek_event *event)
{
	eki_gesture_follow(self, event, true);
}

EK_DEFINE_STATELESS_CLASS(ek_hover, ek_gesture,
	EK_OVERRIDE(object, .init = hover_init),
	EK_OVERRIDE(gesture, .hovered = hover_hovered));

ek_hover *ek_hover_create(ek_view *view)
{
	return ek_new(ek_hover, view);
}
