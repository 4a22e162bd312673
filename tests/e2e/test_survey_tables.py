"""Borings and soundings as people type and save them."""

import gzip

from support.inputs import BORING, SOUNDING, STEPS, SWS_HEADER, InputTest, points, sounding_xml, steps, warnings
from support.program import ekijo

WATER = "地下水位,0.6\n"
WIDE = str.maketrans("0123456789.N", "０１２３４５６７８９．Ｎ")


def log(*rows, header="深度,N値,土質名", water="1"):
    return "\n".join((f"地下水位,{water}", header, *rows)) + "\n"


class Borings(InputTest):
    def test_the_clean_table(self):
        result = self.read(BORING)
        self.assertEqual(result["water_depth_m"], 1.2)
        self.assertEqual(points(result, "depth_m", "n"), [(1, 4), (2, 3), (3, 6), (4, 50), (5, 50)])
        self.assertEqual([(layer["bottom_m"], layer["soil_class"]) for layer in result["layers"]],
                         [(1.5, "clay"), (2.5, "sand"), (3.5, "sand_rich"), (4.5, "gravel"), (5.5, "gravel")])

    def test_encodings_line_ends_and_delimiters(self):
        self.assert_reads_as(BORING, {
            **{name: BORING.encode(name) for name in ("utf-8-sig", "cp932", "euc_jp", "utf-16", "utf-16-be", "utf-16-le")},
            "CRLF": BORING.replace("\n", "\r\n"), "CR": BORING.replace("\n", "\r"), "no last line end": BORING.strip(),
            "Ctrl-Z": BORING + "\x1a", "tabs": BORING.replace(",", "\t"), "semicolons": BORING.replace(",", ";"),
            "decimal commas": BORING.replace(",", ";").replace("1.2", "1,2").replace("\n2;", "\n2,000;"),
            "all quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in BORING.splitlines()),
            "gzipped": gzip.compress(BORING.encode())})

    def test_a_file_that_ends_in_the_middle_of_a_row_is_refused(self):
        head = "地下水位,1.2\n深度,N値,土質名,Fc\n1.3,4,粘土,\n2.3,3,細砂,8\n"
        across = "地下水位,1.2\n深度,1,2,3,4,5\n土質名,砂,砂,砂,砂,砂\nN値,4,3,6,5"
        for cut, line in (*((head + "3.3,12,細砂"[:length], 5) for length in range(1, 10)), (SOUNDING + "1.75,1", 9), (across, 4)):
            for encoding in ("cp932", "utf-16"):
                with self.subTest(cut):
                    done = ekijo("eval", self.write("cut.csv", cut.encode(encoding)), status=1)
                    self.assertIn(f"cut.csv:{line}: The file ends in the middle of this row", done.stderr)

    def test_samples_without_a_column_of_depths_are_refused(self):
        text = "地,Fc(%),D20(mm),D85(mm)\n1.3,5,0.1,3.9\n\n地下水位,1\n深度,N値,土質名\n1,4,砂\n2,4,砂\n"
        self.assertRegex(ekijo("eval", self.write("a.csv", text), status=1).stderr, r"a.csv:2: .*depth")

    def test_a_short_last_row_is_whole_after_a_line_break_or_among_its_like(self):
        head = "地下水位,1.2\n深度,N値,土質名,Fc\n1,4,粘土,\n2,3,細砂,8\n"
        for whole in (head + "3,12,細砂\n", head + "3,12,細砂,", head.replace("粘土,", "粘土") + "3,12,細砂", head + "3,12,細砂\n ",
                      head.replace("\n", ",,\n") + "3,12,細砂,8", head + "3,12,細砂,8\n平均,6.3", head + "3,12,細砂,8\n※ 掘り止め"):
            with self.subTest(whole):
                self.assertEqual(points(self.read(whole), "depth_m", "n"), [(1, 4), (2, 3), (3, 12)])

    def test_layouts(self):
        head, body = BORING.split("\n", 1)
        self.assert_reads_as(BORING, {
            "titles and blank rows": "柱状図, 見本\n\n" + BORING.replace("\n", "\n,,\n"),
            "footers": BORING + "平均,22.6\n※ 5 m で掘り止め\n担当 見本\n",
            "water below the table": body + head,
            "empty columns on both sides": "".join(f",{line},,,\n" for line in BORING.splitlines()),
            "columns turned round": head + "\n" + "".join(",".join(line.split(",")[::-1]) + "\n" for line in body.splitlines()),
            "English capitals": BORING.replace("深度,N値,土質名", "DEPTH_M,N,Soil"),
            "a line break in a heading": BORING.replace("深度", '"深度\n(m)"'),
            "a row of units": BORING.replace("土質名\n", "土質名\nm,回,-\n"),
            "a row of dashes": BORING.replace("土質名\n", "土質名\n---,-,---\n"),
            "full-width digits": BORING.translate(WIDE),
            "a ditto": BORING.replace("5,50,砂礫", "5,〃,同上"),
            "a second page that starts with a ditto": BORING.replace("5,50,砂礫", "深度,N値,土質名\n5,50,〃"),
            "a remark left of the depth": head + "\n備考," + body.strip().replace("\n", "\n,").replace(",2,3", "※緩い,2,3"),
            "water in a column": body.replace("土質名", "土質名,孔内水位").replace("粘土", "粘土,1.2")})

    def test_water_levels(self):
        self.assert_reads_as(BORING, {note: BORING.replace("地下水位,1.2", note) for note in (
            "地下水位,GL-1.2m", "孔内水位：ＧＬ－１．２０ｍ", "地下水位 GL-1.2m", "地下水位(cm),120", "地下水位(GL m),-1.2",
            "地下水位,,,1.2 m", "孔内水位,3.0,地下水位,1.2", "孔内水位,1.2\n地下水位,3.0")})
        for note, depth, codes in (("不明", 1, ["water_assumed"]), ("なし", 1, ["water_assumed"]), ("GL+0.3", 0, ["water_at_surface"]),
                                   ("-1.2", 0, ["water_at_surface"]), ("12", 1, ["water_below_hole", "water_assumed"])):
            result = self.read(BORING.replace("1.2", note))
            self.assertEqual((result["water_depth_m"], warnings(result)), (depth, codes))
        self.assert_refused(BORING.replace("1.2", "TP+3.5"), "water_is_elevation", line=1)

    def test_how_n_is_written(self):
        cases = {"50/20": 75, "50/12": 100, "50/200": 75, "6/45": 4, "6/450": 4, "1/100": 0.3, "3/15cm": 6, "0/45": 0, "自沈": 0,
                 "貫入不能": 100, "50以上": 50, ">50": 50, "08": 8, "": None, "-": None}
        result = self.read(log(*(f"{depth},{n},砂" for depth, n in enumerate(cases, 1))))
        self.assertEqual(points(result, "n"), list(cases.values()))
        self.assertEqual(warnings(result), ["n_unknown"] * 2)

    def test_soils(self):
        result = self.read(log("1,3,ｼﾙﾄ質砂", "2,3,粘土", "3,3,", "4,3,粘士"))
        self.assertEqual([layer["soil_class"] for layer in result["layers"]], ["sand_rich", "clay", "unknown", "unknown"])
        self.assertEqual(warnings(result), ["soil_missing", "soil_unknown"])
        self.assertEqual(points(result, "role")[2:], ["assessed"] * 2)

    def test_a_job_adds_soil_names(self):
        self.write("a.csv", log("1,3,ぼら", "2,3,砂質シルト"))
        self.write("data/soil_names.csv", "土質名,分類\nぼら,gravel\n砂質シルト,sand_rich\n", "cp932")
        self.run_job("--no-pdf")
        self.assertEqual([layer["soil_class"] for layer in self.show("a")["layers"]], ["gravel", "sand_rich"])

    def test_layers_with_bottoms_and_laboratory_values(self):
        result = self.read(log(",,盛土,80,,", "1.3,4,細砂,300,12%,1.9", "2.3,5,細砂,300,,", header="深度,N,土質,下端深度(cm),Fc,γt(g/cm3)"))
        self.assertEqual([layer["bottom_m"] for layer in result["layers"]], [0.8, 3])
        (upper, fc), (lower, _) = points(result, "sigma_kpa", "fc_pct")
        self.assertEqual(fc, 12)
        self.assertAlmostEqual(lower - upper, 1.9 * 9.8, delta=0.011)

    def test_what_is_refused(self):
        for content, code, line in (
                (log("2,3,砂", "1,3,砂"), "depth_order", 4), (log("1,3,砂", "1,4,砂"), "depth_order", 4),
                (log("1,3 4,砂"), "not_a_number", 3), (log("1,1月30日,砂"), "not_a_number", 3),
                (log("1,3,砂", "2.O,3,砂"), "not_a_number", 4), (log("1,-3,砂"), "out_of_range", 3),
                (log("1,3,砂", ",4,砂"), "value_missing", 4), (log("1,3,砂", header="深度(ft),N値,土質名"), "unit_unknown", 2),
                (log("1,3", header="深度,N値"), "column_missing", 2), (log("1,3,砂,4", header="深度,N値,土質名,N"), "column_repeated", 2),
                (log('1,3,"砂', "2,3,砂"), "quote_unclosed", 3), (log("1,3,砂", '2,3,"', '3,1,"'), "quote_unclosed", 4),
                (log("1,3,砂,3", "2,3,粘土,3", header="深度,N値,土質名,下端深度"), "layer_has_two_soils", 4),
                (BORING.encode() + b"6,3,\xff\n", "encoding", 8), ("", "file_empty", None)):
            with self.subTest(code):
                self.assert_refused(content, code, line=line)

    def test_a_cell_too_many(self):
        self.assertIn("cells_beyond_header", warnings(self.read(log("1,5,3,砂"))))

    def test_notes(self):
        result = self.read("孔番,B-7,調査年月日,令和8年4月1日\n緯度,136°12′00″\n経度,36.05\n" + BORING)
        self.assertEqual([result["surveys"][0][key] for key in ("point", "date", "lat", "lon")], ["B-7", "2026-04-01", 36.05, 136.2])
        self.assertEqual(warnings(result), ["position_swapped"])


