#include "core/responder.h"

#include <ekiden/undo.h>
#include <glib.h>

enum { USUAL_DEPTH = 1000 };

struct step {
	ek_undo_step given;
	ek_weak target;
};

struct group {
	char *name;
	GPtrArray *steps;
	uint64_t leads_to; /* the version that it restores */
};

struct ek_undo_manager {
	ek_object object;
	GQueue undo, redo; /* of groups, newest last */
	size_t depth;
	struct group *open; /* takes the steps until the outermost group ends */
	unsigned nesting;
	bool replaying;
	bool newest_may_grow;
	struct step *reverting;
	uint64_t version, last_version, clean_version; /* each names a state of the app's data */
};

static void free_step(void *data)
{
	struct step *step = data;

	ek_weak_set(&step->target, NULL);
	if (step->given.free_data)
		step->given.free_data(step->given.data);
	g_free(step);
}

static void free_group(void *data)
{
	struct group *group = data;

	g_ptr_array_unref(group->steps);
	g_free(group->name);
	g_free(group);
}

static bool is_live(const struct step *step)
{
	return !step->given.target || step->target.object;
}

/* Groups whose targets have all died are dropped on the way. */
static struct group *newest_group(GQueue *stack)
{
	for (struct group *group = NULL; (group = g_queue_peek_tail(stack));) {
		for (unsigned i = 0; i < group->steps->len; i++) {
			if (is_live(group->steps->pdata[i]))
				return group;
		}
		free_group(g_queue_pop_tail(stack));
	}
	return NULL;
}

static void manager_init(ek_object *self)
{
	((ek_undo_manager *)self)->depth = USUAL_DEPTH;
}

static void manager_finish(ek_object *self)
{
	ek_undo_manager *manager = (ek_undo_manager *)self;

	ek_undo_manager_clear(manager);
	g_clear_pointer(&manager->open, free_group);
}

EKI_DEFINE_CLASS(ek_undo_manager, ek_object, NULL,
	EK_OVERRIDE(object, .init = manager_init, .finish = manager_finish));

ek_undo_manager *ek_undo_manager_create(ek_object *owner)
{
	return eki_object_create(ek_undo_manager_class(), owner, __func__);
}

ek_undo_manager *ek_responder_undo_manager(ek_responder *responder)
{
	ek_undo_manager *manager = NULL;
	struct eki_walk walk;

	if (!eki_expect(ek_responder, responder) || !eki_alive(responder))
		return NULL;
	eki_walk_begin(&walk, responder);
	while (responder &&
	       !(manager = eki_responder_methods(responder)->own_undo_manager(responder)))
		responder = eki_walk_next(responder);
	eki_walk_end(&walk);
	return manager;
}

static void trim(ek_undo_manager *manager)
{
	while (manager->depth && manager->undo.length > manager->depth)
		free_group(g_queue_pop_head(&manager->undo));
}

static void open_group(ek_undo_manager *manager, const char *name)
{
	if (manager->nesting++ == 0) {
		manager->open = g_new0(struct group, 1);
		manager->open->steps = g_ptr_array_new_with_free_func(free_step);
	}
	if (name && *name && !manager->open->name)
		manager->open->name = g_utf8_make_valid(name, -1);
}

static void close_group(ek_undo_manager *manager, GQueue *stack)
{
	if (--manager->nesting)
		return;

	struct group *group = g_steal_pointer(&manager->open);
	if (group->steps->len) {
		group->leads_to = manager->version;
		manager->version = ++manager->last_version;
		g_queue_push_tail(stack, group);
	} else {
		free_group(group);
	}
	trim(manager);
}

void ek_undo_manager_begin_group(ek_undo_manager *manager, const char *name)
{
	if (eki_expect(ek_undo_manager, manager))
		open_group(manager, name);
}

void ek_undo_manager_end_group(ek_undo_manager *manager)
{
	if (!eki_expect(ek_undo_manager, manager))
		return;
	if (manager->nesting <= manager->replaying)
		ek_log_client_bug(__func__, "no group has begun");
	else
		close_group(manager, &manager->undo);
}

/* A step and its opposite often share their data, which must outlive the first. */
static void hand_data_on(struct step *from, struct step *to)
{
	if (!to->given.free_data)
		to->given.free_data = from->given.free_data;
	from->given.free_data = NULL;
}

