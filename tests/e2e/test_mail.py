"""Who is mailed what, and when nobody is."""

import base64
import csv
import fcntl
import re

from support.program import ekijo, read_csv
from support.smtp import MailTest, parse


def body(message):
    return message.get_body("plain").get_content()


def attachment(message):
    (part,) = message.iter_attachments()
    return part


class Messages(MailTest):
    def test_each_owner_of_the_example_gets_their_own_report(self):
        self.copy_example()
        summary = self.run_job()
        listed = {row["メール"]: row["区画番号"] for row in read_csv(self.job / "lots.csv")}
        judged = [address for address, lot in listed.items() if summary[lot]["rank"]]
        self.assertGreater(len(listed), len(judged))
        self.assertEqual(self.send("--set", "mail.from=窓口 <desk@example.jp>", "--set", "mail.per_minute=60000"), judged)
        self.assertRegex(self.done.stdout, "held +D-2: there is too little data")
        bodies = {}
        for received in self.server.received:
            message, lot = received.message, listed[received.recipients[0]]
            self.assertEqual((received.sender, message["From"]), ("desk@example.jp", "窓口 <desk@example.jp>"))
            self.assertEqual([to.addr_spec for to in message["To"].addresses], received.recipients)
            self.assertEqual(message["Subject"], f"液状化判定報告書のご送付（区画 {lot}）")
            self.assertEqual(attachment(message).get_filename(), f"液状化判定報告書_{lot}.pdf")
            self.assertEqual(attachment(message).get_content(), (self.out / f"reports/{lot}.pdf").read_bytes())
            bodies[lot] = body(message)
            unsettled = summary[lot]["firmness"] == "sensitive" or summary[lot]["borrowed_m"] != ""
            self.assertEqual("暫定の判定" in bodies[lot] or "条件しだいで変わる" in bodies[lot], unsettled, lot)
        self.assertIn("可能性が高い地盤です", bodies["A-1"])
        self.assertIn("可能性が低い地盤です", bodies["C-1"])
        self.assertRegex(bodies["B-3"], "判定：..?〜C")
        self.assertIn("側方流動", bodies["D-1"])
        self.assertIn("離れたボーリング調査による", bodies["C-2"])
        self.assertIn("傾きを直す工事（沈下修復）が必要", bodies["A-5"])

    def test_long_japanese_headers_keep_to_the_standards(self):
        lot, owner = "𠮷野ヶ里/第三期" + "分譲地" * 12, '髙橋 "一郎", <other@example.jp>' + "ほか" * 30
        self.list_lots({lot: '"' + owner.replace('"', '""') + '",ｔａｒｏ..＠example.jp,B-1.csv,,'})
        report = self.run_job()[lot]["report"]
        self.send("--lot", lot)
        (received,) = self.server.received
        message, raw = received.message, received.raw.decode("ascii")
        self.assertEqual([address.replace('"', "") for address in received.recipients], ["taro..@example.jp"])
        self.assertEqual([to.username for to in message["To"].addresses], ["taro.."])
        self.assertIn(lot, message["Subject"])
        self.assertIn(f"{owner} 様", body(message))
        self.assertEqual(attachment(message).get_filename(), "液状化判定報告書_" + report.removeprefix("reports/"))
        self.assertEqual(attachment(message)["Content-Type"].params["name"], attachment(message).get_filename())
        self.assertEqual([part.defects for part in message.walk()], [[]] * 5)
        self.assertIsNotNone(message["Date"].datetime.tzinfo)
        self.assertRegex(message["Message-ID"], r"^<\S+@example\.jp>$")
        self.assertLessEqual(max(map(len, raw.split("\r\n"))), 78)
        self.assertNotRegex(raw, r"(?<!\r)\n")
        for word in re.findall(r"=\?UTF-8\?B\?(.*?)\?=", raw):
            base64.b64decode(word).decode()  # raises where a character is split

    def test_a_preview_sends_and_records_nothing(self):
        printed = ekijo("mail", self.job, "--eml", self.job / "eml").stdout
        self.assertEqual(re.findall(r"due +(\S+) → (\S+), rank (\w+)", printed),
                         list(zip("123", self.ADDRESSES, ["C", "B1", "A"])))
        message = parse((self.job / "eml/2.eml").read_bytes())
        self.assertEqual(message["To"], "鈴木 花子 <two@example.jp>")
        self.assertEqual(attachment(message).get_content(), (self.out / "reports/2.pdf").read_bytes())
        self.mail()
        self.assertEqual(self.server.commands, [])
        self.assertFalse((self.out / "outbox.sqlite").exists())
        self.assertEqual(self.send(), self.ADDRESSES)

    def test_named_lots_and_a_test_address(self):
        self.assertEqual(self.send("--to", "me@example.jp"), ["me@example.jp"] * 3)
        self.assertEqual(self.server.received[0].message["To"], "me@example.jp")
        self.assertIn("テスト送信・本来の宛先 one@example.jp", self.server.received[0].message["Subject"])
        for faulty in (["--to", ""], ["--to", "me"], ["--lot", "1", "--lot", "9"], ["--lot", ""]):
            self.assertEqual(self.send(*faulty, status=2), [])
        self.assertEqual(self.send("--lot", "3", "--lot", "1"), ["one@example.jp", "three@example.jp"])
        self.assertEqual(self.send(), ["two@example.jp"])

    def test_the_letter_is_in_the_language_of_the_report_unless_told(self):
        self.send("--lot", "1", "--lang", "en")
        self.run_job("--lang", "en")
        self.send("--lot", "2")
        self.send("--lot", "3", "--lang", "ja")
        self.assertEqual([received.message["Subject"] for received in self.server.received],
                         ["Liquefaction report for lot 1", "Liquefaction report for lot 2", "液状化判定報告書のご送付（区画 3）"])

    def test_a_job_rewords_its_letter_without_a_run(self):
        self.write("templates/ja/mail.ini", "[letter]\nsubject = お知らせ\\n{lot}\n")
        self.assertEqual(self.send(status=1), [])
        self.write("templates/ja/mail.ini", "[letter]\nsubject = お知らせ {lot}\n")
        self.send()
        self.assertEqual(self.server.received[0].message["Subject"], "お知らせ 1")

    def test_no_output_is_open_to_other_users(self):
        out = self.scratch / "open"
        ekijo("run", self.job, "--out", out, umask=0)
        ekijo("mail", self.job, "--out", out, "--eml", out / "eml", "--send", *self.server_settings(), umask=0)
        modes = {str(path.relative_to(out)): path.stat().st_mode for path in [out, *out.rglob("*")]}
        self.assertLess({"outbox.sqlite", "ekijo.sqlite", "eml/1.eml", "reports/1.pdf", "summary.xlsx"}, set(modes))
        self.assertEqual([name for name, mode in modes.items() if mode & 0o007], [])


