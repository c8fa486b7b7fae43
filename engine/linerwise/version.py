"""The release, as results and `linerwise --version` state it."""

VERSION = "0.4.0"
