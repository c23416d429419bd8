#include "round.h"

#include "chance.h"
#include "checks.h"
#include "gallery.h"
#include "inside.h"
#include "mischief.h"
#include "scene.h"
#include "spies.h"
#include "user.h"

#define TENDING_INTERVAL 0.2
/* A replay goes on for that long after its last line. */
#define LAST_WAIT 1.0
/* A caret blinks for 10 s. */
#define TIME_TO_REST 15.0

enum { GALLERY_EVERY = 5, FEWEST_ACTORS = 20 };

static void open_gallery(void)
{
	size_t pages = 0;

	while (gallery_page_name(pages))
		pages++;

	ek_window *window =
		gallery_create(ek_app_current(), gallery_page_name(below(app_dice, pages)), NULL);
	ek_window_set_size(window, one_in(app_dice, 5) ? 720 : 360, 400);
}

static bool is_orphan(ek_object *object)
{
	ek_view *view = ek_cast(ek_view, object);

	if (ek_is(ek_gesture, object))
		return !ek_gesture_view(ek_cast(ek_gesture, object));
	if (ek_is(ek_controller, object))
		return !has_owner(ek_cast(ek_controller, object));
	return view && !ek_view_superview(view) && !ek_view_window(view) &&
	       !ek_view_controller(view);
}

/* Mischief wears a scene down, until input would hit nothing. */
static void tend(ek_timer *timer, void *has_gallery)
{
	ek_object *object = cast_at(below(app_dice, cast_count()))->object;
	ek_window *key = ek_app_key_window(ek_app_current());
	bool shows_gallery = false;

	mischief_refresh();
	for (size_t i = 0; window_at(i); i++)
		shows_gallery |= g_str_equal(ek_window_title(window_at(i)), "Gallery");
	if (is_orphan(object))
		ek_destroy(object);
	else if (has_gallery && !shows_gallery)
		open_gallery();
	else if (!has_gallery && !key)
		grow_window();
	else if (!has_gallery && (cast_count() < FEWEST_ACTORS || one_in(app_dice, 25)))
		ek_window_set_root(key, grow_controller());
}

static bool should_quit(ek_app_delegate *self, ek_app *app)
{
	return false;
}

EK_DECLARE_CLASS(stayer);
EK_DEFINE_SIZED_CLASS(stayer, ek_app_delegate, 0,
	EK_OVERRIDE(app_delegate, .should_quit = should_quit));

static ek_app *create_app(void)
{
	ek_app *app =
		ek_app_create_with(EK_STRUCT(ek_app_options, .id = "org.example.Monkey",
					     .cls = spy_class(ek_app_class()), .headless = true));

	ek_app_set_delegate(app, ek_new(stayer, app));
	ek_app_set_wants_remote_control(app, true);
	return app;
}

void round_play(unsigned seed, struct script *script, size_t events)
{
	static const int rarities[] = { 15, 60, 60, 250, 1000 };

	chance_seed(seed);
	cast_reset();

	ek_app *app = create_app();
	void *has_gallery = seed % GALLERY_EVERY == 0 ? app : NULL;
	ek_timer *gardener = ek_timer_create(app, tend, has_gallery);

	if (has_gallery)
		open_gallery();
	for (int count = has_gallery ? 0 : between(app_dice, 1, 2); count > 0; count--)
		grow_window();
	ek_timer_start_repeating(gardener, TENDING_INTERVAL);
	mischief_start(ANY_OF(app_dice, rarities));

	if (script) {
		ek_headless_advance(app, 0);
		user_play(script, events);
		ek_headless_advance(app, LAST_WAIT);
	} else {
		ek_app_run(app);
	}

	mischief_stop();
	ek_timer_stop(gardener);
	ek_headless_advance(app, TIME_TO_REST);
	check_rest();
	ek_destroy(app);
	for (size_t i = cast_count(); i-- > 0;) {
		if (i < cast_count() && is_orphan(cast_at(i)->object)) {
			ek_destroy(cast_at(i)->object);
			i = cast_count();
		}
	}
	check_all_freed();
}
