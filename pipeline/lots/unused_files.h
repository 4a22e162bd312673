/* The files, sheets and points that no lot got. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* The warnings that name a survey which was not used. */
#define UNUSED_SURVEY_CODES                                                                                  \
    "survey_without_lot|point_without_lot|survey_not_in_row|survey_is_document|own_file_unreadable|"         \
    "survey_went_to_other_lot|survey_names_other_lot|survey_named_in_row|boring_on_lot|"                     \
    "name_nearly_matches|id_became_date|table_ignored|file_not_read|lot_list_unused|format_unsupported|tests_without_boring"

/* Warns of each that may matter, and explains all. Adds to `strays` each Source that may hold some lot's
 * survey and cannot be lent. */
void lot_set_report_unused(const LotSet *lot_set, Problems *problems, GPtrArray *strays);
