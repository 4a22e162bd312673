/* Do nothing to the ground: build on a stiff raft, and level the house again if it ever tilts. The repair
 * range belongs to the plan, since every other option is weighed against it. */
#include "calc/countermeasure/option.h"

static const char *design(const DesignInput *input, Option *option) {
    workings_caveat(&option->workings, "repair_later", true);
    workings_caveat(&option->workings, "strip_footing", input->house->foundation == FOUNDATION_STRIP);
    return NULL;
}

const Method RAFT_AND_REPAIR = {
    .id = "raft_and_repair",
    .effect = EFFECT_NONE,
    .shape = SHAPE_NOTHING,
    .under_existing_house = true,
    .design = design,
};
