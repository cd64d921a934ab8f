"""A generated TEI transcript in HIAT with the given number of words."""


def hiat(size):
    """Utterances of twenty words in three events, with a pause, a repair, an event or a doubtful passage in most."""
    turns = range(size // 20)
    yield """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title/></titleStmt>
        <publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc><encodingDesc><appInfo>
        <application ident="tei-spoken" version="1"><label/><desc type="source-format">exmaralda</desc></application>
        </appInfo><classDecl><taxonomy xml:id="tiers"><category xml:id="tier1" n="A"><catDesc>
        <term type="role">speech</term></catDesc></category></taxonomy></classDecl></encodingDesc></teiHeader>
        <text><timeline unit="s"><when xml:id="T0"/>\n"""
    yield from (f'<when xml:id="T{i}" interval="{2 * i}" since="#T0"/>\n' for i in range(1, 4 * len(turns)))
    yield "</timeline><body>\n"
    for i in turns:
        middle = ("• • wir wohl", "((0,4s)) wir wohl", "wi/ wir", "(wir wohl)", "((lacht)) wir wohl", "wir wohl")[i % 6]
        yield (
            f'<annotationBlock start="#T{4 * i}" end="#T{4 * i + 3}" ana="#tier1"><u xml:id="a{i}">'
            f'Da hinten kommt schon die Fähre {i}, <anchor synch="#T{4 * i + 1}"/>mit der {middle} nach Kiel fahren. '
            f'<anchor synch="#T{4 * i + 2}"/>Hast du die Karten noch dabei? </u></annotationBlock>\n'
        )
    yield "</body></text></TEI>\n"
