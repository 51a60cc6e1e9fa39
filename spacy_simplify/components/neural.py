"""The `neural_simplifier` factory: the rules and a network propose, and the network judges."""

from dataclasses import dataclass, replace

from spacy_simplify.components.factories import register
from spacy_simplify.components.sources import Files, RuleSource
from spacy_simplify.engines.neural import loading
from spacy_simplify.engines.neural.engine import NeuralEngine
from spacy_simplify.engines.neural.judge import NeuralJudge, bundled_stage
from spacy_simplify.engines.neural.prompts import BASE_MODEL
from spacy_simplify.selection.judges.fast import bundled_judge
from spacy_simplify.selection.planner import Machinery
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class NeuralSource(RuleSource):
    """A user's adapter is saved with the pipeline. The bundled one and the base model are not."""

    base_model: str = BASE_MODEL

    def __post_init__(self) -> None:
        loading.require()

    def read_trained(self) -> Files:
        return loading.read_adapter(self.model) if self.model else {}

    def build(self, files: Files, settings: Settings) -> Machinery:
        rules = super().build(files, settings)
        network = loading.open_network(self.base_model, files if loading.WEIGHTS_FILE in files else None)
        judge = NeuralJudge(bundled_judge(), network.gains, bundled_stage())
        return replace(rules, engine=NeuralEngine(rules.engine, network.rewrites), judge=judge)


make_neural_simplifier = register("neural_simplifier", NeuralSource)
