"""The promises to the released program, held against what it wrote: see tests/released/README.md.

Results may be corrected, so no test here expects a particular one of today's program."""

import json
import math
import re
import shutil
import sqlite3
import tarfile
from contextlib import closing

from support.program import ekijo
from support.released import DATA, DATABASES, DOCUMENTED_TABLES, ReleasedJob, flags_of_commands, query

NAMES = json.loads((DATA / "names.json").read_text(encoding="utf-8"))
SENT = {"A-1", "A-5", "B-1", "B-3", "C-1", "D-1", "E-1"}  # whose letter holds the stored result
NEVER_REACHED = {"A-3", "B-2"}

# "The result", as the released docs/mail.md defines it: texts, numbers to so many decimals, and yen to two figures.
TEXTS = ("status", "rank", "rank_best", "firmness", "lateral_flow", "course", "recommended", "option", "repair_needed",
         "repair_cause", "repair_course", "repair_method", "repair_insurance", "repair_certificate")
DECIMALS = {"h1_m": 1, "h2_m": 1, "pl": 1, "dcy_cm": 0, "pl_large": 1, "repair_tilt_per_mille": 1,
            "repair_deformation_per_mille": 1, "repair_differential_mm": 0, "repair_relative_mm": 0}
YEN = [f"{name}_{end}_yen" for name in ("cost", "option", "repair_cost") for end in ("low", "high")]


def result_of(row):
    def rounded(value, decimals):
        return value and math.floor(value * 10 ** decimals + 0.5) / 10 ** decimals
    return {**{name: row[name] for name in TEXTS}, **{name: rounded(row[name], DECIMALS[name]) for name in DECIMALS},
            **{name: row[name] and round(rounded(row[name], 1 - int(math.log10(row[name])))) for name in YEN}}


def address_of(lot):
    return lot.lower().replace("-", "") + "@example.com"


class Released(ReleasedJob):
    def setUp(self):
        super().setUp()
        with tarfile.open(DATA / "job.tar.xz") as archive:
            for member in archive:
                self.write(member.name, archive.extractfile(member).read())
        self.store = self.out / "ekijo.sqlite"
        self.untouched = shutil.copytree(self.out, self.scratch / "untouched")
        self.released = self.lots(self.untouched)

    def lots(self, out):
        return {row["lot_id"]: row for row in query(out / "ekijo.sqlite", "SELECT * FROM lots")}

    def assert_rows_kept(self, name, tables):
        for table in tables:
            before = query(self.untouched / name, f"SELECT * FROM {table}")
            self.assertTrue(before, table)
            now = query(self.out / name, f"SELECT {', '.join(before[0])} FROM {table}")
            self.assertEqual([row for row in before if row not in now], [], table)


class Names(Released):
    def test_every_command_takes_every_flag(self):
        listed = flags_of_commands()
        for command, flags in NAMES["flags"].items():
            self.assertLessEqual(set(flags), set(listed[command]))
        self.assertRegex(ekijo("--version").stdout, r"^ekijo \d")
        job, new = [self.job, "--out", self.out], self.scratch / "new"
        lines = [["init", new], ["check", *job, "--jobs", 1],
                 [*self.fetch_arguments(None, {}), "--out", self.out, "--dry-run", "--retry-empty", "--jobs", 1],
                 ["run", *job, "--shard", "1/1", "--no-pdf"], ["merge", *job, "--jobs", 1], ["run", *job, "--force", "--jobs", 1],
                 ["eval", self.job / "borings/B-1.csv", "--format", "table"], ["show", *job, "A-1", "--format", "table"],
                 ["status", *job], ["map", *job], ["mail", *job, "--mark-sent", "A-4", "--mark-unsent", "A-2"],
                 ["mail", *job, "--send", "--lot", "A-2", "--to", "me@example.jp", "--eml", new, *self.server_settings()]]
        used = {command: {"--help"} for command in NAMES["flags"]}
        for line in lines:
            line += ["--lang", "en", "--set", "job.name=released"]
            # One lot of the job has an error.
            self.assertTrue(ekijo(*line, status=1 if line[0] in ("check", "run", "merge") else 0).stdout, line)
            used[line[0]].update(word.split("=")[0] for word in map(str, line) if word.startswith("--"))
        self.assertEqual({command: sorted(flags) for command, flags in used.items()}, NAMES["flags"])
        self.assertEqual([got.recipients for got in self.server.received], [["me@example.jp"]])

    def test_every_setting_takes_its_choices_and_the_ends_of_its_range(self):
        for key, values in NAMES["settings"].items():
            for value in values:
                with self.subTest(key=key, value=value):
                    self.run_with_setting(key, value)

    def test_every_column_and_field_is_written(self):
        self.run_job(status=1)
        ekijo("map", self.job)
        columns, fields = self.columns(), self.fields()
        for name, released in NAMES["columns"].items():
            self.assertEqual([column for column in columns[name] if column in released], released, name)
        self.assertEqual([path for path in NAMES["fields"] if path not in fields], [])
        self.assertEqual([path for path, kinds in NAMES["fields"].items() if kinds and not set(fields[path]) <= set(kinds)], [])


