/* Whom do I ask? */
#pragma once

#include "report/document/report_options.h"

/* The job's contact, with `between` between its parts. Without one, the owner is sent to the report's author
 * and the town. */
const char *owner_contact(const ReportOptions *options, const char *between, Arena *arena);
