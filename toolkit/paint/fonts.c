#include "paint/fonts.h"

#include <ekiden/log.h>

/* Registered fonts count from here, which leaves room for more stock ones. */
enum { FIRST_REGISTERED = 256, LARGEST_SIZE = 1000 };
/* Bytes times pixels of size: a sixth of the range, for the widest ligatures. */
enum { SAFE_EXTENT = 16 * 1024 * 20 };

static const char sans[] = "sans-serif";

static struct eki_font stock[] = {
	[EK_FONT_BODY] = { .family = sans, .size = 14, .weight = PANGO_WEIGHT_NORMAL },
	[EK_FONT_STRONG] = { .family = sans, .size = 14, .weight = PANGO_WEIGHT_SEMIBOLD },
	[EK_FONT_CAPTION] = { .family = sans, .size = 12, .weight = PANGO_WEIGHT_NORMAL },
	[EK_FONT_TITLE] = { .family = sans, .size = 20, .weight = PANGO_WEIGHT_SEMIBOLD },
	[EK_FONT_MONO] = { .family = "monospace", .size = 13, .weight = PANGO_WEIGHT_NORMAL },
};

static GPtrArray *registered;

struct eki_font *eki_font_find(ek_font font)
{
	if (font < FIRST_REGISTERED)
		return font < G_N_ELEMENTS(stock) ? &stock[font] : NULL;
	font -= FIRST_REGISTERED;
	return registered && font < registered->len ? registered->pdata[font] : NULL;
}

size_t eki_font_safe_length(ek_font font)
{
	return (size_t)(SAFE_EXTENT / MAX(eki_font_find(font)->size, stock[EK_FONT_TITLE].size));
}

static const char *fault_of(const struct eki_font *font)
{
	if (!g_utf8_validate(font->family, -1, NULL))
		return "the family is not valid UTF-8";
	if (!(font->size >= 1 && font->size <= LARGEST_SIZE))
		return "the size is not from 1 to 1000";
	if (font->weight < PANGO_WEIGHT_THIN || font->weight > PANGO_WEIGHT_ULTRAHEAVY)
		return "the weight is not from 100 to 1000";
	return NULL;
}

ek_font ek_font_register(const char *family, double size, int weight)
{
	const struct eki_font font = {
		.family = g_intern_string(family && *family ? family : sans),
		.size = size,
		.weight = weight ? weight : PANGO_WEIGHT_NORMAL,
	};

	if (fault_of(&font)) {
		ek_log_client_bug(__func__, "%s", fault_of(&font));
		return EK_FONT_BODY;
	}
	if (!registered)
		registered = g_ptr_array_new();
	for (unsigned i = 0; i < registered->len; i++) {
		const struct eki_font *known = registered->pdata[i];

		if (known->family == font.family && known->size == size &&
		    known->weight == font.weight)
			return FIRST_REGISTERED + i;
	}
	g_ptr_array_add(registered, g_memdup2(&font, sizeof font));
	return FIRST_REGISTERED + registered->len - 1;
}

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
	struct eki_font *found = eki_font_find(font);

	if (!found->description) {
		found->description = pango_font_description_new();
		pango_font_description_set_family_static(found->description, found->family);
		pango_font_description_set_absolute_size(found->description,
							 found->size * PANGO_SCALE);
		pango_font_description_set_weight(found->description, (PangoWeight)found->weight);
	}
	return found->description;
}
