/* What follows once a name has been traced to a lot: the lot gets the survey, or is told why it did not. */
#pragma once

#include "pipeline/lots/lot_names.h"

/* A file or a survey, and the lots that it is named after. */
typedef struct {
    Share share;
    Naming naming;
    const char *name; /* that was matched */
    const char *rule; /* an id of `explain` in templates/ */
    bool in_row;      /* some row names the file */
    bool by_folder;
    bool doubtful; /* it is used with a warning, however well it fits */
} Claim;

typedef struct {
    Catalog *catalog;
    Arena *arena;
    GArray *doubts; /* what can be judged only when every lot has its files */
} Claims;

/* Start from one, grant each claim, and finish. */
Claims claims_new(Catalog *catalog);
void claims_grant(Claims *claims, Claim claim);
void claims_finish(Claims *claims);

/* How far the survey was made from the lot that it is named after; NAN if that is not known. */
double claim_distance_m(const Claim *claim);

/* A survey this near to a lot's position was made on the lot. */
#define ON_LOT_M 30.0
