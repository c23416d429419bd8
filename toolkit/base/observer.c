#include "base/observer.h"

struct eki_observer {
	ek_object object;
	GQueue *list;
	GList link;
	ek_object *owner;
	ek_observer_callback callback;
	void *data;
};

/* Only now, so that a walk through the list survives any callback. */
static void observer_finish(ek_object *self)
{
	struct eki_observer *observer = (struct eki_observer *)self;

	g_queue_unlink(observer->list, &observer->link);
}

EK_DECLARE_CLASS(eki_observer);
EKI_DEFINE_CLASS(eki_observer, ek_object, NULL, EK_OVERRIDE(object, .finish = observer_finish));

ek_object *eki_observer_create(GQueue *list, ek_object *owner, ek_observer_callback callback,
			       void *data, const char *call)
{
	if (!callback) {
		ek_log_client_bug(call, "the callback is NULL");
		return NULL;
	}

	struct eki_observer *observer = eki_object_create(eki_observer_class(), owner, call);
	if (!observer)
		return NULL;
	observer->list = list;
	observer->link.data = observer;
	observer->owner = owner;
	observer->callback = callback;
	observer->data = data;
	g_queue_push_tail_link(list, &observer->link);
	return &observer->object;
}

void eki_observers_call(const GQueue *list)
{
	const GList *last = list->tail;

	ek_dispatch_begin();
	for (const GList *link = list->head; link; link = link == last ? NULL : link->next) {
		struct eki_observer *observer = link->data;

		if (eki_alive(&observer->object))
			observer->callback(observer->owner, observer->data);
	}
	ek_dispatch_end();
}
