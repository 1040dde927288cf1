<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<c74object name="foretone.Notes" module="Foretone" category="Foretone">
  <digest>Players' notes</digest>
  <description>Type mxj foretone.Notes. Each note sounds once. Use the first outlet for struck sounds, and the second where keys are held: it follows the true release, and lets go when the bridge dies.</description>
  <inletlist>
    <inlet id="0" type="anything"><digest>Messages and attributes</digest></inlet>
  </inletlist>
  <outletlist>
    <outlet id="0" type="list"><digest>Pitch, velocity, duration in ms and channel, for makenote</digest></outlet>
    <outlet id="1" type="list"><digest>Pitch, velocity and channel; velocity 0 at the true release</digest></outlet>
    <outlet id="2" type="list"><digest>Value, controller and channel, for ctlout</digest></outlet>
    <outlet id="3" type="symbol"><digest>The player, before each other output</digest></outlet>
  </outletlist>
  <methodlist>
    <method name="flush">
      <digest>Releases every key and pedal</digest>
      <description>Releases every key and pedal.</description>
    </method>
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
    <attribute name="schedule" get="1" set="1" type="int" size="1">
      <digest>1 sounds predictions on Max's own clock</digest>
      <description>1 sounds predictions on Max's own clock. Default: 0.</description>
    </attribute>
    <attribute name="early" get="1" set="1" type="float" size="1">
      <digest>With schedule 1, sounds predictions this many ms early, 0 to 200</digest>
      <description>With schedule 1, sounds predictions this many ms early, 0 to 200. Default: 0.</description>
    </attribute>
    <attribute name="port" get="1" set="1" type="int" size="1">
      <digest>The bridge's --osc-in</digest>
      <description>The bridge's --osc-in. Default: 7400.</description>
    </attribute>
  </attributelist>
  <seealsolist>
    <seealso name="foretone.Params"/>
    <seealso name="foretone.Bols"/>
    <seealso name="foretone.Mallet"/>
    <seealso name="foretone.Bridge"/>
  </seealsolist>
</c74object>
