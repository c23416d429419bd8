/* Shows and hides the inspector, and decides when it is drawn. While it shows, the app paints into
 * a picture of its own, with the same damage and the same scrolling copies as ever, and each frame
 * is that picture with the overlay on top. */
#include "app/inspector/inspector.h"
#include "app/inspector/scene.h"
#include "core/app.h"
#include "core/arbitration/gesture.h"
#include "core/input/seat.h"
#include "paint/painter.h"
#include "paint/render.h"

#include <ekiden/debug.h>

enum { MOST_FATES = 5 };
static const double flash_seconds = 0.3;

struct flash {
	pixman_region32_t region;
	double end;
};

/* The inspector's side of one window. Counted, since a `draw` may end the app. */
struct pane {
	ek_weak window;
	ek_weak timer;	 /* for the end of the oldest flash */
	uint32_t *clean; /* the app's last frame */
	int width, height;
	bool is_stale;
	GQueue flashes; /* oldest first */
	struct eki_hit_area hit;
};

static bool is_shown;
static GQueue panes, fates;

static void free_flash(void *data)
{
	struct flash *flash = data;

	pixman_region32_fini(&flash->region);
	g_free(flash);
}

static void finish_pane(void *data)
{
	struct pane *pane = data;

	ek_weak_set(&pane->window, NULL);
	ek_destroy(pane->timer.object);
	eki_hit_area_clear(&pane->hit);
	g_queue_clear_full(&pane->flashes, free_flash);
	g_free(pane->clean);
}

static void release_pane(void *pane)
{
	g_rc_box_release_full(pane, finish_pane);
}

static void drop_pane(struct pane *pane)
{
	if (g_queue_remove(&panes, pane))
		release_pane(pane);
}

static void drop_closed_panes(void)
{
	for (GList *link = panes.head, *next = NULL; link; link = next) {
		struct pane *pane = link->data;

		next = link->next;
		if (!pane->window.object)
			drop_pane(pane);
	}
}

static struct pane *find_pane(const struct eki_damage *damage)
{
	for (GList *link = panes.head; link; link = link->next) {
		struct pane *pane = link->data;

		if (pane->window.object && &((ek_window *)pane->window.object)->damage == damage)
			return pane;
	}
	return NULL;
}

static void flash_ended(ek_timer *timer, void *data)
{
	struct pane *pane = data;

	pane->is_stale = true;
}

static struct pane *add_pane(ek_window *window)
{
	struct pane *pane = g_rc_box_new0(struct pane);

	ek_weak_set(&pane->window, EK_OBJECT(window));
	ek_weak_set(&pane->timer, EK_OBJECT(ek_timer_create(EK_OBJECT(window), flash_ended, pane)));
	pixman_region32_init(&pane->hit.region);
	g_queue_push_tail(&panes, pane);
	return pane;
}

static void mark_all_stale(void)
{
	for (GList *link = panes.head; link; link = link->next)
		((struct pane *)link->data)->is_stale = true;
}

static bool wants_frame(const struct eki_damage *damage)
{
	const struct pane *pane = find_pane(damage);

	return pane ? pane->is_stale : is_shown;
}

static bool has_touch_attempt(void)
{
	const GPtrArray *active = eki_arbiter_active();

	for (unsigned i = 0; active && i < active->len; i++) {
		if (((const ek_gesture *)active->pdata[i])->attempt.source != EK_SOURCE_HOVER)
			return true;
	}
	return false;
}

/* Fates stay until a touch begins the next contest. */
static void note_record(const ek_trace_record *record, void *data)
{
	if (strcmp(record->type, "tree") == 0)
		return;
	mark_all_stale();
	if (g_str_has_prefix(record->text, "touch began") && !has_touch_attempt())
		g_queue_clear_full(&fates, g_free);
	if (strcmp(record->type, "gesture") == 0 && *record->text)
		g_queue_push_tail(&fates, eki_without_captions(record->text));
	if (fates.length > MOST_FATES)
		g_free(g_queue_pop_head(&fates));
}

static void set_shown(bool shown)
{
	is_shown = shown;
	if (shown)
		ek_trace_add_handler(note_record, NULL);
	else
		ek_trace_remove_handler(note_record, NULL);
	g_queue_clear_full(&fates, g_free);
	mark_all_stale();
}

static bool take_key(const ek_input_key *key, ek_modifiers modifiers)
{
	const ek_keysym base = key->base_keysym ? key->base_keysym : key->keysym;
	const ek_modifiers held = modifiers & ~(EK_MOD_CAPS_LOCK | EK_MOD_NUM_LOCK);

	if ((base != 'i' && base != 'I') || held != (EK_MOD_CTRL | EK_MOD_SHIFT))
		return false;
	set_shown(!is_shown);
	return true;
}

