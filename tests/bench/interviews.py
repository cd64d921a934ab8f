"""Generated Transcriber and FOLKER files with the given number of utterances."""


def transcriber(size):
    yield '<Trans><Speakers><Speaker id="s0" name="A"/><Speaker id="s1" name="B"/></Speakers><Episode>'
    yield f'<Section type="report" startTime="0" endTime="{size}">\n'
    for i in range(size):
        yield f'<Turn speaker="s{i % 2}" startTime="{i}" endTime="{i + 1}"><Sync time="{i}"/>the ferry is in</Turn>\n'
    yield "</Section></Episode></Trans>\n"


def folker(size):
    yield '<folker-transcription><head/><speakers><speaker speaker-id="A"/></speakers><recording/><timeline>\n'
    for i in range(size + 1):
        yield f'<timepoint timepoint-id="T{i}" absolute-time="{i}"/>\n'
    yield "</timeline>\n"
    for i in range(size):
        times = f'start-reference="T{i}" end-reference="T{i + 1}"'
        yield f'<contribution speaker-reference="A" {times} parse-level="2"><w>ja</w></contribution>\n'
    yield "</folker-transcription>\n"
