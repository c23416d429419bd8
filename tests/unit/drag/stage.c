#include "stage.h"

static const char *const operation_names[] = { "none", "copy", "move" };

struct bin {
	ek_drag_operations operations;
};
EK_DECLARE_CLASS(bin);

static void note_text(ek_object *reader, const char *text, void *data)
{
	note("text %s", text ? text : "failed");
}

static ek_drag_operations can_accept_drop(ek_responder *self, const ek_drop *drop)
{
	return ek_drop_has_text(drop) ? ek_state(bin, self)->operations : EK_DRAG_NONE;
}

static void drop_entered(ek_responder *self, const ek_drop *drop)
{
	note("%s entered", ek_object_name(self));
}

static void drop_moved(ek_responder *self, const ek_drop *drop)
{
	const ek_point point = ek_drop_position(drop, ek_cast(ek_view, self));

	note("%s moved %g %g", ek_object_name(self), point.x, point.y);
}

static void dropped(ek_responder *self, ek_drop *drop)
{
	note("%s dropped %s", ek_object_name(self), operation_names[ek_drop_operation(drop)]);
	ek_drop_read_text(drop, self, note_text, NULL);
}

static void drop_exited(ek_responder *self, const ek_drop *drop)
{
	note("%s exited", ek_object_name(self));
}

EK_DEFINE_CLASS(bin, ek_view,
	EK_OVERRIDE(responder,
		.can_accept_drop = can_accept_drop,
		.drop_entered = drop_entered,
		.drop_moved = drop_moved,
		.dropped = dropped,
		.drop_exited = drop_exited));

ek_view *add_bin(ek_view *parent, const char *name, ek_rect frame, ek_drag_operations operations)
{
	ek_view *bin = ek_new(bin, parent);

	ek_object_set_name(bin, name);
	ek_view_set_frame(bin, frame);
	ek_state(bin, bin)->operations = operations;
	return bin;
}

static ek_payload *provide_hello(ek_view *source, ek_point point, void *data)
{
	ek_payload *payload = ek_payload_create();

	ek_payload_add_text(payload, "hello");
	return payload;
}

static void note_end(ek_view *source, ek_drag_operations operation, void *data)
{
	note("end %s", operation_names[operation]);
}

ek_view *add_card(ek_drag_operations operations)
{
	ek_view *card = add_view(content, "card", 0, 0, 50, 50);

	ek_view_make_draggable(
		card, provide_hello,
		EK_STRUCT(ek_drag_options, .operations = operations, .on_end = note_end));
	return card;
}

static void note_data(ek_object *reader, const void *bytes, size_t length, void *data)
{
	note("%zu bytes", length);
}

static void note_files(ek_object *reader, const char *const *paths, size_t count, void *data)
{
	for (size_t i = 0; i < count; i++)
		note("file %s", paths[i]);
	assert_null(paths[count]);
}

static void note_hover(ek_object *target, bool is_over, void *data)
{
	note("%s", is_over ? "over" : "off");
}

void accept_all(ek_responder *responder)
{
	ek_responder_accept_drops(responder,
				  EK_STRUCT(ek_drop_options, .mime_type = "image/png",
					    .on_data = note_data, .on_files = note_files,
					    .on_text = note_text, .on_hover = note_hover));
}

void lift_card(void)
{
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(20, 10);
	expect_calls("card began, card cancelled");
}

void drag_in(const char *types, double x, double y)
{
	send_input((ek_input){
		.type = EK_INPUT_DRAG_ENTER,
		.drag = { 1, EK_DRAG_COPY | EK_DRAG_MOVE, { x, y }, .types = types },
	});
}

void drop_as(ek_drag_operations operation)
{
	send_input((ek_input){ .type = EK_INPUT_DRAG_DROP, .drag.operations = operation });
}

void send_data(uint32_t request, const void *bytes, size_t length)
{
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { request, bytes, length } });
}
