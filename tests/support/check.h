/* Assertions shared by the unit tests. */
#pragma once

#include <glib.h>
#include <math.h>

/* Passes only when the difference is small, so NAN fails. */
#define ASSERT_NEAR(actual, expected, tolerance) g_assert_cmpfloat(fabs((actual) - (expected)), <=, tolerance)
#define ASSERT_MISSING(actual) g_assert_true(isnan(actual))
