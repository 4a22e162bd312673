/* Which parts each note belongs to. Where the layout leaves a choice, a water level goes to every part that
 * it may be meant for; the shallowest then counts, so no reading of the layout gives wetter ground than ours.
 */
#pragma once

#include "pipeline/ingest/survey_sheet/part.h"

/* `parts` are those of one sheet, in its order, and `notes` an array of its SheetNote that must outlast them.
 * A part takes its name from its notes. Those that are written for a named point, or on a sheet without
 * parts, are added to `for_the_book`. */
void notes_give(Part *const *parts, size_t count, GArray *notes, GPtrArray *for_the_book);

/* Gives each such note to the surveys with that name, or else to all. */
void notes_give_in_book(const GPtrArray *surveys, const GPtrArray *notes);
