/* Remote control: media keys and the desktop's media controls. */
#pragma once

#include <ekiden/app.h>

EK_BEGIN_DECLS

/* While the app wants remote control, the commands go to the first responder's `remote_control`.
 * Otherwise, as at first, media keys are plain presses. */
bool ek_app_wants_remote_control(ek_app *app);
void ek_app_set_wants_remote_control(ek_app *app, bool wants);

/* What the player is doing. */
typedef enum ek_playback {
	EK_PLAYBACK_STOPPED,
	EK_PLAYBACK_PLAYING,
	EK_PLAYBACK_PAUSED,
} ek_playback;

/* What the desktop shows of the player. */
typedef struct ek_now_playing {
	size_t size;
	ek_playback status;
	const char *title, *artist, *album; /* each can be NULL */
} ek_now_playing;

/* Replaces what the desktop's media controls show while the app wants remote control. The texts are
 * copied, and invalid UTF-8 is repaired. */
void ek_app_set_now_playing(ek_app *app, const ek_now_playing *playing);

EK_END_DECLS
