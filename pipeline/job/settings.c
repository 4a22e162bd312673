#include "pipeline/job/settings.h"

#include "base/number.h"
#include "calc/site/lot_works.h"
#include "pipeline/ingest/chances.h"
#include "pipeline/ingest/ini.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"
#include "pipeline/job/settings_table.h"

#include <string.h>

/* Sections that the user names: [scenario.NAME] and [plan.NAME]. */
enum { SCENARIOS, PLANS, FAMILY_COUNT, MOST_NAMES = 8, LONGEST_NAME = 20 };

#define ANY_NAME "NAME"

static const struct {
    const char *prefix;
    size_t limit;
} FAMILIES[FAMILY_COUNT] = {
    [SCENARIOS] = {"scenario.", MAX_SCENARIOS - 2}, [PLANS] = {"plan.", MAX_USER_PLANS}};

G_STATIC_ASSERT(MAX_SCENARIOS - 2 <= MOST_NAMES && MAX_USER_PLANS - MOST_NAMES <= 0);

typedef struct {
    const char *names[MOST_NAMES]; /* in the order named */
    size_t count;
} Names;

typedef struct {
    const char *text; /* as its row spells it */
    Place place;
} Given;

struct Settings {
    Arena *arena;
    Basis *basis;
    const SettingRow *rows;
    GHashTable *given;
    Names named[FAMILY_COUNT];
};

Settings *settings_new(Basis *basis) {
    Arena *arena = arena_new();
    Settings *settings = ARENA_NEW(arena, Settings, 1);
    *settings = (Settings){.arena = arena,
                           .basis = basis,
                           .rows = setting_rows(basis, arena),
                           .given = g_hash_table_new(g_str_hash, g_str_equal)};
    return settings;
}

void settings_free(Settings *settings) {
    if (!settings)
        return;
    g_hash_table_unref(settings->given);
    arena_free(settings->arena);
}

/* The family of a key such as "scenario.NAME.key"; -1 for any other key. */
static int family_of(const char *key) {
    for (int i = 0; i < FAMILY_COUNT; i++)
        if (g_str_has_prefix(key, FAMILIES[i].prefix) && strrchr(key, '.') > key + strlen(FAMILIES[i].prefix))
            return i;
    return -1;
}

static const char *named_key(Arena *arena, int family, const char *name, const char *key) {
    return arena_printf(arena, "%s%s.%s", FAMILIES[family].prefix, name, key);
}

static char *pattern_of(const char *key) {
    int family = family_of(key);
    return family < 0 ? g_strdup(key)
                      : g_strconcat(FAMILIES[family].prefix, ANY_NAME, strrchr(key, '.'), NULL);
}

static const SettingRow *row_of(const Settings *settings, const char *key) {
    g_autofree char *pattern = pattern_of(key);
    for (const SettingRow *row = settings->rows; row->key; row++)
        if (strcmp(row->key, pattern) == 0)
            return row;
    return NULL;
}

static const char *nearest_key(const Settings *settings, const char *key) {
    g_autofree char *pattern = pattern_of(key);
    const char *nearest = NULL, *dot = strrchr(pattern, '.');
    size_t least = G_MAXSIZE;
    for (const SettingRow *row = settings->rows; row->key; row++) {
        /* The right key in the wrong section is near. */
        size_t distance = MIN(text_distance(pattern, row->key),
                              3 + text_distance(dot ? dot + 1 : pattern, strrchr(row->key, '.') + 1));
        nearest = distance < least ? row->key : nearest;
        least = MIN(least, distance);
    }
    return nearest;
}

/* The names that the program's own earthquakes or plans have, with | between. */
static const char *names_taken(Arena *arena, int family) {
    if (family == SCENARIOS)
        return "medium|large";
    const char *taken = arena_printf(arena, LOT_BY_LOT_PLAN "|" FILL_PLAN "|%s", DEWATERING.id);
    const Method *methods[METHOD_COUNT];
    for (size_t i = 0, count = site_methods(methods); i < count; i++)
        taken = arena_printf(arena, "%s|%s", taken, methods[i]->id);
    return taken;
}

static bool note_name(Settings *settings, const char *key, Place place, Problems *problems) {
    int family = family_of(key);
    if (family < 0)
        return true;
    Arena *arena = settings->arena;
    Names *named = &settings->named[family];
    const char *start = key + strlen(FAMILIES[family].prefix);
    const char *name = arena_text_n(arena, start, (size_t)(strrchr(key, '.') - start));
    for (size_t i = 0; i < named->count; i++)
        if (strcmp(named->names[i], name) == 0)
            return true;
    const char *taken = names_taken(arena, family),
               *limit = number_short(arena, (double)FAMILIES[family].limit);
    if (text_is_one_of(name, taken) || named->count == FAMILIES[family].limit ||
        g_utf8_strlen(name, -1) > LONGEST_NAME)
        return family == SCENARIOS
                   ? problem_error(problems, place, "scenario_name", "name", name, "limit", limit, NULL)
                   : problem_error(problems, place, "plan_name", "name", name, "limit", limit, "taken", taken,
                                   NULL);
    named->names[named->count++] = name;
    return true;
}

