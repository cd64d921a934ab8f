"""The five serialisations of MAF, judged by a reading of the XML that shares nothing with the stylesheets."""

from itertools import permutations

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.oracles.lattice import readings
from tests.strategies.lattice import documents, maf
from tests.support.environment import corpus, shared
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid, parse

VARIANTS = ("maf", "maf-standoff", "maf-tei", "maf-tei-standoff", "maf-2025")
TEXT = st.text("ab.\u0301𝔸字'< ", max_size=3)
RICH = maf("""
  <tagset>
    <dcs local="n" registered="dcs:morphosyntax:noun" rel="eq" desc="Things"/>
    <fvLib n="values"><symbol xml:id="n" value="n"/>
      <vAlt xml:id="any"><symbol value="sg"/><symbol value="pl"/></vAlt></fvLib>
    <fLib><f xml:id="pos.n" name="pos" fVal="#n"/><f xml:id="num.any" name="num" fVal="#any"/></fLib>
  </tagset>
  <token xml:id="a" form="Hafen" phonetic="haːfn̩" join="right">Hafen</token>
  <token xml:id="b" transcription="fähre" transliteration="faehre">fähre</token>
  <wordForm xml:id="w" tokens="#a #b" form="Hafenfähre" tag="#pos.n #num.any">
    <wordForm tokens="#a" lemma="Hafen" entry="urn:words:hafen"/><wordForm tokens="#b" lemma="Fähre"/>
  </wordForm>
  <token xml:id="c">legt</token><token xml:id="d">am</token><token xml:id="e" form="dem" join="overlap"/>
  <token xml:id="f">an</token><token join="left">.</token>
  <wordForm tokens="#c #f" lemma="anlegen"><fs type="verb"><f name="agr"><fs><f name="p"><symbol value="3"/>
  </f></fs></f>
    <f name="gloss"><string>moor &amp; tie</string></f></fs></wordForm>
  <wordForm lemma="PRO"/>
  <wfAlt><wordForm tokens="#d" lemma="an"/><wordForm tokens="#d" lemma="am"/></wfAlt>""")


def shape(element):
    text = element.text or "" if etree.QName(element).localname in ("token", "string") else ""
    return element.tag, dict(element.attrib), text, [shape(child) for child in element.iterchildren("*")]


def through(folder, text, *variants):
    path = folder / "0.maf"
    path.write_bytes(text.encode())
    for number, variant in enumerate((*variants, "maf"), 1):
        result = tei_spoken.convert(path, variant, strict=True, output_name=f"{number}.xml")
        result.write(path := folder / f"{number}.xml")
    return result.text


@st.composite
def inline(draw):
    root = parse(maf(""))
    for _ in range(draw(st.integers(1, 6))):
        join = draw(st.sampled_from([None, None, "no", "left", "right", "both", "overlap"]))
        etree.SubElement(root, root.tag[:-3] + "token", {"join": join} if join else {}).text = draw(TEXT)
    return etree.tostring(root, encoding="unicode")


@pytest.mark.parametrize("variant", VARIANTS[1:])
@given(text=inline())
def test_inline_tokens_come_back(variant, text, tmp_path_factory):
    assert shape(parse(through(tmp_path_factory.mktemp("maf"), text, variant))) == shape(parse(text))


@pytest.mark.parametrize("variant", ["maf", "maf-tei", "maf-tei-standoff", "maf-2025"])
@given(
    text=st.text("ab\u0301𝔸 \n\r\t", max_size=8),
    ends=st.lists(st.tuples(*[st.floats(0, 1)] * 2), min_size=1, max_size=4),
)
@example(text="a  b\n", ends=[(0, 0.2), (0.6, 0.8)])
def test_offsets_and_their_text_come_back(variant, text, ends, tmp_path_factory):
    folder, spans = tmp_path_factory.mktemp("maf"), [sorted(round(x * len(text)) for x in pair) for pair in ends]
    (folder / "p.txt").write_bytes(text.encode())
    tokens = "".join(f'<token from="{a}" to="{b}"/>' for a, b in spans)
    read = through(folder, maf(tokens).replace("<maf ", '<maf document="p.txt" '), variant)
    assert [token.text or "" for token in parse(read)] == [text[a:b] for a, b in spans]
    back = tei_spoken.convert(read.encode(), "maf-standoff")
    assert [[int(token.get("from")), int(token.get("to"))] for token in parse(back.text)] == spans
    assert list(back.companions.values()) == [text.encode()]


@pytest.mark.parametrize(("first", "second"), list(permutations(VARIANTS, 2)))
def test_all_of_clause_6_survives_each_pair(first, second, tmp_path):
    assert shape(parse(through(tmp_path, RICH, first, second))) == shape(parse(RICH))


