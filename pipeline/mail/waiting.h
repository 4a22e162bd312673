/* Which replacement letters wait for `mail --confirm`. A first letter never does. */
#pragma once

#include "pipeline/mail/outbox.h"

/* Whether a lot of this status is told to its owner at all. */
bool has_letter(const Job *job, const SummaryRow *row);

/* The replacements of the whole job that nobody has confirmed, by the stored results: neither --lot nor a
 * lot's being held makes them fewer. */
typedef struct {
    double limit; /* mail.max_replacements; NAN for none */
    size_t count;
} Replacements;

/* Counts nothing if there is no limit. */
Replacements replacements_count(const Job *job, Database *store, Database *outbox, Arena *arena);

/* When they are too many, marks each in the outbox, so that the last few wait like the first. Unmarks the
 * lots that have their owner's result again. */
void replacements_mark(Replacements replacements, Database *store, Database *outbox, Arena *arena);

/* Why a letter waits, as an id of `waiting` in templates/; or NULL. */
const char *waiting_reason(const Standing *standing, Replacements replacements);

/* How many of the stored results have a letter that waits. Unlike a round, it does not look at the inputs. */
size_t waiting_count(const Job *job, Database *store, Database *outbox, Arena *arena);
