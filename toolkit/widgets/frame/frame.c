/* The shadow around a window, and resizing by it. */
#include "frame.h"

#include <ekiden/class.h>
#include <ekiden/cursor.h>
#include <ekiden/painter.h>
#include <math.h>

/* How far along an edge a corner's grip reaches. */
enum { CORNER_REACH = 24 };
/* A finger leaves a window wide enough for its buttons. */
enum { LEAST_DRAGGED_WIDTH = 3 * EKI_TITLE_BAR_HEIGHT };

struct eki_frame {
	ek_view *title_bar;
	ek_window_state shown_state;
	/* While a finger drags edges: those, and how far it is from the bottom right corner. */
	ek_edges dragged;
	ek_point grip;
};
EK_DECLARE_CLASS(eki_frame);

int eki_frame_shadow(ek_window_state state)
{
	return state & (EK_WINDOW_MAXIMIZED | EK_WINDOW_TILED) ? 0 : EKI_FRAME_SHADOW;
}

static ek_window_state state_of(ek_view *frame)
{
	return ek_view_window(frame) ? ek_window_get_state(ek_view_window(frame)) : 0;
}

static ek_rect geometry_of(ek_view *frame)
{
	const int shadow = eki_frame_shadow(state_of(frame));

	return ek_rect_inset(ek_view_bounds(frame), shadow, shadow);
}

static void frame_layout(ek_view *self)
{
	ek_rect bar = geometry_of(self);

	bar.height = fmin(bar.height, EKI_TITLE_BAR_HEIGHT);
	ek_view_set_frame(ek_state(eki_frame, self)->title_bar, bar);
}

