"""Writes .xlsx, .xls and .zip files byte by byte from their specifications, with no spreadsheet library."""

import io
import struct
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr


class Cell(NamedTuple):
    """A cell that is more than a text or a number. `reading` is a text's furigana."""
    value: object
    format: object = 0  # a built-in number, or a code
    formula: bool = False
    error: bool = False
    reading: str = ""


class Sheet(NamedTuple):
    name: str
    rows: list
    merges: tuple = ()  # first row, last row, first column, last column, from 0
    hidden: bool = False


def rows_of(text):
    """The cells of plain CSV text, numbers as numbers."""
    def typed(cell):
        try:
            return float(cell)
        except ValueError:
            return cell or None
    return [[typed(cell) for cell in line.split(",")] for line in text.splitlines()]


def cells_of(sheet):
    for r, row in enumerate(sheet.rows):
        for c, cell in enumerate(row):
            if cell is not None:
                yield r, c, cell if isinstance(cell, Cell) else Cell(cell)


def tables_of(sheets):
    """Each format's style and id, and each shared string's index."""
    cells = [cell for sheet in sheets for _, _, cell in cells_of(sheet)]
    formats = dict.fromkeys([0] + [cell.format for cell in cells])
    strings = dict.fromkeys((cell.value, cell.reading) for cell in cells if isinstance(cell.value, str))
    return ({code: (i, code if isinstance(code, int) else 164 + i) for i, code in enumerate(formats)},
            {string: i for i, string in enumerate(strings)})


def zipped(members, method=zipfile.ZIP_DEFLATED, names="utf-8"):
    class Member(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(names), self.flag_bits | (0x800 if names == "utf-8" else 0)

    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(Member(name), content, method)
    return data.getvalue()


def string_xml(text, reading):
    if not reading:
        return f"<t>{escape(text)}</t>"
    return (f"<r><t>{escape(text[:1])}</t></r><r><rPr><b/></rPr><t>{escape(text[1:])}</t></r>"
            f'<rPh sb="0" eb="1"><t>{reading}</t></rPh>')


def cell_xml(cell, strings, inline):
    formula = "<f>A1</f>" if cell.formula else ""
    if cell.value is None:
        return "n", formula + "<v/>"
    if isinstance(cell.value, bool):
        return "b", f"{formula}<v>{cell.value:d}</v>"
    if not isinstance(cell.value, str):
        return "n", f"{formula}<v>{cell.value:.17g}</v>"
    if cell.error or cell.formula:
        return "e" if cell.error else "str", f"{formula}<v>{escape(cell.value)}</v>"
    if inline:
        return "inlineStr", f"<is>{string_xml(cell.value, cell.reading)}</is>"
    return "s", f"<v>{strings[cell.value, cell.reading]}</v>"


def sheet_xml(sheet, styles, strings, inline):
    rows = {}
    for r, c, cell in cells_of(sheet):
        kind, content = cell_xml(cell, strings, inline)
        rows.setdefault(r + 1, []).append(
            f'<c r="{chr(65 + c)}{r + 1}" s="{styles[cell.format][0]}" t="{kind}">{content}</c>')
    data = "".join(f'<row r="{r}">{"".join(cells)}</row>' for r, cells in rows.items())
    merges = "".join(f'<mergeCell ref="{chr(65 + left)}{top + 1}:{chr(65 + right)}{bottom + 1}"/>'
                     for top, bottom, left, right in sheet.merges)
    return f"<worksheet><sheetData>{data}</sheetData><mergeCells>{merges}</mergeCells></worksheet>"


def xlsx_parts(*sheets, inline=False, from_1904=False):
    styles, strings = tables_of(sheets)
    listed = "".join(f'<sheet name="{sheet.name}" r:id="s{i}" state="{"hidden" if sheet.hidden else "visible"}"/>'
                     for i, sheet in enumerate(sheets))
    targets = [("styles", "styles", "styles.xml"), ("strings", "sharedStrings", "/xl/sharedStrings.xml")]
    targets += [(f"s{i}", "worksheet", f"worksheets/sheet{i}.xml") for i in range(len(sheets))]
    codes = "".join(f'<numFmt numFmtId="{number}" formatCode={quoteattr(code)}/>'
                    for code, (_, number) in styles.items() if isinstance(code, str))
    return {
        "xl/workbook.xml": f'<workbook xmlns:r="r"><workbookPr date1904="{from_1904:d}"/><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": "<Relationships>" + "".join(
            '<Relationship Id="%s" Type="r/%s" Target="%s"/>' % target for target in targets) + "</Relationships>",
        "xl/styles.xml": f'<styleSheet><numFmts>{codes}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>'
                         + "".join(f'<xf numFmtId="{number}"/>' for _, number in styles.values()) + "</cellXfs></styleSheet>",
        "xl/sharedStrings.xml": "<sst>" + "".join(f"<si>{string_xml(*string)}</si>" for string in strings) + "</sst>",
        **{f"xl/worksheets/sheet{i}.xml": sheet_xml(sheet, styles, strings, inline) for i, sheet in enumerate(sheets)}}


