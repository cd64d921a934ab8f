"""The tokens of TEI, MAF and CoNLL-U with their annotations, read as docs/reference/words.md describes them."""

import re
from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from lxml import etree

ID = "{http://www.w3.org/XML/1998/namespace}id"


class Token(NamedTuple):
    text: str
    values: dict
    """Lists of values by kind. Those of a morpheme count as its word's."""
    times: tuple = (None, None)


class Sentence(NamedTuple):
    speaker: str
    tokens: list
    translations: list

    @property
    def words(self):
        return [token.text for token in self.tokens]


def name(element):
    return etree.QName(element).localname


def tei(text):
    root = etree.fromstring(text.encode())
    by_id = {each.get(ID): each for each in root.iter("{*}*") if each.get(ID)}
    kinds = {"#" + each.get(ID): each.findtext(".//{*}term[@type='kind']") for each in root.iter("{*}category")}
    about = defaultdict(list)
    for span in root.iter("{*}span"):
        if span.get("subtype") != "items":
            about[(span.get("corresp") or span.get("from")).split()[0][1:]].append(span)

    def collect(element, values):
        for span in about[element.get(ID)]:
            kind = kinds[next(span.iterancestors("{*}spanGrp")).get("ana")]
            if span.text and not (name(element) == "m" and kind == "morpheme"):
                values[kind].append(span.text)
            collect(span, values)

    def time(anchors):
        anchor = next((each for each in anchors if name(each) != "pc"), None)
        if anchor is None or name(anchor) != "anchor" or not anchor.get("synch"):
            return None
        interval = by_id[anchor.get("synch")[1:]].get("interval")
        return interval and Decimal(interval)

    def token(element):
        values = defaultdict(list)
        for attribute, kind in (("norm", "norm"), ("lemma", "lemma"), ("pos", "pos"), ("msd", "features")):
            if element.get(attribute):
                values[kind].append(element.get(attribute))
        for m in element.iterfind("{*}m"):
            values["morpheme"].append(m.get("baseForm", m.text))
            collect(m, values)
        collect(element, values)
        times = time(element.itersiblings(preceding=True)), time(element.itersiblings())
        return Token("".join(element.itertext()), dict(values), times)

    return [
        Sentence(
            by_id[u.getparent().get("who")[1:]].get("n") if u.getparent().get("who") else "",
            [token(each) for each in u.iter("{*}w", "{*}pc")],
            [span.text for group in u.itersiblings() if kinds.get(group.get("ana")) == "translation" for span in group],
        )
        for u in root.iter("{*}u")
    ]


def maf(text):
    """All the tokens. The values of the word-forms on each, of their parts too, are under the one kind "any"."""
    root = etree.fromstring(text.encode())
    values = defaultdict(list)
    for form in root.iter("{*}wordForm"):
        if form.get("tokens") and name(form.getparent()) != "wordForm":
            found = form.xpath(".//@lemma | .//@form | .//@value | .//*[local-name() = 'string']/text()")
            values[form.get("tokens").split()[0][1:]] += map(str, found)
    return [Token(each.text, {"any": values[each.get(ID)]}) for each in root.iter("{*}token")]


def conllu(text):
    """The columns and the fields of MISC are the kinds. A multiword token has those of its words."""
    sentences = []
    for block in text.strip().split("\n\n"):
        comments = dict(re.findall(r"^# (\S+) = (.*)$", block, re.MULTILINE))
        tokens, until = [], 0
        for line in block.splitlines():
            if not line.startswith("#"):
                number, form, *cells = line.split("\t")
                fields = list(zip(("lemma", "upos", "xpos", "feats"), cells, strict=False))
                fields += [field.split("=", 1) for field in cells[-1].split("|") if "=" in field]
                if "-" in number or int(number) > until:
                    tokens.append(Token(form, defaultdict(list)))
                    until = int(number.split("-")[-1])
                for kind, value in fields:
                    tokens[-1].values[kind] += [value] * (value != "_")
        translations = [value for key, value in comments.items() if key.startswith(("text_", "translation"))]
        sentences.append(Sentence(comments.get("speaker", ""), tokens, translations))
    return sentences
