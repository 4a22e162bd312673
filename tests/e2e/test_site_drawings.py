"""The plan and the cross-sections of a site in summary.pdf."""

import html
import math
import re
import subprocess

from support import pdf, site
from support.grounds import boring, firm, loose, short
from support.program import JobTest


def words_by_page(path):
    listing = pdf.tool("pdftotext", "-bbox", path, "-").decode()
    return [[pdf.Word(*map(float, box), html.unescape(text)) for *box, text in pdf.WORD.findall(body)]
            for _, _, body in pdf.PAGE.findall(listing)]


def middle(word):
    return (word.left + word.right) / 2, (word.top + word.bottom) / 2


def rank_labels(words):
    """The text under each word that stands centred over a rank, with its place."""
    signs = [word for word in words if re.fullmatch(r"([ABC]\d?–?)*[?×]?!?", word.text)]
    return {word.text: (sign.text, middle(word)) for sign in signs for word in words
            if abs(middle(word)[0] - middle(sign)[0]) < 0.6 and 0 < sign.top - word.top < 2.5 * (word.bottom - word.top)}


def called_out_labels(words):
    """The same for lots whose label stands beside them, as `104: C?`."""
    return {word.text[:-1]: (sign.text, middle(word)) for word, sign in zip(words, words[1:]) if re.fullmatch(r"\d+:", word.text)}


class Drawings(JobTest):
    def draw(self, *arguments, status=0):
        self.rows = self.run_job("--lang", "en", *arguments, status=status)
        self.pdf = self.out / "summary.pdf"
        self.assertEqual(pdf.faults(self.pdf), [])
        self.text, self.pages = pdf.text(self.pdf), words_by_page(self.pdf)

    def page_with(self, text):
        return next(number for number, page in enumerate(pdf.pages(self.pdf)) if pdf.squeezed(text) in page)

    def plan(self):
        """The words of the plan, from its heading to its legend."""
        words = self.pages[self.page_with("Plan of the lots")]
        top = next(word.top for word, after in zip(words, words[1:]) if (word.text, after.text) == ("Plan", "of"))
        scale = min(word.top for word in words if word.text == "m" and word.top > top)
        return [word for word in words if top < word.top < scale + 1]

    def says(self, text):
        self.assertIn(pdf.squeezed(text), self.text)

    def write_lots(self, count, more=""):
        self.write("lots.csv", "lot_id,lat,lon,lateral_flow\n" + "".join(
            "L{},{},{},\n".format(number, *site.position(15 * number, 0)) for number in range(1, count + 1)) + more)


class Plan(Drawings):
    def test_sixty_lots_have_their_numbers_and_ranks_at_their_places(self):
        site.write_site(self.job, 60, soundings=1)
        self.draw()
        words = self.plan()
        labels = rank_labels(words)
        self.assertEqual({lot: labels[lot][0] for lot in self.rows}, {lot: row["rank"] for lot, row in self.rows.items()})
        self.assertLessEqual({"Bor-1", "Bor-2", "Bor-3", "Bor-4", "N", "[X]"}, {word.text for word in words})
        # Lot 12 is 138 m east of lot 1, and lot 49 is 72 m north of it.
        (west, south), (east, _), (_, north) = (labels[lot][1] for lot in ("1", "12", "49"))
        self.assertAlmostEqual((east - west) / (south - north), 138 / 72, delta=0.1)
        self.assertNotIn("Enlargedplan", self.text)

    def test_every_lot_of_a_large_site_is_on_an_enlarged_sheet(self):
        site.write_site(self.job, 720, soundings=0)
        self.draw()
        self.says("on the enlarged plan")
        labels = {}
        for words in self.pages[self.page_with("Enlarged plan, sheet 1"):]:
            labels |= rank_labels(words) | called_out_labels(words)
        self.assertEqual({lot: labels[lot][0] for lot in self.rows},
                         {lot: row["rank"] + "?" for lot, row in self.rows.items()})
        self.assertNotIn("evenatthisscale", self.text)

    def test_no_doubtful_lot_looks_certain(self):
        self.write_lots(5, "L6,{},{},yes\nL7,,,\n".format(*site.position(90, 0)))
        self.write("borings/L1.csv", firm(position=site.position(15, 4)))
        self.write("borings/L3.csv", short())
        self.write("borings/L4.csv", "深度,N値,土質名\n1,many,砂\n")
        self.write("borings/L5.csv", boring([(40, "砂")] * 4))
        self.write("borings/L6.csv", firm())
        self.draw(status=1)
        labels = rank_labels(self.plan())
        self.assertEqual([labels[f"L{number}"][0] for number in range(1, 7)], ["A", "A?", "?", "×", "A–B2", "A!"])
        for key in ("A? Provisional", "? Cannot judge (not thereby safe)", "× Input error", "A–B2 Range", "A! Lateral flow",
                    "Boring, somewhere on the lot", "Lots that have no place on this plan (1): L7."):
            self.says(key)

    def test_lots_at_one_place_are_all_named(self):
        self.write("lots.csv", "lot_id,lat,lon\n" + "".join("{},{},{}\n".format(lot, *site.ORIGIN) for lot in ("P1", "P2", "P3")))
        for lot, log in (("P1", firm()), ("P2", loose()), ("P3", firm())):
            self.write(f"borings/{lot}.csv", log)
        self.draw()
        for label in ("P2C", "P1:A", "P3:A"):
            self.assertIn(label, pdf.front(self.pdf))

    def test_borings_are_drawn_if_near_and_named_if_used_from_afar(self):
        self.write_lots(3)
        self.write("borings/near.csv", short(position=site.position(30, 30)))
        self.write("borings/lender.csv", firm(position=site.position(30, 150)))
        self.write("borings/remote.csv", firm(position=site.position(30, 900)))
        self.draw()
        self.assertEqual({"near", "lender", "remote"} & {word.text for word in self.plan()}, {"near"})
        self.says("no place on this plan (1): lender.")

    def test_scattered_lots_get_neither_drawing(self):
        self.write_lots(2, "L3,{},{},\n".format(*site.position(5000, 0)))
        self.write("borings/L1.csv", loose(position=site.position(15, 0)))
        self.draw()
        self.assertNotIn("Cross-section", self.text)
        self.assertNotIn("Boring L1".replace(" ", ""), self.text)


