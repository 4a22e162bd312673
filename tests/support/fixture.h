/* The job that the built-in settings, tables and templates make. It lives as long as the test program. */
#pragma once

#include "pipeline/job/job.h"

const Job *fixture_job(void);
const Basis *fixture_basis(void);
