#include "core/transfer/drag_handler.h"
#include "core/responder.h"
#include "core/transfer/drag.h"

/* Owned by its responder, so that others pay nothing for it. */
struct eki_drop_site {
	ek_drop_options options;
	GSList *drops; /* that have entered; one for each seat */
};
EK_DECLARE_CLASS(eki_drop_site);

static void site_finish(ek_object *self)
{
	g_slist_free(ek_state(eki_drop_site, self)->drops);
}

EK_DEFINE_CLASS(eki_drop_site, ek_object, EK_OVERRIDE(object, .finish = site_finish));

static struct eki_drop_site *site_of(ek_responder *responder)
{
	for (const GList *link = eki_object_owned(EK_OBJECT(responder)); link; link = link->next) {
		if (ek_is(eki_drop_site, link->data))
			return ek_state(eki_drop_site, link->data);
	}
	return NULL;
}

static struct eki_drop_wish wish_of(const ek_drop_options *options)
{
	return (struct eki_drop_wish){
		.mime_type = options->mime_type,
		.on_data = options->on_data,
		.on_files = options->on_files,
		.on_text = options->on_text,
		.data = options->data,
	};
}

void ek_responder_accept_drops(ek_responder *responder, const ek_drop_options *options)
{
	ek_drop_options copy = { 0 };

	if (!eki_expect(ek_responder, responder) || !eki_alive(responder) ||
	    (options && !ek_struct_read(&copy, sizeof copy, options, __func__)))
		return;
	if (!copy.on_data != !copy.mime_type || (copy.operations & ~EKI_DRAG_ANY)) {
		ek_log_client_bug(__func__, "on_data and mime_type go together, and the operations "
					    "are copy and move");
		return;
	}
	if (!site_of(responder))
		ek_new(eki_drop_site, responder);

	struct eki_drop_site *site = site_of(responder);
	const ek_drop_options old = site->options;

	copy.mime_type = g_intern_string(copy.mime_type);
	site->options = copy;
	/* The old callback is owed its exit; the new one hears of the next drag. */
	if (site->drops && (old.on_hover != copy.on_hover || old.data != copy.data)) {
		g_clear_slist(&site->drops, NULL);
		if (old.on_hover)
			old.on_hover(EK_OBJECT(responder), false, old.data);
	}
}

ek_drag_operations eki_handler_can_accept_drop(ek_responder *self, const ek_drop *drop)
{
	const struct eki_drop_site *site = site_of(self);

	if (!site)
		return EK_DRAG_NONE;

	const struct eki_drop_wish wish = wish_of(&site->options);
	if (!eki_drop_type_for(drop, &wish))
		return EK_DRAG_NONE;
	return site->options.operations ? site->options.operations : EK_DRAG_COPY;
}

void eki_handler_drop_entered(ek_responder *self, const ek_drop *drop)
{
	struct eki_drop_site *site = site_of(self);

	if (!site)
		return;
	site->drops = g_slist_prepend(site->drops, (ek_drop *)drop);
	if (!site->drops->next && site->options.on_hover)
		site->options.on_hover(EK_OBJECT(self), true, site->options.data);
}

void eki_handler_dropped(ek_responder *self, ek_drop *drop)
{
	const struct eki_drop_site *site = site_of(self);
	const struct eki_drop_wish wish =
		site ? wish_of(&site->options) : (struct eki_drop_wish){ 0 };

	if (eki_drop_type_for(drop, &wish))
		eki_drop_read(drop, EK_OBJECT(self), &wish);
	else
		drop->has_failed = true;
}

void eki_handler_drop_exited(ek_responder *self, const ek_drop *drop)
{
	struct eki_drop_site *site = site_of(self);

	if (!site || !g_slist_find(site->drops, drop))
		return;
	site->drops = g_slist_remove(site->drops, drop);
	if (!site->drops && site->options.on_hover)
		site->options.on_hover(EK_OBJECT(self), false, site->options.data);
}
