/* The trace calls an unnamed view by its title or text, which may repeat what the user has typed.
 * The inspector ends up in screenshots, so it does not. */
#include "app/inspector/scene.h"
#include "core/app.h"
#include "core/trace/trace_record.h"

struct mention {
	const char *description, *name;
};

static void find_mentions(GArray *mentions, struct eki_record *record, ek_view *view,
			  const char *words)
{
	const struct mention mention = { eki_record_name(record, EK_OBJECT(view)), eki_name(view) };

	if (strstr(words, mention.description))
		g_array_append_val(mentions, mention);
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		find_mentions(mentions, record, subview, words);
}

/* One description can begin with another. */
static int longest_first(const void *a, const void *b)
{
	const struct mention *first = a, *second = b;

	return (int)strlen(second->description) - (int)strlen(first->description);
}

char *eki_without_captions(const char *words)
{
	const ek_app *app = ek_app_current();
	GString *plain = g_string_new(words);
	g_autoptr(GArray) mentions = g_array_new(false, false, sizeof(struct mention));
	struct eki_record record = eki_record_begin("names");

	for (unsigned i = 0; app && strchr(words, '"') && i < app->windows->len; i++)
		find_mentions(mentions, &record, app->windows->pdata[i], words);
	g_array_sort(mentions, longest_first);
	for (unsigned i = 0; i < mentions->len; i++) {
		const struct mention *mention = &g_array_index(mentions, struct mention, i);

		g_string_replace(plain, mention->description, mention->name, 0);
	}
	eki_record_finish(&record);
	return g_strstrip(g_string_free(plain, false));
}
