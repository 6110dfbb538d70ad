// Draws the rows of the queues, and beneath them a lane for each resource.

const NAMES_WIDTH = 220;
const TOP = 34;
const ROW = 84;
const HOST_ROW = 34;
const LANE = 24;
const BOX = 34;
const NARROW = 20;
/** The resources that are used most have lanes, and so has the chosen one. */
const MAX_LANES = 40;

/** Sets `x` and `width` of each column and `y` of each row, and gives the rows by their names. */
function layOut(columns) {
  let x = 10;
  const rows = new Map();
  for (const column of columns) {
    const isBox = ["Command", "Present", "Acquire", "HostWait"].includes(column.first.shape);
    const text = isBox ? boxLines(column).reduce((most, line) => Math.max(most, line.length), 0) : 0;
    column.width = isBox ? Math.min(Math.max(text * 6.4 + 22, 76), 150) : NARROW;
    column.x = x;
    column.middle = x + column.width / 2;
    x += column.width;
    const name = rowName(column.first);
    if (!rows.has(name)) rows.set(name, { height: name === "host" ? HOST_ROW : ROW, columns: [] });
    column.row = rows.get(name);
    column.row.columns.push(column);
  }
  let y = TOP;
  const inOrder = [...rows].sort(([one], [other]) => (one === "host") - (other === "host"));
  for (const [, row] of inOrder) {
    row.y = y;
    row.middle = row.height === ROW ? y + 46 : y + row.height / 2;
    y += row.height + 4;
  }
  return { rows: new Map(inOrder), width: x + 150, lanesTop: y + 6 };
}

function boxLines({ first, items }) {
  const distinct = (key) => new Set(items.map(key)).size;
  const name = distinct(shortName) > 1 ? "Draw…" : shortName(first);
  const pipelines = distinct((item) => item.shaders);
  const shaders = pipelines > 1 ? counted(pipelines, "pipeline") : first.pipeline;
  const lines = [items.length > 1 ? `${name} ×${items.length.toLocaleString("en")}` : name];
  return shaders ? [...lines, shaders] : lines;
}

/** `choice` has a `column`, a `resource` or a `finding`, or nothing. */
function drawTimeline(view, choice) {
  const { rows, lanesTop } = view.layout;
  const width = Math.max(view.layout.width, document.body.clientWidth - NAMES_WIDTH - 20);
  const lanes = lanesOf(view, choice.resource);
  const height = lanesTop + lanes.length * LANE + 10;
  const names = [];
  const shapes = [];
  for (const [name, row] of rows) {
    names.push(element("text", { x: 14, y: row.middle, class: "strong" }, fitted(name, NAMES_WIDTH - 24)));
    shapes.push(element("rect", { class: "row", x: 0, y: row.y, width, height: row.height }), drawRow(row));
  }
  lanes.forEach((resource, index) => {
    const y = lanesTop + index * LANE;
    const name = view.frame.resources[resource].title;
    const area = element("rect", { class: "lane", x: 0, y, width: NAMES_WIDTH, height: LANE });
    const text = element("text", { x: 14, y: y + LANE / 2 }, fitted(name, NAMES_WIDTH - 30));
    names.push(chooser(`resource=${resource}`, name, area, text));
    shapes.push(drawLane(view.histories[resource], y, width));
    if (resource !== choice.resource) return;
    names.push(element("rect", { class: "chosen", x: 0, y, width: NAMES_WIDTH, height: LANE }));
    shapes.push(element("rect", { class: "chosen", x: 0, y, width, height: LANE }));
  });
  shapes.push(drawSemaphores(view.frame.items), drawOrdered(view, choice.column), drawFindings(view.frame));
  if (choice.column) {
    shapes.push(element("rect", { class: "chosen", x: choice.column.x, y: TOP, width: choice.column.width, height }));
  }
  fill("names", NAMES_WIDTH, height, names);
  fill("timeline", width, height, shapes);
}

function fill(id, width, height, shapes) {
  const svg = document.getElementById(id);
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  svg.replaceChildren(element("g", {}, shapes));
}

/** Shapes that can be clicked, or reached by the keyboard. */
function chooser(choice, title, ...shapes) {
  return element("g", { class: "choice", tabindex: 0, "data-choice": choice }, element("title", {}, title), shapes);
}

/** In the order of their first use. What is only ever read comes last, and is the first to be left out. */
function lanesOf({ histories }, chosen) {
  const changes = (history) => history.filter(({ use }) => !use || use.writes).length;
  const all = histories.map((history, resource) => ({ resource, changes: changes(history) }));
  const kept = all.sort((one, other) => other.changes - one.changes).slice(0, MAX_LANES);
  kept.sort((one, other) => !one.changes - !other.changes || one.resource - other.resource);
  const lanes = kept.map(({ resource }) => resource);
  return chosen === undefined || lanes.includes(chosen) ? lanes : [chosen, ...lanes];
}