class EachResultOnce(MailTest):
    def test_dates_wording_and_trifles_send_nothing(self):
        self.assertEqual(self.send(), self.ADDRESSES)
        self.assertEqual(self.send(), [])
        before = (self.out / "reports/1.pdf").read_bytes()
        self.write("templates/ja/terms.ini", "[verdict]\nC = 危険です。\n")
        self.list_lots({"1": "山田 次郎,ONE@example.jp,B-1.csv,,見本町一番"})
        self.run_job("--force", env={"SOURCE_DATE_EPOCH": "1790000000"})
        self.assertNotEqual((self.out / "reports/1.pdf").read_bytes(), before)
        self.assertEqual(self.send(), [])
        (self.out / "ekijo.sqlite").unlink()
        costs = self.summary()["1"]["cost_low_yen"]
        self.assertNotEqual(self.run_job("--set", "cost.tax_rate=0.10001")["1"]["cost_low_yen"], costs)
        self.assertEqual(self.send("--set", "cost.tax_rate=0.10001"), [])
        self.assertIn("0 held, 3 sent before", self.done.stdout)

    def test_a_changed_result_is_sent_and_so_is_its_return(self):
        self.send()
        for changes in (self.WETTER, {}):
            self.list_lots(changes)
            self.run_job()
            self.assertEqual(self.send(), ["two@example.jp"])
            message = self.server.received[-1].message
            self.assertIn("【更新】", message["Subject"])
            self.assertEqual(attachment(message).get_content(), (self.out / "reports/2.pdf").read_bytes())
            self.assertEqual(self.send(), [])
        self.assertEqual(self.outbox_line(), "Outbox: 5 sent, 0 to try again, 0 refused, 0 of unknown outcome")

    def test_a_new_price_or_a_new_tilt_is_a_new_result(self):
        self.copy_example()
        settings = ["--lot", "A-5", "--set", "mail.from=desk@example.jp"]
        self.run_job()
        self.assertEqual(len(self.send(*settings)), 1)
        with open(self.job / "levels/A-5.csv", encoding="utf-8") as file:
            *rows, last = csv.reader(file)
        self.write("levels/A-5.csv", "".join(",".join(row) + "\n" for row in [*rows, [*last[:-1], str(float(last[-1]) - 20)]]))
        for more in ([], ["--set", "cost.tax_rate=0.3"]):
            self.run_job(*more)
            self.assertEqual(len(self.send(*settings, *more)), 1)

    def test_a_new_address_gets_the_report_and_one_owner_gets_each_lot(self):
        self.send()
        self.list_lots({"2": "鈴木 花子,one@example.jp,B-2.csv,,"})
        self.run_job()
        self.assertEqual(self.send(), ["one@example.jp"])
        self.assertEqual(self.server.received[-1].message["Subject"], "液状化判定報告書のご送付（区画 2）")


