/* A recognizer's targets and callbacks. */
#include "core/arbitration/gesture.h"

#include <ekiden/app.h>

struct target {
	ek_gesture_callback callback;
	void *data;
	const ek_action *action;
	bool has_object; /* tells a dead target from a nil one */
	ek_weak object;
	ek_weak performer; /* of a nil target's began */
	bool removed;	   /* it stays in the list while a send may be walking that */
};

static unsigned sends;

static void free_target(void *data)
{
	struct target *target = data;

	ek_weak_set(&target->object, NULL);
	ek_weak_set(&target->performer, NULL);
	g_free(target);
}

void eki_gesture_drop_targets(ek_gesture *gesture)
{
	g_queue_clear_full(&gesture->targets, free_target);
}

static bool is_spent(const struct target *target)
{
	return target->removed || (target->has_object && !target->object.object);
}

static struct target *append(ek_gesture *gesture)
{
	for (GList *link = gesture->targets.head, *next = NULL; link && !sends; link = next) {
		next = link->next;
		if (is_spent(link->data)) {
			free_target(link->data);
			g_queue_delete_link(&gesture->targets, link);
		}
	}
	g_queue_push_tail(&gesture->targets, g_new0(struct target, 1));
	return gesture->targets.tail->data;
}

void ek_gesture_on(ek_gesture *gesture, ek_gesture_callback callback, void *data)
{
	if (!callback)
		ek_log_client_bug(__func__, "the callback is NULL");
	else if (eki_expect(ek_gesture, gesture))
		*append(gesture) = (struct target){ .callback = callback, .data = data };
}

void ek_gesture_off(ek_gesture *gesture, ek_gesture_callback callback, void *data)
{
	if (!eki_expect(ek_gesture, gesture) || !callback)
		return;
	for (const GList *link = gesture->targets.head; link; link = link->next) {
		struct target *target = link->data;

		target->removed |= target->callback == callback && target->data == data;
	}
}

void ek_gesture_add_target(ek_gesture *gesture, ek_object *target, const ek_action *action)
{
	if (!eki_expect(ek_gesture, gesture))
		return;
	if (!action || (target && !ek_object_implements(target, action))) {
		ek_log_client_bug(__func__,
				  "the action is NULL, or the target does not implement it");
		return;
	}

	struct target *entry = append(gesture);
	entry->action = action;
	entry->has_object = target != NULL;
	ek_weak_set(&entry->object, target);
}

void ek_gesture_remove_target(ek_gesture *gesture, ek_object *target, const ek_action *action)
{
	if (!eki_expect(ek_gesture, gesture) || !action)
		return;
	for (const GList *link = gesture->targets.head; link; link = link->next) {
		struct target *entry = link->data;

		entry->removed |= entry->action == action && entry->object.object == target;
	}
}

/* A nil target is looked up once a gesture, so that whoever got began gets the end, even if the
 * view has left the chain by then. */
static ek_object *find_performer(ek_gesture *gesture, struct target *target)
{
	if (target->has_object)
		return target->object.object;
	if (gesture->news == EK_GESTURE_BEGAN || !gesture->attempt.continuous) {
		ek_responder *start = EK_RESPONDER(gesture->view);
		ek_responder *found = start ? ek_responder_target_for_action(start, target->action,
									     EK_OBJECT(gesture))
					    : NULL;

		ek_weak_set(&target->performer, EK_OBJECT(found));
	}
	return target->performer.object;
}

static void serve(ek_gesture *gesture, struct target *target)
{
	if (target->callback) {
		target->callback(gesture, target->data);
		return;
	}

	ek_object *performer = find_performer(gesture, target);
	if (performer && ek_app_current()) {
		ek_app_send_action(ek_app_current(),
				   EK_STRUCT(ek_message, .action = target->action,
					     .sender = EK_OBJECT(gesture), .target = performer));
	}
}

void eki_gesture_send_actions(ek_gesture *gesture, ek_gesture_state state)
{
	const GList *link = gesture->targets.head;

	/* One that a handler adds waits for the next time. */
	sends++;
	gesture->news = state;
	for (unsigned left = gesture->targets.length; left && eki_alive(gesture); left--) {
		if (!is_spent(link->data))
			serve(gesture, link->data);
		link = link->next;
	}
	gesture->news = EK_GESTURE_POSSIBLE;
	sends--;
}
