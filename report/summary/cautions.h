/* What an owner must hear beside the rank and the price, as ids. The summary keeps them for the letter. */
#pragma once

#include "base/result.h"

typedef enum { CAUTION_OF_GROUND, CAUTION_OF_WORKS, CAUTION_OF_REPAIR } CautionSubject;

typedef struct {
    const char *id;
    CautionSubject subject;
    const char *key; /* of its sentence */
} Caution;

/* Ends with an empty row. */
extern const Caution CAUTIONS[];

/* The lot's ids with ";" between, in the result's arena. */
const char *cautions_of(const LotResult *result);
