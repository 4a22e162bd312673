"""mail.max_replacements and mail.per_day."""

from support.preload import clock, paused_s
from support.program import ekijo
from support.released import query
from support.smtp import MailTest


class MassReplacement(MailTest):
    def setUp(self):
        super().setUp()
        self.send()
        self.limit(2)

    def limit(self, most):
        settings = (self.job / "ekijo.ini").read_text().split("max_replacements")[0]
        self.write("ekijo.ini", f"{settings}max_replacements = {most}\n")

    def change(self, lots, water=0.2, status=0, **rows):
        self.list_lots({**{lot: f",{self.ADDRESSES[int(lot) - 1]},B-2.csv,{water}," for lot in lots},
                        **{name[3:]: row for name, row in rows.items()}})
        self.run_job(status=status)

    def assert_waiting(self, lots, *arguments):
        self.assertEqual(self.send(*arguments, status=1), [])
        self.assertEqual("".join(self.waiting()), lots)

    def test_up_to_the_limit_they_go_and_without_one_all_do(self):
        self.change("12")
        self.assertEqual(self.send(), self.ADDRESSES[:2])
        self.limit("")
        self.change("123", water=4)
        self.assertEqual(self.send(), self.ADDRESSES)

    def test_beyond_it_all_wait_and_first_letters_go(self):
        self.change("123", lot4=",four@example.jp,B-1.csv,,")
        self.assertIn("Waiting for confirmation: 3 ", self.outbox_line())
        self.assertEqual(self.send(status=1), ["four@example.jp"])
        self.assertIn("more than mail.max_replacements", self.done.stdout)
        self.assertTrue(all(self.waiting().values()))
        self.assert_waiting("123")
        self.assertEqual(self.send("--confirm"), self.ADDRESSES)
        self.change("123", lot1=self.LOTS["1"], lot4=",four@example.jp,B-1.csv,,")
        self.assertEqual(self.send(), ["one@example.jp"])

    def test_naming_or_confirming_some_frees_no_other(self):
        self.change("123")
        self.assert_waiting("2", "--lot", "2", "--to", "me@example.jp")
        self.assertEqual(self.send("--lot", "1", "--confirm"), ["one@example.jp"])
        self.assert_waiting("2", "--lot", "2")
        self.assert_waiting("23")
        self.assertIn("Waiting for confirmation: 2 ", self.outbox_line())

    def test_they_wait_though_others_leave_or_the_result_changes_again(self):
        self.change("123")
        self.mail(status=1)
        self.change("1", water=4, lot2=None)
        self.assert_waiting("1")

    def test_a_lot_that_was_held_that_night_waits_when_it_is_mended(self):
        self.limit(1)
        self.change("12", status=1, lot3=",three@example.jp,absent.csv,,")
        self.assertEqual(self.send("--confirm", status=1), self.ADDRESSES[:2])
        self.change("123")
        self.assert_waiting("3")

    def test_a_change_that_is_taken_back_is_forgotten(self):
        self.change("123")
        self.mail(status=1)
        self.change("")
        self.assertEqual(self.send(), [])
        self.change("2")
        self.assertEqual(self.send(), ["two@example.jp"])

    def test_a_confirmation_outlasts_the_daily_limit(self):
        self.change("123")
        self.assertEqual(self.send("--confirm", "--set", "mail.per_day=4"), ["one@example.jp"])
        self.assertEqual(self.send(), self.ADDRESSES[1:])

    def test_init_sets_a_limit_that_a_new_price_meets(self):
        self.list_lots({f"x{i}": f",x{i}@example.jp,B-1.csv,," for i in range(11)})
        settings = ["--set", "mail.from=office@example.jp", "--set", "mail.per_minute=60000"]
        (self.job / "ekijo.ini").unlink()
        ekijo("init", self.job)
        (self.out / "outbox.sqlite").rename(self.job / "outbox.sqlite")
        self.run_job()
        self.assertEqual(len(self.send(*settings)), 11)
        self.run_job("--set", "cost.tax_rate=0.4")
        self.assertEqual(self.send(*settings, "--set", "cost.tax_rate=0.4", status=1), [])
        self.assertGreater(len(self.waiting()), 10)


class PerDay(MailTest):
    TWO = ["--set", "mail.per_day=2"]

    def age(self, minutes):
        query(self.out / "outbox.sqlite", "UPDATE attempts SET time = strftime('%Y-%m-%dT%H:%M:%SZ', 'now', ?)", f"{-minutes} minutes")

    def test_it_counts_across_rounds_and_the_rest_go_the_next_day(self):
        self.send("--lot", "2")
        self.assertEqual(self.send(*self.TWO), ["one@example.jp"])
        self.assertIn("Left for later: 1 letter(s), since mail.per_day allows 2", self.done.stdout)
        self.age(22 * 60)
        self.assertEqual(self.send(*self.TWO), [])
        self.assertEqual(self.send(*self.TWO, "--to", "me@example.jp"), [])
        self.age(24 * 60 + 1)
        self.assertEqual(self.send(*self.TWO), ["three@example.jp"])

    def test_a_night_that_starts_earlier_than_the_last_waits_for_it(self):
        self.send(*self.TWO)
        self.age(24 * 60 - 30)
        pauses = self.scratch / "pauses"
        self.assertEqual(self.send(*self.TWO, env=clock(pauses=pauses)), ["three@example.jp"])
        self.assertAlmostEqual(paused_s(pauses), 30 * 60, delta=300)
        self.assertIn("Pausing for", self.done.stdout)

    def test_what_may_have_left_counts_and_what_did_not_does_not(self):
        for step, reply, arrived in (("RCPT", "550 5.1.1 nobody", self.ADDRESSES[1:]), ("dot", "close", self.ADDRESSES[:2])):
            self.forget_the_mail()
            self.server.script, self.server.victim = {step: reply}, "one@"
            self.assertEqual(self.send(*self.TWO, status=1), arrived)

    def test_a_rehearsal_keeps_to_it_and_a_wrong_clock_does_not_stop_the_mail_for_years(self):
        self.assertEqual(self.send(*self.TWO, "--to", "me@example.jp"), ["me@example.jp"] * 2)
        self.send(*self.TWO)
        self.age(-10 * 365 * 24 * 60)
        self.assertEqual(self.send(*self.TWO), ["three@example.jp"])
