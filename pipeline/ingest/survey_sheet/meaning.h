/* What a column or a note of a survey sheet may mean. The words for each are in data/headings.csv. */
#pragma once

#include "pipeline/ingest/table/heading.h"

/* Where a heading may mean several, the first that suits its table holds. */
typedef enum {
    MEANS_DEPTH,
    MEANS_TOP,
    MEANS_BOTTOM,
    MEANS_THICKNESS,
    MEANS_ELEVATION,
    MEANS_N,
    MEANS_MEAN_N,
    MEANS_CONVERTED_N,
    MEANS_BLOWS,
    MEANS_BLOWS_1,
    MEANS_BLOWS_2,
    MEANS_BLOWS_3,
    MEANS_WSW,
    MEANS_NA,
    MEANS_NSW,
    MEANS_SOIL,
    MEANS_STRATUM,
    MEANS_SYMBOL,
    MEANS_AGE,
    MEANS_R,
    MEANS_L,
    MEANS_FL,
    MEANS_LENGTH,
    MEANS_WATER,
    MEANS_POINT,
    MEANS_NUMBER,
    MEANS_COLLAR,
    MEANS_LAT,
    MEANS_LON,
    MEANS_DATUM,
    MEANS_DATE,
    MEANS_LOT,
    MEANS_SURVEYOR,
    MEANS_FC,
    MEANS_CLAY,
    MEANS_SILT,
    MEANS_SAND,
    MEANS_GRAVEL,
    MEANS_STONE,
    MEANS_D10,
    MEANS_D20,
    MEANS_D50,
    MEANS_D85,
    MEANS_IP,
    MEANS_WL,
    MEANS_WP,
    MEANS_GAMMA,
    MEANS_KS,
    MEANS_REMARK,
    MEANS_TOTAL, /* the label of a row that sums up the table */
    MEANS_IGNORED,
    MEANING_COUNT,
    MEANS_UNKNOWN = MEANING_COUNT
} Meaning;

/* The id, the units and the range of each. */
extern const Column MEANINGS[MEANING_COUNT];

/* A set of meanings. */
typedef guint64 Meanings;
G_STATIC_ASSERT(MEANS_UNKNOWN < 64);

#define ONLY(meaning) ((Meanings)1 << (meaning))
#define FROM_TO(first, last) (ONLY((last) + 1) - ONLY(first))

#define DEPTHS FROM_TO(MEANS_DEPTH, MEANS_ELEVATION)
#define BLOWS_BY_PART FROM_TO(MEANS_BLOWS_1, MEANS_BLOWS_3)
#define PENETRATION_TEST (ONLY(MEANS_N) | ONLY(MEANS_BLOWS) | BLOWS_BY_PART)
#define SOUNDING_READINGS FROM_TO(MEANS_WSW, MEANS_NSW)
#define LABORATORY FROM_TO(MEANS_FC, MEANS_KS)
/* Said of a survey as a whole, in a note or in a column. */
#define ABOUT_THE_POINT FROM_TO(MEANS_WATER, MEANS_SURVEYOR)
/* Only a table has these. */
#define TABLE_HEADINGS ((FROM_TO(MEANS_DEPTH, MEANS_STRATUM) | LABORATORY) & ~ONLY(MEANS_WL))

static inline bool meanings_have(Meanings set, Meaning meaning) {
    return (set & ONLY(meaning)) != 0;
}

/* MEANS_UNKNOWN for an empty set. */
Meaning meanings_first(Meanings set);

bool meaning_is_numeric(Meaning meaning);
