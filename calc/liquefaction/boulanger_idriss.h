/* The steps of Boulanger and Idriss (2014), for N60 from any hammer. The .c file prints the formulas. */
#pragma once

#include "calc/ground/profile.h"

#define ATMOSPHERE_KPA 101.325
#define JAPANESE_HAMMER 1.2 /* N60 / N */

/* (N1)60cs: N60 corrected for stress and fines. `rod_factor` is CR. */
double boulanger_idriss_ncs(double n60, double rod_factor, double fc_pct, double effective_kpa);

/* CRR·MSF·Kσ: the resistance at this magnitude and stress. */
double boulanger_idriss_resistance(double ncs, double magnitude, double effective_kpa);
