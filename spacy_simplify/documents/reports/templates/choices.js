// The decisions, in the form of review/decisions_file.py, and what they make of each sentence.
const oneLine = (text) => text.trim().split(/\s+/).join(" ");
let decisions, entries;

function adopt(text) {
  decisions = JSON.parse(text);
  entries = new Map(decisions.sentences.map((entry) => [entry.source, entry]));
}

const wordingOf = (sentence) => entries.get(sentence.source)?.wording;
const rulingOn = (sentence, id) => entries.get(sentence.source)?.changes.find((one) => one.change === id);

// Each group of changes has its edits and its growth ready for every choice.
function compose(sentence) {
  const edits = [];
  let size = sentence.size;
  for (const group of sentence.groups) {
    const made = Object.entries(group.bits)
      .reduce((sum, [id, bit]) => rulingOn(sentence, id).decision === "reject" ? sum : sum | bit, 0);
    edits.push(...group.variants[made].map((place) => group.edits[place]));
    size = plus(size, group.growth[made]);
  }
  return { edits: edits.sort((one, other) => one[0] - other[0] || one[1] - other[1]), size };
}

// Offsets count code points, as Python's do.
function runsOf(sentence, edits) {
  const characters = Array.from(sentence.text), runs = [];
  let position = 0;
  for (const [start, end, replacement, id] of edits) {
    runs.push({ old: characters.slice(position, start).join("") });
    runs.push({ old: characters.slice(start, end).join(""), replacement, id });
    position = end;
  }
  return [...runs, { old: characters.slice(position).join("") }];
}

const composedText = (sentence) =>
  oneLine(runsOf(sentence, compose(sentence).edits).map((run) => run.replacement ?? run.old).join(""));

function setWording(sentence, wording) {
  const entry = entries.get(sentence.source), changes = entry.changes;
  const outcome = wording ? { wording } : { result: composedText(sentence) };
  for (const key of ["result", "wording", "changes"]) delete entry[key];
  Object.assign(entry, outcome, { changes });
}

function decide(sentence, change, decision) {
  const { bits } = sentence.groups.find((group) => change.change in group.bits);
  for (const id in bits) if (bits[id] === bits[change.change]) rulingOn(sentence, id).decision = decision;
  setWording(sentence, "");
}

const isOpen = ({ sentence, change }) =>
  change && !wordingOf(sentence) && rulingOn(sentence, change.change).decision === "open";

const decisionsText = () => JSON.stringify(decisions, null, 2) + "\n";
