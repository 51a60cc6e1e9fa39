"""Give a command the flags of some groups of settings, and the project's file behind them."""

import inspect
import sys
from collections.abc import Callable, Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from spacy_simplify.configuration import kinds
from spacy_simplify.configuration.advice import without_advice
from spacy_simplify.configuration.files import find_file, read_file
from spacy_simplify.configuration.settings import Settings, from_flags
from spacy_simplify.configuration.table import GROUPS, Group, Setting, names_in
from spacy_simplify.errors import SimplifyError

Command = Callable[..., None]
PANEL = "Shared settings"
FILE_OPTIONS = {
    "settings_file": Annotated[
        Path | None,
        typer.Option(
            "--settings",
            help="A TOML file of settings. Default: the nearest spacy-simplify.toml or pyproject.toml.",
            metavar="FILE",
            rich_help_panel=PANEL,
        ),
    ],
    "no_settings": Annotated[
        bool | None, typer.Option("--no-settings", help="Read no such file.", rich_help_panel=PANEL)
    ],
}


def choice(name: str, values: Iterable[str]) -> Any:
    """The type of an option that takes one of these values."""
    return StrEnum(name, {value: value for value in values})


def with_settings(
    *groups: Group, without: Iterable[str] = (), own_flags: Iterable[str] = ()
) -> Callable[[Command], Command]:
    """The command's keyword `settings` gets what the user gave. The rest of the file is not passed on.

    A command that runs several engines declares `own_flags` itself, and gets the file's part as `shared`.
    """
    rows = {one.name: (one, group) for group in groups for one in GROUPS[group] if one.name not in without}
    added = {name: _annotation(*row) for name, row in rows.items() if name not in own_flags} | FILE_OPTIONS

    def decorate(command: Command) -> Command:
        def wrapper(**arguments: Any) -> None:
            flags = {name: arguments.pop(name) for name in rows if name not in own_flags}
            given = from_flags({n: v.value if isinstance(v, StrEnum) else v for n, v in flags.items()})
            file = _file(arguments.pop("settings_file"), arguments.pop("no_settings"))
            shared = read_file(file).among(rows) if file else Settings()
            if own_flags:
                command(**arguments, settings=given, shared=shared)
            else:
                command(**arguments, settings=(_for_engine(shared, given, file) if file else shared) | given)

        own = [
            one for one in inspect.signature(command).parameters.values() if one.annotation is not Settings
        ]
        parameters = own + [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
            for name, annotation in added.items()
        ]
        vars(wrapper)["__signature__"] = inspect.Signature(parameters)
        wrapper.__annotations__ = {one.name: one.annotation for one in parameters}
        wrapper.__doc__ = command.__doc__
        return wrapper

    return decorate


def _annotation(setting: Setting, group: Group) -> Any:
    kind, flags, summary = setting.kind, [setting.flag], setting.summary
    if kind is kinds.SWITCH:
        flags = [f"{setting.flag}/--no-{setting.flag[2:]}"]
    if setting.choices:
        summary += f" One of: {', '.join(setting.choices)}."
    if kind.adds_up:
        summary += " Repeatable."
    option = typer.Option(
        *filter(None, (setting.singular, *flags)),
        help=summary,
        metavar=kind.metavar,
        rich_help_panel=group.value,
        show_default=False,
    )
    return Annotated[
        (choice(setting.name, setting.choices) if setting.choices else kind.flag_type) | None, option
    ]


def _file(named: Path | None, refused: bool | None) -> Path | None:
    if named and refused:
        raise SimplifyError("Give --settings or --no-settings, not both.")
    return None if refused else named or find_file(Path.cwd())


def _for_engine(shared: Settings, given: Settings, file: Path) -> Settings:
    """One file serves every engine, so a key that this one lacks is no error."""
    names = without_advice(shared).among(names_in(Group.REWRITING, Group.TUNING))
    if not names:
        return shared
    from spacy_simplify.configuration.loading import saved_config, settings_of

    engine, _ = saved_config(shared | given)
    known = settings_of(engine)
    unused = [name for name in names if name not in known]
    if unused:
        print(f"Note: the {engine} engine does not use {', '.join(unused)} of {file}.", file=sys.stderr)
    return shared.among(name for name in shared if name not in unused)
