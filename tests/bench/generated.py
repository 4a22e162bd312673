"""Invented borings for benchmarks, in the delivery format."""

import random
from pathlib import Path

SOILS = ("細砂", "シルト質砂", "砂質シルト", "粘土", "中砂", "砂礫")


def record(name: str, **fields: object) -> str:
    return f"<{name}>" + "".join(f"<{name}_{key}>{value}</{name}_{key}>" for key, value in fields.items()) + f"</{name}>\n"


def boring_xml(chance: random.Random) -> str:
    """A 30 m hole, about as large a file as a real one."""
    parts = [record("孔内水位", 孔内水位=f"{chance.uniform(0.5, 4):.2f}", 水位種別コード=12)]
    for top in range(0, 30, 3):
        parts.append(record("岩石土区分", 下端深度=top + 3, 岩石土名=chance.choice(SOILS)))
        parts.append(record("観察記事", 上端深度=top, 下端深度=top + 3, 記事="粒径は均一で、含水は中位である。" * 8))
    for depth in range(1, 30):
        steps = {f"{start}_{start + 10}{what}": 3 for start in (0, 10, 20) for what in ("打撃回数", "貫入量")}
        parts.append(record("標準貫入試験", 開始深度=depth + 0.15, **steps,
                            合計打撃回数=min(50, chance.randint(2, 12) + depth), 合計貫入量=30, 備考=""))
    return f'<ボーリング情報 DTD_version="3.00"><コア情報>\n{"".join(parts)}</コア情報></ボーリング情報>\n'


def write_borings(folder: Path, count: int) -> None:
    folder.mkdir()
    chance = random.Random(1)
    for number in range(count):
        (folder / f"{number}.xml").write_text(boring_xml(chance), encoding="utf-8")