class AfterAnUpgrade(MailTest):
    def setUp(self):
        super().setUp()
        self.send()
        self.upgrade()
        self.before = self.summary()

    def change(self, rows):
        self.list_lots(rows)
        return self.run_job()

    def test_a_replacement_waits_and_a_first_letter_does_not(self):
        self.change({**self.WETTER, "4": ",four@example.jp,B-1.csv,,"})
        self.mail("--eml", self.job / "eml", status=1)
        self.assertEqual([path.name for path in (self.job / "eml").iterdir()], ["4.eml"])
        self.assertIn("1 due, 0 held, 2 sent before, 1 waiting", self.done.stdout)
        for arrived in (["four@example.jp"], []):
            self.assertEqual(self.send(status=1), arrived)
            self.assertEqual(list(self.waiting()), ["2"])
        self.assertIn("Waiting for confirmation: 1 ", self.outbox_line())
        self.assertEqual(self.send("--confirm"), ["two@example.jp"])
        self.assertIn("【更新】", self.server.received[-1].message["Subject"])
        self.assertEqual(self.send("--confirm"), [])
        self.assertIn("Outbox: 5 sent", self.outbox_line())

    def test_what_changed_is_told_in_words(self):
        rank = self.change({"3": ",three@example.jp,B-1.csv,,"})["3"]["rank"]
        self.assertEqual((self.before["3"]["rank"], rank), ("A", "C"))
        self.mail(status=1)
        changes = self.waiting()["3"]
        self.assertEqual(changes[:2], ["Rank: A → C", "Rank at best: A → C"])
        self.assertRegex("\n".join(changes), r"(?s)Course: No works needed → .*Cost, low \(¥\): \(none\) → [\d,]+,000\n")
        self.assertNotRegex("\n".join(changes), "Status|_")
        self.assertRegex(self.mail("--lang", "ja", status=1), "承認待ち +3 → three@.*\n +判定：A → C\n(?s:.*)：対策は不要 → ")

    def test_a_confirmation_sends_nothing_and_lasts_until_the_letter_is_sent(self):
        self.change({**self.WETTER, "3": ",three@example.jp,B-1.csv,,"})
        self.assertRegex(self.mail("--confirm", "--lot", "3"), "(?s)due +3 .*Rank: A → C.*Confirmed: 1 ")
        self.assertEqual(len(self.server.received), 3)
        self.server.script = {"RCPT": "450 later"}
        self.assertEqual(self.send(status=1), [])
        self.server.script = {}
        self.assertEqual(self.send(status=1), ["three@example.jp"])
        self.assertEqual(list(self.waiting()), ["2"])

    def test_a_confirmation_holds_for_one_result(self):
        self.change(self.WETTER)
        self.mail("--confirm")
        self.change({"2": "鈴木 花子,two@example.jp,B-3.csv,,"})
        self.assertEqual(self.send(status=1), [])
        self.assertEqual(list(self.waiting()), ["2"])

    def test_a_rehearsal_or_a_mark_confirms_nothing(self):
        self.change(self.WETTER)
        self.assertEqual(self.send("--to", "me@example.jp", status=1), [])
        self.assertEqual(self.send("--to", "me@example.jp", "--confirm"), ["me@example.jp"])
        self.mail("--confirm", "--mark-sent", "2", status=2)
        self.assertEqual(self.send(status=1), [])

    def test_inputs_alone_are_the_cause_once_the_new_program_gave_the_old_result(self):
        self.mail("--lot", "2")
        self.change({**self.WETTER, "3": ",three@example.jp,B-1.csv,,"})
        self.assertEqual(self.send(status=1), ["two@example.jp"])
        self.assertEqual(list(self.waiting()), ["3"])
        self.upgrade()
        self.change({})
        self.assertEqual(self.send(status=1), [])
        self.assertEqual(list(self.waiting()), ["2"])

    def test_a_stale_result_says_nothing_of_the_new_program(self):
        self.list_lots(self.WETTER)
        self.mail(status=1)
        self.run_job()
        self.assertEqual(self.send(status=1), [])


