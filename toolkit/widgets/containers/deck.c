/* Calls change only what the deck wants. arrange() then takes one step at a time towards that, as
 * any step can run a page's code, which may want something else.
 *
 * A slide moves nothing but the origin of the bounds, which is painted as a shifted copy. */
#include "deck.h"

#include <ekiden/animation.h>
#include <ekiden/class.h>
#include <math.h>

#define SLIDE_TIME 0.25

struct slot {
	ek_view *view;
	ek_weak wanted, held;
	ek_weak discarded; /* destroyed when the slot lets go of it */
};

struct eki_deck {
	struct slot slots[2], *front, *side;
	int side_place;	     /* -1 or 1, in widths from the front slot */
	ek_animation *shift; /* of the origin, in widths */
	ek_weak focus_owner;
	bool arranging, pulled;
};

EK_DECLARE_CLASS(eki_deck);

static ek_controller *page_in(const ek_weak *weak)
{
	return (ek_controller *)weak->object;
}

static void apply_shift(ek_view *deck, double shift, void *data)
{
	ek_view_set_bounds_origin(deck, (ek_point){ round(shift * ek_view_frame(deck).width), 0 });
}

static void deck_layout(ek_view *self)
{
	const struct eki_deck *state = ek_state(eki_deck, self);
	const ek_rect frame = ek_view_frame(self);

	ek_view_set_frame(state->front->view, (ek_rect){ 0, 0, frame.width, frame.height });
	ek_view_set_frame(state->side->view, (ek_rect){ state->side_place * frame.width, 0,
							frame.width, frame.height });
	apply_shift(self, ek_animation_value(state->shift), NULL);
}

static bool empty_slot(struct slot *slot)
{
	ek_object *discarded = slot->discarded.object;

	if (slot->held.object && slot->held.object != slot->wanted.object) {
		ek_weak_set(&slot->held, NULL);
		if (ek_view_first_subview(slot->view))
			ek_view_detach(ek_view_first_subview(slot->view));
		return true;
	}
	if (!discarded || discarded == slot->wanted.object)
		return false;
	ek_destroy(discarded);
	return true;
}

static bool fill_slot(struct slot *slot)
{
	ek_controller *page = page_in(&slot->wanted);

	if (!page || slot->held.object)
		return false;

	ek_view *view = ek_controller_view(page);
	if (view && page == page_in(&slot->wanted) && ek_is_alive(EK_OBJECT(slot->view))) {
		ek_weak_set(&slot->held, EK_OBJECT(page));
		ek_view_set_fills_parent(view, true);
		ek_view_add_subview(slot->view, view);
	}
	return true;
}

static bool take_step(struct eki_deck *state)
{
	ek_controller *owner = page_in(&state->focus_owner);
	ek_controller *front = page_in(&state->front->wanted);

	if (owner && owner != front) {
		ek_weak_set(&state->focus_owner, NULL);
		ek_controller_suspend_focus(owner);
		return true;
	}
	if (empty_slot(state->front) || empty_slot(state->side) || fill_slot(state->front) ||
	    fill_slot(state->side))
		return true;
	if (owner == front)
		return false;
	ek_weak_set(&state->focus_owner, EK_OBJECT(front));
	ek_controller_resume_focus(front);
	return true;
}

static void arrange(ek_view *deck)
{
	struct eki_deck *state = ek_state(eki_deck, deck);

	ek_view_set_interactive(state->front->view, true);
	ek_view_set_interactive(state->side->view, false);
	deck_layout(deck);
	if (state->arranging)
		return;

	ek_dispatch_begin();
	state->arranging = true;
	while (ek_is_alive(EK_OBJECT(deck)) && take_step(state))
		continue;
	state->arranging = false;
	ek_dispatch_end();
}

static void come_to_rest(ek_view *deck, bool finished, void *data)
{
	struct eki_deck *state = ek_state(eki_deck, deck);

	if (!finished || state->pulled || ek_animation_is_running(state->shift))
		return;
	ek_weak_set(&state->side->wanted, NULL);
	arrange(deck);
}

static void slide_home(const struct eki_deck *state)
{
	ek_animation_start(state->shift, 0,
			   EK_STRUCT(ek_timing, .easing = EK_EASE_OUT, .duration = SLIDE_TIME,
				     .on_end = come_to_rest));
}

static void deck_dispose(ek_object *self)
{
	struct eki_deck *state = ek_state(eki_deck, self);

	ek_weak_set(&state->focus_owner, NULL);
	for (struct slot *slot = state->slots; slot < state->slots + 2; slot++) {
		ek_weak_set(&slot->wanted, NULL);
		ek_weak_set(&slot->held, NULL);
		ek_destroy(slot->discarded.object);
	}
}

