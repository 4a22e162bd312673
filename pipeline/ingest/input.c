#include "pipeline/ingest/input.h"

#include "base/number.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

bool input_refuse_size(const Input *input, size_t max_bytes) {
    return problem_error(input->problems, input_place(input, 0), "file_too_large", "limit",
                         number_short(input->arena, (double)(max_bytes >> 20)), NULL);
}

bool input_refuse_change(const Input *input) {
    return problem_error(input->problems, input_place(input, 0), "file_changed", NULL);
}

bool input_refuse_unreadable(const Input *input) {
    return problem_error(input->problems, input_place(input, 0), "file_unreadable", "cause",
                         g_strerror(errno), NULL);
}

bool input_measure(Input *input, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return input_refuse_unreadable(input);
    input->size = (size_t)status.st_size;
    /* A pipe or a device would never end. */
    return S_ISREG(status.st_mode) ||
           problem_error(input->problems, input_place(input, 0), "not_a_file", NULL);
}
