import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from understanding.files.atomic import ABANDONED_SECONDS, replacing, write_atomically

KILLED = """
import os, pathlib, sys
from understanding.files.atomic import write_atomically
os.fsync = lambda _: os._exit(9)
write_atomically(pathlib.Path(sys.argv[1]), b"new")
"""


@pytest.fixture
def file(tmp_path):
    write_atomically(tmp_path / "folder" / "file", b"old")
    return tmp_path / "folder" / "file"


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(file):
    with pytest.raises(OSError, match="full"), replacing(file) as scratch:
        scratch.write_bytes(b"ne")
        raise OSError("full")
    assert file.read_bytes() == b"old"
    assert list(file.parent.iterdir()) == [file]


def test_what_a_kill_left_is_removed_once_no_writer_can_be_using_it(file):
    assert subprocess.run([sys.executable, "-c", KILLED, file]).returncode == 9
    assert file.read_bytes() == b"old"
    (left,) = file.parent.glob(".*.part")
    write_atomically(file, b"soon")
    assert left.exists()
    foreign = file.with_name(".film.download.part")
    for path in (left, foreign):
        path.touch()
        os.utime(path, (time.time() - ABANDONED_SECONDS - 1,) * 2)
    write_atomically(file.with_name("other"), b"later")
    assert not left.exists() and foreign.exists()


def test_readers_see_only_whole_files_while_several_write(file):
    def write_and_read(byte):
        write_atomically(file, bytes([byte]) * 50_000)
        return file.read_bytes()

    with ThreadPoolExecutor(4) as pool:
        assert all(seen == seen[:1] * 50_000 for seen in pool.map(write_and_read, range(20)))


def test_a_link_stays_a_link(file, tmp_path):
    link = tmp_path / "link"
    link.symlink_to(file)
    write_atomically(link, b"new")
    assert link.is_symlink() and file.read_bytes() == b"new"
