/* "A requires B to fail". A requirement that would close a cycle is refused, so none ever hangs. */
#include "core/arbitration/gesture.h"

bool eki_gesture_requires(const ek_gesture *gesture, const ek_gesture *other)
{
	return g_ptr_array_find(gesture->required, other, NULL) ||
	       g_ptr_array_find(gesture->required_now, other, NULL);
}

/* If `from` waits on `goal`, however indirectly, names those on the way in `path`. */
static bool leads_to(ek_gesture *from, const ek_gesture *goal, GHashTable *seen, GString *path)
{
	if (!eki_alive(from) || !g_hash_table_add(seen, from))
		return false;

	const GPtrArray *lists[] = { from->required, from->required_now };
	bool found = from == goal;

	for (size_t list = 0; list < G_N_ELEMENTS(lists); list++) {
		for (unsigned i = 0; i < lists[list]->len && !found; i++)
			found = leads_to(lists[list]->pdata[i], goal, seen, path);
	}
	if (found)
		g_string_prepend(g_string_prepend(path, eki_name(from)), " -> ");
	return found;
}

bool eki_gesture_require(ek_gesture *gesture, GPtrArray *list, ek_gesture *other, const char *call)
{
	if (g_ptr_array_find(list, other, NULL))
		return true;

	g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
	g_autoptr(GString) path = g_string_new(NULL);
	if (leads_to(other, gesture, seen, path)) {
		ek_log_client_bug(call, "the requirements would form a cycle: %s%s",
				  eki_name(gesture), path->str);
		return false;
	}

	for (unsigned i = list->len; i-- > 0;) {
		if (!eki_alive(list->pdata[i]))
			g_ptr_array_remove_index(list, i);
	}
	g_ptr_array_add(list, eki_hold(other));
	return true;
}

bool ek_gesture_require_failure(ek_gesture *gesture, ek_gesture *other)
{
	return eki_expect(ek_gesture, gesture) && eki_expect(ek_gesture, other) &&
	       eki_gesture_require(gesture, gesture->required, other, __func__);
}
