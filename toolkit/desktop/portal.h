/* The desktop's colour scheme, from org.freedesktop.portal.Settings. */
#pragma once

#include <ekiden/app.h>

typedef void (*eki_scheme_callback)(ek_app *app, bool dark);

/* Calls back with each answer and change while the app lives, and never if there is no portal. */
void eki_portal_follow_scheme(ek_app *app, eki_scheme_callback changed);
