// Shows the decisions in the page, and takes new ones by mouse or keyboard.
const byId = (id) => document.getElementById(id);
const sections = document.querySelectorAll("section");
const sources = document.querySelectorAll(".source .sentence"), results = document.querySelectorAll(".result .sentence");
// A stop is a change, or a sentence that was reworded before this page was made.
const stops = data.sentences.flatMap((sentence, place) => {
  Object.assign(sentence, { sourceNode: sources[place], resultNode: results[place] });
  return sentence.stops = (sentence.changes.length ? sentence.changes : [null]).map((change) => ({ sentence, change }));
});
const earlier = [], storageKey = `${location.pathname} ${data.key}`;
let current, isSaved = true;

function markOf(stop, tag, text, isTabStop) {
  const mark = document.createElement("span"), isOwn = wordingOf(stop.sentence) && tag === "ins";
  const state = wordingOf(stop.sentence) || !stop.change ? "reject" : rulingOn(stop.sentence, stop.change.change).decision;
  mark.className = `edit ${isOwn ? "own" : `${stop.change?.kinds[0] ?? ""} ${state}`}`;
  mark.tabIndex = isTabStop ? 0 : -1;
  mark.appendChild(document.createElement(tag)).textContent = text;
  mark.addEventListener("focus", () => select(stop));
  stop.marks.push(mark);
  return mark;
}

// A rejected change is still marked in the source, where it can be accepted again.
function draw(sentence) {
  const stopOf = (id) => sentence.stops.find((stop) => stop.change.change === id), wording = wordingOf(sentence);
  const { edits, size } = compose(sentence);
  for (const stop of sentence.stops) stop.marks = [];
  const result = wording ? [markOf(sentence.stops[0], "ins", wording, true)] : runsOf(sentence, edits).map((run) =>
    run.id ? run.replacement && markOf(stopOf(run.id), "ins", run.replacement, !stopOf(run.id).marks.length) : run.old);
  const all = sentence.groups.flatMap((group) => group.variants.at(-1).map((place) => group.edits[place]));
  const source = runsOf(sentence, all.sort((one, other) => one[0] - other[0] || one[1] - other[1])).map((run) => {
    const stop = run.id && stopOf(run.id);
    return stop && (run.old || !stop.marks.length) ? markOf(stop, "del", run.old, !stop.marks.length) : run.old;
  });
  if (!sentence.changes.length && !wording) result.splice(0, 1, markOf(sentence.stops[0], "ins", sentence.text, true));
  sentence.resultNode.replaceChildren(...result);
  sentence.sourceNode.replaceChildren(...source);
  sentence.isEstimated = Boolean(wording) && wording !== sentence.firstWording;
  sentence.currentSize = !wording ? size : sentence.isEstimated ? estimateSize(wording) : sentence.shownSize;
}

function update() {
  const sizes = data.sections.map((section) => section.size), estimated = new Set();
  for (const sentence of data.sentences) {
    const state = JSON.stringify(entries.get(sentence.source));
    if (sentence.drawn !== state) draw(sentence);
    sentence.drawn = state;
    sizes[sentence.section] = plus(plus(sizes[sentence.section], sentence.shownSize, -1), sentence.currentSize);
    if (sentence.isEstimated) estimated.add(sentence.section);
  }
  data.sections.forEach((section, place) => {
    const { scores, target } = describeSize(sizes[place], section.target), sign = estimated.has(place) ? "≈ " : "";
    sections[place].querySelectorAll(".scores b").forEach((node, row) => node.textContent = sign + scores[row]);
    sections[place].querySelector(".target")?.replaceChildren(target);
    section.status = `Grade ${sign}${scores[0]}. ${target}`;
  });
}

