/* The input as a dropped list of files, and as the name of a file that is dragged out. */
#include "core/transfer/drag_uri_list.h"
#include "core/transfer/payload.h"
#include "fuzz.h"

static void check_round_trip(const char *const *paths)
{
	ek_payload *payload = ek_payload_create();
	g_autofree char *problem = NULL;
	size_t length;

	ek_payload_add_files(payload, paths);

	const char *list = g_bytes_get_data(eki_payload_find(payload, EKI_URI_LIST), &length);
	g_autoptr(GPtrArray) read = eki_uri_list_read(list, length, &problem);
	g_assert_true(g_str_is_ascii(list));
	g_assert_cmpstr(problem, ==, NULL);
	g_assert_true(g_strv_equal((const char *const *)read->pdata, paths));
	ek_payload_destroy(payload);
}

/* GLib is stricter, and cuts off a query or a fragment. Where it takes a plain local URI, we must
 * agree. */
static void check_against_glib(const char *uri, GPtrArray *paths)
{
	g_autofree char *host = NULL;
	g_autofree char *path = strpbrk(uri, "?#") ? NULL : g_filename_from_uri(uri, &host, NULL);

	if (path && !host)
		g_assert_true(g_ptr_array_find_with_equal_func(paths, path, g_str_equal, NULL));
}

/* Each entry gives a path or is counted in the message. */
static void check_entries(const char *text, GPtrArray *paths, const char *problem)
{
	g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
	unsigned entries = 0;

	for (char **line = lines; *line; line++) {
		const char *uri = g_strstrip(*line);

		entries += *uri && *uri != '#';
		check_against_glib(uri, paths);
	}
	g_assert_cmpuint(paths->len, <=, entries);

	g_autofree char *start = g_strdup_printf("left out %u of ", entries - paths->len);
	g_assert_true(paths->len == entries ? !problem
					    : problem && g_str_has_prefix(problem, start));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	g_autofree char *text = g_strndup((const char *)bytes, length);
	g_autofree char *problem = NULL;
	g_autoptr(GPtrArray) paths = eki_uri_list_read((const char *)bytes, length, &problem);

	for (const char *at = problem; at && *at; at++)
		g_assert_true(g_ascii_isprint(*at));
	for (unsigned i = 0; i < paths->len; i++)
		g_assert_true(g_path_is_absolute(paths->pdata[i]));
	if (paths->len)
		check_round_trip((const char *const *)paths->pdata);

	if (strlen(text) + 1 < length)
		g_assert_true(paths->len == 0 && problem && strstr(problem, "NUL"));
	else
		check_entries(text + (g_str_has_prefix(text, "\ufeff") ? strlen("\ufeff") : 0),
			      paths, problem);

	g_autofree char *path = g_strconcat("/", text, NULL);
	check_round_trip((const char *const[]){ path, "/second", NULL });
	return 0;
}