class Soundings(InputTest):
    def test_the_clean_sheet(self):
        # 3 Wsw + 0.05 Nsw in clay, 2 Wsw + 0.067 Nsw in sand
        self.assertEqual(points(self.read(SOUNDING), "depth_m", "n"),
                         [(0.125, 3.8), (0.375, 4.2), (0.625, 2.8), (0.875, 1.5), (1.125, 3.34), (1.375, 4.68)])

    def test_units_and_headers(self):
        self.assert_reads_as(SOUNDING, {
            "kg and cm, unstated": WATER + SWS_HEADER + steps("{cm},{kg},{na},{soil}"),
            "newtons, unstated": WATER + SWS_HEADER + steps("{d},{newtons},{na},{soil}"),
            "units in cells": WATER + SWS_HEADER + steps("{cm}cm,{kg} kg,{na}回,{soil}"),
            "two rows": WATER + "荷重,半回転数,貫入深さ,貫入量,1m当りの,推定土質\nWsw(N),Na,D(cm),L(cm),半回転数,\n"
                        + steps("{newtons},{na},{cm},25,{nsw},{soil}"),
            "Nsw alone": WATER + "depth_m,Wsw,Nsw,soil\n" + steps("{d},{w},{nsw},{soil}"),
            "turns per metre": WATER + "深度,荷重,半回転数(回/m),土質\n" + steps("{d},{w},{nsw},{soil}"),
            "two columns of remarks": WATER + "深度,荷重,Na,土質,記事,備考,換算N値\n" + steps("{d},{w},{na},{soil},ジャリ,雨,99"),
            "sinking as a blank": SOUNDING.replace("0.75,0,", "0.75,,"), "sinking as a word": SOUNDING.replace("0.75,0,", "0.75,自沈,"),
            "a blank soil repeats": SOUNDING.replace("5,砂質土", "5,").replace("10,砂質土", "10,〃"),
            "refusal on a row of its own": SOUNDING + "1.5,1,貫入不能,\n"})

    def test_several_in_one_sheet(self):
        firm = [(d, 1, 60, soil) for d, _, _, soil in STEPS]
        first, second = SWS_HEADER + steps(rows=firm), SWS_HEADER + steps()
        for description, content in {
                "blocks": f"測点,1,孔内水位,0.9\n{first}\n測点,2,孔内水位,0.6\n{second}",
                "notes below each": f"{first}測点,1\n孔内水位,0.9\n{second}測点,2\n孔内水位,0.6\n",
                "far apart": f"測点,1,孔内水位,0.9\n{first}" + "余白\n" * 300 + f"測点,2,孔内水位,0.6\n{second}",
                "a column": "測点,地下水位," + SWS_HEADER + "1,0.9" + steps(",,{d},{w},{na},{soil}", firm)[1:]
                            + "2,0.6" + steps(",,{d},{w},{na},{soil}")[1:]}.items():
            with self.subTest(description):
                self.assertEqual([(survey["point"], survey["water_depth_m"], survey["governs"]) for survey in self.read(content)["surveys"]],
                                 [("1", 0.9, False), ("2", 0.6, True)])

    def test_na_and_nsw_that_disagree(self):
        result = self.read(WATER + "深度,荷重,Na,Nsw,土質\n0.25,1,10,4,粘土\n0.5,1,1,40,粘土\n0.75,1,50,150,粘土\n")
        self.assertEqual(points(result, "n"), [3.2, 3.2, 13])
        self.assertEqual(warnings(result), ["na_nsw_disagree"] * 2)

    def test_ground_without_a_reading_is_unknown(self):
        result = self.read(WATER + SWS_HEADER + "0.25,,掘削,砂\n0.5,1,4,砂\n2,1,4,砂\n2.25,,,砂\n")
        self.assertEqual(points(result, "n"), [None, 3.07, None, 3.07, None])
        self.assertEqual(warnings(result), ["steps_missing", "n_unknown"])

    def test_a_length_that_the_depths_deny(self):
        result = self.read("地下水位,0.2\n深度,荷重,Na,貫入量,土質\n0.25,1,10,50,粘土\n")
        self.assertEqual((points(result, "n"), warnings(result)), ([4], ["step_length"]))

    def test_what_is_refused(self):
        self.assert_refused(SOUNDING.replace("1.25,", "0.9,"), "depth_order", line=7)
        self.assert_refused(SOUNDING.replace("1.25,1,", "1.25,10,"), "load_too_light", line=3)
        self.assert_refused(SOUNDING.replace("1.25,1,", "1.25,2,"), "out_of_range", line=7)
        self.assert_refused("深度,荷重\n0.25,1\n", "column_missing", line=1)

    def test_the_delivery_form(self):
        table = self.read(SWS_HEADER + steps("{d},{w},{na},"))
        for rows in (STEPS, [(100 * d, 1000 * w, na, soil) for d, w, na, soil in STEPS]):
            result = self.read(sounding_xml(rows), "a.xml", "cp932")
            self.assertEqual(result["scenarios"], table["scenarios"])
            self.assertEqual((result["surveys"][0]["point"], result["lat"]), ("S-1", 36.05))
        self.assert_refused(sounding_xml([(0.25, "重い", 1, "")]), "not_a_reading", "b.xml")
        self.assert_refused(sounding_xml([("", 1, 1, "")]), "value_missing", "b.xml")
