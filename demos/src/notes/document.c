#include "document.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MAX_FILE_SIZE = MAX_FILE_MIB << 20, MAX_LINKS = 40, MAX_RESCUED_NAME = 40 };

static bool fail_with(int code, GError **error)
{
	g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(code), g_strerror(code));
	return false;
}

static bool check_regular(const struct stat *status, GError **error)
{
	if (S_ISREG(status->st_mode))
		return true;
	g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, "It is a %s, not a text file",
		    S_ISDIR(status->st_mode)	? "folder"
		    : S_ISFIFO(status->st_mode) ? "pipe"
		    : S_ISSOCK(status->st_mode) ? "socket"
						: "device");
	return false;
}

/* Not g_canonicalize_filename(), which gets ".." after a link wrong. */
static char *absolute(const char *path)
{
	g_autofree char *here = g_get_current_dir();

	return g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(here, path, NULL);
}

static bool read_all(int fd, struct stat *status, GString *bytes, GError **error)
{
	if (fstat(fd, status) != 0)
		return fail_with(errno, error);
	if (!check_regular(status, error))
		return false;

	/* The file may grow meanwhile, or have no size to tell. */
	while (status->st_size <= MAX_FILE_SIZE && bytes->len <= MAX_FILE_SIZE) {
		char chunk[64 * 1024];
		const ssize_t count = read(fd, chunk, sizeof chunk);

		if (count == 0)
			return true;
		if (count > 0)
			g_string_append_len(bytes, chunk, count);
		else if (errno != EINTR)
			return fail_with(errno, error);
	}
	g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, "It is larger than %d MiB",
		    MAX_FILE_MIB);
	return false;
}

static bool read_file(const char *path, struct stat *status, GString *bytes, GError **error)
{
	/* Merely opening a pipe or a device has effects, so look first. */
	if (stat(path, status) != 0)
		return errno == ENOENT || fail_with(errno, error);
	if (!check_regular(status, error))
		return false;

	const int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0)
		return fail_with(errno, error);

	const bool done = read_all(fd, status, bytes, error);
	close(fd);
	return done;
}

struct document *document_new(void)
{
	struct document *document = g_new0(struct document, 1);

	document->contents = contents_decode("", 0, NULL);
	return document;
}

struct document *document_open(const char *path, GError **error)
{
	g_autoptr(GString) bytes = g_string_new(NULL);
	struct document *document = g_new0(struct document, 1);

	document->path = absolute(path);
	if (read_file(document->path, &document->status, bytes, error))
		document->contents = contents_decode(bytes->str, bytes->len, error);
	if (!document->contents)
		g_clear_pointer(&document, document_free);
	return document;
}

void document_free(struct document *document)
{
	if (!document)
		return;
	g_free(document->path);
	contents_free(document->contents);
	g_free(document);
}

