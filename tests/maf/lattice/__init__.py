"""Running the lattice stylesheets on strings, and writing lattices briefly."""

from tei_spoken import lattices, sources


def run(name, text, **parameters):
    return lattices.run(sources.load(text.encode()), name, parameters)


def step(name, text, **parameters):
    return run(name, text, **parameters).text


def token(name):
    return f'<token xml:id="{name}">{name}</token>'


def word(lemma, tokens):
    return f'<wordForm lemma="{lemma}" tokens="{" ".join("#" + each for each in tokens.split())}"/>'


def fsm(ends, *edges):
    """The ends are init, final, tinit and tfinal, with - for none. An edge is (source, target, content)."""
    named = zip(("init", "final", "tinit", "tfinal"), ends.split(), strict=False)
    attributes = "".join(f' {name}="{state}"' for name, state in named if state != "-")
    transitions = "".join(f'\n<transition source="{a}" target="{b}">{item}</transition>' for a, b, item in edges)
    return f"<fsm{attributes}>{transitions}</fsm>"
