/* Light and dark: what the tokens of color.h stand for. Every window repaints after a change. */
#pragma once

#include <ekiden/app.h>
#include <ekiden/color.h>

EK_BEGIN_DECLS

/* A set of colours for the tokens. */
typedef enum ek_scheme {
	EK_SCHEME_DESKTOP, /* dark if the desktop prefers that, else light */
	EK_SCHEME_LIGHT,
	EK_SCHEME_DARK,
} ek_scheme;

/* The app's choice, the desktop's by default. */
ek_scheme ek_app_preferred_scheme(ek_app *app);
void ek_app_set_preferred_scheme(ek_app *app, ek_scheme scheme);
/* The one that shows now: light or dark. */
ek_scheme ek_app_scheme(ek_app *app);

/* A token's colour in the light or the dark scheme. */
ek_color ek_app_theme_color(ek_app *app, ek_scheme scheme, ek_color token);
/* Another token gives the colour that it has now in that scheme. Clear restores the stock one.
 * The hover, pressed and selection tokens follow a new accent or destructive colour, unless set. */
void ek_app_set_theme_color(ek_app *app, ek_scheme scheme, ek_color token, ek_color color);

/* Calls back after each change of the scheme that shows, or of one of its colours, until the
 * observer or its `owner` is destroyed. With a NULL owner the caller destroys it. */
ek_object *ek_theme_observer_create(ek_object *owner, ek_observer_callback callback, void *data);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_theme_observer_create(owner, ...) ek_theme_observer_create(EK_OBJECT(owner), __VA_ARGS__)
#endif
