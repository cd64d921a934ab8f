"""Nothing that a user gives is ignored in silence, and a fault in a stylesheet is laid at its door."""

import pytest

import tei_spoken

from .files import COPY, HARBOUR, codes, sample

ELAN = "formats/elan/to-tei.xsl"
FAULT = "{xs:integer(name(.) || 'x')}"


@pytest.mark.parametrize(
    ("option", "imports", "rules", "code"),
    [
        ("--xsl", ELAN, f'<xsl:template match="tei:titleStmt" mode="ts:header">{FAULT}</xsl:template>', "FORG0001"),
        ("--xsl", ELAN, '<xsl:template match="tei:title" mode="ts:header">{1 +}</xsl:template>', "XPST0003"),
        ("--filter", None, f'{COPY}<xsl:template match="tei:u">{FAULT}</xsl:template>', "FORG0001"),
        ("--filter", None, '<xsl:template match="/"><xsl:message terminate="yes"/></xsl:template>', "XTMM9000"),
        ("--filter", None, '<xsl:template match="/">{error(xs:QName("ts:mine"))}</xsl:template>', "mine"),
        ("--xsl", ELAN, '<xsl:template match="TIER" mode="ts:from-elan">{ts:warn(1, 2, 3)}</xsl:template>', "XPTY0004"),
    ],
)
def test_an_error_names_file_line_and_code(option, imports, rules, code, cli, sheet):
    mine = sheet(rules, imports)
    done = cli("convert", HARBOUR, option, mine)
    assert (done.status, done.out) == (2, b"")
    assert done.err.splitlines()[-1].startswith(f"{mine}:3: error ")
    assert code in done.err


def test_an_error_in_an_included_module_names_that_module(cli, sheet):
    part = sheet(f'<xsl:template match="tei:u">{FAULT}</xsl:template>', name="pärt 1.xsl")
    done = cli("convert", HARBOUR, "--filter", sheet(COPY + '<xsl:include href="pärt%201.xsl"/>'))
    assert done.err.startswith(f"{part}:3: error stylesheet-failed")


def test_a_result_that_fails_later_in_our_code_is_still_the_stylesheets_fault(cli, sheet):
    mine = sheet('<xsl:template match="tei:teiHeader" mode="ts:header"/>', ELAN)
    done = cli("convert", HARBOUR, "--xsl", mine)
    assert done.status == 2
    assert done.err.startswith(f"{mine}") and "XTTE" in done.err


def test_a_bad_input_is_not_blamed_on_the_stylesheet(cli, sheet, tmp_path):
    (broken := tmp_path / "broken.eaf").write_text("<ANNOTATION_DOCUMENT/>")
    done = cli("convert", broken, "--xsl", sheet("", ELAN))
    assert done.status == 3 and done.err.startswith(f"{broken}: error no-tiers")


@pytest.mark.parametrize(
    ("option", "imports", "rules", "cause"),
    [
        ("--xsl", None, COPY, "give it as a filter"),
        ("--xsl", "formats/praat/to-tei.xsl", "", "imports none of those"),
        ("--xsl", "lib/reader.xsl", "", "ts:format"),
        ("--xsl", "lib/reader.xsl", '<ts:format name="mine" extensions=".my"/>', "no use for it"),
        ("--xsl", "lib/reader.xsl", '<ts:format name="mine"/>', "needs a name, and extensions"),
        ("--xsl", "lib/reader.xsl", '<ts:format name="a" extensions=".a" colour="red"/>', "unknown attribute colour"),
        ("--xsl", "lib/reader.xsl", '<ts:format name="a" extensions=".a" root="("/>', "not a regular expression"),
        ("--xsl", "lib/writer.xsl", '<ts:format name="maf" extensions=".a"/>', "cannot take the name"),
        ("--xsl", "nowhere.xsl", "", "mine.xsl: error bad-stylesheet: The stylesheet imports tei-spoken:/nowhere"),
        ("--xsl", "conventions/parse.xsl", "", "Name a convention"),
        ("--xsl", ELAN, "<a>", ":3: error bad-stylesheet: The stylesheet is not well-formed"),
        ("--filter", ELAN, "", "so it is no filter"),
        ("--filter", None, "", "gives no element"),
        ("--filter", None, '<xsl:template match="/"><html/></xsl:template>', "gives the element html"),
        ("--filter", None, COPY + '<xsl:template match="maf:token"/>', "for MAF, and there is none"),
    ],
)
def test_a_stylesheet_that_cannot_be_used_is_refused(option, imports, rules, cause, cli, sheet):
    done = cli("convert", HARBOUR, option, sheet(rules, imports))
    assert (done.status, done.out) == (2, b"")
    assert cause in done.err


