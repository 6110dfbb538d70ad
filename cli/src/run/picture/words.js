// What things are called, and the one way in which text gets into the page.

/** An HTML or SVG element. Its children that are strings become text, whatever they hold. */
function element(tag, attributes = {}, ...children) {
  const isSvg = ["g", "rect", "text", "path", "circle", "line", "title"].includes(tag);
  const node = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}

function counted(count, word, plural = `${word}s`) {
  return `${count.toLocaleString("en")} ${count === 1 ? word : plural}`;
}

/** As much of a text as fits into this many pixels. */
function fitted(text, width) {
  const letters = [...text];
  const room = Math.floor(width / 6.4);
  return letters.length <= room ? text : room < 3 ? "" : `${letters.slice(0, room - 1).join("")}…`;
}

function shortName(item) {
  return item.name.replace(/^vk(Cmd|Queue)?/, "").replace(/2?(KHR|EXT)?$/, "");
}

function callName(item) {
  const call = item.number ? `${item.name} #${item.number}` : item.name;
  return { Wait: `a wait of ${call}`, Signal: `a signal of ${call}` }[item.kind] ?? call;
}

function resourceName(resource) {
  return resource.name ?? resource.object;
}

function rowName(item) {
  return item.queue === undefined ? "host" : `queue ${item.queue}`;
}

/** A layout as it fits into a lane. */
function shortLayout(layout) {
  return layout.replace(/_OPTIMAL$/, "").replace("DEPTH_STENCIL", "DS").toLowerCase().replaceAll("_", " ");
}

function dependencyText({ masks: [source, destination], layouts }) {
  const masks = source || destination ? `${source || "nothing"} → ${destination || "nothing"}` : "";
  return [layouts?.join(" → "), masks].filter(Boolean).join("; ");
}
