<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<c74object name="foretone.Bridge" module="Foretone" category="Foretone">
  <digest>Controls, roster and status</digest>
  <description>Type mxj foretone.Bridge. Any control in the OSC reference is a message: its address after /foretone/, then its values.</description>
  <inletlist>
    <inlet id="0" type="anything"><digest>Messages and attributes</digest></inlet>
  </inletlist>
  <outletlist>
    <outlet id="0" type="anything"><digest>A control that changed, and its value</digest></outlet>
    <outlet id="1" type="anything"><digest>player NAME INSTRUMENT 0/1, then players NAME...</digest></outlet>
    <outlet id="2" type="anything"><digest>hello, link, meter, beat and other reports</digest></outlet>
    <outlet id="3" type="int"><digest>1 while a bridge is there</digest></outlet>
  </outletlist>
  <methodlist>
    <method name="anything">
      <digest>Operates a control, as in lag 20 or player/mute Ben 1</digest>
      <description>Operates a control, as in lag 20 or player/mute Ben 1.</description>
    </method>
    <method name="bang">
      <digest>Repeats the hello, the roster and the state</digest>
      <description>Repeats the hello, the roster and the state.</description>
    </method>
  </methodlist>
  <attributelist>
    <attribute name="port" get="1" set="1" type="int" size="1">
      <digest>The bridge's --osc-in</digest>
      <description>The bridge's --osc-in. Default: 7400.</description>
    </attribute>
  </attributelist>
  <seealsolist>
    <seealso name="foretone.Notes"/>
    <seealso name="foretone.Params"/>
    <seealso name="foretone.Bols"/>
    <seealso name="foretone.Mallet"/>
  </seealsolist>
</c74object>
