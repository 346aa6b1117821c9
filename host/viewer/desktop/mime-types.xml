<?xml version="1.0" encoding="UTF-8"?>
<!-- The model formats that shared-mime-info lacks. A file with no type gets no thumbnail. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="model/x-ply">
    <comment>PLY 3D model</comment>
    <glob pattern="*.ply"/>
    <magic>
      <match type="string" offset="0" value="ply\nformat "/>
      <match type="string" offset="0" value="ply\r\nformat "/>
    </magic>
  </mime-type>
  <mime-type type="model/vnd.collada+xml">
    <comment>COLLADA 3D model</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.dae"/>
    <root-XML namespaceURI="http://www.collada.org/2005/11/COLLADASchema" localName="COLLADA"/>
  </mime-type>
  <mime-type type="model/x-fbx">
    <comment>FBX 3D model</comment>
    <glob pattern="*.fbx"/>
    <magic>
      <match type="string" offset="0" value="Kaydara FBX Binary"/>
    </magic>
  </mime-type>
  <mime-type type="model/x3d+xml">
    <comment>X3D model</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.x3d"/>
  </mime-type>
  <mime-type type="model/x-off">
    <comment>OFF 3D model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.off"/>
  </mime-type>
  <!-- Molecules and other things use these suffixes too, and a type of their own comes first. -->
  <mime-type type="model/x-point-cloud">
    <comment>Point cloud</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xyz" weight="40"/>
    <glob pattern="*.pts" weight="40"/>
  </mime-type>
</mime-info>
