"""All that the tokens and word-forms of a MAF document have, along each path, read without our stylesheets."""

from itertools import pairwise
from xml.etree.ElementTree import fromstring

from .lattice import ID, MAF, element_paths

TOKEN = ("form", "phonetic", "transcription", "transliteration")


def view(text):
    """The set of token paths and the set of word-form paths. Tags are spelled out, and features are a set."""
    root = fromstring(text)
    by_id = {element.get(ID): element for element in root.iter() if element.get(ID)}
    number = {token: n for n, token in enumerate(root.iter(MAF + "token"))}

    def named(element, attribute):
        return [by_id.get(pointer.lstrip("#"), pointer.lstrip("#")) for pointer in element.get(attribute, "").split()]

    def members(item):
        if isinstance(item, str):
            return {item}
        if item.tag != MAF + "fs":
            return {value(item)}
        own = {("type", item.get("type"))} if item.get("type") else set()
        return own.union(*map(members, [*named(item, "feats"), *item]))

    def value(element):
        if element.tag == MAF + "fs":
            return frozenset(members(element))
        attributes = frozenset(item for item in element.attrib.items() if item[0] not in (ID, "fVal"))
        inner = tuple(map(value, [*named(element, "fVal"), *element]))
        return element.tag, attributes, inner or element.text

    def word(element):
        tokens = [*named(element, "tokens"), *element.findall(MAF + "token")]
        return (
            *map(element.get, ("lemma", "form", "entry")),
            tuple(number[token] for token in tokens),
            frozenset().union(*map(members, [*named(element, "tag"), *element.findall(MAF + "fs")])),
            tuple(map(word, element.findall(MAF + "wordForm"))),
        )

    def tokens(path):
        return tuple((token.text or "", *map(token.get, TOKEN)) for token in path), tuple(map(gap, pairwise(path)))

    return {tokens(path) for path in element_paths(root, "t")}, {
        tuple(map(word, path)) for path in element_paths(root, "")
    }


def gap(pair):
    left, right = (token.get("join") for token in pair)
    return "overlap" if right == "overlap" else "" if left in ("right", "both") or right in ("left", "both") else " "
