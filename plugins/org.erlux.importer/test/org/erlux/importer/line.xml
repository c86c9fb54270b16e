<?xml version="1.0" encoding="UTF-8"?>
<!-- The network of line.txt. -->
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <meta><unit>GBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="pixel">
      <node id="Köln"><coordinates><x>200</x><y>300</y></coordinates></node>
      <node id="Linz"><coordinates><x>500</x><y>420</y></coordinates></node>
      <node id="Izmir"><coordinates><x>900</x><y>700</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1"><source>Köln</source><target>Linz</target></link>
      <link id="L2"><source>Linz</source><target>Köln</target></link>
      <link id="L3"><source>Linz</source><target>Izmir</target></link>
      <link id="L4"><source>Linz</source><target>Izmir</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="first">
      <source>Köln</source><target>Izmir</target><demandValue> 6.0 </demandValue>
      <admissiblePaths><admissiblePath id="P_0"><linkId>L1</linkId><linkId>L3</linkId></admissiblePath></admissiblePaths>
    </demand>
    <demand id="second">
      <source>Köln</source><target>Izmir</target><demandValue>2.0</demandValue><maxPathLength>4</maxPathLength>
    </demand>
    <demand id="third"><source>Linz</source><target>Izmir</target><demandValue>12.0</demandValue></demand>
    <demand id="idle"><source>Izmir</source><target>Linz</target><demandValue>0.0</demandValue></demand>
  </demands>
</network>
