/* What the tests of the stock controls share. */
#pragma once

#include "fixture/fixture.h"

#define CHANGES (EK_CONTROL_VALUE_CHANGED | EK_CONTROL_PRIMARY_ACTION)

static inline void note_value(ek_control *sender, void *data)
{
	note("%s %g", ek_object_name(sender), ek_slider_value(ek_cast(ek_slider, sender)));
}

/* From 0 to 200 with its knob at x = 100 + value, and writes "NAME VALUE" at each change. */
static inline ek_slider *add_slider(ek_view *parent, const char *name, double y)
{
	ek_slider *slider = ek_slider_create(parent);

	ek_object_set_name(slider, name);
	ek_view_set_frame(slider, (ek_rect){ 88, y, 224, 44 });
	ek_slider_set_range(slider, 0, 200);
	ek_control_on(slider, EK_CONTROL_VALUE_CHANGED, note_value, NULL);
	return slider;
}

/* Its knob is at (114, 122) when off and at (134, 122) when on. */
static inline ek_switch *add_switch(ek_view *parent)
{
	ek_switch *toggle = ek_switch_create(parent);

	ek_view_set_frame(toggle, (ek_rect){ 100, 100, 48, 44 });
	record_events(toggle, CHANGES);
	return toggle;
}

/* A finger goes there in one move, and lifts. */
static inline void flick(double x, double y, double dx, double dy)
{
	finger_down(0, x, y);
	finger_move(0, x + dx, y + dy);
	finger_up(0);
}
