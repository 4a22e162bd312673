/* index.html: a job's summaries as one page that opens from disk and loads nothing. Its frame, style and
 * script are in templates/index/. */
#pragma once

#include "report/document/report_options.h"
#include "report/summary/row.h"

#include <stdio.h>

/* The rows are those of a run. Without `linked`, nothing links to a PDF. */
void index_page_write(FILE *stream, const Rows *rows, const ReportOptions *report_options, const Basis *basis,
                      bool linked);
