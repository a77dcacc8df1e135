<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="Quai pavé" tilewidth="64" tileheight="48" spacing="2" margin="1" tilecount="8" columns="4" objectalignment="center">
 <tileoffset x="-16" y="8"/>
 <image source="art/quay.png" width="264" height="100"/>
 <tile id="1" type="water">
  <properties>
   <property name="walkable" type="bool" value="false"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="4" width="8" height="6">
    <ellipse/>
   </object>
  </objectgroup>
  <animation>
   <frame tileid="1" duration="200"/>
   <frame tileid="2" duration="300"/>
  </animation>
 </tile>
</tileset>