/* Forgets old flashes, and gathers the others. */
static void gather_flashes(struct pane *pane, pixman_region32_t *lit)
{
	const struct flash *oldest = NULL;

	while ((oldest = g_queue_peek_head(&pane->flashes)) && oldest->end < ek_now() + 0.001)
		free_flash(g_queue_pop_head(&pane->flashes));
	for (GList *link = pane->flashes.head; link; link = link->next)
		pixman_region32_union(lit, lit, &((struct flash *)link->data)->region);
	if (oldest && pane->timer.object)
		ek_timer_start((ek_timer *)pane->timer.object, oldest->end - ek_now());
}

static void add_flash(struct pane *pane, const struct eki_damage *damage, bool everything)
{
	if (!everything && !pixman_region32_not_empty(&damage->repaint))
		return;

	struct flash *flash = g_new(struct flash, 1);
	flash->end = ek_now() + flash_seconds;
	pixman_region32_init_with_extents(&flash->region,
					  &(eki_box){ 0, 0, pane->width, pane->height });
	if (!everything)
		pixman_region32_intersect(&flash->region, &flash->region, &damage->repaint);
	g_queue_push_tail(&pane->flashes, flash);
}

/* Brings the clean picture up to date and copies it to the canvas. True if it has changed. */
static bool render_app(struct pane *pane, ek_window *window, const struct eki_canvas *canvas,
		       pixman_region32_t *changed)
{
	const size_t bytes = (size_t)canvas->width * (size_t)canvas->height * sizeof(uint32_t);

	if (!pane->clean || !canvas->shown) {
		g_free(pane->clean);
		pane->clean = canvas->shown ? g_memdup2(canvas->shown, bytes) : g_malloc0(bytes);
		pane->width = canvas->width;
		pane->height = canvas->height;
	}
	add_flash(pane, &window->damage, window->damage.everything || !canvas->shown);

	const struct eki_canvas own = { canvas->width, canvas->height, pane->clean,
					canvas->shown ? pane->clean : NULL,
					.stale = canvas->stale };
	eki_render_views(window, &own, changed);
	/* The real buffers differ by the overlay too, so none can catch up by scrolling. */
	window->last_damage.scrolled = (eki_box){ 0 };
	memcpy(canvas->pixels, pane->clean, bytes);
	return pixman_region32_not_empty(changed);
}

static bool find_probe(const ek_window *window, ek_point *probe)
{
	bool found = false;

	for (unsigned i = 0; i < window->app->seats->len; i++) {
		const struct eki_seat *seat = window->app->seats->pdata[i];

		for (unsigned j = seat->touches->len; j-- > 0;) {
			const struct eki_contact *touch = seat->touches->pdata[j];

			if (touch->window == window) {
				*probe = touch->live.position;
				return true;
			}
		}
		if ((ek_window *)seat->pointer.window.object == window) {
			*probe = seat->pointer.position;
			found = true;
		}
	}
	return found;
}

static void draw_overlay(struct pane *pane, ek_window *window, const struct eki_canvas *canvas,
			 const pixman_region32_t *all, bool app_changed)
{
	pixman_region32_t lit;
	ek_painter painter = {
		.raster = { canvas->pixels, canvas->width },
		.height = canvas->height,
		.region = all,
		.clip = *pixman_region32_extents(all),
		.placement = eki_place_window(window->scale),
	};
	struct eki_scene scene = { window,
				   &painter,
				   ek_text_layout_create(),
				   .hit = &pane->hit,
				   .repainted = &lit,
				   .fates = &fates };

	pixman_region32_init(&lit);
	gather_flashes(pane, &lit);
	scene.has_probe = find_probe(window, &scene.probe);
	if (scene.has_probe)
		eki_hit_area_update(&pane->hit, window, scene.probe, app_changed);
	else
		eki_hit_area_clear(&pane->hit);
	if (eki_alive(window)) {
		eki_scene_draw_marks(&scene);
		eki_scene_draw_panel(&scene);
	}
	eki_painter_finish(&painter);
	ek_text_layout_destroy(scene.text);
	pixman_region32_fini(&lit);
}

static void render(ek_window *window, const struct eki_canvas *canvas, pixman_region32_t *changed)
{
	struct pane *pane = find_pane(&window->damage);

	drop_closed_panes();
	if (!pane && !is_shown) {
		eki_render_views(window, canvas, changed);
		return;
	}
	pane = g_rc_box_acquire(pane ? pane : add_pane(window));
	pane->is_stale = false;

	const bool app_changed = render_app(pane, window, canvas, changed);
	pixman_region32_reset(changed, &(eki_box){ 0, 0, canvas->width, canvas->height });
	if (is_shown && eki_alive(window))
		draw_overlay(pane, window, canvas, changed, app_changed);
	else
		drop_pane(pane);
	release_pane(pane);
}

void eki_inspector_start(void)
{
	static const struct eki_overlay overlay = { take_key, wants_frame };

	eki_overlay = &overlay;
	eki_render = render;
}

void eki_inspector_stop(void)
{
	set_shown(false);
	g_queue_clear_full(&panes, release_pane);
	eki_overlay = NULL;
	eki_render = eki_render_views;
}