/* -1 for a text that is none of the row's choices. */
static int choice_index(const SettingRow *row, const char *text) {
    for (int i = 0; i < MAX_CHOICES; i++)
        if (row->choices[i] && g_ascii_strcasecmp(row->choices[i], text) == 0)
            return i;
    return -1;
}

static const char *choices_text(Arena *arena, const SettingRow *row) {
    const char *text = row->kind == SETTING_FLAG ? "yes|no" : "";
    for (int i = 0; i < MAX_CHOICES; i++)
        if (row->choices[i])
            text = arena_printf(arena, "%s%s%s", text, *text ? "|" : "", row->choices[i]);
    return text;
}

/* The value as its row spells it, or NULL. */
static const char *checked(Arena *arena, const SettingRow *row, const char *value) {
    const char *folded = text_fold(arena, value);
    if (row->kind == SETTING_TEXT || row->kind == SETTING_CHANCE || (!*folded && !*row->fallback))
        return arena_text(arena, value);
    if (row->kind == SETTING_FLAG)
        return value_answer(folded) == ANSWER_YES ? "yes" : value_answer(folded) == ANSWER_NO ? "no" : NULL;
    if (row->kind == SETTING_NUMBER) {
        double number = value_number(folded);
        return number >= row->min && number <= row->max ? number_exact(arena, number) : NULL;
    }
    int index = choice_index(row, folded);
    return index < 0 ? NULL : row->choices[index];
}

static void set(Settings *settings, const char *spelled, const char *value, Place place, Problems *problems) {
    Arena *arena = settings->arena;
    const char *key = text_fold(arena, spelled);
    const SettingRow *row = row_of(settings, key);
    if (!row) {
        problem_error(problems, place, "setting_unknown", "key", spelled, "nearest",
                      nearest_key(settings, key), NULL);
        return;
    }
    Given given = {checked(arena, row, value), {arena_text(arena, place.file), NULL, place.line}};
    if (row->one_line && !is_one_line(value))
        problem_error(problems, place, "setting_one_line", "key", key, NULL);
    else if (!given.text && row->kind == SETTING_NUMBER)
        problem_error(problems, place, "setting_number", "key", key, "value", value, "min",
                      number_exact(arena, row->min), "max", number_exact(arena, row->max), NULL);
    else if (!given.text)
        problem_error(problems, place, "setting_choice", "key", key, "value", value, "choices",
                      choices_text(arena, row), NULL);
    else if (note_name(settings, key, place, problems))
        g_hash_table_insert(settings->given, (gpointer)key, arena_copy(arena, &given, sizeof given));
}

typedef struct {
    Settings *settings;
    Problems *problems;
} Reading;

static void read_entry(const IniEntry *entry, void *context) {
    const Reading *reading = context;
    char *value = arena_text(reading->settings->arena, entry->raw);
    const SettingRow *row = row_of(reading->settings, text_fold(reading->settings->arena, entry->key));
    /* Only free text could hold a # or quotes of its own. */
    if (row && row->kind != SETTING_TEXT)
        value[strcspn(value, "#;")] = '\0';
    value = text_trim(value);
    size_t length = strlen(value);
    if (length >= 2 && *value == '"' && strchr(value + 1, '"') == value + length - 1)
        (value++)[length - 1] = '\0';
    set(reading->settings, entry->key, value, entry->place, reading->problems);
}

void settings_read(Settings *settings, const Input *input) {
    ini_read(input, read_entry, &(Reading){settings, input->problems});
}

void settings_assign(Settings *settings, const char *assignment, Problems *problems) {
    Place place = {"--set", NULL, 0};
    char *key = arena_keep(settings->arena, g_utf8_make_valid(assignment, -1)), *equals = strchr(key, '=');
    if (!equals) {
        problem_error(problems, place, "set_syntax", "text", key, NULL);
        return;
    }
    *equals = '\0';
    set(settings, key, text_trim(equals + 1), place, problems);
}

const char *settings_text(const Settings *settings, const char *key) {
    const Given *given = g_hash_table_lookup(settings->given, key);
    if (given)
        return given->text;
    const SettingRow *row = row_of(settings, key);
    g_assert(row);
    return row->fallback;
}

double settings_number(const Settings *settings, const char *key) {
    return value_number(settings_text(settings, key));
}

int settings_choice(const Settings *settings, const char *key) {
    return choice_index(row_of(settings, key), settings_text(settings, key));
}

bool settings_flag(const Settings *settings, const char *key) {
    return strcmp(settings_text(settings, key), "yes") == 0;
}

static const char *scenario_key(Arena *arena, const char *name, const char *key) {
    return named_key(arena, SCENARIOS, name, key);
}

