/* The responder chain, alive. Each responder prints the touches, presses, shakes and remote control
 * that reach it, lights its box in a diagram, and calls super. */
#include <cairo.h>
#include <ekiden/ekiden.h>
#include <math.h>
#include <stdio.h>

#include "chain_diagram.h"

enum { WIDTH = 800, HEIGHT = 600, MARGIN = 32, TOP = 104, STAGE_WIDTH = 360 };

static const ek_action save = { "save" };

static ek_view *diagram;

static void report(const char *what, ek_responder *responder)
{
	printf("%s %s\n", what, ek_object_name(responder));
	fflush(stdout);
	diagram_visit(diagram, ek_object_name(responder));
}

/* Defines a subclass that observes: it reports an event, and then does what its parent would. */
#define DEFINE_OBSERVER(name, parent) \
	EK_DECLARE_CLASS(name); \
	static void name##_touches_began(ek_responder *self, const ek_touches *touches, \
					 const ek_event *event) \
	{ \
		report("touches-began", self); \
		ek_super(name, responder)->touches_began(self, touches, event); \
	} \
	static void name##_presses_began(ek_responder *self, const ek_press *press, \
					 const ek_event *event) \
	{ \
		report("presses-began", self); \
		ek_super(name, responder)->presses_began(self, press, event); \
	} \
	static void name##_shaken(ek_responder *self, const ek_event *event) \
	{ \
		if (ek_event_phase(event) == EK_PHASE_BEGAN) \
			report("shake", self); \
		ek_super(name, responder)->shaken(self, event); \
	} \
	static void name##_remote_control(ek_responder *self, const ek_event *event) \
	{ \
		report("remote-control", self); \
		ek_super(name, responder)->remote_control(self, event); \
	} \
	EK_DEFINE_STATELESS_CLASS(name, parent, \
			      EK_OVERRIDE(responder, .touches_began = name##_touches_began, \
					  .presses_began = name##_presses_began, \
					  .shaken = name##_shaken, \
					  .remote_control = name##_remote_control))

DEFINE_OBSERVER(observed_label, ek_label);
DEFINE_OBSERVER(observed_field, ek_text_field);
DEFINE_OBSERVER(observed_button, ek_button);
DEFINE_OBSERVER(observed_view, ek_view);
DEFINE_OBSERVER(observed_controller, ek_controller);
DEFINE_OBSERVER(observed_window, ek_window);
DEFINE_OBSERVER(observed_app, ek_app);
DEFINE_OBSERVER(observed_delegate, ek_app_delegate);

static void *create_named(const ek_class *cls, ek_view *parent, const char *name)
{
	ek_object *object = ek_object_create(cls, parent);
	ek_object_set_name(object, name);
	return object;
}

static void add_caption(ek_view *parent, const char *text, ek_font font, ek_rect frame)
{
	ek_label *caption = ek_label_create(parent, text);
	ek_label_set_font(caption, font);
	ek_label_set_color(caption,
			   font == EK_FONT_TITLE ? EK_COLOR_TEXT : EK_COLOR_TEXT_SECONDARY);
	ek_view_set_frame(caption, frame);
}

EK_DECLARE_CLASS(spot);

static void spot_draw(ek_view *self, ek_painter *painter)
{
	ek_rect bounds = ek_view_bounds(self);
	cairo_t *cr = ek_painter_cairo(painter, EK_COLOR_TEXT_DISABLED);
	cairo_set_dash(cr, (const double[]){ 4 }, 1, 0.5);
	cairo_set_line_width(cr, 1);

	const double radius = EK_CORNER_RADIUS - 0.5, quarter = M_PI / 2;
	ek_rect centers = ek_rect_inset(bounds, EK_CORNER_RADIUS, EK_CORNER_RADIUS);
	double right = centers.x + centers.width, bottom = centers.y + centers.height;
	cairo_arc(cr, right, centers.y, radius, -quarter, 0);
	cairo_arc(cr, right, bottom, radius, 0, quarter);
	cairo_arc(cr, centers.x, bottom, radius, quarter, 2 * quarter);
	cairo_arc(cr, centers.x, centers.y, radius, 2 * quarter, 3 * quarter);
	cairo_close_path(cr);
	cairo_stroke(cr);
	ek_super(spot, view)->draw(self, painter);
}

EK_DEFINE_STATELESS_CLASS(spot, ek_label, EK_OVERRIDE(view, .draw = spot_draw));

/* Marks a bare part of a view. As a label it takes no input, so a tap on it hits that view. */
static void add_spot(ek_view *parent, const char *text, ek_rect frame)
{
	ek_label *spot = ek_new(spot, parent);
	ek_label_set_text(spot, text);
	ek_label_set_color(spot, EK_COLOR_TEXT_SECONDARY);
	ek_label_set_align(spot, EK_ALIGN_CENTER);
	ek_view_set_frame(spot, frame);
}

static void add_panel(ek_view *root)
{
	ek_view *panel = create_named(observed_view_class(), root, "panel");
	ek_view_set_frame(panel, (ek_rect){ MARGIN, TOP, STAGE_WIDTH, 324 });
	ek_view_set_background(panel, EK_COLOR_SURFACE);
	ek_view_set_corner_radius(panel, EK_CORNER_RADIUS);
	ek_view_set_border(panel, 1, EK_COLOR_SEPARATOR);

	const double inset = 3 * EK_GRID, width = STAGE_WIDTH - 2 * inset;
	ek_label *label = create_named(observed_label_class(), panel, "label");
	ek_label_set_text(label, "A label lets touches through");
	ek_label_set_font(label, EK_FONT_STRONG);
	ek_view_set_frame(label, (ek_rect){ inset, 24, width, 24 });

	ek_text_field *field = create_named(observed_field_class(), panel, "field");
	ek_text_field_set_placeholder(field, "A field gets the keys first");
	ek_view_set_frame(field, (ek_rect){ inset, 64, width, EK_CONTROL_HEIGHT });

	ek_button *button = create_named(observed_button_class(), panel, "button");
	ek_button_set_title(button, "Save");
	ek_view_set_frame(button, (ek_rect){ inset, 124, 112, EK_CONTROL_HEIGHT });
	ek_control_add_target(button, EK_CONTROL_PRIMARY_ACTION, NULL, &save);

	add_caption(panel, "Its action has no target", EK_FONT_CAPTION,
		    (ek_rect){ inset + 128, 124, width - 128, EK_CONTROL_HEIGHT });
	add_spot(panel, "Tap here for the panel", (ek_rect){ inset, 192, width, 108 });
}

static ek_view *page_load_view(ek_controller *self)
{
	return create_named(observed_view_class(), NULL, "root");
}

static void page_view_did_load(ek_controller *self)
{
	ek_view *root = ek_controller_view(self);
	add_caption(root, "The responder chain", EK_FONT_TITLE,
		    (ek_rect){ MARGIN, 24, WIDTH - 2 * MARGIN, 32 });
	add_caption(root,
		    "Tap, type, or press F9 to shake. An event climbs until somebody keeps it.",
		    EK_FONT_BODY, (ek_rect){ MARGIN, 56, WIDTH - 2 * MARGIN, 24 });
	add_panel(root);
	add_spot(root, "Tap here for the root view", (ek_rect){ MARGIN, 454, STAGE_WIDTH, 114 });

	diagram = diagram_create(root);
	ek_view_set_interactive(diagram, false);
	ek_view_set_frame(diagram, (ek_rect){ WIDTH - MARGIN - DIAGRAM_WIDTH, TOP, DIAGRAM_WIDTH,
					      DIAGRAM_HEIGHT });
}

/* The button does not know of the controller: its action finds it by climbing the chain. */
static void page_save(ek_object *self, ek_object *sender)
{
	printf("action %s %s\n", save.name, ek_object_name(self));
	fflush(stdout);
	diagram_perform(diagram, ek_object_name(self), "performs save");
}

EK_DECLARE_CLASS(page);
EK_DEFINE_STATELESS_CLASS(page, observed_controller,
			  EK_OVERRIDE(controller, .load_view = page_load_view,
				  .view_did_load = page_view_did_load),
			  EK_ACTION(&save, page_save));

EK_DECLARE_CLASS(chain_app);

/* The app sees each event before any responder does, so this is where a new climb starts. */
static void chain_app_send_event(ek_app *self, const ek_event *event)
{
	ek_event_type type = ek_event_get_type(event);
	bool is_reported = type == EK_EVENT_TOUCHES || type == EK_EVENT_PRESS ||
			   type == EK_EVENT_SHAKE || type == EK_EVENT_REMOTE;
	if (is_reported && ek_event_phase(event) == EK_PHASE_BEGAN)
		diagram_clear(diagram);
	ek_super(chain_app, app)->send_event(self, event);
}

EK_DEFINE_STATELESS_CLASS(chain_app, observed_app,
			  EK_OVERRIDE(app, .send_event = chain_app_send_event));

static void post_shake(ek_key_command *command, void *app)
{
	ek_app_post_shake(app);
}

/* Most computers have no accelerometer, so F9 stands in for one. */
static void ask_for_devices(ek_app *app)
{
	ek_app_set_wants_remote_control(app, true);
	ek_app_set_detects_shakes(app, true);
	ek_key_command_set_priority(
		ek_key_command_create_callback(app, EK_KEY_F9, 0, post_shake, app), true);
}

int main(void)
{
	ek_app *app = ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.example.Chain", .cls = chain_app_class()));
	if (!app)
		return 1;
	ek_object_set_name(app, "app");
	ask_for_devices(app);

	ek_app_delegate *delegate = ek_new(observed_delegate, app);
	ek_object_set_name(delegate, "delegate");
	ek_app_set_delegate(app, delegate);

	ek_window *window = ek_new(observed_window, app);
	ek_object_set_name(window, "window");
	ek_window_set_title(window, "The responder chain");
	ek_window_set_size(window, WIDTH, HEIGHT);

	ek_controller *controller = ek_new(page, NULL);
	ek_object_set_name(controller, "controller");
	ek_window_set_root(window, controller);

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
