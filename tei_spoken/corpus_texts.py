"""A teiCorpus gives a file for each of its texts. The first step of the route parts them, and each takes the rest."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

from . import engine, formats, xml_input
from .messages import fold
from .sources import Source


def is_corpus(source: Source) -> bool:
    """Whether the input may have several texts."""
    return source.format == formats.TEI and xml_input.root_name(source.text) == "teiCorpus"


def run(chain: engine.Chain, extension: str) -> engine.Outcome:
    """The first text is the result. Each further one is a companion, such as ``talks.2.eaf``."""
    parted = engine.run(replace(chain, steps=chain.steps[:1]))
    if not chain.steps[1:]:
        return parted
    first = engine.run(engine.Chain(chain.source, chain.steps[1:], begun=parted.text))
    messages, companions = [*parted.messages, *first.messages], dict(first.companions)
    for part, tei in parted.companions.items():
        name = PurePath(part).stem + extension
        steps = [replace(step, parameters={**step.parameters, "output-name": name}) for step in chain.steps[1:]]
        further = engine.run(engine.Chain(chain.source, steps, begun=tei.decode(parted.encoding)))
        messages.extend(further.messages)
        companions |= {name: further.text.encode(further.encoding), **further.companions}
    return replace(first, messages=fold(messages, chain.lists_every_place), companions=companions)
