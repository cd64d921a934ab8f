"""What the guide to tagging ends with is what an ELAN user wants."""

import shutil

from tests.oracles import elan

from .pages import DOCS, EXAMPLES, follow


def test_the_guide_ends_with_a_lemma_tier(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    page = tmp_path / "page.md"
    page.write_text((DOCS / "reference/taggers.md").read_text("utf-8").partition("talk.json")[0], encoding="utf-8")
    follow(page, tmp_path)
    tiers = {tier.name: tier for tier in elan.view((tmp_path / "tagged.eaf").read_bytes())}
    lemmas = next(tier for tier in tiers.values() if "kommen" in [each.text for each in tier.annotations])
    assert "lemma" in lemmas.name
    assert tiers[lemmas.parent].parent == "Lea"
