"""The constructs of the figures of clause 8, in sentences of our own; faults; and sizes that cannot be enumerated."""

from xml.etree.ElementTree import canonicalize

import pytest

from tei_spoken import InputError, lattices
from tests.maf.lattice import fsm, run, step, token, word
from tests.strategies.lattice import maf

WE, ROW, HOME = token("we"), token("row"), token("home")
I_WE, I_ROW = word("we", "we"), word("row", "row")
NOUN, VERB = word("row-n", "row"), word("row-v", "row")
ICE = token("ice") + token("cream") + token("van")
COMPOUNDS = fsm(
    "s0 s3",
    ("s0", "s3", word("ice_cream_van", "ice cream van")),
    ("s0", "s1", word("ice", "ice")),
    ("s1", "s2", word("cream", "cream")),
    ("s1", "s3", word("cream_van", "cream van")),
    ("s2", "s3", word("van", "van")),
)
HEARD = [("a", "c", token("nitrate")), ("a", "b", token("night")), ("b", "c", token("rate"))]


def same(result, content):
    assert canonicalize(result, strip_text=True) == canonicalize(maf(content), strip_text=True)


def equal(first, second):
    return lattices.equal(maf(first).encode(), maf(second).encode())


def test_figures_38_and_39_alternative_values_are_one_reading_in_either_notation():
    person = '<vAlt{}><symbol value="{}"/><symbol value="{}"/></vAlt>'
    full = f'{ROW}<wordForm tokens="row"><fs><f name="person">{person.format("", 1, 2)}</f></fs></wordForm>'
    library = "<tagset><fvLib>{}</fvLib><fLib><f xml:id='p' name='person' fVal='#v'/></fLib></tagset>"
    compact = f'{ROW}<wordForm tokens="#row" tag="#p"/>'
    assert lattices.count(maf(full).encode()) == 1
    assert equal(full, library.format(person.format(' xml:id="v"', 2, 1)) + compact)
    assert not equal(full, library.format(person.format(' xml:id="v"', 3, 1)) + compact)


def test_figure_40_lexical_ambiguity_comes_back_as_wfalt():
    text = f"{ROW}<wfAlt>{NOUN}{VERB}</wfAlt>"
    assert lattices.paths(maf(text).encode()) == [("row{row-n}",), ("row{row-v}",)]
    same(step("simplify", step("expand", maf(text))), text)


def test_figures_41_and_42_structural_ambiguity():
    assert lattices.paths(maf(ICE + COMPOUNDS).encode()) == [
        ("ice cream van{ice_cream_van}",),
        ("ice{ice}", "cream{cream}", "van{van}"),
        ("ice{ice}", "cream van{cream_van}"),
    ]


def test_figure_43_what_is_unambiguous_becomes_linear():
    same(step("simplify", step("expand", maf(WE + ROW + I_WE + I_ROW))), WE + I_WE + ROW + I_ROW)


def test_figure_44_a_local_lattice_is_no_wider_than_its_ambiguity():
    text = ICE + COMPOUNDS + ROW + I_ROW
    same(step("simplify", step("expand", maf(text))), text)


def test_figures_45_and_46_separating():
    same(step("separate", maf(f'<wordForm lemma="row">{ROW}</wordForm>')), ROW + I_ROW)


FIGURE_48 = (
    fsm("s0 s0 s0 s1", ("s0", "s1", WE))
    + fsm("s0 s1 s0 s0", ("s0", "s1", I_WE))
    + fsm("s0 s0 s0 s1", ("s0", "s1", ROW))
    + fsm("s0 s1 s0 s0", ("s0", "s1", I_ROW))
)


def test_figures_47_and_48_wrapping():
    same(step("wrap", maf(WE + I_WE + ROW + I_ROW + HOME)), FIGURE_48 + fsm("s0 s0 s0 s1", ("s0", "s1", HOME)))


def test_figures_49_and_50_merging():
    first, second = [("s0", "s1", WE), ("s0", "s1", I_WE)], [("s1", "s2", ROW), ("s1", "s2", I_ROW)]
    figure_49 = step("merge", maf(FIGURE_48), local=True)
    same(figure_49, fsm("s0 s1 s0 s1", *first) + fsm("s1 s2 s1 s2", *second))
    for source in (figure_49, maf(FIGURE_48)):
        same(step("merge", source), fsm("s0 s2 s0 s2", *first, *second))


def test_figures_51_and_52_removing_wfalt():
    source = ROW + fsm("s0 s1", ("s0", "s1", f"<wfAlt>{NOUN}{VERB}</wfAlt>"))
    same(step("remove-wfalt", maf(source)), ROW + fsm("s0 s1", ("s0", "s1", NOUN), ("s0", "s1", VERB)))


