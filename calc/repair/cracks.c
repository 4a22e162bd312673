#include "calc/repair/cracks.h"

static const double HAIRLINE_MM = 0.2, INJECTABLE_MM = 1.0;

static const char *method_id(const Damage *damage, Answer still_settling) {
    if (damage->symptoms[SYMPTOM_BROKEN_FOOTING])
        return "crack_reinforce";
    if (!(damage->crack_mm > 0.0))
        return NULL;
    if (damage->crack_mm <= HAIRLINE_MM)
        return "crack_seal";
    return damage->crack_mm <= INJECTABLE_MM && still_settling == ANSWER_NO ? "crack_resin" : "crack_u_cut";
}

CrackRepair crack_repair(const Damage *damage, Answer still_settling, const PriceList *prices) {
    CrackRepair repair = {.id = method_id(damage, still_settling)};
    if (repair.id)
        bill_add(&repair.per_metre, prices, repair.id, 1.0);
    return repair;
}
