"""Each ordinary layout of a survey table gives what the plain table gives, and what is left over is reported."""

import json

from support.inputs import BORING, SOUNDING, STEPS, SWS_HEADER, InputTest, points, steps, warnings
from support.program import ekijo, evaluate
from support.workbooks import Sheet, rows_of, xlsx

WATER = "地下水位,0.6\n"
FIRM = [(d, 1, 60, soil) for d, _, _, soil in STEPS]
# Depth, N, soil and the bottom of its layer.
TESTS = [(1.3, 4, "粘土", 1.8), (2.3, 3, "細砂", 4.8), (3.3, 6, "細砂", 4.8), (4.3, 9, "細砂", 4.8), (5.3, 30, "砂礫", 6.8), (6.3, 45, "砂礫", 6.8)]
LAYERS = [(0, 1.8, "粘土"), (1.8, 4.8, "細砂"), (4.8, 6.8, "砂礫")]


def tests(layout):
    """From the depth d, its start, end and elevation z; n, its 10 cm counts a, b and c; the soil and its bottom."""
    return "".join(layout.format(d=d, start=round(d - 0.15, 2), end=round(d + 0.15, 2), z=round(5 - d, 2), n=n, a=n // 3, b=n // 3,
                                 c=n - 2 * (n // 3), soil=soil, bottom=bottom) + "\n" for d, n, soil, bottom in TESTS)


def layers(layout):
    return "".join(layout.format(top=top, bottom=bottom, thick=round(bottom - top, 2), z=round(5 - bottom, 2), soil=soil) + "\n"
                   for top, bottom, soil in LAYERS)


def turned(text):
    return "".join(",".join(row) + "\n" for row in zip(*(line.split(",") for line in text.splitlines())))


def beside(*tables, gap=","):
    lines = [table.splitlines() for table in tables]
    blank = ["," * table[0].count(",") for table in lines]
    return "".join(gap.join(table[i] if i < len(table) else blank[j] for j, table in enumerate(lines)) + "\n"
                   for i in range(max(map(len, lines))))


def book(**sheets):
    return xlsx(*(Sheet(name, rows_of(text)) for name, text in sheets.items()))


LOG = WATER + "深度,N値,土質名,下端深度\n" + tests("{d},{n},{soil},{bottom}")
N_TABLE = "深度(m),N値\n" + tests("{d},{n}")
LAYER_TABLE = "下端深度(m),土質名\n" + layers("{bottom},{soil}")


class Borings(InputTest):
    def test_the_plain_table(self):
        result = self.read(LOG)
        self.assertEqual(points(result, "depth_m", "n"), [(d, n) for d, n, _, _ in TESTS])
        self.assertEqual([(layer["top_m"], layer["bottom_m"], layer["soil_name"]) for layer in result["layers"]], LAYERS)

    def test_depths(self):
        self.assert_reads_as(LOG, {
            "ranges": WATER + "試験深度(m),N値,土質名,下端深度\n" + tests("{start}～{end},{n},{soil},{bottom}"),
            "ranges with dashes": WATER + "Depth,N,Soil,Bottom\n" + tests("{start} - {end},{n},{soil},{bottom}"),
            "negative": WATER + "深度(GL m),N値,土質名,下端深度\n" + tests("-{d},{n},{soil},-{bottom}"),
            "from the ground": WATER + "深度,N値,土質名,下端深度\n" + tests("GL-{d}m,{n},{soil},GL-{bottom}m"),
            "elevations": WATER + "孔口標高,T.P.+5.00m\n標高(m),N値\n" + tests("{z},{n}") + "\n" + LAYER_TABLE,
            "elevations beside depths": WATER + "標高(m),深度(m),N値,土質名,下端深度\n" + tests("{z},{d},{n},{soil},{bottom}"),
            "starts alone": WATER + "開始深度,N値\n" + tests("{start},{n}") + LAYER_TABLE,
            "starts and ends": WATER + "開始深度,終了深度,N値\n" + tests("{start},{end},{n}") + LAYER_TABLE,
            "across": WATER + turned(LOG.removeprefix(WATER))})

    def test_blows(self):
        self.assert_reads_as(LOG, {description: WATER + f"深度,{header},土質名,下端深度\n" + tests("{d}," + cells + ",{soil},{bottom}")
                                   for description, header, cells in (
            ("with cm", "打撃回数,貫入量(cm)", "{n},30"), ("with mm", "打撃回数,貫入量(mm)", "{n},300"), ("mm unstated", "打撃数,貫入量", "{n},300"),
            ("in one cell", "打撃回数/貫入量(回/cm)", "{n}/30"), ("10 cm counts", "0～10cm,10～20cm,20～30cm", "{a},{b},{c}"),
            ("counts and N", "0-10,10-20,20-30,N値", "{a},{b},{c},{n}"), ("one heading for three", "10cm毎の打撃回数,,,N値", "{a},{b},{c},{n}"),
            ("a graph", "N値,N値グラフ", "{n},■■"), ("a corrected N", "N値,補正N値", "{n},49"))})

    def test_headers_of_several_rows(self):
        rows = tests("{d},{n},30,{soil},{bottom}")
        self.assert_reads_as(LOG, {
            "under a group": WATER + "深度,標準貫入試験,,土質名,下端深度\n,打撃回数,貫入量,,\n(m),(回),(cm),,(m)\n" + rows,
            "the group first": WATER + "標準貫入試験,,,柱状図,\n深度,N値,貫入量,土質名,下端深度\nm,回,cm,,m\n" + rows,
            "two languages": WATER + "深度,N値,貫入量,土質名,下端深度\nDepth (m),N-value,Penetration (cm),Soil,Bottom (m)\n" + rows})

    def test_layers_and_tests_apart(self):
        self.assert_reads_as(LOG, {
            "layers first": WATER + LAYER_TABLE + "\n" + N_TABLE, "tests first": N_TABLE + "\n【土層】\n" + LAYER_TABLE + WATER,
            "side by side": WATER + beside(LAYER_TABLE, N_TABLE, gap=",,"), "without a gap": WATER + beside(LAYER_TABLE, N_TABLE),
            "thicknesses": WATER + "層厚(m),土質名\n" + layers("{thick},{soil}") + N_TABLE,
            "tops and bottoms": WATER + "上端,下端,地層名\n" + layers("{top},{bottom},{soil}") + N_TABLE,
            "ranges": WATER + "深度,土質\n" + layers("{top}～{bottom},{soil}") + N_TABLE,
            "down to": WATER + "深度,土質\n" + layers("～{bottom},{soil}") + N_TABLE,
            "a printed log": WATER + beside("標高,層厚,深度,土質名\n" + layers("{z},{thick},{bottom},{soil}"), "試験深度,N値\n" + tests("{d},{n}"))})
        self.assert_reads_as(LOG, {"sheets": book(表紙="調査名,見本\n" + WATER, 土層=LAYER_TABLE, N値=N_TABLE)}, "a.xlsx")

    def test_grading_apart(self):
        for grading in ("採取深度,細粒分含有率(%)\n2.3,18\n", "試料,深度,礫分,砂分,シルト分,粘土分\nP-1,2.15～2.45,2,80,12,6\n",
                        "深度,礫分(%),砂分(%)\n2.3,2,80\n"):
            for content, name in ((LOG + "\n" + grading, "a.csv"), (book(柱状図=LOG, 粒度=grading), "a.xlsx")):
                with self.subTest(grading):
                    self.assertEqual(points(self.read(content, name), "fc_pct", "fc_origin")[1], (18, "measured"))

    def test_a_laboratory_sheet_with_its_samples_across(self):
        form = ("土質試験結果一覧表\n試料番号,,P-1,P-2\n(深さ),,(2.15～2.45m),(3.15～3.45m)\n一般,湿潤密度 ρt g/cm3,1.8,1.8\n,自然含水比 wn %,30,31\n"
                "粒度,シルト分(0.005～0.075mm) %,20,25\n,粘土分(0.005mm未満) %,5,6\nコンシステンシー特性,塑性指数 Ip,NP,NP\n")
        for samples in (form, "".join(line.rpartition(",")[0] + "\n" for line in form.splitlines()[1:])):
            result = self.read(book(柱状図=LOG, 試験=samples), "a.xlsx")
            self.assertEqual((points(result, "fc_pct", "fc_origin")[1], warnings(result)), ((25, "measured"), []))
            self.assertIn('Ip": ip', ekijo("eval", self.job / "a.xlsx", "--explain").stdout)

    def test_soils_under_another_heading(self):
        for header, cells in (("地層名,分類名", "沖積粘性土層,{soil}"), ("色調,Description", "灰,{soil}")):
            result = self.read(WATER + f"深度,N値,下端深度,{header}\n" + tests("{d},{n},{bottom}," + cells))
            self.assertEqual((result["layers"], warnings(result)), (self.read(LOG)["layers"], ["soil_from_column"]))

    def test_a_test_that_ends_too_soon(self):
        result = self.read(BORING.replace("2,3,", "2,4/3,").replace("3,6,", "3,6/0.3,"))
        self.assertEqual((points(result, "n")[1:3], warnings(result)), ([None, 6], ["n_too_short"]))

    def test_the_lower_of_two_fines_stands(self):
        result = self.read(LOG + "深度,Fc\n2.3,80\n2.3,8\n")
        self.assertEqual((points(result, "fc_pct")[1], warnings(result)), (8, ["sample_repeated"]))

    def test_a_blank_fraction_is_not_zero(self):
        self.assertEqual(points(self.read(LOG + "深度,礫分,砂分\n2.3,,40\n"), "fc_origin")[1], "assumed")

    def test_a_mean_n_stands_for_its_whole_layer(self):
        result = self.read(WATER + "土質名,層厚(m),平均N値\n粘土,1,4\n細砂,6,3\n砂礫,3,50\n")
        self.assertEqual([result["scenarios"]["medium"][key] for key in ("rank", "h1_m", "h2_m", "unknown_m")], ["C", 1, 6, 0])

    def test_an_estimated_n_is_unknown(self):
        result = self.read(BORING.replace("2,3,", "2,(30),"))
        self.assertEqual((points(result, "n")[1], warnings(result)), (None, ["n_estimated"]))

    def test_several_holes(self):
        rows = [f"{d},{n},{soil}" for d, n, soil, _ in TESTS]
        hard = [f"{d},50,{soil}" for d, _, soil, _ in TESTS]
        for description, content in {
                "a column": "孔名,深度,N値,土質名\n" + "".join(f"B-1,{row}\n" for row in hard) + "".join(f"B-2,{row}\n" for row in rows),
                "under N": "深度,N値,,土質名\n,B-1,B-2,\n" + tests("{d},50,{n},{soil}"),
                "in the headings": "深度,土質名,N値(B-1),N値(B-2)\n" + tests("{d},{soil},50,{n}"),
                "blocks side by side": "B-1,,,,B-2\n" + beside(*("\n".join(["深度,N値,土質名", *table]) for table in (hard, rows)), gap=",,")}.items():
            with self.subTest(description):
                result = self.read(WATER + content)
                self.assertEqual([(survey["point"], survey["water_depth_m"], survey["governs"]) for survey in result["surveys"]],
                                 [("B-1", 0.6, False), ("B-2", 0.6, True)])

    def test_what_is_refused(self):
        for content, code in (
                ("標高,N値,土質名\n4,3,砂\n3,3,砂\n", "elevation_without_collar"),
                ("孔口標高,KBM+0.2\n標高(T.P.m),N値,土質名\n-1,3,砂\n", "elevation_without_collar"),
                ("孔口標高,3\n標高,N値,土質名\n4,3,砂\n", "elevation_above_collar"),
                (BORING.replace("深度", "深度(cm)"), "tests_too_close"), (BORING.replace("2,3,", "#REF!,3,"), "not_a_number"),
                ("N値,深度,土質名,土質名,N値\n4,1,粘土,砂,45\n", "column_repeated"),
                ("深度,N値,土質名,R\n1,3,砂,1.8\n", "r_like_density"), ("深度,N値,土質名,Fc(mm)\n1,3,砂,5\n", "unit_unknown"),
                ("深度,N値,土質名,Fc,Fc2\n1,3,砂,50,5\n", "column_repeated"), ("深度,N値,土質名,再試験のN値\n1,30,砂,3\n", "column_unclear"),
                ("層厚,深度,土質名,平均N値\n1,1,砂,3\n2,3,砂,3\n2,7,砂,3\n", "thickness_disagrees"),
                (LOG + "深度,礫分,砂分,シルト分,粘土分\n2.3,20,80,30,10\n", "fractions_sum"),
                ("孔番,B-1\n" + BORING + "孔番,B-2\n" + BORING + "孔番,B-3\n深度,土質名\n3,砂\n", "table_without_survey")):
            with self.subTest(code):
                self.assert_refused(content, code)


class Soundings(InputTest):
    def test_layouts(self):
        ranges = "".join(f"{d - 0.25}-{d},{w},{na},{soil}\n" for d, w, na, soil in STEPS)
        self.assert_reads_as(SOUNDING, {
            "three rows": WATER + "貫入,荷重,半回転数,推定\n深さ,Wsw,1m当り,土質\n(m),(kN),(回),\n" + steps("{d},{w},{nsw},{soil}"),
            "graphs": WATER + "荷重,半回転数,貫入深さ,推定土質,荷重Wsw(kN),,Nsw,\n,,,,0.5,1.0,50,100\n" + steps("{w},{na},{d},{soil},,,,"),
            "results": WATER + "深度,荷重,半回転数,推定土質,換算N値,許容支持力(kN/m2),判定\n" + steps("{d},{w},{na},{soil},9,55,○"),
            "numbered rows": WATER + "No.," + SWS_HEADER + "".join(f"{i},{row}\n" for i, row in enumerate(steps().splitlines(), 1)),
            "ranges": WATER + SWS_HEADER + ranges, "negative": WATER + SWS_HEADER + steps("-{d},{w},{na},{soil}"),
            "across": WATER + turned(SWS_HEADER + steps()),
            "soils apart": WATER + "深度,荷重,半回転数\n" + steps("{d},{w},{na}") + "\n深度,土質\n0～0.5,粘性土\n0.5～1.5,砂質土\n",
            "spaces": SOUNDING.replace(",", " "),
            "lined up, with a blank": "地下水位 GL-0.6m\n深さ(m)  荷重(kN)  半回転数  推定土質\n-------  --------  --------  --------\n"
                                      + "".join(f"{d:7.2f}  {w:8.2f}  {na or '':>8}  {soil}\n" for d, w, na, soil in STEPS)})

    def test_spaced_cells_that_cannot_be_told_apart(self):
        self.assert_refused("深度 土質名 N値 Fc\n1.3 砂 4 20\n2.3 シルト質砂 25\n3.3 砂 4 20\n", "cells_do_not_line_up", "a.txt", line=3)

    def test_points_side_by_side(self):
        both = "".join(f"{d},1,60,{soil},{w},{na},{soil}\n" for d, w, na, soil in STEPS)
        for description, content in {
                "names above": ",No.1,,,No.2,,\n深度,荷重,半回転数,土質,荷重,半回転数,土質\n" + both + "\n測点,No.1,No.2\n孔内水位,0.9,0.6\n",
                "names within": "深度,No.1荷重,No.1半回転数,No.1土質,No.2荷重,No.2半回転数,No.2土質\n" + both + "No.1 水位,0.9\nNo.2 水位,0.6\n",
                "whole tables": beside(*(f"測点,{name},,\n孔内水位,{water},,\n" + SWS_HEADER + steps(rows=rows)
                                         for name, water, rows in (("No.1", 0.9, FIRM), ("No.2", 0.6, STEPS))), gap=",,"),
                "a table of levels": "測点,孔内水位(m)\nNo.1,0.9\nNo.2,0.6\n\n測点," + SWS_HEADER + steps("No.1,{d},{w},{na},{soil}", FIRM)
                                     + steps("No.2,{d},{w},{na},{soil}")}.items():
            with self.subTest(description):
                result = self.read(content)
                self.assertEqual([(survey["point"], survey["water_depth_m"], survey["governs"]) for survey in result["surveys"]],
                                 [("No.1", 0.9, False), ("No.2", 0.6, True)])
                self.assertEqual(warnings(result), [])

    def test_blank_soils_between_clay_and_sand_are_unknown(self):
        result = self.read(WATER + SWS_HEADER + "0.25,1,4,粘土\n0.5,1,4,\n0.75,1,4,\n1,1,4,砂\n1.25,1,4,\n")
        self.assertEqual([layer["soil_class"] for layer in result["layers"]], ["clay", "unknown", "unknown", "sand", "sand"])
        self.assertEqual(warnings(result), ["soil_between"])

    def test_a_remark_may_name_a_sand_under_a_clay(self):
        result = self.read(WATER + "深度,荷重,Na,土質,記事\n0.25,1,4,粘土,\n0.5,1,4,,粘性土 砂質土\n0.75,1,4,,シルト\n")
        self.assertEqual([layer["soil_class"] for layer in result["layers"]][:2], ["clay", "sand"])
        self.assertEqual(result["layers"][-1]["soil_class"], "sand")

    def test_a_rod_that_grinds_ends_the_clay_above(self):
        result = self.read(WATER + "深度,荷重,Na,土質,音\n0.25,1,4,粘土,\n0.5,1,4,,ジャリジャリ\n0.75,1,4,,\n")
        self.assertEqual(({layer["soil_class"] for layer in result["layers"][1:]}, warnings(result)), ({"unknown"}, ["soil_missing"]))


class Water(InputTest):
    def test_levels_in_words(self):
        self.assert_reads_as(BORING, {note: BORING.replace("地下水位,1.2", note) for note in (
            "自然水位,約1.2m", "孔内水位,GL-1.2～1.8m", "孔内水位,GL-,1.2,m", "初期水位,3.0\n安定水位,1.2", "孔内水位(4/1),3.0\n孔内水位(4/2),1.2",
            "孔内水位,3.0(掘削時),1.2(翌日)", "地下水位,調査日\n1.2,2026/4/1", "※地下水位はGL-1.2m付近に確認された。", "備考,孔内水位 GL-1.2m",
            "孔口標高,T.P.+7.2m\n地下水位,T.P.+6.0m", "Groundwater level (m),1.2", "GWT,1.2 m bgl",
            "測定日,孔内水位\n4/1,3.0\n4/2,1.2", "孔口標高,設計GL-2.0m\n地下水位,設計GL-3.2m", "地下水位(GL-m),1.20(満潮時),2.0(干潮時)")})

    def test_doubtful_words_warn(self):
        for note, depth, code in (("3mで湧水あり", 3, "water_from_words"), ("地下水は多い", 1, "water_mentioned"),
                                  ("地下水位,,貫入深度,5.0m", 1, "numbers_not_read"), ("地下水位,GL-,,m", 1, "water_assumed"),
                                  ("地下水位,測定不能(孔壁崩壊 4.5m)", 1, "water_mentioned"), ("地下水位,4.5mで孔壁崩壊", 4.5, "water_from_words"),
                                  ("地下水位,4.5\n備考,雨天時はGL-0.5mまで上昇", 4.5, "numbers_not_read"),
                                  ("翌朝,GL-0.4m", 1, "numbers_not_read"), ("※水位は GL-4m でも確認できず", 4, "water_from_words")):
            with self.subTest(note):
                result = self.read(BORING.replace("地下水位,1.2", note))
                self.assertEqual((result["water_depth_m"], warnings(result)[0]), (depth, code))

    def test_what_is_refused(self):
        for note in ("地下水位,4ft", "地下水位(ft),4", "地下水位,浅い", "地下水位,別紙5参照", "地下水位,GL-05m", "地下水位,GL-3m以浅"):
            with self.subTest(note):
                self.assert_refused(BORING.replace("地下水位,1.2", note), "water_unreadable", line=1)


def with_column(heading, cell):
    return WATER + f"深度,N値,土質名,下端深度,{heading}\n" + tests("{d},{n},{soil},{bottom}," + cell)


class Leftovers(InputTest):
    def test_each_is_named(self):
        for content, name, code, named in (
                (with_column("ξ指数", "12"), "a.csv", "column_not_read", "ξ指数"),
                (WATER + "深度,,N値,土質名\n" + tests("{d},7.5,{n},{soil}"), "a.csv", "column_without_heading", "B"),
                ("ξ,1.5,2.5\n" + LOG, "a.csv", "numbers_not_read", "ξ, 1.5, 2.5"),
                (with_column("R,FL", "0.9,3"), "a.csv", "results_not_used", "R"),
                (book(柱状図=LOG, 雑記="甲,乙\n1,2\n"), "a.xlsx", "sheet_ignored", "雑記"),
                ("孔番,B-1\n" + LOG + "孔番,B-9\n深度,Fc\n2.3,80\n", "a.csv", "samples_of_other_hole", "B-9")):
            with self.subTest(code):
                result = self.read(content, name)
                self.assertEqual(warnings(result), [code])
                self.assertIn(named, json.dumps(result["warnings"], ensure_ascii=False))

    def test_a_survey_under_unknown_headings_is_an_error(self):
        misspelt = WATER + "深渡,加重,回点数\n" + "".join(f"{step / 4},1,4\n" for step in range(1, 20))
        self.assert_refused(book(一=SOUNDING, 二=misspelt), "table_not_read", "a.xlsx")

    def test_decoration_draws_no_warning(self):
        self.assert_reads_as(LOG, {
            "a heading block": "ボーリング柱状図\n調査名,見本邸 新築工事,,整理番号,2026-0412\n調査場所,見本市1丁目2-3\n調査会社,見本地質,TEL,0776-00-0000\n"
                               "天候,晴,総掘進長,6.80m\n縮尺,1/100\n" + LOG + "以上\n1/1\n",
            "columns that do not matter": with_column("色調,相対密度,含水比(%),記事", "暗灰,緩い,31.5,φ2～5mmの礫を混入")})

    def test_a_cover_sheet_draws_no_warning(self):
        self.assert_reads_as(LOG, {"cover": book(表紙="地盤調査報告書\n件名,見本邸\n", 柱状図=LOG)}, "a.xlsx")

    def test_a_job_adds_and_ignores_headings(self):
        path = self.write("a.csv", LOG.replace("地下水位", "翌朝").replace("N値", "打数") + "\nξ,1.5,2.5\n")
        self.write("data/headings.csv", "見出し,意味\n翌朝,water_depth_m\n打数,n\nξ,ignore\n")
        own, plain = evaluate(path, "--job", self.job), evaluate(self.write("b.csv", LOG))
        self.assertEqual((own["scenarios"], warnings(own)), (plain["scenarios"], warnings(plain)))
        self.assertEqual(self.run_job("--no-pdf")["a"]["rank"], plain["rank"])
        self.write("data/headings.csv", "見出し,意味\n打数,blow\n")
        self.assertIn("not_a_meaning", [code for code, _ in self.errors()])

    def test_explain(self):
        path = self.write("a.csv", "見本邸\n" + with_column("色調,ξ", "灰,1"))
        expected = [':3: column A "深度": depth_m', ':3: column E "色調": not needed', ':3: column F "ξ": not known, not read',
                    ':1: text "見本邸": not needed', ':2: note "0.6": water_depth_m = 0.6 m', "6 tests and 0 samples to 6.8 m; water 0.6 m"]
        as_json = ekijo("eval", path, "--explain", "--format", "json")
        self.assertEqual(json.loads(as_json.stdout), evaluate(path))
        for text in (ekijo("eval", path, "--explain").stdout, as_json.stderr):
            for line in expected:
                self.assertIn(line, text)
