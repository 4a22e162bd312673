/* What an owner is told about a lot. Page 1 and the letter take their sentences from this folder, and both
 * start from the summary's row, so that they cannot disagree. A text with nothing to say is "". */
#pragma once

#include "base/words.h"
#include "report/summary/cautions.h"
#include "report/summary/row.h"

typedef struct {
    const Words *words;
    Arena *arena;
    const Basis *basis;
    const SummaryRow *row;
} OwnerView;

/* The view of a result that has not been stored yet. */
OwnerView owner_view_of(const LotResult *result, const Words *words, Arena *arena);

bool owner_has(const OwnerView *view, ColumnId column);
bool owner_is(const OwnerView *view, ColumnId column, const char *id);

/* The range that starts in a column of low costs. */
Range owner_yen(const OwnerView *view, ColumnId low);

const char *owner_filled(const OwnerView *view, const char *key, ...) G_GNUC_NULL_TERMINATED;
#define owner_say(...) owner_filled(__VA_ARGS__, NULL)

/* Adds a sentence, which may be "", to a text. */
const char *owner_then(const OwnerView *view, const char *text, const char *sentence);

/* The sentences of the lot's cautions on one subject; ends with NULL. */
const char *const *owner_cautions(const OwnerView *view, CautionSubject subject);

/* The same, added to a text. */
const char *owner_with_cautions(const OwnerView *view, const char *text, CautionSubject subject);
