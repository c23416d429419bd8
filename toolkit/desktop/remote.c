#include "core/app.h"

#include <ekiden/remote.h>

bool ek_app_wants_remote_control(ek_app *app)
{
	return eki_expect(ek_app, app) && app->wants_remote_control;
}

void ek_app_set_wants_remote_control(ek_app *app, bool wants)
{
	if (eki_expect(ek_app, app) && eki_alive(app))
		app->wants_remote_control = wants;
}
