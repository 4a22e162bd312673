/* Finds the borings of a site: its lots' own, and any other of the job's that stands near. */
#pragma once

#include "base/result.h"
#include "base/subdivision.h"
#include "pipeline/lots/lot_set.h"

typedef struct BoringCollector BoringCollector;

BoringCollector *boring_collector_new(size_t lot_count);
void boring_collector_free(BoringCollector *collector);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoringCollector, boring_collector_free)

/* Once for each lot, from any thread. */
void boring_collector_add(BoringCollector *collector, size_t index, const LotResult *result);

/* For a subdivision whose lots are laid out. What it returns lies in `arena`. */
SiteBorings boring_collector_finish(const BoringCollector *collector, const Subdivision *subdivision,
                                    const LotSet *lot_set, Arena *arena);
