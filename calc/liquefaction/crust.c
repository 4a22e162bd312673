#include "calc/liquefaction/crust.h"

#include <string.h>

static CrustKind kind_of(const Rules *rules, const Slice *slice, const Safety *safety,
                         const Verdict *verdict) {
    if (safety_liquefies(safety))
        return CRUST_LIQUEFIES;
    if (slice_is_unknown(slice) && !safety->outside_standard)
        return CRUST_UNTESTED;
    /* Sand that ends H1 as soft clay if it is plastic ends it either way. */
    bool soft = rules->soft_clay_ends_h1 && slice_is_soft(rules, slice, safety, false);
    if (safety->open_fl <= 1.0 && !(soft && verdict->best.h2_m > 0.0))
        return CRUST_PLASTICITY_OPEN;
    if (rules->soft_clay_ends_h1 && slice_is_soft(rules, slice, safety, true))
        return soft ? CRUST_SOFT_CLAY : CRUST_UNTESTED_CLAY;
    if (slice->role == ROLE_DRY)
        return CRUST_DRY;
    return known(safety->fl) || known(safety->open_fl) ? CRUST_RESISTS : CRUST_NOT_ASSESSED;
}

static CrustLayer layer_of(const Rules *rules, const Slice *slice, const Safety *safety,
                           const Verdict *verdict) {
    double fl = known_or(safety->fl, safety->open_fl);
    return (CrustLayer){.top_m = slice->top_m,
                        .bottom_m = slice->bottom_m,
                        .slice = slice,
                        .kind = kind_of(rules, slice, safety, verdict),
                        .outside_standard = safety->outside_standard,
                        .n_lent = slice_has_lent_n(slice),
                        .n = {slice->n.value, slice->n.value},
                        .fl = {fl, fl},
                        .within_h1 = slice->top_m < verdict->worst.h1_m  ? ANSWER_YES
                                     : slice->top_m < verdict->best.h1_m ? ANSWER_UNKNOWN
                                                                         : ANSWER_NO};
}

/* Each step of a sounding is a layer of its own, so the soil is compared by its name. */
static bool continues(const CrustLayer *above, const CrustLayer *below) {
    const Slice *upper = above->slice, *lower = below->slice;
    bool same_name = upper->layer && lower->layer ? strcmp(upper->layer->name, lower->layer->name) == 0
                                                  : upper->layer == lower->layer;
    return same_name && upper->soil == lower->soil && upper->role == lower->role &&
           above->kind == below->kind && above->outside_standard == below->outside_standard;
}

size_t crust_layers(const Profile *profile, const Safety *safety, const Rules *rules, const Verdict *verdict,
                    CrustLayer *layers) {
    size_t count = 0;
    for (size_t i = 0; i < profile->count && profile->slices[i].role != ROLE_DEEP; i++) {
        CrustLayer next = layer_of(rules, &profile->slices[i], &safety[i], verdict);
        CrustLayer *last = count > 0 ? &layers[count - 1] : NULL;
        if (last && continues(last, &next)) {
            last->bottom_m = next.bottom_m;
            last->n_lent = last->n_lent || next.n_lent;
            last->n = range_including(last->n, next.n.low);
            last->fl = range_including(last->fl, next.fl.low);
        } else if (last && last->kind == CRUST_LIQUEFIES) {
            break;
        } else {
            layers[count++] = next;
        }
    }
    return count;
}

const char *crust_kind_id(CrustKind kind) {
    static const char *const IDS[] = {"dry",           "not_assessed",    "resists",  "soft_clay",
                                      "untested_clay", "plasticity_open", "untested", "liquefies"};
    return IDS[kind];
}
