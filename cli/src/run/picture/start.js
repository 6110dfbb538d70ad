// Reads the frame, and shows what the address has after its `#`, such as `item=5`.

function start() {
  const { program, frame } = JSON.parse(document.getElementById("data").textContent);
  // Advice that is muted has no entry.
  for (const item of frame.items) item.advice = item.advice?.filter((index) => frame.advice[index]);
  nameTheNameless(frame);
  const columns = foldIntoColumns(frame);
  const view = { frame, layout: layOut(columns), histories: historiesOf(frame), advice: adviceOf(frame) };
  showHeader(view, program);

  const choose = (event) => {
    const choice = event.target.closest("[data-choice]")?.dataset.choice;
    if (choice && (event.type === "click" || event.key === "Enter")) location.hash = choice;
  };
  addEventListener("click", choose);
  addEventListener("keydown", choose);
  addEventListener("hashchange", () => show(view));
  show(view);
}

/** The first item of each piece of advice that the frame has, by the rank of the piece. */
function adviceOf({ items }) {
  const firsts = new Map();
  for (const item of items.filter(({ column }) => column)) {
    for (const index of item.advice) if (!firsts.has(index)) firsts.set(index, item);
  }
  return new Map([...firsts].sort(([one], [other]) => one - other));
}

function showHeader({ frame, advice }, program) {
  const unit = frame.cut === "presents" ? "frame" : "submission";
  document.title = `${program}: ${unit} ${frame.number} of ${frame.frames}`;
  document.getElementById("title").textContent = document.title;

  const overview = document.getElementById("overview");
  overview.textContent = `${counted(frame.findings.length, "finding")}, ${counted(advice.size, "piece")} of advice`;
  overview.dataset.choice = "overview";

  const resources = document.getElementById("resources");
  const lanes = frame.resources.length > MAX_LANES ? `, ${MAX_LANES} with lanes` : "";
  resources.append(element("option", { value: "overview" }, counted(frame.resources.length, "resource") + lanes));
  frame.resources.forEach((one, index) => resources.append(element("option", { value: `resource=${index}` }, one.title)));
  resources.addEventListener("change", () => (location.hash = resources.value));

  const leftOut = frame.leftOut + frame.items.filter(({ column }) => !column).length;
  const notice = document.getElementById("notice");
  notice.hidden = leftOut === 0;
  notice.textContent = `This ${unit} is too long to draw whole: ${counted(leftOut, "command")} at its end left out.`;
}

function show(view) {
  const { items, findings, resources } = view.frame;
  const [kind, number] = (location.hash.slice(1) || "finding=0").split("=");
  const choice = {
    column: kind === "item" ? items[number]?.column : undefined,
    resource: kind === "resource" && resources[number] ? Number(number) : undefined,
    finding: kind === "finding" ? findings[number] : undefined,
  };
  drawTimeline(view, choice);
  showDetails(view, choice);
  document.getElementById("resources").value = choice.resource === undefined ? "overview" : `resource=${choice.resource}`;
  bringIntoView(choice.column ?? items[choice.finding?.at]?.column);
}

function bringIntoView(column) {
  const main = document.querySelector("main");
  const room = main.clientWidth - NAMES_WIDTH;
  if (column && (column.x < main.scrollLeft || column.x + column.width > main.scrollLeft + room)) {
    main.scrollLeft = column.middle - room * 0.6;
  }
}

start();
