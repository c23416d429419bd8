#include "widgets/state.h"

#include <ekiden/label.h>
#include <ekiden/painter.h>
#include <math.h>

struct label {
	ek_text_layout *text;
	ek_color color;
};

static void label_init(ek_object *self)
{
	*STATE_OF(label, self) = (struct label){ ek_text_layout_create(), EK_COLOR_TEXT };
	ek_view_set_interactive((ek_view *)self, false);
}

static void label_finish(ek_object *self)
{
	ek_text_layout_destroy(STATE_OF(label, self)->text);
}

static ek_size label_measure(ek_view *self, double width)
{
	ek_text_layout *text = STATE_OF(label, self)->text;

	ek_text_layout_set_width(text, width);
	return ek_text_layout_size(text);
}

static void label_draw(ek_view *self, ek_painter *painter)
{
	const struct label *state = STATE_OF(label, self);
	const ek_rect frame = ek_view_frame(self);

	if (!*ek_text_layout_text(state->text))
		return;

	const double spare = frame.height - label_measure(self, frame.width).height;
	ek_painter_text(painter, state->text, (ek_point){ 0, floor(fmax(spare, 0) / 2) },
			state->color);
}

static const char *label_caption(ek_view *self)
{
	return ek_label_text((ek_label *)self);
}

DEFINE_STOCK_CLASS(label, ek_view,
	EK_OVERRIDE(object, .init = label_init, .finish = label_finish),
	EK_OVERRIDE(view, .measure = label_measure, .draw = label_draw, .caption = label_caption));

ek_label *ek_label_create(ek_view *parent, const char *text)
{
	ek_label *label = ek_new(ek_label, parent);

	if (label)
		ek_label_set_text(label, text);
	return label;
}

static void changed(ek_label *label)
{
	ek_view_invalidate_size(EK_VIEW(label));
	ek_view_set_needs_display(EK_VIEW(label));
}

const char *ek_label_text(ek_label *label)
{
	const struct label *state = STATE_OF(label, label);

	return state ? ek_text_layout_text(state->text) : "";
}

void ek_label_set_text(ek_label *label, const char *text)
{
	const struct label *state = STATE_OF(label, label);

	if (state && ek_text_layout_set_text(state->text, text))
		changed(label);
}

void ek_label_set_font(ek_label *label, ek_font font)
{
	const struct label *state = STATE_OF(label, label);

	if (!state)
		return;
	ek_text_layout_set_font(state->text, font);
	changed(label);
}

void ek_label_set_color(ek_label *label, ek_color color)
{
	struct label *state = STATE_OF(label, label);

	if (!state || state->color == color)
		return;
	state->color = color;
	ek_view_set_needs_display(EK_VIEW(label));
}

void ek_label_set_align(ek_label *label, ek_align align)
{
	const struct label *state = STATE_OF(label, label);

	if (!state)
		return;
	ek_text_layout_set_align(state->text, align);
	ek_view_set_needs_display(EK_VIEW(label));
}

void ek_label_set_wraps(ek_label *label, bool wraps)
{
	const struct label *state = STATE_OF(label, label);

	if (!state)
		return;
	ek_text_layout_set_wraps(state->text, wraps);
	changed(label);
}
