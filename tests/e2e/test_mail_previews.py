"""The .eml files hold an owner's name, and must not outlast their letters."""

import re
import shutil

from support.preload import killed
from support.program import ekijo
from support.released import query
from support.smtp import MailTest


class Previews(MailTest):
    def setUp(self):
        super().setUp()
        self.folder = self.job / "eml"
        self.preview()

    def preview(self, *arguments, **options):
        self.mail("--eml", self.folder, *arguments, **options)

    def names(self, folder=None):
        return sorted(path.name.removesuffix(".eml") for path in (folder or self.folder).iterdir())

    def test_a_run_takes_those_of_removed_and_changed_lots_from_every_folder(self):
        ekijo("mail", self.job, "--eml", "elsewhere", cwd=self.scratch)
        self.list_lots({"1": None, **self.WETTER})
        self.run_job()
        self.assertEqual([self.names(), self.names(self.scratch / "elsewhere")], [["3"], ["3"]])

    def test_mail_takes_those_that_are_sent_held_or_off_the_list(self):
        self.send("--to", "me@example.jp")
        self.preview("--lot", "1")
        self.assertEqual(self.names(), ["1", "2", "3"])
        self.send("--lot", "1")
        self.assertEqual(self.names(), ["2", "3"])
        self.list_lots({"3": None, **self.WETTER})
        self.mail(status=1)
        self.assertEqual(self.names(), [])

    def test_a_sent_copy_lasts_as_long_as_its_lot(self):
        self.server.script, self.server.victim = {"RCPT": "550 5.1.1 nobody"}, "three@"
        self.send("--eml", self.folder, status=1)
        self.mail(status=1)
        self.assertEqual(self.names(), ["1", "2"])
        self.list_lots({"1": None, **self.WETTER})
        self.run_job()
        self.assertEqual(self.names(), ["2"])

    def test_a_replacement_does_not_overwrite_a_sent_copy(self):
        self.send("--lot", "2", "--eml", self.folder)
        first = (self.folder / "2.eml").read_bytes()
        self.list_lots(self.WETTER)
        self.run_job()
        self.preview()
        self.send("--eml", self.folder)
        self.assertEqual(self.names(), ["1", "2", "2.sent-1", "3"])
        self.assertEqual((self.folder / "2.sent-1.eml").read_bytes(), first)
        query(self.out / "ekijo.sqlite", "DELETE FROM previews")
        self.preview()
        self.list_lots({"2": None})
        self.run_job()
        self.assertEqual(self.names(), ["1", "3"])

    def test_the_copy_of_a_rehearsal_is_no_sent_copy(self):
        self.send("--to", "me@example.jp", "--eml", self.folder)
        self.send()
        self.assertEqual(self.names(), [])

    def test_a_sent_copy_outlasts_a_new_store_that_lacks_its_lot_so_far(self):
        self.send("--eml", self.folder)
        query(self.out / "ekijo.sqlite", "DELETE FROM lots")
        query(self.out / "ekijo.sqlite", "UPDATE runs SET finished = NULL")
        for _ in range(2):
            self.preview(status=1)
            self.assertEqual(self.names(), ["1", "2", "3"])
            query(self.out / "ekijo.sqlite", "DELETE FROM previews")

    def test_after_the_outputs_were_deleted_a_removed_lots_goes_or_is_reported(self):
        named = ["--set", "mail.outbox=outbox.sqlite"]
        self.mail(*named, "--accept-outbox")
        self.send(*named, "--lot", "1", "--lot", "3", "--eml", self.folder)
        shutil.rmtree(self.out)
        self.list_lots({"1": None, "2": None})
        self.run_job()
        self.preview(*named)
        self.assertEqual(self.names(), ["2", "3"])
        self.assertEqual(re.findall(r"(\w+\.eml): This is a message of ekijo's", self.done.stderr), ["2.eml"])

    def test_one_that_waits_goes(self):
        self.send()
        self.upgrade()
        self.list_lots(self.WETTER)
        self.run_job()
        self.preview("--confirm", "--to", "me@example.jp")
        self.assertEqual(self.names(), ["2"])
        self.mail(status=1)
        self.assertEqual(self.names(), [])

    def test_what_a_person_wrote_copied_or_changed_stays(self):
        shutil.copy(self.folder / "1.eml", self.folder / "copy.eml")
        self.write("eml/2.eml", (self.folder / "2.eml").read_bytes().replace(b"two@", b"too@"))
        self.write("eml/3.eml", "From: a person\r\n\r\nA reply.\r\n")
        self.send()
        for _ in range(2):
            self.preview()
            self.assertEqual(self.names(), ["2", "3", "copy"])

    def test_a_copy_of_the_job_minds_its_own(self):
        copy = shutil.copytree(self.job, self.scratch / "copy")
        (copy / "lots.csv").write_text("lot_id,boring\n9,B-1.csv\n")
        ekijo("run", copy)
        self.assertEqual([self.names(), self.names(copy / "eml")], [["1", "2", "3"], []])

    def test_a_kill_leaves_none_unknown(self):
        folder = self.scratch / "killed"
        killed("mail", self.job, "--eml", folder, call="rename", count=2)
        self.assertEqual(len(self.names(folder)), 2)
        self.list_lots({"1": None, "2": None})
        self.run_job()
        self.assertEqual(self.names(folder), [])

    def test_unlisted_ones_of_the_released_program_go_but_for_copies_of_sent_mail(self):
        self.send("--lot", "1", "--lot", "2", "--eml", self.folder)
        query(self.out / "ekijo.sqlite", "DELETE FROM previews")
        self.send("--lot", "3")
        self.list_lots({"2": None})
        self.run_job()
        self.assertEqual(self.names(), ["1", "2", "3"])
        self.preview()
        self.assertEqual(self.names(), ["1"])
