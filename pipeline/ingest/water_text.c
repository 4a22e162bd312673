#include "pipeline/ingest/water_text.h"

#include "base/number.h"
#include "pipeline/ingest/table/heading.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

#define GROUND "gl|g.l.|g.l|bgl|地表面下|地表下"
#define NO_WATER                                                                                             \
    "なし|無し|ナシ|ない|なかった|ません|られず|できず|出来ず|されず|せず|不能|不可|不明|未測定|未確認|未検出|閉塞|dry|none|not"
#define NAMES_THE_LEVEL "水位|水面|gwl|waterlevel|watertable"
/* These may stand with a level, and change nothing. */
#define PLAIN_WORDS                                                                                          \
    "約|付近|程度|前後|位|くらい|以深|から|にて|で|に|あり|有|メートル|m|cm|午前|午後|測定|about|approx|at|below|" NOT_A_LENGTH
#define AT_SURFACE "地表|湛水|自噴|満水|冠水|surface"
/* What follows a number that is a date, a time or a count. */
#define NOT_A_LENGTH "年|月|日|時|分|秒|回|号|番|箇所|ヶ所|か所|点|孔|%|h|min|st|nd|rd|th"

static const Range PLAUSIBLE_M = {-20.0, 98.0};

double elevation_above_sea_m(Elevation elevation) {
    return text_is_one_of(elevation.datum, "kbm|dl|design") ? NAN : elevation.height_m;
}

const char *elevation_datum(const char *folded, size_t *length) {
    static const struct {
        const char *id, *names;
    } DATUMS[] = {{"tp", "tp|t.p|t.p."},
                  {"kbm", "kbm|k.b.m|k.b.m.|仮bm|bm|b.m|b.m."},
                  {"ap", "ap|a.p|a.p."},
                  {"op", "op|o.p|o.p."},
                  {"dl", "dl|d.l|d.l."},
                  {"design", "設計gl|計画gl"},
                  {"", "標高|elevation|el|e.l|e.l."}};
    for (size_t i = 0; i < COUNT_OF(DATUMS); i++) {
        *length = text_starts_with_one_of(folded, DATUMS[i].names);
        const char *after = folded + *length + (*length && folded[*length] == 'm' ? 1 : 0);
        if (*length && !(g_ascii_isalpha(*folded) && g_ascii_isalpha(*after)))
            return DATUMS[i].id;
    }
    *length = 0;
    return NULL;
}

double elevation_depth_m(Elevation collar, Elevation point) {
    /* An elevation with no datum named is above Tokyo Bay. */
    bool same = strcmp(*collar.datum ? collar.datum : "tp", *point.datum ? point.datum : "tp") == 0;
    return same ? round_mm(collar.height_m - point.height_m) : NAN;
}

const char *elevation_datum_in(const char *text) {
    const char *found = NULL;
    size_t length = 0;
    for (const char *at = text; *at && !(found && *found); at = g_utf8_next_char(at)) {
        const char *datum = at > text && g_ascii_isalpha(at[-1]) && at[-1] != 'm' && g_ascii_isalpha(*at)
                                ? NULL
                                : elevation_datum(at, &length);
        found = datum ? datum : found;
    }
    return found;
}

/* The length of a date, a time or a name such as No.2 that the text starts with; else 0. */
static size_t other_figure_at(const char *text) {
    size_t name = text_starts_with_one_of(text, "no.|no|測点|b-|s-|p-|第|令和|平成|r|h");
    size_t length = strspn(text + name, "0123456789./:-"), dots = 0, dashes = 0;
    if (!g_ascii_isdigit(text[name]))
        return 0;
    if (name > 1)
        return name + strspn(text + name, "0123456789");
    for (size_t i = 0; i < length; i++) {
        dots += text[name + i] == '.';
        dashes += text[name + i] == '-';
    }
    bool date = (dots == 2 && dashes == 0) || (dots == 0 && (dashes == 2 || strcspn(text, "/:") < length));
    return name || date || text_starts_with_one_of(text + length, NOT_A_LENGTH) ? name + length : 0;
}