class CrossSections(Drawings):
    def write_borings(self, *collars, logs=None):
        self.write_lots(len(collars))
        for number, collar in enumerate(collars, 1):
            log = (logs or {}).get(number, loose)(position=site.position(15 * number, 0))
            self.write(f"borings/L{number}.csv", ("" if collar is None else f"孔口標高(m),{collar}\n") + log)

    def liquefied_levels(self, title, name, ticks):
        """The top and bottom of what is painted as liquefying under a boring's name, read against two ticks of the axis."""
        page = self.page_with(title)
        words = self.pages[page]
        collar = next(word for word, before in zip(words[1:], words) if word.text in ("Collar", name) and any(
            other.text == name and 0 < word.top - other.top < 14 and abs(other.left - word.left) < 30 for other in words))
        heights = [middle(min((word for word in words if word.text == str(tick) and word.right < 70 and word.top > collar.top),
                              key=lambda word: word.top))[1] for tick in ticks]
        _, size, _, picture = subprocess.run(["pdftoppm", "-r", "288", "-f", str(page + 1), "-l", str(page + 1), self.pdf],
                                             capture_output=True, check=True).stdout.split(b"\n", 3)
        width, x = int(size.split()[0]), round(4 * (collar.left + 30))
        rows = [y / 4 for y in range(round(4 * collar.bottom), round(4 * (collar.bottom + 170)))
                for red, green, blue in [picture[3 * (y * width + x):][:3]] if red > 200 and red - blue > 80 and green < 180]
        return [ticks[0] + (y - heights[0]) * (ticks[1] - ticks[0]) / (heights[1] - heights[0]) for y in rows[:1] + rows[-1:]]

    def assert_levels(self, found, expected):
        self.assertEqual(len(found), len(expected))
        self.assertLess(math.dist(found, expected), 0.3, found)

    def test_liquefying_layers_stand_at_their_elevations(self):
        """The loose sand liquefies from the water, 1 m down, to midway between its last test and the dense one: 6.5 m."""
        self.write_borings(10, 4, 7, logs={3: firm})
        self.draw()
        self.assert_levels(self.liquefied_levels("Cross-section X–X'", "L1", (0, -10)), [9, 3.5])
        self.assert_levels(self.liquefied_levels("Cross-section X–X'", "L2", (0, -10)), [3, -2.5])
        self.assert_levels(self.liquefied_levels("Cross-section X–X'", "L3", (0, -10)), [])
        self.says("Collar 10.00 m")
        self.says("15 m")
        self.assertNotIn("bydepth", self.text)

    def test_a_boring_without_a_collar_is_drawn_apart_by_depth(self):
        self.write_borings(10, None, 7)
        self.draw()
        self.says("30 m")
        self.says("so heights cannot be compared")
        self.assert_levels(self.liquefied_levels("Boring L2, by depth", "L2", (0, 10)), [1, 6.5])

    def test_one_collar_is_not_enough_for_elevations(self):
        self.write_borings(10, None)
        self.draw()
        self.assert_levels(self.liquefied_levels("Cross-section X–X', by depth", "L1", (0, 10)), [1, 6.5])
        self.says("Collar not stated")

    def test_an_assumed_water_table_is_called_so(self):
        self.write_borings(5, 5, logs={2: lambda position: loose(position=position).split("\n", 1)[1]})
        self.draw()
        self.says("Water table, assumed")
