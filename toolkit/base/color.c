#include "base/color.h"

#include <ekiden/log.h>
#include <math.h>

/* Light, then dark. The dark accent is pale, so that it also reads as text. */
static const ek_color stock[EKI_TOKEN_COUNT][2] = {
	[EK_COLOR_WINDOW] = { EK_RGB(0xf6f6f8), EK_RGB(0x1a1a1e) },
	[EK_COLOR_SURFACE] = { EK_RGB(0xffffff), EK_RGB(0x25252b) },
	[EK_COLOR_TEXT] = { EK_RGB(0x1c1c21), EK_RGB(0xededf1) },
	[EK_COLOR_TEXT_SECONDARY] = { EK_RGB(0x585862), EK_RGB(0xb2b2bd) },
	[EK_COLOR_TEXT_DISABLED] = { EK_RGB(0x9a9aa3), EK_RGB(0x73737e) },
	[EK_COLOR_SEPARATOR] = { EK_RGB(0xe0e0e5), EK_RGB(0x36363e) },
	[EK_COLOR_BORDER] = { EK_RGB(0xc3c3cb), EK_RGB(0x4d4d57) },
	[EK_COLOR_CONTROL] = { EK_RGB(0xe6e6eb), EK_RGB(0x33333b) },
	[EK_COLOR_CONTROL_HOVER] = { EK_RGB(0xdcdce2), EK_RGB(0x3e3e47) },
	[EK_COLOR_CONTROL_PRESSED] = { EK_RGB(0xc9c9d2), EK_RGB(0x4c4c57) },
	[EK_COLOR_ACCENT] = { EK_RGB(0x2563eb), EK_RGB(0x6ea0ff) },
	[EK_COLOR_ACCENT_HOVER] = { EK_RGB(0x1d56d4), EK_RGB(0x88b1ff) },
	[EK_COLOR_ACCENT_PRESSED] = { EK_RGB(0x1846ad), EK_RGB(0x578bee) },
	[EK_COLOR_ON_ACCENT] = { EK_RGB(0xffffff), EK_RGB(0x0d1220) },
	[EK_COLOR_SELECTION] = { EK_RGB(0xd3e1fd), EK_RGB(0x283a5e) },
	[EK_COLOR_DESTRUCTIVE] = { EK_RGB(0xd02b2b), EK_RGB(0xf87a75) },
	[EK_COLOR_DESTRUCTIVE_HOVER] = { EK_RGB(0xba2323), EK_RGB(0xfb938f) },
	[EK_COLOR_DESTRUCTIVE_PRESSED] = { EK_RGB(0x991b1b), EK_RGB(0xe5625d) },
	[EK_COLOR_KNOB] = { EK_RGB(0xffffff), EK_RGB(0xf4f4f7) },
	[EK_COLOR_SEGMENT] = { EK_RGB(0xffffff), EK_RGB(0x565662) },
	[EK_COLOR_TOOLTIP] = { EK_RGB(0x2b2b32), EK_RGB(0x44444e) },
	[EK_COLOR_ON_TOOLTIP] = { EK_RGB(0xffffff), EK_RGB(0xf4f4f7) },
};

struct eki_palette eki_palette;

/* A token that follows another, once the app has changed that one: a part of the way to a third. */
static const struct {
	ek_color source, toward;
	double amount;
} derived[EKI_TOKEN_COUNT] = {
	[EK_COLOR_ACCENT_HOVER] = { EK_COLOR_ACCENT, EK_COLOR_TEXT, 0.15 },
	[EK_COLOR_ACCENT_PRESSED] = { EK_COLOR_ACCENT, EK_COLOR_TEXT, 0.35 },
	[EK_COLOR_SELECTION] = { EK_COLOR_ACCENT, EK_COLOR_SURFACE, 0.8 },
	[EK_COLOR_DESTRUCTIVE_HOVER] = { EK_COLOR_DESTRUCTIVE, EK_COLOR_TEXT, 0.15 },
	[EK_COLOR_DESTRUCTIVE_PRESSED] = { EK_COLOR_DESTRUCTIVE, EK_COLOR_TEXT, 0.35 },
};

static ek_color own_color(ek_color token, bool dark)
{
	const ek_color custom = eki_palette.custom[token][dark];

	return custom ? custom : stock[token][dark];
}

ek_color eki_token_color(ek_color token, bool dark)
{
	const ek_color source = eki_palette.custom[derived[token].source][dark];

	if (!source || eki_palette.custom[token][dark])
		return own_color(token, dark);
	return ek_color_mix(source, own_color(derived[token].toward, dark), derived[token].amount);
}

bool eki_color_check(ek_color color, const char *call)
{
	if (color >> 24 || color < EKI_TOKEN_COUNT)
		return true;
	ek_log_client_bug(call, "%#x has no alpha: use EK_RGB()", color);
	return false;
}

ek_color ek_color_resolve(ek_color color)
{
	if (color >> 24)
		return color;
	return color < EKI_TOKEN_COUNT ? eki_token_color(color, eki_palette.dark) : EK_COLOR_CLEAR;
}

/* Also makes 0 of a NaN. */
static double unit(double value)
{
	return value > 0 ? fmin(value, 1) : 0;
}

/* A colour with no alpha left would read as a token. */
static ek_color clear_if_invisible(ek_color color)
{
	return color >> 24 ? color : EK_COLOR_CLEAR;
}

ek_color ek_color_with_alpha(ek_color color, double alpha)
{
	color = ek_color_resolve(color);
	return clear_if_invisible((ek_color)lround((color >> 24) * unit(alpha)) << 24 |
				  (color & 0xffffff));
}

ek_color ek_color_mix(ek_color from, ek_color to, double amount)
{
	ek_color mixed = 0;

	from = ek_color_resolve(from);
	to = ek_color_resolve(to);
	/* Clear has no hue to fade through. */
	if (!from)
		from = to & 0xffffff;
	if (!to)
		to = from & 0xffffff;
	for (int shift = 0; shift < 32; shift += 8) {
		const double a = from >> shift & 0xff, b = to >> shift & 0xff;

		mixed |= (ek_color)lround(a + (b - a) * unit(amount)) << shift;
	}
	return clear_if_invisible(mixed);
}
