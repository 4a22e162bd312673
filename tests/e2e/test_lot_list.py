"""The lot list and sheets of floor levels account for their rows, columns and notes."""

from support.grounds import loose
from support.inputs import InputTest
from support.workbooks import Sheet, rows_of, xlsx


class ListTest(InputTest):
    def lots(self, text, column="status", status=(0, 1), name="lots.csv"):
        self.write(name, text)
        return {lot: row[column] for lot, row in self.run_job("--no-pdf", status=status).items()}

    def codes(self):
        return [(row["lot_id"] or row["file"], row["code"]) for row in self.problems() if not row["code"].startswith("no_survey")]


class Finding(ListTest):
    def test_by_content(self):
        self.write("A-1.csv", loose())
        text = "区画番号,所有者\nA-1,甲\n"
        for name, content in (("区画一覧.xlsx", xlsx(Sheet("表紙", [["みどり台"]]), Sheet("一覧", rows_of(text)))), ("みどり台.csv", text),
                              ("資料/宅地リスト.csv", text), ("資料/みどり台.csv", text), ("x.csv", text.replace("区画番号", "号地")), ("区画一覧.txt", text.replace(",", "\t"))):
            with self.subTest(name):
                found = self.lots(content, "owner", name=name)
                (self.job / name).unlink()
                self.assertEqual((found, self.codes()), ({"A-1": "甲"}, []))

    def test_a_price_list_is_none(self):
        self.write("A-1.csv", loose())
        self.assertEqual(list(self.lots("区画番号,価格\nA-1,1\nA-2,2\n", name="価格.csv")), ["A-1"])

    def test_a_damaged_one_stops_the_job(self):
        self.write("A-1.csv", loose())
        self.write("区画一覧.xlsx", xlsx(Sheet("一覧", [["区画番号"], ["A-1"]]))[:200])
        self.assertIn("区画一覧.xlsx", self.errors(status=2)[0][1])

    def test_of_several(self):
        self.write("old/区画一覧.csv", "区画番号,所有者\n9,甲\n")
        self.assertEqual(list(self.lots("区画番号,所有者\n1,甲\n", name="区画一覧.csv")), ["1"])
        self.assertEqual(self.codes(), [("old/区画一覧.csv", "lot_list_unused")])
        self.assert_refused("区画番号,所有者\n2,甲\n", "lot_lists", "区画一覧 (2).csv")
        self.assertEqual(list(self.lots("lot_id\n3\n")), ["3"])

    def test_spare_headings_serve_and_are_passed_on(self):
        self.assertEqual(self.lots("大字名,地番,代表点緯度,代表点経度\n某町,12-3,35.5,139.5\n", "lat"), {"12-3": "35.5000000"})
        self.assertEqual(self.summary()["12-3"]["代表点緯度"], "35.5")
        self.assertEqual(self.lots("地番,号地,北緯,東経\n12-3,1,35.5,139.5\n", "地番"), {"1": "12-3"})
        self.assertEqual(self.lots("区画番号,地番,号地,緯度,経度,北緯\nA,12-3,1,36.5,139.5,35\n", "lat"), {"A": "36.5000000"})
        self.assertEqual(self.codes(), [])

    def test_a_job_s_own_headings(self):
        self.write("1.csv", loose())
        self.write("data/headings.csv", "heading,meaning\n管理記号,lot_id\n冬の水,water_depth_m\n地下水位,ignore\n河川水位,ignore\n")
        self.assertEqual(self.lots("管理記号,冬の水,地下水位,河川水位\n1,2.5,0.3,4\n", "地下水位"), {"1": "0.3"})
        self.assertEqual((self.show("1")["water_depth_m"], self.codes()), (2.5, []))


