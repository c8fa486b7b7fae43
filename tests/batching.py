"""Running `batch`, and reading what it wrote without the product's help."""

import csv

from support import ROOT

ASSUMED = ROOT / "examples" / "batch" / "assumed.yaml"


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def screened(cli, source, folder, *flags):
    """The rows of results, and what was said on the way."""
    ran = cli("batch", source, "-o", folder / "results.csv", *flags)
    assert (ran.status, ran.out) == (0, ""), ran.err
    return rows_of(folder / "results.csv"), " ".join(ran.err.split())


def flattened(data, prefix=""):
    """A site as a table's cells."""
    if isinstance(data, dict) and data:
        return {key: cell for name, item in data.items() for key, cell in flattened(item, f"{prefix}{name}.").items()}
    if isinstance(data, list) and any(isinstance(item, dict) for item in data):
        return flattened(dict(enumerate(data)), prefix)
    return {prefix[:-1]: "yes" if data == {} else "; ".join(data) if isinstance(data, list) else data}
