#include "input_method_v1.h"

struct panel panel;

static void handle_create(const struct request *request)
{
	panel.input = request->created;
}

static void handle_activate(const struct request *request)
{
	if (panel.surface)
		return;
	panel.surface = wl_resource_get_user_data(request_object(request, 1));
	zwp_text_input_v1_send_enter(request->resource, request_object(request, 1));
}

static void handle_deactivate(const struct request *request)
{
	if (panel.surface)
		panel_dismiss();
}

static void handle_show(const struct request *request)
{
	panel.shows = true;
}

static void handle_commit_state(const struct request *request)
{
	panel.serial = request->args[0].u;
}

static void handle_surface_destroy(const struct request *request)
{
	if (panel.surface == wl_resource_get_user_data(request->resource))
		server_violation("a surface was destroyed with the input method active on it");
}

struct wl_global *panel_add(void)
{
	panel = (struct panel){ 0 };
	server_hook("zwp_text_input_manager_v1.create_text_input", handle_create);
	server_hook("zwp_text_input_v1.activate", handle_activate);
	server_hook("zwp_text_input_v1.deactivate", handle_deactivate);
	server_hook("zwp_text_input_v1.show_input_panel", handle_show);
	server_hook("zwp_text_input_v1.commit_state", handle_commit_state);
	server_hook("wl_surface.destroy", handle_surface_destroy);
	return server_add_global(&zwp_text_input_manager_v1_interface, 1, NULL, NULL);
}

void panel_dismiss(void)
{
	panel.surface = NULL;
	panel.shows = false;
	zwp_text_input_v1_send_leave(panel.input);
}

void panel_preedit(const char *text)
{
	zwp_text_input_v1_send_preedit_string(panel.input, panel.serial, text, text);
}

void panel_commit(const char *text)
{
	zwp_text_input_v1_send_commit_string(panel.input, panel.serial, text);
}
