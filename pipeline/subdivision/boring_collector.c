#include "pipeline/subdivision/boring_collector.h"

#include "pipeline/run/shares.h"

#include <string.h>

/* A boring as one lot uses it. */
typedef struct {
    const Record *record;
    Sourced water_m;
    bool borrowed; /* then `record` has no log */
} Use;

typedef struct {
    Arena *arena; /* NULL for a lot without borings */
    Use *uses;
    size_t count;
} LotUses;

struct BoringCollector {
    LotUses *lots;
    size_t count;
};

BoringCollector *boring_collector_new(size_t lot_count) {
    BoringCollector *collector = g_new(BoringCollector, 1);
    *collector = (BoringCollector){g_new0(LotUses, lot_count), lot_count};
    return collector;
}

void boring_collector_free(BoringCollector *collector) {
    for (size_t i = 0; i < collector->count; i++)
        g_clear_pointer(&collector->lots[i].arena, arena_free);
    g_free(collector->lots);
    g_free(collector);
}

/* What tells a boring from another, and with `log` all that a drawing needs. */
static const Record *record_copy(Arena *arena, const Record *record, bool log) {
    Record copy = {.survey = log ? survey_copy(arena, record->survey)
                                 : (Survey){.position = record->survey.position},
                   .file = arena_text(arena, record->file),
                   .sheet = arena_text(arena, record->sheet ? record->sheet : ""),
                   .point = arena_text(arena, record->point),
                   .elevation_m = record->elevation_m,
                   .credit = record->credit};
    return arena_copy(arena, &copy, sizeof copy);
}

void boring_collector_add(BoringCollector *collector, size_t index, const LotResult *result) {
    LotUses *lot = &collector->lots[index];
    for (size_t i = 0; result_was_read(result) && i < result->finding_count; i++) {
        const Finding *finding = &result->findings[i];
        if (finding->record->survey.kind != SURVEY_BORING)
            continue;
        if (!lot->arena) {
            lot->arena = arena_new();
            lot->uses = ARENA_NEW(lot->arena, Use, result->finding_count);
        }
        lot->uses[lot->count++] = (Use){record_copy(lot->arena, finding->record, !finding->borrowed),
                                        finding->evaluation.site.water_m, finding->borrowed};
    }
}

/* A boring, once however many lots use it. */
typedef struct {
    const Record *record;
    Sourced water_m; /* the shallowest that a lot which owns it is judged with; NAN if none does */
    size_t owners, owner;
} Found;

typedef struct {
    const Subdivision *subdivision;
    const LotSet *lot_set;
    Arena *arena;
    Range east_m, north_m; /* of the ground that counts as near */
    GPtrArray *found;
    GHashTable *by_key;
} Search;

static const char *key_of(Arena *arena, const char *file, const char *sheet, const char *point, Position at) {
    return arena_printf(arena, "%s\n%s\n%s\n%a %a", file, sheet ? sheet : "", point, at.lat, at.lon);
}

static Found *find_or_add(Search *search, const Record *record, bool log) {
    const char *key =
        key_of(search->arena, record->file, record->sheet, record->point, record->survey.position);
    Found *found = g_hash_table_lookup(search->by_key, key);
    if (!found) {
        found = ARENA_NEW(search->arena, Found, 1);
        *found = (Found){.record = record_copy(search->arena, record, log), .water_m = {NAN, ORIGIN_ASSUMED}};
        g_hash_table_insert(search->by_key, (char *)key, found);
        g_ptr_array_add(search->found, found);
    }
    return found;
}

static void add_uses(Search *search, const BoringCollector *collector, bool borrowed) {
    for (size_t i = 0; i < search->subdivision->lot_count; i++)
        for (size_t j = 0; j < collector->lots[i].count; j++) {
            const Use *use = &collector->lots[i].uses[j];
            Found *found = use->borrowed == borrowed ? find_or_add(search, use->record, !borrowed) : NULL;
            if (!found || borrowed)
                continue;
            found->owners++;
            found->owner = i;
            if (!(found->water_m.value <= use->water_m.value))
                found->water_m = use->water_m;
        }
}

static void bound_search(Search *search) {
    Range east = {NAN, NAN}, north = {NAN, NAN};
    for (size_t i = 0; i < search->subdivision->lot_count; i++) {
        const SubdivisionLot *lot = &search->subdivision->lots[i];
        for (size_t j = 0; j <= lot->corner_count; j++) {
            Offset at = j < lot->corner_count ? lot->corners[j] : lot->centre;
            east = range_including(east, at.east_m);
            north = range_including(north, at.north_m);
        }
    }
    double reach_m = search->lot_set->catalog->job->basis->boring_reach_m;
    search->east_m = (Range){east.low - reach_m, east.high + reach_m};
    search->north_m = (Range){north.low - reach_m, north.high + reach_m};
}

static bool is_near(const Search *search, Offset at) {
    return at.east_m >= search->east_m.low && at.east_m <= search->east_m.high &&
           at.north_m >= search->north_m.low && at.north_m <= search->north_m.high;
}

/* Those of no lot, and those of a lot that failed, as far as they have been located. */
static void add_others(Search *search) {
    const Catalog *catalog = search->lot_set->catalog;
    BoringCache *boring_cache = boring_cache_new();
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        for (size_t j = 0; source->located && j < source_label_count(source); j++) {
            const SurveyLabel *label = source_label(source, j);
            if (!label->is_boring ||
                !is_near(search, position_offset(search->subdivision->origin, label->position)) ||
                g_hash_table_contains(search->by_key, key_of(search->arena, source->name, label->sheet,
                                                             label->point, label->position)))
                continue;
            const CachedFile *file = boring_cache_get(boring_cache, catalog->job, source);
            const Record *record =
                file->problems.errors == 0 ? share_record(file, (Share){source, (int)j}) : NULL;
            if (record)
                find_or_add(search, record, true);
        }
        boring_cache_trim(boring_cache);
    }
    boring_cache_free(boring_cache);
}

