/* What the blocks of summary.pdf draw: the subject of its document. */
#pragma once

#include "report/document/document.h"
#include "report/summary/job_totals.h"

typedef struct {
    const Basis *basis;
    const Rows *rows;
    const JobTotals *totals;
    /* Of a site, as its first two pages have room for. */
    double plan_height;
    size_t most_rows; /* of holes */
} SummarySubject;

static inline const SummarySubject *summary_of(const Document *document) {
    return document->subject;
}

/* NULL where the lots are no site. */
static inline const Subdivision *summary_site(const Document *document) {
    const Subdivision *subdivision = summary_of(document)->rows->subdivision;
    return subdivision && subdivision->kind == SUBDIVISION_WHOLE ? subdivision : NULL;
}
