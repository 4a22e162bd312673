"""Small invented surveys in every format, and a test case that reads them."""

import json
import re

from support.forms import LAYER_RECORDS, SHEETS, children_of, form, validated
from support.program import JobTest, ekijo, evaluate

BORING = "地下水位,1.2\n深度,N値,土質名\n1,4,粘土\n2,3,細砂\n3,6,シルト質砂\n4,50,砂礫\n5,50,砂礫\n"
STEPS = [(0.25, 1, 4, "粘性土"), (0.5, 1, 6, "粘性土"), (0.75, 1, 3, "砂質土"), (1, 0.75, 0, "砂質土"),
         (1.25, 1, 5, "砂質土"), (1.5, 1, 10, "砂質土")]
SWS_HEADER = "貫入深さ,荷重,半回転数,推定土質\n"


def steps(layout="{d},{w},{na},{soil}", rows=STEPS):
    """The steps as lines, from the depth d or cm, the load w, kg or newtons, and na, nsw and soil."""
    return "".join(layout.format(d=d, cm=round(100 * d), w=w, kg=round(100 * w), newtons=round(1000 * w), na=na,
                                 nsw=4 * na, soil=soil) + "\n" for d, w, na, soil in rows)


SOUNDING = "地下水位,0.6\n" + SWS_HEADER + steps()


def element(name, content="", **fields):
    """An element with children named NAME_FIELD, as the records of a delivery are."""
    return f"<{name}>{content}{''.join(element(f'{name}_{key}', value) for key, value in fields.items())}</{name}>\n"


def plain(**children):
    return "".join(element(name, value) for name, value in children.items())


def position_fields(lat=(36, 3, 0), lon=(136, 12, 0), datum="01"):
    return {f"{axis}_{part}": value for axis, values in (("緯度", lat), ("経度", lon))
            for part, value in zip("度分秒", values)} | {"測地系": datum}


def record_xml(name, major, fields, values):
    return form(name, major, dict(zip((f"{name}_{field}" for field in fields), values)))


def boring_xml(version="3.00", layers=((2, "粘土"), (6, "細砂"), (9, "砂岩")), tests=((1.15, 4, 30), (3.15, 5, 30)),
               water=((1.5,),), name="No.1", basics="", more="", after="", valid=True, **position):
    """A layer is (bottom, name[, symbol]); a test (start, blows, penetration[, remark]); water (level[, code][, remark]), as far as
    the version has those fields. `basics` are more fields of the header. `more` are records that stand between the tests and the water,
    and `after` follows the water. A version without a DTD is built and validated as the nearest with one."""
    major = version[:1] if version[:1] in LAYER_RECORDS else "4"
    layer = LAYER_RECORDS[major]
    core = [form(layer, major, dict(zip((field.rstrip("?") for field in children_of(layer, major)), values))) for values in layers]
    core += [record_xml("標準貫入試験", major, ("開始深度", "合計打撃回数", "合計貫入量", "備考"), test) for test in tests] + [more]
    kinds = {"1": ("水位種別",), "4": ("水位種別備考",)}.get(major, ("水位種別コード", "水位種別備考"))
    core += [record_xml("孔内水位", major, ("孔内水位", *kinds), reading) for reading in water] + [after]
    values = {"ボーリング名": name, **position_fields(**position), **dict(re.findall(r"<(\w+)>(.*)</\1>", basics)), "コア情報": "".join(core)}
    stated = {"1": "1.10", "2": "2.10"}.get(major, f"{major}.00")
    text = form("ボーリング情報", major, values, f' DTD_version="{stated}"')
    if valid:
        validated(text, f"BED0{stated.replace('.', '')}.DTD")
    return '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED.DTD">\n' + text.replace(stated, version, 1)


def sheet_xml(code, name="No.1", top=3.15, bottom=3.45, **values):
    """A data sheet, such as A1223, with the contents of its elements."""
    values = {"地点名": name, "上端深度": top, "下端深度": bottom, **values}
    return validated(form(SHEETS[code], code, values, ' DTD_version="03"'), f"{code}_03.DTD")


