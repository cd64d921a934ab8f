"""Words with their morphemes, alternatives and times reach MAF, come back from it, and stay through a merge."""

import math
from collections import defaultdict

import pytest

import tei_spoken
from tei_spoken import lattices
from tests.support.environment import shared
from tests.support.schemas import NS, parse
from tests.tei.documents import tei

ATTRIBUTES = {"token-annotations": "attributes"}
# Each word with its lemmas, and with its morphemes and their glosses.
WORDS = [
    ("keçiler", ["keçi"], [("keçi", "goat"), ("-ler", "PL")]),
    ("yüzer", ["yüzmek", "yüz"], [("yüz", "swim"), ("-er", "AOR")]),
    ("gidiyor", ["gitmek"], [("git", "go"), ("-iyor", "PROG")]),
]
CHAT = b"""@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tORL Adult\n@ID:\teng|made|ORL|||||Adult|||
*ORL:\tuh [/] who's there +...\n%mor:\tpron|who~aux|be-Fin adv|there +...\n%gra:\t1|3|NSUBJ 2|3|COP 3|0|ROOT 4|3|PUNCT
@End\n"""


def interlinear():
    tiers = defaultdict(str)

    def add(tier, parent, text):
        name = f"{tier}{tiers[tier].count('<REF_')}"
        tiers[tier] += f"""<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="{name}" ANNOTATION_REF="{parent}">
          <ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>"""
        return name

    add("ft-en", "u", "Goats swim off")
    for word, lemmas, morphemes in WORDS:
        token = add("word", "u", word)
        for lemma in lemmas:
            add("lemma", token, lemma)
        for form, gloss in morphemes:
            add("gloss", add("mb", token, form), gloss)
    parents = {"ft-en": "tx", "word": "tx", "lemma": "word", "mb": "word", "gloss": "mb"}
    dependents = "".join(
        f'<TIER TIER_ID="{name}" PARENT_REF="{parent}" LINGUISTIC_TYPE_REF="parts">{tiers[name]}</TIER>'
        for name, parent in parents.items()
    )
    return f"""<ANNOTATION_DOCUMENT VERSION="3.0"><HEADER/><TIME_ORDER><TIME_SLOT TIME_SLOT_ID="s" TIME_VALUE="500"/>
      <TIME_SLOT TIME_SLOT_ID="e" TIME_VALUE="2000"/></TIME_ORDER><TIER TIER_ID="tx" LINGUISTIC_TYPE_REF="top">
      <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="u" TIME_SLOT_REF1="s" TIME_SLOT_REF2="e">
      <ANNOTATION_VALUE>keçiler yüzer gidiyor</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>{dependents}
      <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="top" TIME_ALIGNABLE="true"/>
      <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="parts" CONSTRAINTS="Symbolic_Subdivision" TIME_ALIGNABLE="false"/>
      </ANNOTATION_DOCUMENT>""".encode()


def features(element):
    return {f.get("name"): f[0].get("value", f[0].text) for f in element.iterfind("{*}fs/{*}f")}


def words(maf):
    """For each token: its text, the lemmas of its word-forms, and the morphemes of the last."""
    root, found = parse(maf), []
    for token in root.iter("{*}token"):
        own = root.xpath("(* | */*)[@tokens = $pointer]", pointer="#" + token.xpath("string(@xml:id)"))
        parts = [
            (part.get("form"), features(part).get("gloss"))
            for each in own[-1:]
            for part in each.iterfind("{*}wordForm")
        ]
        found.append((token.text, [each.get("lemma") for each in own], parts))
    return found


def test_morphemes_are_parts_and_lemmas_alternatives():
    maf = tei_spoken.convert(interlinear(), "maf").text
    assert words(maf) == WORDS
    assert "# text_en = Goats swim off" in parse(maf)[0].get("{urn:tei-spoken}sentence")
    assert lattices.count(maf.encode()) == 2
    assert tei_spoken.validate(maf.encode()).valid


@pytest.mark.parametrize("style", ["spans", "attributes"])
def test_the_way_back_keeps_them(style):
    maf = tei_spoken.convert(interlinear(), "maf").text.encode()
    back = tei_spoken.convert(maf, params={"token-annotations": style}).text.encode()
    assert tei_spoken.convert(back, "maf", strict=True).text.encode() == maf


