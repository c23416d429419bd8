#include "cast.h"

#include "chance.h"
#include "checks.h"
#include "plants.h"

#include <stdio.h>

struct story {
	const char *kind;
	const void *key;
};

bool is_verbose;

static GHashTable *by_object;
static GPtrArray *living;
static unsigned last_serial;
static struct trail trail;

void cast_reset(void)
{
	if (!by_object) {
		by_object = g_hash_table_new(NULL, NULL);
		living = g_ptr_array_new();
	}
	last_serial = 0;
	trail = (struct trail){ 0 };
}

void cast_enter(ek_object *object, const ek_class *cls)
{
	struct actor *actor = g_new(struct actor, 1);
	g_autofree char *name = g_strdup_printf("%s-%u", ek_object_name(object), ++last_serial);

	*actor = (struct actor){
		.object = object,
		.cls = cls,
		.serial = last_serial,
		.open = g_array_new(false, false, sizeof(struct story)),
		.habits = below(app_dice, 1 << 16),
	};
	ek_object_set_name(object, name);
	g_hash_table_insert(by_object, object, actor);
	g_ptr_array_add(living, actor);
}

void cast_retire(ek_object *object)
{
	g_ptr_array_remove(living, actor_of(object));
}

void cast_forget(ek_object *object)
{
	struct actor *actor = actor_of(object);

	g_hash_table_remove(by_object, object);
	g_array_unref(actor->open);
	g_free(actor);
}

struct actor *actor_of(const void *object)
{
	return g_hash_table_lookup(by_object, object);
}

size_t cast_count(void)
{
	return living->len;
}

struct actor *cast_at(size_t index)
{
	return living->pdata[index];
}

size_t cast_unfinished(void)
{
	return g_hash_table_size(by_object);
}

struct trail cast_trail(void)
{
	return trail;
}

void note_call(const void *object, const char *method)
{
	const struct actor *actor = actor_of(object);

	trail.calls++;
	trail.hash = trail.hash * 31 + g_str_hash(method) + (actor ? actor->serial : 0) +
		     (uint32_t)(ek_now() * 1000);
	if (is_verbose)
		(void)fprintf(stderr, "%.3f %s %s\n", ek_now(), name_of(object), method);
	if (!ek_is_alive((void *)object))
		fail("%s is destroyed, and got %s", name_of(object), method);
}

static int find_story(const struct actor *actor, const char *kind, const void *key, bool any_key)
{
	for (unsigned i = 0; i < actor->open->len; i++) {
		const struct story *story = &g_array_index(actor->open, struct story, i);

		if ((any_key || story->key == key) && g_str_equal(story->kind, kind))
			return (int)i;
	}
	return -1;
}

void book(const void *object, const char *kind, const void *key, ek_phase phase)
{
	struct actor *actor = actor_of(object);
	const int index = find_story(actor, kind, key, false);

	if (plant_loses(kind, phase))
		return;
	if (phase == EK_PHASE_BEGAN && key && index >= 0)
		fail("%s got a second beginning of its %s", name_of(object), kind);
	if (phase != EK_PHASE_BEGAN && index < 0)
		fail("%s got more of a %s that had not begun, or had ended", name_of(object), kind);

	if (phase == EK_PHASE_BEGAN)
		g_array_append_vals(actor->open, &(struct story){ kind, key }, 1);
	else if (phase != EK_PHASE_MOVED)
		g_array_remove_index(actor->open, index);
}

bool is_open(const struct actor *actor, const char *kind)
{
	return find_story(actor, kind, NULL, true) >= 0;
}

const char *unended_story(const struct actor *actor)
{
	static const char *const lasting[] = { "status", "editing", "appearance", NULL };

	for (unsigned i = 0; i < actor->open->len; i++) {
		const char *kind = g_array_index(actor->open, struct story, i).kind;

		if (!g_strv_contains(lasting, kind))
			return kind;
	}
	return NULL;
}
