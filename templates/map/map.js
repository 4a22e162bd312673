/* Draws HAZARD, which data.js sets. Texts go into the page as text nodes, so none is ever read as markup. */
"use strict";

const NONE = 0, LANDFORM = 1, ESTIMATED = 2, SURVEYED = 3, LEVELS = 5, MEASURES = 2;
const LEAST_OUTLINED_PX = 6, DOTS_FROM_ZOOM = 13, MOST_LISTED = 200, INK = "#1D2430";
const words = HAZARD.words;
const byId = id => document.getElementById(id);
const cellHeight = (HAZARD.north - HAZARD.south) / HAZARD.rows;
const cellWidth = (HAZARD.east - HAZARD.west) / HAZARD.columns;
let layerIndex = 0;
const layer = () => HAZARD.layers[layerIndex];

const holesByCell = new Map();
for (const [cell, lat, lon, name, date, levels, pls] of HAZARD.holes) {
  if (!holesByCell.has(cell)) holesByCell.set(cell, []);
  holesByCell.get(cell).push({lat, lon, name, date, levels, pls});
}

function element(tag, children, className = "") {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...[children].flat().filter(child => child !== null && child !== undefined));
  return made;
}

const tableRow = (cells, tag = "td") => element("tr", cells.map(cell => element(tag, cell)));
const rowAt = lat => Math.floor((lat - HAZARD.south) / cellHeight);
const columnAt = lon => Math.floor((lon - HAZARD.west) / cellWidth);
const cornerOf = (row, column) => L.latLng(HAZARD.south + row * cellHeight, HAZARD.west + column * cellWidth);

function shadeOf(cell) {
  const code = layer().shades.charCodeAt(cell) - "a".charCodeAt(0);
  return {evidence: Math.floor(code / LEVELS), level: code % LEVELS};
}

/* Evidence is told by texture, as in the PDF. */
const textures = new Map();
function texture(context, evidence, level) {
  const paint = layer().evidence[evidence].levels[level];
  if (evidence === SURVEYED) return paint.fill;
  if (!textures.has(paint)) {
    const side = evidence === NONE ? 16 : 8;
    const tile = Object.assign(document.createElement("canvas"), {width: side, height: side});
    const pen = Object.assign(tile.getContext("2d"), {fillStyle: paint.fill, strokeStyle: paint.ink});
    pen.fillRect(0, 0, side, side);
    pen.lineWidth = evidence === NONE ? 0.6 : evidence === LANDFORM ? 1.6 : 0.8;
    pen.lineCap = "round";
    pen.stroke(new Path2D(["M0 0 16 16M0 16 16 0", "M2 2h.01M6 6h.01",
                           "M0 4 4 0M0 8 8 0M4 8 8 4M-1 1 1-1M7 9 9 7"][evidence]));
    textures.set(paint, context.createPattern(tile, "repeat"));
  }
  return textures.get(paint);
}

/* Calls `visit` with each cell that touches a map tile, and its box in the tile's pixels. */
function eachCell(coords, visit) {
  const origin = L.point(coords.x * 256, coords.y * 256);
  const from = map.unproject(origin.add([-4, 260]), coords.z), to = map.unproject(origin.add([260, -4]), coords.z);
  const pixel = (row, column) => map.project(cornerOf(row, column), coords.z).subtract(origin).round();
  const first = Math.max(0, columnAt(from.lng)), last = Math.min(HAZARD.columns - 1, columnAt(to.lng));
  const xs = [];
  for (let column = first; column <= last + 1; column++) xs.push(pixel(0, column).x);
  for (let row = Math.max(0, rowAt(from.lat)); row <= Math.min(HAZARD.rows - 1, rowAt(to.lat)); row++) {
    const top = pixel(row + 1, 0).y, height = pixel(row, 0).y - top;
    for (let i = 0; first + i <= last; i++)
      visit(row * HAZARD.columns + first + i, xs[i], top, xs[i + 1] - xs[i], height);
  }
}