/* Metres for each unit of a figure: its own unit, or that of the other end of its range. NAN without one. */
static double unit_after(const char *rest) {
    size_t dash = text_starts_with_one_of(rest, "~|〜|-|から");
    if (dash)
        rest += dash + strspn(rest + dash, "gl-+0123456789.");
    return g_str_has_prefix(rest, "cm")                  ? 0.01
           : g_str_has_prefix(rest, "mm")                ? 0.001
           : text_starts_with_one_of(rest, "m|メートル") ? 1.0
                                                         : NAN;
}

typedef struct {
    double depth_m;          /* the shallowest */
    bool has_figure, unsure; /* the second: a figure that cannot be taken for a depth */
    bool elevation_unknown;
    bool has_bare_figure, has_other_words;
    const char *first_figure;
} WaterLevels;

/* What the figures after it count from: the ground, or a datum. */
typedef struct {
    bool from_ground;
    const char *datum;
} Reference;

static void add_level(WaterLevels *levels, const WaterContext *context, Reference reference, double value,
                      bool plus) {
    double depth_m = value;
    if (reference.datum)
        depth_m = elevation_depth_m(context->collar, (Elevation){value, reference.datum});
    else if (reference.from_ground)
        depth_m = plus ? -value : fabs(value);
    levels->elevation_unknown |= reference.datum && !known(depth_m);
    levels->unsure |= known(depth_m) && (depth_m < PLAUSIBLE_M.low || depth_m > PLAUSIBLE_M.high);
    levels->depth_m = fmin(levels->depth_m, depth_m);
}

/* The length of a word at `text` that may stand beside a level; else 0. */
static size_t plain_word_at(const WaterContext *context, const char *text) {
    const Term *term = vocabulary_find(context->input->vocabulary, "survey", "water_depth_m");
    return MAX(text_starts_with_one_of(text, PLAIN_WORDS),
               MAX(text_starts_with_one_of(text, term->names), text_starts_with_one_of(text, term->beside)));
}

/* In a remark, only a figure with a unit or a datum is sure to be a level, and a bare whole number is taken
 * for none. */
static WaterLevels levels_in(const WaterContext *context, const char *text, bool is_remark) {
    WaterLevels levels = {.depth_m = NAN};
    const char *unit = context->unit, *named = elevation_datum_in(text);
    double usual = text_has_one_of(unit, "cm") ? 0.01 : text_has_one_of(unit, "mm") ? 0.001 : 1.0;
    /* A datum may also follow its figure: 6.0 T.P.m. */
    Reference reference = {text_has_one_of(unit, GROUND),
                           named && !text_has_one_of(text, "gl|g.l") ? named : elevation_datum_in(unit)};
    for (const char *at = text, *after_figure = NULL; *at;) {
        size_t ground = text_starts_with_one_of(at, GROUND), length = 0, other = other_figure_at(at);
        const char *datum = at > text && g_ascii_isalpha(at[-1]) ? NULL : elevation_datum(at, &length),
                   *rest = at;
        if (ground || datum) {
            reference = (Reference){ground > 0, datum && named && !*datum ? named : datum};
            at += ground + length;
            continue;
        }
        /* The dash of 1.2-1.5 is no sign. */
        bool is_dash = at == after_figure && *at == '-';
        double value = other || is_dash ? NAN : value_leading_number(at, context->decimal_comma, &rest);
        if (!known(value)) {
            size_t known_bytes = other ? other : plain_word_at(context, at);
            levels.has_other_words |= !known_bytes && g_unichar_isalpha(g_utf8_get_char(at));
            at = known_bytes ? at + known_bytes : g_utf8_next_char(at);
            continue;
        }
        double factor = unit_after(rest);
        bool marked = known(factor) || reference.from_ground || reference.datum;
        bool is_count = is_remark && !marked && !memchr(at, '.', (size_t)(rest - at));
        levels.has_figure |= !is_count;
        levels.has_bare_figure |= !marked;
        levels.first_figure = levels.first_figure ? levels.first_figure : at;
        /* 05 is 0.5 without its point. */
        const char *digits = at + strspn(at, "+-");
        levels.unsure |=
            marked && digits[0] == '0' && g_ascii_isdigit(digits[1]) && !memchr(at, '.', (size_t)(rest - at));
        if ((is_remark && !marked) || text_starts_with_one_of(rest, "ft|尺|in"))
            levels.unsure |= !is_count;
        else
            add_level(&levels, context, reference, value * known_or(factor, usual), *at == '+');
        after_figure = at = rest + text_starts_with_one_of(rest, "m|cm|mm");
    }
    levels.unsure |= text_has_one_of(text, "以浅|より浅|より上") || text_has_one_of(unit, "ft|feet|尺");
    return levels;
}

