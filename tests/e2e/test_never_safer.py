"""Headings and notes of clean files are renamed, repeated and moved at random. No result may be safer without a word."""

import json
import random

from support.inputs import InputTest
from support.program import SANITIZED, ekijo

SEED, ROUNDS = 20260401, 100 if SANITIZED else 400

# The water stands above the level that is assumed without one, the fines are fewer than the default for these soils, and N is low:
# whatever is dropped or swapped makes the ground look safer.
NOTES = [["地下水位", "GL-0.4m"], ["測点", "No.1"], ["調査日", "2026/4/1"]]
BORING = [["深度(m)", "N値", "土質名", "Fc(%)", "貫入量(cm)"]] + [
    [f"{depth}.3", str(n), "シルト質砂", "8", "30"] for depth, n in enumerate((4, 5, 3, 6, 4, 7, 35, 50, 50), 1)]
SOUNDING = [["貫入深さ(m)", "荷重(kN)", "Nsw", "推定土質", "貫入量(cm)"]] + [
    [str(step / 4), "1.0", str(12 + step % 3 * 4), "砂質土", "25"] for step in range(1, 33)]

SYNONYMS = {"深度(m)": ["深さ", "Depth", "GL-(m)", "位置", "標高", "深度(cm)"], "N値": ["N", "打撃回数", "打撃", "Ｎ－値", "SPT-N", "回数", "換算N値"],
            "土質名": ["土質", "土性", "地層", "分類", "Soil type"], "Fc(%)": ["FC値", "細粒分", "細粒率", "75μm以下", "F", "ｆｃ"],
            "貫入量(cm)": ["L", "貫入", "長さ"], "貫入深さ(m)": ["D", "深度", "累計", "掘進"], "荷重(kN)": ["Wsw", "W", "重り", "載荷"],
            "Nsw": ["1m当りの半回転数", "半回転数/m", "回転(回/m)", "換算回転", "Ｎｓｗ値"], "推定土質": ["土質", "想定土", "判別"],
            "地下水位": ["孔内水位", "水位", "WL", "翌朝", "▽", "常水面", "湧水深さ", "Water", "孔内"]}
AFFIXES = ["{}2", "{}(2)", "{}.1", "実測{}", "{}値", "補正前の{}", "{}(参考)", "旧{}", "{} No.2", "【{}】", "{}※", "{}(再)"]
# What a repeated column holds: each is safer than the original, but for the depths.
SAFER = {"N値": "45", "土質名": "粘土", "Fc(%)": "80", "Nsw": "150", "推定土質": "粘性土"}


class Form:
    def __init__(self, table):
        self.above, self.below = [list(note) for note in NOTES], []
        self.original = list(table[0])
        self.header, self.rows = [list(table[0])], [list(row) for row in table[1:]]
        self.beside, self.among = [], []

    def text(self):
        rows = [row + ([""] + self.beside[i] if i < len(self.beside) else []) for i, row in enumerate(self.rows)]
        lines = self.above + self.header + rows[:4] + self.among + rows[4:] + self.below
        return "".join(",".join(line) + "\n" for line in lines)

    def insert_column(self, at, original, headings, cells):
        self.original.insert(at, original)
        for row, cell in zip(self.header + self.rows, headings + cells):
            row.insert(at, cell)

    def notes(self):
        return [place for place in (self.above, self.below, self.beside, self.among) if place]


def renamed(rng, name, original):
    synonyms = SYNONYMS.get(original)
    return rng.choice(synonyms) if synonyms and rng.random() < 0.6 else rng.choice(AFFIXES).format(name)


def rename_heading(rng, form):
    i = rng.randrange(len(form.original))
    form.header[-1][i] = renamed(rng, form.header[-1][i], form.original[i])


def repeat_column(rng, form):
    i = rng.randrange(len(form.original))
    original, headings = form.original[i], [row[i] for row in form.header]
    if rng.random() < 0.5:
        headings[-1] = rng.choice(AFFIXES).format(headings[-1])
    form.insert_column(rng.randrange(len(form.original) + 1), original, headings, [SAFER.get(original, row[i]) for row in form.rows])


def move_column(rng, form):
    i = rng.randrange(len(form.original))
    original, headings, cells = form.original.pop(i), [row.pop(i) for row in form.header], [row.pop(i) for row in form.rows]
    form.insert_column(rng.randrange(len(form.original) + 1), original, headings, cells)


def lower_heading(rng, form):
    if len(form.header) == 1:
        form.header.append([""] * len(form.original))
    i = rng.randrange(len(form.original))
    if not form.header[1][i]:
        form.header[0][i], form.header[1][i] = rng.choice(["", "試験結果", "標準貫入試験", "半回転数", "観察", "甲"]), form.header[0][i]


def rename_note(rng, form):
    note = rng.choice(rng.choice(form.notes()))
    note[0] = renamed(rng, note[0], note[0])


def repeat_water(rng, form):
    place = rng.choice([form.above, form.below, form.beside, form.among])
    place.insert(rng.randrange(len(place) + 1), [rng.choice(["地下水位", "孔内水位", "最終水位", "水位2"]), "GL-5.8m"])


def move_note(rng, form):
    source = rng.choice(form.notes())
    note = source.pop(rng.randrange(len(source)))
    place = rng.choice([form.above, form.below, form.beside, form.among])
    if place and rng.random() < 0.3:
        rng.choice(place).extend(note)
    else:
        place.insert(rng.randrange(len(place) + 1), [rng.choice("： ").join(note)] if rng.random() < 0.3 else note)


CHANGES = [rename_heading, rename_heading, repeat_column, move_column, lower_heading, rename_note, repeat_water, move_note, move_note]


class NeverSafer(InputTest):
    def result_of(self, text):
        done = ekijo("eval", self.write("a.csv", text), "--format", "json", status=(0, 1))
        return json.loads(done.stdout) if done.returncode == 0 else None

    def assert_never_safer(self, table):
        clean = self.result_of(Form(table).text())
        self.assertEqual((clean["rank"], clean["water_depth_m"], clean["warnings"]), ("C", 0.4, []))
        rng, silent = random.Random(SEED), 0
        for _ in range(ROUNDS):
            form = Form(table)
            for change in rng.choices(CHANGES, k=rng.randint(1, 4)):
                change(rng, form)
            result = self.result_of(form.text())
            # An assumed level is no account of the note that was missed.
            if not result or any(warning["code"] != "water_assumed" for warning in result["warnings"]):
                continue
            silent += 1
            with self.subTest(form.text()):
                self.assertEqual(result["rank"], "C")
                self.assertGreaterEqual(result["scenarios"]["medium"]["pl"], clean["scenarios"]["medium"]["pl"])
        # Refusing everything would pass too.
        self.assertGreater(silent, ROUNDS // 3)

    def test_a_boring(self):
        self.assert_never_safer(BORING)

    def test_a_sounding(self):
        self.assert_never_safer(SOUNDING)
