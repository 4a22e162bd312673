#include "pipeline/lots/attach.h"

#include <string.h>

enum { MAX_BORINGS_BY_NAME = 200 };

/* The path in lower case, with the delivery's own folders taken out. */
static char *delivery_key(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    GString *key = g_string_new("/");
    g_string_append_len(key, lower, (gssize)file_name_length(lower));
    char *name = strrchr(key->str, '/');
    if (name - key->str >= 8 && strncmp(name - 8, "/brg", 4) == 0) {
        g_autofree char *number = g_strndup(name - 4, 4);
        g_string_truncate(key, (gsize)(name - 8 - key->str));
        g_string_append_printf(key, "/stb%s.xml", number);
        name = strrchr(key->str, '/');
    }
    if (name - key->str >= 5 && (strncmp(name - 5, "/data", 5) == 0 || strncmp(name - 5, "/test", 5) == 0))
        g_string_erase(key, name - 5 - key->str, 5);
    return g_string_free(key, FALSE);
}

/* Where "stb" and a number stand in the key's file name, or NULL. */
static char *numbered(char *key) {
    char *mark = g_strrstr(strrchr(key, '/'), "stb");
    return mark && g_ascii_isdigit(mark[3]) ? mark : NULL;
}

static bool is_sheet(const Source *tests) {
    return strstr(tests->name, "/BRG") || strstr(tests->name, "/brg");
}

static void attach(Catalog *catalog, Source *boring, const Source *tests, bool by_name) {
    Attachment **last = &boring->tests;
    /* The list of samples goes before the sheets. */
    while (*last && is_sheet(tests))
        last = &(*last)->next;
    *last = arena_copy(catalog->arena, &(Attachment){tests, by_name, *last}, sizeof(Attachment));
}

static GHashTable *index_borings(const Catalog *catalog) {
    GHashTable *borings =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        g_autofree char *key = delivery_key(source->path);
        if (source->kind != FILE_BORING && !(source->kind == FILE_BROKEN && !numbered(key)))
            continue;
        sources_file_under(borings, key, source);
        strrchr(key, '/')[1] = '\0';
        sources_file_under(borings, key, source);
    }
    return borings;
}

/* Some deliveries have their tests one folder deeper, in TEST/TEST/. */
static const GPtrArray *borings_of(GHashTable *borings, char *key) {
    const GPtrArray *found = g_hash_table_lookup(borings, key);
    char *name = strrchr(key, '/');
    if (found || name - key < 5 || strncmp(name - 5, "/test", 5) != 0)
        return found;
    memmove(name - 5, name, strlen(name) + 1);
    return g_hash_table_lookup(borings, key);
}

/* A folder of sheets is reported once, under its own name. `reported` holds the names given so far. */
static void report_orphan(const Source *tests, GHashTable *reported, Problems *problems) {
    char *name = is_sheet(tests) ? g_path_get_dirname(tests->name) : g_strdup(tests->name);
    if (!g_hash_table_contains(reported, name))
        problem_warning(problems, (Place){arena_text(problems->arena, name), NULL, 0}, "tests_without_boring",
                        NULL);
    g_hash_table_add(reported, name);
}

void catalog_attach_tests(Catalog *catalog, Problems *problems) {
    g_autoptr(GHashTable) reported = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) borings = NULL;
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind != FILE_SOIL_TESTS && source->kind != FILE_BROKEN)
            continue;
        g_autofree char *key = delivery_key(source->path);
        char *mark = numbered(key);
        if (source->kind == FILE_BROKEN && !mark && !g_str_has_suffix(key, "/stlist.xml"))
            continue;
        if (mark)
            memcpy(mark, (char[]){'b', 'e', 'd'}, 3);
        else
            strrchr(key, '/')[1] = '\0';
        borings = borings ? borings : index_borings(catalog);
        const GPtrArray *found = borings_of(borings, key);
        source->owned = source->is_attached = found && found->len <= MAX_BORINGS_BY_NAME;
        for (guint j = 0; source->owned && j < found->len; j++)
            attach(catalog, found->pdata[j], source, !mark);
        if (!source->owned && source->kind == FILE_SOIL_TESTS)
            report_orphan(source, reported, problems);
    }
}
