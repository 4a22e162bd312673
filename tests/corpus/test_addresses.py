"""The address search's recorded replies, and real borings served as KuniJiban would."""

from support.program import SHARED, evaluate, needs_shared
from support.services import FetchTest


@needs_shared
class Recorded(FetchTest):
    def test_recorded_replies(self):
        cases = [("maihama", "千葉県浦安市舞浜2-3-4", "千葉県浦安市舞浜"), ("maihama", "舞浜", None),
                 ("shinkiba", "江東区新木場１丁目５−１", "東京都江東区新木場"), ("shinkiba", "佐賀県唐津市肥前町新木場1", None),
                 ("urayasu", "浦安市", "千葉県浦安市"), ("urayasu", "鳥取県東伯郡琴浦町大字浦安100", "鳥取県琴浦町浦安"),
                 ("tokyo-eki", "東京駅", None), ("makuhari", "幕張", None), ("makuhari", "幕張町四丁目1-1", None)]
        self.services.addresses = {address: (SHARED / f"examples/gsi-address-search/{name}.json").read_bytes() for name, address, _ in cases}
        self.services.addresses["江東区新木場1丁目5−1"] = self.services.addresses["江東区新木場１丁目５−１"]
        self.write("lots.csv", "lot_id,address\n" + "".join(f"{i},{case[1]}\n" for i, case in enumerate(cases)))
        self.fetch()
        self.assertEqual({row["lat"] for row in self.run_job("--no-pdf").values()}, {""})
        self.assertEqual([self.show(i)["address_match"]["title"] for i in range(len(cases))], [case[2] for case in cases])

    def test_real_borings_are_lent_as_they_are_judged_alone(self):
        paths = sorted(path for path in (SHARED / "corpus/city").rglob("*") if path.suffix.lower() == ".xml")[::60]
        alone = [evaluate(path) for path in paths]
        self.services.borings = {i: (one["lat"], one["lon"], path.read_bytes()) for i, (one, path) in enumerate(zip(alone, paths))}
        self.write("lots.csv", "lot_id,lat,lon\n" + "".join(f"{i},{one['lat']},{one['lon']}\n" for i, one in enumerate(alone)))
        self.fetch(only="boring")
        summary = self.run_job("--no-pdf", "--set", "ground.boring_radius_m=1")
        self.assertEqual([row["rank"] or None for row in summary.values()], [one["rank"] for one in alone])
        self.assertGreater(sum(bool(one["rank"]) for one in alone), 5)
