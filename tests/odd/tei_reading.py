"""RELAX NG for an ODD of whole declarations, by the rules that the TEI Stylesheets follow. It shares nothing with ours.

The Stylesheets are in no package registry, so this stands in for them. Their rules are:

- An anyElement has the names that its @except, else schemaSpec/@defaultExceptions, else TEI's default leaves, at every
  depth. Older releases overlook @except. Its @require becomes a Schematron rule for all descendants, not a name class.
- An attDef is one attribute, named by @ident and @ns, whatever its @n. A closed valList replaces the datatype.
- The pattern of an attribute in a class is named for the class and @ident, so one class cannot have an ident twice.
- A model class is a choice among its members, and RELAX NG in a content model is copied.
"""

from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from tests.support.schemas import NS, parse

TEI = NS["tei"]
RNG = "http://relaxng.org/ns/structure/1.0"


def relax_ng(odd, overlook_except=False):
    (schema,) = odd.iterfind(".//tei:schemaSpec", NS)
    defines = []

    def define(name, pattern):
        defines.append(f'<define name="{name}">{pattern}</define>')
        return f'<ref name="{name}"/>'

    def children(part, path):
        return "".join(map(particle, part.xpath(path, namespaces=NS)))

    def any_element(part):
        listed = (not overlook_except and part.get("except")) or schema.get("defaultExceptions")
        names = f'<nsName ns="{TEI}"/><name ns="http://www.tei-c.org/ns/Examples">egXML</name>'
        names = "".join(f'<nsName ns="{each}"/>' for each in listed.split()) if listed else names
        name = f"any{len(defines)}"
        inside = (
            f'<zeroOrMore><choice><attribute><anyName/></attribute><text/><ref name="{name}"/></choice></zeroOrMore>'
        )
        return define(name, f"<element><anyName><except>{names}</except></anyName>{inside}</element>")

    def attribute(part):
        value = children(part, "tei:valList[@type = 'closed']") or children(part, "tei:datatype/*") or "<text/>"
        if part.xpath("tei:datatype/@maxOccurs = 'unbounded'", namespaces=NS):
            value = f"<list><oneOrMore>{value}</oneOrMore></list>"
        pattern = f'<attribute name="{part.get("ident")}" ns="{part.get("ns", "")}">{value}</attribute>'
        pattern = pattern if part.get("usage") == "req" else f"<optional>{pattern}</optional>"
        owner = part.getparent().getparent().get("ident")
        return define(f"{owner}.attribute.{part.get('ident').replace(':', '')}", pattern)

    def data(part):
        restriction = part.get("restriction")
        parameter = f'<param name="pattern">{escape(restriction)}</param>' if restriction else ""
        return f"<data type={quoteattr(part.get('name'))}>{parameter}</data>"

    kinds = {
        "sequence": lambda part: f"<group>{children(part, '*')}</group>",
        "alternate": lambda part: f"<choice>{children(part, '*')}</choice>",
        "valList": lambda part: f"<choice>{children(part, '*')}</choice>",
        "valItem": lambda part: f"<value>{escape(part.get('ident'))}</value>",
        "textNode": lambda _: "<text/>",
        "empty": lambda _: "<empty/>",
        "anyElement": any_element,
        "attDef": attribute,
        "dataRef": data,
    }

    def particle(part):
        if etree.QName(part).namespace == RNG:
            return etree.tostring(part, encoding="unicode", with_tail=False)
        once = f'<ref name="{part.get("key")}"/>' if part.get("key") else kinds[etree.QName(part).localname](part)
        wrapper = {
            ("1", "1"): "group",
            ("0", "1"): "optional",
            ("0", "unbounded"): "zeroOrMore",
            ("1", "unbounded"): "oneOrMore",
        }[part.get("minOccurs", "1"), part.get("maxOccurs", "1")]
        return f"<{wrapper}>{once}</{wrapper}>"

    for spec in schema.xpath("tei:elementSpec | tei:classSpec | tei:macroSpec | tei:dataSpec", namespaces=NS):
        ident = spec.get("ident")
        classes = "tei:classes/tei:memberOf[@key = //tei:classSpec[@type = 'atts']/@ident]"
        pattern = children(spec, f"{classes} | tei:attList/tei:attDef | tei:content/*")
        if spec.get("type") == "model":
            members = schema.xpath("*[tei:classes/tei:memberOf/@key = $key]/@ident", key=ident, namespaces=NS)
            pattern = "<choice>" + "".join(f'<ref name="{each}"/>' for each in members) + "</choice>"
        define(ident, f'<element name="{ident}">{pattern}</element>' if spec.tag.endswith("elementSpec") else pattern)
    start = "".join(f'<ref name="{each}"/>' for each in schema.get("start").split(" "))
    return etree.tostring(
        parse(
            f'<grammar xmlns="{RNG}" ns="{schema.get("ns", TEI)}" '
            'datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">'
            f"<start><choice>{start}</choice></start>{''.join(defines)}</grammar>"
        )
    )
