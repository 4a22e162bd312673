"""Nothing in the output folder names an owner who has left the list, and nothing of the user's is removed."""

import shutil
import sqlite3
from contextlib import closing

from support import grounds, preload
from support.program import JobTest, ekijo

OWNER, LOT = "退去 太郎", "A/7"
OTHERS = [f"{lot},住人{lot},b.csv" for lot in range(3)]


class Leftovers(JobTest):
    def setUp(self):
        super().setUp()
        self.write("b.csv", grounds.loose())
        self.list_lots(f"{LOT},{OWNER},b.csv")

    def list_lots(self, *rows):
        self.write("lots.csv", "\n".join(["lot_id,owner,boring", *rows, *OTHERS, ""]))

    def reports(self):
        return sorted(path.name for path in (self.out / "reports").iterdir())

    def holders(self, text=OWNER):
        return [path.name for path in self.out.rglob("*") if path.is_file() and text.encode() in path.read_bytes()]

    def shards(self, count, *arguments):
        for index in range(1, count + 1):
            ekijo("run", self.job, "--shard", f"{index}/{count}", *arguments)

    def assert_no_trace(self):
        self.assertEqual(self.holders(), [])
        self.assertLessEqual(set(self.reports()), {"0.pdf", "1.pdf", "2.pdf"})

    def assert_gone_after_a_run(self, *arguments):
        self.assertGreater(len(set(self.reports()) - {"0.pdf", "1.pdf", "2.pdf"}), 0)
        self.list_lots()
        self.run_job(*arguments)
        self.assert_no_trace()

    def test_without_pdfs(self):
        self.run_job()
        self.assert_gone_after_a_run("--no-pdf")
        self.assertFalse((self.out / "summary.pdf").exists())

    def test_after_a_kill(self):
        for call, path in (("rename", "*/reports/A*"), ("rename", "*/reports/1.pdf"), ("rename", "*/summary.xlsx")):
            self.list_lots(f"{LOT},{OWNER},b.csv")
            preload.killed("run", self.job, "--jobs", 1, "--force", call=call, path=path)
            self.assert_gone_after_a_run("--no-pdf")

    def test_after_the_store_was_deleted(self):
        for language in ("ja", "en"):
            self.list_lots(f"{LOT},{OWNER},b.csv", f"区画 (8),{OWNER},b.csv")
            self.run_job("--lang", language)
            (self.out / "ekijo.sqlite").unlink()
            self.assert_gone_after_a_run()

    def test_the_users_files_stay(self):
        self.list_lots(f"7,{OWNER},b.csv")
        self.run_job()
        for name in ("7 (copy).pdf", "7-20260401.pdf", "8.pdf", "7.pdf.bak"):
            shutil.copy(self.out / "reports/7.pdf", self.out / "reports" / name)
        shutil.copy(self.out / "summary.pdf", self.out / "reports")
        self.write("out/reports/9.pdf", "%PDF-1.4 of another program")
        kept = sorted(set(self.reports()) - {"7.pdf"})
        self.write("out/shards/notes.sqlite", "the user's own")
        with closing(sqlite3.connect(self.out / "shards/1-of-9.sqlite")) as foreign:
            foreign.execute("CREATE TABLE mine (a)")
        (self.out / "ekijo.sqlite").unlink()
        self.list_lots()
        self.run_job()
        self.assertEqual(self.reports(), kept)
        self.assertEqual(len(list((self.out / "shards").iterdir())), 2)

    def test_a_lot_that_became_an_error_under_a_new_owner(self):
        self.run_job()
        self.list_lots(f"{LOT},新住人,missing.csv")
        self.run_job("--no-pdf", status=1)
        self.assert_no_trace()

    def test_shards_that_were_never_merged(self):
        self.shards(2)
        self.assert_gone_after_a_run()

    def test_shards_of_the_same_and_of_another_division(self):
        for counts in ((2, 2), (2, 3)):
            self.list_lots(f"{LOT},{OWNER},b.csv")
            self.shards(counts[0])
            ekijo("merge", self.job)
            self.list_lots()
            self.shards(counts[1])
            ekijo("merge", self.job)
            self.assert_no_trace()
        self.run_job()
        self.assertEqual(len(list(self.out.glob("shards/*.sqlite"))), 3)

    def test_the_log_of_a_store_that_somebody_has_open(self):
        self.run_job()
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as reader:
            reader.execute("SELECT count(*) FROM lots").fetchall()
            self.run_job("--force")
            self.assert_gone_after_a_run()

    def test_the_unused_space_of_a_store(self):
        self.run_job("--no-pdf")
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store:
            store.executescript("PRAGMA secure_delete = OFF; CREATE TABLE copy AS SELECT owner FROM lots, results, surveys;"
                                "DROP TABLE copy")
        self.list_lots()
        preload.killed("run", self.job, "--no-pdf", call="rename", path="*/summary.csv")
        self.run_job("--no-pdf")
        self.assertEqual(self.holders(), [])

    def test_the_name_of_a_file_that_is_gone(self):
        survey = self.write(f"{OWNER}様邸.csv", grounds.loose())
        self.list_lots(f"{LOT},,{survey.name}")
        self.run_job(env=preload.clock())
        survey.unlink()
        self.assert_gone_after_a_run()

    def test_a_report_that_cannot_be_removed_is_told_until_it_is_gone(self):
        self.list_lots(f"7,{OWNER},b.csv")
        self.run_job()
        (self.out / "reports/7.pdf").unlink()
        (self.out / "reports/7.pdf").mkdir()
        self.list_lots()
        for _ in range(2):
            self.run_job()
            self.assertIn("7.pdf: This outdated file cannot be removed", self.done.stderr)