static bool says_none(const char *folded) {
    return value_is_missing(folded) || text_is_one_of(folded, "無|no|×") || text_has_one_of(folded, NO_WATER);
}

static double checked_depth_m(const WaterContext *context, WaterLevels levels, const char *text) {
    Problems *problems = context->input->problems;
    if (levels.unsure)
        problem_error(problems, context->place, "water_unreadable", "value", text, NULL);
    else if (levels.elevation_unknown && !known(levels.depth_m))
        problem_error(problems, context->place, "water_is_elevation", "value", text, NULL);
    else
        return levels.depth_m;
    return NAN;
}

/* "None down to 5 m" gives no level. */
static bool is_dry_to_a_depth(const char *folded) {
    return text_has_one_of(folded, "まで|迄") && says_none(folded);
}

static double worded_depth_m(const WaterContext *context, WaterLevels levels, const char *text) {
    double depth_m = checked_depth_m(context, levels, text);
    if (known(depth_m))
        problem_warning(context->input->problems, context->place, "water_from_words", "text", text, "depth",
                        number_short(context->input->arena, depth_m), NULL);
    return depth_m;
}

double water_in_cell(const WaterContext *context, const char *text) {
    Arena *arena = context->input->arena;
    const char *folded = text_fold(arena, text);
    WaterLevels levels = levels_in(context, folded, false);
    bool is_blank_form = text_is_one_of(folded, "gl-|gl-m|m|gl-()m");
    if (is_blank_form || is_dry_to_a_depth(folded) || (!levels.has_figure && says_none(folded)))
        return NAN;
    if (!levels.has_figure && text_has_one_of(folded, AT_SURFACE))
        return 0.0;
    /* A figure after "not measurable" tells why: the hole caved in there. */
    if (levels.has_figure &&
        text_has_one_of(arena_text_n(arena, folded, (size_t)(levels.first_figure - folded)), NO_WATER)) {
        problem_warning(context->input->problems, context->place, "water_mentioned", "text", text, NULL);
        return NAN;
    }
    levels.unsure |= !levels.has_figure ||
                     (levels.has_bare_figure && levels.has_other_words && !strchr(levels.first_figure, '.'));
    return levels.has_other_words ? worded_depth_m(context, levels, text)
                                  : checked_depth_m(context, levels, text);
}

bool water_is_mentioned(const Input *input, const char *text) {
    const char *key = *text ? heading_key(input->arena, text) : "";
    return *key && text_has_one_of(key, vocabulary_find(input->vocabulary, "survey", "water_word")->names) &&
           g_strcmp0(vocabulary_own_meaning(input->vocabulary, "survey", text, input->arena), IGNORED) != 0;
}

double water_in_remark(const WaterContext *context, const char *text) {
    if (!water_is_mentioned(context->input, text))
        return NAN;
    const char *folded = text_fold(context->input->arena, text);
    WaterLevels levels = levels_in(context, folded, true);
    /* Water that seeped in at some depth, or was not seen there, may stand higher. */
    bool is_plain = !says_none(folded) && text_has_one_of(folded, NAMES_THE_LEVEL);
    if (levels.has_figure && !is_dry_to_a_depth(folded))
        return is_plain ? checked_depth_m(context, levels, text) : worded_depth_m(context, levels, text);
    if (!says_none(folded))
        problem_warning(context->input->problems, context->place, "water_mentioned", "text", text, NULL);
    return NAN;
}
