<?xml version="1.0" encoding="UTF-8"?>
<!--
  Words and punctuation in any script, and the lists that the other tables build on. See docs/reference/conventions.md.
-->
<convention xmlns="urn:tei-spoken" ident="generic" version="1">
  <letters>\p{L}\p{M}\p{N}&#x200C;&#x200D;</letters>
  <events element="vocal">
    laugh* giggl* chuckl* cough* sneez* sniff* sigh* yawn* breath* inhal* exhal* swallow* sob* cries crying whistl*
    clears throat tsk lach* kicher* hust* nies* räusper* seufz* gähn* atm* einatm* ausatm* schnalz* schluck* schnief*
    rie ríe rien ríen risa* tose suspir* rire* rit touss* soupir* lag
  </events>
  <events element="kinesic">nod nods nodding shrug* smil* points gestur* nick* lächel* kopfschütteln asiente</events>
  <symbol name="joiner" role="joiner" pattern="['’\-‐·&#xAD;]"/>
  <symbol name="dots" role="pc" pattern="\.{2,}"/>
  <symbol name="other" role="pc" pattern="[^\s\p{Z}]"/>
</convention>
