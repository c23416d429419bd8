#include "base/object.h"

#include <glib.h>

/* What most objects do without. */
struct eki_object_extra {
	char *name;
	void *data;
	void (*free_data)(void *data);
	ek_object *owner; /* for classes with no ownership of their own */
	GList link;	  /* in the owner's `owned` */
	GQueue owned;
};

static unsigned dispatch_depth;
static GPtrArray *graveyard;

static struct eki_object_extra *extra_of(ek_object *object)
{
	if (!object->extra)
		object->extra = g_new0(struct eki_object_extra, 1);
	return object->extra;
}

static void own(ek_object *owner, ek_object *object)
{
	struct eki_object_extra *extra = extra_of(object);

	extra->owner = owner;
	extra->link.data = object;
	g_queue_push_tail_link(&extra_of(owner)->owned, &extra->link);
}

const GList *eki_object_owned(const ek_object *object)
{
	return object->extra ? object->extra->owned.head : NULL;
}

void *eki_object_create(const ek_class *cls, ek_object *parent, const char *call)
{
	if (!cls || (parent && !eki_alive(parent))) {
		ek_log_client_bug(call, cls ? "the parent is destroyed" : "the class is NULL");
		return NULL;
	}

	ek_object *object = g_malloc0(cls->instance_size);
	object->cls = cls;

	ek_dispatch_begin();
	for (unsigned depth = 1; depth <= cls->depth && eki_alive(object); depth++) {
		const ek_object_methods *methods = &cls->levels[depth].cls->own;

		if (methods->init)
			methods->init(object);
	}
	if (!eki_alive(object) || (parent && !eki_alive(parent))) {
		ek_destroy(object);
	} else if (cls->ownership && cls->ownership->attach) {
		if (!cls->ownership->attach(object, parent, call))
			ek_destroy(object);
	} else if (parent) {
		own(parent, object);
	}

	ek_object *result = eki_alive(object) ? object : NULL;
	ek_dispatch_end();
	return result;
}

void *ek_object_create(const ek_class *cls, ek_object *parent)
{
	return eki_object_create(cls, parent, __func__);
}

static void make_inert(ek_object *object)
{
	if (!eki_alive(object))
		return;
	object->life = EKI_INERT;
	g_ptr_array_add(graveyard, object);
	while (object->weak_pointers)
		ek_weak_set(object->weak_pointers, NULL);

	if (object->cls->ownership && object->cls->ownership->each_owned)
		object->cls->ownership->each_owned(object, make_inert);
	for (GList *link = object->extra ? object->extra->owned.head : NULL; link;
	     link = link->next)
		make_inert(link->data);
}

static void dispose(ek_object *object)
{
	for (unsigned depth = object->cls->depth; depth > 0; depth--) {
		const ek_object_methods *methods = &object->cls->levels[depth].cls->own;

		if (methods->dispose)
			methods->dispose(object);
	}
	if (object->extra && object->extra->owner)
		g_queue_unlink(&object->extra->owner->extra->owned, &object->extra->link);
}

void ek_destroy(ek_object *object)
{
	if (!eki_alive(object))
		return;
	if (!graveyard)
		graveyard = g_ptr_array_new();

	/* All of it is inert before any of it is disposed of, so no callback meets a half. */
	ek_dispatch_begin();
	unsigned first = graveyard->len;
	make_inert(object);
	for (unsigned i = first, end = graveyard->len; i < end; i++)
		dispose(graveyard->pdata[i]);
	ek_dispatch_end();
}

static void finish(ek_object *object)
{
	for (unsigned depth = object->cls->depth; depth > 0; depth--) {
		const ek_object_methods *methods = &object->cls->levels[depth].cls->own;

		if (methods->finish)
			methods->finish(object);
	}
	if (object->extra)
		ek_object_set_data(object, NULL, NULL);
}

static void free_unless_held(ek_object *object)
{
	if (object->life != EKI_FINISHED || object->holds)
		return;
	if (object->extra)
		g_free(object->extra->name);
	g_free(object->extra);
	g_free(object);
}

void ek_dispatch_begin(void)
{
	dispatch_depth++;
}

void ek_dispatch_end(void)
{
	if (dispatch_depth == 0) {
		ek_log_client_bug(__func__, "no dispatch has begun");
		return;
	}
	if (dispatch_depth == 1 && graveyard && graveyard->len) {
		/* The depth stays up, so what a `finish` destroys joins this round. */
		for (unsigned i = 0; i < graveyard->len; i++)
			finish(graveyard->pdata[i]);
		for (unsigned i = 0; i < graveyard->len; i++) {
			ek_object *object = graveyard->pdata[i];

			object->life = EKI_FINISHED;
			free_unless_held(object);
		}
		g_ptr_array_set_size(graveyard, 0);
	}
	dispatch_depth--;
}

void *eki_object_hold(ek_object *object)
{
	if (object)
		object->holds++;
	return object;
}

void eki_object_release(ek_object *object)
{
	if (!object)
		return;
	object->holds--;
	free_unless_held(object);
}

bool ek_is_alive(ek_object *object)
{
	return eki_alive(object);
}

void *ek_object_cast(ek_object *object, const ek_class *cls)
{
	return object && cls && eki_class_is(object->cls, cls) ? object : NULL;
}

bool eki_object_expect(const ek_object *object, const ek_class *cls, const char *call)
{
	if (object && cls && eki_class_is(object->cls, cls))
		return true;
	ek_log_client_bug(call, "expected %s, got %s", cls ? cls->info->name : "a valid class",
			  object ? object->cls->info->name : "NULL");
	return false;
}

void *ek_object_state(ek_object *object, const ek_class *cls, const char *call)
{
	return eki_object_expect(object, cls, call) ? (char *)object + cls->state_offset : NULL;
}

const void *ek_object_methods_at(ek_object *object, const ek_class *level)
{
	return ek_object_cast(object, level) ? object->cls->levels[level->depth].methods : NULL;
}

void ek_object_set_name(ek_object *object, const char *name)
{
	if (!eki_expect(ek_object, object))
		return;

	char *copy = name ? g_utf8_make_valid(name, -1) : NULL;
	g_free(extra_of(object)->name);
	object->extra->name = copy;
}

const char *ek_object_name(ek_object *object)
{
	if (!eki_expect(ek_object, object))
		return "";
	return object->extra && object->extra->name ? object->extra->name : object->cls->info->name;
}

void *ek_object_data(ek_object *object)
{
	return eki_expect(ek_object, object) && object->extra ? object->extra->data : NULL;
}

void ek_object_set_data(ek_object *object, void *data, void (*free_data)(void *data))
{
	if (!eki_expect(ek_object, object))
		return;

	const struct eki_object_extra old = *extra_of(object);
	object->extra->data = data;
	object->extra->free_data = free_data;
	if (old.free_data && old.data && old.data != data)
		old.free_data(old.data);
}

bool ek_object_implements(ek_object *object, const ek_action *action)
{
	return eki_expect(ek_object, object) && eki_class_handler(object->cls, action);
}

void ek_weak_set(ek_weak *weak, ek_object *object)
{
	if (!weak) {
		ek_log_client_bug(__func__, "the weak pointer is NULL");
		return;
	}
	if (weak->object) {
		*weak->link_ = weak->next_;
		if (weak->next_)
			weak->next_->link_ = weak->link_;
	}
	*weak = (ek_weak){ 0 };
	if (!object || object->life != EKI_ALIVE)
		return;

	*weak = (ek_weak){ object, object->weak_pointers, &object->weak_pointers };
	if (weak->next_)
		weak->next_->link_ = &weak->next_;
	object->weak_pointers = weak;
}
