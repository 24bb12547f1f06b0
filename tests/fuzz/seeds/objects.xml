<export xmlns:dc="http://purl.org/dc/elements/1.1/">
<digitalObject><datastream>
<datastreamVersion CREATED="2019-01-01T00:00:00Z"><xmlContent><dc><dc:title>Draft</dc:title></dc></xmlContent></datastreamVersion>
<datastreamVersion CREATED="2021-01-01T00:00:00Z"><xmlContent><mods><genre>book</genre></mods></xmlContent></datastreamVersion>
</datastream></digitalObject>
<DIDL><Item>
<Descriptor><Statement><dc><dc:title>Mosses</dc:title></dc></Statement></Descriptor>
<Item><Descriptor><Statement><type resource="info:eu-repo/semantics/objectFile"/></Statement></Descriptor>
<Component><Resource ref="https://example.org/a.pdf"/></Component></Item>
</Item></DIDL>
</export>
