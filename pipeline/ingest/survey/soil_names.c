/* A name is a run of phrases, each some modifiers and a head: 礫混り·シルト質·砂. Where it has several heads
 * (互層, 〜, brackets), the most liquefiable one gives the class. */
#include "pipeline/ingest/survey/soil_names.h"

#include "pipeline/ingest/text.h"

#include <string.h>

#define SOME "混|まじ|交じ|交り|を含|含む"
#define RICH "質|状|性"
/* After a fine soil, these say that there is only a little of it. */
#define TRACE "塊|ブロック|片|薄層|を挟|挟|少量|点在|入り"
/* After a rock, these say that it is in pieces. */
#define PIECES "片|塊|屑|くず|クズ|殻|粉|ブロック"

typedef enum { FINES_FEW, FINES_SOME, FINES_RICH } Fines;

typedef struct {
    const SoilNames *names;
    bool alternating;          /* 互層 */
    Fines fines;               /* from the modifiers since the last head */
    SoilClass material, cover; /* SOIL_CLASS_COUNT until one is named */
    SoilClass inclusion;
    SoilClass headless; /* the same for a modifier that no head has followed: 砂質, シルト質土 */
    bool bedrock, made, stony;
} Reading;

static const SoilWord *word_at(const SoilNames *names, const char *text) {
    const SoilWord *longest = NULL;
    for (size_t i = 0; i < names->count; i++) {
        const SoilWord *word = &names->words[i];
        if (word->name[0] == text[0] && word->name[1] == text[1] && g_str_has_prefix(text, word->name) &&
            (!longest || strlen(word->name) >= strlen(longest->name)))
            longest = word;
    }
    return longest;
}

/* Lower is more liquefiable. Unknown soil is treated as clean sand. */
static int safety_order(SoilClass soil) {
    return soil == SOIL_UNKNOWN   ? SOIL_GRAVEL_RICH * 2 + 1
           : soil == SOIL_TOPSOIL ? SOIL_ROCK * 2 - 1
                                  : (int)soil * 2;
}

static SoilClass more_liquefiable(SoilClass a, SoilClass b) {
    return safety_order(a) < safety_order(b) ? a : b;
}

static bool is_fine(SoilClass soil) {
    return soil == SOIL_SILT || soil == SOIL_CLAY || soil == SOIL_ORGANIC;
}

static SoilClass with_fines(SoilClass soil, Fines fines) {
    return soil == SOIL_SAND || soil == SOIL_GRAVEL ? (SoilClass)((int)soil + (int)fines) : soil;
}

/* Whether a soil is named within the next few words. */
static bool names_soil(const SoilNames *names, const char *text) {
    enum { REACH_BYTES = 90 };
    for (const char *at = text; *at && at < text + REACH_BYTES; at = g_utf8_next_char(at)) {
        const SoilWord *word = word_at(names, at);
        if (word && word->kind != WORD_INCLUSION)
            return true;
    }
    return false;
}

/* Whether the word before `after` only modifies a later one, and how strongly. */
static bool modifies(const Reading *reading, const SoilWord *word, const char *after, Fines *strength) {
    *strength = text_starts_with_one_of(after, RICH) ? FINES_RICH : FINES_SOME;
    /* マサ状風化岩 has weathered to sand. */
    if (g_str_has_prefix(after, "状") && word->soil <= SOIL_GRAVEL_RICH)
        return false;
    if (text_starts_with_one_of(after, SOME "|" RICH) ||
        (is_fine(word->soil) && text_starts_with_one_of(after, TRACE) && !g_str_has_prefix(after, "片岩")))
        return true;
    size_t link = text_starts_with_one_of(after, "・|,|、");
    const SoilWord *next = word_at(reading->names, after + link);
    if (!next || next->kind == WORD_COVER || next->kind == WORD_MADE)
        return false;
    /* 砂岩, 火山礫凝灰岩 */
    if (!link && next->kind == WORD_BEDROCK)
        return strcmp(next->name, "岩") == 0 || !reading->alternating;
    /* 玉石・シルト混り砂礫 lists modifiers; 砂・礫混りシルト互層 lists members. */
    const char *after_next = after + link + strlen(next->name);
    bool listed = text_starts_with_one_of(after_next, SOME) > 0;
    if (next->kind == WORD_INCLUSION)
        return listed && !reading->alternating && names_soil(reading->names, after_next);
    if (listed && (!reading->alternating || soil_is_gravel(word->soil)))
        return true;
    /* シルト砂 is sand, but 砂シルト may be both. */
    return !link && !reading->alternating && safety_order(next->soil) < safety_order(word->soil);
}

static void take_modifier(Reading *reading, const SoilWord *word, const char *after, Fines strength) {
    if (word->soil == SOIL_SILT || word->soil == SOIL_CLAY)
        reading->fines = MAX(reading->fines, strength);
    if (strength != FINES_RICH || word->soil == SOIL_ROCK)
        return;
    /* シルト質 may be a silty sand before a word that we do not know, and in 盛土(シルト質). */
    const char *rest = after + text_starts_with_one_of(after, RICH);
    bool ends = !*rest || text_starts_with_one_of(rest, ")|]|、|,|・|/");
    if (!is_fine(word->soil) || g_str_has_prefix(rest, "土") || (ends && !reading->made))
        reading->headless = more_liquefiable(word->soil, reading->headless);
}

