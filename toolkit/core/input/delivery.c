#include "core/input/delivery.h"
#include "base/clock.h"
#include "core/arbitration/gesture.h"
#include "core/input/forward.h"
#include "core/keys/focus.h"
#include "core/keys/key_stages.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

/* One event of one contact. */
struct delivery {
	GList link;
	struct eki_contact *contact; /* counted */
	ek_responder *first;	     /* held; a hover's changes as it moves */
	uint64_t batch;		     /* the same for the touches of one event */
	bool was_held;
	ek_event event;
	struct eki_moment moment;
};

static GQueue queue, pool;
static uint64_t last_batch;
static unsigned pauses;
/* The contacts, counted, whose beginning is queued or delivered and whose end is not delivered. */
static GQueue open_contacts;
static GQueue spare_links;

static void open_contact(struct eki_contact *contact)
{
	GList *link = spare_links.head ? g_queue_pop_head_link(&spare_links) : g_list_alloc();

	link->data = eki_contact_ref(contact);
	g_queue_push_tail_link(&open_contacts, link);
}

static void close_contact(struct eki_contact *contact)
{
	GList *link = g_queue_find(&open_contacts, contact);

	if (!link)
		return;
	g_queue_unlink(&open_contacts, link);
	g_queue_push_head_link(&spare_links, link);
	eki_contact_unref(contact);
}

static struct delivery *enqueue(struct eki_contact *contact, const ek_event *event)
{
	struct delivery *item = pool.head ? g_queue_pop_head_link(&pool)->data : NULL;

	if (!item) {
		item = g_new0(struct delivery, 1);
		item->link.data = item;
		item->moment.samples = g_array_new(false, false, sizeof(struct eki_sample));
	}
	item->contact = eki_contact_ref(contact);
	item->first = eki_hold(contact->first);
	item->batch = last_batch;
	item->was_held = false;
	item->event = *event;
	eki_moment_copy(&item->moment, &contact->live);
	item->moment.phase = event->phase;
	g_queue_push_tail_link(&queue, &item->link);
	return item;
}

static void recycle(struct delivery *item)
{
	eki_contact_unref(item->contact);
	eki_release(item->first);
	g_queue_push_head_link(&pool, &item->link);
}

void eki_delivery_add(const ek_event *event)
{
	eki_delivery_pause();
	last_batch++;
	for (size_t i = 0; i < event->contacts.count; i++) {
		struct eki_contact *contact = event->contacts.items[i];

		if (!contact->for_responders)
			continue;
		if (event->phase == EK_PHASE_BEGAN)
			open_contact(contact);
		contact->for_responders = !eki_phase_is_final(event->phase);
		contact->last_event = *event;
		enqueue(contact, event);
	}
	eki_delivery_resume();
}

static bool drop_queued(const struct eki_contact *contact)
{
	bool dropped = false;

	for (GList *link = queue.head, *next = NULL; link; link = next) {
		struct delivery *item = link->data;

		next = link->next;
		if (item->contact == contact && item->first == contact->first) {
			g_queue_unlink(&queue, link);
			recycle(item);
			dropped = true;
		}
	}
	return dropped;
}

bool eki_delivery_cancel(struct eki_contact *contact)
{
	eki_delivery_pause();
	eki_contact_ref(contact);

	const bool was_open = drop_queued(contact) || contact->for_responders;
	if (was_open) {
		ek_event event = contact->last_event;

		event.phase = EK_PHASE_CANCELLED;
		event.time = eki_clock_now();
		event.delta = (ek_point){ 0, 0 };
		contact->for_responders = false;
		/* Touches that are cancelled for one cause arrive in one call. */
		enqueue(contact, &event)->batch = 0;
	}
	eki_contact_unref(contact);
	eki_delivery_resume();
	return was_open;
}

