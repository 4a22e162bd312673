// Sorts, filters and zooms. The page is whole without it.
"use strict";

const byId = id => document.getElementById(id);
const collator = new Intl.Collator(document.documentElement.lang, {numeric: true});
const folded = text => text.normalize("NFKC").toLowerCase();

// A number, a text, or null for a cell that has no value.
function sortKey(cell) {
  const order = cell.dataset.order;
  if (order === undefined)
    return cell.textContent || null;
  return order === "" ? null : Number(order);
}

// Numbers and ranks start from the greatest. Cells without a value come last either way, and equals keep the list's order.
function makeSortable(table) {
  const body = table.tBodies[0], rows = [...body.rows], headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const numbers = rows.some(row => "order" in row.cells[column].dataset);
    const before = heading.getAttribute("aria-sort");
    const sign = (before ? before === "ascending" : numbers) ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = (a, b) => a === null || b === null ? (a === null) - (b === null)
                                                       : sign * (numbers ? a - b : collator.compare(a, b));
    const keyed = rows.map(row => [sortKey(row.cells[column]), row]).sort(([a], [b]) => compare(a, b));
    body.replaceChildren();
    body.append(...keyed.map(([, row]) => row));
  }));
}

function makeFilters(table) {
  const NEXT_STEP = 2;
  const lots = [...table.tBodies[0].rows].map(row => ({
    row,
    next: row.cells[NEXT_STEP].textContent,
    text: folded([...row.cells].filter(cell => !cell.matches(".number")).map(cell => cell.textContent).join("\n")),
  }));
  const [search, rank, next] = ["search", "rank", "next"].map(byId);
  for (const step of [...new Set(lots.map(lot => lot.next))].sort(collator.compare))
    next.add(new Option(step, step));

  function filter() {
    const words = folded(search.value).split(/\s+/);
    let shown = 0;
    for (const lot of lots) {
      const wanted = words.every(word => lot.text.includes(word)) && ["", lot.row.dataset.group].includes(rank.value) &&
                     ["", lot.next].includes(next.value);
      lot.row.hidden = !wanted;
      shown += wanted;
    }
    byId("shown").value = `${shown} / ${lots.length}`;
  }
  search.addEventListener("input", filter);
  rank.addEventListener("change", filter);
  next.addEventListener("change", filter);
  addEventListener("pageshow", filter);  // on the way back from a report, the browser fills the controls in again
  filter();
}

// At first the whole plan fits its frame. Zooming keeps the middle of the view where it is.
function makeZoomable(plan, frame) {
  const STEP = 1.6, MOST_PIXELS_PER_POINT = 4, SHARE_OF_WINDOW = 0.7;
  const {width, height} = plan.viewBox.baseVal;
  let steps = 0;
  function zoom(by) {
    const before = plan.getBoundingClientRect(), view = frame.getBoundingClientRect();
    const across = (view.left + frame.clientWidth / 2 - before.left) / before.width;
    const down = (view.top + frame.clientHeight / 2 - before.top) / before.height;
    steps += by;
    const pixels = Math.min(frame.offsetWidth - 2, SHARE_OF_WINDOW * innerHeight * width / height) * STEP ** steps;
    plan.style.width = `${Math.floor(pixels)}px`;
    frame.scrollTo(across * pixels - frame.clientWidth / 2, down * pixels * height / width - frame.clientHeight / 2);
    byId("zoom-out").disabled = steps === 0;
    byId("zoom-in").disabled = pixels >= MOST_PIXELS_PER_POINT * width;
  }
  byId("zoom-in").addEventListener("click", () => zoom(1));
  byId("zoom-out").addEventListener("click", () => zoom(-1));
  addEventListener("resize", () => zoom(0));
  zoom(0);
}

document.querySelectorAll(".controls").forEach(controls => controls.hidden = false);
document.querySelectorAll("table").forEach(makeSortable);
makeFilters(byId("lots"));
if (byId("plan"))
  makeZoomable(byId("plan"), byId("plan-frame"));
