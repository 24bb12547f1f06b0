<mods xmlns="http://www.loc.gov/mods/v3">
  <titleInfo><title>Water uptake in mosses</title></titleInfo>
  <name type="personal">
    <namePart type="family">Roy</namePart>
    <namePart type="given">Ada</namePart>
    <role><roleTerm type="code">aut</roleTerm></role>
  </name>
  <genre>article</genre>
  <originInfo><dateIssued>2024</dateIssued></originInfo>
</mods>
