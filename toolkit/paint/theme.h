/* The theme's ties to the desktop and to the life of the app. */
#pragma once

#include <ekiden/theme.h>

void eki_theme_set_desktop_dark(ek_app *app, bool dark);
/* Leaves the stock theme for the next app. */
void eki_theme_reset(void);
