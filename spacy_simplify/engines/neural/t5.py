"""T5's forward pass, over a tree of outputs for each source.

The wordings of one sentence share its encoding and every token before they part, which no general runtime
offers. All sentences go through a matrix together, and attention is per sentence, so nothing is padded.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import torch
from torch import Tensor
from torch.nn.functional import gelu, rms_norm, scaled_dot_product_attention

from spacy_simplify.engines.neural.weights import Linear, device

Attend = Callable[[int, Tensor], Tensor]
"""From a layer's number and its projected rows to what they gather."""


@dataclass(frozen=True)
class Step:
    """A norm, a matrix in and a matrix out, whose result is added to the rows."""

    norm: Tensor
    inward: Linear
    outward: Linear


@dataclass
class Memory:
    """The keys and values of one sentence, for each layer of the decoder."""

    source: list[Tensor]
    output: list[Tensor]


class T5:
    def __init__(
        self, config: Mapping[str, Any], weights: Mapping[str, Tensor], linear: Callable[[Tensor], Linear]
    ) -> None:
        def tensor(name: str) -> Tensor:
            return weights[f"{name}.weight"].to(device(), torch.float32, copy=True)

        def matrix(place: str, *names: str) -> Linear:
            return linear(torch.cat([weights[f"{place}.{name}.weight"] for name in names]))

        def step(layer: str, part: str, inward: Sequence[str], outward: str) -> Step:
            place = f"{layer}.{part}"
            return Step(tensor(f"{layer}.layer_norm"), matrix(place, *inward), matrix(place, outward))

        def block(name: str) -> list[Step]:
            steps = [step(f"{name}.layer.0", "SelfAttention", "qkv", "o")]
            if name.startswith("decoder"):
                steps.append(step(f"{name}.layer.1", "EncDecAttention", "q", "o"))
            return [*steps, step(f"{name}.layer.{len(steps)}", "DenseReluDense", ("wi_0", "wi_1"), "wo")]

        self._config, self._embeddings = config, tensor("shared")
        depths = {"encoder": config["num_layers"], "decoder": config["num_decoder_layers"]}
        self._blocks = {side: [block(f"{side}.block.{n}") for n in range(depths[side])] for side in depths}
        self._norms = {side: tensor(f"{side}.final_layer_norm") for side in depths}
        self._biases = {
            side: tensor(f"{side}.block.0.layer.0.SelfAttention.relative_attention_bias").T for side in depths
        }
        self._readers = [
            matrix(f"decoder.block.{n}.layer.1.EncDecAttention", "k", "v") for n in range(depths["decoder"])
        ]
        self.logits = linear(weights["lm_head.weight"])

    def encode(self, sources: Sequence[Sequence[int]]) -> Sequence[Tensor]:
        sizes = [len(source) for source in sources]
        places = (torch.arange(size, device=device()) for size in sizes)
        biases = [self._bias("encoder", each[:, None] - each) for each in places]

        def attend(layer: int, rows: Tensor) -> Tensor:
            parts = zip(self._heads(rows).split(sizes, 2), biases, strict=True)
            return _gathered([(part[:1], part[1:], bias) for part, bias in parts])

        return self._run("encoder", [token for source in sources for token in source], [attend]).split(sizes)

    def remember(self, encodings: Sequence[Tensor]) -> list[Memory]:
        rows, sizes = torch.cat(list(encodings)), [len(each) for each in encodings]
        layers = [self._heads(reader(rows)).split(sizes, 2) for reader in self._readers]
        return [
            Memory([part.contiguous() for part in parts], [part[:, :, :0] for part in parts])
            for parts in zip(*layers, strict=True)
        ]

    def decode(
        self, tokens: Sequence[int], memories: Sequence[Memory], distances: Sequence[Tensor]
    ) -> Tensor:
        """Add tokens to the memories, and return their states.

        `distances` has a table for each memory: how far before each new token stands each old or new one,
        or -1 if that is on another branch.
        """
        sizes = [len(table) for table in distances]
        biases = [self._bias("decoder", each).masked_fill(each < 0, -math.inf) for each in distances]

        def attend_output(layer: int, rows: Tensor) -> Tensor:
            found = []
            for part, memory, bias in zip(self._heads(rows).split(sizes, 2), memories, biases, strict=True):
                memory.output[layer] = torch.cat([memory.output[layer], part[1:]], 2)
                found.append((part[:1], memory.output[layer], bias))
            return _gathered(found)

        def attend_source(layer: int, rows: Tensor) -> Tensor:
            parts = zip(self._heads(rows).split(sizes, 2), memories, strict=True)
            return _gathered([(part, memory.source[layer], None) for part, memory in parts])

        return self._run("decoder", tokens, [attend_output, attend_source])

    def _run(self, side: str, tokens: Sequence[int], attentions: Sequence[Attend]) -> Tensor:
        rows, epsilon = self._embeddings[list(tokens)], self._config["layer_norm_epsilon"]
        for layer, steps in enumerate(self._blocks[side]):
            for step, mix in zip(steps, (*attentions, _gate), strict=True):
                rows += step.outward(
                    mix(layer, step.inward(rms_norm(rows, step.norm.shape, step.norm, epsilon)))
                )
        return rms_norm(rows, rows.shape[1:], self._norms[side], epsilon)

    def _heads(self, rows: Tensor) -> Tensor:
        """Indexed by role (query, key, value), head, token and feature."""
        return rows.view(len(rows), -1, self._config["num_heads"], self._config["d_kv"]).permute(1, 2, 0, 3)

    def _bias(self, side: str, distances: Tensor) -> Tensor:
        """Near distances have a bucket each, and far ones share theirs on a log scale."""
        buckets = self._config["relative_attention_num_buckets"] // (2 if side == "encoder" else 1)
        near, far, size = buckets // 2, self._config["relative_attention_max_distance"], distances.abs()
        scaled = near + (torch.log(size.clamp_min(1) / near) / math.log(far / near) * (buckets - near)).long()
        bucket = torch.where(size < near, size, scaled.clamp_max(buckets - 1))
        return self._biases[side][
            None, :, bucket + buckets * (distances < 0) if side == "encoder" else bucket
        ]


def _gathered(sentences: Sequence[tuple[Tensor, Tensor, Tensor | None]]) -> Tensor:
    """Each sentence has queries, keys with their values, and a bias."""
    found = [
        scaled_dot_product_attention(queries, pairs[:1], pairs[1:], bias, scale=1.0)[0].transpose(0, 1)
        for queries, pairs, bias in sentences
    ]
    return torch.cat(found).flatten(1)


def _gate(layer: int, rows: Tensor) -> Tensor:
    gates, values = rows.chunk(2, 1)
    return gelu(gates, approximate="tanh").mul_(values)