@pytest.mark.parametrize("variant", VARIANTS[1:4])
@settings(max_examples=settings().max_examples // 2)
@given(text=documents())
def test_lattices_keep_their_readings(variant, text, tmp_path_factory):
    assert readings(through(tmp_path_factory.mktemp("maf"), text, variant)) == readings(text)


LATTICE = maf("""<token xml:id="t">ab</token><fsm init="a" final="b">
  <transition source="a" target="b"><wordForm tokens="#t" lemma="x"/></transition>
  <transition source="a" target="b"><wordForm tokens="#t" lemma="y"/></transition></fsm>""")


@pytest.mark.parametrize("text", [RICH, LATTICE], ids=["rich", "lattice"])
@pytest.mark.parametrize("variant", VARIANTS[2:])
def test_the_tei_forms_are_valid(variant, text):
    assert_valid(tei_spoken.convert(text.encode(), variant).text, "MAF-1.rng" if "2025" in variant else "tei_all.rng")


def test_the_2025_form_reports_a_lattice():
    assert [each.code for each in tei_spoken.convert(LATTICE.encode(), "maf-2025").messages] == ["maf-lattice"]


def test_offsets_count_code_points_and_ranges_give_lengths():
    text = maf('<token>𝔸b</token><token>cd.</token><token join="overlap">.</token>').encode()
    standoff = tei_spoken.convert(text, "maf-standoff", output_name="x.maf")
    assert [(t.get("from"), t.get("to")) for t in parse(standoff.text)] == [("0", "2"), ("3", "6"), ("5", "6")]
    assert standoff.companions == {"x.maf.txt": "𝔸b cd.".encode()}
    ranges = parse(tei_spoken.convert(text, "maf-tei-standoff").text).xpath("//@corresp")
    assert [each.split(",", 1)[1] for each in ranges] == ["0,2)", "3,3)", "5,1)"]


@pytest.mark.parametrize(
    ("link", "token", "code"),
    [
        ("../p.txt", '<token from="0" to="2"/>', "no-primary-text"),
        ("%2e%2e/p.txt", '<token from="0" to="2"/>', "no-primary-text"),
        ("missing.txt", '<token from="0" to="2"/>', "no-primary-text"),
        ("p.txt", '<token from="0" to="9"/>', "offsets-out-of-range"),
        ("p.txt", '<token from="0" to="2">no</token>', "token-disagrees"),
    ],
)
def test_a_faulty_stand_off_document_is_refused_and_invalid(link, token, code, tmp_path):
    (tmp_path / "in").mkdir()
    for folder in (tmp_path, tmp_path / "in"):
        (folder / "p.txt").write_text("ja")
    (path := tmp_path / "in/x.maf").write_text(maf(token).replace("<maf ", f'<maf document="{link}" '))
    with pytest.raises(tei_spoken.InputError) as refusal:
        tei_spoken.convert(path, "maf")
    assert refusal.value.messages[-1].code == code
    assert [problem.code for problem in tei_spoken.validate(path).problems] == [code]
    if code == "no-primary-text":
        assert ">ja<" in tei_spoken.convert(path, "maf", params={"primary-text": str(tmp_path / "p.txt")}).text


def test_the_forms_of_the_figures_become_those_of_annex_b():
    text = maf("""<tagset><dc local="x"><description> An  x </description></dc></tagset><comment>Hi</comment>
      <token xml:id="t">a</token><wordForm tokens="t"/>""")
    root = parse(tei_spoken.convert(text.encode(), "maf").text)
    assert root.xpath("*/*[local-name() = 'dcs']/@desc | comment() | */@tokens")[::2] == ["An x", "#t"]
    assert root.xpath("string(comment())") == "Hi"


def test_figure_27_gives_lemmas_and_tags():
    text = b"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><p><w xml:id="a">lief</w><pc>!</pc></p>
      <spanGrp type="wordForm"><span target="#a" ana="#fs" corresp="#e"/></spanGrp>
      <fs xml:id="fs"><f name="pos"><symbol value="V"/></f></fs>
      <entry xml:id="e"><form type="lemma"><orth>laufen</orth></form></entry></body></text></TEI>"""
    root = parse(tei_spoken.convert(text, "maf", params={"tags": "full"}).text)
    assert root.xpath("*/@join | */@lemma | *[@lemma]//@value") == ["left", "laufen", "V"]


def test_tokens_are_embedded_where_that_keeps_their_order():
    text = maf("""<token xml:id="a">a</token><token xml:id="b">b</token><wordForm tokens="#a #b"/>
      <token xml:id="c">c</token><wordForm tokens="#c"/><wordForm tokens="#c"/>""")
    embedded = tei_spoken.convert(text.encode(), "maf", params={"tokens": "embedded"}).text
    assert [len(each) for each in parse(embedded)] == [2, 0, 0, 0]
    separate = tei_spoken.convert(embedded.encode(), "maf", params={"tokens": "separate"}).text
    assert shape(parse(separate)) == shape(parse(text))


@pytest.mark.parametrize("path", corpus("maf/*.xml"))
def test_a_real_file_keeps_its_tokens_and_word_forms(path, tmp_path):
    source, read = parse(shared(path).read_bytes()), tei_spoken.convert(shared(path), "maf").text
    tokens = source.findall(".//{*}w") + source.findall(".//{*}pc") + source.findall(".//{*}token")
    assert len(parse(read).findall(".//{*}token")) == len(tokens or source.findall(".//{*}seg"))
    words = source.findall(".//{*}span") + source.findall(".//{*}wordForm")
    assert len(parse(read).findall(".//{*}wordForm")) == len(words) + len(
        source.xpath("//*[@lemmaRef][text()][not(*)]")
    )
    for variant, schema in ("maf-2025", "MAF-1.rng"), ("maf-tei", "tei_all.rng"), ("maf-tei-standoff", "tei_all.rng"):
        assert_valid(tei_spoken.convert(read.encode(), variant).text, schema)
        assert shape(parse(through(tmp_path, read, variant))) == shape(parse(read))


def test_the_jar_writes_and_reads_stand_off(tmp_path):
    (tmp_path / "in.maf").write_text(RICH, encoding="utf-8")
    run_jar("maf/formats/maf-standoff/from-maf.xsl", "-s:in.maf", "-o:out.maf", cwd=tmp_path)
    assert shape(parse(run_jar("maf/formats/maf/to-maf.xsl", "-s:out.maf", cwd=tmp_path))) == shape(parse(RICH))


def test_roundtrip_reads_the_primary_text_that_it_wrote(tmp_path):
    (path := tmp_path / "in.maf").write_text(RICH, encoding="utf-8")
    assert tei_spoken.roundtrip(path, via="maf-standoff").same


def test_diff_sees_text_that_is_in_no_token(tmp_path):
    for name, text in ("old", "a, b"), ("new", "a; b"):
        (tmp_path / f"{name}.txt").write_text(text)
        tokens = maf('<token from="0" to="1"/><token from="3" to="4"/>')
        (tmp_path / f"{name}.maf").write_text(tokens.replace("<maf ", f'<maf document="{name}.txt" '))
    assert [
        (each.old, each.new) for each in tei_spoken.diff(tmp_path / "old.maf", tmp_path / "new.maf").differences
    ] == [(", ", "; ")]


def test_the_2025_form_keeps_the_word_forms_of_a_lattice():
    back = tei_spoken.convert(tei_spoken.convert(LATTICE.encode(), "maf-2025").text.encode(), "maf")
    assert parse(back.text).xpath("//@lemma") == ["x", "y"]


def test_the_2025_form_has_other_values_as_strings():
    text = maf('<wordForm><fs><f name="n"><numeric value="3"/></f></fs></wordForm>')
    result = tei_spoken.convert(text.encode(), "maf-2025")
    assert [each.code for each in result.messages] == ["maf-value"]
    assert [each.text for each in parse(result.text).iter("{*}string")] == ["3"]


def test_a_token_lattice_has_no_one_primary_text():
    edges = "".join(f'<transition source="a" target="b"><token>{word}</token></transition>' for word in ("to", "two"))
    result = tei_spoken.convert(maf(f'<fsm tinit="a" tfinal="b">{edges}</fsm>').encode(), "maf-standoff")
    assert [each.code for each in result.messages] == ["token-lattice-text"]


def test_comments_and_data_categories_come_back_from_tei(tmp_path):
    feature = '<f xmlns:dcr="http://www.isocat.org/ns/dcr" name="pos" dcr:datcat="urn:pos"><symbol value="n"/></f>'
    text = maf(f"<!-- checked --><token>a</token><wordForm><fs>{feature}</fs></wordForm>")
    back = through(tmp_path, text, "maf-tei")
    assert shape(parse(back)) == shape(parse(text))
    assert "<!-- checked -->" in back


def test_a_tagset_keeps_its_data_categories():
    (link,) = parse(tei_spoken.convert(RICH.encode(), "maf").text).iter("{*}dcs")
    assert dict(link.attrib) == {"local": "n", "registered": "dcs:morphosyntax:noun", "rel": "eq", "desc": "Things"}
    older = RICH.replace(' desc="Things"/>', "><description>Things</description></dcs>")
    assert shape(parse(tei_spoken.convert(older.encode(), "maf").text)) == shape(parse(RICH))


def test_a_document_without_the_namespace_is_read():
    bare = RICH.replace(' xmlns="http://www.iso.org/ns/MAF"', "")
    assert bare != RICH
    assert shape(parse(tei_spoken.convert(bare.encode(), "maf").text)) == shape(parse(RICH))


def test_stand_off_says_how_it_counts():
    assert parse(tei_spoken.convert(RICH.encode(), "maf-standoff").text).get("addressing") == "char_offset"


def test_feature_declarations_keep_their_id_in_tei(tmp_path):
    text = maf('<tagset><fsd xml:id="d"><fsDecl type="n"><fDecl name="a"/></fsDecl></fsd></tagset><token>a</token>')
    assert shape(parse(through(tmp_path, text, "maf-tei"))) == shape(parse(text))


def test_a_plain_id_is_read_and_a_pointer_to_nothing_is_reported():
    result = tei_spoken.convert(
        b'<maf><token id="a">x</token><wordForm tokens="a"/><wordForm tokens="b"/></maf>', "maf"
    )
    assert [(each.code, each.count) for each in result.messages] == [("plain-id", 1), ("dangling-pointer", 1)]
    assert parse(result.text).xpath("*/@xml:id") == ["a"]


def in_tei(body):
    return f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{body}</body></text></TEI>'.encode()


def test_tokenised_tei_gives_its_sentences_choices_and_contractions():
    result = tei_spoken.convert(
        in_tei("""<p><s xml:id="s"><w>Voici</w> <choice><sic><w lemma="x">teh</w></sic><corr><w>the</w></corr></choice
          ><pc>!</pc></s> <s><w>du<w norm="de" pos="ADP"/><w norm="le" pos="DET"/></w></s></p>
          <p><w><choice><orig>olde</orig><reg>old</reg></choice></w><pc>.</pc> <hi><w>Go</w></hi><w>ne</w></p>"""),
        "maf",
    )
    root = parse(result.text)
    assert [
        (token.text, token.get("form"), token.get("join"), token.get("{urn:tei-spoken}sentence", "").split("\n")[:-1])
        for token in root.iter("{*}token")
    ] == [
        ("Voici", None, None, ["# newpar", "# sent_id = s"]),
        ("teh", None, None, []),
        ("the", None, None, []),
        ("!", None, "left", []),
        ("du", None, None, ["# sent_id = 2"]),
        ("olde", "old", None, ["# newpar", "# sent_id = 3"]),
        (".", None, "left", []),
        ("Go", None, None, ["# sent_id = 4"]),
        ("ne", None, "left", []),
    ]
    assert root.xpath("*[@tokens]/@form") == ["de", "le"]
    assert [len(each) for each in readings(result.text)] == [2, 2]
    assert tei_spoken.validate(result.text.encode()).valid
    assert {each.text.split()[2] for each in result.messages} == {"sic", "corr", "hi"}


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("<w ", '<w xml:lang="fr" ', "w/@xml:lang"),
        ("<w ", '<w corresp="#e" ', "w/@corresp"),
        ("<span ", '<span cert="low" ', "span/@cert"),
        ('"/></spanGrp>', '">INTJ</span></spanGrp>', "Text in the element span"),
        ("<spanGrp ", '<spanGrp resp="#me" ', "spanGrp/@resp"),
        ("</w>", "<m>s</m></w>", "element m"),
        ("</w>", "</w><lb/>", "element lb"),
        ("<p>", '<p n="1">', "p/@n"),
        ("</p>", '</p><entry xml:id="e"><form><orth>x</orth></form></entry>', "element entry"),
    ],
)
def test_the_reader_of_tei_names_what_it_leaves_out(old, new, named):
    body = '<p><w xml:id="a">kite</w></p><spanGrp type="wordForm"><span target="#a"/></spanGrp>'
    assert not tei_spoken.convert(in_tei(body), "maf").messages
    assert [named in each.text for each in tei_spoken.convert(in_tei(body.replace(old, new)), "maf").messages] == [True]


@pytest.mark.parametrize("tags", ["compact", "full"])
def test_the_2025_form_has_pos_and_msd_and_an_edit_to_them_counts(tags):
    source = "1\tKai\tKai\tNOUN\tNN\tCase=Dat|Gender=Masc,Neut\t_\t_\t_\t_\n\n"
    written = tei_spoken.convert(source.encode(), "maf-2025", params={"tags": tags}).text
    (span,) = parse(written).iter("{*}span")
    assert (span.get("pos"), span.get("msd")) == ("NOUN", "Case=Dat|Gender=Masc,Neut")
    edited = written.replace('pos="NOUN"', 'pos="PROPN"').encode()
    assert tei_spoken.convert(edited, "conllu").text == source.replace("NOUN", "PROPN")


def test_offsets_that_are_not_into_a_text_come_back_from_stand_off_tei(tmp_path):
    text = maf('<token from="T1" to="T2">kites</token><token>fly</token>')
    assert shape(parse(through(tmp_path, text, "maf-tei-standoff"))) == shape(parse(text))
