#include "pipeline/ingest/input.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "report/common/number.h"

#include <errno.h>
#include <sys/stat.h>

bool input_refuse_size(const Input *input, size_t max_bytes) {
    return problem_error(input->problems, input_place(input, 0), "file_too_large", "limit",
                         number_short(input->arena, (double)(max_bytes >> 20)), NULL);
}

bool input_load(Input *input, const char *path, size_t max_bytes) {
    Place place = input_place(input, 0);
    struct stat status;
    /* A pipe or a device would never end. */
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return problem_error(input->problems, place, "not_a_file", NULL);
    if (stat(path, &status) == 0 && (size_t)status.st_size > max_bytes)
        return input_refuse_size(input, max_bytes);
    char *data = NULL;
    if (!g_file_get_contents(path, &data, &input->size, NULL))
        return problem_error(input->problems, place, "file_unreadable", "cause", g_strerror(errno), NULL);
    input->data = arena_keep(input->arena, data);
    return gzip_unpack(input, MIN(max_bytes, unpacking_allowance(input->size)));
}
