"""A generated ANVIL file with the given number of annotations."""


def words(size):
    yield '<annotation><head><specification src="s.xml"/></head><body><track name="words" type="primary">\n'
    for i in range(size // 2):
        values = '<attribute name="token">ferry</attribute><attribute name="pos">N</attribute>'
        yield f'<el index="{i}" start="{i}" end="{i}.75">{values}</el>\n'
    yield "</track></body></annotation>\n"
