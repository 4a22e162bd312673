"""Small invented surveys in every format, and a test case that reads them."""

import json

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


def position_xml(lat=(36, 3, 0), lon=(136, 12, 0), datum="01"):
    return "".join(element(f"{axis}_{part}", value) for axis, values in (("緯度", lat), ("経度", lon))
                   for part, value in zip("度分秒", values)) + element("測地系", datum)


LAYER_FORMS = {"1": ("地質区分", "深度", "地質名称1", "記号"), "2": ("土質岩種区分", "下端深度", "土質岩種区分1", "土質岩種記号1"),
               "3": ("岩石土区分", "下端深度", "岩石土名", "岩石土記号")}
NEWEST = "工学的地質区分名現場土質名"


def boring_xml(version="3.00", layers=((2, "粘土"), (6, "細砂"), (9, "砂岩")), tests=((1.15, 4, 30), (3.15, 5, 30)),
               water=((1.5,),), name="No.1", basics="", more="", **position):
    """A layer is (bottom, name[, symbol]); a test (start, blows, penetration[, remark]); water (level[, code])."""
    record, *fields = LAYER_FORMS.get(version[:1], (NEWEST, "下端深度", NEWEST, NEWEST + "記号"))
    core = [element(record, **dict(zip(fields, layer))) for layer in layers]
    core += [element("標準貫入試験", **dict(zip(("開始深度", "合計打撃回数", "合計貫入量", "備考"), test))) for test in tests]
    core += [element("孔内水位", **dict(zip(("孔内水位", "水位種別コード"), reading))) for reading in water]
    head = plain(調査基本情報=element("ボーリング名", name), 経度緯度情報=position_xml(**position), ボーリング基本情報=basics)
    return ('<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED.DTD">\n'
            f'<ボーリング情報 DTD_version="{version}">\n{plain(標題情報=head, コア情報="".join(core) + more)}</ボーリング情報>\n')


def sounding_xml(rows=STEPS):
    readings = "".join(element("測定", plain(荷重=w, 半回転数=na, 貫入深さ=d, 貫入量=25, 貫入量1m当たりの半回転数=4 * na))
                       for d, w, na, _ in rows)
    return element("スウェーデン式サウンディング試験データシート情報",
                   plain(標題情報=element("位置情報", element("地点名", "S-1") + position_xml()), 試験情報=readings))


def sample_xml(top=3.15, bottom=3.45, name=None, ip="", **grading):
    place = plain(上端深度=top, 下端深度=bottom)
    return element("試験情報", (element("位置情報", element("地点名", name) + place) if name else element("試料情報", place))
                   + plain(粒度=plain(**grading), コンシステンシー特性=element("塑性指数", ip)))


def soil_tests_xml(*samples, name="No.1"):
    return element("SOILTESTLIST", element("標題情報", element("地点名", name) if name else "") + "".join(samples))


def grading_xml(fines, curve=()):
    points = "".join(element("粒径加積曲線ふるい分析", 粒径=size, 通過百分率=passing) for size, passing in curve)
    return element("土の粒度試験データシート情報", element("標題情報", plain(地点名="No.1", 上端深度=3.15, 下端深度=3.45))
                   + element("粒径加積曲線", points, ふるい通過百分率75=fines))


def points(result, *keys):
    """Each test's values under these keys; for one key, the values alone."""
    found = [tuple(point[key] for key in keys) for point in result["scenarios"]["medium"]["points"]]
    return found if len(keys) > 1 else [value for value, in found]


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
