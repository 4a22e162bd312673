/* Excess pore pressure around one gravel drain during an earthquake (Seed and Booker's problem, with the
 * drain's own resistance).
 *
 * Each drain of radius a serves a cylinder of radius b. Water flows radially to it,
 *     ∂u/∂t = ks/(γw·mv)·(∂²u/∂r² + (1/r)·∂u/∂r) + generation,
 * and up it by Darcy's law; the drain is open at the top and closed at the bottom. Undrained, the ratio
 * ru = u/σ' would follow (2/π)·asin[(N/NL)^(1/1.4)]. Four numbers decide the peak. */
#pragma once

typedef struct {
    double cycle_ratio;     /* Neq / NL */
    double time_factor;     /* Td = ks·td / (mv·γw·a²) */
    double radius_ratio;    /* a / b, between 0 and 1 */
    double well_resistance; /* Rw = (8/π²)·(ks/kd)·(H/a)² */
} DrainCell;

typedef struct {
    double point; /* at the worst point */
    double mean;  /* over the whole cylinder */
} PeakRatio;

/* Peak excess pore pressure ratio ru (過剰間隙水圧比), from 0 to 1. Checked to 0.005 against a separate
 * solver's 115 cases in tests/data/drain-peak-ru.csv. An unknown time factor counts as no drainage. */
PeakRatio pore_pressure_peak(DrainCell cell);

/* Cycles to liquefaction NL (液状化に至る繰返し回数), as in published design sheets for drains.
 *
 *     NL = 20·min(FL, 1)^(1/0.17)
 *
 * For an FL ≥ 0 at magnitude 7.5. */
double cycles_to_liquefy(double fl);
