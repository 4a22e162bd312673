/* Am I in danger? */
#pragma once

#include "report/owner/owner_view.h"

/* The one vocabulary of severity: low, fairly low or high. */
const char *severity_of_rank(const Words *words, const char *rank);

/* The lot's severity or range of them, marked as provisional where the boring is a neighbour's. */
const char *owner_headline(const OwnerView *view);

/* The same as a sentence; or that the lot cannot be judged, which does not make it safe. */
const char *owner_verdict(const OwnerView *view);

/* That the rank is a neighbour's, and how often neighbours agree. */
const char *owner_provisional(const OwnerView *view);

/* The settlement, and what it means for living in the house. */
const char *owner_living(const OwnerView *view);
