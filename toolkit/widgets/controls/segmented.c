#include "caption.h"
#include "control.h"
#include "icon.h"
#include "look.h"

#include <ekiden/log.h>
#include <ekiden/segmented.h>
#include <glib.h>
#include <math.h>

enum { RIM = 3, GAP = 2 };

struct segmented {
	GArray *captions;
	size_t selected, pressed, hovered; /* each can be EK_NO_INDEX */
};

static size_t count_of(const struct segmented *state)
{
	return state->captions->len;
}

static struct eki_caption *caption_at(const struct segmented *state, size_t index)
{
	return &g_array_index(state->captions, struct eki_caption, index);
}

static void clear_caption(void *caption)
{
	eki_caption_set_title(caption, NULL);
}

static void segmented_init(ek_object *self)
{
	struct segmented *state = STATE_OF(segmented, self);

	state->captions = g_array_new(false, false, sizeof(struct eki_caption));
	g_array_set_clear_func(state->captions, clear_caption);
	state->selected = state->pressed = state->hovered = EK_NO_INDEX;
}

static void segmented_finish(ek_object *self)
{
	g_array_unref(STATE_OF(segmented, self)->captions);
}

static ek_size segmented_measure(ek_view *self, double width)
{
	const struct segmented *state = STATE_OF(segmented, self);
	double widest = 0;

	for (size_t i = 0; i < count_of(state); i++)
		widest = fmax(widest, eki_caption_room(caption_at(state, i)));
	return eki_control_size(widest * (double)count_of(state) + 2 * RIM, width);
}

static ek_rect segment_rect(ek_view *self, size_t index)
{
	ek_rect rect = ek_rect_inset(ek_view_bounds(self), RIM - GAP / 2.0, RIM);

	rect.width /= (double)count_of(STATE_OF(segmented, self));
	rect.x += (double)index * rect.width;
	return rect;
}

/* The nearest, for a point past either end. */
static size_t segment_at(ek_view *self, ek_point point)
{
	const size_t count = count_of(STATE_OF(segmented, self));

	if (count == 0)
		return EK_NO_INDEX;

	const ek_rect first = segment_rect(self, 0);
	return (size_t)fmin(fmax((point.x - first.x) / first.width, 0), (double)count - 1);
}

static ek_color segment_fill(ek_control *self, size_t index)
{
	const struct segmented *state = STATE_OF(segmented, self);
	const bool pressed = index == state->pressed && ek_control_is_highlighted(self);

	if (index == state->selected)
		return ek_color_mix(EK_COLOR_SEGMENT, EK_COLOR_CONTROL,
				    pressed || !ek_control_is_enabled(self) ? 0.4 : 0);
	if (pressed)
		return EK_COLOR_CONTROL_PRESSED;
	if (index == state->hovered && ek_view_is_hovered(EK_VIEW(self)) &&
	    ek_control_is_enabled(self) && !ek_control_is_tracking(self))
		return EK_COLOR_CONTROL_HOVER;
	return EK_COLOR_CLEAR;
}

static void segmented_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const struct segmented *state = STATE_OF(segmented, self);
	const double radius = EK_CORNER_RADIUS - RIM + 1;

	ek_painter_fill(painter, ek_view_bounds(self), EK_CORNER_RADIUS, EK_COLOR_CONTROL);
	for (size_t i = 0; i < count_of(state); i++) {
		const ek_rect rect = ek_rect_inset(segment_rect(self, i), GAP / 2.0, 0);
		const ek_color fill = segment_fill(control, i);

		ek_painter_fill(painter, rect, radius, fill);
		if (i == state->selected && ek_control_is_enabled(control))
			ek_painter_outline(painter, rect, radius, 1, EK_COLOR_CONTROL_HOVER);
		eki_caption_draw(caption_at(state, i), painter, rect,
				 eki_ink(control, fill ? EK_COLOR_TEXT : EK_COLOR_TEXT_SECONDARY));
	}
}

/* Sets one of the three indices. Returns whether it changed. */
static bool mark(ek_view *self, size_t *which, size_t index)
{
	if (*which == index)
		return false;
	*which = index;
	ek_view_set_needs_display(self);
	return true;
}

/* All that the user does to the selection comes through here. */
static void choose(ek_control *self, size_t index)
{
	if (mark(EK_VIEW(self), &STATE_OF(segmented, self)->selected, index))
		eki_control_send_change(self);
}

static void segmented_hovered(ek_responder *self, const ek_event *event)
{
	ek_view *view = (ek_view *)self;

	mark(view, &STATE_OF(segmented, self)->hovered,
	     segment_at(view, ek_event_position(event, view)));
	ek_super(ek_segmented, responder)->hovered(self, event);
}

static bool press_under(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	struct segmented *state = STATE_OF(segmented, self);

	mark(EK_VIEW(self), &state->pressed,
	     segment_at(EK_VIEW(self), ek_touch_position(touch, EK_VIEW(self))));
	if (ek_touch_get_type(touch) == EK_TOUCH_POINTER)
		state->hovered = state->pressed;
	return state->pressed != EK_NO_INDEX;
}

static void forget_press(ek_control *self)
{
	STATE_OF(segmented, self)->pressed = EK_NO_INDEX;
}

