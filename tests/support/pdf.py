"""Reads a PDF back with poppler and qpdf, as a reader's programs would."""

import html
import re
import subprocess
from collections import namedtuple

Word = namedtuple("Word", "left top right bottom text")
Marks = namedtuple("Marks", "front body listed")

MARGIN = 28  # points: about 10 mm, the edge that office printers leave
PAGE = re.compile(r'<page width="([\d.]+)" height="([\d.]+)">(.*?)</page>', re.S)
WORD = re.compile(r'<word xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">(.*?)</word>')


def tool(*command):
    """The output of a program that must neither fail nor complain."""
    done = subprocess.run([*map(str, command)], capture_output=True)
    assert done.returncode == 0 and not done.stderr, f"{command}: {done.stderr.decode()}{done.stdout[-500:]}"
    return done.stdout


def squeezed(text):
    return re.sub(r"\s+", "", text)


def pages(path):
    """Each page's text in drawing order, without white space: lines may break anywhere."""
    return [squeezed(page) for page in tool("pdftotext", "-raw", path, "-").decode().split("\f")[:-1]]


def front(path):
    return squeezed(tool("pdftotext", "-raw", "-l", 1, path, "-").decode())


def text(path):
    return "".join(pages(path))


def marks(path):
    """The numbers of the marks of unconfirmed figures: on page 1, in the chapters before the settings, and in their list."""
    raw = tool("pdftotext", "-raw", path, "-").decode()
    chapters = re.split(r"(?m)^\d (?:敷地と使用したデータ|Site and data)$", raw.replace("\f", "\n"))[-1]
    body, *listed = re.split(r"(?m)^\d (?:出典未確認の値|Unconfirmed figures)$", chapters)
    parts = raw.split("\f")[0], re.split(r"(?m)^(?:設定値|Settings)$", body)[0], "".join(listed)
    return Marks(*({int(number) for number in re.findall(r"(?:※|\[U)(\d+)", part)} for part in parts))


def colours(path, page=1):
    """Every colour on a page, as #RRGGBB."""
    picture = tool("pdftoppm", "-r", 50, "-f", page, "-l", page, path).split(b"\n", 3)[3]
    return {"#%02X%02X%02X" % pixel for pixel in set(zip(picture[0::3], picture[1::3], picture[2::3]))}


def overlaps(words):
    words = sorted(words, key=lambda word: word.top)
    for index, word in enumerate(words):
        for other in words[index + 1:]:
            if other.top > word.bottom - 0.5:
                break
            if min(word.right, other.right) - max(word.left, other.left) > 0.5:
                yield word, other


def faults(path, braces=False):
    """What is wrong with a file's layout. `braces` allows them, for a user's text that holds some."""
    tool("qpdf", "--check", path)
    found = []
    for number, (width, height, body) in enumerate(PAGE.findall(tool("pdftotext", "-bbox", path, "-").decode()), 1):
        words = [Word(*map(float, box), html.unescape(word)) for *box, word in WORD.findall(body)]
        place = f"{path.name} page {number}"
        if len(words) < 12:
            found.append(f"{place}: all but empty")
        for word in words:
            if min(word.left, word.top, float(width) - word.right, float(height) - word.bottom) < MARGIN:
                found.append(f"{place}: outside the margins: {word}")
            if (not braces and re.search(r"[{}]", word.text)) or re.search(r"\b(nan|inf)\b|\(null\)", word.text):
                found.append(f"{place}: unfilled: {word.text}")
        if any(re.search(r"\d[,.]?…", word.text) for word in words):
            found.append(f"{place}: a number is cut short")
        found += [f"{place}: {one} overlaps {other}" for one, other in overlaps(words)]
    return found
