// Fills the panel that describes what has been chosen.

/** Further rows of a table are only counted. */
const MAX_ROWS = 200;

function showDetails(view, choice) {
  const { column, resource, finding } = choice;
  let parts;
  if (column) parts = aboutColumn(view, column);
  else if (resource !== undefined) parts = aboutResource(view, resource);
  else if (finding) parts = aboutFinding(view, finding);
  else parts = overview(view);
  const panel = document.getElementById("details");
  panel.replaceChildren(element("div", {}, parts));
  panel.scrollTop = 0;
}

function overview({ frame, advice }) {
  const hint = "Choose a command or a barrier in a queue's row, or a resource by its name.";
  const findings = frame.findings.map(({ id, severity, at }, index) => [
    link(`finding=${index}`, id), severity, at === null ? "" : callName(frame.items[at]),
  ]);
  const pieces = [...advice].map(([index, item]) => {
    const { id, text } = frame.advice[index];
    return [link(`item=${item.index}`, id.replace("VKBARRIER-", "")), callName(item), text.match(/why: +(.*)/)?.[1] ?? ""];
  });
  return [element("p", { class: "faint" }, hint), table("Findings", findings), table("Advice, the weightiest first", pieces)];
}

function aboutFinding({ frame }, finding) {
  const [earlier, at] = [finding.earlier, finding.at].map((index) => index !== null && itemLink(frame.items[index]));
  const place = at ? [": ", earlier && [earlier, " → "], at] : earlier && [" after ", earlier];
  return [element("h2", {}, finding.severity, place), element("pre", { class: "finding" }, finding.text)];
}

function aboutColumn({ frame }, { first, items }) {
  const all = (key) => items.flatMap(key);
  const name = (resource) => (resource === null ? "all memory" : resourceLink(frame, resource));
  const more = items.length > 1 ? `, and ${(items.length - 1).toLocaleString("en")} more like it` : "";
  const place = [
    first.commandBuffer && `command buffer ${first.commandBuffer}`,
    first.label !== undefined && `label ${first.label}`,
    rowName(first),
    ...distinct(all((item) => item.shaders ?? [])).slice(0, 8),
  ];
  const { semaphore } = first;
  const ordered = distinct(all((item) => item.ordered).map(([earlier, later, resource]) => {
    return [earlier, later].map((index) => frame.items[index]?.column?.first.index ?? index).concat(resource);
  }));
  const advice = distinct(all((item) => item.advice)).map((index) => frame.advice[index]);
  const isIdle = first.kind === "Barrier" && !ordered.length;
  return [
    element("h2", {}, callName(first) + more),
    element("p", { class: "faint" }, place.filter(Boolean).join(" · ")),
    first.findings.map(({ text }) => element("pre", { class: "finding" }, text)),
    table("Semaphore", semaphore ? [[semaphore.name ?? semaphore.object, semaphore.value ?? "binary", semaphore.stages]] : []),
    table("It orders", ordered.map(([earlier, later, resource]) => [
      name(resource), earlier === null ? "an earlier frame" : itemLink(frame.items[earlier]), "before", itemLink(frame.items[later]),
    ])),
    isIdle && element("h3", {}, "It orders no two accesses that could be seen in this frame."),
    table("Barriers", distinct(all((item) => item.dependencies)).map((one) => [name(one.resource), one.range ?? "", dependencyText(one)])),
    table("Uses", distinct(all((item) => item.uses)).map((use) => [name(use.resource), use.range, use.masks, use.layout ?? ""])),
    items.some((item) => item.unseen) && element("h3", {}, "It has more uses, which the layer cannot see."),
    advice.length > 0 && element("h3", {}, "Advice"),
    advice.slice(0, 10).map(({ text }) => element("pre", {}, text)),
  ];
}

function aboutResource({ frame, histories }, index) {
  const rows = [];
  let last;
  for (const { item, use, dependency } of histories[index]) {
    const what = use ? use.masks : dependencyText(dependency);
    const row = { item, what, range: (use ?? dependency).range, layout: use?.layout ?? dependency?.layouts?.[1], count: 1 };
    const isAlike = last && last.item.column === item.column && ["what", "range"].every((key) => last[key] === row[key]);
    if (isAlike) last.count += item === last.item ? 0 : 1;
    else rows.push((last = row));
  }
  const cells = ({ item, what, range, layout, count }) => [
    [itemLink(item), count > 1 ? ` ×${count}` : ""], item.label ?? "", range, layout ?? "", what,
  ];
  const resource = frame.resources[index];
  const heading = `${resource.title} (${resource.object}${resource.name === null ? "" : `, ${resource.shape}`})`;
  return [element("h2", {}, heading), table("Its uses, barriers and layouts, in order", rows.map(cells))];
}

function table(heading, rows) {
  if (!rows.length) return [];
  const lines = rows.slice(0, MAX_ROWS).map((row) => element("tr", {}, row.map((cell) => element("td", {}, cell))));
  const rest = rows.length > MAX_ROWS && element("p", { class: "faint" }, `${counted(rows.length - MAX_ROWS, "more row is", "more rows are")} left out.`);
  return [element("h3", {}, heading), element("table", {}, lines), rest];
}

function distinct(values) {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function link(choice, text) {
  return element("a", { href: `#${choice}` }, text);
}

function itemLink(item) {
  return item.column ? link(`item=${item.index}`, callName(item)) : callName(item);
}

function resourceLink(frame, index) {
  return link(`resource=${index}`, frame.resources[index].title);
}
