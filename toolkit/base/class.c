#include "base/object.h"

#include <glib.h>
#include <string.h>

typedef void (*method)(void);

/* Classes last for good; this keeps them reachable for leak checkers. */
static GSList *registry;

static size_t size_of_sized(const void *sized)
{
	return *(const size_t *)sized;
}

static bool is_zero_from(const void *sized, size_t offset)
{
	const unsigned char *bytes = sized;

	for (size_t i = offset; i < size_of_sized(sized); i++) {
		if (bytes[i])
			return false;
	}
	return true;
}

bool ek_struct_read(void *copy, size_t copy_size, const void *given, const char *call)
{
	if (!given || size_of_sized(given) <= sizeof(size_t)) {
		ek_log_client_bug(call,
				  given ? "the struct's size is not set" : "the struct is NULL");
		return false;
	}
	if (!is_zero_from(given, copy_size)) {
		ek_log_client_bug(call, "the struct sets a field that this library does not know");
		return false;
	}
	memset(copy, 0, copy_size);
	memcpy(copy, given, MIN(copy_size, size_of_sized(given)));
	memcpy(copy, &copy_size, sizeof copy_size);
	return true;
}

/* NULL if the part is sound, else what is wrong with it. */
static const char *part_fault(const ek_class_part *part, const ek_class *parent)
{
	if (!part->methods)
		return part->action && part->handler ? NULL
						     : "an action with no selector or handler";
	if (size_of_sized(part->methods) < sizeof(size_t))
		return "a method table whose size is not set";
	if (!part->level)
		return NULL;

	const ek_class *level = part->level();
	if (!level || !eki_class_is(parent, level) || !parent->levels[level->depth].methods)
		return "a method table of a level that it does not have";
	if (!is_zero_from(part->methods, size_of_sized(parent->levels[level->depth].methods)))
		return "a method that this library does not know";
	return NULL;
}

static void override_slots(void *table, const void *overrides)
{
	size_t size = MIN(size_of_sized(table), size_of_sized(overrides));

	for (size_t at = sizeof(size_t); at + sizeof(method) <= size; at += sizeof(method)) {
		method slot = NULL;

		memcpy(&slot, (const char *)overrides + at, sizeof slot);
		if (slot)
			memcpy((char *)table + at, &slot, sizeof slot);
	}
}

static void apply_table(ek_class *cls, const ek_class_part *part)
{
	if (!part->level) {
		cls->levels[cls->depth].methods = part->methods;
		return;
	}

	struct eki_level *level = &cls->levels[part->level()->depth];
	if (level->cls->depth == 0) {
		override_slots(&cls->own, part->methods);
		return;
	}

	void *table = g_memdup2(level->methods, size_of_sized(level->methods));
	override_slots(table, part->methods);
	level->methods = table;
	registry = g_slist_prepend(registry, table);
}

static ek_class *class_create(const ek_class_info *info, unsigned depth)
{
	ek_class *cls = g_malloc0(sizeof *cls + (depth + 1) * sizeof cls->levels[0]);

	cls->info = info;
	cls->depth = depth;
	cls->own.size = sizeof cls->own;
	cls->levels[depth].cls = cls;
	registry = g_slist_prepend(registry, cls);
	return cls;
}

const ek_class *eki_class_register(const ek_class_info *info, const struct eki_ownership *ownership)
{
	const ek_class *parent = info->parent();
	ek_class *cls = class_create(info, parent->depth + 1);
	/* A struct's size is a multiple of its alignment, so most states need only 8. */
	size_t align = info->state_size % _Alignof(max_align_t) ? 8 : _Alignof(max_align_t);

	memcpy(cls->levels, parent->levels, cls->depth * sizeof cls->levels[0]);
	cls->state_offset = (parent->instance_size + align - 1) / align * align;
	cls->instance_size = cls->state_offset + info->state_size;
	cls->ownership = ownership ? ownership : parent->ownership;
	for (size_t i = 0; i < info->part_count; i++) {
		if (info->parts[i].methods)
			apply_table(cls, &info->parts[i]);
	}
	return cls;
}

const ek_class *ek_class_register(const ek_class_info *info)
{
	ek_class_info copy;

	if (!ek_struct_read(&copy, sizeof copy, info, __func__))
		return NULL;

	const ek_class *parent = copy.parent ? copy.parent() : NULL;
	if (!copy.name || !parent || (copy.part_count && !copy.parts)) {
		ek_log_client_bug(__func__,
				  "a class needs a name, a parent and the parts it counts");
		return NULL;
	}
	for (size_t i = 0; i < copy.part_count; i++) {
		const char *fault = part_fault(&copy.parts[i], parent);

		if (fault) {
			ek_log_client_bug(__func__, "class %s has %s", copy.name, fault);
			return NULL;
		}
	}
	return eki_class_register(g_memdup2(&copy, sizeof copy), NULL);
}

static void do_nothing(ek_object *self)
{
}

const ek_class *ek_object_class(void)
{
	static const ek_class_info info = { .size = sizeof info, .name = "ek_object" };
	static const ek_object_methods methods = { sizeof methods, do_nothing, do_nothing,
						   do_nothing };
	static ek_class *cls;

	if (!cls) {
		cls = class_create(&info, 0);
		cls->instance_size = sizeof(ek_object);
		cls->levels[0].methods = &methods;
	}
	return cls;
}

const void *ek_class_super(const ek_class *cls, const ek_class *level)
{
	if (!cls || !level || cls == level || !eki_class_is(cls, level)) {
		ek_log_client_bug(__func__, "the class does not inherit methods of that level");
		return NULL;
	}
	return cls->levels[cls->depth - 1].cls->levels[level->depth].methods;
}

ek_action_handler eki_class_handler(const ek_class *cls, const ek_action *action)
{
	for (unsigned depth = cls->depth; depth > 0 && action; depth--) {
		const ek_class_info *info = cls->levels[depth].cls->info;

		for (size_t i = 0; i < info->part_count; i++) {
			if (info->parts[i].action == action)
				return info->parts[i].handler;
		}
	}
	return NULL;
}
