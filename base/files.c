#define _GNU_SOURCE /* for syncfs() */
#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

#define TEMP_SUFFIX ".draft"

static int by_name(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *folder_names(const char *path) {
    if (access(path, R_OK | X_OK) != 0)
        return NULL;
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    if (!folder)
        return NULL;
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(folder));)
        if (*name != '.')
            g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, by_name);
    return names;
}

bool write_failed(const char *path, Problems *problems) {
    return problem_error(problems, (Place){path, NULL, 0}, "cannot_write", "cause", g_strerror(errno), NULL);
}

bool folder_make(const char *path, Problems *problems) {
    return g_mkdir_with_parents(path, 0750) == 0 || write_failed(path, problems);
}

char *temp_file_path(const char *path) {
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    return g_strdup_printf("%.*s.%s" TEMP_SUFFIX, (int)(name - path), path, name);
}

/* Some file systems cannot sync at all, and say so with EINVAL. */
static bool sync_path(const char *path, int (*sync_descriptor)(int)) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    bool good = sync_descriptor(descriptor) == 0 || errno == EINVAL;
    int cause = errno;
    close(descriptor);
    errno = cause;
    return good;
}

bool file_system_sync(const char *path, Problems *problems) {
    return sync_path(path, syncfs) || write_failed(path, problems);
}

bool file_remove(const char *path, Problems *problems) {
    if (unlink(path) == 0 || errno == ENOENT)
        return true;
    problem_warning(problems, (Place){path, NULL, 0}, "cannot_remove", "cause", g_strerror(errno), NULL);
    return false;
}

static bool put_in_place(const char *path, bool good, Problems *problems) {
    int cause = errno;
    g_autofree char *temp_path = temp_file_path(path);
    if (good && rename(temp_path, path) == 0)
        return true;
    errno = good ? errno : cause;
    write_failed(path, problems);
    unlink(temp_path);
    return false;
}

bool temp_file_finish(const char *path, bool good, Problems *problems) {
    g_autofree char *temp_path = temp_file_path(path);
    return put_in_place(path, good && sync_path(temp_path, fsync), problems);
}

void temp_file_remove(const char *path) {
    g_autofree char *temp_path = temp_file_path(path);
    unlink(temp_path);
}

void folder_remove_files(const char *folder, const char *pattern) {
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (fnmatch(pattern, name, 0) == 0) {
            g_autofree char *path = g_build_filename(folder, name, NULL);
            unlink(path);
        }
    }
}

void temp_files_sweep(const char *folder, const char *pattern) {
    g_autofree char *temp_pattern = temp_file_path(pattern);
    folder_remove_files(folder, temp_pattern);
}

FILE *temp_file_open(const char *path, Problems *problems) {
    g_autofree char *temp_path = temp_file_path(path);
    FILE *stream = fopen(temp_path, "wb");
    if (!stream)
        write_failed(path, problems);
    return stream;
}

static bool close_stream(FILE *stream) {
    bool good = fflush(stream) == 0 && !ferror(stream);
    return fclose(stream) == 0 && good;
}

bool temp_file_close(FILE *stream, const char *path, Problems *problems) {
    return temp_file_finish(path, close_stream(stream), problems);
}

static FILE *temp_file_with(const char *path, const void *data, size_t size, Problems *problems) {
    FILE *stream = temp_file_open(path, problems);
    if (stream)
        fwrite(data, 1, size, stream);
    return stream;
}

bool file_write(const char *path, const void *data, size_t size, Problems *problems) {
    FILE *stream = temp_file_with(path, data, size, problems);
    return stream && put_in_place(path, close_stream(stream), problems);
}

bool file_write_synced(const char *path, const void *data, size_t size, Problems *problems) {
    FILE *stream = temp_file_with(path, data, size, problems);
    return stream && temp_file_close(stream, path, problems);
}

/* A file changed twice within one tick of its clock keeps its times, so a young one gets no stamp. */
void file_stamp(char stamp[STAMP_BYTES], const struct stat *status) {
    enum { SETTLED_S = 2 };
    if (status->st_ctim.tv_sec > g_get_real_time() / G_USEC_PER_SEC - SETTLED_S)
        return;
    const guint64 parts[] = {(guint64)status->st_size,        status->st_ino,
                             (guint64)status->st_mtim.tv_sec, (guint64)status->st_mtim.tv_nsec,
                             (guint64)status->st_ctim.tv_sec, (guint64)status->st_ctim.tv_nsec};
    guint64 mixed = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        mixed = ((mixed >> 29 | mixed << 35) ^ parts[i]) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15);
    g_snprintf(stamp, STAMP_BYTES, "%016" G_GINT64_MODIFIER "x", mixed);
}

const char *path_last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}
