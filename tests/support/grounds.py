"""Small boring tables whose ranks follow from the rules alone."""

# AIJ 2019, example 1: depth, N, soil, Fc, unit weight. Water at 2 m.
AIJ_EXAMPLE = "地下水位(m),2.0\n深度(m),N値,土質名,Fc(%),単位体積重量(kN/m3)\n" + "".join(
    f"{depth},{n},{soil},{fc},{gamma}\n" for depth, (n, soil, fc, gamma) in enumerate([
        (8, "シルト質砂", 25, 17), (3, "シルト質砂", 31, 17), (2, "砂", 8, 18), (2, "砂", 5, 18), (12, "砂", 4, 18),
        (10, "砂", 3, 18), (15, "砂", 5, 18), (10, "シルト質砂", 22, 18), (15, "シルト質砂", 15, 18), (22, "砂", 7, 18),
        (23, "砂", 5, 18), (2, "シルト", 95, 15), (2, "シルト", 93, 15), (3, "シルト", 92, 15), (3, "シルト", 88, 15),
        (16, "シルト", 63, 15), (42, "砂", 3, 20), (45, "砂", 2, 20), (38, "砂", 12, 20), (50, "砂", 3, 20)], 1))


def boring(tests, water=1.0, position=None, fines=None):
    """A test of (N, soil) at every metre, each with a sample where `fines` gives its Fc."""
    head = f"地下水位,{water}\n" + (f"緯度,{position[0]}\n経度,{position[1]}\n" if position else "")
    heading, cell = (",Fc", f",{fines}") if fines else ("", "")
    return head + f"深度,N値,土質名{heading}\n" + "".join(
        f"{depth},{n},{soil}{cell}\n" for depth, (n, soil) in enumerate(tests, 1))


def loose(**options):
    """Rank C: 6 m of very loose sand on dense sand."""
    return boring([(3, "砂")] * 6 + [(50, "砂")] * 3, **options)


def firm(**options):
    """Rank A: dense sand throughout."""
    return boring([(50, "砂")] * 8, **options)


def short(**options):
    """Undetermined: dense sand that was followed to 2.5 m only."""
    return boring([(40, "砂")] * 2, **options)
