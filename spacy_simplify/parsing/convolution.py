"""The forward pass of `spacy.MaxoutWindowEncoder.v2` with a window of one word each side.

Winograd's F(4, 3) (Lavin and Gray 2016) gives four rows of such a convolution from six matrix products,
where the plain way takes twelve.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from thinc.api import Model

TILE = 4
INPUTS = np.array(
    [
        [4, 0, -5, 0, 1, 0],
        [0, -4, -4, 1, 1, 0],
        [0, 4, -4, -1, 1, 0],
        [0, -2, -1, 2, 1, 0],
        [0, 2, -1, -2, 1, 0],
        [0, 4, 0, -5, 0, 1],
    ],
    np.float32,
)
FILTERS = np.array([[6, 0, 0], [-4, -4, -4], [-4, 4, -4], [1, 2, 4], [1, -2, 4], [0, 0, 24]], np.float32) / 24
OUTPUTS = np.array(
    [[1, 1, 1, 1, 1, 0], [0, 1, -1, 2, -2, 0], [0, 1, 1, 4, 4, 0], [0, 1, -1, 8, -8, 1]], np.float32
)
BLOCK_ROWS = 1024
"""So many rows go through all the layers together, and stay in the processor's cache."""
EPSILON = 1e-8


@dataclass(frozen=True)
class Layer:
    filters: np.ndarray
    """For each of the six products, a matrix from the inputs to each piece of each output."""
    bias: np.ndarray
    gain: np.ndarray
    shift: np.ndarray

    @classmethod
    def of(cls, maxout: Model, norm: Model) -> "Layer":
        weights, bias = np.asarray(maxout.get_param("W")), np.asarray(maxout.get_param("b"))
        width, pieces, _ = weights.shape
        taps = weights.reshape(width, pieces, 3, width).transpose(2, 1, 0, 3).reshape(3, -1)
        filters = (FILTERS @ taps).reshape(len(FILTERS), -1, width).transpose(0, 2, 1)
        return cls(filters, bias.T.ravel(), np.asarray(norm.get_param("G")), np.asarray(norm.get_param("b")))


def read_layers(encoder: Model) -> list[Layer]:
    parts = [part for part in encoder.walk(order="dfs_pre") if part.param_names]
    return [Layer.of(maxout, norm) for maxout, norm in zip(parts[::2], parts[1::2], strict=True)]


def encode(rows: np.ndarray, layers: Sequence[Layer]) -> np.ndarray:
    """A row's result depends on as many rows each side as there are layers, so blocks overlap by that."""
    encoded, reach = np.empty_like(rows), len(layers)
    for start in range(0, len(rows), BLOCK_ROWS):
        first, end = max(0, start - reach), min(len(rows), start + BLOCK_ROWS)
        encoded[start:end] = _encode_block(rows[first : end + reach], layers)[start - first : end - first]
    return encoded


def _encode_block(rows: np.ndarray, layers: Sequence[Layer]) -> np.ndarray:
    tiles, width = -(-len(rows) // TILE), rows.shape[1]
    # windows[k, t] is row 4t + k - 1: each tile's four rows, between its neighbours' nearest ones.
    windows = np.zeros((TILE + 2, tiles, width), np.float32)
    for place in range(TILE):
        windows[place + 1, : len(rows[place::TILE])] = rows[place::TILE]
    state = windows[1:-1].reshape(-1, width)
    products = np.empty((TILE + 2, tiles, len(layers[0].bias)), np.float32)
    sums = np.empty((TILE, products[0].size), np.float32)
    pieces = sums.reshape(len(state), -1, width).transpose(1, 0, 2)
    mean = np.full((width, 1), 1 / width, np.float32)
    for layer in layers:
        windows[0, 1:], windows[-1, :-1] = windows[-2, :-1], windows[1, 1:]
        inputs = (INPUTS @ windows.reshape(TILE + 2, -1)).reshape(windows.shape)
        np.matmul(inputs, layer.filters, out=products)
        products[1] += layer.bias  # Each of the four outputs holds this product once.
        np.matmul(OUTPUTS, products.reshape(TILE + 2, -1), out=sums)
        best = np.maximum(pieces[0], pieces[1])
        for piece in pieces[2:]:
            np.maximum(best, piece, out=best)
        best -= best @ mean
        best *= (np.einsum("ij,ij->i", best, best) / width + EPSILON)[:, None] ** -0.5
        best *= layer.gain
        best += layer.shift
        state += best
    return windows[1:-1].transpose(1, 0, 2).reshape(-1, width)
