#include "caption.h"
#include "icon.h"
#include "look.h"
#include "widgets/state.h"

#include <ekiden/button.h>
#include <ekiden/log.h>
#include <ekiden/loop.h>

struct button {
	struct eki_caption caption;
	ek_button_style style;
	ek_timer *repeat; /* NULL unless it repeats */
	bool has_repeated;
};

#define REPEAT_DELAY 0.4
#define REPEAT_INTERVAL 0.1

static const struct {
	const struct eki_shades *fill;
	ek_color ink;
} styles[] = {
	[EK_BUTTON_STYLE_PLAIN] = { &eki_plain_shades, EK_COLOR_TEXT },
	[EK_BUTTON_STYLE_PROMINENT] = { &eki_accent_shades, EK_COLOR_ON_ACCENT },
	[EK_BUTTON_STYLE_DESTRUCTIVE] = { &eki_destructive_shades, EK_COLOR_ON_ACCENT },
	[EK_BUTTON_STYLE_FLAT] = { &eki_flat_shades, EK_COLOR_TEXT },
};

static void button_finish(ek_object *self)
{
	ek_text_layout_destroy(STATE_OF(button, self)->caption.title);
}

static ek_size button_measure(ek_view *self, double width)
{
	const struct eki_caption *caption = &STATE_OF(button, self)->caption;
	const ek_size size = eki_control_size(eki_caption_room(caption), width);

	return (ek_size){ size.width, eki_caption_height(caption) };
}

static void button_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const struct button *state = STATE_OF(button, self);
	const ek_rect bounds = ek_view_bounds(self);

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS,
			eki_shade(control, styles[state->style].fill));
	if (state->caption.title || state->caption.icon)
		eki_caption_draw(&state->caption, painter, bounds,
				 eki_ink(control, styles[state->style].ink));
}

static void repeat(ek_timer *timer, void *button)
{
	if (!ek_control_is_tracking(button))
		return;
	ek_timer_start(timer, REPEAT_INTERVAL);
	if (ek_control_is_highlighted(button)) {
		STATE_OF(button, button)->has_repeated = true;
		ek_control_send(button, EK_CONTROL_PRIMARY_ACTION);
	}
}

static bool button_begin_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	const struct button *state = STATE_OF(button, self);

	if (state->repeat)
		ek_timer_start(state->repeat, REPEAT_DELAY);
	return true;
}

static void end_repeats(ek_control *self)
{
	struct button *state = STATE_OF(button, self);

	state->has_repeated = false;
	if (ek_is_alive(EK_OBJECT(state->repeat)))
		ek_timer_stop(state->repeat);
}

static void button_touches_ended(ek_responder *self, const ek_touches *touches,
				 const ek_event *event)
{
	ek_super(ek_button, responder)->touches_ended(self, touches, event);
	if (!ek_control_is_tracking((ek_control *)self))
		end_repeats((ek_control *)self);
}

static void button_activate(ek_control *self)
{
	if (!STATE_OF(button, self)->has_repeated)
		ek_control_send(self, EK_CONTROL_PRIMARY_ACTION);
}

static const char *button_caption(ek_view *self)
{
	return ek_button_title((ek_button *)self);
}

DEFINE_STOCK_CLASS(button, ek_control,
	EK_OVERRIDE(object, .finish = button_finish),
	EK_OVERRIDE(responder, .touches_ended = button_touches_ended),
	EK_OVERRIDE(view,
		.measure = button_measure,
		.draw = button_draw,
		.caption = button_caption,
		.hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control,
		.begin_tracking = button_begin_tracking,
		.cancel_tracking = end_repeats,
		.activate = button_activate));

ek_button *ek_button_create(ek_view *parent, const char *title)
{
	ek_button *button = ek_new(ek_button, parent);

	if (button)
		ek_button_set_title(button, title);
	return button;
}

static void caption_changed(ek_button *button)
{
	ek_view_invalidate_size(EK_VIEW(button));
	ek_view_set_needs_display(EK_VIEW(button));
}

const char *ek_button_title(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state ? eki_caption_title(&state->caption) : "";
}

void ek_button_set_title(ek_button *button, const char *title)
{
	struct button *state = STATE_OF(button, button);

	if (state && eki_caption_set_title(&state->caption, title))
		caption_changed(button);
}

void ek_button_set_font(ek_button *button, ek_font font)
{
	struct button *state = STATE_OF(button, button);

	if (state && eki_caption_set_font(&state->caption, font))
		caption_changed(button);
}

ek_icon ek_button_icon(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state ? state->caption.icon : EK_ICON_NONE;
}

void ek_button_set_icon(ek_button *button, ek_icon icon)
{
	struct button *state = STATE_OF(button, button);

	if (!state || state->caption.icon == icon || !eki_icon_check(icon, __func__))
		return;
	state->caption.icon = icon;
	caption_changed(button);
}

ek_button_style ek_button_get_style(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state ? state->style : EK_BUTTON_STYLE_PLAIN;
}

void ek_button_set_style(ek_button *button, ek_button_style style)
{
	struct button *state = STATE_OF(button, button);

	if (!state || state->style == style)
		return;
	if ((unsigned)style > EK_BUTTON_STYLE_FLAT) {
		ek_log_client_bug(__func__, "%d is not a style", (int)style);
		return;
	}
	state->style = style;
	ek_view_set_needs_display(EK_VIEW(button));
}

void ek_button_set_repeats(ek_button *button, bool repeats)
{
	struct button *state = STATE_OF(button, button);

	if (!state || !ek_is_alive(EK_OBJECT(button)) || repeats == (state->repeat != NULL))
		return;
	ek_destroy(EK_OBJECT(state->repeat));
	state->repeat = repeats ? ek_timer_create(EK_OBJECT(button), repeat, button) : NULL;
}
