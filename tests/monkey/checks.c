#include "checks.h"

#include "cast.h"
#include "inside.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void fail(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	const char *cause = g_strdup_vprintf(format, arguments);
	va_end(arguments);
	(void)fprintf(stderr, "monkey: at call %lu (trail %08x): %s\n", cast_trail().calls,
		      cast_trail().hash, cause);
	abort();
}

const char *name_of(const void *object)
{
	return object ? ek_object_name((void *)object) : "nothing";
}

static void check_holder(ek_window *window, ek_responder *holder, const char *title)
{
	if (!holder)
		return;
	if (!ek_is_alive(holder))
		fail("the %s of %s is destroyed", title, name_of(window));

	ek_controller *controller = ek_cast(ek_controller, holder);
	ek_view *view = controller ? loaded_view(controller) : ek_cast(ek_view, holder);
	if (!shows(view) || ek_view_window(view) != window)
		fail("%s is the %s of %s, and does not show in it", name_of(holder), title,
		     name_of(window));
}

static gboolean check_turn(GSource *source, int *timeout)
{
	ek_window *window = NULL;

	for (size_t i = 0; (window = window_at(i)); i++) {
		ek_responder *first = held_first_responder(window);

		check_holder(window, first, "first responder");
		check_holder(window, EK_RESPONDER(held_focused_view(window)), "focused view");
		if (actor_of(first) && !is_open(actor_of(first), "status"))
			fail("%s is the first responder, and was not told", name_of(first));
	}
	return false;
}

static void check_message(ek_log_level level, const char *message, void *data)
{
	/* Random requirements and moves do close cycles, which must only be refused. */
	if (!strstr(message, "a cycle"))
		fail("the toolkit said: %s", message);
}

void checks_start(void)
{
	static GSourceFuncs functions = { .prepare = check_turn };
	g_autoptr(GSource) source = g_source_new(&functions, sizeof *source);

	g_source_set_priority(source, G_PRIORITY_HIGH - 1);
	g_source_attach(source, NULL);
	ek_log_set_handler(check_message, NULL);
	g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
}

static void check_view_rests(ek_view *view)
{
	if (ek_view_is_hovered(view))
		fail("%s is still hovered", name_of(view));
	if (ek_is(ek_control, view) && (ek_control_is_tracking(ek_cast(ek_control, view)) ||
					ek_control_is_highlighted(ek_cast(ek_control, view))))
		fail("%s is still held down", name_of(view));
	if (ek_is(ek_scroll_view, view) &&
	    ek_scroll_view_is_scrolling(ek_cast(ek_scroll_view, view)))
		fail("%s is still scrolling", name_of(view));
	for (ek_gesture *gesture = NULL; (gesture = next_gesture(view, gesture));) {
		if (ek_gesture_get_state(gesture) != EK_GESTURE_POSSIBLE ||
		    ek_gesture_active_source(gesture))
			fail("%s of %s has not reset", name_of(gesture), name_of(view));
	}
	ek_for_each_subview (subview, view)
		check_view_rests(subview);
}

static void check_actor_rests(const struct actor *actor)
{
	ek_responder *responder = ek_cast(ek_responder, actor->object);
	ek_view *view = ek_cast(ek_view, actor->object);

	if (unended_story(actor))
		fail("%s never got the end of a %s", name_of(actor->object), unended_story(actor));
	if (responder && !ek_responder_is_first(responder) &&
	    (is_open(actor, "status") || is_open(actor, "editing")))
		fail("%s is no longer the first responder, and was not told", name_of(responder));
	if (view && !ek_view_superview(view) && !ek_view_window(view))
		check_view_rests(view);
}

void check_rest(void)
{
	for (size_t i = 0; i < cast_count(); i++)
		check_actor_rests(cast_at(i));
	for (size_t i = 0; window_at(i); i++)
		check_view_rests(EK_VIEW(window_at(i)));
	if (held_input())
		fail("the app still holds %s", held_input());
	if (!ek_headless_is_idle(ek_app_current()))
		fail("the app does not fall asleep");
}

void check_all_freed(void)
{
	if (cast_unfinished())
		fail("%zu objects were never freed", cast_unfinished());
}