class Rows(ListTest):
    def test_marked_ids_are_lots_and_notes_are_not(self):
        for text, ids in (
                ("区画番号,所有者\nA-1,甲\n※A-2,\n注1,乙\n*A-4,\n※ 4月1日現在\n注：面積は登記による\n合計,4区画\n", ["*A-4", "A-1", "※A-2", "注1"]),
                ("区画番号\n1\n※2\n※2は売約済み\n以上\n", ["1", "※2"]), ("区画番号,所有者\n1,甲\n※角地,乙\n備考,造成中\n作成日,2026/4/1\n", ["1", "※角地"]),
                ("区画番号,緯度,経度\n1,36,136.1\n計,36,136.2\n平均,36,136.15\n", ["1", "計"]), ("区画番号,所有者\n1,甲\n計,乙\n", ["1", "計"]),
                ("区画番号,所有者\n1,甲\n区画番号,所有者\n2,〃\n,合計\n", ["1", "2"]), ("```\nlot_id\ntotal 1\nsummit\n```\n", ["summit", "total 1"])):
            with self.subTest(text):
                self.assertEqual((sorted(self.lots(text, status=0)), self.codes()), (ids, []))

    def test_a_lot_with_its_status_is_a_lot_and_sections_and_counts_are_not(self):
        for text, ids in (("区画番号,所有者\nA-1,甲\n＊A-3 保留\n※A-4（地権者と協議中のため未定）,\n※A-1は角地\n", ["A-1", "※A-4（地権者と協議中のため未定）", "＊A-3 保留"]),
                          ("区画番号\n1\n※3 保留\n※1 面積は登記による\n", ["1", "※3 保留"]),
                          ("区画番号,所有者\n【第1期】\n1,甲\n第1期 小計,1\n■第2工区\n【2】\nＢ街区\n計2区画\n以上 2件,\n", ["1", "【2】"]),
                          ("区画番号\nA街区\nB街区\n全2区画\n", ["A街区", "B街区"]), ("街区,号地\nA,1\nB,1\n合計,2\n", ["A-1", "B-1"])):
            with self.subTest(text):
                self.assertEqual((sorted(self.lots(text, status=0)), self.codes()), (ids, []))

    def test_a_first_row_without_an_id_is_no_heading(self):
        self.lots("区画番号,所有者,地下水位\n,甲,なし\n2,乙,\n", status=1)
        self.assertEqual(self.codes(), [("lots.csv", "value_missing")])

    def test_a_second_header(self):
        self.assert_refused("区画番号,所有者,地下水位\n1,甲,1\n区画番号,地下水位,所有者\n2,1,乙\n", "list_second_header", "lots.csv", 3)

    def test_cut_short(self):
        head = "区画番号,緯度,経度,メール\r\n1,36.1,136.1,\r\n"
        for end in ("2", "2,36.1,", "2,36.1,136.1", "2,36.1,136.1,a@exa"):
            for encoding in ("cp932", "utf-16"):
                with self.subTest(end):
                    self.assertEqual(self.lots((head + end).encode(encoding)), {"1": "undetermined", "2": "error"})
                    self.assertIn(("2", "list_cut_short"), self.codes())
        self.assertEqual(self.lots("区画番号,緯度,経度\n1,36.1234,136.2")["1"], "error")
        for whole in (head + "2,36.1,136.1,", head + "2,36.1,136.1,a@example.com", head + "2\r\n", head + "※ 4月現在", "lot_id,owner\n1\n2"):
            with self.subTest(whole):
                self.lots(whole, status=0)


class Water(ListTest):
    def setUp(self):
        super().setUp()
        self.write("1.csv", loose(water=0.4))

    def test_read(self):
        for text, depth_m in (
                ("区画番号,地下水位\n,(cm)\n1,80\n", 0.8), ("区画番号,所有者,地下水位\n,氏名,深さ\n,,cm\n1,甲,80\n", 0.8), (",地下水位\n区画番号,(cm)\n1,80\n", 0.8),
                ("区画番号,地下水位,\n,最低,最高\n1,3.0,0.8\n", 0.8), ("区画番号,地下水位,最高水位\n1,3.0,0.8\n", 0.8), ("区画番号,設計水位\n1,GL-0.8m\n", 0.8),
                ("区画番号,地盤高,地下水位\n,,標高(m)\n1,6.8,6.0\n", 0.8), ("区画番号,標高,地下水位(T.P.m)\n1,6.8,6.0\n", 0.8),
                ("区画番号,地盤高,水位標高\n1,6.8,6.0\n", 0.8), ("区画番号,地盤高,地下水位\n1,T.P.+6.8,T.P.+6.0\n", 0.8),
                ("区画番号,地下水位,\n,深さ(m),標高(m)\n1,0.8,6.0\n", 0.8), ("区画番号,地下水位,水位測定日,浸水深\n1,0.8,2026/4/1,0.5\n※地下水位はGLからの深さ\n", 0.8)):
            with self.subTest(text):
                self.lots(text)
                self.assertEqual((self.show("1")["water_depth_m"], self.codes()), (depth_m, []))

    def test_an_elevation_without_a_ground_level_fails_its_lot(self):
        for text in ("区画番号,地下水位\n,標高(m)\n", "区画番号,地下水位\n,T.P.\n", "区画番号,地下水位(標高)\n", "区画番号,地下水位 EL(m)\n", "区画番号,地下水位標高\n",
                     ",地下水位\n区画番号,標高(m)\n", "※地下水位は標高で示す\n区画番号,地下水位\n", "lot_id,water level\n,elevation (m)\n", "区画番号,地下水位\n,EL.m\n",
                     "区画番号,地下水位\n,海抜\n"):
            with self.subTest(text):
                self.assertEqual(self.lots(text + "1,6.0\n2,\n"), {"1": "error", "2": "undetermined"})
                self.assertEqual(self.codes(), [("1", "list_water_is_elevation")])

    def test_what_is_not_read_is_told_to_the_lot(self):
        for text, code in (("区画番号,備考\n1,地下水位GL-0.2m\n", "list_water_in_note"), ("区画番号\n1\n地下水位,0.2\n", "list_water_in_note"),
                           ("※地下水位は全区画GL-0.2m\n区画番号\n1\n", "list_water_in_note"), ("区画番号,雨季の水位\n1,0.2\n", "column_not_used"),
                           ("区画番号,盛土量\n1,1.5\n", "column_not_used"), ("区画番号,過去の液状化\n1,有\n", "column_not_used"),
                           ("単位：cm\n区画番号,地下水位\n1,1\n", "list_unit_in_note"), ("区画番号,地下水位\n,管頭から\n1,2\n", "lower_heading_unknown")):
            with self.subTest(text):
                self.lots(text)
                self.assertEqual(self.codes(), [("1", code)])

    def test_a_unit_that_is_not_known(self):
        self.assert_refused("区画番号,地下水位\n,ft\n1,6\n", "unit_unknown", "lots.csv")


