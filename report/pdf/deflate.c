#include "report/pdf/deflate.h"

#include <zlib.h>

GBytes *deflated(const void *data, size_t size, DeflateLevel level) {
    uLongf packed_size = compressBound(size);
    Bytef *packed = g_malloc(packed_size);
    if (compress2(packed, &packed_size, data, size, (int)level) != Z_OK)
        g_error("zlib ran out of memory");
    return g_bytes_new_take(packed, packed_size);
}
