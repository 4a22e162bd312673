/* How deep stone columns go, be they drains or compaction piles. */
#pragma once

#include "calc/countermeasure/option.h"

/* Designs columns of the option's depth; returns NULL, or the reason that rules them out. */
typedef const char *(*ColumnDesign)(const DesignInput *input, Option *option);

/* Chooses the depth (ours) and designs the columns, as Method.design does.
 *
 * They pass through the sand that is known to liquefy within `reach_m`, and no deeper than the 5.25 m that
 * rank A needs. A separate, deeper bed is left alone unless treating it improves the rank by sand alone.
 * Where the deepest sand rules the method out, shorter columns are tried as long as they meet the target. */
const char *stone_design(const DesignInput *input, Option *option, double reach_m, ColumnDesign design);

/* The depth, at most `reach_m`, that passes through all that is known to liquefy within it; NAN when
 * nothing is. */
double depth_through_sand_m(const Profile *profile, const Safety *safety, double reach_m);
