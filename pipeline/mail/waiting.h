/* Which replacement letters wait for `mail --confirm`. A first letter never does. */
#pragma once

#include "pipeline/mail/outbox.h"

/* Whether a lot of this status is told to its owner at all. */
bool has_letter(const Job *job, const SummaryRow *row);

/* Why a letter waits, as an id of `waiting` in templates/; or NULL. */
const char *waiting_reason(const Standing *standing);

/* How many of the stored results have a letter that waits. Unlike a round, it does not look at the inputs. */
size_t waiting_count(const Job *job, Database *store, Database *outbox, Arena *arena);
