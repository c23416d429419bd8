/* A client for the tests: one view that prints what reaches it, with a square of another colour in
 * its bottom right corner. */
#include <ekiden/ekiden.h>
#include <stdio.h>

#include "pad.h"

EK_DECLARE_CLASS(pad);

static const char *const phases[] = {
	[EK_PHASE_BEGAN] = "began",
	[EK_PHASE_MOVED] = "moved",
	[EK_PHASE_ENDED] = "ended",
	[EK_PHASE_CANCELLED] = "cancelled",
};

static void pad_touches(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	for (size_t i = 0; i < ek_touches_count(touches); i++) {
		const ek_touch *touch = ek_touches_at(touches, i);
		ek_point position = ek_touch_position(touch, NULL);
		const char *by = ek_touch_get_type(touch) == EK_TOUCH_FINGER	? "finger"
				 : ek_touch_buttons(touch) == EK_BUTTON_PRIMARY ? "primary"
										: "other";
		printf("%s %s %g %g\n", by, phases[ek_touch_phase(touch)], position.x, position.y);
	}
}

static void pad_scrolled(ek_responder *self, const ek_event *event)
{
	ek_point delta = ek_event_delta(event);
	printf("%s %s %g %g\n", ek_event_is_wheel(event) ? "wheel" : "touchpad",
	       phases[ek_event_phase(event)], delta.x, delta.y);
}

static void pad_layout(ek_view *self)
{
	ek_rect bounds = ek_view_bounds(self);
	ek_view_set_frame(ek_view_first_subview(self),
			  (ek_rect){ bounds.width - PAD_CORNER, bounds.height - PAD_CORNER,
				     PAD_CORNER, PAD_CORNER });
}

EK_DEFINE_STATELESS_CLASS(pad, ek_view,
			  EK_OVERRIDE(responder, .touches_began = pad_touches,
				  .touches_moved = pad_touches, .touches_ended = pad_touches,
				  .touches_cancelled = pad_touches, .scrolled = pad_scrolled),
			  EK_OVERRIDE(view, .layout = pad_layout));

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_app *app = ek_app_create("org.example.Pad");
	if (!app)
		return 1;
	ek_window *window = ek_window_create(app, "Pad", PAD_WIDTH, PAD_HEIGHT);
	ek_window_set_framed(window, false);
	ek_view *pad = ek_new(pad, ek_window_content(window));
	ek_view *corner = ek_view_create(pad);
	ek_view_set_background(corner, PAD_CORNER_COLOR);
	ek_view_set_interactive(corner, false);
	ek_view_set_background(pad, PAD_COLOR);
	ek_view_set_fills_parent(pad, true);
	ek_view_set_multiple_touch(pad, true);

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
