/* The input as events of two seats, in any order, from the scripted compositor through the real
 * listeners. Each beginning has one end, all comes to rest, and a recording plays the same. */
#include "../protocol/compositor/popup.h"
#include "base/clock.h"
#include "seat_events.h"
#include "stage.h"

enum { WINDOWS = 2, MOST_TURNS = 1000, RESTING_STEP_MS = 250, MOST_RESTING_STEPS = 120 };

static struct surface *windows[WINDOWS];
static _Atomic int64_t now;

/* Linked in place of g_get_monotonic_time(), so that only the program moves time. */
int64_t read_time(void) __asm__("__wrap_g_get_monotonic_time");

int64_t read_time(void)
{
	return now;
}

static struct popup *newest_popup(void)
{
	struct popup *popup = popups.all->len ? popup_at(popups.all->len - 1) : NULL;

	return popup && !popup->gone ? popup : NULL;
}

struct surface *take_surface(void)
{
	const unsigned index = take(WINDOWS + 1);
	struct surface *surface = newest_popup() ? newest_popup()->surface : NULL;

	if (index < WINDOWS)
		surface = windows[index];
	return surface_resource(surface) ? surface : NULL;
}

void turn_loop(void)
{
	for (int turns = 0; g_main_context_iteration(NULL, false); turns++)
		g_assert_cmpint(turns, <, MOST_TURNS);
	g_assert_cmpstr(server.violation, ==, NULL);
	g_assert_nonnull(server.client);
}

/* Whether it had asked for a frame. */
static bool finish_frames(struct surface *surface)
{
	const bool waits = surface_resource(surface) && surface->callbacks->len > 0;

	if (waits)
		surface_finish_frames(surface);
	return waits;
}

/* Whether a window was waiting for a frame. */
static bool advance(unsigned milliseconds)
{
	bool waited = false;

	now += (int64_t)milliseconds * 1000;
	server.stamp += milliseconds;
	for (unsigned i = 0; i < WINDOWS; i++)
		waited |= finish_frames(windows[i]);
	for (unsigned i = 0; i < popups.all->len; i++)
		waited |= finish_frames(popup_at(i)->surface);
	return waited;
}

/* The app does not turn meanwhile, as if it were busy. */
void let_time_pass(void)
{
	static const unsigned spans[] = { 1, 16, 50, 160, 360, 510, 700, 4000 };

	advance(TAKE_FROM(spans));
}

void shift_stamps(void)
{
	static const int32_t shifts[] = { 1, -1, 400, -400, 600, -600, INT32_MAX, INT32_MIN };

	server.stamp += (uint32_t)TAKE_FROM(shifts);
}

/* A compositor that has not read the client's requests sends to what the client has destroyed. */
void toggle_stall(void)
{
	server.stalled = !server.stalled;
}

void close_second_window(void)
{
	if (surface_resource(windows[1]))
		surface_close(windows[1]);
}

void dismiss_popup(void)
{
	if (newest_popup())
		popup_dismiss(newest_popup());
}

static void keep_window(const struct request *request)
{
	windows[windows[0] != NULL] = wl_resource_get_user_data(request->resource);
}

static void start_compositor(void)
{
	now = G_USEC_PER_SEC;
	memset(windows, 0, sizeof windows);
	server_start();
	server.manual_clock = true;
	server.stamp = (uint32_t)(now / 1000);
	shell_start(wl_compositor_interface.version, NULL);
	/* Or an animation would paint for ever while time stands still. */
	shell.withholds_frames = true;
	server_hook("xdg_surface.get_toplevel", keep_window);
	popups_start();
	gestures_add();
	seats_start();
}

static ek_app *connect_app(const struct memory_file *recording)
{
	g_setenv("EKIDEN_RECORD", recording->path, true);
	server_enter_background();
	ek_app *app = ek_app_create("org.example.Fuzz");
	server_leave_background();
	g_unsetenv("EKIDEN_RECORD");
	g_assert_nonnull(app);
	return app;
}

static void come_to_rest(void)
{
	server.stalled = false;
	turn_loop();
	seats_finish();
	turn_loop();
	for (int steps = 0; advance(RESTING_STEP_MS) || eki_timers_next() != EKI_NEVER; steps++) {
		g_assert_cmpint(steps, <, MOST_RESTING_STEPS);
		turn_loop();
	}
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	static struct memory_file recording;

	if (!*recording.path)
		recording = memory_file_create();
	program_load(bytes, length);
	start_compositor();

	ek_app *app = connect_app(&recording);
	stage_open();
	turn_loop();
	for (const struct operation *next;
	     (next = program_next(seat_operations, seat_operation_count));)
		next->run();
	come_to_rest();
	stage_check_rest();

	g_autofree char *journal = stage_take_journal();
	/* First, or the app would wait for its answer. */
	server_hang_up();
	ek_destroy(app);
	server_stop();
	stage_check_replay(&recording, journal);
	return 0;
}
