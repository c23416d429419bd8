/* The sheet is the presented controller, and the content is its child. */
#include "modal.h"
#include "sheet_view.h"

#include <ekiden/class.h>
#include <ekiden/log.h>
#include <ekiden/sheet.h>
#include <ekiden/undo.h>

struct eki_modal_sheet {
	ek_controller *content;
	ek_undo_manager *undo_manager;
};

EK_DECLARE_CLASS(eki_modal_sheet);

bool eki_sheet_is_closing(ek_controller *controller)
{
	return ek_is(eki_modal_sheet, controller) && ek_is_alive(EK_OBJECT(controller)) &&
	       eki_sheet_view_is_closing(ek_controller_view(controller));
}

static void close_sheet(ek_controller *sheet)
{
	if (!ek_is_alive(EK_OBJECT(sheet)))
		return;
	eki_sheet_view_close(ek_controller_view(sheet));
	if (ek_state(eki_modal_sheet, sheet)->content)
		ek_controller_suspend_focus(ek_state(eki_modal_sheet, sheet)->content);
}

static void ask_to_close(ek_controller *sheet)
{
	if (eki_content_agrees_to_close(ek_state(eki_modal_sheet, sheet)->content))
		close_sheet(sheet);
}

static void sheet_init(ek_object *self)
{
	ek_state(eki_modal_sheet, self)->undo_manager = ek_undo_manager_create(self);
}

/* Its own, so that nothing behind the sheet is undone. */
static ek_undo_manager *sheet_own_undo_manager(ek_responder *self)
{
	return ek_state(eki_modal_sheet, self)->undo_manager;
}

static bool sheet_use_key(ek_responder *self, const ek_press *press)
{
	ek_controller *sheet = (ek_controller *)self;

	if (eki_sheet_is_closing(sheet))
		return true;
	if (!ek_press_matches(press, EK_KEY_ESCAPE, EK_MOD_NONE))
		return false;
	if (!ek_press_is_repeat(press) && !ek_controller_is_covered(sheet))
		ask_to_close(sheet);
	return true;
}

static ek_view *sheet_load_view(ek_controller *self)
{
	return eki_sheet_view_create(ask_to_close);
}

static void sheet_child_did_change(ek_controller *self, ek_controller *child)
{
	if (ek_controller_presenting(self))
		eki_sheet_view_set_title(ek_controller_view(self), ek_controller_title(child));
}

static void sheet_view_did_load(ek_controller *self)
{
	ek_controller *content = ek_state(eki_modal_sheet, self)->content;
	ek_view *view = ek_controller_view(content);

	if (!view || !ek_is_alive(EK_OBJECT(self)))
		return;
	sheet_child_did_change(self, content);
	eki_sheet_view_open(ek_controller_view(self), view);
}

static ek_controller *sheet_active_child(ek_controller *self)
{
	return eki_sheet_is_closing(self) ? NULL : ek_state(eki_modal_sheet, self)->content;
}

static void sheet_did_lose(ek_controller *self, ek_controller *lost)
{
	if (lost != ek_state(eki_modal_sheet, self)->content)
		return;
	ek_state(eki_modal_sheet, self)->content = NULL;
	ek_destroy(EK_OBJECT(self));
}

EK_DEFINE_CLASS(eki_modal_sheet, ek_controller,
	EK_OVERRIDE(object, .init = sheet_init),
	EK_OVERRIDE(responder,
		.own_undo_manager = sheet_own_undo_manager,
		.use_key = sheet_use_key),
	EK_OVERRIDE(controller,
		.load_view = sheet_load_view,
		.view_did_load = sheet_view_did_load,
		.active_child = sheet_active_child,
		.child_did_change = sheet_child_did_change,
		.did_lose = sheet_did_lose));

bool ek_sheet_present(ek_controller *presenter, ek_controller *content)
{
	if (!ek_is(ek_controller, presenter)) {
		ek_log_client_bug(__func__, "the presenter is no controller");
		return false;
	}

	ek_dispatch_begin();
	ek_controller *sheet = ek_new(eki_modal_sheet, NULL);
	const bool taken = ek_controller_add_child(sheet, content);

	ek_state(eki_modal_sheet, sheet)->content = taken ? content : NULL;

	const bool shown = taken && eki_present_on_top(presenter, sheet);
	if (taken && !shown)
		ek_controller_detach(content);
	if (!shown)
		ek_destroy(EK_OBJECT(sheet));
	ek_dispatch_end();
	return shown;
}

void ek_sheet_dismiss(ek_controller *content)
{
	ek_controller *sheet = ek_cast(ek_controller, content);

	if (sheet && !ek_is_alive(EK_OBJECT(sheet)))
		return;
	while (sheet && !ek_is(eki_modal_sheet, sheet))
		sheet = ek_controller_parent(sheet);
	if (!sheet) {
		ek_log_client_bug(__func__, "the controller is in no sheet");
		return;
	}
	ek_dispatch_begin();
	close_sheet(sheet);
	ek_dispatch_end();
}
