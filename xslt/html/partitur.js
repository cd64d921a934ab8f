"use strict";

// The score view. Everything is first placed on one endless line, where each time gets the least position that
// leaves room for the text before it. That line is then cut into systems as wide as the window.

const PADDING = 9;

// staves: [{name, classes, font, notes: [{start, end, text, ...}]}], with notes that do not overlap in a staff.
function placeNotes(staves) {
  const canvas = document.createElement("canvas").getContext("2d");
  const notes = [];
  staves.forEach((staff, index) => {
    const widths = new Map();
    const measure = (word) => widths.get(word) ?? widths.set(word, canvas.measureText(word).width).get(word);
    canvas.font = staff.font;
    for (const note of staff.notes) {
      let offset = 0;
      // Scripts without spaces may be cut between any two characters.
      const parts = note.text.replace(/\s+/g, " ").match(/[\u2e80-\ud7ff]\p{M}* ?|[^ \u2e80-\ud7ff]{1,40}\p{M}* ?| /gu) ?? [""];
      const words = parts.map((text) => ({ text, offset, end: (offset += measure(text)) }));
      notes.push({ ...note, staff: index, words, width: offset + PADDING, next: 0 });
    }
  });
  // An instant ends after all else that ends then, and before all else that starts then.
  const ranks = (note) => (note.end > note.start ? [1, 0] : [0, 1]);
  const edges = notes.flatMap((note) => [[note.start, ranks(note)[0], note], [note.end, ranks(note)[1], note, true]]);
  edges.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  for (let first = 0, last = 0, x = 0; first < edges.length; first = last) {
    while (edges[last]?.[0] === edges[first][0] && edges[last][1] === edges[first][1]) last++;
    const together = edges.slice(first, last);
    if (first && edges[first - 1][0] !== edges[first][0]) x += 5;
    for (const [, , note, ends] of together) if (ends) x = Math.max(x, note.x + note.width);
    for (const [, , note, ends] of together) note[ends ? "limit" : "x"] = x;
  }
  return notes.sort((a, b) => a.x - b.x);
}

// Each system is a list of bars: the share of a note that falls into it, with its place from the system's start.
function* cutSystems(notes, room) {
  let open = [];
  for (let waiting = 0; open.length || waiting < notes.length; ) {
    const resume = (note) => note.x + note.words[note.next].offset;
    const origin = Math.min(...open.filter((note) => note.words[note.next]).map(resume), notes[waiting]?.x ?? Infinity);
    if (origin === Infinity) return;
    let cut = origin + room;
    // If it wastes little, cut where a note starts and none is in mid-text.
    let reach = Math.max(origin, ...open.map((note) => note.x + note.width));
    let clean = 0;
    for (let index = waiting; notes[index]?.x < cut; index++) {
      if (notes[index].x >= reach) clean = notes[index].x;
      reach = Math.max(reach, notes[index].x + notes[index].width);
    }
    if (reach > cut && clean > origin + 0.7 * room) cut = clean;
    while (notes[waiting]?.x < cut) open.push(notes[waiting++]);

    const bars = [];
    for (const note of open) {
      const first = note.next;
      const from = note.words[first] ? resume(note) : origin;
      const fits = (word) => note.x + word.end <= cut || note.x + word.offset <= origin;
      while (note.words[note.next] && fits(note.words[note.next])) note.next++;
      if (note.words[first] && note.next === first) continue;
      const text = note.words.slice(first, note.next).map((word) => word.text).join("");
      bars.push({ note, text, continued: first > 0, x: from - origin, width: Math.min(note.limit, cut) - from });
    }
    open = open.filter((note) => note.words[note.next] || note.limit > cut);
    yield bars;
  }
}

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  for (const child of children) made.append(child);
  return made;
}

function clock(time) {
  const tenths = Math.floor(Math.abs(time) * 10 + 1e-6);
  const two = (number) => String(Math.floor(number) % 60).padStart(2, "0");
  const minutes = tenths < 36000 ? Math.floor(tenths / 600) : `${Math.floor(tenths / 36000)}:${two(tenths / 600)}`;
  return `${time < 0 ? "−" : ""}${minutes}:${two(tenths / 10)}.${tenths % 10}`;
}

// Fills the container, and returns each bar's element with its note.
function drawScore(container, staves, width) {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const margin = 7.4 * rem;
  const drawn = [];
  const systems = document.createDocumentFragment();
  for (const bars of cutSystems(placeNotes(staves), Math.max(width - margin - PADDING, 80))) {
    const ruler = element("div", { className: "ruler" });
    const rows = new Map();
    let free = 0;
    for (const { note, text, continued, x, width } of bars.sort((a, b) => a.x - b.x)) {
      const staff = staves[note.staff];
      if (!rows.has(note.staff)) {
        rows.set(note.staff, element("div", { className: `staff ${staff.classes}` }, element("bdi", { title: staff.name }, staff.name)));
      }
      const bar = element("span", { className: continued ? "bar continued" : "bar", tabIndex: -1 }, element("bdi", {}, text));
      bar.style.cssText = `inset-inline-start: ${margin + x}px; width: ${Math.max(width, 0)}px`;
      rows.get(note.staff).append(bar);
      drawn.push({ element: bar, ...note });
      if (!continued && !note.estimated && x >= free) {
        ruler.append(element("span", { style: `inset-inline-start: ${margin + x}px` }, clock(note.start)));
        free = x + 4.5 * rem;
      }
    }
    const ordered = [...rows].sort((a, b) => a[0] - b[0]).map(([, row]) => row);
    systems.append(element("div", { className: "system", style: `height: ${1.1 + 1.6 * rows.size}rem` }, ruler, ...ordered));
  }
  container.replaceChildren(systems);
  return drawn;
}
