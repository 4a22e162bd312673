/* The PDFs of one run. A context holds the fonts and the house style; it is opened once and shared by all
 * threads. */
#pragma once

#include "report/document/document.h"
#include "report/summary/row.h"

typedef struct PdfContext PdfContext;

/* NULL, with errors added, when a font, the logo or the style in the templates is unusable. */
PdfContext *pdf_context_open(const ReportOptions *report_options, Problems *problems);
void pdf_context_close(PdfContext *pdf_context);

const PdfResources *pdf_context_resources(const PdfContext *pdf_context);

/* A lot's report, whatever its status. Warnings, and the error behind a NULL, are added to `problems`. */
GBytes *pdf_lot_report(const PdfContext *pdf_context, const LotResult *result, Problems *problems);

/* summary.pdf. */
GBytes *pdf_summary(const PdfContext *pdf_context, const Basis *basis, const Rows *rows, Problems *problems);
