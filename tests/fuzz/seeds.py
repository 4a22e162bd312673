"""Writes the inputs that each fuzz target starts from: seeds.py FOLDER"""

import gzip
import json
import sys
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from support import inputs, parcels, services, workbooks
from support.program import EXAMPLE, ROOT
from support.workbooks import Cell, Sheet


def files(folder: Path, pattern: str) -> list[bytes]:
    return [path.read_bytes() for path in sorted(folder.glob(pattern))]


def seeds() -> dict[str, list]:
    odd = [Cell(7, "000"), Cell(0.35, 9), Cell(46113, 14), Cell("砂", formula=True), Cell("#N/A", error=True), True,
           Cell("細砂", reading="サイサ"), Cell(1.5, formula=True)]
    sheet = Sheet("a", workbooks.rows_of(inputs.SOUNDING) + [odd], ((2, 3, 3, 3),))
    tests = inputs.soil_tests_xml(inputs.sample_xml(礫分=5, 砂分=80, シルト分=10, 粘土分=5, D50=0.2, ip=-1))
    outlines = {"若葉町二十一丁目甲101番地の1": parcels.rectangle(51000, -33000), "道-1": parcels.rectangle(51012, -33000)}
    return {
        "table": [inputs.BORING, inputs.SOUNDING * 2, inputs.BORING.encode("cp932"), inputs.SOUNDING.encode("utf-16"),
                  inputs.BORING + '6,50/12,〃\n"7",自沈,砂・シルト互層\n調査日:令和8年4月1日,緯度,36°04′00″\n',
                  *files(EXAMPLE, "borings/*"), *files(ROOT, "templates/*/starter/*/*.csv"),
                  *files(ROOT, "tests/cases/*/*.csv"), *files(ROOT, "tests/cases/*/*.txt")],
        "xml": [*(inputs.boring_xml(version) for version in ("1.10", "2.10", "3.00", "4.00")), inputs.sounding_xml(),
                tests, inputs.grading_xml(12, ((0.075, 12), (2, 100))), inputs.boring_xml(basics=inputs.plain(掘進角度=8))],
        "xlsx": ["\0".join(workbooks.xlsx_parts(sheet, inline=inline).values()) for inline in (False, True)],
        "xls": [workbooks.xls(sheet), workbooks.xls(sheet, sheet, sheet, sheet, sheet, sheet, sheet)],
        "number_format": [b"\0\0\0\0\0\0\x1c\xc0" + code.encode() for code in
                          ('"GL"+0.00"m";"GL"-0.00"m"', "000-00%", "[$-411]ge.m.d;@", "[h]:mm", r"#,##0_ \円;[Red]G/標準")],
        "archive": [gzip.compress(b"a,b"), workbooks.zipped({"表/a.csv": "a,b"}, names="cp932"),
                    workbooks.zipped({"表.gz": gzip.compress(b"a,b"), "b/": ""}, zipfile.ZIP_STORED)],
        "geodata": [services.collection(services.feature(services.square(35.6, 139.9), code="10701")), services.png(),
                    services.collection({"properties": {"meshcode": "5339375043", "JCODE": "20"}}, status="Success"),
                    json.dumps([services.hit("千葉県浦安市舞浜二丁目３番", 35.6, 139.9)], ensure_ascii=False), "〒279-0031 北二十三条1-2",
                    '{"data": {"meta": {"pages": 1}, "values": [{"id": 1, "boring_xml_url": 1, "latitude": "35.6"}]}}',
                    services.collection({"properties": {"meshcode": "5339375043", **dict.fromkeys(services.CHANCES, "0.5")}}, status="Success"),
                    f"# CODE, {', '.join(services.CHANCES)}, X\n{services.mesh_code(35.6375, 139.8812)}, 9.0e-01, 73%, 0.3, 0, -9999\n",
                    "# CODE, JCODE\n5339375043, 20\n", workbooks.zipped({"m.csv": "CODE,JCODE\n5339375043,20"})],
        "parcels": [parcels.geojson(outlines), parcels.sima(outlines).encode("cp932"), parcels.map_xml(outlines),
                    services.collection(services.feature(services.square(35.6, 139.9), 地番="1", 大字名="本町"))],
        "job": [*files(ROOT, "templates/*/starter/*.*"), *files(EXAMPLE, "*.*"), *files(ROOT, "data/prices.csv")],
    }


if __name__ == "__main__":
    for target, contents in seeds().items():
        folder = Path(sys.argv[1], target)
        folder.mkdir(parents=True, exist_ok=True)
        for i, content in enumerate(contents):
            (folder / f"seed{i}").write_bytes(content if isinstance(content, bytes) else content.encode())
