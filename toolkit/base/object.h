/* The insides of objects and classes. */
#pragma once

#include <ekiden/class.h>
#include <ekiden/log.h>
#include <glib.h>

/* How a family of core classes takes part in ownership. Subclasses inherit it. */
struct eki_ownership {
	/* Gives a new object to its parent, which can be NULL. False, with a client bug, if that
	 * is unfit. */
	bool (*attach)(ek_object *self, ek_object *parent, const char *call);
	/* Calls `visit` for each object that dies with this one. */
	void (*each_owned)(ek_object *self, void (*visit)(ek_object *owned));
};

struct ek_class {
	const ek_class_info *info;
	unsigned depth; /* 0 for ek_object */
	size_t state_offset, instance_size;
	ek_object_methods own; /* not merged with the parent's, since all of them run */
	const struct eki_ownership *ownership;
	/* Indexed by depth, so a class check and a method look-up each take one step. */
	struct eki_level {
		const ek_class *cls;
		const void *methods; /* with the inherited slots filled in; NULL if it has none */
	} levels[];
};

enum eki_life { EKI_ALIVE, EKI_INERT, EKI_FINISHED };

struct ek_object {
	const ek_class *cls;
	ek_weak *weak_pointers;
	struct eki_object_extra *extra;
	uint32_t holds;
	enum eki_life life;
};

/* Defines a class whose struct starts with its parent's, for direct access within the toolkit. */
#define EKI_DEFINE_CLASS(name, parent, ownership, ...) \
	static const ek_class_part name##_parts_[] = { __VA_ARGS__ }; \
	const ek_class *name##_class(void) \
	{ \
		static const ek_class_info info = { \
			sizeof(ek_class_info), #name, \
			parent##_class,	       sizeof(struct name) - sizeof(struct parent), \
			name##_parts_,	       sizeof name##_parts_ / sizeof name##_parts_[0], \
		}; \
		static const ek_class *registered; \
		if (!registered) \
			registered = eki_class_register(&info, ownership); \
		return registered; \
	} \
	EK_DECLARE_CLASS(name)

const ek_class *eki_class_register(const ek_class_info *info,
				   const struct eki_ownership *ownership);
/* NULL if neither the class nor an ancestor has one. */
ek_action_handler eki_class_handler(const ek_class *cls, const ek_action *action);

static inline bool eki_class_is(const ek_class *cls, const ek_class *ancestor)
{
	return cls->depth >= ancestor->depth && cls->levels[ancestor->depth].cls == ancestor;
}

/* ek_object_create() on behalf of another public call. */
void *eki_object_create(const ek_class *cls, ek_object *parent, const char *call);

/* The objects that were made with this one as their parent, if their class has no ownership of its
 * own. Oldest first. */
const GList *eki_object_owned(const ek_object *object);

/* Whether the object is of that class; if not, that is a client bug in `call`. */
bool eki_object_expect(const ek_object *object, const ek_class *cls, const char *call);
#define eki_expect(type, object) eki_object_expect(EK_OBJECT(object), type##_class(), __func__)

static inline bool eki_object_alive(const ek_object *object)
{
	return object && object->life == EKI_ALIVE;
}
#define eki_alive(object) eki_object_alive(EK_OBJECT(object))
#define eki_name(object) ek_object_name(EK_OBJECT(object))

/* A hold keeps an object's address from being reused, so that the holder can still ask whether it
 * is alive. Unlike a weak pointer, a held one can be copied and moved. Both take NULL. */
void *eki_object_hold(ek_object *object);
void eki_object_release(ek_object *object);
#define eki_hold(object) eki_object_hold(EK_OBJECT(object))
#define eki_release(object) eki_object_release(EK_OBJECT(object))
