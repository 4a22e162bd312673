#include "calc/design/bill.h"

#include <assert.h>
#include <string.h>

const Price *price_find(const PriceList *prices, const char *item) {
    for (size_t i = 0; i < prices->count; i++)
        if (strcmp(prices->rows[i].item, item) == 0)
            return &prices->rows[i];
    return NULL;
}

static Range yen_times(Range yen, double factor) {
    return (Range){round(yen.low * factor), round(yen.high * factor)};
}

void bill_add(Bill *bill, const PriceList *prices, const char *item, double quantity) {
    bill_add_scaled(bill, prices, item, quantity, 1.0);
}

void bill_add_scaled(Bill *bill, const PriceList *prices, const char *item, double quantity, double factor) {
    const Price *price = price_find(prices, item);
    assert(price && bill->count < BILL_MAX_LINES);
    BillLine line = {.price = price, .quantity = round(quantity * 100.0) / 100.0};
    line.unit_yen = factor == 1.0 ? price->yen : yen_times(price->yen, factor);
    line.yen = yen_times(line.unit_yen, line.quantity);
    bill->lines[bill->count++] = line;
    bill->subtotal_yen = range_sum(bill->subtotal_yen, line.yen);
    bill->tax_yen = yen_times(bill->subtotal_yen, prices->tax_rate);
    bill->total_yen = range_sum(bill->subtotal_yen, bill->tax_yen);
}

Range yen_with_tax(Range yen, const PriceList *prices) {
    return range_sum(yen, yen_times(yen, prices->tax_rate));
}

Range range_sum(Range a, Range b) {
    return (Range){a.low + b.low, a.high + b.high};
}

double range_middle(Range range) {
    return (range.low + range.high) / 2.0;
}
