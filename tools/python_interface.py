"""The regions of docs/reference/python.md, from signatures and docstrings."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Iterator
from itertools import pairwise
from types import ModuleType
from typing import Any

import tei_spoken
import tei_spoken.lattices
from tei_spoken import inspection

from .markdown import WIDTH, blocks, code, fenced, paragraph, table

# A Summary has instances of these, which a user never has to name.
_PARTS = (inspection.Speaker, inspection.Tier, inspection.Talk)


def functions() -> str:
    return blocks(_function(each) for each in _public(tei_spoken) if not inspect.isclass(each))


def results() -> str:
    classes = [each for each in _public(tei_spoken) if inspect.isclass(each) and not issubclass(each, Exception)]
    return blocks(map(_class, sorted((*classes, *_PARTS), key=lambda each: each.__name__)))


def errors() -> str:
    rows = ((code(each.__name__), _documentation(each)) for each in _public(tei_spoken) if _is_error(each))
    return table(("exception", "cause"), rows)


def lattices() -> str:
    members = sorted(_public(tei_spoken.lattices), key=inspect.isclass)
    return blocks((_class if inspect.isclass(each) else _function)(each, "lattices.") for each in members)


def _public(module: ModuleType) -> list[Any]:
    return [getattr(module, name) for name in module.__all__]


def _is_error(member: Any) -> bool:
    return inspect.isclass(member) and issubclass(member, tei_spoken.Error) and member is not tei_spoken.Error


def _function(function: Any, prefix: str = "") -> str:
    signature = inspect.signature(function)
    taken = [_parameter(each) for each in signature.parameters.values()]
    named = [each.kind == each.KEYWORD_ONLY for each in signature.parameters.values()]
    if any(named):
        taken.insert(named.index(True), "*")
    opening, closing = f"{function.__name__}(", f") -> {signature.return_annotation}"
    line = opening + ", ".join(taken) + closing
    lines = [line] if len(line) <= WIDTH else [opening, *_filled(taken), closing]
    return blocks((f"### {prefix}{function.__name__}", fenced("text", lines), _documentation(function)))


def _parameter(parameter: inspect.Parameter) -> str:
    default = "" if parameter.default is parameter.empty else " = " + repr(parameter.default).replace("'", '"')
    return f"{parameter.name}: {parameter.annotation}{default}"


def _filled(parameters: list[str]) -> list[str]:
    """As many on each line as fit."""
    lines = ["   "]
    for each in parameters:
        if len(f"{lines[-1]} {each},") > WIDTH:
            lines.append("   ")
        lines[-1] += f" {each},"
    return lines


def _class(kind: type, prefix: str = "") -> str:
    members = table(("member", "type", "meaning"), _members(kind))
    return blocks((f"### {prefix}{kind.__name__}", _documentation(kind), members))


def _members(kind: type) -> Iterator[tuple[str, str, str]]:
    """The fields, properties and methods of instances. Only the source has the docstrings of fields."""
    [definition] = (
        each
        for each in ast.parse(inspect.getsource(inspect.getmodule(kind) or kind)).body
        if isinstance(each, ast.ClassDef) and each.name == kind.__name__
    )
    for member, following in pairwise((*definition.body, None)):
        match member:
            case ast.AnnAssign(target=ast.Name(name)) if not name.startswith("_"):
                yield code(name), _type(member.annotation), _docstring(following)
            case ast.FunctionDef(name) if not name.startswith("_") and member.args.args[0].arg == "self":
                arguments = ", ".join(each.arg for each in member.args.args[1:])
                called = name if member.decorator_list else f"{name}({arguments})"
                yield code(called), _type(member.returns), _docstring(member.body[0])


def _type(annotation: ast.expr | None) -> str:
    return code(ast.unparse(annotation).replace("builtins.", "")) if annotation else ""


def _docstring(statement: ast.stmt | None) -> str:
    match statement:
        case ast.Expr(ast.Constant(str(text))):
            return text.replace("``", "`")
    return ""


def _documentation(member: Any) -> str:
    """Paragraphs, and lists whose items begin with a hyphen."""
    parts = (inspect.getdoc(member) or "").replace("``", "`").split("\n\n")
    return blocks(_list(part) if part.startswith("- ") else paragraph(part) for part in parts)


def _list(text: str) -> str:
    return "\n".join(paragraph(f"- {item}", "  ") for item in f"\n{text}".split("\n- ")[1:])