class Contact(MailTest):
    def test_mail_warns_until_there_is_a_way_to_reach_the_sender(self):
        for setting, warned in (("name=窓口", True), ("phone=03-0000-0000", False), ("address=見本町1", False),
                                ("url=https://example.jp/#desk", False)):
            self.run_job("--set", f"contact.{setting}")
            self.mail("--set", f"contact.{setting}")
            self.assertEqual("how to reach you" in self.done.stderr, warned, setting)

    def test_a_change_redoes_the_reports_and_mails_nobody(self):
        self.send()
        settings = []
        for key in ("name", "phone", "address", "url"):
            settings += ["--set", f"contact.{key}=1"]
            self.assertEqual(self.send(*settings, status=1), [])
            before = (self.out / "reports/1.pdf").stat().st_ino
            self.run_job(*settings)
            self.assertNotEqual((self.out / "reports/1.pdf").stat().st_ino, before)
            self.assertEqual(self.send(*settings), [])

    def test_control_characters_are_refused(self):
        for key, value in (("name", "a\nb"), ("phone", "03\t0000"), ("address", "a\u2028b"), ("url", "a\x1b[0m")):
            done = ekijo("run", self.job, "--set", f"contact.{key}={value}", status=2)
            self.assertIn(f"contact.{key} holds a line break", done.stderr)


class Undetermined(MailTest):
    ON = ["--set", "mail.undetermined=yes"]
    BARE = {"2": "鈴木 花子,two@example.jp,,,"}

    def lose_the_boring(self):
        self.list_lots(self.BARE)
        self.assertEqual(self.run_job()["2"]["status"], "undetermined")

    def test_the_owner_gets_one_letter_and_then_the_rank(self):
        self.lose_the_boring()
        self.assertEqual(self.send(), ["one@example.jp", "three@example.jp"])
        self.assertEqual(self.send(*self.ON), ["two@example.jp"])
        self.assertIn("two@example.jp, rank undetermined", self.done.stdout)
        message = self.server.received[-1].message
        self.assertIn("安全という意味ではありません", body(message))
        self.assertEqual(attachment(message).get_content(), (self.out / "reports/2.pdf").read_bytes())
        self.assertEqual(self.send(*self.ON), [])
        self.list_lots()
        self.run_job()
        self.assertEqual(self.send(*self.ON), ["two@example.jp"])
        self.assertIn("【更新】", self.server.received[-1].message["Subject"])

    def test_a_withdrawn_rank_is_replaced_and_waits_after_an_upgrade(self):
        self.send()
        self.upgrade()
        self.lose_the_boring()
        self.assertEqual(self.send(*self.ON, status=1), [])
        self.assertIn("Rank: B1 → (none)", self.waiting()["2"])
        self.assertIn("Waiting for confirmation: 1 ", ekijo("status", self.job, *self.ON).stdout)
        self.assertEqual(self.send(*self.ON, "--confirm"), ["two@example.jp"])
        self.assertIn("【更新】", self.server.received[-1].message["Subject"])

    def test_init_turns_it_on_and_an_error_is_still_held(self):
        self.list_lots({**self.BARE, "3": ",three@example.jp,absent.csv,,"})
        for language in ("ja", "en"):
            (self.job / "ekijo.ini").unlink()
            ekijo("init", self.job, "--lang", language)
            self.run_job(status=1)
            self.assertEqual(re.findall(r"^(due|held) +(\d)", self.mail(status=1), re.M),
                             [("due", "1"), ("due", "2"), ("held", "3")])


