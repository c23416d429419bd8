#include "picker.h"

#include <glib.h>
#include <string.h>

struct entry {
	char *name, *sort_key;
	bool is_folder;
};

struct picker {
	ek_controller *controller;
	enum pick_purpose purpose;
	pick_callback callback;
	void *data;
	ek_text_field *field;
	ek_list *list;
	ek_label *notice;
	char *folder;	 /* the one that is listed */
	GArray *entries; /* of struct entry */
};
EK_DECLARE_CLASS(picker);

static void entry_clear(void *data)
{
	struct entry *entry = data;

	g_free(entry->name);
	g_free(entry->sort_key);
}

static int compare_entries(const void *first, const void *second)
{
	const struct entry *a = first, *b = second;

	return a->is_folder != b->is_folder ? b->is_folder - a->is_folder
					    : strcmp(a->sort_key, b->sort_key);
}

static void set_notice(struct picker *picker, const char *text)
{
	ek_label_set_text(picker->notice, text);
	ek_view_set_hidden(picker->notice, !text);
}

static void add_entry(struct picker *picker, const char *name)
{
	g_autofree char *path = g_build_filename(picker->folder, name, NULL);
	g_autofree char *shown = g_filename_display_name(name);
	g_autofree char *folded = g_utf8_casefold(shown, -1);
	const struct entry entry = { g_strdup(name), g_utf8_collate_key_for_filename(folded, -1),
				     g_file_test(path, G_FILE_TEST_IS_DIR) };

	g_array_append_val(picker->entries, entry);
}

static void list_folder(struct picker *picker, const char *folder)
{
	g_autoptr(GError) error = NULL;
	g_autoptr(GDir) dir = g_dir_open(folder, 0, &error);

	g_free(picker->folder);
	picker->folder = g_strdup(folder);
	g_array_set_size(picker->entries, 0);
	for (const char *name; dir && (name = g_dir_read_name(dir));) {
		if (*name != '.')
			add_entry(picker, name);
	}
	g_array_sort(picker->entries, compare_entries);
	if (!g_str_equal(folder, "/")) {
		const struct entry parent = { g_strdup(".."), NULL, true };

		g_array_prepend_val(picker->entries, parent);
	}
	ek_list_reload(picker->list);
	if (picker->entries->len)
		ek_list_scroll_to_row(picker->list, 0, false);
	set_notice(picker, error ? error->message : NULL);
}

/* A bare name is in the folder that shows, and "~/" is the home folder. */
static char *typed_path(const struct picker *picker)
{
	const char *text = ek_text_field_text(picker->field);

	if (g_str_equal(text, "~") || g_str_has_prefix(text, "~/"))
		return g_build_filename(g_get_home_dir(), text + 1, NULL);
	return g_path_is_absolute(text) ? g_strdup(text)
					: g_build_filename(picker->folder, text, NULL);
}

/* The name is selected, so that typing replaces it. */
static void go_to(struct picker *picker, const char *folder, const char *name)
{
	g_autofree char *start = g_build_filename(folder, "/", NULL);
	g_autofree char *path = g_strconcat(start, name, NULL);
	/* Repairing a path would name another file, so such a folder stays out of the field. */
	const bool valid = g_utf8_validate(start, -1, NULL) && !strpbrk(start, "\r\n");

	ek_text_field_set_text(picker->field, valid ? path : name);
	ek_text_field_set_selection(picker->field,
				    (ek_text_range){ valid ? strlen(start) : 0, SIZE_MAX });
	list_folder(picker, folder);
}

/* The sheet goes at once, since the callback may ask the next question. */
static void finish_with(struct picker *picker, const char *path)
{
	ek_destroy(picker->controller);
	picker->callback(path, picker->data);
}

static void confirm(ek_control *sender, void *data)
{
	struct picker *picker = data;
	g_autofree char *path = typed_path(picker);

	if (g_file_test(path, G_FILE_TEST_IS_DIR))
		go_to(picker, path, "");
	else if (picker->purpose == PICK_TO_OPEN && !g_file_test(path, G_FILE_TEST_EXISTS))
		set_notice(picker, "There is no such file.");
	else
		finish_with(picker, path);
}

static void cancel(ek_control *sender, void *picker)
{
	ek_sheet_dismiss(((struct picker *)picker)->controller);
}

static void path_changed(ek_control *sender, void *data)
{
	struct picker *picker = data;
	const char first = *ek_text_field_text(picker->field);
	g_autofree char *path = typed_path(picker);
	g_autofree char *folder = g_path_get_dirname(path);

	if ((first == '/' || first == '~') && !g_str_equal(folder, picker->folder))
		list_folder(picker, folder);
}

static const struct entry *entry_at(const struct picker *picker, size_t index)
{
	return &g_array_index(picker->entries, struct entry, index);
}

static size_t count_rows(ek_list *list, void *picker)
{
	return ((const struct picker *)picker)->entries->len;
}

static void fill_row(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	const struct picker *picker = data;
	const struct entry *entry = entry_at(picker, index);
	const bool is_parent = g_str_equal(entry->name, "..");

	ek_list_row_set_title(row, is_parent ? "Parent folder" : entry->name);
	ek_list_row_set_icon(row, is_parent	     ? EK_ICON_CHEVRON_UP
				  : entry->is_folder ? EK_ICON_FOLDER
						     : EK_ICON_DOCUMENT);
}

