"""The stylesheets against an enumerator."""

from hypothesis import given
from hypothesis import strategies as st

from tei_spoken import lattices
from tests.maf.lattice import run, step
from tests.oracles import lattice as oracle
from tests.strategies.lattice import disguised, documents, mutated


@given(documents())
def test_each_step_keeps_the_paths_the_scores_and_the_comments(text):
    expected, chained = oracle.paths(text), text
    for name in ("separate", "wrap", "merge", "remove-wfalt"):
        alone, chained = step(name, text), step(name, chained)
        assert oracle.paths(alone) == oracle.paths(chained) == expected
        assert alone.count("x:score") >= text.count("x:score")
        assert alone.count("<!--note-->") == text.count("<!--note-->")
    assert chained.count("<fsm") == 1
    assert "wfAlt" not in chained
    assert oracle.paths(step("merge", text, local=True)) == expected


@given(documents())
def test_expand_and_simplify_keep_the_paths_and_are_idempotent(text):
    expanded = step("expand", text)
    assert expanded.count("<fsm") == 1
    assert "wfAlt" not in expanded
    for name, result in (
        ("expand", expanded),
        ("simplify", step("simplify", text)),
        ("simplify", step("simplify", expanded)),
    ):
        assert oracle.paths(result) == oracle.paths(text)
        assert step(name, result) == result
        assert result.count("x:score") >= text.count("x:score")
        assert result.count("<!--note-->") == text.count("<!--note-->")
        assert all(own in result for own in ('x:n="1"', 'x:n="2"') if own in text)


@given(documents())
def test_count_and_paths_agree(text):
    tokens, word_forms = oracle.paths(text)
    assert lattices.count(text.encode()) == len(word_forms)
    assert lattices.count(text.encode(), level="tokens") == len(tokens)
    listed = lattices.paths(text.encode(), 10**6, level="tokens")
    assert sorted(listed) == tokens
    assert lattices.paths(text.encode(), 2, level="tokens") == listed[:2]
    assert sorted(map(len, lattices.paths(text.encode(), 10**6))) == sorted(map(len, word_forms))


@given(documents(), st.data())
def test_equal_sees_through_a_disguise(text, data):
    other = step(data.draw(st.sampled_from(["separate", "expand", "simplify"])), data.draw(disguised(text)))
    assert lattices.equal(text.encode(), other.encode())


@given(documents(), st.data())
def test_equal_agrees_on_mutants(text, data):
    other = data.draw(mutated(text))
    first, second = oracle.readings(text), oracle.readings(other)
    verdict = lattices.equal(text.encode(), other.encode())
    assert bool(verdict) == (first == second)
    if not verdict:
        has, lacks = (first, second) if verdict.only_in == "first" else (second, first)
        if verdict.level == "tokens":
            assert verdict.reading in has[0] - lacks[0]
        else:
            assert len(verdict.reading) in map(len, has[1] - lacks[1])
            assert verdict.reading in lattices.paths((text if has is first else other).encode(), 10**6)


@given(documents())
def test_check_agrees_on_the_condition(text):
    codes = [message.code for message in run("check", text).messages]
    assert codes == ([] if oracle.keeps_condition(text) else ["no-token-path"])
