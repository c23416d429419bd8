#include "text_model.h"

struct model model;

void model_start(bool is_field)
{
	model = (struct model){
		.is_field = is_field,
		.text = g_string_new(NULL),
		.past = g_ptr_array_new_with_free_func(g_free),
		.undone = g_ptr_array_new_with_free_func(g_free),
	};
}

void model_finish(void)
{
	g_string_free(model.text, true);
	g_free(model.preedit);
	g_ptr_array_unref(model.past);
	g_ptr_array_unref(model.undone);
}

bool model_is_boundary(size_t offset)
{
	return offset <= model.text->len && (model.text->str[offset] & 0xc0) != 0x80;
}

char *model_clean(const char *text)
{
	static const char *const breaks[] = { "\r\n", "\r", "\n", "\u2028", "\u2029" };
	g_autofree char *valid = g_utf8_make_valid(text, -1);
	GString *clean = g_string_new(valid);

	for (size_t i = 0; model.is_field && i < G_N_ELEMENTS(breaks); i++)
		g_string_replace(clean, breaks[i], " ", 0);
	return g_string_free(clean, false);
}

void model_drop_preedit(void)
{
	g_clear_pointer(&model.preedit, g_free);
}

void model_forget_history(void)
{
	g_ptr_array_set_size(model.past, 0);
	g_ptr_array_set_size(model.undone, 0);
}

/* False if there is nothing to take out or to put in. */
static bool splice(ek_text_range range, const char *clean)
{
	if (range.start == range.end && !*clean)
		return false;
	if (!model.is_secret)
		g_ptr_array_add(model.past, g_strdup(model.text->str));
	g_ptr_array_set_size(model.undone, 0);
	g_string_erase(model.text, (gssize)range.start, (gssize)(range.end - range.start));
	g_string_insert(model.text, (gssize)range.start, clean);
	model_drop_preedit();
	return true;
}

void model_edit(ek_text_range range, const char *text)
{
	g_autofree char *clean = model_clean(text);
	const size_t end = range.start + strlen(clean);

	if (!model.read_only && splice(range, clean))
		model.selection = (ek_text_range){ end, end };
}

void model_keep_preedit(void)
{
	g_autofree char *preedit = g_steal_pointer(&model.preedit);

	if (preedit)
		model_edit(model.selection, preedit);
}

void model_insert(const char *text)
{
	model_keep_preedit();
	model_edit(model.selection, text);
}

static void delete_surrounding(size_t before, size_t after)
{
	const ek_text_range kept = model.selection;
	g_autofree char *text = g_strndup(model.text->str + kept.start, kept.end - kept.start);

	if (before + after == 0 || before > kept.start || !model_is_boundary(kept.start - before) ||
	    !model_is_boundary(kept.end + after))
		return;
	splice((ek_text_range){ kept.start - before, kept.end + after }, text);
	model.selection = (ek_text_range){ kept.start - before, kept.end - before };
}

void model_compose(size_t before, size_t after, const char *commit, const char *preedit)
{
	if (model.read_only)
		return;
	model_drop_preedit();
	delete_surrounding(before, after);
	if (*commit)
		model_edit(model.selection, commit);
	if (*preedit) {
		model_edit(model.selection, "");
		model.preedit = model_clean(preedit);
	}
}

void model_undo_to(const char *text)
{
	g_ptr_array_add(model.undone, g_strdup(model.text->str));
	do {
		g_assert_cmpuint(model.past->len, >, 0);
		g_string_assign(model.text, model.past->pdata[model.past->len - 1]);
		g_ptr_array_remove_index(model.past, model.past->len - 1);
	} while (!g_str_equal(model.text->str, text));
	model_drop_preedit();
}

void model_redo(void)
{
	g_ptr_array_add(model.past, g_strdup(model.text->str));
	g_string_assign(model.text, model.undone->pdata[model.undone->len - 1]);
	g_ptr_array_remove_index(model.undone, model.undone->len - 1);
	model_drop_preedit();
}

void model_set_text(const char *text)
{
	g_autofree char *clean = model_clean(text);
	const size_t caret = model.is_field ? strlen(clean) : 0;

	if (g_str_equal(clean, model.text->str))
		return;
	g_string_assign(model.text, clean);
	model.selection = (ek_text_range){ caret, caret };
	model_drop_preedit();
	model_forget_history();
}

static size_t follow(size_t offset, ek_text_range range, size_t length)
{
	if (offset <= range.start && offset < range.end)
		return offset;
	return range.start + length + (MAX(offset, range.end) - range.end);
}

void model_replace(ek_text_range range, const char *text)
{
	g_autofree char *clean = model_clean(text);

	splice(range, clean);
	model.selection = (ek_text_range){ follow(model.selection.start, range, strlen(clean)),
					   follow(model.selection.end, range, strlen(clean)) };
}