function drawRow({ columns, y, middle }) {
  const shapes = [];
  for (const { first, last, key } of runsOf(columns, ({ label }) => label)) {
    const width = last.x + last.width - first.x - 2;
    const band = element("rect", { class: "label", x: first.x + 1, y: y + 3, width, height: 17, rx: 3 }, element("title", {}, key));
    shapes.push(band, element("text", { x: first.x + 6, y: y + 12 }, fitted(key, width - 6)));
  }
  for (const { first, last } of runsOf(columns, ({ pass }) => pass)) {
    const width = last.x + last.width - first.x - 4;
    shapes.push(element("rect", { class: "pass", x: first.x + 2, y: middle - 22, width, height: 44, rx: 6 }));
  }
  for (const column of columns) {
    const title = callName(column.first) + (column.items.length > 1 ? `, and ${column.items.length - 1} more` : "");
    shapes.push(chooser(`item=${column.first.index}`, title, drawColumn(column)));
    if (!column.repeat?.last.row) continue;
    const end = column.repeat.last.x + column.repeat.last.width;
    shapes.push(element("path", { class: "repeat", d: `M${column.x + 2} ${middle + 22}v4H${end - 2}v-4` }));
    shapes.push(element("text", { class: "faint middle", x: (column.x + end) / 2, y: middle + 33 }, counted(column.repeat.times, "time")));
  }
  return element("g", {}, shapes);
}

/** The runs of columns whose first items have one key, other than none. */
function runsOf(columns, keyOf) {
  const runs = [];
  for (const column of columns) {
    const key = keyOf(column.first);
    if (runs.length && runs.at(-1).key === key) runs.at(-1).last = column;
    else runs.push({ first: column, last: column, key });
  }
  return runs.filter(({ key }) => key !== undefined);
}

function drawColumn(column) {
  const { first, x, width, middle, row } = column;
  const y = row.middle;
  const height = Math.min(BOX, row.height - 10);
  const wrong = first.findings.length ? " wrong" : "";
  const advised = first.advice.length ? " advised" : "";
  const area = element("rect", { class: "lane", x, y: y - height / 2, width, height });
  const bar = (kind, thickness) => {
    const place = { x: middle - thickness / 2, y: y - height / 2, width: thickness, height, rx: 2 };
    return [area, element("rect", { class: kind + advised + wrong, ...place })];
  };
  switch (first.shape) {
    case "Cap": return bar("cap", 6);
    case "Barrier": return bar("barrier", column.items.length > 1 ? 9 : 5);
    case "Wait": return [area, element("path", { class: `semaphore${wrong}`, d: `M${middle - 6} ${y - 7}l12 7l-12 7z` })];
    case "Signal": return [area, element("path", { class: `semaphore${wrong}`, d: `M${middle - 6} ${y - 6}h12v12h-12z` })];
  }
  const lines = boxLines(column).map((line, index, all) => {
    const place = { x: middle, y: y + 14 * index - 7 * (all.length - 1) };
    return element("text", { class: index ? "middle faint" : "middle", ...place }, fitted(line, width - 10));
  });
  const unseen = column.items.some((item) => item.unseen) ? " unseen" : "";
  const box = element("rect", { class: `command${unseen}${advised}${wrong}`, x: x + 2, y: y - height / 2, width: width - 4, height, rx: 4 });
  return [box, lines];
}

/** An image's layouts are bands, and each use or barrier is a mark under its column. */
function drawLane(history, top, width) {
  const y = top + LANE / 2;
  const marks = new Map();
  const bands = [];
  for (const { item: { column }, use, dependency } of history.filter(({ item }) => item.column)) {
    const mark = marks.get(column) ?? {};
    marks.set(column, mark);
    if (use) mark[use.writes ? "write" : "read"] = true;
    else mark.transition ||= isTransition(dependency);
    const layout = use?.layout ?? dependency?.layouts?.[1];
    const last = bands.at(-1);
    if (layout && last?.layout !== layout && !(last?.x >= column.middle)) bands.push({ layout, x: column.middle });
  }
  const shapes = [element("line", { class: "rule", x1: 0, x2: width, y1: top + LANE, y2: top + LANE })];
  const places = [...marks.keys()].map((column) => column.middle).sort((one, other) => one - other);
  bands.forEach(({ layout, x }, index) => {
    const end = bands[index + 1]?.x ?? width;
    const band = { class: index % 2 ? "layout other" : "layout", x, y: top + 3, width: end - x, height: LANE - 6 };
    shapes.push(element("rect", band, element("title", {}, layout)));
    const [start, room] = gapFor(shortLayout(layout), [x, ...places.filter((at) => x < at && at < end), end]);
    shapes.push(element("text", { class: "faint", x: start + 9, y }, fitted(shortLayout(layout), room - 16)));
  });
  for (const [column, mark] of marks) {
    shapes.push(chooser(`item=${column.first.index}`, callName(column.first), drawMark(mark, column.middle, y)));
  }
  return element("g", {}, shapes);
}

