/* The cycles to liquefaction, NL, of layered ground: the one figure that stands for its looseness in the
 * design of drains. `safety` is at magnitude 7.5, and some slice above `depth_m` has an FL. */
#pragma once

#include "calc/liquefaction/safety.h"

/* NL averaged by thickness over all assessed ground above `depth_m`, as published design sheets do. */
double cycles_mean(const Profile *profile, const Safety *safety, double depth_m);

/* The least mean NL over any `window_m` of unbroken assessed ground above `depth_m`. A thinner bed counts
 * by itself, since the clay around it shares none of its pressure. */
double cycles_loosest(const Profile *profile, const Safety *safety, double depth_m, double window_m);