def test_the_way_back_gives_the_markup_of_words():
    def markup(text):
        root = parse(text)
        glosses = {span.get("from"): span.text for span in root.iter("{*}span")}
        first = root.find(".//{*}w")
        return first.get("lemma"), [
            (m.text, m.get("baseForm"), glosses["#" + m.xpath("string(@xml:id)")]) for m in first
        ]

    back = tei_spoken.convert(tei_spoken.convert(interlinear(), "maf").text.encode(), params=ATTRIBUTES).text
    assert markup(back) == ("keçi", [("keçi", None, "goat"), ("ler", "-ler", "PL")])
    assert markup(back)[1] == markup(tei_spoken.convert(interlinear(), params={"words": True}).text)[1]


def test_morphemes_of_maf_reach_a_tool_with_tiers():
    maf = tei_spoken.convert(interlinear(), "maf").text.encode()
    tiers = [
        [each.text for each in tier.iter("ANNOTATION_VALUE")] for tier in parse(tei_spoken.convert(maf, "elan").text)
    ]
    assert ["keçi", "-ler", "git", "-iyor"] in tiers and ["goat", "PL", "go", "PROG"] in tiers


def test_an_analysers_tiers_have_the_readings_that_their_leaves_give():
    path = shared("corpus/elan/elanfst-kpv_izva20140404IgusevJA-fragment.eaf")
    root, children = parse(path.read_bytes()), defaultdict(list)
    for each in root.iter("REF_ANNOTATION"):
        children[each.get("ANNOTATION_REF")].append(each.get("ANNOTATION_ID"))

    def leaves(name):
        return sum(map(leaves, children[name])) or 1

    tokens = root.xpath("TIER[starts-with(@TIER_ID, 'word@')]//@ANNOTATION_ID")
    assert lattices.count(tei_spoken.convert(path, "maf").text.encode()) == math.prod(map(leaves, tokens)) > 1


def test_word_times_and_a_gloss_stand_on_their_token():
    maf = tei_spoken.convert(
        tei("""<annotationBlock who="#a" start="#T0" end="#T3"><u><anchor type="word" synch="#T1"/><w xml:id="w"
          pos="N" phon="kai">Kai</w><anchor type="word" synch="#T2"/><pc>.</pc></u>
          <spanGrp type="gloss"><span from="#w" to="#w">quay</span></spanGrp></annotationBlock>"""),
        "maf",
    )
    token, word, stop = parse(maf.text)
    assert (token.get("{urn:tei-spoken}misc"), token.get("phonetic")) == ("AlignBegin=1000|AlignEnd=2500", "kai")
    assert (features(word), stop.get("{urn:tei-spoken}misc")) == ({"pos": "N", "gloss": "quay"}, None)


def test_a_contraction_is_a_word_form_for_each_word():
    root = parse(tei_spoken.convert(tei('<u><w norm="haben wir" pos="VAFIN PPER">hamma</w></u>'), "maf").text)
    assert [(each.get("form"), features(each)) for each in root[1:]] == [
        ("haben", {"pos": "VAFIN"}),
        ("wir", {"pos": "PPER"}),
    ]


@pytest.mark.parametrize(("end", "comment"), [("#s", True), ("#b", False)])
def test_a_span_over_several_words_is_no_feature_of_the_first(end, comment):
    result = tei_spoken.convert(
        tei(f"""<annotationBlock><u><seg xml:id="s"><w xml:id="w">tea</w> <w xml:id="b">is</w> <w>on</w></seg></u>
          <spanGrp type="topic"><span from="#w" to="{end}">hot drinks</span></spanGrp></annotationBlock>"""),
        "maf",
    )
    assert "<wordForm" not in result.text
    assert ("= hot drinks" in result.text) == comment
    assert ("lost-annotation" in [each.code for each in result.messages]) != comment