char *document_name(const struct document *document)
{
	return document->path ? g_filename_display_basename(document->path) : g_strdup("Untitled");
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool document_is_at(const struct document *document, const char *path)
{
	g_autofree char *full = absolute(path);
	struct stat ours, theirs;

	return document->path && (g_str_equal(document->path, full) ||
				  (stat(document->path, &ours) == 0 && stat(full, &theirs) == 0 &&
				   is_same_file(&ours, &theirs)));
}

enum conflict document_conflict(const struct document *document, const char *path)
{
	const struct stat *then = &document->status;
	struct stat now;

	if (stat(path, &now) != 0 || !S_ISREG(now.st_mode))
		return CONFLICT_NONE;
	if (!document_is_at(document, path))
		return CONFLICT_OTHER_FILE;

	const bool unchanged = is_same_file(then, &now) && then->st_size == now.st_size &&
			       then->st_mtim.tv_sec == now.st_mtim.tv_sec &&
			       then->st_mtim.tv_nsec == now.st_mtim.tv_nsec;
	return unchanged ? CONFLICT_NONE : CONFLICT_CHANGED_ON_DISK;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
	char *target = g_strdup(path);

	for (int i = 0; i < MAX_LINKS; i++) {
		g_autofree char *link = g_file_read_link(target, NULL);
		if (!link)
			break;

		g_autofree char *folder = g_path_get_dirname(target);
		g_free(target);
		target = g_path_is_absolute(link) ? g_strdup(link)
						  : g_build_filename(folder, link, NULL);
	}
	return target;
}

static bool write_all(int fd, const GString *bytes, GError **error)
{
	for (size_t done = 0; done < bytes->len;) {
		const ssize_t count = write(fd, bytes->str + done, bytes->len - done);

		if (count >= 0)
			done += (size_t)count;
		else if (errno != EINTR)
			return fail_with(errno, error);
	}
	return true;
}

/* Only root can give a file away, and some file systems have no modes: neither stops a save. */
static void copy_access(int fd, const struct stat *old)
{
	mode_t mode = old->st_mode & ALLPERMS;

	if (fchown(fd, old->st_uid, old->st_gid) != 0) {
		mode &= ~S_ISUID;
		if (fchown(fd, (uid_t)-1, old->st_gid) != 0)
			mode &= ~(S_ISGID | S_IRWXG) | (mode & S_IRWXO) << 3; /* another group */
	}
	fchmod(fd, mode);
}

/* Makes a file from a name that ends in XXXXXX. `like` is one whose access it takes, or NULL. */
static bool write_new(char *name, mode_t mode, const struct stat *like, const GString *bytes,
		      struct stat *status, GError **error)
{
	const int fd = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, (int)mode);
	if (fd < 0)
		return fail_with(errno, error);

	bool done = write_all(fd, bytes, error);
	if (done && like)
		copy_access(fd, like);
	if (done && (fsync(fd) != 0 || fstat(fd, status) != 0))
		done = fail_with(errno, error);
	if (close(fd) != 0 && done)
		done = fail_with(errno, error);
	if (!done)
		unlink(name);
	return done;
}

static void sync_folder(const char *folder)
{
	const int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

static bool replace_file(const char *path, const GString *bytes, struct stat *status,
			 GError **error)
{
	g_autofree char *target = follow_links(path);
	g_autofree char *folder = g_path_get_dirname(target);
	g_autofree char *temporary = g_build_filename(folder, ".notes-XXXXXX", NULL);
	struct stat old;
	const bool exists = stat(target, &old) == 0;

	if (!exists && errno != ENOENT)
		return fail_with(errno, error);
	if (exists && !check_regular(&old, error))
		return false;
	/* A rename would go through a read-only file. */
	if (exists && access(target, W_OK) != 0)
		return fail_with(errno, error);

	if (!write_new(temporary, exists ? 0600 : 0666, exists ? &old : NULL, bytes, status, error))
		return false;
	if (rename(temporary, target) != 0) {
		fail_with(errno, error);
		unlink(temporary);
		return false;
	}
	sync_folder(folder);
	return true;
}

bool document_save(struct document *document, const char *text, const char *path, GError **error)
{
	struct document saved = { absolute(path),
				  contents_revise(document->contents, text),
				  { 0 } };
	g_autoptr(GString) bytes = contents_encode(saved.contents);
	const bool done = replace_file(saved.path, bytes, &saved.status, error);
	struct document *spare = done ? document : &saved;

	g_free(spare->path);
	contents_free(spare->contents);
	if (done)
		*document = saved;
	return done;
}

char *document_rescue(const struct document *document, const char *text, GError **error)
{
	g_autofree char *state = g_build_filename(g_get_user_state_dir(), "ekiden-notes", NULL);
	g_autofree char *name = document_name(document);
	struct contents *contents = contents_revise(document->contents, text);
	g_autoptr(GString) bytes = contents_encode(contents);
	const char *const folders[] = { state, g_get_tmp_dir() };
	struct stat status;

	contents_free(contents);
	if (g_utf8_strlen(name, -1) > MAX_RESCUED_NAME)
		*g_utf8_offset_to_pointer(name, MAX_RESCUED_NAME) = '\0';
	g_mkdir_with_parents(state, 0700);
	for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
		g_autofree char *path = g_strdup_printf("%s/%s.recovered-XXXXXX", folders[i], name);

		g_clear_error(error);
		if (write_new(path, 0600, NULL, bytes, &status, error))
			return g_steal_pointer(&path);
	}
	return NULL;
}
