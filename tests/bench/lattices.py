"""Generated MAF with the given number of tokens."""


def mixed(size):
    """Of every ten tokens one has a wfAlt, and two have a local lattice."""
    yield '<maf xmlns="http://www.iso.org/ns/MAF">\n'
    for i in range(size):
        yield f'<token xml:id="t{i}">ferry</token>\n'
        if i % 10 == 3:
            yield f"<wfAlt>{_word(i)}{_word(i, tag='verb')}</wfAlt>\n"
        elif i % 10 == 7:
            edges = ("a", "b", _word(i - 1)), ("b", "c", _word(i)), ("a", "c", _word(i - 1, i))
            transitions = "".join(f'<transition source="{a}" target="{b}">{word}</transition>' for a, b, word in edges)
            yield f'<fsm init="a" final="c">{transitions}</fsm>\n'
        elif i % 10 != 6:
            yield _word(i) + "\n"
    yield "</maf>\n"


def _word(*tokens, tag="noun"):
    return f'<wordForm tokens="{" ".join(f"#t{i}" for i in tokens)}" lemma="ferry" tag="#pos.{tag} #num.sg"/>'