class Fill(ListTest):
    def fill(self, text):
        self.write("1.csv", loose())
        self.lots("区画番号," + text)
        return self.show("1")["fill_m"], [code for _, code in self.codes()]

    def test_read(self):
        for text, fill_m in (("現況地盤高,計画地盤高\n1,5.2,6.0\n", 0.8), ("計画地盤高(m),現況地盤高(m)\n1,T.P.+4.7,T.P.+5.2\n", -0.5),
                             ("地盤高(計画),地盤高(現況)\n1,6.0,5.2\n", 0.8), ("地盤高,\n,現況(m),計画(m)\n1,5.2,6.0\n", 0.8), ("切盛\n1,-0.4\n", -0.4),
                             ("現況地盤高,計画地盤高\n1,GH=3.0,FH=1.5\n", -1.5), ("ground_level_m,planned_level_m\n1,3,4\n", 1),
                             ("切盛(cm)\n1,切40\n", -0.4), ("切盛高\n1,盛土0.6\n", 0.6), ("盛土厚,地盤高,計画地盤高,備考\n1,0.8,5.24,6.0,盛土0.8m\n", 0.8),
                             ("備考,造成年\n1,盛土なし,2005\n", 0)):
            with self.subTest(text):
                self.assertEqual(self.fill(text), (fill_m, []))

    def test_what_is_not_read_is_told_to_the_lot(self):
        for text, code in (("造成高\n1,0.8\n", "column_not_used"), ("計画FH\n1,FH=6.0\n", "column_not_used"), ("備考\n1,切土1.0m予定\n", "list_fill_in_note"),
                           ("所有者\n1,甲\n※全区画で盛土を予定\n", "list_fill_in_note"), ("計画地盤高\n1,6.0\n", "planned_level_unused"),
                           ("地盤高,計画地盤高\n1,KBM+0.2,T.P.+6.0\n", "planned_level_unused"), ("盛土厚,地盤高,計画地盤高\n1,0,6,5\n", "fill_disagrees")):
            with self.subTest(text):
                self.assertEqual(self.fill(text), (0, [code]))