function select(stop) {
  for (const mark of document.querySelectorAll(".current")) mark.classList.remove("current");
  for (const mark of stop.marks) mark.classList.add("current");
  const { sentence, change } = current = stop, wording = wordingOf(sentence);
  const confidence = change?.confidence == null ? "" : `, confidence ${Math.round(100 * change.confidence)}%`;
  const decision = change && rulingOn(sentence, change.change).decision;
  byId("summary").textContent = change?.summary ?? "";
  byId("rule").textContent = change ? `${change.about} (${change.rule}${confidence})` : "";
  byId("state").textContent = wording ? "Your wording stands." : { accept: "Accepted.", reject: "Rejected." }[decision] ?? "";
  for (const id of ["accept", "reject", "neverRule"]) byId(id).disabled = !change;
  byId("neverWord").disabled = !change?.words;
  byId("undo").disabled = !earlier.length;
  byId("editor").hidden = true;
  const left = `${stops.filter(isOpen).length} of ${stops.filter((one) => one.change).length} changes left.`;
  byId("progress").textContent = `${data.sections[sentence.section].status} ${left} ${isSaved ? "" : "Not saved yet."}`;
}

function go(stop) {
  select(stop);
  (stop.marks[0] ?? stop.sentence.stops[0].marks[0]).focus();
  select(stop);
}

// A browser may refuse or drop a local file's storage, so the tab holds the choices too, and warns before it closes.
function remember(text) {
  try {
    history.replaceState({ [storageKey]: text }, "");
    localStorage.setItem(storageKey, text);
  } catch { /* The warning remains. */ }
}

function recall() {
  try { return history.state?.[storageKey] ?? localStorage.getItem(storageKey); } catch { return null; }
}

function keep() {
  isSaved = false;
  remember(JSON.stringify(decisions));
  update();
}

function answer(choose) {
  earlier.push([JSON.stringify(decisions), current]);
  choose();
  keep();
  const place = stops.indexOf(current);
  go([...stops.slice(place), ...stops.slice(0, place)].find(isOpen) ?? current);
}

function never(list, item, applies) {
  decisions[list] = [...new Set([...decisions[list], item])].sort();
  for (const stop of stops) if (stop === current || isOpen(stop) && applies(stop.change)) decide(stop.sentence, stop.change, "reject");
}

const step = (by) => go(stops.at((stops.indexOf(current) + by) % stops.length));
const actions = {
  accept: () => answer(() => decide(current.sentence, current.change, "accept")),
  reject: () => answer(() => decide(current.sentence, current.change, "reject")),
  neverRule: ({ rule } = current.change) => answer(() => never("never_rules", rule, (one) => one.rule === rule)),
  neverWord: ({ words } = current.change) =>
    answer(() => never("never_words", words, (one) => ` ${one.words} `.includes(` ${words} `))),
  acceptRest: () => answer(() => stops.filter(isOpen).forEach((stop) => decide(stop.sentence, stop.change, "accept"))),
  next: () => step(1),
  previous: () => step(-1),
  undo() {
    const [text, stop] = earlier.pop();
    adopt(text);
    keep();
    go(stop);
  },
  edit() {
    byId("editor").hidden = false;
    byId("wording").value = wordingOf(current.sentence) ?? composedText(current.sentence);
    byId("wording").focus();
  },
  save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([decisionsText()], { type: "application/json" }));
    link.download = data.fileName;
    link.click();
    isSaved = true;
    select(current);
  },
};

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.target === byId("wording")) {
    if (event.key === "Escape") go(current);
    else if (event.key === "Enter") byId("editor").requestSubmit();
    else return;
  } else {
    const button = Array.from(document.querySelectorAll("[aria-keyshortcuts]"))
      .find((one) => one.getAttribute("aria-keyshortcuts") === event.key.toLowerCase());
    if (!button) return;
    button.click();
  }
  event.preventDefault();
}

function start() {
  adopt(JSON.stringify(data.decisions));
  for (const sentence of data.sentences) sentence.firstWording = wordingOf(sentence);
  const kept = recall();
  if (kept) adopt(kept);
  isSaved = !kept;
  for (const id in actions) byId(id).addEventListener("click", () => actions[id]());
  byId("editor").addEventListener("submit", (event) => {
    event.preventDefault();
    const wording = oneLine(byId("wording").value.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " "));
    answer(() => setWording(current.sentence, wording));
  });
  document.addEventListener("keydown", onKey);
  addEventListener("beforeunload", (event) => isSaved || event.preventDefault());
  document.querySelector(".spacy-simplify").classList.add("reviewing");
  for (const hint of document.querySelectorAll(".hint")) hint.textContent = "Click or tab to a change, then accept or reject it.";
  byId("panel").hidden = false;
  update();
  select(stops.find(isOpen) ?? stops[0]);
}

if (stops.length) start();
