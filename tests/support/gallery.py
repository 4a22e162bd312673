"""A made-up job with one lot of each kind that a report must be able to show."""

import csv

# The rows of a boring: soil, N (None for a blank), and how many metres of it.
LOOSE = [("盛土", 4, 1), ("細砂", 4, 4), ("シルト質砂", 5, 2), ("粘土", 4, 4), ("砂礫", 50, 10)]
BORINGS = {
    "firm": (3.0, [("粘土", 8, 8), ("砂礫", 50, 13)]),
    "loose": (1.0, LOOSE),
    "crust": (1.0, [("粘土", 5, 4), ("細砂", 5, 5), ("砂礫", 50, 12)]),
    "short": (1.0, [("粘土", 5, 2), ("細砂", 6, 1), ("粘土", 5, 4)]),
    "blank": (1.0, [("粘土", 5, 1), ("細砂", None, 9)]),
    "clay": (1.0, [("粘土", 1, 6), ("細砂", 4, 5), ("砂礫", 50, 10)]),
    "dry": (None, LOOSE),
    "thick": (1.0, [("粘土", 5, 1), ("細砂", 9, 20)]),
    "shallow": (3.0, [("粘土", 8, 8)]),
    "based": (3.0, [("粘土", 8, 6), ("砂礫", 50, 6)]),
    "gravel": (0.5, [("砂礫", 5, 3), ("粘土", 4, 18)]),
}
# These borings were graded: Fc by soil.
GRADED = dict.fromkeys(("loose", "thick"), {"細砂": 6.5, "シルト質砂": 26})
LONG_NAME = "株式会社" + "福井県北陸総合不動産開発管理" * 4
LOTS = [
    {"lot_id": "firm", "landform": "旧河道"},
    {"lot_id": "loose", "owner": "山田 太郎", "address": "福井県福井市若葉台1-2-3", "lat": 36.06, "lon": 136.22},
    {"lot_id": "crust"},
    {"lot_id": "short"},
    {"lot_id": "blank", "landform": "自然堤防"},
    {"lot_id": "clay"},
    {"lot_id": "thick"},
    {"lot_id": "gravel", "clearance_m": 1},
    {"lot_id": "dry", "owner": LONG_NAME, "address": LONG_NAME * 2, "history": "yes", "lateral_flow": "yes",
     "fill_m": 0.3, "landform": "丘陵地"},
    {"lot_id": "neighbour", "lat": 36.0605, "lon": 136.22},
    {"lot_id": "sounded", "lat": 36.06, "lon": 136.2205},
    {"lot_id": "deep"},
    {"lot_id": "shallow"},
    {"lot_id": "based"},
    {"lot_id": "numbered"},
    {"lot_id": "bare", "landform": "埋立地", "lat": 36.07, "lon": 136.23},
    {"lot_id": "broken", "boring": "missing.csv"},
]


def boring(water_m, beds, head="", fines=None):
    tests = [(soil, n) for soil, n, metres in beds for _ in range(metres)]
    rows = [f"{depth + 0.5},{'' if n is None else n},{soil},{(fines or {}).get(soil, '')}\n"
            for depth, (soil, n) in enumerate(tests)]
    return head + (f"地下水位,{water_m}\n" if water_m else "") + "深度,N値,土質名,Fc\n" + "".join(rows)


def deep_boring():
    """60 m in 40 layers, the upper ones thin."""
    soils = ["細砂", "貝殻混じり有機質シルト質細砂および中砂の互層", "砂質シルト", "腐植土", "粘土混じり砂礫"]
    bottoms = [0.25 * (i + 1) for i in range(20)] + [5 + 2.75 * (i + 1) for i in range(20)]
    return "地下水位,0.8\n深度,下端深度,N値,土質名\n" + "".join(
        f"{bottom - 0.1:.2f},{bottom},{3 + i * 7 % 11 + i // 20 * 14},{soils[i % 5]}\n" for i, bottom in enumerate(bottoms))


def soundings():
    rows = [f"{point},{step / 4},{0.75 if sinks else 1},{0 if sinks else 2 + (step * point) % 7 + step // 4},砂質土\n"
            for point in range(1, 6) for step in range(1, 49 - 3 * point) for sinks in [6 < step < 8 + point]]
    return "測点,貫入深さ,荷重,半回転数,推定土質\n" + "".join(rows)


def write_lots(folder, lots):
    with open(folder / "lots.csv", "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({key: 0 for lot in lots for key in lot}))
        writer.writeheader()
        writer.writerows(lots)


def write(folder):
    files = {f"{name}.csv": boring(*log, fines=GRADED.get(name)) for name, log in BORINGS.items()}
    files["loose.csv"] = "緯度,36.06\n経度,136.22\n" + files["loose.csv"]
    files["numbered.csv"] = "測点,貫入深さ,荷重,半回転数,推定土質\n" + "".join(
        f"{point},{step / 4},1,20,粘性土\n" for point in ("No.1", "No.7") for step in range(1, 25))
    for name, content in {**files, "deep.csv": deep_boring(), "sounded.csv": soundings()}.items():
        (folder / name).write_text(content, encoding="utf-8")
    write_lots(folder, LOTS)
