"""The readings of a MAF document by brute force: every path is built."""

from itertools import product
from xml.etree.ElementTree import fromstring

MAF = "{http://www.iso.org/ns/MAF}"
ID = "{http://www.w3.org/XML/1998/namespace}id"


def paths(text):
    """The token paths and the word-form paths, each sorted, with a path that occurs twice given twice."""
    root = fromstring(text)
    by_id = {element.get(ID): element for element in root.iter() if element.get(ID)}
    tokens, word_forms = element_paths(root, "t"), element_paths(root, "")
    # Where there is one sequence of tokens, "the first 'a'" is not "the second 'a'".
    position = {token: n for n, token in enumerate(tokens[0])} if len(tokens) == 1 else {}

    def target(pointer):
        return by_id[pointer.lstrip("#")]

    def feature(f):
        return f.get("name"), (target(f.get("fVal")) if f.get("fVal") else f[0]).get("value")

    def label(word):
        covered = [*map(target, word.get("tokens", "").split()), *word.findall(MAF + "token")]
        features = [*map(target, word.get("tag", "").split()), *word.findall(f"{MAF}fs/{MAF}f")]
        return (
            word.get("lemma", ""),
            tuple((token.text, position.get(token)) for token in covered),
            tuple(sorted(map(feature, features))),
            tuple(map(label, word.findall(MAF + "wordForm"))),
        )

    return (
        sorted(tuple(token.text for token in path) for path in tokens),
        sorted(tuple(map(label, path)) for path in word_forms),
    )


def readings(text):
    return tuple(map(set, paths(text)))


def keeps_condition(text):
    """8.3.2, as it is worded."""
    root = fromstring(text)
    token_paths = [{token.get(ID) for token in path} for path in element_paths(root, "t")]
    for path in element_paths(root, ""):
        covered = {p.lstrip("#") for word in path for part in word.iter() for p in part.get("tokens", "").split()}
        if not any(covered <= ids for ids in token_paths):
            return False
    return True


def element_paths(root, level):
    return [sum(choice, ()) for choice in product(*(_options(child, level) for child in root))]


def _options(element, level):
    if element.tag == MAF + "fsm":
        return _walk(element, element.get(level + "init"), level)
    if level == "t":
        return [tuple(element.iter(MAF + "token"))]
    if element.tag == MAF + "wfAlt":
        return [(word,) for word in element.findall(MAF + "wordForm")]
    return [(element,)] if element.tag == MAF + "wordForm" else [()]


def _walk(fsm, state, level):
    if state == fsm.get(level + "final"):
        return [()]
    return [
        first + rest
        for transition in fsm.findall(MAF + "transition")
        if transition.get("source") == state and (transition[0].tag == MAF + "token") == (level == "t")
        for first in _options(transition[0], level)
        for rest in _walk(fsm, transition.get("target"), level)
    ]