class Files(Released):
    def test_the_store_and_the_outbox_are_read_as_they_were_left(self):
        printed = ekijo("status", self.job).stdout
        for line in ("Lots: 15 (ok 12, partial 0, undetermined 2, error 1)", "C-2: A → B1",
                     "Outbox: 9 sent, 1 to try again, 1 refused, 1 of unknown outcome"):
            self.assertIn(line, printed)
        for row in query(self.untouched / "ekijo.sqlite", "SELECT * FROM results WHERE lot_id != 'E-3'"):
            self.assertEqual(self.show(row["lot_id"]), json.loads(row["json"]))
            self.assertIn(row["lot_id"], ekijo("show", self.job, row["lot_id"]).stdout)
        ekijo("map", self.job)
        cells = json.loads((self.out / "map/hazard.geojson").read_text(encoding="utf-8"))["features"]
        self.assertGreater(sum(cell["properties"]["surveys"] for cell in cells), 0)
        self.assertEqual(self.send(status=1), [])
        self.assertEqual(self.done.stdout.count(": stale"), len(self.released))
        for name, tables in zip(DATABASES, (DOCUMENTED_TABLES, ["attempts"], ["answers"])):
            self.assert_rows_kept(name, tables)
            self.assertEqual(query(self.out / name, "PRAGMA integrity_check"), [{"integrity_check": "ok"}])

    def test_a_run_carries_the_history_on(self):
        self.assertEqual(set(self.run_job(status=1)), set(self.released))
        self.assert_rows_kept("ekijo.sqlite", ["runs", "verdicts", "verdict_changes"])
        for lot, row in self.lots(self.out).items():
            before, now = (each["rank"] or each["status"] for each in (self.released[lot], row))
            self.assertEqual(row["rank_before"], None if before == now else before)

    def test_the_cached_answers_are_used_and_not_asked_again(self):
        summary = self.run_job(status=1)
        self.assertEqual([summary["E-1"]["position_source"], summary["E-1"]["landform_source"], summary["E-2"]["landform_source"]],
                         ["address", "jshis", "gsi"])
        self.assertIn("KuniJiban/77.xml", json.dumps(self.show("E-1")))
        self.fetch(lot_maps="no")
        self.assertEqual([self.services.asked(service) for service in ("address", "jshis", "boring")], [[], [], []])
        self.assert_rows_kept("geodata.sqlite", ["(SELECT * FROM answers WHERE length(answer) > 0)"])


