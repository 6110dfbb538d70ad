// Turns a frame's items into columns. Like commands share one.

/** Further columns are not drawn, but for those that have a finding. */
const MAX_COLUMNS = 1500;
/** A sequence of up to this many columns folds if it stands this many times in a row. */
const MAX_PERIOD = 16;
const MIN_REPEATS = 4;

/** Gives the columns, and sets `column` in each item that is drawn. */
function foldIntoColumns(frame) {
  const { items } = frame;
  items.forEach((item, index) => {
    item.index = index;
    for (const list of ["uses", "dependencies", "ordered", "advice", "findings"]) item[list] ??= [];
    item.shape = shapeOf(item, items[index + 1]);
  });
  for (const finding of frame.findings) {
    for (const index of [finding.earlier, finding.at]) items[index]?.findings.push(finding);
  }
  const all = foldRepeats(foldNeighbours(items));
  const columns = all.filter((column, index) => index < MAX_COLUMNS || column.first.findings.length);
  columns.forEach((column) => column.items.forEach((item) => (item.column = column)));
  return columns;
}

/** Its kind, or `Cap` for a command that begins or ends a render pass instance. */
function shapeOf(item, next) {
  const isLast = item.pass !== undefined && next?.pass !== item.pass;
  const isCap = item.pass === item.index || (isLast && item.name.startsWith("vkCmdEnd"));
  return isCap ? "Cap" : item.kind;
}

/** Items with equal keys are alike. All draws of a pass are, and nothing is like an item with a finding. */
function likenessOf(item) {
  if (item.findings.length) return `item ${item.index}`;
  const isDraw = item.pass !== undefined && item.name.startsWith("vkCmdDraw");
  const label = item.label?.replace(/\d+/g, "");
  return JSON.stringify([item.shape, isDraw ? "draw" : item.name, item.queue, label, !item.advice.length]);
}

function foldNeighbours(items) {
  const columns = [];
  for (const item of items) {
    const key = likenessOf(item);
    const last = columns.at(-1);
    const canFold = ["Command", "Barrier"].includes(item.shape);
    if (canFold && last?.key === key && last.first.pass === item.pass) last.items.push(item);
    else columns.push({ key, first: item, items: [item] });
  }
  return columns;
}

/** Folds a sequence such as "dispatch, barrier" that stands many times in a row into its first time. */
function foldRepeats(columns) {
  const folded = [];
  for (let start = 0; start < columns.length; ) {
    const { period, times } = repeatAt(columns, start);
    const once = columns.slice(start, start + period);
    for (let index = period; index < period * times; index++) {
      for (const item of columns[start + index].items) once[index % period].items.push(item);
    }
    if (times > 1) once[0].repeat = { last: once.at(-1), times };
    folded.push(...once);
    start += period * times;
  }
  return folded;
}

/** The shortest sequence from `start` that repeats often enough. */
function repeatAt(columns, start) {
  for (let period = 2; period <= MAX_PERIOD; period++) {
    let end = start + period;
    while (end < columns.length && columns[end].key === columns[end - period].key) end++;
    const times = Math.floor((end - start) / period);
    if (times >= MIN_REPEATS) return { period, times };
  }
  return { period: 1, times: 1 };
}

/** For each resource, what happens to it in order: `{ item, use }` or `{ item, dependency }`. */
function historiesOf(frame) {
  const histories = frame.resources.map(() => []);
  for (const item of frame.items) {
    const transitions = item.dependencies.map((dependency) => ({ item, dependency }));
    const uses = item.uses.map((use) => ({ item, use }));
    // A pass stores its attachments before it takes them to their final layouts.
    const inOrder = item.pass === item.index ? [...transitions, ...uses] : [...uses, ...transitions];
    for (const event of inOrder) histories[(event.use ?? event.dependency).resource]?.push(event);
  }
  return histories;
}
