"""Find the base model, add an adapter to it, and hold each matrix in the form that runs fastest."""

import json
import warnings
from collections.abc import Callable
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors import SafetensorError
from safetensors.torch import load, load_file
from torch import Tensor

from spacy_simplify.engines.neural import prompts
from spacy_simplify.errors import ModelError

BASE_FILES = ("config.json", "tokenizer.json", "tokenizer_config.json", "model.safetensors")
Linear = Callable[[Tensor], Tensor]


def device() -> torch.device:
    return torch.device("cuda" if torch.cuda.is_available() else "cpu")


def base_folder(base_model: str) -> Path:
    """The hub is asked only for files that its cache lacks."""
    folder = Path(base_model) if Path(base_model).is_dir() else _download(base_model)
    for name in BASE_FILES:
        if not (folder / name).is_file():
            raise ModelError(f"{folder} lacks {name}. Give base_model a copy of {prompts.BASE_MODEL}.")
    return folder


def _download(name: str) -> Path:
    def fetch(file: str) -> str:
        try:
            return hf_hub_download(name, file, revision=revision, local_files_only=True)
        except FileNotFoundError:
            return hf_hub_download(name, file, revision=revision)

    revision = prompts.revision_of(name)
    try:
        return [Path(fetch(file)).parent for file in BASE_FILES][0]
    except (OSError, ValueError) as error:
        raise ModelError(
            f"The base model {name!r} is no folder, and cannot be fetched from the model hub. On a machine "
            f"that is online, run `hf download {prompts.BASE_MODEL} {' '.join(BASE_FILES)} --revision "
            f"{prompts.BASE_REVISION} --local-dir FOLDER`, and give that folder as base_model."
        ) from error


def merged(folder: Path, adapter: bytes, adapter_config: bytes) -> dict[str, Tensor]:
    try:
        weights, changes, config = (
            load_file(folder / BASE_FILES[-1]),
            load(adapter),
            json.loads(adapter_config),
        )
        scale = config["lora_alpha"] / config["r"]
    except (SafetensorError, ValueError, KeyError, TypeError) as error:
        raise ModelError(
            f"The adapter or the base model in {folder} is damaged. Restore it from a copy. ({error})"
        ) from error
    try:
        for key in (key for key in changes if ".lora_A" in key):
            name = key.removeprefix("base_model.model.").replace(".lora_A", "")
            down, up = changes[key].float(), changes[key.replace("lora_A", "lora_B")].float()
            weights[name] = torch.addmm(weights[name].float(), up, down, alpha=scale)
    except (KeyError, RuntimeError) as error:
        raise ModelError(
            f"The adapter does not fit the base model in {folder}. Give base_model the one that it was "
            f"trained on: {config.get('base_model_name_or_path')}."
        ) from error
    return weights


def exact(weight: Tensor) -> Linear:
    weight = weight.to(device(), torch.float32)
    return lambda rows: torch.nn.functional.linear(rows, weight)


def fastest(weight: Tensor) -> Linear:
    has_integers = torch.backends.quantized.engine in ("x86", "fbgemm")
    return _in_integers(weight.float()) if has_integers and device().type == "cpu" else exact(weight)


def _in_integers(weight: Tensor) -> Linear:
    """Each row has its own scale, so it comes out the same in any batch.

    Weights take 7 bits and rows 8, as sums of larger products overflow on processors without VNNI.
    """
    scales = weight.abs().amax(1).clamp_min(1e-12) / 63
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        zeros = torch.zeros(len(weight), dtype=torch.long)
        rounded = torch.quantize_per_channel(weight, scales, zeros, 0, torch.qint8)
    packed = torch.ops.quantized.linear_prepack(rounded, None)
    multiply = torch.ops.quantized.linear_with_input_q_dq_qweight_dq_output_fp32

    def linear(rows: Tensor) -> Tensor:
        largest = rows.abs().amax(1, keepdim=True).clamp_min_(1e-12)
        return multiply(rows / largest, 1 / 127, 128, packed).mul_(largest)

    return linear
