"""The published JSON Schemas, against real reports and against what the config's reader takes."""

import json
import re
import unittest

from support import FAULTY, SHARED, SOURCE, Case, clean, edit, needs_shared

try:
    import jsonschema
except ImportError:
    jsonschema = None


def validator(name):
    """It refuses members that the schema does not name, so that none goes undescribed."""

    def close(node):
        return {"additionalProperties": False, **node} if "properties" in node else node

    schema = json.loads((SOURCE / f"packaging/schemas/{name}.schema.json").read_bytes(), object_hook=close)
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@unittest.skipUnless(jsonschema, "jsonschema is absent")
class Schemas(Case):
    def test_a_report_with_every_member(self):
        comments = "".join(f'<def:CommentDef OID="C{number}"/>' for number in range(10001))
        self.write("many.xml", edit(clean(), "<def:CommentDef ", comments + "<def:CommentDef "))
        self.write("broken.xml", "<ODM>")
        self.write("define.xml", FAULTY.read_bytes())
        self.run_program("--write-baseline", "baseline.json")
        self.write("define.xml", edit(FAULTY.read_text(encoding="utf-8"), 'KeySequence="5"', 'KeySequence="4"'))
        self.write("definelint.json", {"ignore": "text", "ignore-where": [{"dataset": "AE"}]})
        self.write("m5/sdtm/define.xml", clean())
        self.write("m5/adam/adsl.xpt", "")
        inputs = "define.xml", "many.xml", "broken.xml", "absent.xml", "m5", SOURCE / "examples/faulty-spec"
        report = self.report(*inputs, "--baseline", "baseline.json")
        for file in report["files"]:
            del file["findings"][10:]
        schema = validator("report")
        schema.validate(report)
        filled = {key for file in report["files"] for key, value in file.items() if value}
        self.assertEqual(filled, set(schema.schema["$defs"]["file"]["properties"]))

    @needs_shared
    def test_the_report_of_real_packages(self):
        validator("report").validate(self.report(SHARED / "packages"))

    def test_configs_that_the_program_takes_and_refuses(self):
        self.write("define.xml", clean())
        good = [
            {},
            {"$schema": "config.schema.json", "format": 1, "select": ["ref", "DD0123"], "ignore": "ref-leaf"},
            {"severity": {"unused": "note"}, "ignore-where": [{"rules": "key", "dataset": ["SUPP*"], "reason": "r"}]},
            {"options": {"format": "html", "fail-on": "never", "all": True, "color": "never", "jobs": 2, "ct": []}},
        ]
        bad = [
            [],
            {"format": 2},
            {"selects": []},
            {"ignore": [1]},
            {"severity": {"unused": "off"}},
            {"ignore-where": [{"rules": "key"}]},
            *({"options": option} for option in ({"output": "x"}, {"jobs": 0}, {"package": "yes"}, {"baseline": ""})),
        ]
        for config in good + bad:
            self.write("definelint.json", config)
            self.run_program(expect=0 if config in good else 2)
            self.assertEqual(validator("config").is_valid(config), config in good, config)

    def test_the_config_schema_names_every_key_and_choice(self):
        def listed(config):
            self.write("definelint.json", config)
            words = re.search(r"(?:keys here are|it takes) (.*)", self.run_program(expect=2).err)[1]
            return set(re.split(r", | and | or ", words))

        self.write("define.xml", clean())
        keys = validator("config").schema["properties"]
        options = keys["options"]["properties"]
        self.assertEqual(listed({"zzz": 1}), set(keys))
        self.assertEqual(listed({"options": {"zzz": 1}}), set(options))
        for name in ("format", "fail-on", "color"):
            self.assertEqual(listed({"options": {name: "zzzzzz"}}), set(options[name]["enum"]))
