#include "pipeline/ingest/vocabulary.h"

#include "pipeline/ingest/table/heading.h"
#include "pipeline/ingest/text.h"

#include <string.h>

Term *vocabulary_find(const Vocabulary *vocabulary, const char *table, const char *meaning) {
    for (Term *term = vocabulary->terms; term < vocabulary->terms + vocabulary->count; term++)
        if (strcmp(term->meaning, meaning) == 0 && strcmp(term->table, table) == 0)
            return term;
    return NULL;
}

const char *vocabulary_own_meaning(const Vocabulary *vocabulary, const char *table, const char *text,
                                   Arena *arena) {
    if (!vocabulary->has_own)
        return NULL;
    const char *const keys[] = {heading_key(arena, text), heading_of(arena, text).key};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        for (const Term *term = vocabulary->terms; term < vocabulary->terms + vocabulary->count; term++)
            if (strcmp(term->table, table) == 0 && text_is_one_of(keys[i], term->own))
                return term->meaning;
    return NULL;
}
