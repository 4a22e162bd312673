/* From what shaking does the ground give way, and how likely is that shaking? */
#pragma once

#include "report/owner/owner_view.h"

/* A figure with its caption. */
typedef struct {
    const char *label, *value;
} OwnerFigure;

OwnerFigure owner_gives_way(const OwnerView *view);

/* For a lot without a rank, it is the chance of 5強 or more. */
OwnerFigure owner_chance(const OwnerView *view);

/* How to read the two figures; without the chances of shaking, where to look them up. */
const char *owner_chance_notes(const OwnerView *view);

/* The chance as it is shown, in %: the nearest ten, 5 for any under 10, and 95 for any over 90. */
double chance_shown_pct(double chance);
const char *phrase_chance(const Words *words, Arena *arena, double chance);

/* "震度5強", from a class of intensity_class(), or from an acceleration. */
const char *phrase_intensity(const Words *words, Arena *arena, const char *class);
const char *phrase_intensity_of_gal(const Words *words, Arena *arena, const Basis *basis, double gal);
