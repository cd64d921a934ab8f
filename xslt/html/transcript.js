
// The controls of a transcript's page: views, tiers, search, playing and keys. Text only ever goes in as text.

const [list, score, player, search, found, choose] = ["list", "score", "player", "search", "found", "choose"].map(
  (id) => document.getElementById(id),
);
const switches = [...document.querySelectorAll("#tiers input")];
const tierNames = new Map(switches.map((input) => [input.value, input.parentNode.textContent]));
const hiding = document.head.appendChild(element("style"));
const values = [...list.querySelectorAll(".v")].map((node) => ({
  node,
  row: node.closest("li"),
  tier: node.parentNode.dataset.tier,
  start: Number(node.dataset.start),
  end: Number(node.dataset.end),
  estimated: "estimated" in node.dataset,
  text: node.textContent,
}));
const rows = values.filter((value, index) => value.row !== values[index - 1]?.row).map((value) => ({ ...value, element: value.row }));
let shownTiers = new Set(tierNames.keys());
let bars = [];
let hits = new Set();

// The score.

function notesOf(value) {
  const parts = [...value.node.childNodes];
  const starts = parts.map((part) => Math.min(Math.max(Number(part.dataset?.start ?? value.start), value.start), value.end));
  const notes = parts.map((part, index) => ({ ...value, value, text: part.textContent, start: starts[index], end: starts[index + 1] ?? value.end }));
  return notes.filter((note) => note.text.trim());
}

function staves() {
  const byTier = new Map(switches.map((input) => [input.value, []]));
  for (const value of values) for (const note of value.notes) byTier.get(value.tier).push(note);
  return switches.filter((input) => input.checked).flatMap((input) => {
    const classes = `${input.parentNode.className} ${input.dataset.role}`;
    const sample = score.appendChild(element("div", { className: `staff ${classes}` }));
    const { fontStyle, fontSize, fontFamily } = getComputedStyle(sample);
    const lanes = [];
    for (const note of byTier.get(input.value).sort((a, b) => a.start - b.start)) {
      const lane = lanes.find((each) => each.at(-1).end <= note.start && (each.at(-1).start < note.start || note.end > note.start));
      lane ? lane.push(note) : lanes.push([note]);
    }
    return lanes.map((notes) => ({ name: tierNames.get(input.value), classes, notes, font: `${fontStyle} ${fontSize} ${fontFamily}` }));
  });
}

function redraw(width = score.clientWidth) {
  if (score.hidden) return;
  bars = drawScore(score, staves(), width);
  if (bars.length) bars[0].element.tabIndex = 0;
  markHits();
  markTime();
}

// Search and tiers.

const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

function markHits() {
  const query = plain(search.value.trim());
  const shown = values.filter((value) => shownTiers.has(value.tier));
  hits = new Set(query ? shown.filter((value) => (value.plain ??= plain(value.text)).includes(query)) : []);
  const wanted = new Set([...(query ? hits : shown)].map((value) => value.row));
  for (const value of values) value.node.classList.toggle("hit", hits.has(value));
  for (const { row } of rows) row.hidden = !wanted.has(row);
  for (const bar of bars) bar.element.classList.toggle("hit", hits.has(bar.value));
  found.value = query ? `${hits.size} found` : "";
}

function showTiers() {
  shownTiers = new Set(switches.filter((input) => input.checked).map((input) => input.value));
  const hidden = switches.filter((input) => !input.checked);
  hiding.textContent = hidden.map((input) => `[data-tier="${CSS.escape(input.value)}"] { display: none !important }`).join("");
  markHits();
  redraw();
}

// Token annotations on hover: the first time the pointer enters a row, its words are matched with the parts below them.

function describeTokens(row) {
  const describe = (cell) => [...cell.querySelectorAll(".v")].map((node) => `${tierNames.get(node.parentNode.dataset.tier)}: ${node.textContent}`).join("\n");
  for (const layer of row.querySelectorAll(".interlinear")) {
    let line = layer;
    while (line && !line.matches(".speech")) line = line.previousElementSibling;
    const texts = line && !line.querySelector(".token") ? [...line.querySelector(".v").childNodes].map((part) => part.firstChild ?? part) : [];
    for (const cell of layer.querySelectorAll(":scope > .cells > div")) {
      cell.title = describe(cell);
      const word = cell.firstChild.textContent.trim();
      const index = word && cell.querySelector(".cells .v") ? texts.findIndex((text) => text.data?.includes(word)) : -1;
      if (index < 0) continue;
      const match = texts[index].splitText(texts[index].data.indexOf(word));
      texts.splice(0, index + 1, match.splitText(word.length));
      match.replaceWith(element("span", { className: "token", title: cell.title }, word));
    }
  }
}

