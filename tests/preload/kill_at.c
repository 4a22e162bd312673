/* Preloaded into the program, this raises a signal just before a chosen call. support/preload.py sets it up.
 *
 *     KILL_CALL    the function, one of those below
 *     KILL_PATH    a shell pattern for the file that it acts on; for rename, the new name
 *     KILL_COUNT   which of the matching calls, from 1
 *     KILL_SIGNAL  the signal's number
 *     KILL_RECORD  a symbolic link to that file is made here, as proof that the call was reached
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fnmatch.h>
#include <glib.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NEXT(function) ((__typeof__(&(function)))dlsym(RTLD_NEXT, #function))

static const char *variable(const char *name) {
    const char *value = getenv(name);
    if (!value)
        abort();
    return value;
}

static bool is_chosen(const char *call) {
    return strcmp(call, variable("KILL_CALL")) == 0;
}

static void before(const char *call, const char *path) {
    static atomic_long matches;
    if (!is_chosen(call) || fnmatch(variable("KILL_PATH"), path, 0) != 0 ||
        ++matches != strtol(variable("KILL_COUNT"), NULL, 10))
        return;
    if (symlink(path, variable("KILL_RECORD")) != 0)
        abort();
    raise((int)strtol(variable("KILL_SIGNAL"), NULL, 10));
}

static void before_on_descriptor(const char *call, int descriptor) {
    if (!is_chosen(call))
        return;
    char entry[32], path[PATH_MAX] = "";
    snprintf(entry, sizeof entry, "/proc/self/fd/%d", descriptor);
    if (readlink(entry, path, sizeof path - 1) > 0)
        before(call, path);
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved ones. */
int rename(const char *from, const char *to) {
    before("rename", to);
    return NEXT(rename)(from, to);
}

int unlink(const char *path) {
    before("unlink", path);
    return NEXT(unlink)(path);
}

int rmdir(const char *path) {
    before("rmdir", path);
    return NEXT(rmdir)(path);
}

/* The program asks this just before it loads an input. */
int access(const char *path, int mode) {
    before("access", path);
    return NEXT(access)(path, mode);
}

int fsync(int descriptor) {
    before_on_descriptor("fsync", descriptor);
    return NEXT(fsync)(descriptor);
}

int syncfs(int descriptor) {
    before_on_descriptor("syncfs", descriptor);
    return NEXT(syncfs)(descriptor);
}

size_t fwrite(const void *data, size_t size, size_t count, FILE *stream) {
    before_on_descriptor("fwrite", fileno(stream));
    return NEXT(fwrite)(data, size, count, stream);
}

/* How SQLite writes. */
ssize_t pwrite64(int descriptor, const void *data, size_t size, off64_t offset) {
    before_on_descriptor("pwrite64", descriptor);
    return NEXT(pwrite64)(descriptor, data, size, offset);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

gboolean g_file_get_contents(const gchar *filename, gchar **contents, gsize *length, GError **error) {
    before("g_file_get_contents", filename);
    return NEXT(g_file_get_contents)(filename, contents, length, error);
}

void g_usleep(gulong microseconds) {
    before("g_usleep", "pause");
    NEXT(g_usleep)(microseconds);
}
