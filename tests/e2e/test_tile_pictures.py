"""Base-map tiles reach a report with their pixels, and one that has rotted in the cache is left out."""

from support import grounds, pictures
from support.maps import cache_tiles, tiles_around
from support.program import JobTest

POSITION = (36.0, 140.0)


class TilePictures(JobTest):
    def drawn(self, file):
        self.write("a.csv", grounds.loose(position=POSITION))
        cache_tiles(self.out, dict.fromkeys(tiles_around(POSITION, 17, 1), file))
        self.run_job("--force")
        self.assertEqual(self.done.stderr, "")
        return set(pictures.in_pdf(self.out / "reports/a.pdf", self.scratch))

    def test_each_way_of_embedding_a_tile(self):
        for kind in (kind for kind in pictures.KINDS if kind.bits == 8 or kind.clear):
            with self.subTest(kind):
                file, colours, opacities = pictures.sample(kind)
                self.assertEqual(self.drawn(file), {colours, opacities} - {b""})

    def test_a_damaged_tile(self):
        file = pictures.sample(pictures.Kind(pictures.RGB, 8, False, False))[0]
        for damaged in (file[:-30], file[:-30] + bytes([file[-30] ^ 1]) + file[-29:]):
            self.assertEqual(self.drawn(damaged), set())
