<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<c74object name="foretone.Bols" module="Foretone" category="Foretone">
  <digest>A tabla player's strokes</digest>
  <description>Type mxj foretone.Bols. A bol comes with each note. The position comes on each beat, once the tala is recognised.</description>
  <inletlist>
    <inlet id="0" type="anything"><digest>Messages and attributes</digest></inlet>
  </inletlist>
  <outletlist>
    <outlet id="0" type="symbol"><digest>Bol</digest></outlet>
    <outlet id="1" type="int"><digest>Velocity</digest></outlet>
    <outlet id="2" type="int"><digest>1 if predicted</digest></outlet>
    <outlet id="3" type="list"><digest>Beat from 1, beats in the cycle, and 1 on sam</digest></outlet>
    <outlet id="4" type="symbol"><digest>Tala</digest></outlet>
    <outlet id="5" type="symbol"><digest>The player, before each other output</digest></outlet>
  </outletlist>
  <methodlist>
  </methodlist>
  <attributelist>
    <attribute name="player" get="1" set="1" type="symbol" size="1">
      <digest>One player by name, or * for everyone, the default</digest>
      <description>One player by name, or * for everyone, the default.</description>
    </attribute>
    <attribute name="own" get="1" set="1" type="int" size="1">
      <digest>0 leaves your own playing out of everyone</digest>
      <description>0 leaves your own playing out of everyone. Default: 1.</description>
    </attribute>
    <attribute name="port" get="1" set="1" type="int" size="1">
      <digest>The bridge's --osc-in</digest>
      <description>The bridge's --osc-in. Default: 7400.</description>
    </attribute>
  </attributelist>
  <seealsolist>
    <seealso name="foretone.Notes"/>
    <seealso name="foretone.Params"/>
    <seealso name="foretone.Mallet"/>
    <seealso name="foretone.Bridge"/>
  </seealsolist>
</c74object>
