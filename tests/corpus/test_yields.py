"""Each datum that we claim to read from a delivery comes from the real files that hold it. ElementTree finds those, and
--explain tells what the program took."""

import itertools
import math
import re
import unittest
from pathlib import Path
from xml.etree import ElementTree

from support.forms import LAYER_RECORDS, SHEETS
from support.inputs import InputTest, boring_xml, drain_of, element, points
from support.program import SHARED, JobTest, ekijo, evaluate, needs_shared

CORPUS = SHARED / "corpus"


def parsed(path):
    data = path.read_bytes()
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp932", "replace")
    return ElementTree.fromstring(re.sub(r"^\s*<\?xml.*?\?>", "", text))


def texts(node, *names):
    return [found.text.strip() for name in names for found in node.iter(name) if found.text and found.text.strip()]


def numbers(node, *names):
    return [float(text) for text in texts(node, *names) if re.fullmatch(r"-?[\d.]+([eE][-+]?\d+)?", text)]


def has(*names):
    return lambda root: any(value > 0 for value in numbers(root, *names))


def has_other(item):
    return lambda root: any(item in "".join(texts(other, "項目名")) and has("試験値")(other) for other in root.iter("その他"))


def curve_of(root):
    """The points of a grading curve as (size, passing), from the finest."""
    return sorted(tuple(pair) for kind in ("ふるい分析", "沈降分析") for point in root.iter(f"粒径加積曲線_{kind}")
                  if len(pair := numbers(point, *(field.tag for field in point))) == 2 and pair[0] > 0 and pair[1] >= 0)


def curve_crosses(share):
    def crosses(root):
        passing = [value for _, value in curve_of(root)]
        return bool(passing) and min(passing) <= share <= max(passing)
    return crosses


def d20s_mm(root):
    """Those of a list, or that of a curve on its logarithmic axis."""
    listed = [size for other in root.iter("その他") if "D20" in "".join(texts(other, "項目名")) for size in numbers(other, "試験値")]
    return listed + [math.exp(math.log(fine) + (20 - below) / (above - below) * math.log(coarse / fine))
                     for (fine, below), (coarse, above) in itertools.pairwise(curve_of(root)) if below <= 20 <= above and below < above]


def lists_fines(root):
    return has("砂分", "シルト分")(root) or has_other("Fc")(root)


def is_consolidated(node):
    """One list has a Cc in the hundreds, which no soil has."""
    return any(0 < index < 100 for index in numbers(node, "圧縮指数"))


def levels(root, mud):
    """The readings below the ground, in mud or in anything else."""
    found = set()
    for reading in root.iter("孔内水位"):
        code, remark = ("".join(texts(reading, f"孔内水位_水位種別{field}")) for field in ("コード", "備考"))
        if code[1:] != "1" and (code[:1] == "2" or "泥水位" in remark) == mud:
            found |= {level for level in numbers(reading, "孔内水位_孔内水位") if 0 < level < 99}
    return found


def passes_over_mud(root):
    return min(levels(root, True), default=99) < min(levels(root, False), default=0)


def names_an_old_age(root):
    names = texts(root, "地質時代_地質時代名", "地質時代_時代名", "地層岩体区分_地層岩体名")
    return any(re.search("更新|洪積|[鮮中漸]新世|第三紀|ジュラ紀", name) and not re.search("完新|沖積", name) for name in names)


BORING, LIST = "ボーリング情報", "SOILTESTLIST"
# The datum: the root of its files, whether a file holds it, the line that explains it, and the number of such files.
DATA = {
    "layers": (BORING, has("地質区分_深度", *(f"{record}_下端深度" for record in LAYER_RECORDS.values())), r": [1-9]\d* layers", 873),
    "penetration tests": (BORING, has("標準貫入試験_開始深度"), r"and [1-9]\d* tests", 830),
    "position": (BORING, has("緯度_度"), r'latitude "\d', 873),
    "date": (BORING, lambda root: texts(root, "調査期間_開始年月日"), r'Date "\d', 873),
    "firm": (BORING, lambda root: texts(root, "調査会社_名称"), r'firm "[^"]', 873),
    "elevation": (BORING, lambda root: any(abs(value) < 4000 and abs(value) not in (99.99, 999.99) for value in numbers(root, "孔口標高")),
                  r'elevation "[^"]', 872),
    "water": (BORING, lambda root: levels(root, False) | levels(root, True), r'"0*([1-9]|\.0*[1-9])[\d.]*" (counts|.* below the bottom)', 788),
    "mud level": (BORING, passes_over_mud, "drilling mud", 42),
    "age by name": (BORING, names_an_old_age, r'Age "\D.*Pleistocene', 26),
    "age by code": (BORING, lambda root: any(11200 <= code < 99999 for code in numbers(root, "地質時代_コード")), r'Age "\d.*Pleistocene', 3),
    "listed Fc": (LIST, lists_fines, "Fc ", 135),
    "listed clay": (LIST, lambda root: any(has("シルト分")(grading) and has("粘土分")(grading) for grading in root.iter("粒度")), "Pc ", 119),
    "listed Ip": (LIST, has("塑性指数"), r"Ip (?!0(,|\.$))", 104),
    "listed D10": (LIST, has("D10"), "D10 ", 27),
    "listed D20": (LIST, has_other("D20"), "D20 ", 6),
    "listed D50": (LIST, has("D50"), "D50 ", 30),
    "listed density": (LIST, has("湿潤密度"), "γt ", 81),
    "listed Cc": (LIST, lambda root: any(map(is_consolidated, root.iter("試験情報"))), "Cc ", 65),
    "listed pc": (LIST, lambda root: any(is_consolidated(test) and has("圧密降伏応力")(test) for test in root.iter("試験情報")), "pc ", 65),
    "listed e0": (LIST, lambda root: any(is_consolidated(test) and has("間隙比")(test) for test in root.iter("試験情報")), "e0 ", 62),
    "consolidation sheet": (SHEETS["A1217"], is_consolidated, "Cc .* pc .* e0 ", 1),
    "Fc of a grading": (SHEETS["A1204"], has("粒径加積曲線_ふるい通過百分率75", "粒径加積曲線_シルト分", "粒径加積曲線ふるい分析_通過百分率"), "Fc ", 736),
    "D20 of a grading": (SHEETS["A1204"], curve_crosses(20), "D20 ", 551),
    "D85 of a grading": (SHEETS["A1204"], curve_crosses(85), "D85 ", 721),
    "fines sheet": (SHEETS["A1223"], has("細粒分含有率"), "Fc ", 11),
    "limits sheet": (SHEETS["A1205"], has("塑性指数"), r"Ip (?!0(,|\.$))", 11),
    "density sheet": (SHEETS["A1225"], has("平均値ρt"), "γt ", 14),
}


