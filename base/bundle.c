#include "base/bundle.h"

#include <string.h>

const Bundled *bundle_find(const char *path) {
    for (const Bundled *file = BUNDLE; file->path; file++)
        if (strcmp(file->path, path) == 0)
            return file;
    return NULL;
}
