"""`ekijo fetch` when a service fails, and when it is itself stopped."""

import gzip
import json
import shutil
import signal
import sqlite3
from contextlib import closing

from support import preload
from support.program import ekijo
from support.services import WEB_PAGE, FetchTest, boring_xml, feature, hit, mesh_code, square

LAT, LON = 35.6375, 139.8812
IN_CACHE = {"search": "boring_search", "hazard": "shaking"}


class Faults(FetchTest):
    def cached(self, service):
        with closing(sqlite3.connect(self.out / "geodata.sqlite")) as cache:
            return cache.execute("SELECT count(*) FROM answers WHERE service = ?", (service,)).fetchone()[0]

    def lots_in_cells(self, count):
        spots = [(round(LAT + 0.003 * i, 4), LON) for i in range(count)]
        self.write("lots.csv", "lot_id,lat,lon\n" + "".join(f"{i},{p[0]},{p[1]}\n" for i, p in enumerate(spots)))
        self.services.cells = {mesh_code(*spot): 15 for spot in spots}
        return sorted(self.services.cells)

    def fetch_on_a_fake_clock(self, refusals, status=0, **settings):
        """J-SHIS first answers with each (status, headers) of `refusals`. Returns the run and its pauses between requests."""
        pauses, times_s = self.scratch / "pauses", []

        def fault(handler, *_):
            times_s.append(preload.paused_s(pauses))
            if len(times_s) > len(refusals):
                return False
            code, headers = refusals[len(times_s) - 1]
            return handler.send(code, **headers)

        self.services.faults["jshis"] = fault
        done = ekijo(*self.fetch_arguments("jshis", settings), status=status, env=preload.clock(pauses=pauses))
        return done, [later - earlier for earlier, later in zip(times_s, times_s[1:])]

    def test_no_failure_of_any_service_is_kept_as_an_answer(self):
        self.write("lots.csv", f"lot_id,address,lat,lon\nA,千葉県浦安市舞浜2-3,,\nB,,{LAT},{LON}\n")
        self.services.addresses["千葉県浦安市舞浜2-3"] = [hit("千葉県浦安市舞浜二丁目３番", LAT, LON)]
        self.services.layers = {name: [feature(square(LAT, LON), code=code)] for name, code in (("natural", 10701), ("artificial", 11005))}
        self.services.cells[mesh_code(LAT, LON)] = 15
        self.services.chances[mesh_code(LAT, LON)] = (0.9, 0.73, 0.3, 0.04)
        self.services.borings[1] = (LAT, LON, boring_xml(LAT, LON))
        faults = {
            "HTTP 400": lambda handler, *_: handler.send(400),
            "HTTP 403": lambda handler, _, body: handler.send(403, body),
            "HTTP 500": lambda handler, *_: handler.send(500),
            "HTTP 503": lambda handler, *_: handler.send(503, WEB_PAGE),
            "HTTP 302": lambda handler, *_: handler.send(302, Location=handler.path),
            "web page": lambda handler, *_: handler.send(200, WEB_PAGE),
            "bytes (remaining|missing)": lambda handler, _, body: handler.send(200, body[:-9], Content_Length=len(body)),
            "incomplete": lambda handler, _, body: handler.send(200, body[:len(body) // 2], Content_Length=None),
            "not what was asked": lambda handler, *_: handler.send(200, b'{"error": 1}'),
            "or not what": lambda handler, *_: handler.send(200, b'[{"message": "maintenance"}]'),
            "is incomplete": lambda handler, *_: handler.send(200, "ただいまメンテナンス中です".encode()),
            "a reply that": lambda handler, *_: handler.send(200),
            "Empty reply": lambda *_: True,
            "larger than": lambda handler, _, body: handler.send(200, body + b" " * 200000, Content_Length=None),
            "max_mib": lambda handler, _, body: handler.send(200, gzip.compress(body + b" " * 200000), Content_Encoding="gzip"),
        }
        services = ["address", "natural", "artificial", "jshis", "hazard", "search", "base_map"]
        for cause, fault in faults.items():
            with self.subTest(cause):
                self.services.faults = dict.fromkeys(services, fault)
                self.assertRegex(self.fetch(status=1, max_mib=0.1, lot_maps="no").stderr,
                                 f"(?s)(error: [^\n]*{cause}.*){{7}}")
                self.assertEqual([self.cached(IN_CACHE.get(name, name)) for name in services], [0] * 7)
        summary = self.run_job("--no-pdf")
        self.assertEqual({(row["status"], row["landform"]) for row in summary.values()}, {("undetermined", "")})
        self.assertEqual(summary["A"]["lat"], "")

        for cause in faults:
            with self.subTest(cause):
                self.services.faults = {"boring": faults[cause]}
                self.assertRegex(self.fetch(only="boring", status=1, max_mib=0.1).stderr, cause)
                self.assertEqual(self.cached("boring"), 0)
        self.services.faults.clear()
        self.fetch()
        self.assertEqual({(row["rank"], row["landform"]) for row in self.run_job("--no-pdf").values()}, {("C", "盛土地")})

    def test_a_404_is_no_answer_from_a_search(self):
        self.write("lots.csv", f"lot_id,address,lat,lon\nA,どこか,,\nB,,{LAT},{LON}\n")
        self.services.faults = dict.fromkeys(["address", "search", "base_map"], lambda handler, *_: handler.send(404))
        self.assertEqual(self.fetch(status=1).stderr.count("HTTP 404"), 2)
        self.assertEqual((self.cached("address"), self.cached("boring_search")), (0, 0))

    def test_a_reply_to_another_question_is_refused(self):
        code, = self.lots_in_cells(1)
        for service, old, new in (("jshis", code, "5339375044"), ("jshis", "Success", "Error"), ("jshis", '"15"', '"1.5"'),
                                  ("search", '"page": 1', '"page": 2'), ("search", '"pages": 0', '"pages": 6978'),
                                  ("search", "true", "false")):
            with self.subTest(new):
                self.services.faults[service] = lambda handler, _, body: handler.send(200, body.replace(old.encode(), new.encode()))
                self.assertIn("not what was asked", self.fetch(only=service.replace("search", "boring"), status=1).stderr)

    def test_an_empty_search_in_any_shape_is_an_answer(self):
        self.lots_in_cells(1)
        worked = {"header": {"success": True}}
        empty = [{"data": {"values": []}}, {"data": {"meta": {"page": 0, "pages": 0, "total": 0}, "values": None}},
                 {"data": {"meta": {"page": 1, "pages": 1, "total": "0"}, "values": []}}, {"data": {"meta": {"total": 0}}},
                 {**worked, "data": []}, {**worked, "data": None}]
        faulty = [{}, {"data": None}, {**worked, "data": "maintenance"}, {**worked, "data": {"message": "maintenance"}},
                  {"data": {"meta": {"pages": 1, "total": 7}, "values": []}}, {"data": {"meta": {"pages": 1}, "values": ["error"]}}]
        for reply in faulty + empty:
            with self.subTest(reply):
                self.services.faults["search"] = lambda handler, *_: handler.send(200, json.dumps(reply).encode("utf-8-sig"))
                done = self.fetch("--retry-empty", only="boring", status=int(reply in faulty))
                self.assertEqual((self.cached("boring_search"), "1 not held there" in done.stdout), (reply in empty,) * 2)

    def test_a_page_of_maintenance_hides_no_boring(self):
        self.lots_in_cells(1)
        self.services.borings[1] = (LAT, LON, WEB_PAGE)
        self.assertIn("a web page", self.fetch(only="boring", status=1).stderr)
        self.services.borings[1] = (LAT, LON, boring_xml(LAT, LON))
        self.fetch(only="boring")
        self.assertEqual(self.run_job("--no-pdf")["0"]["rank"], "C")

    def test_a_stall_times_out(self):
        self.lots_in_cells(1)
        self.services.faults["jshis"] = self.services.stall
        self.assertRegex(self.fetch(only="jshis", status=1, timeout_s=0.2).stderr, "timed out|Timeout")
        self.assertEqual(self.cached("jshis"), 0)

    def test_a_pause_between_requests_and_a_growing_one_after_a_refusal(self):
        self.lots_in_cells(3)
        _, gaps_s = self.fetch_on_a_fake_clock([(403, {})] * 2, interval_s=1, backoff_s=2, retries=2)
        self.assertEqual(gaps_s, [2, 4, 1, 1])
        self.assertEqual(self.cached("jshis"), 3)

    def test_retry_after_is_obeyed(self):
        self.lots_in_cells(2)
        done, gaps_s = self.fetch_on_a_fake_clock([(503, {"Retry_After": 7}), (503, {"Retry_After": 3600})], status=1, retries=5)
        self.assertIn("2 still missing", done.stderr)
        self.assertEqual(gaps_s, [7])

    def test_a_dead_service_is_left_alone_and_lasting_failures_block_nothing(self):
        codes = self.lots_in_cells(8)
        self.services.faults["jshis"] = lambda handler, asked, _: asked["meshcode"] in codes[:3] and handler.send(500)
        self.assertIn("8 still missing", self.fetch(only="jshis base_map", status=1, lot_maps="no").stderr)
        self.assertEqual(len(self.services.asked("jshis")), 3 * 2)
        self.assertGreater(self.cached("base_map"), 0)
        self.assertIn("3 still missing", self.fetch(only="jshis", status=1).stderr)

    def test_a_stopped_or_killed_fetch_goes_on_where_it_was(self):
        codes = self.lots_in_cells(5)
        for number, status in ((signal.SIGINT, 2), (signal.SIGTERM, 2), (signal.SIGKILL, -9)):
            with self.subTest(number):
                shutil.rmtree(self.out, ignore_errors=True)
                self.services.stalled.clear()
                self.services.faults["jshis"] = lambda _, asked, body: asked["meshcode"] == codes[2] and self.services.stall()
                process = self.start_fetch(only="jshis", timeout_s=600)
                self.assertTrue(self.services.stalled.wait(120))
                self.assertIn("These services receive", process.stdout.readline())
                self.assertIn("Another ekijo", self.fetch(status=2).stderr)
                self.assertEqual([row["landform"] for row in self.run_job("--no-pdf").values()].count("三角州"), 2)
                process.send_signal(number)
                self.assertEqual(process.wait(120), status)
                self.assertEqual("Stopped on a signal" in process.stderr.read(), status == 2)
                self.services.faults.clear()
                self.fetch(only="jshis")
                self.assertEqual([asked["meshcode"] for asked in self.services.asked("jshis")], codes[2:])

    def test_a_signal_ends_a_pause(self):
        self.lots_in_cells(2)
        pauses = self.scratch / "pauses"
        preload.killed(*self.fetch_arguments("jshis", {"interval_s": 600}), call="g_usleep", number=signal.SIGTERM,
                       env=preload.clock(pauses=pauses))
        self.assertEqual(len(self.services.log), 1)
        self.assertLess(preload.paused_s(pauses), 1)

    def test_a_kill_while_the_cache_is_written_leaves_nothing_behind(self):
        self.lots_in_cells(3)
        for call, path, count in (("pwrite64", "*/geodata.sqlite", 1), ("pwrite64", "*/geodata.sqlite", 2),
                                  ("pwrite64", "*-wal", 2), ("pwrite64", "*-wal", 12), ("unlink", "*-journal", 1),
                                  ("unlink", "*-wal", 1)):
            with self.subTest(call=call, path=path, count=count):
                shutil.rmtree(self.out, ignore_errors=True)
                preload.killed(*self.fetch_arguments("jshis", {}), call=call, path=path, count=count)
                self.fetch(only="jshis")
                self.assertEqual(sorted(file.name for file in self.out.iterdir()), [".fetch.lock", "geodata.sqlite"])
                self.assertEqual(self.cached("jshis"), 3)

    def test_a_faulty_url_or_job_sends_nothing(self):
        self.assertEqual(self.fetch(status=2).stderr.count("error"), 1)
        self.lots_in_cells(1)
        here = f"127.0.0.1:{self.services.server_port}/jshis"
        for url in (here, f"ftp://{here}", f"http://{here}?meshcode="):
            self.assertIn("fetch.jshis_url", self.fetch(status=2, jshis_url=url).stderr)
            self.assertEqual(self.services.log, [])

    def test_a_damaged_or_newer_cache_is_told_and_left_alone(self):
        self.lots_in_cells(1)
        self.fetch(only="jshis")
        path = self.out / "geodata.sqlite"
        with closing(sqlite3.connect(path)) as cache:
            cache.execute("PRAGMA user_version = 99")
        for code, content in (("store_newer", path.read_bytes()), ("store_damaged", b"not a database" * 100)):
            path.write_bytes(content)
            self.assertIn("geodata.sqlite", self.fetch(status=2).stderr)
            self.assertEqual(self.run_job("--no-pdf", status=1)["0"]["landform"], "")
            self.assertEqual((len(self.problems(code)), path.read_bytes()), (1, content))
