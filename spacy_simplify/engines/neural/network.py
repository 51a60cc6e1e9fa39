"""The adapted network: what it would write for a sentence, and what it makes of a proposal."""

import json
import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from os.path import commonprefix
from typing import Any, cast

import torch
from tokenizers import Tokenizer

from spacy_simplify.engines.neural import decoding, prompts, weights
from spacy_simplify.engines.neural.decoding import Tokens, Tree
from spacy_simplify.engines.neural.progress import in_groups
from spacy_simplify.engines.neural.t5 import T5
from spacy_simplify.errors import ModelError
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.wording import Wording

AFTER = 3
"""How many tokens after an edit are scored."""

# The threads of the parent are gone in a forked child, which would wait for them for ever.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: torch.set_num_threads(1))


class Network:
    def __init__(
        self,
        base_model: str,
        adapter: bytes,
        adapter_config: bytes,
        linear: Callable[[torch.Tensor], weights.Linear] = weights.fastest,
    ) -> None:
        folder = weights.base_folder(base_model)
        merged = weights.merged(folder, adapter, adapter_config)
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
            self._model = T5(json.loads((folder / "config.json").read_bytes()), merged, linear)
        except Exception as error:  # The tokenizer's errors have no class of their own.
            raise ModelError(
                f"{folder} is damaged, or holds no model of the kind of {prompts.BASE_MODEL}. "
                f"Correct base_model. ({type(error).__name__}: {error})"
            ) from error
        self._encodings: dict[str, torch.Tensor] = {}
        """Of the sentences that were last rewritten, as they are judged next."""

    @torch.inference_mode()
    def rewrites(self, sources: Sequence[str]) -> list[str]:
        found: dict[str, str] = {}
        encodings = self._encodings = dict[str, torch.Tensor]()
        for group in in_groups(sources, "Rewriting"):
            encodings |= self._encode(group)
            trees = [Tree(each) for each in self._model.remember([encodings[text] for text in group])]
            outputs = decoding.write(self._model, trees, [self._tokens(text) for text in group])
            found |= zip(group, map(self._tokenizer.decode, outputs), strict=True)
        return [found[text] for text in sources]

    def gains(self, wordings: Sequence[Wording]) -> list[Evidence]:
        return self.compare([(wording.sentence.text, wording.text) for wording in wordings])

    @torch.inference_mode()
    def compare(self, pairs: Sequence[tuple[str, str]]) -> list[Evidence]:
        """How much likelier each rewrite is than its source left as it stands."""
        rewrites, found = defaultdict(list), dict[tuple[str, str], Evidence]()
        for source, rewrite in dict.fromkeys(pairs):
            rewrites[source].append(rewrite)
        for group in in_groups(list(rewrites), "Judging"):
            encodings = self._encode(group)
            trees = [Tree(each) for each in self._model.remember([encodings[text] for text in group])]
            forks = [
                [_Fork(self._tokens(text), self._tokens(new)) for new in rewrites[text]] for text in group
            ]
            decoding.grow(self._model, trees, [[t for f in own for t in (f.old, f.new)] for own in forks])
            for text, tree, own in zip(group, trees, forks, strict=True):
                found |= {(text, new): f.evidence(tree) for new, f in zip(rewrites[text], own, strict=True)}
        return [found[pair] for pair in pairs]

    def _tokens(self, text: str) -> Tokens:
        return tuple(self._tokenizer.encode(prompts.plain(text)).ids)

    def _encode(self, texts: Sequence[str]) -> dict[str, torch.Tensor]:
        known = self._encodings
        found = {text: known[text] for text in texts if text in known}
        if new := [text for text in texts if text not in found]:
            encodings = self._model.encode([self._tokens(prompts.prompt(text)) for text in new])
            found |= zip(new, encodings, strict=True)
        return found


class _Fork:
    """Two outputs, from their start to a little after they last differ."""

    def __init__(self, old: Tokens, new: Tokens) -> None:
        self.start = _shared(old[:-1], new[:-1])
        tail = _shared(old[self.start :][::-1], new[self.start :][::-1])
        self.after = min(tail, AFTER)
        self.old, self.new = (tokens[: len(tokens) - tail + self.after] for tokens in (old, new))

    def evidence(self, tree: Tree) -> Evidence:
        old, new = (
            [tree.scores[tokens[: place + 1]] for place in range(self.start, len(tokens))]
            for tokens in (self.old, self.new)
        )
        own = max(len(new) - self.after, 1)
        regret = sum(tree.best[self.new[: self.start + n]][1] - new[n] for n in range(own))
        after = sum(new[-self.after :]) - sum(old[-self.after :])
        return {
            "gain": sum(new) - sum(old),
            "own gain": sum(new) - sum(old) - after,
            "gain after": after,
            "likelihood": sum(new),
            "lowest": min(new),
            "regret": regret,
            "would write it": float(regret == 0),
        }


def _shared(one: Tokens, other: Tokens) -> int:
    return len(commonprefix(cast(Any, [one, other])))