static void take_head(Reading *reading, const SoilWord *word, const char *after) {
    bool broken =
        word->soil == SOIL_ROCK && text_starts_with_one_of(after, PIECES) && !g_str_has_prefix(after, "片岩");
    reading->material =
        more_liquefiable(with_fines(broken ? SOIL_GRAVEL : word->soil, reading->fines), reading->material);
    reading->bedrock = reading->bedrock && word->kind == WORD_BEDROCK;
    reading->fines = FINES_FEW;
    reading->headless = SOIL_CLASS_COUNT;
}

static void take_word(Reading *reading, const SoilWord *word, const char *after) {
    Fines strength = FINES_FEW;
    reading->stony = reading->stony || word->stony;
    if (word->kind == WORD_COVER || word->kind == WORD_MADE) {
        reading->made = reading->made || word->kind == WORD_MADE;
        if (safety_order(word->soil) < safety_order(reading->cover) || word->kind == WORD_MADE)
            reading->cover = word->soil;
    } else if (word->kind == WORD_INCLUSION) {
        bool alone = !*after || text_starts_with_one_of(after, "層|・|、|,|)") > 0;
        reading->inclusion = more_liquefiable(alone ? word->soil : SOIL_UNKNOWN, reading->inclusion);
    } else if (modifies(reading, word, after, &strength)) {
        take_modifier(reading, word, after, strength);
    } else {
        take_head(reading, word, after);
    }
}

static SoilClass class_of_reading(const Reading *reading, const char *text) {
    SoilClass material = reading->material;
    /* シルト(砂質) is silt, but 粘性土~砂質 is both. */
    if (material == SOIL_CLASS_COUNT || reading->alternating || text_has_one_of(text, "~|〜"))
        material = more_liquefiable(with_fines(reading->headless, reading->fines), material);
    /* 崩積土(砂岩) and 盛土(コンクリート) are broken rock, lying loose; so is a rock that is called a soil.
     */
    if (material == SOIL_CLASS_COUNT || material == SOIL_ROCK) {
        if (reading->cover != SOIL_CLASS_COUNT)
            return reading->cover;
        if (g_str_has_suffix(text, "土"))
            return SOIL_UNKNOWN;
    }
    return material != SOIL_CLASS_COUNT             ? material
           : reading->inclusion != SOIL_CLASS_COUNT ? reading->inclusion
                                                    : SOIL_UNKNOWN;
}

/* The unified symbols (JGS 0051). Rocks have mixed-case symbols such as Ss and Gr, and fall through. */
static SoilClass class_of_symbol(const char *symbol) {
    if (text_is_one_of(symbol, "Pt|Mk|O|OL|OH|OV"))
        return SOIL_ORGANIC;
    if (text_is_one_of(symbol, "B|BS|FI"))
        return SOIL_FILL;
    if (!*symbol || symbol[strspn(symbol, "GSMCFLHWP-")] != '\0')
        return SOIL_UNKNOWN;
    if (*symbol == 'M' || *symbol == 'C')
        /* MS and CS also stand for medium and coarse sand. */
        return symbol[1] == 'S' ? SOIL_UNKNOWN : *symbol == 'M' ? SOIL_SILT : SOIL_CLAY;
    if (*symbol != 'S' && *symbol != 'G')
        return SOIL_UNKNOWN;
    const char *fines = strpbrk(symbol, "MCF"), *dash = strchr(symbol, '-');
    Fines share = !fines ? FINES_FEW : dash && dash < fines ? FINES_SOME : FINES_RICH;
    return (SoilClass)((*symbol == 'S' ? SOIL_SAND : SOIL_GRAVEL) + share);
}

void soil_classify(Layer *layer, const SoilNames *names, const char *symbol, Arena *arena) {
    const char *text = text_fold(arena, layer->name);
    Reading reading = {.names = names,
                       .alternating = strstr(text, "互層") != NULL,
                       .fines = FINES_FEW,
                       .material = SOIL_CLASS_COUNT,
                       .cover = SOIL_CLASS_COUNT,
                       .inclusion = SOIL_CLASS_COUNT,
                       .headless = SOIL_CLASS_COUNT,
                       .bedrock = true};
    for (const char *at = text; *at;) {
        /* These describe a rock by its grains. */
        at += text_starts_with_one_of(at, "含礫|礫凝灰");
        if (!*at)
            break;
        const SoilWord *word = word_at(names, at);
        /* A Latin word counts only on its own: "co" is not in "cobble". */
        bool inside = word && g_ascii_isalpha(*at) && strlen(word->name) < 4 &&
                      ((at > text && g_ascii_isalpha(at[-1])) || g_ascii_isalpha(at[strlen(word->name)]));
        at = word && !inside ? at + strlen(word->name) : g_utf8_next_char(at);
        if (word && !inside)
            take_word(&reading, word, at);
    }
    layer->soil = class_of_reading(&reading, text);
    if (layer->soil == SOIL_UNKNOWN)
        layer->soil = class_of_symbol(symbol);
    layer->bedrock = layer->soil == SOIL_ROCK && reading.bedrock;
    layer->made = reading.made;
    layer->stony = reading.stony;
}

bool soil_name_is_likely(const char *word) {
    static const char *const ENDINGS[] = {"土",   "砂",   "礫",     "レキ", "シルト", "ローム",
                                          "泥炭", "sand", "gravel", "silt", "clay",   "peat"};
    size_t length = strlen(word);
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++)
        if (length >= strlen(ENDINGS[i]) &&
            g_ascii_strcasecmp(word + length - strlen(ENDINGS[i]), ENDINGS[i]) == 0)
            return true;
    return false;
}
