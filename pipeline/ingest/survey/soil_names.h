/* From a logged soil name, which is free text, to a soil class. The words are data/soil_names.csv. */
#pragma once

#include "base/arena.h"
#include "calc/ground/survey.h"

typedef enum {
    WORD_MATERIAL,
    WORD_BEDROCK, /* natural rock */
    WORD_COVER, /* says where the soil lies, not what it is: 表土, 崖錐. Any material named overrides it */
    WORD_MADE,  /* the same, and placed by people: 盛土 */
    WORD_INCLUSION, /* lies in a soil: 木片, 貝殻. It gives the class only where nothing else is named */
} WordKind;

typedef struct {
    const char *name; /* folded */
    SoilClass soil;
    WordKind kind;
    bool stony; /* cobbles, boulders or rubble, wherever the word stands in a name */
} SoilWord;

typedef struct {
    const SoilWord *words; /* of two that are spelled alike, the later holds */
    size_t count;
} SoilNames;

/* Sets the layer's class and its `bedrock`, `made` and `stony` from its name, or else from the logged symbol.
 */
void soil_classify(Layer *layer, const SoilNames *names, const char *symbol, Arena *arena);

/* Whether a word ends as a soil's name does: 粘性土, but not 砂音 or 礫混じり. */
bool soil_name_is_likely(const char *word);
