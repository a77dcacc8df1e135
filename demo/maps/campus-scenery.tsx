<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="campus-scenery" tilewidth="309" tileheight="286" columns="0" tilecount="105">
 <tileoffset x="-40" y="16"/>
 <tile id="0" x="1806" y="733" width="231" height="163" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="1" x="1331" y="909" width="222" height="154" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="2" x="730" y="1076" width="198" height="135" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="3" x="344" y="1226" width="195" height="124" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="4" x="172" y="909" width="229" height="162" type="pines">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="5" x="0" y="1355" width="183" height="106" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="6" x="1479" y="1226" width="197" height="114" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="7" x="715" y="1226" width="200" height="118" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="8" x="1133" y="1076" width="212" height="126" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="9" x="932" y="1076" width="197" height="129" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="10" x="1565" y="1076" width="208" height="125" type="tree">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="11" x="166" y="1465" width="147" height="78" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="12" x="317" y="1465" width="154" height="78" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="13" x="1680" y="1226" width="197" height="114" type="cherry">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="14" x="1349" y="1076" width="212" height="126" type="cherry">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="15" x="629" y="1465" width="172" height="74" type="bench">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="16" x="475" y="1465" width="150" height="77" type="flowers">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="17" x="1239" y="1355" width="156" height="83" type="parasol">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="18" x="1399" y="1355" width="156" height="83" type="parasol">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="19" x="0" y="1465" width="162" height="80" type="pier">
  <properties>
   <property name="walkable" type="bool" value="true"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="20" x="1559" y="1355" width="165" height="81" type="cabbages">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="21" x="1728" y="1355" width="165" height="81" type="lavender">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="22" x="891" y="1355" width="172" height="96" type="bench">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="23" x="1664" y="1465" width="2" height="2" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="24" x="921" y="909" width="214" height="156" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="25" x="1462" y="733" width="168" height="167" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="26" x="172" y="526" width="168" height="200" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="27" x="688" y="0" width="168" height="246" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="28" x="172" y="0" width="168" height="279" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="29" x="0" y="0" width="168" height="286" type="greatHall">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="30" x="1670" y="1465" width="2" height="2" type="observatory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="31" x="1557" y="909" width="201" height="146" type="observatory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="32" x="392" y="1076" width="168" height="145" type="observatory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="33" x="1376" y="526" width="168" height="178" type="observatory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="34" x="1676" y="1465" width="2" height="2" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="35" x="1762" y="909" width="206" height="146" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="36" x="1634" y="733" width="168" height="167" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="37" x="344" y="526" width="168" height="200" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="38" x="829" y="290" width="168" height="210" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="39" x="1001" y="290" width="168" height="210" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="40" x="1682" y="1465" width="2" height="2" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="41" x="344" y="733" width="231" height="171" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="42" x="1720" y="526" width="168" height="172" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="43" x="1517" y="290" width="168" height="204" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="44" x="1032" y="0" width="168" height="235" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="45" x="579" y="733" width="231" height="171" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="46" x="0" y="733" width="168" height="172" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="47" x="1689" y="290" width="168" height="204" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="48" x="1204" y="0" width="168" height="235" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="49" x="1688" y="1465" width="2" height="2" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="50" x="1139" y="909" width="188" height="155" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="51" x="0" y="290" width="168" height="232" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="52" x="405" y="909" width="168" height="159" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="53" x="860" y="0" width="168" height="238" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="54" x="344" y="0" width="168" height="270" type="library">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="55" x="187" y="1355" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
  <animation>
   <frame tileid="55" duration="160"/>
   <frame tileid="56" duration="160"/>
   <frame tileid="57" duration="160"/>
   <frame tileid="58" duration="160"/>
  </animation>
 </tile>
 <tile id="56" x="363" y="1355" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="57" x="539" y="1355" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="58" x="715" y="1355" width="172" height="100" type="fountain">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="59" x="172" y="733" width="168" height="172" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="60" x="1861" y="290" width="168" height="204" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="61" x="1376" y="0" width="168" height="235" type="laboratory">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="62" x="1694" y="1465" width="2" height="2" type="glasshouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="63" x="564" y="1076" width="162" height="140" type="glasshouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="64" x="543" y="1226" width="168" height="124" type="glasshouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="65" x="749" y="909" width="168" height="157" type="glasshouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="66" x="1204" y="526" width="168" height="183" type="glasshouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="67" x="1700" y="1465" width="2" height="2" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="68" x="172" y="290" width="309" height="232" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="69" x="814" y="733" width="168" height="170" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="70" x="0" y="526" width="168" height="203" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="71" x="516" y="0" width="168" height="263" type="church">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="72" x="1706" y="1465" width="2" height="2" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="73" x="986" y="733" width="234" height="169" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="74" x="860" y="526" width="168" height="186" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="75" x="485" y="290" width="168" height="219" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="76" x="1548" y="0" width="168" height="233" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="77" x="1224" y="733" width="234" height="169" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="78" x="1032" y="526" width="168" height="186" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="79" x="657" y="290" width="168" height="219" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="80" x="1720" y="0" width="168" height="233" type="residence">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="81" x="1712" y="1465" width="2" height="2" type="pavilion">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="82" x="1777" y="1076" width="175" height="125" type="pavilion">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="83" x="0" y="1226" width="168" height="125" type="pavilion">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="84" x="577" y="909" width="168" height="158" type="pavilion">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="85" x="688" y="526" width="168" height="189" type="pavilion">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="86" x="0" y="1076" width="206" height="146" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="87" x="0" y="909" width="168" height="163" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="88" x="516" y="526" width="168" height="196" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="89" x="1173" y="290" width="168" height="210" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="90" x="1345" y="290" width="168" height="210" type="college">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="91" x="1718" y="1465" width="2" height="2" type="boathouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="92" x="210" y="1076" width="178" height="146" type="boathouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="93" x="172" y="1226" width="168" height="125" type="boathouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="94" x="1548" y="526" width="168" height="177" type="boathouse">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="95" x="1530" y="1465" width="130" height="65" type="rowboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="96" x="1121" y="1226" width="194" height="117" type="sailboat">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="97" x="919" y="1226" width="198" height="118" type="cottage">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="98" x="1067" y="1355" width="168" height="85" type="bus">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="99" x="1319" y="1226" width="156" height="117" type="bus">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="100" x="805" y="1465" width="141" height="71" type="car">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="101" x="950" y="1465" width="141" height="71" type="car">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="102" x="1095" y="1465" width="141" height="71" type="car">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="103" x="1240" y="1465" width="141" height="71" type="car">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
 <tile id="104" x="1385" y="1465" width="141" height="71" type="car">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <image source="campus-scenery.png" width="2048" height="1545"/>
 </tile>
</tileset>
