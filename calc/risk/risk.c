#include "calc/risk/risk.h"

#include "calc/design/bill.h"

Risk risk_unknown(void) {
    RiskEnd none = {NAN, "", NAN};
    return (Risk){.worst = none, .best = none, .p30_at_most = NAN, .expected_repair_yen = NAN};
}

static RiskEnd end_of(double damage_gal, const ShakingChances *chances, const IntensityModel *model) {
    double p30 = chances ? chance_of_shaking(chances, model, damage_gal) : NAN;
    return (RiskEnd){damage_gal, intensity_class(intensity_of_gal(model, damage_gal)),
                     round(p30 * 1000.0) / 1000.0};
}

Risk risk_of(Range damage_gal, const ShakingChances *chances, const RiskSettings *settings) {
    Risk risk = risk_unknown();
    risk.worst = end_of(damage_gal.low, chances, &settings->intensity);
    risk.best = end_of(damage_gal.high, chances, &settings->intensity);
    if (!known(damage_gal.low))
        risk.p30_at_most = end_of(settings->damage.most_gal, chances, &settings->intensity).p30;
    return risk;
}

void risk_weigh(Risk *risk, Range repair_yen, Range works_yen, const RiskSettings *settings) {
    risk->expected_repair_yen = round(risk->worst.p30 * settings->tilted_share * range_middle(repair_yen));
    risk->works_unlikely_to_pay =
        works_yen.low > known_or(risk->worst.p30, risk->p30_at_most) * repair_yen.high;
}
