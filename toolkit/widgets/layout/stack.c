#include "widgets/layout/room.h"
#include "widgets/layout/tracks.h"
#include "widgets/state.h"

#include <ekiden/painter.h>
#include <ekiden/stack.h>
#include <math.h>

struct stack {
	ek_axis axis;
	ek_align align;
	double spacing;
	struct eki_padding padding;
};

static void stack_init(ek_object *self)
{
	*STATE_OF(stack, self) =
		(struct stack){ .axis = EK_VERTICAL, .align = EK_ALIGN_FILL, .spacing = EK_GRID };
	ek_view_set_fills_parent((ek_view *)self, true);
}

/* The subviews that take room, each with its length along the axis and the size that it
 * asks for. */
struct line {
	GPtrArray *views;
	struct eki_track *tracks;
	ek_size *sizes;
	double gaps;
};

static struct line measure_line(ek_view *self, const struct stack *state, double width)
{
	const bool row = state->axis == EK_HORIZONTAL;
	GPtrArray *views = eki_visible_subviews(self);
	const struct line line = { views, g_new(struct eki_track, views->len),
				   g_new(ek_size, views->len),
				   state->spacing * fmax(0, views->len - 1.0) };

	for (unsigned i = 0; i < views->len; i++) {
		ek_view *view = views->pdata[i];
		const ek_size size = ek_view_measure(view, row ? EK_UNBOUNDED : width);
		const ek_size preferred = ek_view_preferred_size(view);

		line.sizes[i] = size;
		line.tracks[i] = (struct eki_track){
			.length = row ? size.width : size.height,
			.weight = ek_view_grow(view),
			.most = row ? ek_view_max_width(view) : EK_UNBOUNDED,
			.rigid = (row ? preferred.width : preferred.height) >= 0,
		};
	}
	if (!row || width < 0)
		return line;

	eki_tracks_fit(line.tracks, views->len, EK_HORIZONTAL, width - line.gaps);
	for (unsigned i = 0; i < views->len; i++) {
		const double given = line.tracks[i].length, asked = line.sizes[i].width;

		if (given != asked)
			line.sizes[i] = (ek_size){ fmin(given, asked),
						   ek_view_measure(views->pdata[i], given).height };
	}
	return line;
}

static void finish_line(const struct line *line)
{
	g_ptr_array_unref(line->views);
	g_free(line->tracks);
	g_free(line->sizes);
}

static ek_size stack_measure(ek_view *self, double width)
{
	const struct stack *state = STATE_OF(stack, self);
	const ek_insets padding = eki_padding_of(self, &state->padding);
	const bool row = state->axis == EK_HORIZONTAL;
	const struct line line = measure_line(self, state, eki_width_inside(width, padding));
	double along = line.gaps, across = 0;

	for (unsigned i = 0; i < line.views->len; i++) {
		along += row ? line.sizes[i].width : line.sizes[i].height;
		across = fmax(across, row ? line.sizes[i].height : line.sizes[i].width);
	}
	finish_line(&line);
	return (ek_size){ (row ? along : across) + padding.left + padding.right,
			  (row ? across : along) + padding.top + padding.bottom };
}

static void stack_layout(ek_view *self)
{
	const struct stack *state = STATE_OF(stack, self);
	const bool row = state->axis == EK_HORIZONTAL;
	const ek_rect room = eki_room_inside(self, eki_padding_of(self, &state->padding));
	const struct line line = measure_line(self, state, room.width);
	double along = row ? room.x : room.y;

	if (!row)
		eki_tracks_fit(line.tracks, line.views->len, EK_VERTICAL, room.height - line.gaps);
	for (unsigned i = 0; i < line.views->len; i++) {
		ek_view *view = line.views->pdata[i];
		const double length = line.tracks[i].length;
		const ek_rect cell = row ? (ek_rect){ along, room.y, length, room.height }
					 : (ek_rect){ room.x, along, room.width, length };

		if (ek_view_superview(view) == self)
			eki_place_in_cell(view, row ? EK_ALIGN_FILL : state->align,
					  row ? state->align : EK_ALIGN_FILL, line.sizes[i], cell);
		along += length + state->spacing;
	}
	finish_line(&line);
}

DEFINE_STOCK_CLASS(stack, ek_view,
	EK_OVERRIDE(object, .init = stack_init),
	EK_OVERRIDE(view, .measure = stack_measure, .layout = stack_layout));

ek_stack *ek_stack_create(ek_view *parent, ek_axis axis)
{
	ek_stack *stack = ek_new(ek_stack, parent);

	if (!stack)
		return NULL;
	ek_stack_set_axis(stack, axis);
	ek_view_set_fills_parent(EK_VIEW(stack), !eki_arranges_subviews(parent));
	return stack;
}

void ek_stack_set_axis(ek_stack *stack, ek_axis axis)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state || state->axis == axis)
		return;
	state->axis = axis;
	ek_view_invalidate_size(EK_VIEW(stack));
}

void ek_stack_set_spacing(ek_stack *stack, double spacing)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state || !eki_is_length(spacing, __func__) || state->spacing == spacing)
		return;
	state->spacing = spacing;
	ek_view_invalidate_size(EK_VIEW(stack));
}

void ek_stack_set_padding(ek_stack *stack, ek_insets padding)
{
	struct stack *state = STATE_OF(stack, stack);

	if (state && eki_padding_set(&state->padding, padding, __func__))
		ek_view_invalidate_size(EK_VIEW(stack));
}

void ek_stack_set_align(ek_stack *stack, ek_align align)
{
	struct stack *state = STATE_OF(stack, stack);

	if (!state || state->align == align)
		return;
	state->align = align;
	ek_view_set_needs_layout(EK_VIEW(stack));
}

ek_view *ek_stack_add_spacer(ek_stack *stack)
{
	ek_view *spacer = STATE_OF(stack, stack) ? ek_view_create(EK_VIEW(stack)) : NULL;

	if (!spacer)
		return NULL;
	ek_view_set_grow(spacer, 1);
	ek_view_set_interactive(spacer, false);
	return spacer;
}
