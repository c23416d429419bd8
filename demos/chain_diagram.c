#include "chain_diagram.h"

#include <cairo.h>
#include <string.h>

enum link { LABEL, FIELD, BUTTON, PANEL, ROOT, CONTROLLER, WINDOW, APP, DELEGATE, LINK_COUNT };

enum { ROWS = 7, BOX_HEIGHT = 44, ROW_STEP = (DIAGRAM_HEIGHT - BOX_HEIGHT) / (ROWS - 1) };
enum { LEAF_WIDTH = (DIAGRAM_WIDTH - 2 * 2 * EK_GRID) / 3 };

static const double beat = 0.06;

static const struct {
	const char *name, *kind;
} links[LINK_COUNT] = {
	[LABEL] = { "label", NULL },
	[FIELD] = { "field", NULL },
	[BUTTON] = { "button", NULL },
	[PANEL] = { "panel", "ek_view" },
	[ROOT] = { "root", "ek_view" },
	[CONTROLLER] = { "controller", "ek_controller" },
	[WINDOW] = { "window", "ek_window" },
	[APP] = { "app", "ek_app" },
	[DELEGATE] = { "delegate", "ek_app_delegate" },
};

struct diagram {
	ek_text_layout *names[LINK_COUNT], *kinds[LINK_COUNT];
	enum link path[LINK_COUNT];
	int length;
	int lit; /* how much of the path shows so far */
	const char *tag;
	ek_timer *climb;
};
EK_DECLARE_CLASS(diagram);

static bool is_leaf(enum link link)
{
	return link < PANEL;
}

static enum link next_link(enum link link)
{
	return is_leaf(link) ? PANEL : link + 1;
}

static enum link find_link(const char *name)
{
	enum link link = 0;
	while (link < LINK_COUNT && strcmp(links[link].name, name) != 0)
		link++;
	return link;
}

/* The three leaves share the bottom row, and the rest stand above them. */
static ek_rect box_of(enum link link)
{
	if (is_leaf(link))
		return (ek_rect){ link * (LEAF_WIDTH + 2 * EK_GRID), (ROWS - 1) * ROW_STEP,
				  LEAF_WIDTH, BOX_HEIGHT };
	return (ek_rect){ 0, (DELEGATE - link) * ROW_STEP, DIAGRAM_WIDTH, BOX_HEIGHT };
}

/* Where the link comes in the lit part of the path, or -1. */
static int lit_step(const struct diagram *diagram, enum link link)
{
	for (int step = 0; step < diagram->lit; step++)
		if (diagram->path[step] == link)
			return step;
	return -1;
}

static void draw_arrow(ek_painter *painter, enum link from, ek_color color)
{
	ek_rect box = box_of(from);
	double x = ek_rect_center(box).x;
	double tail = box.y - 6, tip = box.y - (ROW_STEP - BOX_HEIGHT) + 6;

	cairo_t *cr = ek_painter_cairo(painter, color);
	cairo_move_to(cr, x, tail);
	cairo_line_to(cr, x, tip);
	cairo_move_to(cr, x - 5, tip + 5);
	cairo_line_to(cr, x, tip);
	cairo_line_to(cr, x + 5, tip + 5);
	cairo_set_line_width(cr, 2);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	cairo_stroke(cr);
}

/* `across` is 0 for the left of the box and 1 for its right. */
static void draw_text(ek_painter *painter, ek_text_layout *text, ek_rect box, double across,
		      ek_color color)
{
	ek_size size = ek_text_layout_size(text);
	box = ek_rect_inset(box, 2 * EK_GRID, 0);
	ek_point origin = { box.x + across * (box.width - size.width),
			    box.y + (box.height - size.height) / 2 };
	ek_painter_text(painter, text, origin, color);
}