def test_word_forms_on_one_token_get_states_of_their_own():
    edges = ("s0", "s1", ROW), ("s0", "s1.1", NOUN), ("s1.1", "s1", VERB)
    same(step("expand", maf(ROW + NOUN + VERB)), fsm("s0 s1 s0 s1", *edges))


def test_stand_off_stays_stand_off():
    text = maf('<token xml:id="row" from="0" to="3"/>' + I_ROW).replace("<maf ", '<maf document="absent.txt" ')
    result = lattices.simplify(lattices.expand(text.encode()).text.encode()).text
    assert canonicalize(result, strip_text=True) == canonicalize(text)


@pytest.mark.parametrize("name", ["separate", "wrap", "merge", "remove-wfalt", "expand", "simplify"])
def test_foreign_markup_survives(name):
    inner = f'<wfAlt x:by="me">{NOUN}{VERB}<x:why/></wfAlt><x:score/>'
    text = "<!--top-->" + maf(f"<x:head/>{ROW}<x:s/>{fsm('a b', ('a', 'b', inner))}<?end?>")
    result = step(name, text)
    assert all(part in result for part in ("<!--top-->", "<x:head/>", "<x:s/>", "x:by", "<x:why/>", "x:score", "<?end"))


def test_equal_tells_twin_tokens_apart():
    twins = '<token xml:id="a">no</token><token xml:id="b">no</token>'
    assert not equal(twins + word("no", "a"), twins + word("no", "b"))


def test_equal_compares_readings_and_not_paths():
    assert equal(f"{ROW}<wfAlt>{NOUN}{NOUN}</wfAlt>", ROW + NOUN)
    assert equal(ROW + NOUN + VERB, ROW + NOUN).reading == ("row{row-n}",)


FAULTS = [
    ("lattice-cycle", fsm("a c", ("a", "b", NOUN), ("b", "a", NOUN), ("b", "c", NOUN))),
    ("lattice-cycle", fsm("a b", ("a", "a", NOUN), ("a", "b", NOUN))),
    ("lattice-cycle", fsm("- - a b", ("a", "b", WE), ("b", "b", HOME))),
    ("dead-state", fsm("a b", ("a", "b", NOUN), ("a", "c", NOUN))),
    ("dead-state", fsm("a b", ("a", "b", NOUN), ("b", "c", NOUN))),
    ("dead-state", fsm("", ("a", "b", NOUN), ("a", "c", NOUN))),
    ("unreachable-state", fsm("a b", ("a", "b", NOUN), ("c", "b", NOUN))),
    ("unreachable-state", fsm("a b a b", ("a", "b", NOUN))),
    ("dangling-pointer", word("x", "nowhere")),
    ("duplicate-id", ROW),
    ("empty-alternative", "<wfAlt/>"),
    ("bad-transition", fsm("a b", ("a", "b", ""))),
    ("bad-transition", "<fsm>" + f"<transition>{NOUN}</transition>" * 2 + "</fsm>"),
    ("token-in-transition", fsm("a b", ("a", "b", f"<wordForm>{WE}</wordForm>"))),
]


@pytest.mark.parametrize(("code", "content"), FAULTS)
def test_a_fault_is_refused_and_reported(code, content):
    for name in ("expand", "simplify", "count", "paths", "wrap"):
        with pytest.raises(InputError) as refusal:
            step(name, maf(ROW + content))
        assert refusal.value.messages[-1].code == code
    assert [message.code for message in run("check", maf(ROW + content)).messages] == [code]


def test_ends_that_are_not_declared_are_found():
    assert lattices.count(maf(ROW + fsm("", ("b", "c", NOUN), ("a", "b", NOUN), ("a", "c", VERB))).encode()) == 2


def test_the_condition_of_8_3_2():
    night, rate, nitrate = (word(name, name) for name in ("night", "rate", "nitrate"))
    tokens = fsm("- - a c", *HEARD)
    assert not run("check", maf(tokens + rate + night)).messages
    (message,) = run("check", maf(f"{tokens}{night}{ROW}{I_ROW}\n{nitrate}")).messages
    assert (message.code, message.count, message.places[0].line) == ("no-token-path", 1, 5)


def test_two_to_the_5000_readings():
    parts = [token(f"t{n}") + f"<wfAlt>{word('a', f't{n}')}{word('b', f't{n}')}</wfAlt>" for n in range(5000)]
    text = maf("".join(parts)).encode()
    expanded = lattices.expand(text).text.encode()
    assert lattices.count(expanded) == 2**5000
    assert [path[-1] for path in lattices.paths(expanded, 2)] == ["t4999{a}", "t4999{b}"]
    assert lattices.equal(text, expanded)
    verdict = lattices.equal(text, expanded.replace(b'"b" tokens="#t4000"', b'"c" tokens="#t4000"'))
    assert (verdict.only_in, len(verdict.reading), verdict.reading[4000]) == ("first", 5000, "t4000{b}")