def test_a_filter_for_both_hubs_is_refused_only_where_there_are_both(sheet):
    mine = sheet(COPY + '<xsl:template match="maf:token/text() | tei:u/text()">x</xsl:template>')
    assert "Lea: x" in tei_spoken.convert(HARBOUR, "srt", filter=mine).text
    with pytest.raises(tei_spoken.UsageError, match="two filters"):
        tei_spoken.convert(HARBOUR, "maf", filter=mine)


def test_two_stylesheets_for_one_step_are_refused(cli, sheet):
    done = cli("convert", HARBOUR, "--xsl", sheet("", ELAN, "a.xsl"), "--xsl", sheet("", ELAN, "b.xsl"))
    assert done.status == 2
    assert "b.xsl: error bad-stylesheet: This stylesheet and a.xsl would both" in done.err


def test_a_writer_cannot_claim_a_feature_that_does_not_exist(sheet):
    rule = """<xsl:template match="/">
      <xsl:sequence select="ts:report-losses(ts:prepared(.), (), 'colours')"/></xsl:template>"""
    with pytest.raises(tei_spoken.UsageError, match=r'no feature "colours".* speakers,'):
        tei_spoken.convert(HARBOUR, xsl=sheet(rule, "lib/writer.xsl"))


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("option", "imports", "rules", "code"),
    [
        ("xsl", ELAN, '<xsl:template match="tei:title" mode="ts:heder"/>', "unused-rule"),
        ("xsl", ELAN, '<xsl:template match="tei:pause" mode="ts:render"/>', "unused-rule"),
        ("xsl", "tei/normalize.xsl", '<xsl:template match="tei:pause" mode="ts:render"/>', "unused-rule"),
        ("xsl", ELAN, '<xsl:template match="title" mode="ts:header"/>', "unused-rule"),
        ("xsl", ELAN, '<xsl:template match="tei:title" mode="header"/>', "unused-rule"),
        ("xsl", ELAN, '<xsl:template match="tei:title"/>', "unused-rule"),
        ("xsl", ELAN, '<xsl:template match="tei:u" mode="ts:utterance"/>', "unused-rule"),
        ("filter", None, COPY + '<xsl:template match="tei:desc"><desc/></xsl:template>', "no-namespace"),
        ("xsl", ELAN, '<xsl:function name="ts:id">a</xsl:function>', "unused-rule"),
        ("xsl", ELAN, '<xsl:variable name="ts:convention-table" select="()"/>', "unused-rule"),
        ("xsl", "lib/writer.xsl", '<xsl:template match="/"/>', "undeclared-losses"),
        ("filter", None, COPY + '<xsl:template match="tei:title" mode="ts:header"/>', "unused-rule"),
        ("filter", None, COPY + '<xsl:template match="u[@who]/text()"/>', "unused-rule"),
        ("filter", None, COPY + '<xsl:output indent="yes"/>', "unused-rule"),
    ],
)
def test_what_can_have_no_effect_gets_a_warning(option, imports, rules, code, sheet):
    mine = sheet(rules, imports)
    said = tei_spoken.convert(HARBOUR, **{option: mine}).messages
    assert [(each.level, each.code, each.file) for each in said] == [("warning", code, str(mine))]


