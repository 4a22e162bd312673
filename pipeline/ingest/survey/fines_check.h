/* Measured fines against the logged soil names. */
#pragma once

#include "base/problem.h"
#include "calc/ground/survey.h"

/* Warns of an Fc that its layer's name all but rules out. The measurement still counts. */
void fines_check(const Survey *survey, Place place, Problems *problems);
