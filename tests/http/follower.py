"""A store that follows a folder's dump and changes, as the manual says."""

import http.client
import re


def graphs_in(text):
    """The lines of each graph of a dump in N-Quads, by its name."""
    graphs = {}
    for line in text.split("\n"):
        if line and not line.startswith("#"):
            graphs.setdefault(line.rsplit(maxsplit=2)[1][1:-1], set()).add(line)
    return graphs


def is_tombstone(lines):
    return any("#Tombstone>" in line for line in lines)


class Follower:
    def __init__(self, httpd, dump="/records/?dump"):
        self.httpd = httpd
        self.dump = dump
        self.bookmark = None
        self.graphs = {}

    def follow(self):
        """An answer that fails changes nothing, and a 410 starts afresh."""
        try:
            reply = self.httpd.ask(self.bookmark or self.dump)
        except (OSError, http.client.HTTPException):
            return self
        if reply.status == 410:
            self.bookmark, self.graphs = None, {}
            return self.follow()
        if reply.status == 200 and reply.text.endswith("# end of dump\n"):
            for name, lines in graphs_in(reply.text).items():
                self.graphs[name] = lines
                if is_tombstone(lines):
                    assert len(lines) <= 2, f"{name} is both live and deleted"
                    del self.graphs[name]
            [monitor] = reply.links("monitor")
            self.bookmark = re.sub(".*?(?=/records/)", "", monitor, count=1)
        return self