class Held(MailTest):
    def held(self):
        return dict(re.findall(r"^held +(.+?): (.*)", self.done.stdout, re.M))

    def assert_held(self, reasons):
        held = self.held()
        self.assertEqual(set(held), set(reasons))
        for lot, reason in reasons.items():
            self.assertIn(reason, held[lot])

    def test_faulty_rows_are_held_and_the_rest_go(self):
        addresses = ['"a@example.jp\nb@example.jp"', '"a@example.jp,b@example.jp"', "a@example.jp b", "a@example",
                     "a@example..jp", "太郎@example.jp", "A <a@example.jp>", "@example.jp", "a%b.jp@example.jp"]
        self.list_lots({"error": ",e@example.jp,absent.csv,,", "bare": ",u@example.jp,,,", "none": ",,B-1.csv,,",
                        "name": '"山田\n太郎",n@example.jp,B-1.csv,,',
                        **{f"a{i}": f",{address},B-3.csv,," for i, address in enumerate(addresses)}})
        self.run_job(status=1)
        self.assertEqual(self.send(status=1), self.ADDRESSES)
        self.assert_held({"error": "has an error", "bare": "too little data", "none": "no mail address",
                          "name": "line break", **{f"a{i}": "not one plain" for i in range(len(addresses))}})

    def test_inputs_that_changed_after_the_run(self):
        self.list_lots({"1": "山田 太郎,moved@example.jp,B-1.csv,,見本町1番", "3": None, "4": ",four@example.jp,B-3.csv,,"})
        self.write("B-2.csv", (self.job / "B-2.csv").read_bytes() + b"\n")
        self.assertEqual(self.send(status=1), [])
        self.assert_held(dict.fromkeys("124", "its row or its surveys changed"))
        self.run_job()
        self.assertEqual(self.send(), ["moved@example.jp", "two@example.jp", "four@example.jp"])

    def test_settings_that_changed_after_the_run(self):
        for setting, reason in (("medium.amax_gal=250", "settings or tables"), ("report.company=別", "report's settings")):
            self.assertEqual(self.send("--set", setting, status=1), [])
            self.assert_held(dict.fromkeys("123", reason))

    def test_a_run_that_did_not_finish(self):
        (self.out / "summary.csv").unlink()
        (self.out / "summary.csv").mkdir()
        ekijo("run", self.job, status=2)
        self.assertEqual(self.send(status=1), [])
        self.assert_held(dict.fromkeys("123", "did not finish"))

    def test_a_report_that_is_missing_swapped_or_altered(self):
        one, two, three = (self.out / f"reports/{lot}.pdf" for lot in "123")
        one.replace(two)
        three.write_bytes(three.read_bytes().replace(b"%PDF-1", b"%PDF-2"))
        self.assertEqual(self.send(status=1), [])
        self.assert_held({"1": "PDF is missing", "2": "not the one", "3": "not the one"})
        self.run_job("--no-pdf", "--force")
        self.assertEqual(self.send(status=1), [])
        self.assert_held(dict.fromkeys("123", "PDF is missing"))

    def test_a_folder_that_is_in_use(self):
        with open(self.out / ".lock") as lock:
            fcntl.flock(lock, fcntl.LOCK_SH)
            self.assertEqual(self.send(status=2), [])
        self.assertIn("Another ekijo", self.done.stderr)