static const char *stem_of(Arena *arena, const char *file) {
    const char *slash = strrchr(file, '/'), *name = slash ? slash + 1 : file, *dot = strrchr(name, '.');
    return arena_text_n(arena, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

/* Every firm calls its first hole No.1, so a name that is taken twice gets its file's too. */
static const char **names_of(const Search *search) {
    const char **names = ARENA_NEW(search->arena, const char *, search->found->len);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) twice = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < search->found->len; i++) {
        const Record *record = ((const Found *)search->found->pdata[i])->record;
        names[i] = record->point;
        if (!g_hash_table_add(seen, (char *)names[i]))
            g_hash_table_add(twice, (char *)names[i]);
    }
    for (guint i = 0; i < search->found->len; i++) {
        const char *stem = stem_of(search->arena, ((const Found *)search->found->pdata[i])->record->file);
        if (!*names[i] || g_hash_table_contains(twice, names[i]))
            names[i] = strstr(stem, names[i]) ? stem : arena_printf(search->arena, "%s %s", stem, names[i]);
    }
    return names;
}

static SiteBoring place_boring(const Search *search, const Found *found, const char *name) {
    SiteBoring boring = {.name = name,
                         .record = found->record,
                         .at = position_offset(search->subdivision->origin, found->record->survey.position)};
    boring.at_lot_centre = !known(boring.at.east_m) && found->owners == 1;
    if (boring.at_lot_centre)
        boring.at = search->subdivision->lots[found->owner].centre;
    return boring;
}

static void add_sections(SiteBorings *site, bool (*takes)(const SiteBoring *), size_t most, Arena *arena) {
    Offset *points = ARENA_NEW(arena, Offset, site->count);
    size_t *places = ARENA_NEW(arena, size_t, site->count), count = 0;
    for (size_t i = 0; i < site->count; i++)
        if (takes(&site->borings[i])) {
            places[count] = i;
            points[count++] = site->borings[i].at;
        }
    SectionLine lines[2];
    size_t chosen = section_lines_choose(points, count, lines);
    for (size_t i = 0; i < MIN(chosen, most); i++) {
        CrossSection *section = &site->sections[site->section_count++];
        *section = (CrossSection){lines[i], true};
        for (size_t j = 0; j < lines[i].count; j++) {
            section->line.points[j] = places[lines[i].points[j]];
            if (!known(site->borings[section->line.points[j]].record->elevation_m))
                section->by_elevation = false;
        }
    }
}

static bool has_collar(const SiteBoring *boring) {
    return known(boring->record->elevation_m);
}

static bool lacks_collar(const SiteBoring *boring) {
    return !has_collar(boring);
}

static bool is_any(const SiteBoring *boring G_GNUC_UNUSED) {
    return true;
}

static void choose_sections(SiteBorings *site, Arena *arena) {
    size_t levelled = 0;
    for (size_t i = 0; i < site->count; i++)
        levelled += has_collar(&site->borings[i]) ? 1 : 0;
    add_sections(site, levelled >= 2 ? has_collar : is_any, 2, arena);
    if (levelled >= 2)
        add_sections(site, lacks_collar, 1, arena);
}

static const Evaluation *judge_as_drilled(const Found *found, const Basis *basis, Arena *arena) {
    Site site = basis_site(basis, &found->record->survey, NULL, false, NAN, 0.0);
    if (found->owners > 0)
        site.water_m = found->water_m;
    Evaluation *evaluation = ARENA_NEW(arena, Evaluation, 1);
    evaluate(evaluation, basis, &site, arena_keep(arena, g_malloc(evaluation_bytes(basis, &site))));
    return evaluation;
}

SiteBorings boring_collector_finish(const BoringCollector *collector, const Subdivision *subdivision,
                                    const LotSet *lot_set, Arena *arena) {
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    g_autoptr(GHashTable) by_key = g_hash_table_new(g_str_hash, g_str_equal);
    Search search = {
        .subdivision = subdivision, .lot_set = lot_set, .arena = arena, .found = found, .by_key = by_key};
    bound_search(&search);
    add_uses(&search, collector, false);
    add_others(&search);
    guint logged = found->len;
    add_uses(&search, collector, true);

    const char **names = names_of(&search);
    const Found **drawn = ARENA_NEW(arena, const Found *, found->len);
    SiteBorings site = {.borings = ARENA_NEW(arena, SiteBoring, found->len),
                        .undrawn = ARENA_NEW(arena, const char *, found->len)};
    for (guint i = 0; i < found->len; i++) {
        SiteBoring boring = place_boring(&search, found->pdata[i], names[i]);
        if (i < logged && is_near(&search, boring.at)) {
            drawn[site.count] = found->pdata[i];
            site.borings[site.count++] = boring;
        } else {
            site.undrawn[site.undrawn_count++] = names[i];
        }
    }
    choose_sections(&site, arena);
    for (const CrossSection *section = site.sections; section < site.sections + site.section_count; section++)
        for (const size_t *at = section->line.points; at < section->line.points + section->line.count; at++)
            site.borings[*at].evaluation = judge_as_drilled(drawn[*at], lot_set->catalog->job->basis, arena);
    return site;
}
