#include "caption.h"
#include "look.h"

#include <math.h>

/* An icon has a margin of its own, which makes up the rest of a grid step. */
enum { SIDE_PADDING = 2 * EK_GRID, LEAST_PADDING = EK_GRID / 2, ICON_GAP = 6 };

const char *eki_caption_title(const struct eki_caption *caption)
{
	return caption->title ? ek_text_layout_text(caption->title) : "";
}

bool eki_caption_set_title(struct eki_caption *caption, const char *title)
{
	if (!title || !*title) {
		const bool had_one = caption->title != NULL;

		ek_text_layout_destroy(caption->title);
		caption->title = NULL;
		return had_one;
	}
	if (!caption->title) {
		caption->title = ek_text_layout_create();
		ek_text_layout_set_align(caption->title, EK_ALIGN_CENTER);
		ek_text_layout_set_font(caption->title, caption->font);
	}
	return ek_text_layout_set_text(caption->title, title);
}

bool eki_caption_set_font(struct eki_caption *caption, ek_font font)
{
	const ek_font old = caption->font;
	ek_text_layout *text = caption->title ? caption->title : ek_text_layout_create();

	ek_text_layout_set_font(text, font);
	if (ek_text_layout_font(text) == font)
		caption->font = font;
	if (!caption->title)
		ek_text_layout_destroy(text);
	return caption->font != old;
}

double eki_caption_height(const struct eki_caption *caption)
{
	if (!caption->title || caption->font == EK_FONT_BODY)
		return EK_CONTROL_HEIGHT;
	return fmax(EK_CONTROL_HEIGHT, ek_text_layout_size(caption->title).height + 2 * EK_GRID);
}

static double icon_room(const struct eki_caption *caption)
{
	return caption->icon ? EK_ICON_SIZE + ICON_GAP : 0;
}

double eki_caption_room(const struct eki_caption *caption)
{
	if (!caption->title)
		return EK_CONTROL_HEIGHT;
	return fmax(EK_CONTROL_HEIGHT,
		    icon_room(caption) + eki_text_width(caption->title) + 2 * SIDE_PADDING);
}

void eki_caption_draw(const struct eki_caption *caption, ek_painter *painter, ek_rect room,
		      ek_color ink)
{
	ek_rect icon = eki_centered(room, EK_ICON_SIZE, EK_ICON_SIZE);

	if (caption->title) {
		ek_rect line = ek_rect_inset(room, LEAST_PADDING, 0);

		icon.x = line.x;
		line.x += icon_room(caption);
		line.width = fmax(0, line.width - icon_room(caption));
		eki_draw_line(painter, caption->title, line, ink);
		icon.x +=
			floor(fmax(0, line.width - ek_text_layout_size(caption->title).width) / 2);
	}
	ek_painter_icon(painter, caption->icon, icon, ink);
}
