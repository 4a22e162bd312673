"""Stand-ins for GSI, J-SHIS and KuniJiban: one HTTP server on loopback, and a job that asks only it."""

import json
import math
import re
import struct
import subprocess
import threading
import zlib
from fractions import Fraction
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from support import inputs
from support.program import ENVIRONMENT, PROGRAM, ROOT, JobTest, ekijo

SETTINGS_TABLE = (ROOT / "pipeline/job/settings_table.c").read_text()
URL_SETTINGS = re.findall(r'"fetch\.(\w+)_url"', SETTINGS_TABLE)
assert len(URL_SETTINGS) == len(re.findall(r'"https?://', SETTINGS_TABLE)), "a default URL that the tests would not replace"
CHANCES = ("T30_I45_PS", "T30_I50_PS", "T30_I55_PS", "T30_I60_PS")
WEB_PAGE = "<!DOCTYPE html>\n<html><body>該当するデータがありません</body></html>".encode()
ROUTES = {"address": r"/address", "jshis": r"/jshis", "hazard": r"/hazard", "search": r"/boring/server/search\.php",
          "boring": r"/boring/refer/", "base_map": r"/base_map/(\d+)/(\d+)/(\d+)\.png",
          "natural": r"/landform/experimental_landformclassification1/(\d+)/(\d+)/(\d+)\.geojson",
          "artificial": r"/landform/experimental_landformclassification2/(\d+)/(\d+)/(\d+)\.geojson"}


def mesh_code(lat, lon):
    """By the standard's own division of degrees, in exact fractions."""
    y, x = Fraction(str(lat)) * Fraction(3, 2), Fraction(str(lon)) - 100
    code = f"{int(y)}{int(x)}"
    for parts in (8, 10, 2, 2):
        y, x = y % 1 * parts, x % 1 * parts
        code += f"{int(y)}{int(x)}" if parts > 2 else str(2 * int(y) + int(x) + 1)
    return code


def tile_of(lat, lon, zoom):
    y = (1 - math.log(math.tan(math.radians(45 + lat / 2))) / math.pi) / 2
    return zoom, int((lon + 180) / 360 * 2 ** zoom), int(y * 2 ** zoom)


def square(lat, lon, half=0.001):
    return [[lon + x * half, lat + y * half] for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))]


def feature(*rings, **properties):
    return {"type": "Feature", "properties": properties, "geometry": {"type": "Polygon", "coordinates": rings}}


def collection(*features, **members):
    return json.dumps({"type": "FeatureCollection", "features": features, **members}, ensure_ascii=False)


def hit(title, lat, lon):
    return {"type": "Feature", "geometry": {"type": "Point", "coordinates": [lon, lat]},
            "properties": {"addressCode": "", "title": title}}


def png():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 256, 256, 8, 0, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress((b"\0" + b"\xee" * 256) * 256)) + chunk(b"IEND", b""))


def boring_xml(lat, lon, n=3):
    """Twenty metres of sand with one N, and water at 1 m."""
    lat, lon = ((int(value), int(value % 1 * 60), f"{value * 60 % 1 * 60:.4f}") for value in (lat, lon))
    return inputs.boring_xml(layers=[(20.5, "細砂")], tests=[(depth + 0.15, n, 30) for depth in range(1, 21)],
                             water=[(1,)], lat=lat, lon=lon).encode("cp932")


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        service, found = next((name, found) for name, route in ROUTES.items()
                              if (found := re.fullmatch(route, url.path)))
        asked = tuple(map(int, found.groups())) or dict(parse_qsl(url.query))
        self.server.log.append((service, asked))
        body = self.server.answer(service, asked)
        body = body.encode() if isinstance(body, str) else body
        fault = self.server.faults.get(service)
        try:
            if not (fault and fault(self, asked, body)):
                self.send(404 if body is None else 200, body or b"")
        except ConnectionError:
            pass

    def send(self, status, body=b"", **headers):
        """A header of None is left out."""
        self.send_response(status)
        for name, value in {"Content_Length": len(body), **headers}.items():
            if value is not None:
                self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)
        return True

    def log_message(self, *arguments):
        pass


class Services(ThreadingHTTPServer):
    """A fault is called with (handler, asked, the right body), and returns true if it has dealt with the request."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.log, self.faults = [], {}
        self.addresses, self.cells, self.chances, self.borings = {}, {}, {}, {}
        self.layers = {"natural": [], "artificial": []}
        self.stalled, self.released = threading.Event(), threading.Event()

    def asked(self, service):
        return [asked for name, asked in self.log if name == service]

    def stall(self, *arguments):
        self.stalled.set()
        return self.released.wait()

    def answer(self, service, asked):
        if service == "address":
            hits = self.addresses.get(asked["q"], [])
            return hits if isinstance(hits, bytes) else json.dumps(hits)
        if service in self.layers:
            return collection(*self.layers[service]) if self.layers[service] else None
        if service == "jshis":
            code = asked["meshcode"]
            cell = {"meshcode": code, "JCODE": str(self.cells.get(code)), "JNAME": "?", "AVS": "150.1"}
            return collection({"properties": cell}, status="Success") if code in self.cells else None
        if service == "hazard":
            code = mesh_code(*asked["position"].split(",")[::-1])
            cell = {"meshcode": code, "T30_P03_SI": "6.1", **dict(zip(CHANCES, self.chances.get(code, ())))}
            return collection({"properties": cell}, status="Success") if code in self.chances else None
        if service == "search":
            return self.search(*map(float, asked["bbox"].split(",")), int(asked["page"]))
        return self.borings[int(asked["id"])][2] if service == "boring" else png()

    def search(self, north, west, south, east, page):
        values = [{"id": key, "latitude": str(lat), "longitude": str(lon), "boring_xml_url": 47 if xml else 0}
                  for key, (lat, lon, xml) in self.borings.items() if south <= lat <= north and west <= lon <= east]
        return json.dumps({"header": {"success": True}, "data": {
            "meta": {"page": page, "pages": math.ceil(len(values) / 30)}, "values": values[30 * page - 30:30 * page]}})


class FetchTest(JobTest):
    def setUp(self):
        super().setUp()
        self.services = self.enterContext(Services())
        threading.Thread(target=self.services.serve_forever, args=(0.01,)).start()
        self.addCleanup(self.services.shutdown)
        self.addCleanup(self.services.released.set)

    def fetch_arguments(self, only, settings):
        """Every base URL is the stand-in's, or empty."""
        base = f"http://127.0.0.1:{self.services.server_port}"
        urls = {f"{name}_url": f"{base}/{name}" if not only or name in only.split() else "" for name in URL_SETTINGS}
        assert len(urls) >= 5
        settings = {**urls, "interval_s": 0, "backoff_s": 0, "retries": 1, **settings}
        return ["fetch", self.job, *(f"--set=fetch.{key}={value}" for key, value in settings.items())]

    def fetch(self, *options, only=None, status=0, env=None, **settings):
        self.services.log.clear()
        return ekijo(*self.fetch_arguments(only, settings), *options, status=status, env=env)

    def start_fetch(self, only=None, **settings):
        process = self.enterContext(subprocess.Popen([PROGRAM, *self.fetch_arguments(only, settings)], env=ENVIRONMENT,
                                                     stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True))
        self.addCleanup(process.kill)
        return process
