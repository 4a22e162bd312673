#include "base/arena.h"

#include <string.h>

/* Under AddressSanitizer every allocation stands alone, so that an overrun is seen. */
#ifdef __SANITIZE_ADDRESS__
enum { CHUNK_BYTES = 0 };
#else
enum { CHUNK_BYTES = 16384 };
#endif
enum { ALIGNMENT = 8 };

struct Arena {
    GPtrArray *blocks;
    char *next;
    size_t left;
};

Arena *arena_new(void) {
    Arena *arena = g_new0(Arena, 1);
    arena->blocks = g_ptr_array_new_with_free_func(g_free);
    return arena;
}

void arena_free(Arena *arena) {
    if (arena)
        g_ptr_array_unref(arena->blocks);
    g_free(arena);
}

void *arena_keep(Arena *arena, void *block) {
    g_ptr_array_add(arena->blocks, block);
    return block;
}

void *arena_alloc(Arena *arena, size_t size) {
    size = MAX(size, 1);
    if (size > CHUNK_BYTES / 4)
        return arena_keep(arena, g_malloc0(size));
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > arena->left) {
        arena->next = arena_keep(arena, g_malloc(CHUNK_BYTES));
        arena->left = CHUNK_BYTES;
    }
    arena->next += size;
    arena->left -= size;
    return memset(arena->next - size, 0, size);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_alloc(arena, size);
    return size ? memcpy(copy, data, size) : copy;
}

char *arena_text_n(Arena *arena, const char *text, size_t length) {
    return memcpy(arena_alloc(arena, length + 1), text, length);
}

char *arena_text(Arena *arena, const char *text) {
    return arena_text_n(arena, text, strlen(text));
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return arena_keep(arena, text);
}