static void draw_link(struct diagram *diagram, ek_painter *painter, enum link link)
{
	int step = lit_step(diagram, link);
	bool passed = step >= 0 && step < diagram->lit - 1;
	bool holds = step >= 0 && !passed;
	bool tagged = holds && diagram->tag && diagram->lit == diagram->length;

	ek_color fill = EK_COLOR_SURFACE, edge = EK_COLOR_SEPARATOR;
	ek_color ink = EK_COLOR_TEXT, faint_ink = EK_COLOR_TEXT_SECONDARY;
	if (holds) {
		fill = edge = EK_COLOR_ACCENT;
		ink = faint_ink = EK_COLOR_ON_ACCENT;
	} else if (passed) {
		fill = ek_color_mix(EK_COLOR_SURFACE, EK_COLOR_ACCENT, 0.1);
		edge = EK_COLOR_ACCENT;
	}

	ek_rect box = box_of(link);
	ek_painter_fill(painter, box, EK_CORNER_RADIUS, fill);
	ek_painter_outline(painter, box, EK_CORNER_RADIUS, 1, edge);
	draw_text(painter, diagram->names[link], box, is_leaf(link) ? 0.5 : 0, ink);
	ek_text_layout_set_text(diagram->kinds[link], tagged ? diagram->tag : links[link].kind);
	draw_text(painter, diagram->kinds[link], box, 1, faint_ink);
	if (link != DELEGATE)
		draw_arrow(painter, link, passed ? EK_COLOR_ACCENT : EK_COLOR_TEXT_DISABLED);
}

static void diagram_draw(ek_view *self, ek_painter *painter)
{
	for (enum link link = 0; link < LINK_COUNT; link++)
		draw_link(ek_state(diagram, self), painter, link);
}

static void light_next(ek_timer *timer, void *self)
{
	struct diagram *diagram = ek_state(diagram, self);
	if (++diagram->lit < diagram->length)
		ek_timer_start(timer, beat);
	ek_view_set_needs_display(self);
}

static void extend_path(struct diagram *diagram, enum link link)
{
	if (link == LINK_COUNT || diagram->length == LINK_COUNT)
		return;
	diagram->path[diagram->length++] = link;
	if (diagram->length == 1)
		diagram->lit = 1;
	else if (!ek_timer_is_running(diagram->climb))
		ek_timer_start(diagram->climb, beat);
}

void diagram_clear(ek_view *view)
{
	struct diagram *diagram = ek_state(diagram, view);
	diagram->length = diagram->lit = 0;
	diagram->tag = NULL;
	ek_timer_stop(diagram->climb);
	ek_view_set_needs_display(view);
}

void diagram_visit(ek_view *view, const char *name)
{
	extend_path(ek_state(diagram, view), find_link(name));
	ek_view_set_needs_display(view);
}

void diagram_perform(ek_view *view, const char *name, const char *tag)
{
	struct diagram *diagram = ek_state(diagram, view);
	enum link performer = find_link(name);
	enum link link =
		diagram->length ? next_link(diagram->path[diagram->length - 1]) : performer;
	for (; link <= performer; link = next_link(link))
		extend_path(diagram, link);
	diagram->tag = tag;
	ek_view_set_needs_display(view);
}

static void diagram_init(ek_object *self)
{
	struct diagram *diagram = ek_state(diagram, self);
	diagram->climb = ek_timer_create(self, light_next, self);
	for (enum link link = 0; link < LINK_COUNT; link++) {
		diagram->names[link] = ek_text_layout_create();
		ek_text_layout_set_font(diagram->names[link], EK_FONT_STRONG);
		ek_text_layout_set_text(diagram->names[link], links[link].name);
		diagram->kinds[link] = ek_text_layout_create();
		ek_text_layout_set_font(diagram->kinds[link], EK_FONT_MONO);
	}
}

static void diagram_finish(ek_object *self)
{
	struct diagram *diagram = ek_state(diagram, self);
	for (enum link link = 0; link < LINK_COUNT; link++) {
		ek_text_layout_destroy(diagram->names[link]);
		ek_text_layout_destroy(diagram->kinds[link]);
	}
}

EK_DEFINE_CLASS(diagram, ek_view,
		EK_OVERRIDE(object, .init = diagram_init, .finish = diagram_finish),
		EK_OVERRIDE(view, .draw = diagram_draw));

ek_view *diagram_create(ek_view *parent)
{
	return ek_new(diagram, parent);
}
