"""Fit a low-rank adapter to sentence pairs. A run that was stopped goes on from its last checkpoint."""

import hashlib
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import torch
from peft import LoraConfig, get_peft_model, get_peft_model_state_dict, set_peft_model_state_dict
from safetensors.torch import load_file, save_file
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

from spacy_simplify.engines.neural import prompts
from spacy_simplify.engines.neural.loading import CONFIG_FILE, WEIGHTS_FILE, read_adapter
from spacy_simplify.engines.neural.weights import base_folder, device, merged
from spacy_simplify.errors import SimplifyError

CHECKPOINT_FILE = "checkpoint.safetensors"
Tokens = list[int]
Batch = list[tuple[Tokens, Tokens]]


@dataclass(frozen=True, kw_only=True)
class Schedule:
    rank: int = 16
    learning_rate: float = 1e-3
    epochs: int = 1
    batch_tokens: int = 1000
    longest_pair: int = 220
    """In tokens, both sides together. Longer pairs are left out."""
    steps_per_checkpoint: int = 25
    seed: int = 0


def tune(
    pairs: Sequence[tuple[str, str]],
    folder: Path,
    *,
    base_model: str = prompts.BASE_MODEL,
    start: Path | None = None,
    schedule: Schedule = Schedule(),  # noqa: B008
    report: Callable[[int, int, float], None] = lambda step, steps, loss: None,
) -> int:
    """Write an adapter in PEFT's format, and count the pairs used. `start` holds one to go on from."""
    torch.manual_seed(schedule.seed)
    base = base_folder(base_model)
    if start is not None:
        files = read_adapter(start)
        merged(base, files[WEIGHTS_FILE], files[CONFIG_FILE])  # Fails if the two do not fit.
    tokenizer = AutoTokenizer.from_pretrained(base)
    batches = _batches(pairs, tokenizer, schedule)
    if not batches:
        raise SimplifyError(
            f"Every pair is longer than {schedule.longest_pair} tokens. Give single sentences."
        )
    model = _adapted(AutoModelForSeq2SeqLM.from_pretrained(base), schedule.rank).to(device())
    model.peft_config["default"].base_model_name_or_path = base_model
    if start is not None:
        set_peft_model_state_dict(model, load_file(start / WEIGHTS_FILE))
    weights = [weight for weight in model.parameters() if weight.requires_grad]
    optimizer = torch.optim.AdamW(weights, betas=(0.9, 0.98), weight_decay=0.0, fused=True)
    run = hashlib.sha256(repr((batches, base_model, schedule)).encode()).digest()
    for step in range(_resume(folder, run, weights, optimizer), len(batches)):
        warmth = min(1.0, (step + 1) / (1 + 0.02 * len(batches)))
        optimizer.param_groups[0]["lr"] = schedule.learning_rate * warmth * (1 - step / len(batches))
        loss = _loss(model, batches[step], tokenizer.pad_token_id)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(weights, 1.0)
        optimizer.step()
        optimizer.zero_grad()
        report(step + 1, len(batches), loss.item())
        if (step + 1) % schedule.steps_per_checkpoint == 0:
            _save_adapter(model, folder)
            _save_checkpoint(folder, run, weights, optimizer)
    _save_adapter(model, folder)
    (folder / CHECKPOINT_FILE).unlink(missing_ok=True)
    return sum(map(len, batches)) // schedule.epochs


def _batches(pairs: Sequence[tuple[str, str]], tokenizer: Any, schedule: Schedule) -> list[Batch]:
    """Pairs of like length go together, so that little is spent on padding."""
    sources = tokenizer([prompts.prompt(source) for source, _ in pairs]).input_ids
    targets = tokenizer([prompts.plain(target) for _, target in pairs]).input_ids
    rows = [row for row in zip(sources, targets, strict=True) if sum(map(len, row)) <= schedule.longest_pair]
    chance, batches = random.Random(schedule.seed), []
    for _ in range(schedule.epochs):
        chance.shuffle(rows)
        epoch: list[Batch] = []
        for row in sorted(rows, key=lambda row: (len(row[0]) // 2, len(row[1]))):
            if not epoch or (len(epoch[-1]) + 1) * sum(map(len, row)) > schedule.batch_tokens:
                epoch.append([])
            epoch[-1].append(row)
        chance.shuffle(epoch)
        batches += epoch
    return batches


def _adapted(network: Any, rank: int) -> Any:
    """Dropout stays off: one pass cannot overfit, and on a CPU it takes a fifth of the time."""
    for module in network.modules():
        if type(getattr(module, "act", None)).__name__ == "NewGELUActivation":
            module.act = torch.nn.GELU("tanh")
    config = LoraConfig(r=rank, lora_alpha=2 * rank, target_modules="all-linear")
    return get_peft_model(network, config).eval()


def _loss(model: Any, batch: Batch, padding: int) -> torch.Tensor:
    def padded(rows: list[Tokens], value: int) -> torch.Tensor:
        return torch.nn.utils.rnn.pad_sequence(list(map(torch.tensor, rows)), True, value).to(model.device)

    sources = padded([source for source, _ in batch], padding)
    labels = padded([target for _, target in batch], -100)
    return model(input_ids=sources, attention_mask=sources != padding, labels=labels, use_cache=False).loss


def _save_adapter(model: Any, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    model.peft_config["default"].save_pretrained(str(folder))
    _replace(folder / WEIGHTS_FILE, {name: w.half() for name, w in _state(model).items()})


def _state(model: Any) -> dict[str, torch.Tensor]:
    """Left to decide about the embeddings, PEFT would ask the model hub."""
    return get_peft_model_state_dict(model, save_embedding_layers=False)


def _save_checkpoint(folder: Path, run: bytes, weights: list[Any], optimizer: torch.optim.Optimizer) -> None:
    tensors = {"run": torch.tensor(list(run))}
    for number, weight in enumerate(weights):
        state = {"weight": weight.detach(), **optimizer.state[weight]}
        tensors |= {f"{number} {name}": value for name, value in state.items()}
    _replace(folder / CHECKPOINT_FILE, tensors)


def _resume(folder: Path, run: bytes, weights: list[Any], optimizer: torch.optim.Optimizer) -> int:
    """The number of steps done. A checkpoint of other pairs or settings is ignored."""
    tensors = load_file(folder / CHECKPOINT_FILE) if (folder / CHECKPOINT_FILE).exists() else {}
    if not tensors or tensors["run"].tolist() != list(run):
        return 0
    for number, weight in enumerate(weights):
        weight.data.copy_(tensors[f"{number} weight"])
        names = ("step", "exp_avg", "exp_avg_sq")
        optimizer.state[weight] = {name: tensors[f"{number} {name}"].to(weight.device) for name in names}
    return int(tensors["0 step"])


def _replace(path: Path, tensors: dict[str, torch.Tensor]) -> None:
    partial = path.with_suffix(".partial")
    save_file(tensors, partial)
    partial.replace(path)
