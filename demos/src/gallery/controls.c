/* Buttons, switches, checkboxes, segments, a slider and a progress bar, as a form that exports. */
#include "pages.h"
#include "parts.h"

struct controls_page {
	ek_segmented *format;
	ek_slider *quality;
	ek_label *percent, *status;
	ek_switch *metadata;
	ek_checkbox *location, *camera;
	ek_progress_bar *progress;
	ek_button *start, *stop;
	ek_animation *work;
};

enum { JPEG, WEBP, PNG };
enum { PHOTOS = 24, DEFAULT_QUALITY = 80 };

static const ek_action change = { "change" }, start = { "start" }, stop = { "stop" },
		       reset = { "reset" };

static void refresh(ek_object *self, ek_object *sender)
{
	struct controls_page *page = ek_state(controls_page, self);
	ek_control_set_enabled(page->quality, ek_segmented_selected(page->format) != PNG);
	set_text(page->percent, "%.0f%%", ek_slider_value(page->quality));
	ek_control_set_enabled(page->location, ek_switch_is_on(page->metadata));
	ek_control_set_enabled(page->camera, ek_switch_is_on(page->metadata));
	ek_control_set_enabled(page->stop, ek_animation_is_running(page->work));
}

static void show_progress(ek_view *bar, double value, void *self)
{
	struct controls_page *page = ek_state(controls_page, self);
	ek_progress_bar_set_value(page->progress, value);
	set_text(page->status, "%d of %d photos", (int)(value * PHOTOS), PHOTOS);
}

static void work_ended(ek_view *bar, bool finished, void *self)
{
	refresh(self, NULL);
}

static void start_export(ek_object *self, ek_object *sender)
{
	ek_animation *work = ek_state(controls_page, self)->work;
	if (ek_animation_value(work) >= 1)
		ek_animation_set(work, 0, 0);
	ek_animation_start(work, 1,
			   EK_STRUCT(ek_timing, .easing = EK_EASE_LINEAR, .on_end = work_ended,
				     .data = self, .duration = 3 * (1 - ek_animation_value(work))));
	refresh(self, sender);
}

static void stop_export(ek_object *self, ek_object *sender)
{
	ek_animation_stop(ek_state(controls_page, self)->work);
}

static void set_form(ek_object *self, double progress)
{
	struct controls_page *page = ek_state(controls_page, self);
	ek_segmented_set_selected(page->format, JPEG);
	ek_slider_set_value(page->quality, DEFAULT_QUALITY);
	ek_switch_set_on(page->metadata, true);
	ek_checkbox_set_checked(page->camera, true);
	ek_checkbox_set_checked(page->location, false);
	ek_animation_set(page->work, progress, 0);
	show_progress(NULL, progress, self);
	refresh(self, NULL);
}

static void reset_form(ek_object *self, ek_object *sender)
{
	set_form(self, 0);
}

static ek_checkbox *add_checkbox(ek_view *parent, const char *title)
{
	ek_checkbox *checkbox = ek_checkbox_create(parent, title);
	ek_object_set_name(checkbox, title);
	return checkbox;
}

static void add_settings(struct controls_page *page, ek_stack *card)
{
	ek_stack_set_padding(card, (ek_insets){ 12, 16, 8, 16 });
	page->format = add_choice(EK_VIEW(add_titled_row(card, "Format")), "Format",
				  (const char *[]){ "JPEG", "WebP", "PNG", NULL }, &change);
	add_separator(card);

	ek_stack *row = add_titled_row(card, "Quality");
	ek_stack_set_spacing(row, 2 * EK_GRID);
	page->quality = ek_slider_create(row);
	ek_object_set_name(page->quality, "Quality");
	ek_view_set_grow(page->quality, 1);
	ek_slider_set_range(page->quality, 10, 100);
	ek_slider_set_step(page->quality, 1);
	ek_control_add_target(page->quality, EK_CONTROL_VALUE_CHANGED, NULL, &change);
	page->percent = ek_label_create(row, NULL);
	ek_label_set_color(page->percent, EK_COLOR_TEXT_SECONDARY);
	ek_label_set_align(page->percent, EK_ALIGN_END);
	ek_view_set_preferred_size(page->percent, (ek_size){ 5 * EK_GRID, -1 });
	add_separator(card);

	page->metadata = ek_switch_create(add_titled_row(card, "Keep metadata"));
	ek_object_set_name(page->metadata, "Keep metadata");
	ek_control_add_target(page->metadata, EK_CONTROL_VALUE_CHANGED, NULL, &change);
	add_separator(card);

	row = add_row(card);
	ek_stack_set_spacing(row, 3 * EK_GRID);
	page->camera = add_checkbox(EK_VIEW(row), "Camera and lens");
	page->location = add_checkbox(EK_VIEW(row), "Location");
}

static void add_progress(struct controls_page *page, ek_stack *card)
{
	page->status = add_note(EK_VIEW(card), NULL);
	page->progress = ek_progress_bar_create(card);
	ek_object_set_name(page->progress, "Progress");
	ek_stack_set_spacing(card, 12);

	ek_view *buttons = add_flow(card);
	page->start = add_button(buttons, "Export", &start);
	ek_button_set_style(page->start, EK_BUTTON_STYLE_PROMINENT);
	ek_button_set_icon(page->start, EK_ICON_SAVE);
	page->stop = add_button(buttons, "Pause", &stop);
	ek_button *discard = add_button(buttons, "Reset", &reset);
	ek_button_set_style(discard, EK_BUTTON_STYLE_DESTRUCTIVE);
	ek_view_set_tooltip(discard, "Discard the progress and the settings");
}

static void load(ek_controller *self)
{
	struct controls_page *page = ek_state(controls_page, self);
	ek_stack *column = add_page(self);
	add_settings(page, add_card(column, "Export settings", NULL));
	add_progress(page, add_card(column, "Progress", "A rehearsal: no file is written."));
	page->work = ek_animation_create(page->progress, show_progress, self);
	set_form(EK_OBJECT(self), 0.375);
}

EK_DEFINE_CLASS(controls_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&change, refresh), EK_ACTION(&start, start_export),
		EK_ACTION(&stop, stop_export), EK_ACTION(&reset, reset_form));
