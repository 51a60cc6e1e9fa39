"""Results that `Doc.to_json` can write and `Doc.from_json` can set."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, TypeVar

from spacy_simplify.errors import SimplifyError

Result = TypeVar("Result")


def serialisable(result: Result) -> Result:
    """An equal dataclass that is also the dict of its `to_dict`. spaCy writes a getter's value as it is."""
    return _with_dict(type(result))(**vars(result))  # type: ignore[arg-type]


@lru_cache(maxsize=8)
def _with_dict(kind: Any) -> Any:
    class Both(kind, dict[str, Any]):
        __hash__ = kind.__hash__

        def __init__(self, *values: Any, **fields: Any) -> None:
            kind.__init__(self, *values, **fields)
            dict.update(self, self.to_dict())

        def __eq__(self, other: object) -> bool:
            return isinstance(other, kind) and kind(**vars(self)) == kind(**vars(other))

        def __ne__(self, other: object) -> bool:
            return not self == other

        def __reduce__(self) -> tuple[Any, ...]:
            return serialisable, (kind(**vars(self)),)

    Both.__name__ = Both.__qualname__ = kind.__name__
    return Both


@contextmanager
def setting(extension: str) -> Iterator[None]:
    try:
        yield
    except SimplifyError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise SimplifyError(
            f"Cannot set doc._.{extension} to this. Give what Doc.to_json wrote for it."
        ) from error