/* With no touch to say which, it moves on to the next. */
static void segmented_activate(ek_control *self)
{
	const struct segmented *state = STATE_OF(segmented, self);

	if (state->pressed == EK_NO_INDEX && count_of(state) > 0)
		choose(self, state->selected < count_of(state) - 1 ? state->selected + 1 : 0);
	else if (state->pressed < count_of(state))
		choose(self, state->pressed);
}

static void segmented_touches_ended(ek_responder *self, const ek_touches *touches,
				    const ek_event *event)
{
	ek_super(ek_segmented, responder)->touches_ended(self, touches, event);
	if (!ek_control_is_tracking((ek_control *)self))
		forget_press((ek_control *)self);
}

static bool segmented_use_key(ek_responder *self, const ek_press *press)
{
	const struct segmented *state = STATE_OF(segmented, self);
	const size_t last = count_of(state) - 1, at = state->selected;
	const struct {
		ek_keysym key;
		size_t index;
	} moves[] = {
		{ EK_KEY_LEFT, at == EK_NO_INDEX ? last : MAX(at, 1) - 1 },
		{ EK_KEY_RIGHT, at == EK_NO_INDEX ? 0 : MIN(at + 1, last) },
		{ EK_KEY_HOME, 0 },
		{ EK_KEY_END, last },
	};
	const bool listens = count_of(state) > 0 && eki_control_takes_keys((ek_control *)self);

	for (size_t i = 0; listens && i < G_N_ELEMENTS(moves); i++) {
		if (ek_press_matches(press, moves[i].key, EK_MOD_NONE)) {
			choose((ek_control *)self, moves[i].index);
			return true;
		}
	}
	return ek_super(ek_segmented, responder)->use_key(self, press);
}

static const char *segmented_caption(ek_view *self)
{
	const struct segmented *state = STATE_OF(segmented, self);

	return state->selected == EK_NO_INDEX
		       ? NULL
		       : eki_caption_title(caption_at(state, state->selected));
}

DEFINE_STOCK_CLASS(segmented, ek_control,
	EK_OVERRIDE(object, .init = segmented_init, .finish = segmented_finish),
	EK_OVERRIDE(responder,
		.touches_ended = segmented_touches_ended,
		.hovered = segmented_hovered,
		.use_key = segmented_use_key),
	EK_OVERRIDE(view,
		.caption = segmented_caption,
		.measure = segmented_measure,
		.draw = segmented_draw,
		.hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control,
		.begin_tracking = press_under,
		.continue_tracking = press_under,
		.cancel_tracking = forget_press,
		.activate = segmented_activate));

ek_segmented *ek_segmented_create(ek_view *parent)
{
	return ek_new(ek_segmented, parent);
}

static bool has_segment(const struct segmented *state, size_t index, const char *call)
{
	const bool found = state && index < count_of(state);

	if (state && !found)
		ek_log_client_bug(call, "there is no segment %zu among %zu", index,
				  count_of(state));
	return found;
}

static void captions_changed(ek_segmented *segmented)
{
	ek_view_invalidate_size(EK_VIEW(segmented));
	ek_view_set_needs_display(EK_VIEW(segmented));
}

size_t ek_segmented_add(ek_segmented *segmented, const char *title, ek_icon icon)
{
	struct segmented *state = STATE_OF(segmented, segmented);
	struct eki_caption caption = { .icon = icon };

	if (!state || !eki_icon_check(icon, __func__))
		return EK_NO_INDEX;
	eki_caption_set_title(&caption, title);
	g_array_append_val(state->captions, caption);
	if (count_of(state) == 1)
		state->selected = 0;
	captions_changed(segmented);
	return count_of(state) - 1;
}

void ek_segmented_remove(ek_segmented *segmented, size_t index)
{
	struct segmented *state = STATE_OF(segmented, segmented);

	if (!has_segment(state, index, __func__))
		return;
	g_array_remove_index(state->captions, (unsigned)index);
	if (state->selected != EK_NO_INDEX && state->selected >= index)
		state->selected = state->selected == index ? EK_NO_INDEX : state->selected - 1;
	captions_changed(segmented);
}

size_t ek_segmented_count(ek_segmented *segmented)
{
	const struct segmented *state = STATE_OF(segmented, segmented);

	return state ? count_of(state) : 0;
}

const char *ek_segmented_title(ek_segmented *segmented, size_t index)
{
	const struct segmented *state = STATE_OF(segmented, segmented);

	return has_segment(state, index, __func__) ? eki_caption_title(caption_at(state, index))
						   : "";
}

void ek_segmented_set_title(ek_segmented *segmented, size_t index, const char *title)
{
	const struct segmented *state = STATE_OF(segmented, segmented);

	if (has_segment(state, index, __func__) &&
	    eki_caption_set_title(caption_at(state, index), title))
		captions_changed(segmented);
}

size_t ek_segmented_selected(ek_segmented *segmented)
{
	const struct segmented *state = STATE_OF(segmented, segmented);

	return state ? state->selected : EK_NO_INDEX;
}

void ek_segmented_set_selected(ek_segmented *segmented, size_t index)
{
	struct segmented *state = STATE_OF(segmented, segmented);

	if (state && (index == EK_NO_INDEX || has_segment(state, index, __func__)))
		mark(EK_VIEW(segmented), &state->selected, index);
}