def sounding_xml(rows=STEPS, remarks=(), **values):
    """`remarks` are the 記事 of the first steps."""
    readings = "".join(element("測定", plain(荷重=w, 半回転数=na, 貫入深さ=d, 貫入量=25, 貫入量1m当たりの半回転数=4 * na,
                                           記事=remarks[i] if i < len(remarks) else "")) for i, (d, w, na, _) in enumerate(rows))
    return sheet_xml("A1221", "S-1", 0, "", 試験情報=plain(載荷装置の種類="", 回転装置の種類="", 天候="") + readings,
                     **position_fields(), **values)


def sample_xml(top=3.15, bottom=3.45, name=None, ip="", density="", others=(), **grading):
    """With a `name`, it is a sample of version 2.10. `others` are the (item, value) of その他."""
    depths = {"上端深度": top, "下端深度": bottom}
    place = form("位置情報", "ST2", {"地点名": name, **depths}) if name else form("試料情報", "ST3", depths)
    return element("試験情報", place + plain(一般=element("湿潤密度", density)) + form("粒度", "ST3", grading)
                   + plain(コンシステンシー特性=element("塑性指数", ip))
                   + "".join(element("その他", plain(項目名=item, 試験値=value)) for item, value in others))


def soil_tests_xml(*samples, name="No.1", version="3.00"):
    """Without a `name` it is of version 2.10, where each sample has its own."""
    version = version if name else "2.10"
    edition = f"ST{version[0]}"
    head = (form("基礎情報", edition, {}) if version == "4.00" else "") + form("標題情報", edition, {"地点名": name} if name else {})
    return validated(f'<SOILTESTLIST DTD_version="{version}">{head}{"".join(samples)}</SOILTESTLIST>\n', f"ST0{version.replace('.', '')}.DTD")


def grading_xml(fines, curve=(), settled=(), **place):
    """`curve` has the sieves' (size, passing), and `settled` those of the sedimentation test."""
    points = "".join(element(f"粒径加積曲線_{kind}", plain(**{f"粒径加積曲線{kind}_粒径": size, f"粒径加積曲線{kind}_通過百分率": passing}))
                     for kind, pairs in (("ふるい分析", curve), ("沈降分析", settled)) for size, passing in pairs)
    return sheet_xml("A1204", 粒径加積曲線=points + form("粒径加積曲線_粒径情報", "A1204", {"粒径加積曲線_ふるい通過百分率75": fines}), **place)


def points(result, *keys):
    """Each test's values under these keys; for one key, the values alone."""
    found = [tuple(point[key] for key in keys) for point in result["scenarios"]["medium"]["points"]]
    return found if len(keys) > 1 else [value for value, in found]


def drain_of(result):
    return next(option for option in result["options"] if option["method"] == "gravel_drain")


def warnings(result):
    """The codes, but for those that any short survey earns."""
    return [warning["code"] for warning in result["warnings"] if warning["code"] != "survey_too_short"]


class InputTest(JobTest):
    def read(self, content, name="a.csv", encoding="utf-8"):
        return evaluate(self.write(name, content, encoding))

    def assert_reads_as(self, reference, forms, name="a.csv"):
        """Each form, by its description, gives the ground and the verdict of the reference, and no more warnings."""
        def essence(result):
            return json.dumps([result[key] for key in ("kind", "water_depth_m", "layers", "scenarios")],
                              ensure_ascii=False, indent=0), warnings(result)
        expected = essence(self.read(reference))
        for description, content in forms.items():
            with self.subTest(description):
                self.assertEqual(essence(self.read(content, name)), expected)
        (self.job / name).unlink()

    def check(self, *arguments, status=(0, 1, 2), **options):
        """The lines of `ekijo check`, as (severity, code, the rest), but for its total."""
        lines = ekijo("check", self.job, *arguments, status=status, **options).stdout.splitlines()[:-1]
        return [(severity, code.strip("[]"), rest) for severity, code, rest in (line.split(" ", 2) for line in lines)]

    def errors(self, **options):
        return [(code, rest) for severity, code, rest in self.check(**options) if severity == "error"]

    def assert_refused(self, content, code, name="a.csv", line=None, **options):
        """The job of this one file has only errors of this code; the first names the file and the line."""
        path = self.write(name, content)
        errors = [error for error in self.errors(status=(1, 2), **options) if error[0] not in ("more_problems", "no_lots")]
        path.unlink()
        self.assertEqual({found for found, _ in errors}, {code})
        self.assertIn(f"{name}:{line}: " if line else name, errors[0][1])
        return errors[0][1]
