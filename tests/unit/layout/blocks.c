#include "blocks.h"

struct prose {
	double length;
	ek_view *victim;
};
EK_DECLARE_CLASS(prose);

static int measure_count;

static ek_size prose_measure(ek_view *self, double width)
{
	struct prose *state = ek_state(prose, self);
	ek_view *victim = state->victim;

	measure_count++;
	state->victim = NULL;
	if (victim)
		ek_destroy(victim);
	if (width < 0 || width >= state->length)
		return (ek_size){ state->length, 10 };
	return (ek_size){ width, 10 * ceil(state->length / fmax(width, 1)) };
}

EK_DEFINE_CLASS(prose, ek_view, EK_OVERRIDE(view, .measure = prose_measure));

ek_view *(add_sized)(ek_view *parent, double width, double height)
{
	ek_view *view = ek_view_create(parent);

	ek_view_set_preferred_size(view, (ek_size){ width, height });
	return view;
}

ek_view *(add_prose)(ek_view *parent, double length)
{
	ek_view *view = ek_new(prose, parent);

	ek_state(prose, view)->length = length;
	return view;
}

void destroy_when_measured(ek_view *prose, ek_view *victim)
{
	ek_state(prose, prose)->victim = victim;
}

int take_measure_count(void)
{
	const int count = measure_count;

	measure_count = 0;
	return count;
}

ek_stack *add_framed_stack(ek_axis axis)
{
	ek_stack *stack = ek_stack_create(content, axis);

	ek_view_set_frame(stack, (ek_rect){ 0, 0, 200, 200 });
	return stack;
}
