/* The app as a media player on the session bus, after version 2.2 of the MPRIS specification. */
#pragma once

#include <ekiden/remote.h>

/* The texts are valid UTF-8, or NULL. */
struct eki_track {
	ek_playback status;
	unsigned number; /* tells one track from the next */
	char *title, *artist, *album;
};

struct eki_mpris;

/* `track` stays the caller's, and outlasts the service. */
struct eki_mpris *eki_mpris_start(ek_app *app, const struct eki_track *track);
/* Tells the desktop that the track or its status has changed. */
void eki_mpris_announce(struct eki_mpris *mpris);
void eki_mpris_stop(struct eki_mpris *mpris);
