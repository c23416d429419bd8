/* Chooses the scheme, and tells windows and observers when the colours change. */
#include "paint/theme.h"
#include "base/color.h"
#include "base/observer.h"
#include "core/app.h"

static ek_scheme preferred;
static bool desktop_is_dark;
static GQueue observers;

ek_object *ek_theme_observer_create(ek_object *owner, ek_observer_callback callback, void *data)
{
	return eki_observer_create(&observers, owner, callback, data, __func__);
}

static void announce(const ek_app *app)
{
	for (unsigned i = 0; i < app->windows->len; i++)
		ek_view_set_needs_display(app->windows->pdata[i]);
	eki_observers_call(&observers);
}

static void choose_scheme(const ek_app *app)
{
	const bool dark =
		preferred == EK_SCHEME_DESKTOP ? desktop_is_dark : preferred == EK_SCHEME_DARK;

	if (dark != eki_palette.dark) {
		eki_palette.dark = dark;
		announce(app);
	}
}

void eki_theme_set_desktop_dark(ek_app *app, bool dark)
{
	desktop_is_dark = dark;
	choose_scheme(app);
}

void eki_theme_reset(void)
{
	preferred = EK_SCHEME_DESKTOP;
	desktop_is_dark = false;
	eki_palette = (struct eki_palette){ 0 };
}

ek_scheme ek_app_preferred_scheme(ek_app *app)
{
	return eki_expect(ek_app, app) ? preferred : EK_SCHEME_DESKTOP;
}

void ek_app_set_preferred_scheme(ek_app *app, ek_scheme scheme)
{
	if (!eki_expect(ek_app, app) || !eki_alive(app))
		return;
	if (scheme > EK_SCHEME_DARK) {
		ek_log_client_bug(__func__, "%d is no scheme", scheme);
		return;
	}
	preferred = scheme;
	choose_scheme(app);
}

ek_scheme ek_app_scheme(ek_app *app)
{
	return eki_expect(ek_app, app) && eki_palette.dark ? EK_SCHEME_DARK : EK_SCHEME_LIGHT;
}

static bool is_token(ek_color color)
{
	return color != EK_COLOR_CLEAR && color < EKI_TOKEN_COUNT;
}

static bool is_in_table(ek_scheme scheme, ek_color token, const char *call)
{
	if (scheme != EK_SCHEME_LIGHT && scheme != EK_SCHEME_DARK) {
		ek_log_client_bug(call, "the scheme must be light or dark");
		return false;
	}
	if (!is_token(token))
		ek_log_client_bug(call, "%#x is no token", token);
	return is_token(token);
}

ek_color ek_app_theme_color(ek_app *app, ek_scheme scheme, ek_color token)
{
	if (!eki_expect(ek_app, app) || !is_in_table(scheme, token, __func__))
		return EK_COLOR_CLEAR;
	return eki_token_color(token, scheme == EK_SCHEME_DARK);
}

void ek_app_set_theme_color(ek_app *app, ek_scheme scheme, ek_color token, ek_color color)
{
	if (!eki_expect(ek_app, app) || !eki_alive(app) || !is_in_table(scheme, token, __func__) ||
	    !eki_color_check(color, __func__))
		return;

	const bool dark = scheme == EK_SCHEME_DARK;
	const ek_color old = eki_token_color(token, dark);
	eki_palette.custom[token][dark] = is_token(color) ? eki_token_color(color, dark) : color;
	if (dark == eki_palette.dark && eki_token_color(token, dark) != old)
		announce(app);
}