def xlsx(*sheets, **options):
    return zipped(xlsx_parts(*sheets, **options))


def record(kind, layout="", *values, tail=b""):
    body = struct.pack("<" + layout, *values) + tail
    return struct.pack("<HH", kind, len(body)) + body


def biff_text(text, count="H"):
    units = text.encode("utf-16-le")
    return struct.pack(f"<{count}B", len(units) // 2, 1) + units


def biff_strings(strings):
    """Every string is cut by a CONTINUE record after its first character."""
    bodies = [struct.pack("<II", len(strings), len(strings))]
    for text, reading in strings:
        units, aid = text.encode("utf-16-le"), reading.encode("utf-16-le")
        bodies[-1] += struct.pack("<HBHI", len(units) // 2, 1 | 4 | 8, 1, len(aid)) + units[:2]
        rest = b"\0" + text[1:].encode() if text.isascii() else b"\1" + units[2:]
        bodies.append((rest if units[2:] else b"") + bytes(4) + aid)
    return b"".join(record(0x3C if i else 0xFC, tail=body) for i, body in enumerate(bodies))


def biff_cell(place, cell, strings):
    value = cell.value
    if cell.formula and isinstance(value, str) and not cell.error:
        return record(6, "HHHB5xH8x", *place, 0, 0xFFFF) + record(0x207, tail=biff_text(value))
    if cell.error:
        return record(6, "HHHBxB3xH8x", *place, 2, {"#DIV/0!": 7, "#N/A": 42}[value], 0xFFFF)
    if cell.formula:
        return record(6, "HHHd8x", *place, value)
    if isinstance(value, bool):
        return record(0x205, "HHHBB", *place, value, 0)
    if isinstance(value, str):
        return record(0xFD, "HHHI", *place, strings[value, cell.reading])
    if value == round(value * 100) / 100:
        return record(0x27E, "HHHi", *place, round(value * 100) << 2 | 3)
    return record(0x203, "HHHd", *place, value)


def compound(name, stream):
    """One stream in a container; one under 4,096 bytes goes into the mini stream."""
    def chain(first, count):
        return [*range(first + 1, first + count), -2]

    def entry(text, kind, child, start, size):
        return struct.pack("<64sHBBiii36xiQ", text.encode("utf-16-le"), 2 * len(text) + 2, kind, 1, -1, -1, child, start, size)

    def table(numbers, sectors):
        return struct.pack(f"<{len(numbers)}i", *numbers).ljust(512 * sectors, b"\xff")

    small, count = len(stream) < 4096, -(-len(stream) // 512)
    tables = count // 120 + 1
    header = struct.pack("<8s16x5H10x2i4x5i", bytes.fromhex("D0CF11E0A1B11AE1"), 62, 3, 0xFFFE, 9, 6, tables, 0, 4096, 1, 1, -2, 0)
    directory = entry("Root Entry", 5, 1, 2 if small else -2, 512 * count * small) + entry(name, 2, -1, 0 if small else 2, len(stream))
    return (header + table(range(2 + count, 2 + count + tables), 1)[:436] + directory.ljust(512, b"\0")
            + table(chain(0, -(-len(stream) // 64)) if small else [], 1) + stream.ljust(512 * count, b"\0")
            + table([-2, -2] + chain(2, count) + [-3] * tables, tables))


def xls(*sheets, from_1904=False, encrypted=False):
    styles, strings = tables_of(sheets)
    end = record(0x0A)
    start = record(0x809, "HH12x", 0x600, 5) + record(0x2F, "6x") * encrypted + record(0x22, "H", from_1904)
    start += b"".join(record(0x41E, "H", number, tail=biff_text(code)) for code, (_, number) in styles.items() if isinstance(code, str))
    start += b"".join(record(0xE0, "2xH16x", number) for _, number in styles.values()) + biff_strings(strings)
    offset = len(start) + sum(10 + len(biff_text(sheet.name, "B")) for sheet in sheets) + len(end)
    bodies = b""
    for sheet in sheets:
        start += record(0x85, "IBB", offset + len(bodies), sheet.hidden, 0, tail=biff_text(sheet.name, "B"))
        bodies += record(0x809, "HH12x", 0x600, 16)
        bodies += b"".join(biff_cell((r, c, styles[cell.format][0]), cell, strings) for r, c, cell in cells_of(sheet))
        bodies += b"".join(record(0xE5, "5H", 1, *merge) for merge in sheet.merges) + end
    return compound("Workbook", start + end + bodies)
