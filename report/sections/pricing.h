/* Bills and the working of a design, the same for countermeasures and repairs. */
#pragma once

#include "report/document/document.h"

/* A table with a bill's headings; add one bill or several, then draw it. */
Tabular *bill_table(Document *document);

/* Every line in exact yen, then subtotal, tax and total. A `title` that is not NULL heads the lines; an empty
 * bill adds nothing. */
void bill_rows(const Document *document, Tabular *table, const char *title, const Bill *bill);

/* The figures of a design as a table, two to a row. */
void workings_figures(Document *document, const Workings *workings);

/* The sentences of its caveats as one text; "" without any. */
const char *workings_caveats(const Document *document, const Workings *workings);

/* An option's dimensions and quantities in a phrase. */
const char *option_outline(const Document *document, const Option *option);

/* A note under an option's bill on how its quantities follow from its dimensions, if they do. */
void option_quantities(Document *document, const Option *option);
