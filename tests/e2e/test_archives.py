"""Zip files and gzipped files in a job."""

import gzip
import unicodedata
import zipfile

from support.grounds import firm, loose
from support.inputs import BORING, InputTest, boring_xml, points, sample_xml, soil_tests_xml
from support.program import ekijo, evaluate
from support.workbooks import Sheet, rows_of, xlsx, zipped

DELIVERY = {"DATA/BED0001.XML": boring_xml().encode("cp932"), "TEST/STB0001.XML": soil_tests_xml(sample_xml(礫分=0, 砂分=79)).encode(),
            "DATA/BED0300.DTD": b"x", "BORING.XML": b"<GRNDINF/>", "PIC/1.JPG": b"x", "DATA/~$a.xlsx": b"x", "__MACOSX/._a.csv": b"x"}


def damaged(archive, text):
    """A stored archive with one letter changed, which only the checksum tells."""
    return archive.replace(text.encode(), text.encode().replace(b"3", b"8"))


class Archives(InputTest):
    def sources(self, **options):
        return {lot: row["source"] for lot, row in self.run_job("--no-pdf", **options).items()}

    def test_a_delivery_reads_alike_in_every_wrapping(self):
        for name, content in DELIVERY.items():
            self.write(f"a/{name}", content)
            self.write(f"b/{name}.gz", gzip.compress(content))
        self.write("c.ZIP", zipped(DELIVERY))
        self.write("d.zip", zipped({"in.zip": zipped({f"{name}.gz": gzip.compress(content) for name, content in DELIVERY.items()})}))
        self.assertEqual(self.sources(), {
            "a_DATA_BED0001": "a/DATA/BED0001.XML", "b_DATA_BED0001": "b/DATA/BED0001.XML.gz",
            "c_DATA_BED0001": "c.ZIP/DATA/BED0001.XML", "d_in_DATA_BED0001": "d.zip/in.zip/DATA/BED0001.XML.gz"})
        self.assertEqual([points(self.show(lot), "fc_pct")[1] for lot in self.summary()], [21] * 4)
        self.assertEqual(self.problems(), [])
        self.assertEqual(points(evaluate(self.job / "b/DATA/BED0001.XML.gz"), "fc_pct")[1], 21)

    def test_member_names(self):
        """In CP932, the second byte of 表 and of ソ is a backslash."""
        self.write("a.zip", zipped({"表\\ソ①.csv": BORING}, names="cp932"))
        self.write("b.zip", zipped({"./ボーリング/𠮷.xlsx": xlsx(Sheet("a", rows_of(BORING)))}))
        self.write("c.zip", zipped({unicodedata.normalize("NFD", "ボーリング.csv"): BORING}, names="utf8"))
        self.write("d.zip", zipped({"../../up.csv": BORING}))
        self.assertEqual(list(self.sources(env={"LC_ALL": "C"}).values()),
                         ["a.zip/表/ソ①.csv", "b.zip/ボーリング/𠮷.xlsx", "c.zip/ボーリング.csv", "d.zip/../../up.csv"])
        self.assertEqual(list(self.scratch.rglob("up.csv")), [])

    def test_matching(self):
        self.write("lots.csv.gz", gzip.compress("lot_id,boring\n1,\n2,\n3,all.zip/x.csv\n4,one.zip\n5,\n".encode()))
        self.write("1_調査.zip", zipped({"a.csv": BORING}))
        self.write("all.zip", zipped({"2/a.csv": BORING, "x.csv": BORING}))
        self.write("one.zip", zipped({"y.csv": BORING}))
        self.write("5.csv.gz", gzip.compress(BORING.encode()))
        self.assertEqual(self.sources(), {"1": "1_調査.zip/a.csv", "2": "all.zip/2/a.csv", "3": "all.zip/x.csv", "4": "one.zip/y.csv",
                                          "5": "5.csv.gz"})

    def test_a_faulty_archive_fails_the_lot_that_it_is_named_after(self):
        """Each lot has a firm boring too, which must not stand in for what was lost."""
        stored = zipped({"a.csv": loose(), "b.csv": firm()}, zipfile.ZIP_STORED)
        locked = stored.replace(b"PK\3\4\x14\0\0", b"PK\3\4\x14\0\1").replace(b"\x14\3\x14\0\0", b"\x14\3\x14\0\1")
        files = {"1.zip": stored[:-30], "2.zip": damaged(stored, loose()), "3.zip": locked, "4.csv.gz": gzip.compress(loose().encode())[:-9],
                 "5.zip": b"", "6.lzh": b"x", "7.zip": stored}
        self.write("lots.csv", "lot_id\n" + "".join(name[0] + "\n" for name in files))
        for name, content in files.items():
            self.write(name, content)
            self.write(f"{name[0]}_firm.csv", firm())
        self.assertEqual([row["rank"] for row in self.run_job("--no-pdf", status=1).values()], [""] * 6 + ["C"])
        self.assertEqual([(row["file"], row["code"]) for row in self.problems()], [
            ("1.zip", "archive_damaged"), ("2.zip/a.csv", "archive_damaged"), ("3.zip", "encrypted"), ("4.csv.gz", "archive_damaged"),
            ("5.zip", "archive_damaged"), ("6.lzh", "format_unsupported")])

    def test_damaged_soil_tests_fail_their_boring(self):
        tests = DELIVERY["TEST/STB0001.XML"].decode()
        self.write("a.zip", damaged(zipped(DELIVERY, zipfile.ZIP_STORED), tests))
        self.assertEqual([row["status"] for row in self.run_job("--no-pdf", status=1).values()], ["error"])

    def test_a_changed_member_is_read_again(self):
        for ground, rank in ((firm(), "A"), (loose(), "C")):
            self.write("a.zip", zipped({"1.csv": ground, "2.csv": firm()}))
            self.assertEqual(self.run_job("--no-pdf")["a_1"]["rank"], rank)
        self.assertIn("1 lot(s) worked on", self.done.stdout)

    def test_joined_gzip_files_are_one(self):
        self.assert_reads_as(BORING, {"joined": b"".join(gzip.compress(line.encode()) for line in BORING.splitlines(True))}, "a.csv.gz")

    def test_eval_sends_an_archive_to_run(self):
        self.assertIn("ekijo run", ekijo("eval", self.write("a.zip", zipped(DELIVERY)), status=1).stderr)
