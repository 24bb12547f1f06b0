"""Which of ThreadSanitizer's findings are ours.

Stock httpd has findings of its own at a graceful restart, also when the module is not loaded: the
event MPM closes its listening socket while another thread takes it out of the poll set, and a
child uses a global mutex that its parent has destroyed.
"""

import re

WARNING = re.compile(r"^=+\nWARNING: ThreadSanitizer:.*?^=+\n", re.DOTALL | re.MULTILINE)
COUNT = re.compile(r"^ThreadSanitizer: reported \d+ warnings\n", re.MULTILINE)


def environment(folder):
    """Each process writes to its own file in `folder`, so that reports do not interleave."""
    folder.mkdir()
    folder.chmod(0o1777)
    return {"TSAN_OPTIONS": f"log_path={folder}/report"}


def our_lines(folder, module):
    """All that TSan wrote, a crash included, but for warnings with no frame of `module`."""
    text = "".join(file.read_text(errors="replace") for file in folder.glob("report.*"))
    text = WARNING.sub(lambda warning: warning[0] if module.name in warning[0] else "", text)
    return COUNT.sub("", text).splitlines()
