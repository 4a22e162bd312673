"""out/index.html in Chromium."""

import json
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from support import site
from support.browser import Browser, needs_chromium
from support.grounds import boring, firm, loose, short
from support.program import JobTest, read_csv

MARKUP = "</script><b id=\"own\">&amp;'{body}"


def file_of(url):
    parts = urlsplit(url)
    assert (parts.scheme, parts.query, parts.fragment) == ("file", "", ""), url
    return Path(url2pathname(parts.path))


@needs_chromium
class IndexPage(JobTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Browser())

    def open(self, *arguments, status=0, width=1200):
        self.rows = self.run_job("--lang", "en", *arguments, status=status)
        self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=800, deviceScaleFactor=1, mobile=width < 500)
        self.browser.open(self.out / "index.html")
        self.assertEqual(self.browser.faults(), [])
        self.assertEqual([url for url in self.browser.requests() if url != "data:,"], [(self.out / "index.html").resolve().as_uri()])

    def each(self, selector, value="it.textContent"):
        return self.browser.value(f"[...document.querySelectorAll({json.dumps(selector)})].map(it => {value})")

    def column(self, number=1, table="lots"):
        return self.each(f"#{table} tbody tr:not([hidden]) td:nth-child({number})")

    def middle_of(self, selector, text):
        return self.browser.value(f"""{{
            const it = [...document.querySelectorAll({json.dumps(selector)})].find(it => it.textContent === {json.dumps(text)});
            it.scrollIntoView({{block: "center", inline: "center"}});
            const box = it.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2]}}""")

    def press(self, text):
        self.browser.click(*self.middle_of("button", text))

    def search(self, text):
        self.browser.value("document.getElementById('search').select()")
        self.browser.call("Input.insertText", text=text)

    def choose(self, control, text):
        self.browser.choose(control, self.each(f"#{control} option").index(text))

    def write_lots(self, logs, owner="Owner {}"):
        def quoted(text):
            return '"' + text.replace('"', '""') + '"'
        self.write("lots.csv", "lot_id,lat,lon,owner,address,boring\n" + "".join(
            "{},{},{},{},{},{}.csv\n".format(quoted(lot), *site.position(15 * number, 0), *[quoted(owner.replace("{}", lot))] * 2, f"log{number}")
            for number, lot in enumerate(logs)))
        for number, log in enumerate(logs.values()):
            self.write(f"log{number}.csv", log)

    def write_mixed(self):
        self.write_lots({"10": firm(), "9": boring([(9, "砂")] * 6 + [(50, "砂")] * 3), "2": short(), "1": loose(),
                         "30": boring([(40, "砂")] * 4), "4": "深度,N値,土質名\n1,many,砂\n"})

    def test_ids_sort_as_numbers_and_ranks_by_severity(self):
        self.write_mixed()
        self.open(status=1)
        self.assertEqual(self.column(), ["10", "9", "2", "1", "30", "4"])
        self.press("Lot")
        self.assertEqual(self.column(), ["1", "2", "4", "9", "10", "30"])
        self.press("Rank")
        self.assertEqual(self.column(2), ["C", "C", "Input error", "Cannot judge", "A–B2", "A"])
        self.press("Rank")
        self.assertEqual(self.column(2), ["A", "A–B2", "Cannot judge", "Input error", "C", "C"])

    def test_figures_sort_as_numbers_with_the_missing_last(self):
        self.write_mixed()
        self.open(status=1)
        values = sorted((row["pl"] for row in self.rows.values() if row["pl"]), key=float)
        self.assertNotEqual(values, sorted(values))
        for expected in (values[::-1], values):
            self.press("PL")
            self.assertEqual(self.column(6), expected + ["–", "–"])

    def test_filters_work_together(self):
        self.write_mixed()
        self.open(status=1)
        self.choose("rank", "C")
        self.assertEqual(self.column(), ["9", "1"])
        self.search("ＯＷＮＥＲ　９")
        self.assertEqual((self.column(), self.browser.text("#shown")), (["9"], "1 / 6"))
        self.search(" ")
        self.choose("rank", "All")
        self.choose("next", "Correct the input")
        self.assertEqual(self.column(), ["4"])
        self.assertIn("Errors: 1.", self.browser.text("#problems"))

    def test_every_link_opens_its_report_whatever_the_name(self):
        lots = ["A#1", "50%", "a b", "緑町12番3", "%41", "why?", "x:y", "a&b", "it's"]
        self.write_lots(dict.fromkeys(lots, firm()))
        self.open()
        reports = {lot: (self.out / self.rows[lot]["report"]).resolve() for lot in lots}
        self.assertTrue(all(report.is_file() for report in reports.values()))
        self.assertEqual({lot: file_of(url) for lot, url in self.each("#lots a", "[it.textContent, it.href]")}, reports)
        drawn = self.each("#plan a", "[it.textContent, new URL(it.href.baseVal, location).href]")
        self.assertEqual({title.removesuffix(": A"): file_of(url) for title, url in drawn}, reports)
        self.assertEqual([file_of(url).is_file() for url in self.each("nav a", "it.href")], [True] * 4)

    def test_a_click_on_a_lots_number_reaches_that_lot(self):
        site.write_site(self.job, 12, soundings=0)
        self.open()
        for lot in ("1", "7", "12"):
            x, y = self.middle_of("#plan text", lot)
            self.assertEqual(self.browser.value(f"document.elementFromPoint({x}, {y}).closest('a').href.baseVal"), f"reports/{lot}.pdf")

    def test_users_text_stays_text(self):
        self.write_lots({MARKUP: loose(), "2": "測点,<i>B&1</i>\n" + firm()}, owner=MARKUP)
        self.open("--set", f"job.name={MARKUP}", "--set", f"report.company={MARKUP}")
        self.assertEqual(self.each("#own, b, i"), [])
        self.assertEqual([self.column(number)[0] for number in (1, 10, 11)] + self.each("#job, #company"), [MARKUP] * 5)
        self.assertEqual(self.browser.value("document.title"), f"Liquefaction Summary {MARKUP}")
        self.assertIn(f"{MARKUP}: C", self.each("#plan title"))
        self.assertIn("[X'] <i>B&1</i>", self.each("#plan text"))
        self.assertEqual(self.browser.text("#shown"), "2 / 2")

    def test_the_holes_and_plans_are_those_of_the_files(self):
        site.write_site(self.job, 60, soundings=0)
        self.open("--no-pdf", "--set", "site.boring_reach_m=20")
        holes = read_csv(self.out / "drilling.csv")
        self.assertGreater(len(holes), 1)
        self.assertEqual(self.column(1, "holes"), [hole["hole"] for hole in holes])
        self.assertEqual([float(depth) for depth in self.column(3, "holes")], [float(hole["depth_m"]) for hole in holes])
        self.assertLessEqual({hole["hole"] for hole in holes} | set(self.rows), set(self.each("#plan text")))
        plans = [row for row in read_csv(self.out / "plans.csv") if row["cost_low_yen"]]
        self.assertEqual(self.column(2, "plans"), [row["lots_at_target"] for row in plans])

    def test_a_phone_needs_no_scrolling_sideways_and_can_zoom_the_plan(self):
        site.write_site(self.job, 60, soundings=0)
        self.open("--no-pdf", width=360)
        plan_width = "document.getElementById('plan').getBoundingClientRect().width"
        fitted = self.browser.value(plan_width)
        self.assertTrue(300 < fitted < 360)
        self.press("Zoom in")
        self.assertGreater(self.browser.value(plan_width), 1.5 * fitted)
        self.assertEqual(self.browser.value("[innerWidth, document.documentElement.scrollWidth]"), [360, 360])
        self.press("Zoom out")
        self.assertEqual(self.browser.value(plan_width), fitted)
