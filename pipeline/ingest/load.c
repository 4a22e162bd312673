#include "pipeline/ingest/load.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"

bool input_load(Input *input, const char *path, size_t max_bytes) {
    if (!input_measure(input, path))
        return false;
    if (input->size > max_bytes)
        return input_refuse_size(input, max_bytes);
    char *data = NULL;
    if (!g_file_get_contents(path, &data, &input->size, NULL))
        return input_refuse_unreadable(input);
    input->data = arena_keep(input->arena, data);
    return gzip_unpack(input, MIN(max_bytes, unpacking_allowance(input->size)));
}
