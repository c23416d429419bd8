/* A build without D-Bus behaves as on a desktop that has no session bus. */
#include "desktop/mpris.h"
#include "desktop/portal.h"

struct eki_mpris *eki_mpris_start(ek_app *app, const struct eki_track *track)
{
	return NULL;
}

void eki_mpris_announce(struct eki_mpris *mpris)
{
}

void eki_mpris_stop(struct eki_mpris *mpris)
{
}

void eki_portal_follow_scheme(ek_app *app, eki_scheme_callback changed)
{
}