/** The start and the width of the first gap between these places that has room for a text, or else of the widest. */
function gapFor(text, places) {
  const gaps = places.slice(1).map((end, index) => [places[index], end - places[index]]);
  return gaps.find(([, room]) => fitted(text, room - 16) === text) ?? gaps.sort((one, other) => other[1] - one[1])[0];
}

function drawMark({ read, write, transition }, x, y) {
  const diamond = element("path", { class: "transition", d: `M${x} ${y - 6}l6 6l-6 6l-6 -6z` });
  const dot = element("circle", { class: write ? "write" : "read", cx: x, cy: y, r: write ? 5 : 4 });
  if (transition && (read || write)) diamond.setAttribute("transform", `translate(${x} ${y}) scale(1.5) translate(${-x} ${-y})`);
  if (transition || read || write) return [transition && diamond, (read || write) && dot];
  return element("rect", { class: "barrier", x: x - 1.5, y: y - 6, width: 3, height: 12 });
}

/** A line from each signal to the waits for it. */
function drawSemaphores(items) {
  const signals = new Map();
  const links = new Set();
  for (const { kind, semaphore, column } of items.filter((item) => item.semaphore && item.column)) {
    const key = `${semaphore.object} ${semaphore.value}`;
    const from = signals.get(key);
    if (kind !== "Wait") signals.set(key, column);
    else if (from?.row === column.row) links.add(arc(from, column, 30, 7));
    else if (from) links.add(across(from, column));
  }
  return element("g", {}, [...links].map((d) => element("path", { class: "link", d })));
}

/** A line from the right edge of a column to the left edge of one in another row. */
function across(from, to) {
  const start = from.x + from.width - 3;
  return `M${start} ${from.row.middle}C${start + 14} ${from.row.middle} ${to.x - 10} ${to.row.middle} ${to.x + 4} ${to.row.middle}`;
}

/** A curve over two columns, which begins and ends `lift` above their middles. */
function arc(from, to, height, lift = BOX / 2) {
  const [start, end] = [from, to].map(({ row }) => row.middle - lift);
  const top = Math.min(start, end) - height;
  return `M${from.middle} ${start}C${from.middle} ${top} ${to.middle} ${top} ${to.middle} ${end}`;
}

/** What comes from an earlier frame begins at the left edge. */
function edgeBefore(column) {
  return { middle: -40, row: column.row };
}

function drawOrdered({ frame: { items } }, column) {
  const arcs = new Set();
  for (const [earlier, later] of column?.items.flatMap((item) => item.ordered) ?? []) {
    const to = items[later].column;
    if (to) arcs.add(arc(items[earlier]?.column ?? edgeBefore(to), to, 60));
  }
  return element("g", {}, [...arcs].slice(0, 50).map((d) => element("path", { class: "ordered", d })));
}

function drawFindings({ findings, items }) {
  let freeFrom = -Infinity;
  const shapes = findings.map((finding, index) => {
    const to = items[finding.at]?.column;
    if (!to) return null;
    const isRace = finding.id.startsWith("SYNC-HAZARD");
    const from = items[finding.earlier]?.column ?? (isRace ? edgeBefore(to) : null);
    const name = isRace ? finding.id.slice("SYNC-HAZARD-".length).toLowerCase().replaceAll("-", " ") : finding.id;
    const x = Math.max(((from ?? to).middle + to.middle) / 2, name.length * 3.6);
    const hasRoom = x - name.length * 3.6 >= freeFrom;
    if (hasRoom) freeFrom = x + name.length * 3.6;
    const y = Math.min((from ?? to).row.middle, to.row.middle) - BOX / 2 - 50;
    const text = hasRoom && element("text", { class: "race middle", x, y: Math.max(y, 10) }, name);
    return chooser(`finding=${index}`, finding.id, from && element("path", { class: "race", d: arc(from, to, 54) }), text);
  });
  return element("g", {}, shapes);
}
