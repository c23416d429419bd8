#include "core/input/event.h"

static GPtrArray *pool;

static struct eki_contact *allocate(void)
{
	if (!pool)
		pool = g_ptr_array_new();
	if (pool->len)
		return g_ptr_array_steal_index_fast(pool, pool->len - 1);

	struct eki_contact *contact = g_new(struct eki_contact, 1);
	contact->receivers = g_ptr_array_new();
	contact->gestures = g_ptr_array_new();
	contact->live.samples = g_array_new(false, false, sizeof(struct eki_sample));
	return contact;
}

struct eki_contact *eki_contact_create(ek_event_type type, ek_window *window)
{
	struct eki_contact *contact = allocate();

	*contact = (struct eki_contact){
		.references = 1,
		.type = type,
		.window = eki_hold(window),
		.receivers = contact->receivers,
		.gestures = contact->gestures,
		.live.samples = g_array_set_size(contact->live.samples, 0),
		.shown = &contact->live,
		.press.modifiers =
			EK_MOD_NONE, /* the larger member, so all of the union is zeroed */
	};
	return contact;
}

struct eki_contact *eki_contact_ref(struct eki_contact *contact)
{
	contact->references++;
	return contact;
}

void eki_contact_unref(struct eki_contact *contact)
{
	if (--contact->references)
		return;
	eki_contact_aim(contact, NULL, NULL);
	eki_release(contact->window);
	for (unsigned i = 0; i < contact->receivers->len; i++)
		eki_release(contact->receivers->pdata[i]);
	g_ptr_array_set_size(contact->receivers, 0);
	g_ptr_array_add(pool, contact);
}

void eki_contact_aim(struct eki_contact *contact, ek_view *view, ek_responder *first)
{
	eki_hold(view);
	eki_hold(first);
	eki_release(contact->view);
	eki_release(contact->first);
	contact->view = view;
	contact->first = first;
	contact->for_responders = first != NULL;
}

void eki_moment_copy(struct eki_moment *to, const struct eki_moment *from)
{
	GArray *samples = g_array_set_size(to->samples, 0);

	*to = *from;
	to->samples = g_array_append_vals(samples, from->samples->data, from->samples->len);
}