def has_its_boring(path):
    number = re.search(r"(?:STB|BRG)(\d{4})", str(path))
    delivery = CORPUS.joinpath(*path.relative_to(CORPUS).parts[:2])
    return not number or (delivery / f"DATA/BED{number[1]}.XML").exists()


@needs_shared
class Yields(unittest.TestCase):
    maxDiff = None

    def test_every_datum_comes_from_the_files_that_hold_it(self):
        roots = {path: parsed(path) for folder in ("city", "deliveries", "laboratory") for path in (CORPUS / folder).rglob("*")
                 if path.suffix.lower() == ".xml" and has_its_boring(path)}
        lines = {path: [] for path in roots}
        for path in (path for path, root in roots.items() if root.tag == BORING):
            explained = ekijo("eval", path, "--explain", "--format", "json", "--lang", "en").stderr
            for name, line in re.findall(r"^(.*?\.xml)(:.*)$", explained, re.I | re.M):
                lines[Path(name)].append(line)
        for datum, (tag, holds, pattern, count) in DATA.items():
            with self.subTest(datum):
                files = [path for path, root in roots.items() if root.tag == tag]
                holding = {path for path in files if holds(roots[path])}
                self.assertEqual({path for path in files if any(re.search(pattern, line) for line in lines[path])}, holding)
                self.assertEqual(len(holding), count)


def declared(dtd, parent):
    """The children that a DTD allows an element."""
    text = re.sub(r"<!--.*?-->", "", (SHARED / "dtd" / dtd).read_text(encoding="utf-8"), flags=re.S)
    model = re.search(rf"<!ELEMENT\s+{parent}\s*\((.*?)\)", text, re.S)
    return re.findall(r"\w+", model[1])


@needs_shared
class Elements(InputTest):
    def test_none_that_a_dtd_defines_is_called_unknown(self):
        for version, dtd in (("1.10", "BED0110.DTD"), ("2.10", "BED0210.DTD"), ("3.00", "BED0300.DTD"), ("4.00", "BED0400.DTD")):
            records = "".join(element(name) for section in ("標題情報", "コア情報") for name in declared(dtd, section))
            records += "".join(element(name, "".join(element(field, 30) for field in declared(dtd, name)))
                               for name in (LAYER_RECORDS[version[0]], "標準貫入試験", "孔内水位"))
            self.write("a.xml", boring_xml(version, tests=(), after=records + element("余分"), valid=False))
            unknown = [message for _, code, message in self.check() if code == "element_unknown"]
            self.assertEqual(["余分" in message for message in unknown], [True], unknown)


@needs_shared
class Uses(JobTest):
    def test_measured_fines_reach_the_tests(self):
        """The list gives them only as その他. Its sample at 3.1 m is of a thin layer without a test."""
        result = evaluate(CORPUS / "laboratory/18000238101901956/DATA/BED0002.XML")
        measured = {depth_m: fc_pct for depth_m, fc_pct, origin in points(result, "depth_m", "fc_pct", "fc_origin") if origin == "measured"}
        self.assertEqual(measured, {9.3: 49.4, 10.3: 49.4, 13.3: 49.7, 16.3: 23.8, 17.3: 34.2, 18.3: 34.2, 19.3: 34.2})

    def test_gradings_set_ks(self):
        """Each ks but the default and the limit for silty sand is Creager's, 0.359·D20^2.327, for one of that boring's samples."""
        self.job = CORPUS / "deliveries"
        graded = 0
        for lot, row in self.run_job("--out", self.out, "--no-pdf").items():
            result = self.show(lot, "--out", self.out)
            ks_cm_s = drain_of(result)["workings"].get("ks_cm_s", 0.0051) if result.get("options") else 0.0051
            if ks_cm_s in (0.0051, round(0.359 * 0.075 ** 2.327, 6)):
                continue
            boring = self.job / row["source"]
            tests, number = boring.parents[1] / "TEST", boring.stem[-4:]
            sizes = [size for path in (*tests.glob(f"STB{number}.XML"), *tests.glob(f"BRG{number}/*.XML")) for size in d20s_mm(parsed(path))]
            self.assertLess(min(abs(0.359 * size ** 2.327 - ks_cm_s) for size in sizes), 1e-6, lot)
            graded += 1
        self.assertGreaterEqual(graded, 12)
