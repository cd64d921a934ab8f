#!/bin/sh
# The commands with which release 0.1.0 (commit a519e8a) wrote the files of this folder. No other version may run them.
set -eu
cd "$(dirname "$0")"
S=../../sources

tei-spoken convert $S/orchard.eaf -o elan.xml
tei-spoken convert $S/orchard.exb -o exmaralda.xml
tei-spoken convert $S/orchard.TextGrid -o praat.xml
tei-spoken convert $S/orchard.cha -o chat.xml
tei-spoken convert $S/orchard.flk -o folker.xml
tei-spoken convert $S/orchard.trs -o transcriber.xml
tei-spoken convert $S/orchard.anvil -o anvil.xml
tei-spoken convert $S/orchard.lab -o wavesurfer.xml
tei-spoken convert $S/orchard.vtt -o vtt.xml
tei-spoken convert $S/orchard.srt -o srt.xml
tei-spoken convert $S/orchard.json -o whisper.xml

tei-spoken convert $S/orchard.exb --convention hiat -o hiat.xml
tei-spoken convert $S/gat.TextGrid --convention gat -o gat.xml
tei-spoken convert $S/dt.TextGrid --convention dt -o dt.xml
tei-spoken convert $S/orchard.eaf --convention generic -o generic.xml
tei-spoken convert $S/orchard.cha --convention none -o chat-unparsed.xml
tei-spoken convert $S/own-symbols.TextGrid --convention hiat -p convention-table=$S/convention-table.xml -o own-symbols.xml
tei-spoken convert $S/mapped.TextGrid --tiers $S/tier-map.xml -o mapped.xml

tei-spoken merge $S/orchard.eaf $S/orchard.conllu -o token-spans.xml
tei-spoken merge $S/orchard.eaf $S/orchard.conllu -p token-annotations=attributes -o token-attributes.xml
tei-spoken convert token-attributes.xml -p token-annotations=spans -o token-arranged.xml
tei-spoken convert $S/orchard.eaf -p utterances=bare -o bare.xml
tei-spoken convert $S/orchard.eaf -p blocks=stand-off -o stand-off.xml
tei-spoken convert $S/orchard.exb --profile exmaralda -o profile-exmaralda.xml
tei-spoken convert $S/orchard.exb --profile teicorpo -o profile-teicorpo.xml

tei-spoken convert $S/ambiguous.maf -t maf -p tags=compact -o compact.maf
tei-spoken convert $S/ambiguous.maf -t maf -p tags=full -o full.maf
tei-spoken convert $S/ambiguous.maf -t maf-standoff -o standoff.maf
tei-spoken convert $S/ambiguous.maf -t maf-tei -o maf-tei.xml
tei-spoken convert $S/ambiguous.maf -t maf-tei-standoff -o maf-tei-standoff.xml
tei-spoken convert $S/linear.maf -t maf-2025 -o maf-2025.xml
tei-spoken convert $S/linear.maf -t maf -p tokens=embedded -o embedded.maf
tei-spoken lattice expand $S/ambiguous.maf -o expanded.maf
tei-spoken convert $S/orchard.conllu -o conllu.maf
tei-spoken convert $S/orchard.slf -o slf.maf
tei-spoken convert token-spans.xml -o transcript.maf
