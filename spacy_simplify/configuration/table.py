"""Every setting, declared once. A row gives it a flag and a key in the project's file.

A row has no default: a setting that is not given is left to the component, or to a saved pipeline.
"""

from dataclasses import dataclass
from enum import StrEnum

from spacy_simplify.configuration import kinds
from spacy_simplify.engines import ENGINES


class Group(StrEnum):
    """A command takes settings by the group. The values head the panels of `--help`."""

    PIPELINE = "Pipeline"
    REWRITING = "Rewriting"
    TUNING = "Settings of single engines"
    DOCUMENTS = "Documents"
    REVIEW = "Review"
    SCORING = "Scoring"
    ALIGNING = "Aligning"


@dataclass(frozen=True)
class Setting:
    name: str
    kind: kinds.Kind
    summary: str
    choices: tuple[str, ...] = ()
    singular: str | None = None
    """A second flag for a list, which reads better where it is repeated."""

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")


SOLVERS = ("highs", "glpk")
GROUPS = {
    Group.PIPELINE: (
        Setting("engine", kinds.NAME, "The simplifier.", tuple(ENGINES)),
        Setting("parser", kinds.NAME_OR_FOLDER, "A spaCy pipeline's name or folder. Default: bundled."),
    ),
    Group.REWRITING: (
        Setting("mode", kinds.NAME, "Concise may also drop asides.", ("faithful", "concise")),
        Setting("target_grade", kinds.GRADE, "Change only enough to reach this Flesch-Kincaid grade."),
        Setting(
            "min_confidence", kinds.NUMBER, "From 0 to 1: higher makes fewer changes, and fewer mistakes."
        ),
        Setting("protect", kinds.TERMS, "A term to keep as written."),
        Setting(
            "protect_labels", kinds.LABELS, "An entity label whose spans stay.", singular="--protect-label"
        ),
        Setting(
            "protect_patterns",
            kinds.PATTERNS,
            "A regular expression whose matches stay.",
            singular="--protect-pattern",
        ),
        Setting("glossary", kinds.FILE, "A table of terms to keep, replace or explain."),
        Setting("lists", kinds.SWITCH, "Set a long series as a bulleted list."),
        Setting(
            "operations", kinds.SELECTION, "Some of split, reorder, substitute, delete; join with commas."
        ),
        Setting("n_best", kinds.COUNT, "Wordings to keep per sentence, for --format jsonl."),
        Setting("guard", kinds.SWITCH, "Reject unsafe rewrites. Turn off only for research."),
        Setting("rewrite_quotes", kinds.SWITCH, "Allow changes inside quotation marks."),
        Setting("rule_files", kinds.FILES, "A file of your own rules.", singular="--rule-file"),
        Setting(
            "disabled_rules", kinds.PATTERNS, "A rule to turn off; * is a wildcard.", singular="--disable"
        ),
        Setting("word_list", kinds.SWITCH, "Use the bundled list of plain words."),
        Setting("model", kinds.FOLDER, "A folder that `train` wrote."),
        Setting("grade_solver", kinds.NAME, "The solver for --target-grade.", SOLVERS),
        Setting("grade_seconds", kinds.NUMBER, "That solver's time limit."),
    ),
    Group.TUNING: (
        Setting("wps", kinds.NUMBER, "qg: target words per sentence."),
        Setting("spw", kinds.NUMBER, "qg: target syllables per word."),
        Setting("rewrite_penalty", kinds.NUMBER, "qg: the weight of the rules' probabilities."),
        Setting("count_unchanged", kinds.SWITCH, "qg: count the times that editors left a phrase."),
        Setting("min_rate", kinds.NUMBER, "qg: the least share of its chances in which editors used a rule."),
        Setting("min_lexical_rate", kinds.NUMBER, "qg: the same for a word swap."),
        Setting("solver", kinds.NAME, "qg: how the best rewrite is found.", ("dp", *SOLVERS)),
        Setting("split_bias", kinds.NUMBER, "tsm: added for each split."),
        Setting("drop_bias", kinds.NUMBER, "tsm: added for dropping modifiers."),
        Setting("reorder_bias", kinds.NUMBER, "tsm: added for each new order of a phrase."),
        Setting("substitution_bias", kinds.NUMBER, "tsm: added for each substitution."),
        Setting("licence_bias", kinds.NUMBER, "tsm: added for each licensed change."),
        Setting("language_model_weight", kinds.NUMBER, "tsm: the weight of the trigram model."),
        Setting("deletion", kinds.SWITCH, "phrase: use the table that can delete."),
        Setting("beam", kinds.COUNT, "phrase: hypotheses kept at each step."),
        Setting("distortion_limit", kinds.COUNT, "phrase: how many words the decoder may jump."),
        Setting("table_limit", kinds.COUNT, "phrase: translations tried for each phrase."),
        Setting("weights", kinds.WEIGHTS, "phrase: a feature's weight."),
        Setting(
            "base_model", kinds.NAME_OR_FOLDER, "neural: the base model's name on the hub, or its folder."
        ),
    ),
    Group.DOCUMENTS: (
        Setting("exclude", kinds.PATH_PATTERNS, "Files to leave out, as in .gitignore."),
        Setting(
            "abbreviations", kinds.TERMS, "An abbreviation that your readers know.", singular="--abbreviation"
        ),
    ),
    Group.ALIGNING: (
        Setting("method", kinds.NAME, "crf, hmm, tfidf, overlap, edit, dp or meaning. Default: crf."),
        Setting("threshold", kinds.NUMBER, "The least similarity; not for crf or hmm."),
        Setting("encoder", kinds.NAME_OR_FOLDER, "The sentence encoder for the method meaning."),
    ),
    Group.REVIEW: (Setting("decisions", kinds.FILE, "The file of decisions that `review` writes."),),
    Group.SCORING: (Setting("vocabulary", kinds.FILE, "A file of basic words, one per line."),),
}
SETTINGS = {setting.name: setting for settings in GROUPS.values() for setting in settings}
SIMPLIFIER = (Group.PIPELINE, Group.REWRITING, Group.TUNING)


def names_in(*groups: Group) -> list[str]:
    return [setting.name for group in groups for setting in GROUPS[group]]
