/* Whether the app wants remote control, and what it plays. */
#include "desktop/mpris.h"
#include "desktop/part.h"

struct eki_player {
	ek_object object;
	struct eki_track track;
	struct eki_mpris *mpris; /* while the app wants remote control */
};

static void player_dispose(ek_object *self)
{
	struct eki_player *player = (struct eki_player *)self;

	g_clear_pointer(&player->mpris, eki_mpris_stop);
	g_free(player->track.title);
	g_free(player->track.artist);
	g_free(player->track.album);
}

EK_DECLARE_CLASS(eki_player);
EKI_DEFINE_CLASS(eki_player, ek_object, NULL, EK_OVERRIDE(object, .dispose = player_dispose));

static struct eki_player *player_of(ek_app *app)
{
	struct eki_player *player = eki_app_find_part(app, eki_player_class());

	return player ? player : ek_new(eki_player, app);
}

bool ek_app_wants_remote_control(ek_app *app)
{
	return eki_expect(ek_app, app) && app->wants_remote_control;
}

void ek_app_set_wants_remote_control(ek_app *app, bool wants)
{
	if (!eki_expect(ek_app, app) || !eki_alive(app) || wants == app->wants_remote_control)
		return;

	struct eki_player *player = player_of(app);
	app->wants_remote_control = wants;
	if (wants)
		player->mpris = eki_mpris_start(app, &player->track);
	else
		g_clear_pointer(&player->mpris, eki_mpris_stop);
}

/* Returns whether it changed. */
static bool set_text(char **field, const char *text)
{
	g_autofree char *old = *field;

	*field = text ? g_utf8_make_valid(text, -1) : NULL;
	return g_strcmp0(old, *field) != 0;
}

void ek_app_set_now_playing(ek_app *app, const ek_now_playing *playing)
{
	ek_now_playing now;

	if (!eki_expect(ek_app, app) || !ek_struct_read(&now, sizeof now, playing, __func__) ||
	    !eki_alive(app))
		return;
	if (now.status > EK_PLAYBACK_PAUSED) {
		ek_log_client_bug(__func__, "%d is no playback status", now.status);
		return;
	}

	struct eki_player *player = player_of(app);
	struct eki_track *track = &player->track;
	bool is_new = set_text(&track->title, now.title);
	is_new |= set_text(&track->artist, now.artist);
	is_new |= set_text(&track->album, now.album);
	if (!is_new && track->status == now.status)
		return;

	track->number += is_new;
	track->status = now.status;
	if (player->mpris)
		eki_mpris_announce(player->mpris);
}
