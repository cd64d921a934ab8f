"""The command, the two writers, real files, and the jar."""

import pytest

from tei_spoken import UsageError, convert, lattices
from tei_spoken.cli import main
from tests.maf.lattice import fsm, step, token, word
from tests.strategies.lattice import maf
from tests.support.environment import corpus, shared
from tests.support.saxon import run_jar

ROW = token("row") + f"<wfAlt>{word('noun', 'row')}{word('a &quot;verb&quot;', 'row')}</wfAlt>"


@pytest.fixture
def file(tmp_path):
    def write(name, content):
        (tmp_path / name).write_text(maf(content), encoding="utf-8")
        return str(tmp_path / name)

    return write


def test_the_actions(file, capsys):
    row, out = file("row.maf", ROW), file("out.maf", "")
    assert main(["lattice", "expand", row, "-o", out]) == main(["lattice", "equal", row, out]) == 0
    assert main(["lattice", "count", out]) == main(["lattice", "paths", "-n", "1", out]) == 0
    assert capsys.readouterr().out == "2\nrow{noun}\n"
    assert main(["lattice", "equal", file("less.maf", token("row") + word("noun", "row")), row]) == 1
    assert capsys.readouterr().out == f'Only {row} has this reading of word-forms:\nrow{{a "verb"}}\n'


def test_a_fault_is_named_with_its_file_and_line(file, capsys):
    bad = file("bad.maf", fsm("a b", ("a", "b", "<wordForm/>"), ("b", "b", "<wordForm/>")))
    assert main(["lattice", "equal", file("row.maf", ROW), bad]) == 3
    assert f"{bad}:3" in capsys.readouterr().err


def test_dot():
    lines = convert(maf(ROW).encode(), "dot").text.splitlines()
    assert r'  "s0" -> "s1" [label="row\na \"verb\""];' in lines
    assert sum("->" in line for line in lines) == 3


def test_openfst():
    result = convert(maf(ROW).encode(), "openfst", output_name="row.fst")
    assert result.text == '0\t1\trow\trow{noun}\n0\t1\trow\trow{a%20"verb"}\n1\n'
    assert result.companions == {"row.syms": b'<eps>\t0\nrow\t1\nrow{noun}\t2\nrow{a%20"verb"}\t3\n'}


@pytest.mark.parametrize("name", corpus("lattice/*.slf") + corpus("lattice/conllulda*"))
def test_real_lattices(name):
    path = shared(name)
    simplified = lattices.simplify(lattices.expand(path).text.encode()).text.encode()
    assert lattices.equal(path, simplified)
    assert lattices.count(path) == lattices.count(simplified) > 1


MIXED = (
    ROW + fsm("- - a b", ("a", "b", token("to")), ("a", "b", token("two"))) + "<wordForm><token>x</token></wordForm>"
)


@pytest.mark.parametrize("name", ["separate", "wrap", "merge", "remove-wfalt", "expand", "simplify", "paths", "check"])
def test_the_jar_gives_the_same(name, file):
    assert run_jar(f"maf/lattice/{name}.xsl", "-s:" + file("in.maf", MIXED)) == step(name, maf(MIXED))


def test_dot_marks_the_final_state():
    assert '  "s1" [shape=doublecircle];' in convert(maf(ROW).encode(), "dot").text.splitlines()


def test_no_alternative_is_left_outside_a_lattice():
    text = step("remove-wfalt", maf(ROW))
    assert "wfAlt" not in text
    assert text.count("<transition") == 2


def test_a_negative_number_of_paths_is_refused():
    with pytest.raises(UsageError, match="cannot be negative"):
        step("paths", maf(ROW), limit="-1")


def test_openfst_reports_a_token_that_no_word_form_covers():
    assert [each.code for each in convert(maf(ROW + token("on")).encode(), "openfst").messages] == ["lost-token"]


def test_merging_says_where_the_attributes_of_a_lattice_go():
    local = fsm("a b", ("a", "b", word("x", "row"))).replace("<fsm", '<fsm xmlns:my="urn:my" my:by="Lea"')
    other = local.replace("#row", "#on").replace("Lea", "Tom")
    result = lattices.expand(maf(token("row") + local + token("on") + other).encode())
    assert [each.code for each in result.messages] == ["moved-attribute"]
    assert 'by="Lea"' in result.text