static bool is_stray(const struct eki_contact *contact)
{
	if (!eki_alive(contact->first) || !eki_alive(contact->window) ||
	    EK_VIEW(contact->window)->hidden)
		return true;
	return contact->view &&
	       (!eki_alive(contact->view) || contact->view->window != contact->window);
}

void eki_delivery_cancel_strays(void)
{
	eki_delivery_pause();
	for (const GList *link = open_contacts.head; link; link = link->next) {
		if (is_stray(link->data))
			eki_delivery_cancel(link->data);
	}
	eki_delivery_resume();
}

void eki_delivery_cancel_covered(const ek_window *window)
{
	eki_delivery_pause();
	for (const GList *link = open_contacts.head; link; link = link->next) {
		struct eki_contact *contact = link->data;

		if (contact->type == EK_EVENT_TOUCHES && contact->window == window &&
		    contact->for_responders && eki_controller_over(contact->view))
			eki_delivery_cancel(contact);
	}
	eki_delivery_resume();
}

/* Newer events of one type wait behind a held one, except the cancel of another contact. */
static bool must_wait(struct delivery *item)
{
	for (const GList *link = queue.head; link != &item->link; link = link->next) {
		const struct delivery *earlier = link->data;

		if (earlier->first == item->first && earlier->event.type == item->event.type &&
		    (earlier->contact == item->contact || item->event.phase != EK_PHASE_CANCELLED))
			return true;
	}

	ek_gesture *holder = eki_arbiter_holder(item->contact, item->event.phase);
	if (holder && !item->was_held)
		EKI_TRACE(held(&item->event, item->first, holder));
	item->was_held = holder != NULL;
	return item->was_held;
}

static struct delivery *next_due(void)
{
	for (const GList *link = queue.head; link; link = link->next) {
		if (!must_wait(link->data))
			return link->data;
	}
	return NULL;
}

/* Takes the item out of the queue, with the others of its event that go to the same responder. */
static size_t take_batch(struct delivery *head, struct delivery *batch[EKI_MAX_TOUCHES])
{
	size_t count = 0;

	for (GList *link = &head->link, *next = NULL; link && count < EKI_MAX_TOUCHES;
	     link = next) {
		struct delivery *item = link->data;

		next = link->next;
		if (item->first != head->first)
			continue;
		if (item != head &&
		    (item->batch != head->batch || head->event.type != EK_EVENT_TOUCHES ||
		     item->event.type != EK_EVENT_TOUCHES || must_wait(item)))
			break;
		g_queue_unlink(&queue, link);
		batch[count++] = item;
	}
	return count;
}

static void deliver(struct delivery *head)
{
	struct delivery *batch[EKI_MAX_TOUCHES];
	struct eki_contact *contacts[EKI_MAX_TOUCHES];
	const size_t count = take_batch(head, batch);
	ek_event event = head->event;

	for (size_t i = 0; i < count; i++) {
		contacts[i] = batch[i]->contact;
		contacts[i]->shown = &batch[i]->moment;
		contacts[i]->cursor = 0;
	}
	event.contacts = (ek_touches){ count, contacts };

	if (event.type == EK_EVENT_PRESS && !eki_phase_is_final(event.phase))
		eki_key_run_stages(head->first, &event);
	else
		eki_forward_start(head->first, &event);

	for (size_t i = 0; i < count; i++) {
		struct eki_contact *contact = batch[i]->contact;

		if (eki_phase_is_final(event.phase)) {
			eki_forward_sweep(contact, &event);
			close_contact(contact);
		}
		contact->shown = &contact->live;
		recycle(batch[i]);
	}
}

void eki_delivery_pause(void)
{
	pauses++;
	ek_dispatch_begin();
}

void eki_delivery_resume(void)
{
	while (pauses == 1) {
		eki_arbiter_settle();

		struct delivery *item = next_due();
		if (item)
			deliver(item);
		else if (!eki_arbiter_reset())
			break;
	}
	pauses--;
	ek_dispatch_end();
}
