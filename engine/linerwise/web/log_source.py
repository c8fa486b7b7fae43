"""The table or files that were last sent to be read, kept until they are used, so that they can be read another way."""

from pathlib import Path

from pydantic import BaseModel, ConfigDict
from starlette.datastructures import FormData

from linerwise.web.forms import text_in, texts_in
from linerwise.web.sessions import Session
from linerwise.web.uploads import saved_in


class Source(BaseModel):
    """`meanings` has each heading that the user says how to read."""

    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    pasted: str = ""
    depth_unit: str = ""
    holes: str = ""
    encoding: str = ""
    files: dict[str, bytes] = {}
    meanings: dict[str, str] = {}

    @classmethod
    def typed(cls, form: FormData) -> "Source":
        options = {name: text_in(form, name) for name in ("depth_unit", "holes", "encoding")}
        return cls.model_validate(options | {"pasted": "".join(texts_in(form, "pasted")).replace("\r\n", "\n")})

    @classmethod
    def kept(cls, session: Session) -> "Source":
        return cls.model_validate_json(session.store.extra(session.saved.site, "source") or "{}")

    def take_files(self, form: FormData, folder: Path) -> None:
        self.files = {path.name: path.read_bytes() for path in saved_in(folder, form.getlist("files"))}

    def keep(self, session: Session) -> None:
        session.store.keep_extra(session.saved.site, "source", self.model_dump_json() if self.has_table else None)

    @property
    def has_table(self) -> bool:
        return bool(self.pasted.strip() or self.files)

    def written_to(self, folder: Path) -> list[Path]:
        for name, content in self.files.items():
            (folder / name).write_bytes(content)
        return [folder / name for name in self.files]
