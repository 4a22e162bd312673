"""Files far beyond real use are refused or read within a cap on memory and on processor time."""

import gzip
import os
import resource
import unittest

from support.inputs import BORING, SOUNDING, SWS_HEADER, InputTest, boring_xml, element, sample_xml, soil_tests_xml, sounding_xml
from support.program import SANITIZED
from support.workbooks import Sheet, rows_of, xlsx, xlsx_parts, zipped

MEBIBYTE = 1 << 20

only_cost = unittest.skipIf(SANITIZED, "tests only how time and memory grow")


def cap():
    """The sanitizers reserve terabytes of addresses, and are some ten times slower."""
    resource.setrlimit(resource.RLIMIT_CPU, (100 if SANITIZED else 10,) * 2)
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (400 * MEBIBYTE,) * 2)


class Limits(InputTest):
    def check(self, **options):
        found = super().check("--jobs", 1, preexec_fn=cap, **options)
        self.assertLess(len(found), self.most_lines)
        return found

    most_lines = 210

    def test_a_large_file_and_a_pipe(self):
        os.truncate(self.write("a.csv", ""), 33 * MEBIBYTE)
        os.mkfifo(self.job / "b.xml")
        os.mkfifo(self.job / "c.zip")
        os.symlink(".", self.job / "loop")
        self.assertEqual([code for code, _ in self.errors()], ["file_too_large", "not_a_file", "not_a_file"])

    def test_rows_columns_sheets_and_surveys(self):
        self.assert_refused("1\n" * 2_000_001, "table_too_large", line=2_000_001)
        self.assert_refused("1," * 2_000_000, "table_too_large", line=1)
        self.assert_refused(xlsx(*(Sheet(str(i), [[1]]) for i in range(201))), "table_too_large", "a.xlsx")
        self.assert_refused(BORING + "x,y,〃\n" * 100_000, "survey_table_too_large")
        self.assert_refused(BORING + "".join(f"{6 + i / 100},3,砂\n" for i in range(19_000)), "too_many_records")
        self.assert_refused(SOUNDING * 2000, "too_many_points")
        self.assert_refused("測点," + SWS_HEADER + "".join(f"{i},0.25,1,1,砂\n" for i in range(19_000)), "too_many_points")

    def test_a_flood_of_faults_is_cut_short(self):
        self.write("a.csv", BORING + "x,1,〃\n" * 19_000)
        errors = self.errors()
        self.assertEqual([code for code, _ in errors], ["not_a_number"] * 100 + ["more_problems"])
        self.assertIn("a.csv:108:", errors[-1][1])
        self.write("a.csv", BORING)
        self.assert_refused("".join(f"key{i} = 1\n" for i in range(100_000)), "setting_unknown", "ekijo.ini")
        self.assert_refused("item,low,high\n" + "x,1,2\n" * 100_000, "price_unknown", "data/prices.csv")
        self.assert_refused("lot_id,owner\n" + ",見本\n" * 100_000, "value_missing", "lots.csv")
        self.assert_refused("lot_id\n" + "1\n" * 100_000, "lot_repeated", "lots.csv")

    def test_floods_in_floor_levels_and_soil_tests(self):
        self.write("lots.csv", "lot_id\n1\n")
        self.assert_refused("x_m,y_m,level_mm\n" + "1,a,1\n" * 100_000, "not_a_number", "1.csv")
        self.write("1/DATA/BED0001.XML", boring_xml())
        self.write("1/TEST/STB0001.XML", soil_tests_xml(sample_xml(top="", 礫分=0, 砂分=50) * 10_000))
        self.assertEqual([line[1] for line in self.check(status=0)], ["sample_without_depth"] * 100 + ["more_problems"])

    @only_cost
    def test_long_chains_and_long_notes(self):
        self.write("1.csv", SOUNDING * 150 + "ただし : 書き = あり,注 意\n" * 15_000)
        self.write("2.csv", BORING.replace("細砂", "ｶﾞ" * 500_000 + "砂"))
        self.assertEqual(self.errors(status=0), [])

    @only_cost
    def test_a_long_list_of_dittos_and_missing_files(self):
        self.most_lines = 60_010
        self.write("lots.csv", "lot_id,owner,boring\n0,見本,\n" + "".join(f"{i},〃,none/{i}\n" for i in range(1, 50_000)))
        self.write("a.zip", zipped({f"x{i}.csv": "a" for i in range(10_000)}))
        self.assertEqual(len(self.errors()), 49_999)

    def test_xml(self):
        self.assert_refused(boring_xml(more="<a>" * 100_000, valid=False), "xml_too_large", "a.xml")
        self.assert_refused(boring_xml(more="<a/>" * 500_000, valid=False), "xml_too_large", "a.xml")
        self.assert_refused(boring_xml(tests=[("x", "y", 30)] * 20_000), "not_a_depth", "a.xml")
        self.assert_refused(sounding_xml([(0.25, 1, 1, "")] * 20_000), "depth_order", "a.xml")
        ages = element("地質時代", 上端深度=0, 下端深度=9, 地質時代名="更新世") * 10_000
        self.assert_refused(boring_xml(layers=[(i / 100, "砂") for i in range(1, 20_000)], more=ages), "too_many_records", "a.xml")

    def test_entities_and_defaults_are_never_expanded(self):
        laughs = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
        for subset in (laughs, f'<!ATTLIST a b CDATA "{"x" * 100_000}">'):
            self.assert_refused(boring_xml(name="&e9;").replace('"BED.DTD"', f'"BED.DTD" [{subset}]'), "xml_entity", "a.xml", 2)

    def test_no_dtd_or_external_entity_is_loaded(self):
        """Both are pipes beside the job: opening one would block until the test times out."""
        pipe = self.scratch / "pipe"
        os.mkfifo(pipe)
        self.write("a.xml", boring_xml().replace("BED.DTD", str(pipe)))
        self.assertEqual(self.check(status=0), [])
        self.assert_refused(boring_xml(name="&e;").replace("BED.DTD", str(pipe)), "xml_entity", "a.xml")
        self.assert_refused(boring_xml(name="&e;").replace('SYSTEM "BED.DTD"', f'[<!ENTITY e SYSTEM "{pipe}">]'), "xml_entity", "a.xml")

    def test_unpacked_size(self):
        blanks = b" " * (20 * MEBIBYTE)
        packed = gzip.compress(blanks)
        self.assert_refused(packed * 100, "file_too_large", "a.csv.gz")
        self.assert_refused(zipped({"a.csv": blanks * 2}), "file_too_large", "a.zip")
        self.assert_refused(zipped({f"{i}.xml.gz": packed for i in range(100)}), "archive_too_large", "a.zip")
        parts = xlsx_parts(Sheet("a", rows_of(BORING)))
        self.assert_refused(zipped({**parts, "xl/sharedStrings.xml": blanks * 4}), "archive_too_large", "a.xlsx")
        self.assert_refused(xlsx(Sheet("a", [["長" * 30_000] * 20] * 100)), "table_too_large", "a.xlsx")
        nested = zipped({"a.csv": BORING})
        for _ in range(3):
            nested = zipped({"a.zip": nested})
        self.assert_refused(nested, "archive_out_of_reach", "a.zip")
