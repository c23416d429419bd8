#include "thermostat.h"

int main(void)
{
	ek_app *app = ek_app_create("org.example.Thermostat");
	if (!app)
		return 1;
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_ACCENT, EK_RGB(0xff9f5a));
	thermostat_open(app);

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
