import pytest

import tei_spoken


@pytest.mark.parametrize("from_", [None, "exmaralda"], ids=["driver", "stylesheet"])
@pytest.mark.parametrize(("data", "kind"), [(b"<segmented-transcription/>", "exs"), (b"<Corpus/>", "coma")])
def test_a_segmented_transcription_or_corpus_file_says_what_to_convert(data, kind, from_):
    with pytest.raises(tei_spoken.Error, match=rf"\(\.{kind}\).*Convert the basic transcriptions? \(\.exb\)"):
        tei_spoken.convert(data, from_=from_)
