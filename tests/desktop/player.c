/* A media player that plays nothing, and prints each command. F1 turns remote control on and off.
 * Its argument, if any, is its id, or "headless" to run with no compositor. */
#include <ekiden/ekiden.h>
#include <stdio.h>
#include <string.h>

static ek_now_playing playing = { .size = sizeof playing };

static void player_remote_control(ek_responder *self, const ek_event *event)
{
	static const char *const names[] = { "none", "play", "pause",	"toggle",
					     "stop", "next", "previous" };
	const ek_remote_command command = ek_event_remote_command(event);

	if (command == EK_REMOTE_PLAY) {
		playing = (ek_now_playing){ sizeof playing, EK_PLAYBACK_PLAYING,
					    "<b>100%s</b> 駅伝", "The 'Runners'", "Relay" };
	} else if (command == EK_REMOTE_NEXT) {
		playing = (ek_now_playing){ sizeof playing, playing.status, .title = "Caf\xe9" };
	} else if (command == EK_REMOTE_PAUSE) {
		playing.status = EK_PLAYBACK_PAUSED;
	}
	ek_app_set_now_playing(ek_app_current(), &playing);
	puts(command <= EK_REMOTE_PREVIOUS ? names[command] : "seek");
}

EK_DECLARE_CLASS(player);
EK_DEFINE_STATELESS_CLASS(player, ek_controller,
			  EK_OVERRIDE(responder, .remote_control = player_remote_control));

static void toggle_remote_control(ek_key_command *command, void *app)
{
	ek_app_set_wants_remote_control(app, !ek_app_wants_remote_control(app));
}

int main(int argc, char *argv[])
{
	const char *id = argc > 1 ? argv[1] : "org.example.Player";
	const bool headless = strcmp(id, "headless") == 0;
	ek_app *app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = id, .headless = headless));

	if (!app)
		return 1;
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_window_set_root(ek_new(ek_window, app), ek_new(player, NULL));
	ek_key_command_create_callback(app, EK_KEY_F1, 0, toggle_remote_control, app);
	ek_app_set_wants_remote_control(app, true);
	if (headless) {
		ek_headless_advance(app, 1);
		puts("shown");
	}

	const int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