EK_DEFINE_CLASS(eki_deck, ek_view,
	EK_OVERRIDE(object, .dispose = deck_dispose),
	EK_OVERRIDE(view, .layout = deck_layout));

ek_view *eki_deck_create(ek_view *parent)
{
	ek_view *deck = ek_new(eki_deck, parent);
	struct eki_deck *state = ek_state(eki_deck, deck);

	state->front = &state->slots[0];
	state->side = &state->slots[1];
	state->front->view = ek_view_create(deck);
	state->side->view = ek_view_create(deck);
	state->side_place = 1;
	state->shift = ek_animation_create(deck, apply_shift, NULL);
	ek_view_set_clips(state->front->view, true);
	ek_view_set_clips(state->side->view, true);
	ek_view_set_clips(deck, true);
	return deck;
}

/* Returns the page if it never came into sight, and so has nothing to wait for. */
static ek_object *discard_front(struct slot *front)
{
	if (front->held.object != front->wanted.object || front->discarded.object)
		return front->wanted.object;
	ek_weak_set(&front->discarded, front->wanted.object);
	return NULL;
}

void eki_deck_show(ek_view *deck, ek_controller *page, enum eki_entry entry, bool discards)
{
	struct eki_deck *state = ek_state(eki_deck, deck);
	struct slot *old = state->front;

	if (page == page_in(&old->wanted))
		return;

	ek_object *unseen = discards ? discard_front(old) : NULL;
	const bool slides = entry != EKI_AT_ONCE && old->held.object && !unseen &&
			    ek_view_window(deck) && ek_view_frame(deck).width > 0;
	/* A page that is partly in sight goes on from where it is. */
	const bool is_there = page == page_in(&state->side->wanted) && state->side_place == entry;
	const double shift = (is_there ? ek_animation_value(state->shift) : 0) - entry;

	state->front = state->side;
	state->side = old;
	state->side_place = entry == EKI_FROM_RIGHT ? -1 : 1;
	state->pulled = false;
	ek_weak_set(&state->front->wanted, EK_OBJECT(page));
	ek_animation_set(state->shift, slides ? shift : 0, 0);
	if (slides)
		slide_home(state);
	else
		ek_weak_set(&old->wanted, NULL);

	ek_dispatch_begin();
	arrange(deck);
	ek_destroy(unseen);
	ek_dispatch_end();
}

static void clear_if(ek_weak *weak, const ek_controller *page)
{
	if (page_in(weak) == page)
		ek_weak_set(weak, NULL);
}

void eki_deck_forget(ek_view *deck, ek_controller *page)
{
	struct eki_deck *state = ek_state(eki_deck, deck);

	clear_if(&state->focus_owner, page);
	for (struct slot *slot = state->slots; slot < state->slots + 2; slot++) {
		clear_if(&slot->wanted, page);
		clear_if(&slot->held, page);
		clear_if(&slot->discarded, page);
	}
	if (!state->side->wanted.object) {
		state->pulled = false;
		ek_animation_set(state->shift, 0, 0);
		apply_shift(deck, 0, NULL);
	}
}

void eki_deck_begin_pull(ek_view *deck, ek_controller *page)
{
	struct eki_deck *state = ek_state(eki_deck, deck);

	ek_weak_set(&state->side->wanted, EK_OBJECT(page));
	state->side_place = -1;
	state->pulled = true;
	ek_animation_set(state->shift, 0, 0);
	arrange(deck);
}

bool eki_deck_is_pulled(ek_view *deck)
{
	return ek_state(eki_deck, deck)->pulled;
}

void eki_deck_pull(ek_view *deck, double distance)
{
	const double shift = -fmin(fmax(distance / fmax(ek_view_frame(deck).width, 1), 0), 1);

	ek_animation_set(ek_state(eki_deck, deck)->shift, shift, 0);
	apply_shift(deck, shift, NULL);
}

void eki_deck_release(ek_view *deck)
{
	struct eki_deck *state = ek_state(eki_deck, deck);

	state->pulled = false;
	slide_home(state);
}

ek_responder *eki_bar_next(ek_responder *bar)
{
	ek_view *root = ek_view_superview((ek_view *)bar);
	ek_controller *container = root ? ek_view_controller(root) : NULL;
	ek_controller *page = container ? ek_controller_innermost(container) : NULL;

	return page != container ? EK_RESPONDER(page) : EK_RESPONDER(root);
}