void ek_undo_manager_record(ek_undo_manager *manager, const ek_undo_step *step)
{
	ek_undo_step given;

	if (!eki_expect(ek_undo_manager, manager) ||
	    !ek_struct_read(&given, sizeof given, step, __func__))
		return;
	if (!given.revert) {
		ek_log_client_bug(__func__, "the step has no callback");
		return;
	}
	if (!manager->replaying)
		g_queue_clear_full(&manager->redo, free_group);

	struct step *kept = g_new0(struct step, 1);
	kept->given = given;
	if (manager->reverting && manager->reverting->given.data == given.data)
		hand_data_on(manager->reverting, kept);
	ek_weak_set(&kept->target, given.target);
	manager->newest_may_grow = !manager->replaying;
	open_group(manager, given.name);
	g_ptr_array_add(manager->open->steps, kept);
	close_group(manager, &manager->undo);
}

void *ek_undo_manager_newest(ek_undo_manager *manager, ek_undo_callback revert)
{
	if (!eki_expect(ek_undo_manager, manager) || !manager->newest_may_grow)
		return NULL;

	const struct group *group =
		manager->open ? manager->open : g_queue_peek_tail(&manager->undo);
	const struct step *step =
		group && group->steps->len ? group->steps->pdata[group->steps->len - 1] : NULL;
	return step && is_live(step) && step->given.revert == revert ? step->given.data : NULL;
}

static bool replay(ek_undo_manager *manager, GQueue *from, GQueue *to, const char *call)
{
	if (manager->nesting) {
		ek_log_client_bug(call, "a group, an undo or a redo is still under way");
		return false;
	}
	if (!eki_alive(manager) || !newest_group(from))
		return false;

	struct group *group = g_queue_pop_tail(from);
	ek_dispatch_begin();
	manager->replaying = true;
	manager->newest_may_grow = false;
	open_group(manager, group->name);
	for (unsigned i = group->steps->len; i-- > 0;) {
		const struct step *step = manager->reverting = group->steps->pdata[i];

		if (is_live(step))
			step->given.revert(step->target.object, step->given.data);
	}
	manager->reverting = NULL;
	manager->nesting = 1;
	close_group(manager, to);
	manager->version = group->leads_to;
	manager->replaying = false;
	free_group(group);
	ek_dispatch_end();
	return true;
}

bool ek_undo_manager_undo(ek_undo_manager *manager)
{
	return eki_expect(ek_undo_manager, manager) &&
	       replay(manager, &manager->undo, &manager->redo, __func__);
}

bool ek_undo_manager_redo(ek_undo_manager *manager)
{
	return eki_expect(ek_undo_manager, manager) &&
	       replay(manager, &manager->redo, &manager->undo, __func__);
}

static const char *newest_name(const ek_undo_manager *manager, GQueue *stack)
{
	const struct group *group = manager->nesting ? NULL : newest_group(stack);

	if (!group)
		return NULL;
	return group->name ? group->name : "";
}

const char *ek_undo_manager_undo_name(ek_undo_manager *manager)
{
	return eki_expect(ek_undo_manager, manager) ? newest_name(manager, &manager->undo) : NULL;
}

const char *ek_undo_manager_redo_name(ek_undo_manager *manager)
{
	return eki_expect(ek_undo_manager, manager) ? newest_name(manager, &manager->redo) : NULL;
}

void ek_undo_manager_mark_clean(ek_undo_manager *manager)
{
	if (!eki_expect(ek_undo_manager, manager))
		return;
	manager->clean_version = manager->version;
	manager->newest_may_grow = false;
}

bool ek_undo_manager_is_clean(ek_undo_manager *manager)
{
	return eki_expect(ek_undo_manager, manager) && manager->version == manager->clean_version &&
	       !(manager->open && manager->open->steps->len);
}

void ek_undo_manager_set_depth(ek_undo_manager *manager, size_t depth)
{
	if (!eki_expect(ek_undo_manager, manager))
		return;
	manager->depth = depth;
	trim(manager);
}

void ek_undo_manager_clear(ek_undo_manager *manager)
{
	if (!eki_expect(ek_undo_manager, manager))
		return;
	g_queue_clear_full(&manager->undo, free_group);
	g_queue_clear_full(&manager->redo, free_group);
}
