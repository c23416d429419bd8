/* What the inspector shows on one window in one frame, and the parts that draw it. */
#pragma once

#include "core/windows/window.h"

#include <ekiden/painter.h>

/* The same in both themes, so that the overlay is never taken for the app. */
#define EKI_INK_OUTLINE EK_RGB(0x8b7cf6)
#define EKI_INK_HIT EK_RGB(0x2dd4bf)
#define EKI_INK_FIRST EK_RGB(0xfbbf24)
#define EKI_INK_TOUCH EK_RGB(0x60a5fa)
#define EKI_INK_REPAINT EK_RGB(0xf472b6)
#define EKI_INK_CARD EK_RGB(0x181a23)
#define EKI_INK_TEXT EK_RGB(0xf1f2f7)
#define EKI_INK_QUIET EK_RGB(0xa9aec2)

/* The points at which a touch would go to one view. */
struct eki_hit_area {
	ek_weak view;
	pixman_region32_t region; /* in logical pixels */
};

struct eki_scene {
	ek_window *window;
	ek_painter *painter;  /* in the window's coordinates */
	ek_text_layout *text; /* for anyone to use */
	bool has_probe;
	ek_point probe; /* the newest touch, or else the pointer */
	const struct eki_hit_area *hit;
	const pixman_region32_t *repainted; /* in device pixels */
	const GQueue *fates;		    /* lines about recognizers, oldest first */
};

/* Finds the area of the view at that point. With `is_stale` the last answer cannot be kept. */
void eki_hit_area_update(struct eki_hit_area *area, ek_window *window, ek_point point,
			 bool is_stale);
void eki_hit_area_clear(struct eki_hit_area *area);

/* A trimmed copy of words from the trace, with no view's title or text in it. Free it. */
char *eki_without_captions(const char *words);

/* Outlines, names, areas and touches. */
void eki_scene_draw_marks(const struct eki_scene *scene);
/* The card that explains them. */
void eki_scene_draw_panel(const struct eki_scene *scene);
