"""Wording, order, colours, company and logo change without a rebuild; users' text stays text."""

import zlib

from support import gallery, pdf, pictures
from support.program import JobTest, ekijo


class HouseStyle(JobTest):
    def setUp(self):
        super().setUp()
        self.write("a.csv", gallery.boring(1.0, gallery.LOOSE))
        self.report = self.out / "reports/a.pdf"

    def assert_refused(self, *arguments, naming):
        self.assertIn(naming, ekijo("run", self.job, *arguments, status=2).stderr)
        self.assertFalse(self.report.exists())

    def test_wording_order_colour_and_company(self):
        self.write("ekijo.ini", "[job]\nname = 若葉台\n[report]\ncompany = みなと地盤株式会社\n")
        self.write("templates/ja/mine.ini", "[heading]\nreport = 鑑定書\n[colour]\nrank_c = #12AB34\n"
                                            "[style]\nsections = verdict, options, ground\n")
        self.run_job()
        text = pdf.text(self.report)
        self.assertRegex(text, "^鑑定書若葉台みなと地盤株式会社.*1対策と費用.*2地盤の状況")
        self.assertNotIn("計算書", text)
        self.assertIn("#12AB34", pdf.colours(self.report))
        self.assertEqual(pdf.faults(self.report), [])

    def test_a_faulty_style_stops_the_run_before_any_lot(self):
        for entry, naming in [("[colour]\naccent = blue", "colour.accent"), ("[colour]\nink = #12345", "colour.ink"),
                              ("[style]\nsections = verdict, grund", "grund"), ("[style]\nsections = site", "verdict"),
                              ("[style]\nsections = verdict, site, site", "site"),
                              ("[style]\ntype_width_pct = 5", "type_width_pct"), ("[page]\nlot = {lots}", "{lots}")]:
            with self.subTest(entry):
                self.write("templates/style.ini", entry + "\n")
                self.assert_refused(naming=naming)

    def test_a_font_that_is_not_one(self):
        self.write("font.ttf", "not a font")
        self.assert_refused("--set", "report.font=font.ttf", naming="TrueType")

    def test_every_kind_of_png_keeps_its_pixels(self):
        for kind in pictures.KINDS:
            with self.subTest(kind):
                file, colours, opacities = pictures.sample(kind)
                self.write("logo.png", file)
                self.run_job("--set", "report.logo=logo.png")
                self.assertEqual(self.done.stderr, "")
                self.assertEqual(pictures.in_pdf(self.report, self.scratch), [colours] + [opacities] * bool(opacities))

    def test_a_logo_is_printed_unless_it_is_transparent(self):
        for opacity, printed in ((255, True), (0, False)):
            self.write("logo.png", pictures.plain(16, 16, pictures.RGBA, bytes([0x12, 0xAB, 0x34, opacity])))
            self.run_job("--set", "report.logo=logo.png")
            self.assertEqual("#12AB34" in pdf.colours(self.report), printed)

    def test_a_logo_of_two_colours(self):
        palette = [(b"PLTE", b"\0\0\0\x12\xab\x34")]
        self.write("logo.png", pictures.png(8, 8, pictures.PALETTE, 1, zlib.compress(b"\0\xff" * 8), palette))
        self.run_job("--set", "report.logo=logo.png")
        self.assertIn("#12AB34", pdf.colours(self.report))

    def test_a_logo_at_the_size_limit_or_with_a_faulty_colour_profile(self):
        for picture in (pictures.plain(8192, 1), pictures.plain(1, 8192), pictures.plain(4, 4, extra=[(b"iCCP", b"x\0\0x")])):
            self.write("logo.png", picture)
            self.run_job("--set", "report.logo=logo.png")
            self.assertEqual((self.done.stderr, len(pictures.in_pdf(self.report, self.scratch))), ("", 1))

    def test_a_jpeg_logo_is_embedded_as_it_is(self):
        self.run_job()
        picture = pdf.tool("pdftoppm", "-jpeg", "-r", 10, "-l", 1, self.report)
        self.write("logo.jpg", picture)
        self.run_job("--set", "report.logo=logo.jpg")
        self.assertIn(picture, self.report.read_bytes())
        self.assertEqual(pdf.faults(self.report), [])

    def test_a_damaged_or_oversized_logo(self):
        whole, row = pictures.plain(4, 4), bytes(5)
        rows = {"too few rows": zlib.compress(row * 3), "too many rows": zlib.compress(row * 5),
                "no such filter": zlib.compress(b"\5\0\0\0\0" * 4), "zlib's checksum": zlib.compress(row * 4)[:-4] + bytes(4)}
        for name, picture in {
                "cut in the rows": whole[:-20], "cut in the header": whole[:20], "checksum": whole[:-16] + bytes(4) + whole[-12:],
                **{name: pictures.png(4, 4, pictures.GREY, 8, data) for name, data in rows.items()}, "no palette": pictures.plain(4, 4, pictures.PALETTE),
                "wide": pictures.plain(8193, 1), "tall": pictures.plain(1, 8193), "GIF": b"GIF89a and so on",
                "JPEG": b"\xff\xd8\xff\xe0 cut short"}.items():
            with self.subTest(name):
                self.write("logo.png", picture)
                told = ekijo("run", self.job, "--set", "report.logo=logo.png", status=2).stderr
                self.assertRegex(told, r"\Aerror: logo.png: [^\n]*8,192[^\n]*\n\Z")
                self.assertFalse(self.report.exists())

    def test_names_print_as_typed(self):
        owner = "髙﨑𠮟 {lot} %s%n (a)) [b] \\ <c>"
        gallery.write_lots(self.job, [{"lot_id": "a", "owner": owner}])
        self.run_job()
        self.assertIn(pdf.squeezed(owner), pdf.front(self.report))
        self.assertEqual(pdf.faults(self.report, braces=True), [])
        self.assertEqual(self.problems("missing_glyph"), [])

    def test_a_character_that_the_font_lacks(self):
        gallery.write_lots(self.job, [{"lot_id": "a", "owner": "𠮷田"}])
        self.run_job()
        self.assertIn("〓田様", pdf.front(self.report))
        [warning] = self.problems("missing_glyph")
        self.assertEqual((warning["severity"], warning["lot_id"], warning["line"]), ("warning", "a", "2"))
        self.assertIn("𠮷", warning["message"])

    def test_extreme_lots_stay_on_the_paper(self):
        self.write("ekijo.ini", f"[job]\nname = {'長い' * 90}\n[report]\ncompany = {'会社' * 90}\n")
        self.write("thin.csv", "地下水位,1\n深度,N値,土質名\n" + "".join(
            f"{i / 20},{i % 9 + 1},{'砂' * (i % 70 + 1) if i % 2 else '粘土'}\n" for i in range(1, 400)))
        self.write("wet.csv", gallery.boring(30, gallery.LOOSE))
        for i in range(3):
            self.write(f"many_{i}{'x' * 150}.csv", gallery.soundings())
        gallery.write_lots(self.job, [
            {"lot_id": "W" * 90, "boring": "a.csv", "owner": "所有者" * 300, "address": "address" * 200},
            {"lot_id": "hall", "boring": "a.csv", "width_m": 90, "length_m": 90},
            {"lot_id": "shed", "boring": "a.csv", "width_m": 2, "length_m": 60},
            {"lot_id": "cut", "boring": "a.csv", "fill_m": -4}, {"lot_id": "thin"}, {"lot_id": "wet"}, {"lot_id": "many"}])
        rows = self.run_job()
        self.assertNotIn("error", [row["status"] for row in rows.values()])
        self.assertEqual([fault for file in self.out.rglob("*.pdf") for fault in pdf.faults(file)], [])

    def test_every_standard_and_eight_earthquakes(self):
        extra = [f"--set=scenario.想定地震その{i}.amax_gal={100 * i}" for i in range(1, 7)]
        gallery.write_lots(self.job, [{"lot_id": "a", "fill_m": 0.5}])
        for method, formula in [("aij2001", "√(98/"), ("jra2017", "cFC"), ("jra2012", "c1N1+c2")]:
            with self.subTest(method):
                self.run_job("--set", f"evaluation.method={method}", *extra)
                self.assertIn(formula, pdf.text(self.report))
                self.assertIn("想定地震その6", pdf.text(self.report))
                self.assertEqual(pdf.faults(self.report), [])
