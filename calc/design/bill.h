/* A cost as a bill: quantities times unit prices, then tax, from a low to a high estimate. */
#pragma once

#include "calc/numbers/value.h"

/* One row of data/prices.csv; yen before tax. */
typedef struct {
    const char *item, *unit;
    Range yen;
    const char *year, *source;
    bool derived; /* worked out from another published figure, not quoted as such */
} Price;

typedef struct {
    const Price *rows;
    size_t count;
    double tax_rate;
} PriceList;

typedef struct {
    const Price *price;
    Range unit_yen;  /* the price, scaled where the line is for another size */
    double quantity; /* to two decimals, as printed */
    Range yen;       /* whole yen */
} BillLine;

enum { BILL_MAX_LINES = 6 };

typedef struct {
    BillLine lines[BILL_MAX_LINES];
    size_t count;
    Range subtotal_yen, tax_yen, total_yen;
} Bill;

/* NULL for an item that the list lacks. */
const Price *price_find(const PriceList *prices, const char *item);

/* Adds a line to a bill that started as all zeros, and totals it again. The item is in the list.
 *
 *     line = quantity·unit price     tax = rate·Σ lines     total = Σ lines + tax
 *
 * The quantity is rounded to two decimals, and each line and the tax to whole yen. */
void bill_add(Bill *bill, const PriceList *prices, const char *item, double quantity);

/* The same at `factor` times the listed price, rounded to whole yen. */
void bill_add_scaled(Bill *bill, const PriceList *prices, const char *item, double quantity, double factor);

/* As a bill adds it to its subtotal. */
Range yen_with_tax(Range yen, const PriceList *prices);

Range range_sum(Range a, Range b);
double range_middle(Range range);