def test_chats_terminator_is_a_token_and_clitics_have_their_own_forms():
    root = parse(tei_spoken.convert(CHAT, "maf").text)
    assert [token.text for token in root.iter("{*}token")] == ["uh", "who's", "there", "+..."]
    assert [(each.get("form"), *map(features(each).get, ("pos", "head"))) for each in root.iter("{*}wordForm")] == [
        ("who", "PRON", "4"),
        ("'s", "AUX", "4"),
        (None, "ADV", "0"),
        (None, "PUNCT", "4"),
    ]


def tagged(*rows):
    return (
        "".join(f"{n}\t{row}" + "\t_" * (8 - row.count("\t")) + "\n" for n, row in enumerate(rows, 1)).encode() + b"\n"
    )


@pytest.mark.parametrize("end", [["+...\tend"], []], ids=["terminator", "none"])
def test_merge_takes_chat_with_or_without_its_terminators(end):
    merged = tei_spoken.merge(CHAT, tagged("uh\tuh", "who's\twho", "there\tthere", *end), strict=True).text
    lemmas = [lemmas for _, lemmas, _ in words(tei_spoken.convert(merged.encode(), "maf").text)]
    assert lemmas == [["uh"], ["who"], ["there"], ["end" if end else "+..."]]
    assert tei_spoken.convert(merged.encode(), "chat").text.count("who's there +...") == 1


@pytest.mark.parametrize("style", ["spans", "attributes"])
def test_merge_keeps_the_tokens_and_what_is_said_of_them(style):
    annotations = tagged("keçiler\tother\tNOUN", "yüzer\t_\tVERB", "gidiyor\t_\tVERB")
    merged = tei_spoken.merge(interlinear(), annotations, params={"token-annotations": style}).text
    before = parse(tei_spoken.convert(interlinear(), params={"words": True}).text)
    for path in ("//tei:w/@xml:id", "//tei:m/@xml:id", "//tei:w/@lemma", "//tei:span[@xml:id]/text()"):
        assert parse(merged).xpath(path, namespaces=NS) == before.xpath(path, namespaces=NS)
    result = tei_spoken.convert(merged.encode(), "maf")
    assert words(result.text)[::2] == [("keçiler", ["other"], WORDS[0][2]), WORDS[2]]
    assert features(parse(result.text)[1]) == {"pos": "NOUN", "lemma_2": "keçi"}
    # The two lemmas of the second word are rivals of the tagger's one word-form, unless that has become attributes.
    assert ("lost-annotation" in [each.code for each in result.messages]) == (style == "spans")


def test_a_second_merge_keeps_what_it_says_nothing_about():
    first = tei_spoken.merge(tei('<u xml:id="u">Am Kai</u>'), tagged("Am\tan\tADP", "Kai\tKai\tNOUN")).text.encode()
    token = parse(first).xpath("string(//tei:w/@xml:id)", namespaces=NS)
    second = f"""<maf xmlns="http://www.iso.org/ns/MAF"><token xml:id="{token}">Am</token>
      <wordForm tokens="#{token}" lemma="an_der"/></maf>"""
    root = parse(tei_spoken.convert(tei_spoken.merge(first, second.encode()).text.encode(), "maf").text)
    assert [(each.get("lemma"), features(each)) for each in root.iter("{*}wordForm")] == [
        ("an_der", {"pos": "ADP"}),
        ("Kai", {"pos": "NOUN"}),
    ]


def test_merged_spans_can_become_attributes_later():
    merged = tei_spoken.merge(tei("<u>Am Kai</u>"), tagged("Am\tan\tADP", "Kai\tKai\tNOUN")).text.encode()
    root = parse(tei_spoken.convert(merged, params=ATTRIBUTES).text)
    assert root.xpath("//tei:w/@lemma | //tei:w/@pos | //tei:span", namespaces=NS) == ["an", "ADP", "Kai", "NOUN"]


def test_merge_names_what_it_does_not_bring_in():
    annotations = b"# sent_id = 1\n# text_en = At the quay\n" + tagged("Am\tan", "Kai\tKai")
    losses = [each for each in tei_spoken.merge(tei("<u>Am Kai</u>"), annotations).messages if each.level == "loss"]
    assert [(each.code, "text_en" in each.text) for each in losses] == [("lost-sentences", True)]
