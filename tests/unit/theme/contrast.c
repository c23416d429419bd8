/* Text can be read in both schemes, by the contrast ratio of WCAG 2. */
#include "fixture/fixture.h"

static double channel(ek_color color, int shift)
{
	const double value = (ek_color_resolve(color) >> shift & 0xff) / 255.0;

	return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(ek_color color)
{
	return 0.2126 * channel(color, 16) + 0.7152 * channel(color, 8) +
	       0.0722 * channel(color, 0);
}

static double contrast(ek_color ink, ek_color ground)
{
	const double a = luminance(ink) + 0.05, b = luminance(ground) + 0.05;

	return fmax(a / b, b / a);
}

/* The grounds end at a clear one. */
static void check_readable(struct place place, ek_color ink, const ek_color *grounds)
{
	for (; *grounds; grounds++) {
		if (contrast(ink, *grounds) < 4.5)
			fail_at(place, "%08x on %08x is only %.2f:1", ek_color_resolve(ink),
				ek_color_resolve(*grounds), contrast(ink, *grounds));
	}
}

#define assert_readable(ink, ...) check_readable(HERE, ink, (ek_color[]){ __VA_ARGS__, 0 })

/* Disabled text is meant to be faint. */
static void assert_all_readable(void)
{
	const ek_color pressed_row = ek_color_mix(EK_COLOR_SURFACE, EK_COLOR_TEXT, 0.1);
	const ek_color pressed_selection = ek_color_mix(EK_COLOR_SELECTION, EK_COLOR_ACCENT, 0.1);

	assert_readable(EK_COLOR_TEXT, EK_COLOR_WINDOW, EK_COLOR_SURFACE, EK_COLOR_CONTROL,
			EK_COLOR_CONTROL_HOVER, EK_COLOR_CONTROL_PRESSED, EK_COLOR_SEGMENT,
			EK_COLOR_SELECTION, pressed_row, pressed_selection);
	assert_readable(EK_COLOR_TEXT_SECONDARY, EK_COLOR_WINDOW, EK_COLOR_SURFACE,
			EK_COLOR_CONTROL, EK_COLOR_SELECTION, pressed_row, pressed_selection);
	assert_readable(EK_COLOR_ON_ACCENT, EK_COLOR_ACCENT, EK_COLOR_ACCENT_HOVER,
			EK_COLOR_ACCENT_PRESSED, EK_COLOR_DESTRUCTIVE, EK_COLOR_DESTRUCTIVE_HOVER,
			EK_COLOR_DESTRUCTIVE_PRESSED);
	assert_readable(EK_COLOR_ACCENT, EK_COLOR_WINDOW, EK_COLOR_SURFACE);
	assert_readable(EK_COLOR_DESTRUCTIVE, EK_COLOR_WINDOW, EK_COLOR_SURFACE);
	assert_readable(EK_COLOR_ON_TOOLTIP, EK_COLOR_TOOLTIP);
}

TEST(the_measure_of_contrast_gives_the_known_ratios)
{
	assert_near(contrast(EK_RGB(0x000000), EK_RGB(0xffffff)), 21);
	assert_true(contrast(EK_RGB(0x767676), EK_RGB(0xffffff)) > 4.5);
	assert_true(contrast(EK_RGB(0x777777), EK_RGB(0xffffff)) < 4.5);
}

TEST(all_text_is_readable_in_the_light_scheme)
{
	assert_true(luminance(EK_COLOR_WINDOW) > luminance(EK_COLOR_TEXT));
	assert_all_readable();
}

TEST(all_text_is_readable_in_the_dark_scheme)
{
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	assert_true(luminance(EK_COLOR_WINDOW) < luminance(EK_COLOR_TEXT));
	assert_all_readable();
}
