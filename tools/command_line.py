"""The regions of docs/reference/command-line.md, from the parsers of the commands.

argparse has no public way to list a parser's arguments, and its own layout differs between versions of Python.
"""

from __future__ import annotations

from argparse import SUPPRESS, Action, ArgumentParser
from collections.abc import Iterable

from tei_spoken import cli

from .markdown import blocks, code, codes, fenced, paragraph, table

_PAGES = {
    "--allow": "[Losses](#losses)",
    "--as-tier-map": "[Tiers](tiers.md#the-tier-map)",
    "--convention": "[Conventions](conventions.md)",
    "--corpus": "[Publishing](publishing.md)",
    "--defaults": "[A project's options](corpora.md#a-projects-options)",
    "--encoding": "[Encodings](input.md#encodings)",
    "--filter": "[Customising](../guides/customising.md)",
    "--from": "[Formats](formats.md)",
    "--media": "[Recordings](recordings.md)",
    "--metadata": "[Metadata](metadata.md)",
    "--param": "[Parameters](stylesheets.md#parameters)",
    "--profile": "[Profiles](other-tei.md#profiles)",
    "--report": "[Whole corpora](corpora.md)",
    "--scheduler": "[Whole corpora](corpora.md)",
    "--tiers": "[Tiers](tiers.md#the-tier-map)",
    "--to": "[Formats](formats.md)",
    "--update": "[Whole corpora](corpora.md)",
    "--words": "[Words](words.md)",
    "--xsl": "[Customising](../guides/customising.md)",
}


def commands() -> str:
    rows = ((f"[{code(name)}](#{name})", _sentence(summary)) for name, summary in cli.COMMANDS.items())
    return table(("command", "purpose"), rows)


def options(command: str) -> str:
    """A command's synopsis and its own options. Those in a group are shared, and are only linked to."""
    parser = cli.parser_of(command)
    variants = _variants(parser)
    own = {_spelling(action): action for each in variants for action in _own(each)}
    groups = {title: None for each in variants for title in _groups(each)}
    links = [f"[{title}](#{title.replace(' ', '-')})" for title in groups]
    return blocks(
        (
            fenced("text", map(_synopsis, variants)),
            paragraph(parser.description or ""),
            table(("action", "purpose"), map(_purpose, variants)) if parser not in variants else "",
            _table(own.values()) if own else "",
            paragraph(f"It also takes the options for {_listed(links)}.") if links else "",
        )
    )


def shared() -> str:
    """A section for each group of options."""
    parsers = (each for name in cli.COMMANDS for each in _variants(cli.parser_of(name)))
    groups = {title: actions for parser in parsers for title, actions in _groups(parser).items()}
    return blocks(f"### {title.capitalize()}\n\n{_table(actions)}" for title, actions in groups.items())


def _variants(parser: ArgumentParser) -> list[ArgumentParser]:
    """The parsers of a command's actions, or else its own."""
    actions = [
        each for action in parser._actions if isinstance(action.choices, dict) for each in action.choices.values()
    ]
    return actions or [parser]


def _groups(parser: ArgumentParser) -> dict[str, list[Action]]:
    builtin = (parser._positionals, parser._optionals)
    return {group.title or "": group._group_actions for group in parser._action_groups if group not in builtin}


def _own(parser: ArgumentParser) -> list[Action]:
    actions = (*parser._positionals._group_actions, *parser._optionals._group_actions)
    return [action for action in actions if action.help != SUPPRESS and action.dest != "help"]


def _synopsis(parser: ArgumentParser) -> str:
    names = [f"{each.metavar}{'...' if each.nargs else ''}" for each in parser._positionals._group_actions]
    has_options = _groups(parser) or any(action.option_strings for action in _own(parser))
    return " ".join((parser.prog, *names, *(["[OPTION]..."] if has_options else [])))


def _purpose(parser: ArgumentParser) -> tuple[str, str]:
    return code(parser.prog.split()[-1]), _sentence(parser.description or "")


def _table(actions: Iterable[Action]) -> str:
    ordered = sorted(actions, key=lambda action: bool(action.option_strings))
    return table(("argument", "meaning"), ((_spelling(action), _meaning(action)) for action in ordered))


def _spelling(action: Action) -> str:
    *short, long = action.option_strings or [""]
    value = action.metavar or "|".join(action.choices or ())
    return codes((*short, f"{long} {value}".strip()))


def _meaning(action: Action) -> str:
    pages = (f" See {_PAGES[name]}." for name in action.option_strings if name in _PAGES)
    return _sentence(action.help or "") + "".join(pages)


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:].removesuffix(".") + "."


def _listed(items: list[str]) -> str:
    *others, last = items
    return f"{', for '.join(others)} and for {last}" if others else last
