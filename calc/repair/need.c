#include "calc/repair/need.h"

static NeedItem item_of(const char *id, double value, double limit) {
    NeedItem item = {id, round(round_mm(value) * 10.0) / 10.0, limit, ANSWER_UNKNOWN};
    if (known(value))
        item.reached = answer_of(item.value >= limit);
    return item;
}

static Answer has_enough_items(int found, int open) {
    if (found >= ITEMS_NEEDED)
        return ANSWER_YES;
    return found + open >= ITEMS_NEEDED ? ANSWER_UNKNOWN : ANSWER_NO;
}

RepairNeed repair_need(const Settlement *settlement, const Damage *damage) {
    RepairNeed need = {.items = {item_of("tilt_per_mille", settlement->tilt_per_mille, 6.0),
                                 item_of("deformation_per_mille", settlement->deformation_per_mille, 5.0),
                                 item_of("differential_mm", settlement->differential_mm, 25.0),
                                 item_of("relative_mm", settlement->relative_mm, 10.0),
                                 item_of("column_tilt_per_mille", damage->column_tilt_per_mille, 6.0)}};
    /* Columns lean with the floor under them, so unmeasured ones are a doubt only on a steep floor. */
    double steepest = fmax(need.items[ITEM_TILT].value, settlement->overall_per_mille);
    int open = 0;
    for (int i = 0; i < ITEM_COUNT; i++) {
        need.items_reached += need.items[i].reached == ANSWER_YES;
        open +=
            need.items[i].reached == ANSWER_UNKNOWN && (i != ITEM_COLUMN || steepest >= need.items[i].limit);
    }
    for (int i = 0; i < SYMPTOM_COUNT; i++)
        need.symptoms_seen += damage->symptoms[i];
    need.by_measurement = has_enough_items(need.items_reached, open);
    need.by_symptoms = has_enough_items(need.symptoms_seen, damage->symptoms_recorded ? 0 : SYMPTOM_COUNT);
    if (need.by_measurement == ANSWER_NO || need.by_symptoms == ANSWER_NO)
        need.needed = ANSWER_NO;
    else if (need.by_measurement == ANSWER_YES && need.by_symptoms == ANSWER_YES)
        need.needed = ANSWER_YES;
    return need;
}
