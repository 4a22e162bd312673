/* plans.csv and plan_lots.csv. Their column names are a contract with users. */
#pragma once

#include "report/summary/row.h"

#include <stdio.h>

/* The rows' subdivision is whole. */
void plans_csv_write(FILE *stream, const Rows *rows);
void plan_lots_csv_write(FILE *stream, const Rows *rows);
