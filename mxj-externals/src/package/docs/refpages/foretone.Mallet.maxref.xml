<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<c74object name="foretone.Mallet" module="Foretone" category="Foretone">
  <digest>Heights from any sensor into the bridge</digest>
  <description>Type mxj foretone.Mallet. Send raw heights in any unit, 30 to 500 times a second, to a bridge with --play mallet. Smoothing delays them.</description>
  <inletlist>
    <inlet id="0" type="anything"><digest>Messages and attributes</digest></inlet>
  </inletlist>
  <outletlist>
    <outlet id="0" type="int"><digest>1 while a bridge that plays mallet is there</digest></outlet>
  </outletlist>
  <methodlist>
    <method name="int">
      <digest>A height</digest>
      <description>A height.</description>
    </method>
    <method name="float">
      <digest>A height</digest>
      <description>A height.</description>
    </method>
    <method name="list">
      <digest>One height for each mallet</digest>
      <description>One height for each mallet.</description>
    </method>
    <method name="timed">
      <digest>A height and the sensor's own time in ms</digest>
      <description>A height and the sensor's own time in ms.</description>
    </method>
    <method name="surface">
      <digest>The height of the surface that is struck</digest>
      <description>The height of the surface that is struck.</description>
    </method>
  </methodlist>
  <attributelist>
    <attribute name="mallet" get="1" set="1" type="int" size="1">
      <digest>The mallet that a single height is for, 0 to 3</digest>
      <description>The mallet that a single height is for, 0 to 3. A list starts there. Default: 0.</description>
    </attribute>
    <attribute name="invert" get="1" set="1" type="int" size="1">
      <digest>1 if down is positive, as in a Jitter matrix's rows</digest>
      <description>1 if down is positive, as in a Jitter matrix's rows. Default: 0.</description>
    </attribute>
    <attribute name="port" get="1" set="1" type="int" size="1">
      <digest>The bridge's --osc-in</digest>
      <description>The bridge's --osc-in. Default: 7400.</description>
    </attribute>
  </attributelist>
  <seealsolist>
    <seealso name="foretone.Notes"/>
    <seealso name="foretone.Params"/>
    <seealso name="foretone.Bols"/>
    <seealso name="foretone.Bridge"/>
  </seealsolist>
</c74object>
