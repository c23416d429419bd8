#include "plants.h"

#include "cast.h"
#include "inside.h"
#include "spies.h"

#include <limits.h>
#include <unistd.h>

/* Late enough that only a true replay gets there in the same way. */
enum { CALLS_BEFORE = 800 };

static bool loses_began, loses_end;

static void lose_began(void)
{
	loses_began = true;
}

static void lose_end(void)
{
	loses_end = true;
}

static void call_the_dead(void)
{
	ek_view *view = spy_create(ek_view_class(), NULL);
	const ek_view_methods *methods = ek_object_methods_at(EK_OBJECT(view), ek_view_class());

	ek_destroy(view);
	methods->layout(view);
}

static void make_the_dead_first(void)
{
	ek_window *window = ek_window_create(ek_app_current(), NULL, 9, 9);
	ek_view *view = ek_view_create(NULL);

	force_first_responder(window, EK_RESPONDER(view));
	ek_destroy(view);
}

static void make_a_stray_first(void)
{
	force_first_responder(ek_window_create(ek_app_current(), NULL, 9, 9),
			      EK_RESPONDER(ek_view_create(NULL)));
}

static bool stay_open(ek_window *window, void *data)
{
	return false;
}

static void hold_a_finger(void)
{
	ek_window *window = ek_window_create(ek_app_current(), NULL, 9, 9);

	ek_window_set_close_callback(window, stay_open, NULL);
	ek_app_post_input(ek_app_current(), EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_DOWN,
						      .seat = 9, .window = ek_window_id(window)));
}

static void do_nothing(ek_timer *timer, void *data)
{
}

static void keep_ticking(void)
{
	ek_timer_start_repeating(ek_timer_create(ek_app_current(), do_nothing, NULL), 1);
}

static void use_freed_memory(void)
{
	char *volatile bytes = g_malloc(1);

	g_free(bytes);
	*bytes = 0; /* NOLINT(clang-analyzer-unix.Malloc): that is the point */
}

static void overflow(void)
{
	volatile int most = INT_MAX;

	most = most + 1;
}

static void leak(void)
{
	/* More than one, since a stale copy of an address would hide it. */
	for (int i = 0; i < 8; i++)
		ek_payload_create();
}

static void hang(void)
{
	ualarm(1000, 0);
	pause();
}

static void (*chosen)(void);

bool plant_choose(const char *name)
{
	static const struct {
		const char *name;
		void (*make)(void);
	} plants[] = {
		{ "lost-began", lose_began },
		{ "lost-end", lose_end },
		{ "dead-call", call_the_dead },
		{ "dead-first", make_the_dead_first },
		{ "stray-first", make_a_stray_first },
		{ "held-finger", hold_a_finger },
		{ "ticking", keep_ticking },
		{ "freed-memory", use_freed_memory },
		{ "overflow", overflow },
		{ "leak", leak },
		{ "hang", hang },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(plants); i++) {
		if (g_str_equal(name, plants[i].name))
			chosen = plants[i].make;
	}
	return chosen != NULL;
}

void plant_grow(void)
{
	void (*make)(void) = chosen;

	if (make && cast_trail().calls >= CALLS_BEFORE) {
		chosen = NULL;
		make();
	}
}

bool plant_loses(const char *kind, ek_phase phase)
{
	if (loses_began)
		return phase == EK_PHASE_BEGAN && g_str_equal(kind, "touch");
	/* A hover's has no key, so the next one cannot give the loss away before the end. */
	return loses_end && phase >= EK_PHASE_ENDED && g_str_equal(kind, "hover");
}
