/* The parts of a report that only a lot with floor levels has. */
#pragma once

#include "report/document/document.h"

/* The panel that leads page 1. */
void repair_front(Document *document);

/* The chapter's second half. */
void repair_methods(Document *document);
void repair_workings(Document *document);
