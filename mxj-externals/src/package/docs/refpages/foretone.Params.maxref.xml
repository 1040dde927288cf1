<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<c74object name="foretone.Params" module="Foretone" category="Foretone">
  <digest>How a player plays</digest>
  <description>Type mxj foretone.Params. A duet player gives all four values at each chord. Tabla and groove players give tempo and beat.</description>
  <inletlist>
    <inlet id="0" type="anything"><digest>Messages and attributes</digest></inlet>
  </inletlist>
  <outletlist>
    <outlet id="0" type="float"><digest>Tempo in bpm</digest></outlet>
    <outlet id="1" type="float"><digest>Beat, from 0</digest></outlet>
    <outlet id="2" type="float"><digest>Dynamics: played over written velocity</digest></outlet>
    <outlet id="3" type="float"><digest>Articulation: played over written length</digest></outlet>
    <outlet id="4" type="symbol"><digest>The player, before each other output</digest></outlet>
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
    <seealso name="foretone.Bols"/>
    <seealso name="foretone.Mallet"/>
    <seealso name="foretone.Bridge"/>
  </seealsolist>
</c74object>
