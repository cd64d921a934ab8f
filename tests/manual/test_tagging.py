"""The guide to tagging can be followed, and what it ends with is what an ELAN user wants."""

import shutil

from tests.oracles import elan

from .pages import DOCS, EXAMPLES, follow


def test_the_guide_adds_tokens_and_lemmas_and_nothing_else(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    follow(DOCS / "guides/tag-and-merge.md", tmp_path)
    before, after = (elan.view(file.read_bytes()) for file in (EXAMPLES / "harbour.eaf", tmp_path / "tagged.eaf"))
    assert [tier for tier in after if tier in before] == list(before)
    added = {tier.name: tier for tier in after if tier not in before}
    assert {name: tier.parent for name, tier in added.items()} == {
        "Lea (tokens)": "Lea",
        "Lea (lemma)": "Lea (tokens)",
        "Tom (tokens)": "Tom",
        "Tom (lemma)": "Tom (tokens)",
    }
    assert [each.text for each in added["Lea (lemma)"].annotations][:4] == ["da", "kommen", "der", "Fähre"]
    assert not (tmp_path / "wrong.eaf").exists()
