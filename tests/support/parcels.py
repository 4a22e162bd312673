"""Files of parcels, from outlines in metres: {name: [(east, north), …]}. The names of 地図XML are those of a real file."""

import json


def rectangle(east=0.0, north=0.0, width=12.0, depth=15.0):
    return [(east, north), (east + width, north), (east + width, north + depth), (east, north + depth)]


def geojson(outlines, crs="urn:ogc:def:crs:EPSG::6677", key="lot_id"):
    """One feature on each line, from the second."""
    features = [json.dumps({"type": "Feature", "properties": {key: name}, "geometry": {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}},
                           ensure_ascii=False) for name, ring in outlines.items()]
    system = f'"crs": {json.dumps({"type": "name", "properties": {"name": crs}})}, ' if crs else ""
    return '{"type": "FeatureCollection", ' + system + '"features": [\n' + ",\n".join(features) + "\n]}\n"


def sima(outlines):
    points, parcels = [], []
    for number, (name, ring) in enumerate(outlines.items(), 1):
        parcels.append(f"D00,{number},{name},1,")
        for east, north in ring:
            points.append(f"A01,{len(points) + 1:5},P{len(points) + 1},{north:12.3f},{east:12.3f},,")
            parcels.append(f"B01,{len(points)},P{len(points)},")
        parcels.append("D99,")
    return "\r\n".join(["G00,03,区画,", "A00,", *points, "A99,", *parcels, "G99,", ""])


def map_xml(outlines, system="公共座標9系"):
    shapes, parcels = {"GM_Point": [], "GM_Curve": [], "GM_Surface": []}, []

    def add(kind, content):
        shapes[kind].append(f'<zmn:{kind} id="{kind}{len(shapes[kind])}">{content}</zmn:{kind}>')
        return f"{kind}{len(shapes[kind]) - 1}"

    for name, ring in outlines.items():
        points = [add("GM_Point", f"<zmn:DirectPosition><zmn:X>{north}</zmn:X><zmn:Y>{east}</zmn:Y></zmn:DirectPosition>") for east, north in ring]
        columns = [f'<zmn:GM_PointArray.column><zmn:GM_PointRef.point idref="{point}"/></zmn:GM_PointArray.column>' for point in points]
        sides = "".join(f'<zmn:GM_CompositeCurve.generator idref="{add("GM_Curve", start + end)}"/>' for start, end in zip(columns, columns[1:] + columns))
        surface = add("GM_Surface", f"<zmn:GM_SurfaceBoundary.exterior><zmn:GM_Ring>{sides}</zmn:GM_Ring></zmn:GM_SurfaceBoundary.exterior>")
        parcels.append(f'<筆><大字名>若葉町</大字名><地番>{name}</地番><形状 idref="{surface}"/></筆>')
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>',
                      '<地図 xmlns="http://www.moj.go.jp/MINJI/tizuxml" xmlns:zmn="http://www.moj.go.jp/MINJI/tizuzumen">',
                      f"<市区町村名>見本市</市区町村名><座標系>{system}</座標系><空間属性>", *sum(shapes.values(), []),
                      "</空間属性><主題属性>", *parcels, "</主題属性></地図>", ""])