// Playing.

const origin = () => Number([...player.children].find((source) => source.src === player.currentSrc)?.dataset.origin ?? 0);
const stops = () => (score.hidden ? rows : bars);

function markTime() {
  const time = player.currentTime - origin() + 0.001;
  const started = !player.paused || player.currentTime > 0;
  for (const stop of stops()) {
    const now = started && stop.start <= time && time < stop.end;
    if (now === stop.element.classList.contains("now")) continue;
    // The page follows the recording only while the reader is looking at what is playing.
    const { top } = stop.element.getBoundingClientRect();
    if (now && top > 0 && top < innerHeight * 1.15) stop.element.scrollIntoView({ block: "nearest" });
    stop.element.classList.toggle("now", now);
  }
}

function playFrom(target) {
  const start = score.hidden
    ? (target.closest("[data-start]") ?? target.closest("li")?.querySelector(".v"))?.dataset.start
    : bars.find((bar) => bar.element.contains(target))?.start;
  if (start === undefined || player.hidden) return;
  player.currentTime = Math.max(Number(start) + origin(), 0);
  player.play().catch(() => {});
}

function setPlayable(playable) {
  player.hidden = !playable;
  choose.hidden = playable;
  document.body.classList.toggle("playable", playable);
}

function moveFocus(step, among = () => true) {
  const targets = stops().filter((stop) => !stop.element.hidden).map((stop) => [stop, stop.element.querySelector(".time") ?? stop.element]);
  const here = targets.findIndex(([, target]) => target.tabIndex === 0);
  const ahead = [...targets.slice(here + 1), ...targets.slice(0, here + 1)];
  const next = step > 0 ? ahead.find(([stop]) => among(stop)) : ahead.at(-2);
  if (!next) return;
  for (const target of document.querySelectorAll('main [tabindex="0"]')) target.tabIndex = -1;
  next[1].tabIndex = 0;
  next[1].focus();
}

// Wiring.

for (const value of values) value.notes = notesOf(value);
document.querySelector("nav").hidden = false;
document.querySelector(".views").onchange = ({ target }) => {
  list.hidden = target.value !== "list";
  score.hidden = !list.hidden;
  redraw();
  markTime();
};
document.getElementById("tiers").onchange = showTiers;
search.oninput = markHits;
list.onpointerover = ({ target }) => {
  const row = target.closest("li");
  if (row && !row.described) describeTokens(Object.assign(row, { described: true }));
};
document.querySelector("main").onclick = ({ target }) => getSelection().isCollapsed && playFrom(target);
document.onkeydown = (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Escape") player.pause();
  if (target === search) {
    if (key !== "Enter") return;
    moveFocus(1, (stop) => score.hidden || hits.has(stop.value));
  } else if (key === "/") search.focus();
  else if (!target.closest("main")) return;
  else if (key === "ArrowDown" || key === "ArrowUp") moveFocus(key === "ArrowDown" ? 1 : -1);
  else if (key === "Enter" || key === " ") playFrom(target);
  else return;
  event.preventDefault();
};
player.ontimeupdate = player.onseeking = markTime;
player.lastElementChild?.addEventListener("error", () => setPlayable(false));
setPlayable(player.children.length > 0 && !(player.networkState === player.NETWORK_NO_SOURCE && player.currentSrc));
choose.onchange = ({ target }) => {
  if (!target.files[0]) return;
  player.src = URL.createObjectURL(target.files[0]);
  setPlayable(true);
};
let drawnWidth = innerWidth;
onresize = () => {
  if (innerWidth !== drawnWidth) redraw();
  drawnWidth = innerWidth;
};
// Paper is not measured until it is too late, so the score is drawn for A4 and Letter with ordinary margins.
onbeforeprint = () => redraw(680);
onafterprint = () => redraw();
