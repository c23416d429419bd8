#include "widgets/state.h"

#include <ekiden/log.h>
#include <ekiden/painter.h>
#include <ekiden/stack.h>
#include <math.h>

struct stack {
	ek_axis axis;
	ek_align align;
	double spacing;
	bool has_padding;
	ek_insets padding;
};

static void stack_init(ek_object *self)
{
	*STATE_OF(stack, self) =
		(struct stack){ .axis = EK_VERTICAL, .align = EK_ALIGN_FILL, .spacing = EK_GRID };
	ek_view_set_fills_parent((ek_view *)self, true);
}

static ek_insets padding_of(ek_view *self)
{
	const struct stack *state = STATE_OF(stack, self);
	const bool outermost =
		ek_view_fills_parent(self) && !ek_is(ek_stack, ek_view_superview(self));
	const double side = outermost ? 2 * EK_GRID : 0;

	return state->has_padding ? state->padding : (ek_insets){ side, side, side, side };
}

/* In a row each subview may have what those before it have left. */
static ek_size measure_subview(const struct stack *state, ek_view *subview, double room,
			       double used)
{
	if (room >= 0 && state->axis == EK_HORIZONTAL)
		room = fmax(0, room - used);
	return ek_view_measure(subview, room);
}

static ek_size stack_measure(ek_view *self, double width)
{
	const struct stack *state = STATE_OF(stack, self);
	const ek_insets padding = padding_of(self);
	const double room = width < 0 ? width : fmax(0, width - padding.left - padding.right);
	const bool row = state->axis == EK_HORIZONTAL;
	double along = 0, across = 0, gap = 0;

	ek_for_each_subview (subview, self) {
		if (ek_view_is_hidden(subview))
			continue;

		const ek_size size = measure_subview(state, subview, room, along + gap);
		along += gap + (row ? size.width : size.height);
		across = fmax(across, row ? size.height : size.width);
		gap = state->spacing;
	}
	return (ek_size){ (row ? along : across) + padding.left + padding.right,
			  (row ? across : along) + padding.top + padding.bottom };
}

/* Narrows a span of the room to where a subview of that length sits in it. */
static void align_span(ek_align align, double length, double *start, double *room)
{
	if (align == EK_ALIGN_FILL || length >= *room)
		return;
	if (align != EK_ALIGN_START)
		*start += align == EK_ALIGN_END ? *room - length : floor((*room - length) / 2);
	*room = length;
}

static void stack_layout(ek_view *self)
{
	const struct stack *state = STATE_OF(stack, self);
	const ek_insets padding = padding_of(self);
	const ek_rect own = ek_view_frame(self);
	const ek_rect room = { padding.left, padding.top,
			       fmax(0, own.width - padding.left - padding.right),
			       fmax(0, own.height - padding.top - padding.bottom) };
	double along = 0;

	ek_for_each_subview (subview, self) {
		if (ek_view_is_hidden(subview))
			continue;

		const ek_size size = measure_subview(state, subview, room.width, along);
		ek_rect frame = room;
		if (state->axis == EK_HORIZONTAL) {
			frame.x += along;
			frame.width = size.width;
			align_span(state->align, size.height, &frame.y, &frame.height);
			along += size.width + state->spacing;
		} else {
			frame.y += along;
			frame.height = size.height;
			align_span(state->align, size.width, &frame.x, &frame.width);
			along += size.height + state->spacing;
		}
		ek_view_set_frame(subview, frame);
	}
}

DEFINE_STOCK_CLASS(stack, ek_view,
	EK_OVERRIDE(object, .init = stack_init),
	EK_OVERRIDE(view, .measure = stack_measure, .layout = stack_layout));

ek_stack *ek_stack_create(ek_view *parent, ek_axis axis)
{
	ek_stack *stack = ek_new(ek_stack, parent);

	if (stack)
		ek_stack_set_axis(stack, axis);
	return stack;
}

void ek_stack_set_axis(ek_stack *stack, ek_axis axis)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state)
		return;
	state->axis = axis;
	ek_view_invalidate_size(EK_VIEW(stack));
}

static bool is_length(double length, const char *call)
{
	if (!isfinite(length) || length < 0)
		ek_log_client_bug(call, "%g is no length", length);
	return isfinite(length) && length >= 0;
}

void ek_stack_set_spacing(ek_stack *stack, double spacing)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state || !is_length(spacing, __func__))
		return;
	state->spacing = spacing;
	ek_view_invalidate_size(EK_VIEW(stack));
}

void ek_stack_set_padding(ek_stack *stack, ek_insets padding)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state || !is_length(padding.top, __func__) || !is_length(padding.right, __func__) ||
	    !is_length(padding.bottom, __func__) || !is_length(padding.left, __func__))
		return;
	state->has_padding = true;
	state->padding = padding;
	ek_view_invalidate_size(EK_VIEW(stack));
}

void ek_stack_set_align(ek_stack *stack, ek_align align)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state)
		return;
	state->align = align;
	ek_view_set_needs_layout(EK_VIEW(stack));
}
