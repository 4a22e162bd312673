#include "pipeline/ingest/input.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "report/common/number.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

bool input_refuse_size(const Input *input, size_t max_bytes) {
    return problem_error(input->problems, input_place(input, 0), "file_too_large", "limit",
                         number_short(input->arena, (double)(max_bytes >> 20)), NULL);
}

static bool refuse_unreadable(const Input *input) {
    return problem_error(input->problems, input_place(input, 0), "file_unreadable", "cause",
                         g_strerror(errno), NULL);
}

bool input_measure(Input *input, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return refuse_unreadable(input);
    input->size = (size_t)status.st_size;
    /* A pipe or a device would never end. */
    return S_ISREG(status.st_mode) ||
           problem_error(input->problems, input_place(input, 0), "not_a_file", NULL);
}

bool input_load(Input *input, const char *path, size_t max_bytes) {
    if (!input_measure(input, path))
        return false;
    if (input->size > max_bytes)
        return input_refuse_size(input, max_bytes);
    char *data = NULL;
    if (!g_file_get_contents(path, &data, &input->size, NULL))
        return refuse_unreadable(input);
    input->data = arena_keep(input->arena, data);
    return gzip_unpack(input, MIN(max_bytes, unpacking_allowance(input->size)));
}
