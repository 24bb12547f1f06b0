<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
           xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>How moss drinks</dc:title>
  <dc:creator>Olmos, Nerea</dc:creator>
  <dc:subject>Mosses; Peat bogs</dc:subject>
  <dc:date>2019-05-17T20:40:21Z</dc:date>
  <dc:date>1987</dc:date>
  <dc:type>info:eu-repo/semantics/article</dc:type>
  <dc:identifier>doi:10.5555/moss.17</dc:identifier>
</oai_dc:dc>
