<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="campus-ground" tilewidth="128" tileheight="64" spacing="4" columns="15" tilecount="412">
 <image source="campus-ground.png" width="1976" height="1900"/>
 <tile id="0" type="wave">
  <animation>
   <frame tileid="0" duration="300"/>
   <frame tileid="1" duration="300"/>
   <frame tileid="2" duration="300"/>
   <frame tileid="3" duration="300"/>
   <frame tileid="4" duration="300"/>
   <frame tileid="5" duration="300"/>
   <frame tileid="6" duration="300"/>
   <frame tileid="7" duration="300"/>
  </animation>
 </tile>
 <tile id="1" type="wave"/>
 <tile id="2" type="wave"/>
 <tile id="3" type="wave"/>
 <tile id="4" type="wave"/>
 <tile id="5" type="wave"/>
 <tile id="6" type="wave"/>
 <tile id="7" type="wave"/>
 <tile id="8" type="wave">
  <animation>
   <frame tileid="8" duration="300"/>
   <frame tileid="9" duration="300"/>
   <frame tileid="10" duration="300"/>
   <frame tileid="11" duration="300"/>
   <frame tileid="12" duration="300"/>
   <frame tileid="13" duration="300"/>
   <frame tileid="14" duration="300"/>
   <frame tileid="15" duration="300"/>
  </animation>
 </tile>
 <tile id="9" type="wave"/>
 <tile id="10" type="wave"/>
 <tile id="11" type="wave"/>
 <tile id="12" type="wave"/>
 <tile id="13" type="wave"/>
 <tile id="14" type="wave"/>
 <tile id="15" type="wave"/>
 <tile id="16" type="wave">
  <animation>
   <frame tileid="16" duration="300"/>
   <frame tileid="17" duration="300"/>
   <frame tileid="18" duration="300"/>
   <frame tileid="19" duration="300"/>
   <frame tileid="20" duration="300"/>
   <frame tileid="21" duration="300"/>
   <frame tileid="22" duration="300"/>
   <frame tileid="23" duration="300"/>
  </animation>
 </tile>
 <tile id="17" type="wave"/>
 <tile id="18" type="wave"/>
 <tile id="19" type="wave"/>
 <tile id="20" type="wave"/>
 <tile id="21" type="wave"/>
 <tile id="22" type="wave"/>
 <tile id="23" type="wave"/>
 <tile id="24" type="wave">
  <animation>
   <frame tileid="24" duration="300"/>
   <frame tileid="25" duration="300"/>
   <frame tileid="26" duration="300"/>
   <frame tileid="27" duration="300"/>
   <frame tileid="28" duration="300"/>
   <frame tileid="29" duration="300"/>
   <frame tileid="30" duration="300"/>
   <frame tileid="31" duration="300"/>
  </animation>
 </tile>
 <tile id="25" type="wave"/>
 <tile id="26" type="wave"/>
 <tile id="27" type="wave"/>
 <tile id="28" type="wave"/>
 <tile id="29" type="wave"/>
 <tile id="30" type="wave"/>
 <tile id="31" type="wave"/>
 <tile id="32" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="33" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="34" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="35" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="36" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="37" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="38" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="39" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="40" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="41" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="42" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="43" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="44" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="45" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="46" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="47" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="48" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="49" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="50" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="51" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="52" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="53" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="54" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="55" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="56" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="57" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="58" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="59" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="60" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="61" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="62" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="63" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="64" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="65" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="66" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="67" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="68" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="69" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="70" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="71" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="72" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="73" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="74" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="75" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="76" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="77" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="78" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="79" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="80" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="81" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="82" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="83" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="84" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="85" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="86" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="87" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="88" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="89" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="90" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="91" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="92" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="93" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="94" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="95" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="96" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="97" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="98" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="99" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="100" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="101" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="102" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="103" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="104" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="105" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="106" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="107" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="108" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="109" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="110" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="111" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="112" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="113" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="114" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="115" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="116" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="117" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="118" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="119" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="120" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="121" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="122" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="123" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="124" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="125" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="126" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="127" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="128" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="129" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="130" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="131" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="132" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="133" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="134" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="135" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="136" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="137" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="138" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="139" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="140" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="141" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="142" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="143" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="144" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="145" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="146" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="147" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="148" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="149" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="150" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="151" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="152" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="153" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="154" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="155" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="156" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="157" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="158" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="159" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="160" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="161" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="162" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="163" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="164" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="165" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="166" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="167" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="168" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="169" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="170" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="171" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="172" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="173" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="174" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="175" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="176" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="177" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="178" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="179" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="180" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="181" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="182" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="183" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="184" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="185" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="186" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="187" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="188" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="189" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="190" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="191" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="192" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="193" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="194" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="195" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="196" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="197" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="198" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="199" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="200" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="201" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="202" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="203" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="204" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="205" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="206" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="207" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="208" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="209" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="210" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="211" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="212" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="213" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="214" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="215" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="216" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="217" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="218" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="219" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="220" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="221" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="222" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="223" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="224" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="225" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="226" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="227" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="228" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="229" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="230" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="231" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="232" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="233" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="234" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="235" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="236" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="237" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="238" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="239" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="240" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="241" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="242" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="243" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="244" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="245" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="246" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="247" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="248" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="249" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="250" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="251" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="252" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="253" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="254" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="255" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="256" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="257" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="258" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="259" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="260" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="261" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="262" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="263" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="264" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="265" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="266" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="267" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="268" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="269" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="270" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="271" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="272" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="273" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="274" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="275" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="276" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="277" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="278" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="279" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="280" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="281" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="282" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="283" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="284" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="285" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="286" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="287" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="288" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="289" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="290" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="291" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="292" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="293" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="294" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="295" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="296" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="297" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="298" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="299" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="300" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="301" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="302" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="303" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="304" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="305" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="306" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="307" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="308" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="309" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="310" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="311" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="312" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="313" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="314" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="315" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="316" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="317" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="318" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="319" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="320" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="321" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="322" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="323" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="324" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="325" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="326" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="327" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="328" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="329" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="330" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="331" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="332" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="333" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="334" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="335" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="336" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="337" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="338" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="339" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="340" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="341" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="342" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="343" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="344" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="345" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="346" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="347" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="348" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="349" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="350" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="351" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="352" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="353" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="354" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="355" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="356" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="357" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="358" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="359" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="360" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="361" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="362" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="363" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="364" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="365" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="366" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="367" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="368" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="369" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="370" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="371" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="372" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="373" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="374" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="375" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="376" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="377" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="378" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="379" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="380" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="381" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="382" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="383" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="384" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="385" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="386" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="387" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="388" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="389" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="390" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="391" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="392" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="393" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="394" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="395" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="396" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="397" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="398" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="399" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="400" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="401" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="402" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="403" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="404" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="405" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="406" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="407" type="asphalt">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="408" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="409" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="410" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="411" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
</tileset>
