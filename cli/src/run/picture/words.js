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

/** Handles all look alike, so what has no name is called by a number, in the order of first use. */
function nameTheNameless({ resources, items, findings, advice }) {
  const numbers = new Map();
  const numbered = (object) => {
    const kind = object.match(/^Vk(\w+) 0x[0-9a-f]+$/)?.[1].toLowerCase();
    if (!kind) return object;
    const known = numbers.get(kind) ?? numbers.set(kind, new Map()).get(kind);
    if (!known.has(object)) known.set(object, known.size + 1);
    return `${kind} ${known.get(object)}`;
  };
  for (const resource of resources) resource.title = resource.name ?? `${numbered(resource.object)}: ${resource.shape}`;
  for (const item of items) if (item.shaders) item.pipeline = numbered(item.shaders).replace(/^VkPipeline /, "");
  // Messages have the handles, and the lanes have these numbers.
  const nameless = new Set(resources.filter(({ name }) => name === null).map(({ object }) => object));
  const withNumber = (object) => (nameless.has(object) ? `${object} (${numbered(object)})` : object);
  for (const message of [...findings, ...advice.filter(Boolean)]) {
    message.text = message.text.replace(/Vk\w+ 0x[0-9a-f]+/g, withNumber);
  }
}

function rowName(item) {
  return item.queue === undefined ? "host" : `queue ${item.queue}`;
}

/** A layout as it fits into a lane. */
function shortLayout(layout) {
  return layout.replace(/(_ATTACHMENT)?_OPTIMAL$/, "").replace("DEPTH_STENCIL", "DEPTH").toLowerCase().replaceAll("_", " ");
}

function isTransition({ layouts }) {
  return layouts !== null && layouts[0] !== layouts[1];
}

function dependencyText({ masks: [source, destination], layouts }) {
  const masks = source || destination ? `${source || "nothing"} → ${destination || "nothing"}` : "";
  return [[...new Set(layouts)].join(" → "), masks].filter(Boolean).join("; ");
}