def test_a_mode_of_the_users_own_gets_no_warning(sheet):
    rules = """<xsl:mode name="mine" on-no-match="shallow-copy"/><xsl:template match="tei:desc" mode="mine"/>
      <xsl:template match="/"><xsl:variable name="tei"><xsl:next-match/></xsl:variable>
        <xsl:apply-templates select="$tei" mode="mine"/></xsl:template>"""
    result = tei_spoken.convert(HARBOUR, xsl=sheet(rules, ELAN))
    assert result.messages == () and "horn" not in result.text


@pytest.mark.parametrize(
    ("imports", "match", "mode", "made", "code"),
    [
        (ELAN, "tei:publicationStmt", "ts:header", "<publicationStmt/>", "no-namespace"),
        ("formats/srt/from-tei.xsl", "text()", "ts:render", "<sil/>", "not-text"),
        (ELAN, "REF_ANNOTATION", "ts:from-elan", "<annotation/>", "not-in-score"),
        (ELAN, "TIER/@PARTICIPANT", "ts:from-elan", '<xsl:attribute name="speaker" select="."/>', "not-in-score"),
    ],
)
def test_what_a_rule_gives_in_vain_gets_a_warning(imports, match, mode, made, code, sheet):
    mine = sheet(f'<xsl:template match="{match}" mode="{mode}">{made}</xsl:template>', imports)
    assert code in codes(tei_spoken.convert(HARBOUR, "srt", xsl=mine), "warning")


def test_an_override_that_does_not_fit_our_code_is_the_stylesheets_fault(cli, sheet):
    mine = sheet('<xsl:variable name="ts:convention-table"><ts:convention/></xsl:variable>', "conventions/parse.xsl")
    done = cli("convert", HARBOUR, "--convention", "hiat", "--xsl", mine)
    assert done.status == 2 and done.err.startswith(str(mine))


def test_a_folder_gets_a_compile_error_once(cli, sheet, tmp_path):
    for name in ("elan", "praat"):
        sample(name, tmp_path / "in")
    mine = sheet('<xsl:template match="/">{1 +}</xsl:template>')
    done = cli("convert", tmp_path / "in", "-o", tmp_path / "out", "--filter", mine)
    assert (done.status, done.err.count("XPST0003")) == (2, 1)


def test_a_folder_gets_such_a_warning_once(cli, sheet, tmp_path):
    for name in ("elan", "praat"):
        sample(name, tmp_path / "in")
    done = cli(
        "convert", tmp_path / "in", "-o", tmp_path / "out", "--filter", sheet(COPY + '<xsl:output indent="yes"/>')
    )
    assert (done.status, done.err.count("unused-rule")) == (0, 1)


@pytest.mark.parametrize("params", [{"tags": "compact"}, {"render-convention": "gat"}])
def test_a_parameter_without_effect_gets_a_warning(params):
    assert codes(tei_spoken.convert(tei_spoken.convert(HARBOUR), params=params)) == ["unused-parameter"]


def test_a_static_parameter_cannot_be_set(sheet):
    mine = sheet(COPY + '<xsl:param name="fixed" static="yes" select="0"/>')
    with pytest.raises(tei_spoken.UsageError, match="is static"):
        tei_spoken.convert(HARBOUR, params={"fixed": 1}, filter=mine)


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16"])
def test_the_encoding_of_a_users_output_is_honoured(encoding, cli, sheet):
    mine = sheet(f'<xsl:output encoding="{encoding}"/>', ELAN)
    done = cli("convert", HARBOUR, "--xsl", mine)
    assert f'encoding="{encoding}"' in done.out.decode(encoding) and "Fähre" in done.out.decode(encoding)
    result = tei_spoken.convert(HARBOUR, xsl=mine)
    assert result.bytes == done.out
    assert "Fähre" in result.text and "Fähre" in tei_spoken.convert(result, "srt").text
