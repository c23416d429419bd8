#include "look.h"
#include "widgets/state.h"

#include <ekiden/log.h>
#include <ekiden/progress_bar.h>
#include <glib.h>
#include <math.h>

enum { NATURAL_WIDTH = 200, THICKNESS = EK_GRID };

struct progress_bar {
	double value;
};

static ek_size progress_bar_measure(ek_view *self, double width)
{
	return (ek_size){ eki_control_size(NATURAL_WIDTH, width).width, THICKNESS };
}

static void progress_bar_draw(ek_view *self, ek_painter *painter)
{
	const double value = STATE_OF(progress_bar, self)->value;
	const ek_rect bounds = ek_view_bounds(self);
	ek_rect bar = eki_leading(bounds, bounds.width, fmin(THICKNESS, bounds.height));

	ek_painter_fill(painter, bar, THICKNESS / 2.0, EK_COLOR_CONTROL_HOVER);
	if (value == 0)
		return;
	/* Anything shorter than it is thick would stick out of the track's round end. */
	bar.width = fmax(bar.width * value, bar.height);
	ek_painter_fill(painter, bar, THICKNESS / 2.0, EK_COLOR_ACCENT);
}

DEFINE_STOCK_CLASS(progress_bar, ek_view,
	EK_OVERRIDE(view, .measure = progress_bar_measure, .draw = progress_bar_draw));

ek_progress_bar *ek_progress_bar_create(ek_view *parent)
{
	return ek_new(ek_progress_bar, parent);
}

double ek_progress_bar_value(ek_progress_bar *bar)
{
	const struct progress_bar *state = STATE_OF(progress_bar, bar);

	return state ? state->value : 0;
}

void ek_progress_bar_set_value(ek_progress_bar *bar, double value)
{
	struct progress_bar *state = STATE_OF(progress_bar, bar);

	if (!state)
		return;
	if (isnan(value)) {
		ek_log_client_bug(__func__, "the value is NaN");
		return;
	}
	value = CLAMP(value, 0, 1);
	if (value != state->value)
		ek_view_set_needs_display(EK_VIEW(bar));
	state->value = value;
}
