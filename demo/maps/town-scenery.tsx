<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="town-scenery" tilewidth="309" tileheight="279" columns="0" tilecount="101">
 <tileoffset x="-40" y="16"/>
 <tile id="0" x="457" y="974" width="198" height="135" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="1" x="1759" y="643" width="229" height="162" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="2" x="1584" y="1248" width="183" height="106" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="3" x="1592" y="1122" width="200" height="118" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="4" x="860" y="974" width="212" height="126" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="5" x="464" y="1563" width="149" height="64" type="sheep">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="6" x="659" y="974" width="197" height="129" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="7" x="0" y="816" width="222" height="154" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="8" x="1676" y="974" width="195" height="124" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="9" x="1748" y="1369" width="172" height="86" type="wheat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="10" x="617" y="1563" width="152" height="64" type="sheep">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="11" x="1292" y="974" width="208" height="125" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="12" x="1524" y="643" width="231" height="163" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="13" x="792" y="1248" width="197" height="114" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="14" x="400" y="1122" width="190" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="15" x="594" y="1122" width="198" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="16" x="1076" y="974" width="212" height="126" type="cherry">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="17" x="0" y="974" width="226" height="144" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="18" x="1148" y="1473" width="154" height="78" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="19" x="1306" y="1473" width="147" height="78" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="20" x="478" y="1473" width="165" height="81" type="lavender">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="21" x="1194" y="1248" width="191" height="110" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="22" x="993" y="1248" width="197" height="114" type="cherry">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="23" x="226" y="816" width="236" height="149" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="24" x="344" y="283" width="259" height="172" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="25" x="230" y="974" width="223" height="144" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="26" x="647" y="1473" width="165" height="81" type="cabbages">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="27" x="396" y="1248" width="194" height="116" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="28" x="796" y="1122" width="196" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="29" x="705" y="1369" width="171" height="92" type="stall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="30" x="1176" y="816" width="235" height="147" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="31" x="158" y="1473" width="156" height="83" type="parasol">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="32" x="0" y="1563" width="172" height="74" type="bench">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="33" x="880" y="1369" width="171" height="92" type="stall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="34" x="996" y="1122" width="196" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="35" x="594" y="1248" width="194" height="116" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="36" x="1196" y="1122" width="190" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="37" x="1611" y="1473" width="149" height="76" type="rocks">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="38" x="318" y="1473" width="156" height="83" type="parasol">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="39" x="1390" y="1122" width="198" height="121" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="40" x="1796" y="1122" width="198" height="118" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="41" x="466" y="816" width="236" height="149" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="42" x="1597" y="816" width="231" height="145" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="43" x="706" y="816" width="231" height="149" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="44" x="607" y="283" width="259" height="172" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="45" x="941" y="816" width="231" height="149" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="46" x="870" y="283" width="259" height="172" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="47" x="1133" y="283" width="259" height="172" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="48" x="1457" y="1473" width="150" height="77" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="49" x="1389" y="1248" width="191" height="110" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="50" x="560" y="643" width="260" height="168" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="51" x="0" y="1473" width="154" height="86" type="cargo">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="52" x="816" y="1473" width="162" height="80" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="53" x="824" y="643" width="260" height="168" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="54" x="1764" y="1473" width="141" height="75" type="rocks">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="55" x="1088" y="643" width="260" height="168" type="townhouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="56" x="982" y="1473" width="162" height="80" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="57" x="1055" y="1369" width="168" height="90" type="hut">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="58" x="1227" y="1369" width="168" height="90" type="hut">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="59" x="1399" y="1369" width="168" height="90" type="hut">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="60" x="176" y="1563" width="150" height="72" type="rocks">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="61" x="907" y="1563" width="2" height="2" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="62" x="778" y="0" width="309" height="232" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="63" x="1396" y="283" width="168" height="170" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="64" x="1806" y="0" width="168" height="203" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="65" x="172" y="0" width="168" height="263" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="66" x="913" y="1563" width="2" height="2" type="townHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="67" x="1091" y="0" width="234" height="222" type="townHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="68" x="1352" y="643" width="168" height="167" type="townHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="69" x="344" y="0" width="168" height="246" type="townHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="70" x="0" y="0" width="168" height="279" type="townHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="71" x="1771" y="1248" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
  <animation>
   <frame tileid="71" duration="160"/>
   <frame tileid="72" duration="160"/>
   <frame tileid="73" duration="160"/>
   <frame tileid="74" duration="160"/>
  </animation>
 </tile>
 <tile id="72" x="0" y="1369" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="73" x="176" y="1369" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="74" x="352" y="1369" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="75" x="1568" y="283" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
  <animation>
   <frame tileid="75" duration="160"/>
   <frame tileid="76" duration="160"/>
   <frame tileid="77" duration="160"/>
   <frame tileid="78" duration="160"/>
   <frame tileid="79" duration="160"/>
   <frame tileid="80" duration="160"/>
   <frame tileid="81" duration="160"/>
   <frame tileid="82" duration="160"/>
   <frame tileid="83" duration="160"/>
   <frame tileid="84" duration="160"/>
  </animation>
 </tile>
 <tile id="76" x="0" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="77" x="280" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="78" x="560" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="79" x="840" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="80" x="1120" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="81" x="1400" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="82" x="1680" y="470" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="83" x="0" y="643" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="84" x="280" y="643" width="276" height="169" type="windmill">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="85" x="919" y="1563" width="2" height="2" type="barn">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="86" x="1415" y="816" width="178" height="146" type="barn">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="87" x="1504" y="974" width="168" height="125" type="barn">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="88" x="172" y="283" width="168" height="177" type="barn">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="89" x="1501" y="0" width="301" height="210" type="lighthouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="90" x="0" y="283" width="168" height="183" type="ship">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="91" x="1329" y="0" width="168" height="216" type="ship">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="92" x="516" y="0" width="258" height="237" type="ship">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="93" x="528" y="1369" width="173" height="100" type="trawler">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="94" x="1571" y="1369" width="173" height="88" type="trawler">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="95" x="0" y="1122" width="196" height="122" type="sailboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="96" x="773" y="1563" width="130" height="63" type="rowboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="97" x="330" y="1563" width="130" height="65" type="rowboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="98" x="0" y="1248" width="194" height="117" type="sailboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="99" x="198" y="1248" width="194" height="117" type="sailboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
 <tile id="100" x="200" y="1122" width="196" height="122" type="sailboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="town-scenery.png" width="2048" height="1637"/>
 </tile>
</tileset>
