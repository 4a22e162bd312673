/* Memory with one owner and one end: all that a file, a lot or a document allocates is freed together.
 * An arena belongs to one thread at a time. */
#pragma once

#include <glib.h>

typedef struct Arena Arena;

Arena *arena_new(void);
void arena_free(Arena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arena, arena_free)

/* Zeroed room for `count` values of a type. */
#define ARENA_NEW(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (count)))
void *arena_alloc(Arena *arena, size_t size) G_GNUC_MALLOC;

/* Takes over a block from g_malloc(), and returns it. */
void *arena_keep(Arena *arena, void *block);

void *arena_copy(Arena *arena, const void *data, size_t size);
char *arena_text(Arena *arena, const char *text);
char *arena_text_n(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);
