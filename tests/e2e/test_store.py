"""The store's tables as the summary gains columns and lots come and go."""

import sqlite3
from contextlib import closing

from support import grounds
from support.program import JobTest, ekijo


class Store(JobTest):
    def setUp(self):
        super().setUp()
        self.write("lots.csv", "lot_id,owner,email\n1,a,a@example.jp\n2,b,\n")
        self.write("1.csv", grounds.loose(water=""))
        self.write("2.csv", grounds.firm())

    def query(self, sql, name="ekijo.sqlite"):
        with closing(sqlite3.connect(self.out / name)) as store, store:
            return store.execute(sql).fetchall()

    def test_a_store_that_lacks_a_column_is_read_and_then_gains_it(self):
        self.run_job()
        for column in ("h2_m", "firmness"):
            self.query(f"ALTER TABLE lots DROP {column}")
        self.assertIn("a@example.jp", ekijo("mail", self.job).stdout)
        self.assertEqual(self.run_job("--force")["1"]["h2_m"], "5.50")
        self.assertEqual(self.query("SELECT typeof(h2_m), typeof(firmness) FROM lots WHERE lot_id = '1'"), [("real", "text")])

    def test_shards_merge_whatever_the_order_of_their_columns(self):
        whole = self.run_job("--no-pdf")
        self.query("ALTER TABLE lots DROP h1_m")
        for shard in ("1/2", "2/2"):
            ekijo("run", self.job, "--no-pdf", "--shard", shard)
        ekijo("merge", self.job)
        self.assertEqual(self.summary(), whole)

    def test_a_removed_lot_leaves_every_table_but_its_history(self):
        def tables_with_the_lot():
            tables = self.query("SELECT t.name FROM sqlite_master t, pragma_table_info(t.name) c"
                                " WHERE t.type = 'table' AND c.name = 'lot_id'")
            return {table for table, in tables if self.query(f"SELECT 1 FROM {table} WHERE lot_id = '1'")}
        self.run_job("--no-pdf")
        self.assertLessEqual({"lots", "results", "surveys", "problems"}, tables_with_the_lot())
        self.write("lots.csv", "lot_id\n2\n")
        self.run_job("--no-pdf")
        self.assertEqual(tables_with_the_lot(), {"verdict_changes"})