static bool lies_within(ek_rect inner, ek_rect outer)
{
	return inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width &&
	       inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

/* Rings that each add a little, the faintest outermost. That needs no blur and no cache. */
static void frame_draw(ek_view *self, ek_painter *painter)
{
	const ek_rect geometry = geometry_of(self);
	const double strength = state_of(self) & EK_WINDOW_ACTIVATED ? 0.022 : 0.011;
	const int reach = eki_frame_shadow(state_of(self)) - 4;
	ek_rect content = geometry;

	content.y += EKI_FRAME_RADIUS;
	content.height -= EKI_FRAME_RADIUS;
	if (reach <= 0 || lies_within(ek_painter_dirty_rect(painter), content))
		return;

	for (int spread = reach; spread > 0; spread--) {
		const double fade = 1 - (spread - 1.0) / reach;
		ek_rect ring = ek_rect_inset(geometry, -spread, -spread);

		ring.y += 3;
		ek_painter_outline(painter, ring, EKI_FRAME_RADIUS + spread,
				   spread + EKI_FRAME_RADIUS,
				   ek_color_with_alpha(EK_RGB(0x000000), strength * (0.2 + fade)));
	}

	/* A hairline, round at the top as the title bar is, and square below as the content is. */
	const ek_color line = ek_color_with_alpha(EK_RGB(0x000000), 0.16);
	ek_rect rim = ek_rect_inset(geometry, -1, -1);
	ek_rect lower = ek_rect_inset(content, -1, 0);

	lower.height += 1;
	ek_painter_outline(painter, lower, 0, 1, line);
	ek_painter_clip(painter, (ek_rect){ rim.x, rim.y, rim.width, EKI_FRAME_RADIUS + 1 });
	ek_painter_outline(painter, rim, EKI_FRAME_RADIUS + 1, 2, line);
}

static ek_edges edges_at(ek_view *frame, ek_point p)
{
	const ek_rect geometry = geometry_of(frame);
	const ek_rect middle = ek_rect_inset(geometry, CORNER_REACH, CORNER_REACH);
	ek_edges edges = EK_EDGE_NONE;

	if (ek_rect_contains(geometry, p) || !ek_view_window(frame) ||
	    !ek_window_is_resizable(ek_view_window(frame)))
		return EK_EDGE_NONE;
	if (p.x < middle.x || p.x >= middle.x + middle.width)
		edges |= p.x < middle.x ? EK_EDGE_LEFT : EK_EDGE_RIGHT;
	if (p.y < middle.y || p.y >= middle.y + middle.height)
		edges |= p.y < middle.y ? EK_EDGE_TOP : EK_EDGE_BOTTOM;
	return edges;
}

static void frame_hovered(ek_responder *self, const ek_event *event)
{
	static const ek_cursor cursors[] = {
		[EK_EDGE_TOP] = EK_CURSOR_N_RESIZE,
		[EK_EDGE_RIGHT] = EK_CURSOR_E_RESIZE,
		[EK_EDGE_BOTTOM] = EK_CURSOR_S_RESIZE,
		[EK_EDGE_LEFT] = EK_CURSOR_W_RESIZE,
		[EK_EDGE_TOP | EK_EDGE_LEFT] = EK_CURSOR_NW_RESIZE,
		[EK_EDGE_TOP | EK_EDGE_RIGHT] = EK_CURSOR_NE_RESIZE,
		[EK_EDGE_BOTTOM | EK_EDGE_LEFT] = EK_CURSOR_SW_RESIZE,
		[EK_EDGE_BOTTOM | EK_EDGE_RIGHT] = EK_CURSOR_SE_RESIZE,
	};
	ek_view *frame = (ek_view *)self;

	ek_view_set_cursor(frame, cursors[edges_at(frame, ek_event_position(event, frame))]);
}

static ek_size content_size(ek_view *frame)
{
	const ek_rect geometry = geometry_of(frame);

	return (ek_size){ geometry.width, geometry.height - EKI_TITLE_BAR_HEIGHT };
}

/* weston resizes only for a pointer. So we follow a finger ourselves wherever that leaves the
 * window in its place, which only the compositor can change. */
static void frame_touches_began(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	struct eki_frame *state = ek_state(eki_frame, self);
	ek_view *frame = (ek_view *)self;
	const ek_touch *touch = ek_touches_at(touches, 0);
	const ek_point at = ek_touch_position(touch, frame);
	const ek_edges edges = edges_at(frame, at);
	const ek_size size = content_size(frame);

	state->dragged = EK_EDGE_NONE;
	if (ek_touch_get_type(touch) == EK_TOUCH_FINGER &&
	    !(edges & (EK_EDGE_TOP | EK_EDGE_LEFT))) {
		state->dragged = edges;
		state->grip = (ek_point){ at.x - size.width, at.y - size.height };
	} else if (edges && ek_touch_buttons(touch) == EK_BUTTON_PRIMARY) {
		ek_window_begin_resize(ek_view_window(frame), edges);
	}
}

static void frame_touches_moved(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	const struct eki_frame *state = ek_state(eki_frame, self);
	ek_view *frame = (ek_view *)self;
	const ek_point at = ek_touch_position(ek_touches_at(touches, 0), frame);
	ek_size size = content_size(frame);

	if (!state->dragged || !eki_frame_shadow(state_of(frame)))
		return;
	if (state->dragged & EK_EDGE_RIGHT)
		size.width = fmax(at.x - state->grip.x, fmin(size.width, LEAST_DRAGGED_WIDTH));
	if (state->dragged & EK_EDGE_BOTTOM)
		size.height = fmax(at.y - state->grip.y, 1);
	ek_window_set_size(ek_view_window(frame), (int)round(fmin(size.width, EK_MAX_WINDOW_SIDE)),
			   (int)round(fmin(size.height, EK_MAX_WINDOW_SIDE)));
}

EK_DEFINE_CLASS(eki_frame, ek_view,
	EK_OVERRIDE(responder,
		.hovered = frame_hovered,
		.touches_began = frame_touches_began,
		.touches_moved = frame_touches_moved),
	EK_OVERRIDE(view, .layout = frame_layout, .draw = frame_draw));

ek_view *eki_frame_create(ek_window *window)
{
	ek_view *frame = ek_new(eki_frame, NULL);

	ek_object_set_name(EK_OBJECT(frame), "window-frame");
	ek_state(eki_frame, frame)->title_bar = eki_title_bar_create(frame);
	return frame;
}

void eki_frame_update(ek_view *frame)
{
	struct eki_frame *state = ek_state(eki_frame, frame);

	if (state->shown_state != state_of(frame)) {
		state->shown_state = state_of(frame);
		ek_view_set_needs_layout(frame);
		ek_view_set_needs_display(frame);
	}
	eki_title_bar_update(state->title_bar);
}