class Positions(ListTest):
    def test_the_tokyo_datum(self):
        """The origin of the Tokyo datum, 35°39′17.5148″ 139°44′40.5020″, is at 35°39′29.1572″ 139°44′28.8759″ in JGD2000."""
        row = "1,35.6548652,139.7445839"
        for text in (f"区画番号,緯度,経度,測地系\n{row},日本測地系\n", f"区画番号,緯度(日本測地系),経度(日本測地系)\n{row}\n", f"区画番号,緯度,経度\n,旧測地系,旧測地系\n{row}\n",
                     f"区画番号,緯度,経度\n{row}\n※座標は日本測地系（2024年4月）\n", f"測地系,Tokyo\n区画番号,緯度,経度\n{row}\n", f",日本測地系\n区画番号,緯度,経度\n{row}\n"):
            with self.subTest(text):
                self.assertAlmostEqual(float(self.lots(text, "lat")["1"]), 35.6580992, delta=5e-5)
                self.assertEqual(self.codes(), [])
        for note in ("日本測地系2011", "日本測地系から世界測地系に変換済み"):
            self.assertEqual(self.lots(f"{note}\n区画番号,緯度,経度\n{row}\n", "lat"), {"1": "35.6548652"})

    def test_degrees_minutes_and_seconds_in_columns(self):
        row = "\n1,36,3,0,136,12,36\n"
        for text in ("緯度,,,経度,,\n,度,分,秒,度,分,秒" + row, "緯度(度),緯度(分),緯度(秒),経度(度),経度(分),経度(秒)" + row, "北緯,分,秒,東経,分,秒" + row,
                     "緯度_度,緯度_分,緯度_秒,経度_度,経度_分,経度_秒" + row, "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec" + row,
                     "緯度,経度,区分\n1,360300.0,1361236,宅地\n"):
            with self.subTest(text):
                self.lots("区画番号," + text)
                self.assertEqual(([self.summary()["1"][key] for key in ("lat", "lon")], self.codes()), (["36.0500000", "136.2100000"], []))

    def test_x_and_y_on_the_tokyo_datum(self):
        """PROJ 9.9 takes these coordinates of EPSG:30162 to this latitude and longitude of EPSG:4301."""
        self.write("ekijo.ini", "[job]\nplane_zone = 2\n")
        self.lots("区画番号,x,y,緯度,経度,測地系\n1,100000,-60000,,,日本測地系\n2,,,33.90008768,130.35116403,日本測地系\n")
        for key in ("lat", "lon"):
            self.assertAlmostEqual(float(self.summary()["1"][key]), float(self.summary()["2"][key]), delta=2e-7)

    def test_x_and_y_at_the_origin(self):
        self.write("ekijo.ini", "[job]\nplane_zone = 9\n")
        self.lots("区画番号,x,y\n1,120.5,-85.2\n2,1050,1020\n3,-35000,100\n")
        self.assertEqual(self.codes(), [("1", "plane_at_origin"), ("2", "plane_at_origin")])


POINTS = [(0, 0, 0), (9, 0, -4), (0, 7, -1), (9, 7, -5)]


def floor(layout="{x},{y},{z}"):
    return "".join(layout.format(x=x, y=y, z=z, down=-z, n=n) + "\n" for n, (x, y, z) in enumerate(POINTS, 1))


class Levels(ListTest):
    def measure(self, content, name="1.csv"):
        path = self.write(name, content)
        found = self.lots("lot_id\n1\n", "repair_differential_mm")["1"]
        path.unlink()
        return found and float(found), [code for _, code in self.codes()]

    def test_read(self):
        for text, differential_mm in (
                ("沈下測定 2026/4/1\nNo,測点,x,y,レベル(mm),備考\n" + floor("{n},P{n},{x},{y},{z},") + "平均,,4.5,3.5,-2.5\n", 5),
                ("x,y,高さ\n(m),(m),(cm)\n" + floor(), 50), ("x,y,高さ\n,,実測\n,,cm\n" + floor(), 50), ("単位：cm\nx,y,高さ\n" + floor(), 50),
                (",,高さ\nx,y,(cm)\n" + floor(), 50), ("通し,x,y,レベル(mm),沈下量\n" + floor("{n},{x},{y},{z},{down}"), 5)):
            with self.subTest(text):
                self.assertEqual(self.measure(text), (differential_mm, []))

    def test_leftovers(self):
        head = "x,y,レベル(mm)"
        self.assertEqual(self.measure(head + ",再測\n" + floor("{x},{y},{z},{down}0")), (5, ["levels_column_unknown"]))
        self.assertEqual(self.measure(head + "\n" + floor() + "※下がりを正とする\n"), ("", ["levels_sign_in_note"]))
        two = xlsx(Sheet("母屋", rows_of(head + "\n" + floor())), Sheet("増築", rows_of("横,縦,値\n12,0,-40\n12,7,-45\n")))
        self.assertEqual(self.measure(two, "1.xlsx"), (5, ["levels_row_unused"]))
        self.write("data/headings.csv", "heading,meaning\n増築,ignore\n再測,ignore\n")
        self.assertEqual(self.measure(two, "1.xlsx"), (5, []))
        self.assertEqual(self.measure(head + ",再測\n" + floor("{x},{y},{z},{down}0")), (5, []))
