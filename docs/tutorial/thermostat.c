/* The panel: a dial, two buttons and a choice of mode. */
#include "thermostat.h"
#include "dial.h"

#include <math.h>
#include <stdio.h>

enum { COLDEST = 10, WARMEST = 30 };
enum { MODE_HEAT, MODE_COOL, MODE_OFF };

static const ek_action warmer = { "warmer" }, cooler = { "cooler" };

struct panel {
	double degrees;
	ek_control *dial;
	ek_label *reading;
	ek_segmented *mode;
};
EK_DECLARE_CLASS(panel);

static void set_degrees(struct panel *panel, double degrees)
{
	char text[16];

	panel->degrees = round(degrees * 2) / 2;
	(void)snprintf(text, sizeof text, "%.1f°", panel->degrees);
	ek_label_set_text(panel->reading, text);
	dial_set_value(panel->dial, (panel->degrees - COLDEST) / (WARMEST - COLDEST));
}

static void dial_turned(ek_control *dial, void *panel)
{
	set_degrees(panel, COLDEST + dial_value(dial) * (WARMEST - COLDEST));
}

static void mode_changed(ek_control *mode, void *data)
{
	const struct panel *panel = data;
	const bool is_on = ek_segmented_selected(panel->mode) != MODE_OFF;

	ek_control_set_enabled(panel->dial, is_on);
	ek_label_set_color(panel->reading, is_on ? EK_COLOR_TEXT : EK_COLOR_TEXT_DISABLED);
}

static void panel_warmer(ek_object *self, ek_object *sender)
{
	struct panel *panel = ek_state(panel, self);

	set_degrees(panel, panel->degrees + 0.5);
}

static void panel_cooler(ek_object *self, ek_object *sender)
{
	struct panel *panel = ek_state(panel, self);

	set_degrees(panel, panel->degrees - 0.5);
}

static bool panel_can_perform(ek_responder *self, const ek_action *action, ek_object *sender)
{
	const struct panel *panel = ek_state(panel, self);
	const bool is_on = ek_segmented_selected(panel->mode) != MODE_OFF;

	return is_on && ((action == &warmer && panel->degrees < WARMEST) ||
			 (action == &cooler && panel->degrees > COLDEST));
}

static void add_stepper(ek_stack *row, ek_icon icon, const ek_action *action)
{
	ek_button *button = ek_button_create(row, NULL);

	ek_object_set_name(button, action->name);
	ek_button_set_icon(button, icon);
	ek_button_set_repeats(button, true);
	ek_view_set_preferred_size(button, (ek_size){ 64, 64 });
	ek_control_set_command(button, action);
}

static void add_dial(struct panel *panel, ek_stack *row)
{
	panel->dial = ek_new(dial, row);
	ek_object_set_name(panel->dial, "ring");
	ek_control_on(panel->dial, EK_CONTROL_VALUE_CHANGED, dial_turned, panel);

	panel->reading = ek_label_create(panel->dial, NULL);
	ek_label_set_font(panel->reading, ek_font_register(NULL, 56, 300));
	ek_view_pin(panel->reading, EK_EDGE_NONE, (ek_insets){ 0 });
}

static void panel_did_load(ek_controller *self)
{
	struct panel *panel = ek_state(panel, self);
	ek_stack *column = ek_stack_create(ek_controller_view(self), EK_VERTICAL);
	ek_view_pin(column, EK_EDGE_NONE, (ek_insets){ 0 });

	ek_stack *row = ek_stack_create(column, EK_HORIZONTAL);
	ek_stack_set_align(row, EK_ALIGN_CENTER);
	ek_stack_set_spacing(row, 24);
	add_stepper(row, EK_ICON_REMOVE, &cooler);
	add_dial(panel, row);
	add_stepper(row, EK_ICON_ADD, &warmer);

	panel->mode = ek_segmented_create(column);
	ek_object_set_name(panel->mode, "mode");
	ek_segmented_add(panel->mode, "Heat", EK_ICON_NONE);
	ek_segmented_add(panel->mode, "Cool", EK_ICON_NONE);
	ek_segmented_add(panel->mode, "Off", EK_ICON_NONE);
	ek_control_on(panel->mode, EK_CONTROL_VALUE_CHANGED, mode_changed, panel);

	ek_key_command_create(self, '+', EK_MOD_NONE, &warmer);
	ek_key_command_create(self, '-', EK_MOD_NONE, &cooler);
	set_degrees(panel, 21);
}

EK_DEFINE_CLASS(panel, ek_controller,
	EK_OVERRIDE(responder, .can_perform_action = panel_can_perform),
	EK_OVERRIDE(controller, .view_did_load = panel_did_load),
	EK_ACTION(&warmer, panel_warmer),
	EK_ACTION(&cooler, panel_cooler));

ek_window *thermostat_open(ek_app *app)
{
	ek_window *window = ek_window_create(app, "Thermostat", 560, 400);

	ek_window_set_root(window, ek_new(panel, NULL));
	return window;
}
