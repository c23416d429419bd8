#include "wayland/drag_witness.h"

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
			  const char *interface, uint32_t version)
{
	((struct eki_selections *)data)->is_weston |= g_str_has_prefix(interface, "weston_");
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

static const struct wl_registry_listener survey_listener = {
	.global = handle_global,
	.global_remove = handle_global_remove,
};

/* In place of a listener, which would have to ignore every other event by name. */
static int dispatch_pointer(const void *unused, void *proxy, uint32_t opcode,
			    const struct wl_message *message, union wl_argument *arguments)
{
	struct eki_drag_witness *witness = wl_proxy_get_user_data(proxy);

	witness->has_entered |= strcmp(message->name, "enter") == 0;
	return 0;
}

void eki_drag_witness_init(struct eki_drag_witness *witness, struct eki_seat *seat)
{
	struct eki_selections *selections = &seat->selections;

	*witness = (struct eki_drag_witness){ 0 };
	if (!seat->touch)
		return;
	if (!selections->survey) {
		selections->survey = wl_display_get_registry(seat->display->wl_display);
		wl_registry_add_listener(selections->survey, &survey_listener, selections);
	}
	if (seat->pointer) {
		witness->wl_pointer = wl_seat_get_pointer(seat->wl_seat);
		wl_proxy_add_dispatcher((struct wl_proxy *)witness->wl_pointer, dispatch_pointer,
					NULL, witness);
	}
}

void eki_drag_witness_finish(struct eki_drag_witness *witness)
{
	if (!witness->wl_pointer)
		return;
	if (wl_pointer_get_version(witness->wl_pointer) >= WL_POINTER_RELEASE_SINCE_VERSION)
		wl_pointer_release(witness->wl_pointer);
	else
		wl_pointer_destroy(witness->wl_pointer);
}

/* A pointer that was there all along is no evidence. */
void eki_drag_witness_note_drop(struct eki_drag_witness *witness)
{
	witness->has_entered = false;
}

bool eki_drag_witness_allows_finish(const struct eki_drag_witness *witness,
				    const struct eki_seat *seat)
{
	return !seat->selections.is_weston || !seat->touch || witness->has_entered;
}
