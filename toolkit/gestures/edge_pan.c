#include "stock.h"

enum { EDGE_WIDTH = 20 };

struct edge_pan {
	ek_edges edges;
};

static ek_edges edges_near(ek_view *view, const ek_touch *touch)
{
	const ek_rect bounds = ek_view_bounds(view);
	const ek_point point = ek_touch_position(touch, view);
	const double x = point.x - bounds.x, y = point.y - bounds.y;

	return (y <= EDGE_WIDTH ? EK_EDGE_TOP : 0) | (x <= EDGE_WIDTH ? EK_EDGE_LEFT : 0) |
	       (bounds.height - y <= EDGE_WIDTH ? EK_EDGE_BOTTOM : 0) |
	       (bounds.width - x <= EDGE_WIDTH ? EK_EDGE_RIGHT : 0);
}

static void edge_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	const ek_touch *first = ek_gesture_touch_at(self, 0);

	if (ek_touches_contain(touches, first) &&
	    !(edges_near(ek_gesture_view(self), first) & STATE_OF(edge_pan, self)->edges))
		ek_gesture_give_up(self, "did not start at its edge");
	else
		ek_super(ek_edge_pan, gesture)->touches_began(self, touches, event);
}

DEFINE_STOCK_CLASS(edge_pan, ek_pan, EK_OVERRIDE(gesture, .touches_began = edge_touches_began));

ek_edge_pan *ek_edge_pan_create(ek_view *view, ek_edges edges)
{
	ek_edge_pan *pan = ek_new(ek_edge_pan, view);

	if (pan)
		ek_edge_pan_set_edges(pan, edges);
	return pan;
}

void ek_edge_pan_set_edges(ek_edge_pan *pan, ek_edges edges)
{
	struct edge_pan *state = STATE_OF(edge_pan, pan);

	if (state)
		state->edges = edges;
}
