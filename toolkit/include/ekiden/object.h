/* What all objects share: creation, one owner, destruction, weak pointers and actions.
 * Everything but ek_app_post() belongs to the thread that runs the app. */
#pragma once

#include <ekiden/types.h>

EK_BEGIN_DECLS

/* As an index: no row, page or segment. */
#define EK_NO_INDEX SIZE_MAX

/* What an object is. `name_class()` gives the class with that name. */
typedef struct ek_class ek_class;

/* A selector, known by its address: static const ek_action save = { "save" }; */
typedef struct ek_action {
	const char *name;
} ek_action;

/* `sender` can be NULL. */
typedef void (*ek_action_handler)(ek_object *self, ek_object *sender);

/* Hears of what an observer waits for. `owner` is the observer's, and can be NULL. */
typedef void (*ek_observer_callback)(ek_object *owner, void *data);

/* The methods of every object. Unlike all others they take no ek_super(): each class's own `init`
 * runs from the root class down, and its `dispose` and `finish` from the leaf class up. */
typedef struct ek_object_methods {
	size_t size;
	/* The state is zeroed, and the object has no owner yet. */
	void (*init)(ek_object *self);
	/* The object is being destroyed: let go of other objects. */
	void (*dispose)(ek_object *self);
	/* No handler is running any more: free the state's memory. */
	void (*finish)(ek_object *self);
} ek_object_methods;

const ek_class *ek_object_class(void);

/* Makes an object that `parent` owns; with a NULL parent the caller owns it. A view becomes a
 * subview, a controller becomes a controller's child or a window's root, and a window needs the
 * app. Any other object just ends when its parent does. NULL if the parent is unfit. */
void *ek_object_create(const ek_class *cls, ek_object *parent);

/* Makes the object and all that it owns inert at once, and frees them when the outermost dispatch
 * returns, so any handler may destroy anything. Does nothing for NULL or an inert object. */
void ek_destroy(ek_object *object);

/* False for NULL, and for a destroyed object that the running dispatch has not freed yet. */
bool ek_is_alive(ek_object *object);

/* The object if it is of that class or a subclass, else NULL. Takes NULL. */
void *ek_object_cast(ek_object *object, const ek_class *cls);

/* Names the object in messages. The name is copied; NULL removes it. */
void ek_object_set_name(ek_object *object, const char *name);
/* The name that was set, else the name of its class. */
const char *ek_object_name(ek_object *object);

/* A pointer of the app's own, NULL by default. `free_data`, which can be NULL, gets it when it is
 * replaced by another or the object is freed. */
void *ek_object_data(ek_object *object);
void ek_object_set_data(ek_object *object, void *data, void (*free_data)(void *data));

/* Whether the object's class, or an ancestor of that, has a handler for the action. */
bool ek_object_implements(ek_object *object, const ek_action *action);

/* A pointer that becomes NULL when its object is destroyed. It starts zeroed, must not move while
 * set, and must be set to NULL before its own memory goes. Read `object`; the rest is private. */
typedef struct ek_weak {
	ek_object *object;
	struct ek_weak *next_, **link_;
} ek_weak;

/* NULL or an inert object clears it. */
void ek_weak_set(ek_weak *weak, ek_object *object);

EK_END_DECLS

/* Makes an object of the class with that name: ek_view *view = ek_new(bubble, parent); */
#define ek_new(name, parent) EK_ANY_(ek_object_create(name##_class(), EK_OBJECT(parent)))
/* A checked downcast to a stock handle; NULL if the object is something else. For a class of
 * your own, which has no handle, use ek_is() and ek_state(). */
#define ek_cast(type, object) \
	((void)EK_OBJECT((type *)NULL), (type *)ek_object_cast(EK_OBJECT(object), type##_class()))
/* Whether the object is of the class with that name, or of a subclass. */
#define ek_is(name, object) (ek_object_cast(EK_OBJECT(object), name##_class()) != NULL)

#ifdef EK_UPCASTS_
#define ek_object_create(cls, parent) ek_object_create(cls, EK_OBJECT(parent))
#define ek_destroy(o) ek_destroy(EK_OBJECT(o))
#define ek_is_alive(o) ek_is_alive(EK_OBJECT(o))
#define ek_object_cast(o, cls) ek_object_cast(EK_OBJECT(o), cls)
#define ek_object_set_name(o, name) ek_object_set_name(EK_OBJECT(o), name)
#define ek_object_name(o) ek_object_name(EK_OBJECT(o))
#define ek_object_implements(o, action) ek_object_implements(EK_OBJECT(o), action)
#define ek_weak_set(weak, o) ek_weak_set(weak, EK_OBJECT(o))
#define ek_object_data(o) ek_object_data(EK_OBJECT(o))
#define ek_object_set_data(o, ...) ek_object_set_data(EK_OBJECT(o), __VA_ARGS__)
#endif