class Letters(Released):
    def run_to_the_released_results(self):
        """Runs, then stores each lot's released result again, as if this program had given it."""
        self.run_job(status=1)
        added = set(self.summary()["A-1"]) - set(NAMES["columns"]["summary.csv"])
        for lot, row in self.released.items():
            values = {**dict.fromkeys(added), **{name: row[name] for name in result_of(row)}}
            query(self.store, f"UPDATE lots SET {', '.join(f'{name} = ?' for name in values)} WHERE lot_id = ?", *values.values(), lot)

    def test_nobody_whose_result_is_unchanged_is_mailed_again(self):
        self.run_to_the_released_results()
        self.assertEqual(set(self.send(status=1)), set(map(address_of, NEVER_REACHED)))
        self.assertIn(f"{len(SENT)} sent before, 1 waiting", self.done.stdout)
        self.assertRegex(self.done.stdout, r"(?s)held +A-2 [^\n]*refused[^\n]*550 nobody.*held +A-4 [^\n]*unknown outcome")
        self.assertEqual(self.send("--confirm", status=1), [address_of("C-2")])

    def test_an_outbox_whose_records_are_in_its_log_opens_whole(self):
        outbox, kept = self.out / "outbox.sqlite", self.scratch / "killed"
        kept.mkdir()
        # As after a kill in the released program's first round: the file is empty, and the log has it all.
        with closing(sqlite3.connect(kept / outbox.name)) as killed, closing(sqlite3.connect(outbox)) as whole:
            killed.executescript("PRAGMA page_size = 16384; PRAGMA journal_mode = WAL")
            whole.backup(killed)
            files = {path.name: path.read_bytes() for path in kept.iterdir()}
        self.assertEqual(len(files["outbox.sqlite"]), 16384)
        self.run_to_the_released_results()
        self.write("out/outbox.sqlite", files["outbox.sqlite"])  # the backup that lacks the log
        self.assertEqual(self.send(status=2), [])
        self.assertRegex(self.done.stderr, "is empty.*without its -wal")
        for name, content in files.items():
            self.write(f"out/{name}", content)
        moved = ["--set", "mail.outbox=outbox.sqlite"]
        outbox.rename(self.job / outbox.name)
        for options in (["--send"], ["--send", *moved], ["--accept-outbox", *moved]):
            self.mail(*options, status=2)
            self.assertIn("out/outbox.sqlite-wal: This log", self.done.stderr)
            self.assertEqual((self.job / outbox.name).read_bytes(), files[outbox.name])
        (self.job / outbox.name).rename(outbox)
        self.assertEqual(set(self.send(status=1)), set(map(address_of, NEVER_REACHED)))
        self.assertEqual([path.name for path in self.out.glob("outbox*")], [outbox.name])
        self.assert_rows_kept(outbox.name, ["attempts"])

    def test_a_lost_outbox_is_missed(self):
        self.run_to_the_released_results()
        (self.out / "outbox.sqlite").unlink()
        self.assertEqual(self.send(status=2), [])
        self.assertIn("is gone", self.done.stderr)

    def test_an_owner_refused_for_the_senders_fault_is_due_again(self):
        self.run_to_the_released_results()
        query(self.out / "outbox.sqlite", "UPDATE attempts SET reply = ? WHERE state = 'refused'",
              "550 5.4.5 https://support.google.com/a/answer/166852 - gsmtp")
        self.assertIn("9 sent, 2 to try again, 0 refused", ekijo("status", self.job).stdout)
        self.assertRegex(self.mail("--lot", "A-2"), "due +A-2 .*\n.*the fault may have been the sender's .*5.4.5")
        self.assertEqual(set(self.send(status=1)), set(map(address_of, NEVER_REACHED | {"A-2"})))
        self.assertEqual(self.send(status=1), [])

    def test_an_unexplained_refusal_that_no_sent_message_followed_is_due_again(self):
        query(self.out / "outbox.sqlite", "UPDATE attempts SET time = '2020-01-01T00:00:00Z' WHERE state = 'refused'")
        self.assertIn("9 sent, 2 to try again, 0 refused", ekijo("status", self.job).stdout)

    def test_an_outbox_that_was_spoilt_before_the_upgrade_is_refused(self):
        query(self.out / "outbox.sqlite", "UPDATE attempts SET digest = 'z' || substr(digest, 2) WHERE id = 1")
        self.assertIn("is damaged (attempt 1)", ekijo("status", self.job, status=2).stderr)

    def test_a_store_that_lost_its_notes_cannot_vouch_for_a_missing_outbox(self):
        (self.out / "outbox.sqlite").unlink()
        self.store.write_bytes(self.store.read_bytes()[:20000])
        self.run_job(status=1)
        self.assertEqual(self.send(status=2), [])
        self.assertIn("nothing shows whether there was one", self.done.stderr)
        self.mail("--accept-outbox", status=1)
        self.assertEqual(self.send("--lot", "A-1"), [address_of("A-1")])

    def test_a_letter_of_which_only_the_rank_is_known_says_so(self):
        self.run_to_the_released_results()
        query(self.store, "DELETE FROM format_1_lots WHERE lot_id = 'A-1'")
        query(self.store, "UPDATE lots SET pl = pl + 1 WHERE lot_id = 'A-1'")
        self.mail(status=1)
        self.assertEqual({lot: lines[0] for lot, lines in self.waiting().items()}, {"A-1": "Rank: C, as before", "C-2": "Rank: A → B1"})
        self.assertEqual([len(lines) == 2 and "not recorded" in lines[1] for lines in self.waiting().values()], [True, True])

    def test_each_part_of_a_result_is_shown_with_what_the_released_letter_told(self):
        self.run_to_the_released_results()
        changes = {**dict.fromkeys(TEXTS, "other"), **dict.fromkeys(DECIMALS, 77), **dict.fromkeys(YEN, 77000000),
                   "rank": "A", "rank_best": "A", "course": "engineer", "repair_needed": "no", "option": "steel_piles",
                   "repair_course": "open", "repair_method": "pressure_plate"}
        query(self.store, f"UPDATE lots SET {', '.join(f'{name} = ?' for name in changes)} WHERE lot_id = 'A-5'", *changes.values())
        self.mail("--lot", "A-5", status=1)
        lines, told = self.waiting()["A-5"], result_of(self.released["A-5"])
        self.assertEqual(len(lines), len(changes))
        for line in ("Rank: C → A", f"PL: {told['pl']:.1f} → 77.0", "Repair needed: Yes → No",
                     f"Repair cost, low (yen): {told['repair_cost_low_yen']:,} → 77,000,000"):
            self.assertIn(line, lines)
        self.assertEqual([line for line in lines if "_" in line], [])

    def test_a_rank_that_this_program_withdraws_needs_a_person(self):
        self.run_to_the_released_results()
        query(self.store, "UPDATE lots SET status = 'undetermined', rank = NULL WHERE lot_id = 'A-1'")
        for options, status in ((), 1), (("--confirm",), 0), ((), 0):
            self.mail("--lot", "A-1", *options, status=status)
            self.assertIn("The owner was told rank C, which no longer holds.", self.done.stdout)
        self.assertEqual(self.send("--lot", "A-1"), [])

    def test_whatever_this_program_changes_waits_and_nothing_else(self):
        lots = (self.job / "lots.csv").read_text(encoding="utf-8")
        self.write("lots.csv", lots.replace("borings/B-3.csv", "borings/B-1.csv"))  # firm ground for loose, under C-1
        self.run_job(status=1)
        now = {lot: row for lot, row in self.lots(self.out).items() if row["rank"]}
        changed = {lot for lot in SENT & set(now) if result_of(now[lot]) != result_of(self.released[lot])}
        self.assertIn("C-1", changed)
        # A refusal is final only for the result that was refused.
        due = NEVER_REACHED | {lot for lot in ["A-2"] if result_of(now[lot]) != result_of(self.released[lot])}
        self.assertEqual(set(self.send(status=1)), set(map(address_of, due & set(now))))
        waiting = self.waiting()
        # A letter may also come to tell something that the released one had no column for.
        told_more = {lot for lot, lines in waiting.items() if lines and all(re.search(r": \(none\) → ", line) for line in lines)}
        self.assertEqual(set(waiting) - {"C-2"} - (told_more - changed), changed)
        self.assertEqual(set(self.send("--confirm", status=1)), set(map(address_of, waiting)))
        self.assertEqual(self.send("--confirm", status=1), [])
