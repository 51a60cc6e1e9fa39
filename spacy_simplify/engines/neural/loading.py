"""The files of an adapter, and the network that they make. PyTorch is imported only when one is made."""

from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from spacy_simplify import storage
from spacy_simplify.engines.neural.prompts import BASE_MODEL
from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy_simplify.engines.neural.network import Network

BUNDLED = storage.DATA / "adapter"
WEIGHTS_FILE, CONFIG_FILE = "adapter_model.safetensors", "adapter_config.json"
TO_RUN = ("torch", "tokenizers", "safetensors", "huggingface_hub")
TO_TRAIN = (*TO_RUN, "transformers", "peft")


def require(modules: tuple[str, ...] = TO_RUN) -> None:
    if missing := [name for name in modules if find_spec(name) is None]:
        raise SimplifyError(
            f"The neural engine needs {', '.join(missing)}. Run: pip install 'spacy-simplify[neural]'"
        )


def read_adapter(folder: str | Path | None = None) -> dict[str, bytes]:
    return {name: storage.read_bytes(Path(folder or BUNDLED) / name) for name in (WEIGHTS_FILE, CONFIG_FILE)}


def open_network(base_model: str = BASE_MODEL, files: dict[str, bytes] | None = None) -> "Network":
    """Components with the same weights share one network."""
    files = files or read_adapter()
    return _network(base_model, files[WEIGHTS_FILE], files[CONFIG_FILE])


@lru_cache(maxsize=1)
def _network(base_model: str, adapter: bytes, config: bytes) -> "Network":
    require()
    from spacy_simplify.engines.neural.network import Network

    return Network(base_model, adapter, config)
