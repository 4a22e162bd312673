/* What do I do next, and is it worth it? */
#pragma once

#include "report/owner/owner_view.h"

/* Whether the house needs levelling, or may. Its repair then comes first, and has the only price. */
bool owner_house_is_tilted(const OwnerView *view);

/* The price of that repair, as a sentence. */
const char *owner_repair_price(const OwnerView *view);

/* The one thing to do about the ground. `survey` names the survey to order, where one comes first. */
const char *owner_action(const OwnerView *view, const char *survey);

/* The course as a sentence, and what goes with the action. */
const char *owner_course(const OwnerView *view);

/* The first condition of the priced works, with their name. */
const char *owner_condition(const OwnerView *view);

/* One way to prepare. */
typedef struct {
    const char *title, *amount, *text;
} OwnerWay;

typedef struct {
    OwnerWay prevent; /* empty where no works are priced */
    OwnerWay repair;  /* only a text in that case, and empty where nothing can be weighed */
    const char *balance, *note;
} OwnerChoice;

OwnerChoice owner_choice(const OwnerView *view);
