/* A lot's result as JSON: what `eval` and `show` print, and the store keeps. docs/outputs.md lists the
 * fields, which are a contract with users. */
#pragma once

#include "base/result.h"

/* With `whole_lot` false, only what a survey file says by itself: no options. */
void json_put_result(GString *out, const LotResult *result, bool whole_lot, const Words *words);

/* The parts of it. Each adds fields to an open object. */
void json_put_ground(GString *out, const LotResult *result);
void json_put_plan(GString *out, const LotResult *result, const Words *words);
void json_put_repair(GString *out, const LotResult *result, const Words *words);
void json_put_bill(GString *out, const char *key, const Bill *bill);
void json_put_workings(GString *out, const Workings *workings, const Words *words);
