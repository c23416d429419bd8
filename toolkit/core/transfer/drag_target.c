/* A drag over one of our windows: finds its target and keeps that and the compositor informed. */
#include "core/app.h"
#include "core/input/seat.h"
#include "core/transfer/drag_uri_list.h"
#include "core/windows/window.h"

/* NULL if no compositor is to hear of this drop. */
static const struct eki_drag_ops *ops_for(const ek_drop *drop)
{
	return eki_alive(drop->app) && !drop->is_local ? drop->app->backend->drag_ops : NULL;
}

static void conclude(void *data)
{
	const ek_drop *drop = data;

	if (drop->is_dropped && ops_for(drop))
		ops_for(drop)->finish(drop->app->backend, drop->offer, !drop->has_failed);
	if (drop->is_dropped)
		eki_drag_end(drop->app, drop->drag_id,
			     drop->has_failed ? EK_DRAG_NONE : drop->operation);
	g_strfreev(drop->types);
	ek_payload_destroy(drop->payload);
	eki_release(drop->source);
	eki_release(drop->window);
	eki_release(drop->target);
}

ek_drop *eki_drop_ref(ek_drop *drop)
{
	return g_rc_box_acquire(drop);
}

void eki_drop_unref(ek_drop *drop)
{
	g_rc_box_release_full(drop, conclude);
}

/* Sets what the responder that it returns has accepted. */
static ek_responder *find_target(ek_drop *drop)
{
	ek_view *window = EK_VIEW(drop->window);
	ek_view *hit =
		eki_view_is_shown(window) ? ek_view_hit_test(window, drop->position, NULL) : NULL;
	ek_responder *responder = EK_RESPONDER(hit);
	struct eki_walk walk;

	drop->accepted = EK_DRAG_NONE;
	if (!hit)
		return NULL;

	eki_walk_begin(&walk, responder);
	for (; responder; responder = eki_walk_next(responder)) {
		drop->accepted = drop->allowed &
				 eki_responder_methods(responder)->can_accept_drop(responder, drop);
		if (drop->accepted)
			break;
	}
	eki_walk_end(&walk);
	return responder;
}

/* A move is the default only within the app, where it cannot take a file from another program. */
static ek_drag_operations preferred_operation(const ek_drop *drop)
{
	if (drop->accepted != EKI_DRAG_ANY)
		return drop->accepted;

	const ek_modifiers modifiers = eki_seat_get(drop->app, drop->seat)->modifiers;
	if (modifiers & EK_MOD_CTRL)
		return EK_DRAG_COPY;
	return drop->payload || (modifiers & EK_MOD_SHIFT) ? EK_DRAG_MOVE : EK_DRAG_COPY;
}

static void exit_target(ek_drop *drop)
{
	ek_responder *target = g_steal_pointer(&drop->target);

	if (eki_alive(target))
		eki_responder_methods(target)->drop_exited(target, drop);
	eki_release(target);
}

/* True if the target is the one from before. */
static bool retarget(ek_drop *drop)
{
	ek_responder *target = find_target(drop);
	const bool stays = target == drop->target;

	if (!stays)
		exit_target(drop);
	drop->operation = preferred_operation(drop);
	if (!stays && eki_alive(target)) {
		drop->target = eki_hold(target);
		eki_responder_methods(target)->drop_entered(target, drop);
	}
	return stays;
}

/* The protocol wants one type, though the target may go on to read any. */
static const char *likely_type(const ek_drop *drop)
{
	const char *text = eki_text_type_among((const char *const *)drop->types);

	if (ek_drop_has_files(drop))
		return EKI_URI_LIST;
	return text ? text : drop->types[0];
}

static void move(ek_drop *drop, const ek_input *input)
{
	drop->position = input->drag.position;
	if (!drop->payload)
		drop->allowed = input->drag.operations;
	if (retarget(drop) && eki_alive(drop->target))
		eki_responder_methods(drop->target)->drop_moved(drop->target, drop);
	if (!eki_alive(drop->target))
		drop->accepted = drop->operation = EK_DRAG_NONE;
	if (ops_for(drop))
		ops_for(drop)->answer(drop->app->backend, drop->offer,
				      drop->accepted ? likely_type(drop) : NULL, drop->accepted,
				      drop->operation);
}

static void enter(ek_app *app, const ek_input *input)
{
	struct eki_drag *own = input->drag.is_ours ? eki_drag_of_seat(app, input->seat) : NULL;
	ek_drop *drop = g_rc_box_new0(ek_drop);

	drop->app = app;
	drop->offer = input->drag.id;
	drop->seat = input->seat;
	/* With no window it finds no target, but a drop is still answered. */
	drop->window = eki_hold(eki_app_find_window(app, input->window));
	if (own) {
		own->has_begun = true;
		drop->drag_id = own->id;
		drop->payload = eki_payload_ref(own->payload);
		drop->source = eki_hold(own->view);
		drop->is_local = own->is_local;
		drop->allowed = own->options.operations;
		drop->types = g_strdupv((char **)own->payload->types->pdata);
	} else {
		drop->types = g_strsplit(input->drag.types ? input->drag.types : "", "\n", -1);
	}
	app->drags.drops = g_slist_prepend(app->drags.drops, drop);
	move(drop, input);
}

static void leave(ek_drop *drop)
{
	drop->app->drags.drops = g_slist_remove(drop->app->drags.drops, drop);
	exit_target(drop);
	eki_drop_unref(drop);
}

static void perform(ek_drop *drop, ek_drag_operations agreed)
{
	struct eki_drag *own = eki_drag_of_seat(drop->app, drop->seat);

	if (own && own->id == drop->drag_id)
		own->is_dropped = true;

	/* The views may have changed since the last motion. */
	retarget(drop);
	/* Between our own views, the compositor's choice counts only if it is a possible one. */
	if (!drop->is_local && (!drop->payload || (agreed & drop->accepted)))
		drop->operation = agreed & drop->accepted;
	drop->is_dropped = true;
	drop->has_failed = !drop->operation || !eki_alive(drop->target);
	if (!drop->has_failed)
		eki_responder_methods(drop->target)->dropped(drop->target, drop);
	leave(drop);
}

static bool concerns(const ek_input *input, const ek_drop *drop)
{
	if (input->type == EK_INPUT_DRAG_END)
		return drop->payload && drop->drag_id == input->drag.id;
	return drop->seat == input->seat;
}

void eki_drop_input(ek_app *app, const ek_input *input)
{
	const GSList *link = app->drags.drops;

	while (link && !concerns(input, link->data))
		link = link->next;

	if (link && input->type == EK_INPUT_DRAG_MOTION)
		move(link->data, input);
	else if (link && input->type == EK_INPUT_DRAG_DROP)
		perform(link->data, input->drag.operations);
	else if (link)
		leave(link->data);

	if (input->type == EK_INPUT_DRAG_ENTER && eki_alive(app))
		enter(app, input);
	else if (input->type == EK_INPUT_DRAG_END)
		eki_drag_end(app, input->drag.id, input->drag.operations);
}
