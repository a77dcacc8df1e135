<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="town-ground" tilewidth="128" tileheight="64" spacing="4" columns="15" tilecount="388">
 <image source="town-ground.png" width="1976" height="1764"/>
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
 <tile id="32" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="33" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="34" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="35" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="36" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="37" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="38" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="39" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="40" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="41" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="42" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="43" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="44" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="45" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="46" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="47" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="48" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="49" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="50" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="51" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="52" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="53" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="54" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="55" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="56" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="57" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="58" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="59" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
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
 <tile id="64" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="65" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="66" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="67" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="68" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="69" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="70" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="71" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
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
 <tile id="75" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="76" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="77" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="78" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="79" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="80" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="81" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="82" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="83" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="84" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="85" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="86" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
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
 <tile id="89" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="90" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="91" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="92" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="93" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="94" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="95" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="96" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="97" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="98" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="99" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="100" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="101" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="102" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="103" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="104" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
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
 <tile id="107" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="108" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="109" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="110" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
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
 <tile id="115" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="116" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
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
 <tile id="120" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="121" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="122" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="123" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="124" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="125" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="126" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="127" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="128" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="129" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="130" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="131" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="132" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="133" type="road">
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
 <tile id="136" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="137" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="138" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="139" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="140" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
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
 <tile id="146" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="147" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="148" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="149" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="150" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="151" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="152" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="153" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="154" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="155" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="156" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="157" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="158" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="159" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="160" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="161" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="162" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="163" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="164" type="field">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="165" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="166" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="167" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="168" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="169" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="170" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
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
 <tile id="176" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="177" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="178" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="179" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="180" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="181" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="182" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="183" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="184" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="185" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="186" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="187" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="188" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="189" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="190" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="191" type="square">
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
 <tile id="194" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="195" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="196" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="197" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="198" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="199" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="200" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="201" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="202" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="203" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="204" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="205" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="206" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="207" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="208" type="square">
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
 <tile id="210" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="211" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="212" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="213" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="214" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="215" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="216" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="217" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="218" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="219" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="220" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="221" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="222" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="223" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="224" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="225" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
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
 <tile id="228" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="229" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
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
 <tile id="232" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="233" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="234" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="235" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="236" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="237" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="238" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="239" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="240" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="241" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="242" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="243" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="244" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="245" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="246" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="247" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="248" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="249" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="250" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="251" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="252" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="253" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="254" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="255" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="256" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="257" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="258" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="259" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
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
 <tile id="263" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="264" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="265" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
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
 <tile id="268" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="269" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="270" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="271" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="272" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="273" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="274" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="275" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="276" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="277" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="278" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="279" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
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
 <tile id="283" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="284" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="285" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="286" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="287" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="288" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="289" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="290" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="291" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="292" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="293" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="294" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="295" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="296" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="297" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="298" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="299" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="300" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="301" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="302" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="303" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="304" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="305" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="306" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="307" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="308" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="309" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="310" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="311" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="312" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="313" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="314" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="315" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="316" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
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
 <tile id="323" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="324" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="325" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="326" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="327" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="328" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="329" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="330" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="331" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="332" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="333" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="334" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="335" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="336" type="wood">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="4"/>
  </properties>
 </tile>
 <tile id="337" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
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
 <tile id="340" type="road">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="341" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="342" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="343" type="square">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="344" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="345" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="346" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="347" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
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
 <tile id="350" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="351" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="352" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="353" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="354" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="355" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="356" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="357" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="358" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="359" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="360" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="361" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="362" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="363" type="grass">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="3"/>
  </properties>
 </tile>
 <tile id="364" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="365" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="366" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="367" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="368" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="369" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="370" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="371" type="quay">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="1"/>
  </properties>
 </tile>
 <tile id="372" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="373" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="374" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="375" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="376" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="377" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="378" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="379" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="380" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="381" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="382" type="sand">
  <properties>
   <property name="walkable" type="bool" value="true"/>
   <property name="cost" type="int" value="2"/>
  </properties>
 </tile>
 <tile id="383" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="384" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="385" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="386" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="387" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
 </tile>
</tileset>