static void apply_scenarios(const Settings *settings, Basis *basis, Problems *problems) {
    basis->scenarios[SCENARIO_MEDIUM].name = "medium";
    basis->scenarios[SCENARIO_LARGE].name = "large";
    basis->scenarios[SCENARIO_LARGE].level2 = true;
    basis->scenario_count = 2;
    for (size_t i = 0; i < settings->named[SCENARIOS].count; i++) {
        Arena *arena = problems->arena;
        const char *name = settings->named[SCENARIOS].names[i], *amax = scenario_key(arena, name, "amax_gal");
        basis->scenarios[basis->scenario_count++] =
            (Scenario){name, settings_number(settings, amax),
                       settings_number(settings, scenario_key(arena, name, "magnitude")),
                       settings_number(settings, scenario_key(arena, name, "level")) == 2.0,
                       settings_number(settings, scenario_key(arena, name, "khgl"))};
        if (!known(settings_number(settings, amax)))
            problem_error(problems, (Place){NULL, NULL, 0}, "setting_missing", "key", amax, NULL);
    }
}

static void check_order(const Settings *settings, const char *lower, const char *higher, Problems *problems) {
    if (settings_number(settings, lower) <= settings_number(settings, higher))
        return;
    const Given *given = g_hash_table_lookup(settings->given, lower);
    given = given ? given : g_hash_table_lookup(settings->given, higher);
    problem_error(problems, given->place, "setting_order", "lower", lower, "higher", higher, NULL);
}

void settings_apply(const Settings *settings, Problems *problems) {
    Basis *basis = settings->basis;
    for (const SettingRow *row = settings->rows; row->key; row++) {
        if (row->number)
            *row->number = settings_number(settings, row->key);
        if (row->flag)
            *row->flag = settings_flag(settings, row->key);
        if (row->choice)
            *row->choice = (unsigned)settings_choice(settings, row->key);
    }
    basis->rules.standard = standard_find(settings_text(settings, "evaluation.method"));
    basis->design.drain.simplified = strcmp(settings_text(settings, "drain.preset"), "simplified") == 0;
    apply_scenarios(settings, basis, problems);
    check_order(settings, "drain.diameter_m", "drain.min_pitch_m", problems);
    check_order(settings, "drain.min_pitch_m", "drain.max_pitch_m", problems);
    check_order(settings, "compaction.diameter_m", "compaction.max_pitch_m", problems);
}

ShakingFinding settings_shaking(const Settings *settings, Problems *problems) {
    static const char *const KEYS[SHAKING_LEVELS] = {"hazard.p30_i45", "hazard.p30_i50", "hazard.p30_i55",
                                                     "hazard.p30_i60"};
    WrittenChance written[SHAKING_LEVELS];
    for (int i = 0; i < SHAKING_LEVELS; i++) {
        const Given *given = g_hash_table_lookup(settings->given, KEYS[i]);
        written[i] = (WrittenChance){KEYS[i], settings_text(settings, KEYS[i]), "", false,
                                     given ? given->place : (Place){NULL, NULL, 0}};
    }
    ShakingFinding finding = {.source = NULL};
    if (chances_read(&finding.chances, written, settings->arena, problems))
        finding.source = "settings";
    return finding;
}

size_t settings_plans(const Settings *settings, UserPlan plans[MAX_USER_PLANS]) {
    g_autoptr(Arena) arena = arena_new();
    const Method *methods[METHOD_COUNT];
    site_methods(methods);
    const Names *named = &settings->named[PLANS];
    for (size_t i = 0; i < named->count; i++) {
        const char *name = named->names[i];
        int method = settings_choice(settings, named_key(arena, PLANS, name, "method"));
        plans[i] = (UserPlan){
            name,
            {.fill_m = round_mm(settings_number(settings, named_key(arena, PLANS, name, "fill_m"))),
             .lower_water_m =
                 round_mm(settings_number(settings, named_key(arena, PLANS, name, "lower_water_m"))),
             .method = method < 0 ? NULL : methods[method]}};
    }
    return named->count;
}

static SettingLine *lines_of(const Settings *settings, bool site_only, Arena *arena, size_t *count) {
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(SettingLine));
    for (const SettingRow *row = settings->rows; row->key; row++) {
        bool bears = row->site_only || row->bears_on_results || row->number || row->flag || row->choice;
        if (!bears || row->site_only != site_only)
            continue;
        int family = family_of(row->key);
        for (size_t i = 0; i < (family < 0 ? 1 : settings->named[family].count); i++) {
            const char *key = family < 0 ? row->key
                                         : named_key(arena, family, settings->named[family].names[i],
                                                     strrchr(row->key, '.') + 1);
            SettingLine line = {key, settings_text(settings, key), false};
            line.changed = strcmp(line.value, row->fallback) != 0;
            g_array_append_val(lines, line);
        }
    }
    *count = lines->len;
    return arena_keep(arena, g_array_free(lines, FALSE));
}

const char *settings_of_site(const Settings *settings, Arena *arena) {
    size_t count = 0;
    const SettingLine *lines = lines_of(settings, true, arena, &count);
    const char *text = "";
    for (size_t i = 0; i < count; i++)
        text = arena_printf(arena, "%s%s=%s\n", text, lines[i].key, lines[i].value);
    return text;
}

SettingLine *settings_lines(const Settings *settings, Arena *arena, size_t *count) {
    return lines_of(settings, false, arena, count);
}