static void row_activated(ek_list *list, size_t index, void *data)
{
	struct picker *picker = data;
	const struct entry *entry = entry_at(picker, index);
	g_autofree char *path = g_build_filename(picker->folder, entry->name, NULL);

	if (!entry->is_folder) {
		finish_with(picker, path);
		return;
	}

	const char *text = ek_text_field_text(picker->field), *slash = strrchr(text, '/');
	g_autofree char *name = g_strdup(slash ? slash + 1 : text);
	g_autofree char *folder = g_canonicalize_filename(path, NULL);

	go_to(picker, folder, picker->purpose == PICK_TO_SAVE ? name : "");
}

static void selection_changed(ek_list *list, void *data)
{
	const struct picker *picker = data;
	const size_t index = ek_list_next_selected(list, 0);

	if (index != EK_NO_INDEX && !entry_at(picker, index)->is_folder)
		ek_text_field_set_text(picker->field, entry_at(picker, index)->name);
}

static void picker_init(ek_object *self)
{
	struct picker *picker = ek_state(picker, self);

	picker->controller = ek_cast(ek_controller, self);
	picker->entries = g_array_new(false, false, sizeof(struct entry));
	g_array_set_clear_func(picker->entries, entry_clear);
}

static void picker_finish(ek_object *self)
{
	struct picker *picker = ek_state(picker, self);

	g_free(picker->folder);
	g_array_unref(picker->entries);
}

static void add_list(struct picker *picker, ek_stack *column)
{
	picker->list = ek_list_create(column);
	ek_object_set_name(picker->list, "files");
	ek_view_set_preferred_size(picker->list, (ek_size){ -1, 0 });
	ek_view_set_grow(picker->list, 1);
	ek_view_set_corner_radius(picker->list, 8);
	ek_view_set_border(picker->list, 1, EK_COLOR_SEPARATOR);
	ek_list_set_source(picker->list,
			   EK_STRUCT(ek_list_source, .data = picker, .count_rows = count_rows,
				     .fill_row = fill_row, .selection_changed = selection_changed,
				     .row_activated = row_activated));
}

static ek_button *add_button(struct picker *picker, ek_stack *row, const char *title,
			     const char *name, ek_control_callback callback)
{
	ek_button *button = ek_button_create(row, title);

	ek_object_set_name(button, name);
	ek_view_set_preferred_size(button, (ek_size){ 96, -1 });
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, callback, picker);
	return button;
}

static ek_view *picker_load_view(ek_controller *self)
{
	struct picker *picker = ek_state(picker, self);
	const bool saves = picker->purpose == PICK_TO_SAVE;
	ek_stack *column = ek_stack_create(NULL, EK_VERTICAL);

	ek_object_set_name(column, "picker-view");
	ek_view_set_preferred_size(column, (ek_size){ 472, 356 });
	ek_stack_set_spacing(column, 16);
	ek_stack_set_padding(column, (ek_insets){ 0, 16, 16, 16 });
	ek_controller_set_title(self, saves ? "Save As" : "Open");

	picker->field = ek_text_field_create(column);
	ek_object_set_name(picker->field, "path");
	ek_control_on(picker->field, EK_CONTROL_EDITING_CHANGED, path_changed, picker);
	ek_control_on(picker->field, EK_CONTROL_PRIMARY_ACTION, confirm, picker);

	picker->notice = ek_label_create(column, NULL);
	ek_object_set_name(picker->notice, "notice");
	ek_label_set_color(picker->notice, EK_COLOR_DESTRUCTIVE);
	ek_label_set_wraps(picker->notice, true);
	add_list(picker, column);

	ek_stack *row = ek_stack_create(column, EK_HORIZONTAL);
	ek_stack_add_spacer(row);
	add_button(picker, row, "Cancel", "cancel", cancel);
	ek_button_set_style(add_button(picker, row, saves ? "Save" : "Open", "confirm", confirm),
			    EK_BUTTON_STYLE_PROMINENT);
	return EK_VIEW(column);
}

EK_DEFINE_CLASS(picker, ek_controller,
	EK_OVERRIDE(object, .init = picker_init, .finish = picker_finish),
	EK_OVERRIDE(controller, .load_view = picker_load_view));

void picker_show(ek_window *window, enum pick_purpose purpose, const char *near,
		 pick_callback callback, void *data)
{
	struct picker *picker = ek_state(picker, (ek_object *)ek_new(picker, NULL));
	g_autofree char *folder = near ? g_path_get_dirname(near) : g_get_current_dir();
	g_autofree char *name = near ? g_filename_display_basename(near) : g_strdup("Untitled.txt");

	picker->purpose = purpose;
	picker->callback = callback;
	picker->data = data;
	ek_object_set_name(picker->controller, "picker");
	ek_controller_view(picker->controller);
	go_to(picker, folder, purpose == PICK_TO_SAVE ? name : "");
	ek_sheet_present(ek_window_root(window), picker->controller);
	ek_responder_become_first(picker->field);
}
