/* A fuzz target is a file fuzz_NAME.c that defines fuzz(); seeds.py gives it inputs to start from. */
#pragma once

#include "pipeline/job/job.h"

void fuzz(const Input *input, const Job *job);

/* Reads the input as a survey file, and judges each survey in it. */
void fuzz_surveys(const Input *input, const Job *job);