function drawHoles(context, coords, cell) {
  for (const hole of (holesByCell.get(cell) || []).filter(hole => hole.lat !== null)) {
    const at = map.project([hole.lat, hole.lon], coords.z).subtract([coords.x * 256, coords.y * 256]);
    const mark = new Path2D(hole.levels[layerIndex] < 0 ? `M${at.x} ${at.y - 4}l3.5 6.5h-7z` : "");
    if (hole.levels[layerIndex] >= 0) mark.arc(at.x, at.y, 2.3, 0, 2 * Math.PI);
    context.fillStyle = "#FFF";
    context.fill(mark);
    context.stroke(mark);
  }
}

const Cells = L.GridLayer.extend({
  createTile(coords) {
    const tile = Object.assign(document.createElement("canvas"), {width: 256, height: 256});
    const context = tile.getContext("2d");
    context.fillStyle = texture(context, NONE, 0);
    context.fillRect(0, 0, 256, 256);
    const surveyed = [];
    eachCell(coords, (cell, x, y, width, height) => {
      const {evidence, level} = shadeOf(cell);
      if (evidence === NONE) return;
      /* A cell smaller than a pixel must not vanish if it is of the worst level. */
      const least = level === layer().evidence[evidence].levels.length - 1 ? 1 : 0;
      context.fillStyle = texture(context, evidence, level);
      context.fillRect(x, y, Math.max(width, least), Math.max(height, least));
      if (evidence === SURVEYED && height >= LEAST_OUTLINED_PX) surveyed.push([x + 0.5, y + 0.5, width, height]);
    });
    context.strokeStyle = INK;
    for (const box of surveyed) context.strokeRect(...box);
    if (coords.z >= DOTS_FROM_ZOOM) eachCell(coords, cell => drawHoles(context, coords, cell));
    return tile;
  },
});

/* Each zoom shows the finest cached tiles that are not too small for it, enlarged if need be. */
function addBaseMap() {
  const cached = new Set(HAZARD.tiles);
  const zooms = [...new Set(HAZARD.tiles.map(name => parseInt(name, 10)))].sort((a, b) => a - b);
  const BaseMap = L.TileLayer.extend({
    getTileUrl({x, y, z}) {
      return cached.has(`${z}-${x}-${y}`) ? `tiles/${z}-${x}-${y}.png` : L.Util.emptyImageUrl;
    },
  });
  map.createPane("base").style.zIndex = 300;
  zooms.forEach((zoom, i) => new BaseMap("", {
    pane: "base", minNativeZoom: zoom, maxNativeZoom: zoom, minZoom: i > 0 ? zoom : zoom - 2,
    maxZoom: i + 1 < zooms.length ? zooms[i + 1] - 1 : map.getMaxZoom(),
  }).addTo(map));
  if (zooms.length > 0) map.attributionControl.addAttribution(element("span", words.base_map).innerHTML);
}

function swatch(evidence, level) {
  const canvas = element("canvas", [], `swatch ${layer().evidence[evidence].id}`);
  const context = Object.assign(canvas, {width: 30, height: 18}).getContext("2d");
  context.fillStyle = texture(context, evidence, level);
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}

function legend() {
  const kinds = layer().evidence;
  const worstFirst = (evidence, make) => kinds[evidence].levels.map(make).reverse();
  const grades = [element("p", kinds[LANDFORM].note, "small"),
                  element("table", [tableRow(worstFirst(LANDFORM, (_, level) => swatch(LANDFORM, level))),
                                    tableRow(worstFirst(LANDFORM, ({name}) => name), "th")])];
  return [
    element("table", [
      tableRow([kinds[SURVEYED].name, kinds[ESTIMATED].name], "th"),
      ...worstFirst(SURVEYED, ({name, meaning}, level) => tableRow(
        [swatch(SURVEYED, level), swatch(ESTIMATED, level), element("strong", name), element("small", meaning)])),
    ]),
    ...[SURVEYED, ESTIMATED].map(evidence => element("p", kinds[evidence].note, "small")),
    ...(HAZARD.landforms.some(Boolean) ? grades : []),
    element("table", tableRow([swatch(NONE, 0), element("b", kinds[NONE].note)])),
  ];
}

