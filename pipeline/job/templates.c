#include "pipeline/job/templates.h"

#include "base/bundle.h"
#include "base/files.h"
#include "pipeline/ingest/ini.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* Our own files need no line numbers, and reading them whole takes a third of the time. */
static void define(Words *words, const Bundled *file) {
    g_autoptr(GKeyFile) entries = g_key_file_new();
    if (!g_key_file_load_from_data(entries, file->text, file->size, G_KEY_FILE_NONE, NULL))
        g_critical("%s is no key file", file->path);
    g_auto(GStrv) sections = g_key_file_get_groups(entries, NULL);
    for (char **section = sections; *section; section++) {
        g_auto(GStrv) names = g_key_file_get_keys(entries, *section, NULL, NULL);
        for (char **name = names; *name; name++) {
            g_autofree char *key = g_strconcat(*section, ".", *name, NULL);
            g_autofree char *text = g_key_file_get_string(entries, *section, *name, NULL);
            words_set(words, key, text);
        }
    }
}

Words *templates_built_in(const char *language) {
    Words *words = words_new(language);
    g_autofree char *folders = g_strconcat("templates|templates/", language, NULL);
    for (const Bundled *file = BUNDLE; file->path; file++) {
        g_autofree char *folder = g_path_get_dirname(file->path);
        if (g_str_has_suffix(file->path, ".ini") && text_is_one_of(folder, folders))
            define(words, file);
    }
    return words;
}

typedef struct {
    Words *words;
    Words *model; /* loaded with the first entry */
    Arena *arena;
    Problems *problems;
    GChecksum *digest;
} Overlay;

static const char *nearest_key(const Overlay *overlay, const char *key) {
    const char **keys = words_keys(overlay->model, overlay->arena), *nearest = keys[0];
    for (; *keys; keys++)
        if (text_distance(key, *keys) < text_distance(key, nearest))
            nearest = *keys;
    return nearest;
}

/* Texts that a release had and no page shows now. A job that rewords one still runs. */
static const char *const RETIRED[] = {
    "caveat.clearance_unknown", "front.acceleration",      "front.before_design",    "front.before_relying",
    "front.before_signing",     "front.for_assumed_house", "front.for_house",        "front.if_wanted",
    "front.if_works_needed",    "front.large_intensity",   "front.medium_intensity", "front.mend_input",
    "front.not_a_quotation",    "front.optional_cost",     "front.order_survey",     "front.repair_cost",
    "front.severity",           "front.survey_at",         "front.works_cost",       "letter.borrowed",
    "limit.clearance_unknown",  "limit.some_settlement",   "note.borrowed",          "options.break_even",
    "options.never_pays",       "options.pays_between",    "options.pays_from",      "options.rank_unproven",
    "repair.cheaper",           "repair.front_cost",       "repair.front_cost_span", NULL};

static void override(const IniEntry *entry, void *context) {
    Overlay *overlay = context;
    if (!overlay->model)
        overlay->model = templates_built_in(words_language(overlay->words));
    if (g_strv_contains(RETIRED, entry->key)) {
        problem_warning(overlay->problems, entry->place, "template_retired", "key", entry->key, NULL);
        return;
    }
    if (!words_has(overlay->model, entry->key)) {
        problem_error(overlay->problems, entry->place, "template_key", "key", entry->key, "nearest",
                      nearest_key(overlay, entry->key), NULL);
        return;
    }
    if (!g_str_has_prefix(entry->key, "letter.")) {
        const char *line = arena_printf(overlay->arena, "%s=%s", entry->key, entry->value);
        g_checksum_update(overlay->digest, (const guchar *)line, (gssize)strlen(line) + 1);
    }
    const char *model = words_get(overlay->model, entry->key);
    const char *unknown = template_unknown_placeholder(overlay->arena, entry->value, model);
    if (unknown)
        problem_error(overlay->problems, entry->place, "template_placeholder", "key", entry->key,
                      "placeholder", unknown, "model", model, NULL);
    else if (strchr(model, '{'))
        words_set(overlay->words, entry->key, entry->value);
    else /* a text without placeholders is shown unfilled, so its doubled braces are halved here */
        words_set(overlay->words, entry->key,
                  template_fill(overlay->arena, entry->value, (const char *[]){NULL}));
}

void templates_overlay(Words *words, const char *job_dir, GChecksum *digest, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Overlay overlay = {words, NULL, arena, problems, digest};
    const char *folders[] = {"templates", arena_printf(arena, "templates/%s", words_language(words))};
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autoptr(GPtrArray) names = folder_names(arena_printf(arena, "%s/%s", job_dir, folders[i]));
        for (guint j = 0; names && j < names->len; j++) {
            Input input = {.file = arena_printf(arena, "%s/%s", folders[i], (char *)names->pdata[j]),
                           .arena = arena,
                           .problems = problems};
            if (!g_str_has_suffix(input.file, ".ini") ||
                !input_load(&input, arena_printf(arena, "%s/%s", job_dir, input.file), MAX_FILE_BYTES))
                continue;
            ini_read(&input, override, &overlay);
        }
    }
    words_free(overlay.model);
}
