/* A client for the tests that blocks until SIGUSR1: at H in the handler, at S in an urgent GLib
 * source, and at L in a GLib loop that the handler spins. It prints the rest of its input. */
#include <ekiden/ekiden.h>
#include <glib.h>
#include <signal.h>
#include <stdio.h>

EK_DECLARE_CLASS(sleeper);

static sigset_t alarm_signal;

static gboolean block(void *data)
{
	int received = 0;

	puts("blocked");
	sigwait(&alarm_signal, &received);
	return G_SOURCE_REMOVE;
}

static void spin(void)
{
	puts("blocked");
	while (sigtimedwait(&alarm_signal, NULL, &(struct timespec){ .tv_nsec = 1000000 }) < 0)
		g_main_context_iteration(NULL, false);
}

static void sleeper_presses_began(ek_responder *self, const ek_press *press, const ek_event *event)
{
	const char *characters = ek_press_characters(press);

	if (*characters == 'h')
		block(NULL);
	else if (*characters == 's')
		g_idle_add_full(G_PRIORITY_HIGH, block, NULL, NULL);
	else if (*characters == 'l')
		spin();
	else
		printf("key %s\n", characters);
}

static void sleeper_touches(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	const ek_touch *touch = ek_touches_at(touches, 0);

	if (ek_touch_phase(touch) == EK_PHASE_MOVED)
		printf("moved with %zu samples\n", ek_touch_sample_count(touch));
	else
		puts(ek_touch_phase(touch) == EK_PHASE_BEGAN ? "down" : "up");
}

static void sleeper_hovered(ek_responder *self, const ek_event *event)
{
	if (ek_event_phase(event) == EK_PHASE_MOVED)
		puts("hovered");
}

static bool yes(ek_responder *self)
{
	return true;
}

EK_DEFINE_STATELESS_CLASS(sleeper, ek_view,
			  EK_OVERRIDE(responder, .can_become_first = yes,
				  .presses_began = sleeper_presses_began,
				  .touches_began = sleeper_touches, .touches_moved = sleeper_touches,
				  .touches_ended = sleeper_touches, .hovered = sleeper_hovered));

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	sigemptyset(&alarm_signal);
	sigaddset(&alarm_signal, SIGUSR1);
	sigprocmask(SIG_BLOCK, &alarm_signal, NULL);

	ek_app *app = ek_app_create("org.example.Sleeper");
	if (!app)
		return 1;
	ek_view *view = ek_new(sleeper, ek_window_content(ek_window_create(app, "Sleeper", 1, 1)));
	ek_view_set_fills_parent(view, true);
	ek_responder_become_first(view);

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
