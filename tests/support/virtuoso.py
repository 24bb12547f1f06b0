"""A private Virtuoso on loopback, which lets anybody write."""

import json
import subprocess
from urllib.parse import urlencode
from urllib.request import Request, urlopen

from .servers import Daemon, free_port

CONFIG = """
[Database]
DatabaseFile = store.db
TransactionFile = store.trx
ErrorLogFile = store.log
xa_persistent_file = store.pxa
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
[HTTPServer]
ServerPort = 127.0.0.1:{http_port}
ServerRoot = .
ServerThreads = 4
"""


class Virtuoso:
    def __init__(self, folder):
        self.sql_port, http_port = free_port(), free_port()
        self.url = f"http://127.0.0.1:{http_port}"
        (folder / "virtuoso.ini").write_text(CONFIG.format(sql_port=self.sql_port,
                                                           http_port=http_port))
        log = folder / "output.log"
        with log.open("wb") as output:
            self.daemon = Daemon(["virtuoso-t", "+foreground"],
                                 lambda: b"Server online" in log.read_bytes(), seconds=120,
                                 cwd=folder, stdout=output, stderr=output)

    def allow_updates(self):
        """A new database's administrator is dba, with that as the password."""
        subprocess.run(["isql-vt", f"127.0.0.1:{self.sql_port}", "dba", "dba",
                        'exec=GRANT SPARQL_UPDATE TO "SPARQL"'], check=True, capture_output=True)

    def select(self, query):
        request = Request(f"{self.url}/sparql?{urlencode({'query': query})}",
                          headers={"Accept": "application/sparql-results+json"})
        with urlopen(request) as reply:
            return json.load(reply)["results"]["bindings"]
