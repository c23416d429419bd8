#include "paint/fonts.h"

static const struct {
	const char *family;
	int size;
	PangoWeight weight;
} styles[EKI_FONT_COUNT] = {
	[EK_FONT_BODY] = { "sans-serif", 14, PANGO_WEIGHT_NORMAL },
	[EK_FONT_STRONG] = { "sans-serif", 14, PANGO_WEIGHT_SEMIBOLD },
	[EK_FONT_CAPTION] = { "sans-serif", 12, PANGO_WEIGHT_NORMAL },
	[EK_FONT_TITLE] = { "sans-serif", 20, PANGO_WEIGHT_SEMIBOLD },
	[EK_FONT_MONO] = { "monospace", 13, PANGO_WEIGHT_NORMAL },
};

void eki_fonts_start_loading(void)
{
	pango_cairo_font_map_get_default();
}

PangoContext *eki_font_context(void)
{
	static PangoContext *context;

	if (context)
		return context;

	/* Grey smoothing is right on any panel, at any rotation and in a translucent group. */
	cairo_font_options_t *options = cairo_font_options_create();
	cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
	cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
	context = pango_font_map_create_context(pango_cairo_font_map_get_default());
	pango_cairo_context_set_font_options(context, options);
	cairo_font_options_destroy(options);
	return context;
}

const PangoFontDescription *eki_font_description(ek_font font)
{
	static PangoFontDescription *descriptions[EKI_FONT_COUNT];

	if (!descriptions[font]) {
		PangoFontDescription *description = pango_font_description_new();

		pango_font_description_set_family_static(description, styles[font].family);
		pango_font_description_set_absolute_size(description,
							 styles[font].size * PANGO_SCALE);
		pango_font_description_set_weight(description, styles[font].weight);
		descriptions[font] = description;
	}
	return descriptions[font];
}
