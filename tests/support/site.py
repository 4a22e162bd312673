"""A made-up subdivision of any size: `python3 -m support.site FOLDER [LOTS]`.

Lots stand back to back in blocks between roads. The ground is loose sand in the west and dense in the east, and a lens of soft
clay is thickest in the middle, so the ranks run from C to A."""

import json
import math
import random
import sys
from pathlib import Path

ORIGIN = (35.70, 140.40)  # the south-west corner
METRES_PER_DEGREE = (110953.45, 90503.94)  # north and east, on GRS80 at that latitude
FRONTAGE_M, DEPTH_M, ROAD_M, LOTS_ALONG_BLOCK = 12.0, 15.0, 6.0, 6
LOT_AREA_M2 = FRONTAGE_M * DEPTH_M
BORINGS_AT = ((0.08, 0.3), (0.38, 0.75), (0.62, 0.25), (0.92, 0.7))  # shares of the site's width and height


def position(east_m, north_m):
    """(lat, lon) of a point of the site."""
    return round(ORIGIN[0] + north_m / METRES_PER_DEGREE[0], 8), round(ORIGIN[1] + east_m / METRES_PER_DEGREE[1], 8)


def layout(count):
    """The south-west corner (east_m, north_m) of each lot, by its id: 1, 2 …"""
    columns = LOTS_ALONG_BLOCK * math.ceil(math.sqrt(1.5 * count) / LOTS_ALONG_BLOCK)
    places = (divmod(number, columns) for number in range(count))
    return {str(number): (column * FRONTAGE_M + column // LOTS_ALONG_BLOCK * ROAD_M, row * DEPTH_M + row // 2 * ROAD_M)
            for number, (row, column) in enumerate(places, 1)}


def nearest_road_m(north_m):
    """The middle of the nearest road that runs east. The borings stand there, on no lot."""
    pitch_m = 2 * DEPTH_M + ROAD_M
    return round((north_m + ROAD_M / 2) / pitch_m) * pitch_m - ROAD_M / 2


def level_m(east):
    """The ground's elevation, where `east` runs from 0 at the west edge to 1 at the east."""
    return round(2.0 + 1.5 * east, 2)


def water_m(east):
    return round(1.0 + 1.6 * east, 1)


def layers(east):
    """(bottom, soil, N, Fc, Ip, D20, unit weight) from the top down."""
    crust_m = round(1.0 + 3.6 * min(1.0, 1.7 * east), 1)
    clay_m = round(4.0 * max(0.0, 1.0 - abs(east - 0.4) / 0.45), 1)
    sand_n = 4 + round(30 * max(0.0, east - 0.6) / 0.3)
    return [(crust_m, "砂質粘土", 4, 78, 24, "", 16.5), (7.8, "細砂", sand_n, 8, "NP", 0.15, 18.0),
            *([(round(7.8 + clay_m, 1), "粘土", 1, 95, 38, "", 15.0)] if clay_m >= 1 else []),
            (15.8, "中砂", 34, 6, "NP", 0.21, 19.0), (20.5, "砂礫", 50, 4, "NP", 0.6, 20.0)]


def layer_at(east, depth_m):
    return next(layer for layer in layers(east) if depth_m <= layer[0])


def boring_csv(name, place, east, tests):
    lines = [f"測点,{name}", f"緯度,{place[0]}", f"経度,{place[1]}", f"孔口標高(m),{level_m(east)}", f"地下水位(m),{water_m(east)}",
             "深度(m),N値,土質名,下端深度(m)" + (",Fc(%),Ip,D20(mm),単位体積重量(kN/m3)" if tests else "")]
    if layers(east)[0][0] < 1.3:
        lines.append(f",,砂質粘土,{layers(east)[0][0]}" + (",,,," if tests else ""))
    for metre in range(1, 21):
        bottom, soil, n, *sample = layer_at(east, metre + 0.3)
        lines.append(",".join(map(str, [metre + 0.3, n, soil, bottom, *(sample if tests else [])])))
    return "\n".join(lines) + "\n"


def sounding_csv(east, chance):
    """Ten metres, by Inada's relations turned round: N = 2·Wsw + 0.067·Nsw in sand, 3·Wsw + 0.05·Nsw in clay."""
    lines = [f"地下水位(m),{water_m(east)}", "貫入深さ(m),荷重(kN),半回転数,推定土質"]
    for step in range(1, 41):
        _, soil, n, *_ = layer_at(east, step / 4 - 0.125)
        sandy = "粘土" not in soil
        per_metre = (n - 2) / 0.067 if sandy else (n - 3) / 0.05
        load, turns = (1.0, round(per_metre / 4 * chance.uniform(0.85, 1.15))) if per_metre > 0 else (0.5, 0)
        lines.append(f"{step / 4:.2f},{load:.2f},{turns},{'砂質土' if sandy else '粘性土'}")
    return "\n".join(lines) + "\n"


def parcel(lot, east_m, north_m):
    corners = ((0, 0), (FRONTAGE_M, 0), (FRONTAGE_M, DEPTH_M), (0, DEPTH_M), (0, 0))
    ring = [position(east_m + east, north_m + north)[::-1] for east, north in corners]
    return {"type": "Feature", "properties": {"lot_id": lot}, "geometry": {"type": "Polygon", "coordinates": [ring]}}


def write_site(job, count=60, soundings=5, tests=True, parcels=True):
    """Writes the job. `soundings` is their number on each lot; without `tests` the borings have no laboratory results."""
    def write(name, text):
        path = Path(job, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    lots, chance = layout(count), random.Random(1)
    width_m = max(east for east, _ in lots.values()) + FRONTAGE_M
    height_m = max(north for _, north in lots.values()) + DEPTH_M
    rows = ["区画番号,緯度,経度,敷地面積,現況地盤高,間口,奥行"]
    for lot, (east_m, north_m) in lots.items():
        centre = (east_m + FRONTAGE_M / 2, north_m + DEPTH_M / 2)
        rows.append(",".join(map(str, [lot, *position(*centre), LOT_AREA_M2, level_m(centre[0] / width_m), 7.28, 9.1])))
        for point in range(1, soundings + 1):
            write(f"soundings/{lot}号地/測点{point}.csv", sounding_csv(centre[0] / width_m, chance))
    write("lots.csv", "\n".join(rows) + "\n")
    for number, (east, north) in enumerate(BORINGS_AT, 1):
        place = position(east * width_m, nearest_road_m(north * height_m))
        write(f"borings/Bor-{number}.csv", boring_csv(f"Bor-{number}", place, east, tests))
    if parcels:
        features = [parcel(lot, *corner) for lot, corner in lots.items()]
        write("parcels.geojson", json.dumps({"type": "FeatureCollection", "features": features}))


if __name__ == "__main__":
    write_site(sys.argv[1], *map(int, sys.argv[2:3]))
