// Scores from sizes. A size is [words, sentences, syllables].
const data = JSON.parse(document.getElementById("data").textContent);
const knownSyllables = new Map(data.syllables);
const [vowels, silent, sounded] = data.spelling.map((pattern) => new RegExp(pattern, "g"));

const plus = (size, other, times = 1) => size.map((count, place) => count + times * other[place]);

// For typed text, whose new words are counted by their spelling alone.
function estimateSize(text) {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+(?:(?:[-'’.]|,(?=\d))[\p{L}\p{N}]+)*/gu) ?? [];
  const guess = (word, count = (rule) => word.match(rule)?.length ?? 0) =>
    Math.max(1, count(vowels) - count(silent) + count(sounded));
  const syllables = words.reduce((sum, word) => sum + (knownSyllables.get(word) ?? guess(word)), 0);
  return [words.length, words.length && text.split(/[.!?]["'”’)]* (?=["“(]?[\p{Lu}\d])/u).length, syllables];
}

// The scores in the page's order, and what became of the target. As in reports/target.py, a grade has as many
// decimals as keep it on its side of the target.
function describeSize([words, sentences, syllables], target) {
  const length = words / sentences;
  const grade = data.grade[0] * words / sentences + data.grade[1] * syllables / words + data.grade[2];
  const isMet = !(grade > target);
  let decimals = 1;
  while (target !== null && decimals < 15 && !(Number(grade.toFixed(decimals)) > target) !== isMet) decimals++;
  const ease = 206.835 - 1.015 * length - 84.6 * syllables / words;
  const scores = words ? [grade.toFixed(decimals), ease.toFixed(0), length.toFixed(1)] : Array(3).fill("none");
  return {
    scores: [...scores, sentences.toLocaleString("en"), words.toLocaleString("en")],
    target: target === null ? "" : `Grade ${target} was asked: ${isMet ? "met" : "not met"}.`,
  };
}
