"""TEI that came from another tool, to EXMARaLDA."""

import tei_spoken
from tests.oracles.exmaralda import view
from tests.support.schemas import parse

from .files import codes, events, exb, find, read, speaker, tier, write


def eaf(times, *tiers):
    slots = "".join(
        f'<TIME_SLOT TIME_SLOT_ID="ts{n}" {"" if time is None else f"TIME_VALUE={str(time * 1000)!r}"}/>'
        for n, time in enumerate(times)
    )
    types = "".join(
        f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{name}" CONSTRAINTS="{name}"/>'
        for name in ("Symbolic_Subdivision", "Time_Subdivision", "Included_In")
    )
    return f"""<ANNOTATION_DOCUMENT VERSION="3.0"><HEADER/><TIME_ORDER>{slots}</TIME_ORDER>{"".join(tiers)}
      <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="plain"/>{types}</ANNOTATION_DOCUMENT>""".encode()


def layer(name, *annotations, kind="plain", speaker=""):
    """An annotation is (start slot, end slot, text), or a text that divides the first utterance."""
    content = ""
    for n, each in enumerate(annotations):
        if isinstance(each, str):
            element, text = "REF_ANNOTATION", each
            links = 'ANNOTATION_REF="utterance0"' + (f' PREVIOUS_ANNOTATION="{name}{n - 1}"' if n else "")
        else:
            element, text = "ALIGNABLE_ANNOTATION", each[2]
            links = f'TIME_SLOT_REF1="ts{each[0]}" TIME_SLOT_REF2="ts{each[1]}"'
        content += f"""<ANNOTATION><{element} ANNOTATION_ID="{name}{n}" {links}>
          <ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></{element}></ANNOTATION>"""
    parent = "" if kind == "plain" else 'PARENT_REF="utterance"'
    return f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="{kind}" PARTICIPANT="{speaker}" {parent}>{content}</TIER>'


def speech(*annotations):
    return layer("utterance", *annotations, speaker="Lea")


def convert(data, **options):
    result = tei_spoken.convert(data, "exmaralda", **options)
    return result.text.encode(), codes(result)


def times(data):
    return [point.get("time") for point in parse(data).iter("tli")]


def test_points_of_one_time_merge_and_words_get_a_space():
    data, said = convert(eaf([0, 1, 1, 2], speech((0, 1, "Da"), (2, 3, "kommt "))))
    assert times(data) == ["0", "1", "2"]
    assert events(data) == [[(0, 1, "Da "), (1, 2, "kommt ")]]
    assert "space-added" in said


def test_the_space_can_be_turned_off():
    data, _ = convert(eaf([0, 1], speech((0, 1, "Da"))), params={"trailing-space": False})
    assert events(data) == [[(0, 1, "Da")]]


def test_an_anchor_in_a_word_gets_no_space():
    tei = read(eaf([0, 1, 2], speech((0, 2, "Fäh"))))
    (utterance,) = find(tei, "//tei:u")
    utterance.append(utterance.makeelement(utterance.tag[:-1] + "anchor", synch="#ts1"))
    utterance[0].tail = "re"
    assert events(write(tei)) == [[(0, 1, "Fäh"), (1, 2, "re ")]]


def test_an_instant_gets_two_items():
    data, said = convert(eaf([1, 1], layer("tones", (0, 1, "H*"))))
    assert (times(data), events(data)) == (["1", "1"], [[(0, 1, "H*")]])
    assert "instant-split" in said


def test_an_overlap_goes_to_a_further_tier():
    data, said = convert(eaf([0, 1, 2, 3], speech((0, 2, "a"), (1, 3, "b"))))
    assert [(each.name, each.speaker) for each in view(data)] == [("utterance", "Lea"), ("utterance (2)", "Lea")]
    assert "overlap-moved" in said


def test_an_overlap_made_by_editing_goes_to_a_further_tier():
    tei = read(exb(tier((0, 1, "a"), (2, 4, "b"))))
    find(tei, "//tei:annotationBlock")[0].set("end", "#T3")
    assert events(write(tei)) == [[(0, 3, "a")], [(2, 4, "b")]]


def test_subdivisions_get_items_without_times():
    glosses = layer("gloss", "x", "y", "z", kind="Symbolic_Subdivision")
    parts = layer("parts", (0, 1, "p"), (1, 2, "q"), kind="Time_Subdivision")
    data, said = convert(eaf([0, None, 6], speech((0, 2, "a b c")), glosses, parts))
    assert times(data) == ["0", None, None, None, "6"]
    assert events(data)[1:] == [[(0, 1, "x"), (1, 3, "y"), (3, 4, "z")], [(0, 2, "p"), (2, 4, "q")]]
    assert "lost-hierarchy" in said


def test_an_annotation_tier_gets_the_speaker_of_its_speech():
    data, said = convert(eaf([0, 1], speech((0, 1, "a")), layer("gloss", (0, 1, "x"), kind="Included_In")))
    assert view(data)[1][:3] == ("gloss", "Lea", "utterance")
    assert not said & {"lost-hierarchy", "lost-speakers"}


def test_an_annotation_tier_of_another_speaker_stays_theirs():
    notes = layer("gloss", (0, 1, "x"), kind="Included_In", speaker="Jo")
    data, said = convert(eaf([0, 1], speech((0, 1, "a")), notes))
    assert view(data)[1][:2] == ("gloss", "Jo")
    assert "lost-hierarchy" in said and "lost-speakers" not in said


def test_an_annotation_tier_that_an_edit_has_given_to_another_speaker_is_reported():
    gloss = tier((0, 1, "x"), id="TIE1", attributes='speaker="S" category="en" type="a"')
    tei = read(exb(tier((0, 1, "a ")), gloss, speakers=speaker() + speaker("J", "Jo")))
    find(tei, "//tei:category")[1].set("corresp", "#" + find(tei, "//tei:person[@n='Jo']/@xml:id")[0])
    data, said = convert(tei)
    assert view(data)[1][1] == "Lea" and "lost-speakers" in said


def test_an_added_description_of_the_project_is_a_field_and_not_part_of_its_name(tmp_path):
    (tmp_path / "project.xml").write_text("""<teiHeader xmlns="http://www.tei-c.org/ns/1.0">
      <encodingDesc><projectDesc><p>Talk on the pier.</p></projectDesc></encodingDesc></teiHeader>""")
    root = parse(convert(exb(tier((0, 1, "a "))), metadata=tmp_path / "project.xml")[0])
    assert root.findtext(".//project-name") == "Harbour"
    assert root.findtext(".//ud-information[@attribute-name='project']") == "Talk on the pier."


def test_further_details_of_a_person_become_fields():
    tei = read(exb(tier((0, 1, "a"))))
    (person,) = find(tei, "//tei:person")
    person.set("role", "guide")
    person.append(parse('<birth xmlns="http://www.tei-c.org/ns/1.0" when="1990"/>'))
    fields = parse(write(tei)).findall(".//ud-speaker-information/*")
    assert [(field.get("attribute-name"), field.text) for field in fields] == [("role", "guide"), ("birth", "1990")]