function surveyRows(holes) {
  const scenario = byId("scenario").selectedIndex, levelOf = hole => hole.levels[layerIndex];
  const rows = [...holes].sort((a, b) => levelOf(b) - levelOf(a)).slice(0, MOST_LISTED).map(hole => tableRow([
    hole.name, element("small", hole.date),
    levelOf(hole) < 0 ? words.not_judged
      : element("b", byId("measure").selectedIndex === 0 ? layer().evidence[SURVEYED].levels[levelOf(hole)].name
        : `PL ${hole.pls[scenario].toFixed(1)}`),
  ]));
  return [element("p", `${words.surveys}: ${holes.length}`, "small"), element("table", rows, "surveys")];
}

function describe(at) {
  const row = rowAt(at.lat), column = columnAt(at.lng), cell = row * HAZARD.columns + column;
  const inside = row >= 0 && row < HAZARD.rows && column >= 0 && column < HAZARD.columns;
  const {evidence, level} = inside ? shadeOf(cell) : {evidence: NONE, level: 0};
  const kind = layer().evidence[evidence], {name, meaning} = kind.levels[level];
  const centre = cornerOf(row + 0.5, column + 0.5), estimates = layer().estimates;
  const facts = [[words.centre, `${centre.lat.toFixed(5)}, ${centre.lng.toFixed(5)}`],
                 [words.landform, (inside && HAZARD.landforms[HAZARD.cell_landforms[cell]]) || words.unknown]];
  if (evidence === ESTIMATED) {
    const place = estimates.findIndex((value, i) => i % 3 === 0 && value === cell);
    facts.push([words.neighbours, `${estimates[place + 1]}`], [words.nearest, `${estimates[place + 2]} m`]);
  }
  return element("div", [
    element("h3", name ? `${kind.name}: ${name}` : kind.name),
    element("p", evidence === NONE ? words.not_safe : evidence === LANDFORM ? words.graded : meaning),
    element("p", evidence === ESTIMATED ? layer().warning : null, "warning"),
    element("table", facts.map(([label, value]) => element("tr", [element("th", label), element("td", value)]))),
    ...(inside && holesByCell.has(cell) ? surveyRows(holesByCell.get(cell)) : []),
  ], "cell");
}

function openCell(at) {
  const row = rowAt(at.lat), column = columnAt(at.lng), centre = cornerOf(row + 0.5, column + 0.5);
  popup.setLatLng(centre).setContent(describe(centre)).openOn(map);
  chosen.setBounds([cornerOf(row, column), cornerOf(row + 1, column + 1)]).addTo(map);
}

function showLayer() {
  layerIndex = byId("scenario").selectedIndex * MEASURES + byId("measure").selectedIndex;
  for (const part of ["shaking", "warning", "accuracy"]) byId(part).textContent = layer()[part];
  byId("legend").replaceChildren(...legend());
  cells.redraw();
  if (popup.isOpen()) popup.setContent(describe(popup.getLatLng()));
}

document.documentElement.lang = HAZARD.language;
document.title = [words.title, HAZARD.job].filter(Boolean).join(" – ");
for (const node of document.querySelectorAll("[data-word]")) node.textContent = words[node.dataset.word];
byId("job").textContent = HAZARD.job;
byId("notes").append(...[...HAZARD.notes, ...HAZARD.credits, HAZARD.company, HAZARD.date].map(text => element("p", text)));
byId("scenario").append(...HAZARD.layers.filter((_, i) => i % MEASURES === 0).map(one => element("option", one.scenario)));
byId("measure").append(...HAZARD.layers.slice(0, MEASURES).map(one => element("option", one.measure)));

const bounds = L.latLngBounds([HAZARD.south, HAZARD.west], [HAZARD.north, HAZARD.east]);
const map = L.map("map", {maxZoom: 18, maxBounds: bounds.pad(2), fadeAnimation: false}).fitBounds(bounds);
const cells = new Cells().addTo(map);
const chosen = L.rectangle(bounds, {color: "#0050E0", weight: 3, fill: false, interactive: false});
const popup = L.popup({minWidth: 240, maxWidth: 380, maxHeight: 320});
map.setMinZoom(map.getZoom() - 1);
map.attributionControl.setPrefix("Leaflet");
L.control.scale({imperial: false}).addTo(map);
addBaseMap();
map.on("click", event => openCell(event.latlng));
map.on("popupclose", () => chosen.remove());
for (const id of ["scenario", "measure"]) byId(id).addEventListener("change", showLayer);
showLayer();
