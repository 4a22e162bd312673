/* data/prices.csv. */
#pragma once

#include "calc/design/bill.h"
#include "pipeline/ingest/input.h"

/* The first file read makes the list. A later one replaces rows of it, and may add none. */
void prices_read(PriceList *prices, const Input *input);
