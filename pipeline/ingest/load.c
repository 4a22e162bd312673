#include "pipeline/ingest/load.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"

#include <sys/stat.h>

static bool is_unchanged(const char *path, const struct stat *before) {
    struct stat now;
    return stat(path, &now) == 0 && now.st_ino == before->st_ino && now.st_size == before->st_size &&
           now.st_mtim.tv_sec == before->st_mtim.tv_sec && now.st_mtim.tv_nsec == before->st_mtim.tv_nsec;
}

bool input_load(Input *input, const char *path, size_t max_bytes) {
    if (!input_measure(input, path))
        return false;
    if (input->size > max_bytes)
        return input_refuse_size(input, max_bytes);
    char *data = NULL;
    struct stat before;
    if (stat(path, &before) != 0 || !g_file_get_contents(path, &data, &input->size, NULL))
        return input_refuse_unreadable(input);
    input->data = arena_keep(input->arena, data);
    if (!is_unchanged(path, &before))
        return input_refuse_change(input);
    return gzip_unpack(input, MIN(max_bytes, unpacking_allowance(input->size)));
}
