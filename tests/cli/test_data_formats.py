"""Reading XPT and Dataset-JSON: what they may look like, and how they break."""

import gzip
import json
import zlib

from package_support import Dataset, PackageCase, sample_files
from support import rules


class Spoilt(PackageCase):
    def assert_unreadable(self, content, message):
        """The file is one finding, and a fault in another dataset is still found."""
        self.write(f"vs.{self.form}", content)
        self.save(Dataset("DM").put("SEX", {1: "X"}))
        findings = self.check()
        self.assertEqual(rules(findings), ["file-unreadable", "data-codelist"], message)
        self.assertIn(f"vs.{self.form} {message}", findings[0]["message"])
        self.assert_skipped("VS", "unreadable")
        return findings[0]


class Xpt(Spoilt):
    form = "xpt"

    def test_version_8_with_a_long_name(self):
        self.change('Name="AESER"', 'Name="SERIOUS_EVENT"')
        self.save(Dataset("AE").alter("AESER", name="SERIOUS_EVENT"), version=8)
        self.assert_clean("--ignore", "file-transport,file-annotation")

    def test_micro_is_the_same_character_in_either_encoding(self):
        self.change('CodedValue="kg"', 'CodedValue="µg"')
        weights = {row: "µg" for row in (4, 5, 9, 10, 14, 15)}
        self.save(Dataset("VS").put("VSORRESU", {**weights, 4: b"\xb5g", 9: b"\xb5g"}))
        self.assert_clean()
        self.save(Dataset("VS").put("VSORRESU", {**weights, 4: b"\xb5L\x81"}))
        self.one("data-codelist", '"µL')

    def test_a_given_encoding(self):
        self.change('CodedValue="MILD"', 'CodedValue="軽度"')
        self.save(Dataset("AE").put("AESEV", {1: "軽度".encode("shift_jis")}))
        self.one("data-encoding", "looks like Shift_JIS: AESEV in row 1")
        self.assert_clean("--data-encoding", "shift_jis")

    def test_ibm_floats_meet_their_terms(self):
        self.change('DataType="integer" Length="1"', 'DataType="float" Length="2"', 'CodedValue="2"', 'CodedValue="1.1"')
        second_visits = (3, 5, 8, 10, 13, 15)
        for width, number in [(8, 1.1), (8, 1.1000000000000003), (4, 1.1), (3, 1.1)]:
            self.save(Dataset("VS").alter("VISITNUM", width=width).put("VISITNUM", dict.fromkeys(second_visits, number)))
            self.assert_clean()
        self.save(Dataset("VS").put("VISITNUM", dict.fromkeys(second_visits, 1.1000001)))
        self.one("data-codelist", "is 1.1000001")

    def test_special_missing_values_are_missing(self):
        self.save(Dataset("AE").put("AESEQ", {1: "A", 2: "_", 3: None}))
        self.one("data-mandatory", "3 rows")

    def test_blank_rows_at_the_end_are_rows_but_padding_is_not(self):
        dataset = Dataset("SUPPDM")
        dataset.rows += [[""] * 6] * 3
        self.save(dataset)
        self.assertIn("missing in 3 rows of suppdm.xpt (7, 8, 9)", self.check("--ignore", "data-sort,data-key-duplicate")[0]["message"])

    def test_padding_of_nuls_is_no_row(self):
        short = Dataset("SUPPDM").drop("QLABEL")
        short.rows = short.rows[1:4]  # 87 bytes, so two more rows fit into the padding
        self.write("suppdm.xpt", short.content("xpt")[:-73] + bytes(73))
        self.assertEqual(rules(self.check()), ["data-variable-missing"])

    def test_numbers_of_two_bytes(self):
        self.save(Dataset("VS").alter("VISITNUM", width=2).put("VISITNUM", {15: 17}))
        self.one("data-codelist", "is 17 in row 15")

    def test_rows_may_be_sorted_by_their_bytes_or_by_their_characters(self):
        terms = sorted("亜一愛")
        for order, expected in ((terms, []), (sorted(terms, key=lambda term: term.encode("sjis")), []), (terms[::-1], ["data-sort"])):
            dataset = Dataset("AE")
            dataset.rows = [[*dataset.rows[0][:5], term.encode("sjis"), *dataset.rows[0][6:]] for term in order]
            self.save(dataset)
            self.assertEqual(rules(self.check("--data-encoding", "SHIFT_JIS")), expected, order)

    def test_headers_that_describe_nothing_readable(self):
        self.assert_unreadable(sample_files.xpt("VS", "", [], []), "has no variables")
        wide = sample_files.xpt("VS", "", [sample_files.Column("N", width=9, is_numeric=True)], [])
        self.assert_unreadable(wide, "is damaged: its numeric column N is 9 bytes wide")

    def test_cut_off_anywhere(self):
        whole = Dataset("VS").content("xpt")
        self.assert_unreadable(b"", "is empty")
        for size in (60, 400, 1000):
            self.assert_unreadable(whole[:size], "is cut off in its headers")
        self.assert_unreadable(whole[:-1], "is cut off after row 15")
        self.assert_unreadable(whole[:-160], "is cut off after row 13")

    def test_several_datasets_in_one_file(self):
        first, second = Dataset("VS").content("xpt"), Dataset("AE").content("xpt")
        self.assert_unreadable(first + second[240:], "holds more than one dataset")
        self.assert_unreadable(first + second, "holds more than one dataset")

    def test_a_file_larger_than_the_read_buffer(self):
        dataset = Dataset("AE")
        dataset.rows = [[*dataset.rows[0][:2], f"{n:011}", *dataset.rows[0][3:]] for n in range(5000)]
        self.save(dataset.put("AESER", {4999: "?"}))
        self.one("data-codelist", "row 4999")

    def test_other_things_called_xpt(self):
        cport = self.assert_unreadable(b"**COMPRESSED** " * 8, "is a SAS CPORT file")
        self.assertIn("XPORT engine", cport["help"])
        self.assert_unreadable(b"version https://git-lfs.github.com/spec/v1\n", "is a Git LFS pointer")
        self.assert_unreadable(b"STUDYID,DOMAIN\n", "is not a SAS transport file")
        self.assert_unreadable(Dataset("VS").content("xpt").replace(b"NAMESTR", b"NAMESTX"), "is damaged")


class Json(Spoilt):
    def setUp(self):
        super().setUp()
        self.whole = Dataset("VS").content("json")
        self.parsed = json.loads(self.whole)

    def test_any_layout_and_order_of_members(self):
        backwards = dict(reversed(self.parsed.items()))
        self.write("vs.json", "\ufeff" + json.dumps(backwards, indent="\t").replace("\n", "\r\n"))
        self.assert_clean()
        backwards["rows"][14][6] = 'a"],\\'
        self.write("vs.json", backwards)
        self.assertIn("row 15", self.check("--ignore", "data-length")[0]["message"])

    def test_decimals_and_dates_that_sas_holds_as_numbers(self):
        self.change('"VSDTC" DataType="date"', '"VSDTC" DataType="integer" Length="8"')
        self.parsed["columns"][7].update(dataType="decimal", targetDataType="decimal")
        self.parsed["columns"][8].update(dataType="date", targetDataType="integer")
        for row in self.parsed["rows"]:
            row[7] = f"{row[7]}.00"
        self.write("vs.json", self.parsed)
        self.assert_clean()

    def spell(self, index, values, **description):
        self.parsed["columns"][index].update(description)
        for row, value in zip(self.parsed["rows"], values):
            row[index] = value
        self.write("vs.json", self.parsed)

    def test_commas_between_thousands_but_no_others(self):
        self.spell(3, ["1,234", "-12,345,678.00"], dataType="decimal")
        self.one("data-digits", '"1,234" and "-12,345,678.00"')
        self.spell(3, ["1,5", "1234,567", "0,123", "1,234.5"], dataType="decimal")
        self.one("data-value-type", 'holds "1,5", "1234,567", "0,123" and "1,234.5" in 4 rows')

    def test_a_date_among_datetimes_is_its_midnight(self):
        self.change('"VSDTC" DataType="date"', '"VSDTC" DataType="integer" Length="8"', 'OrderNumber="8" Mandatory="No" KeySequence="4"',
                    'OrderNumber="8" Mandatory="No"', 'VSDTC" OrderNumber="9"', 'VSDTC" KeySequence="4" OrderNumber="9"')
        self.spell(8, ["2025-01-06T10:00", "2025-01-06T10:00"], dataType="datetime", targetDataType="integer")
        self.assert_clean()
        self.spell(8, ["2025-01-06", "2025-02-10T00:00:01"])
        self.one("data-sort", 'VSDTC "2025-02-10" follows "2025-02-10T00:00:01"')

    def test_a_year_among_dates_is_no_number_of_days(self):
        self.change('"VSDTC" DataType="date"', '"VSDTC" DataType="integer" Length="8"')
        self.spell(8, ["2025", "20250106"], dataType="date", targetDataType="integer")
        finding = self.one("data-value-type", 'holds "2025" and "20250106" in 2 rows', "--ignore", "data-sort")
        self.assertIn("write the whole date", finding["help"])

    def test_a_comma_after_the_last_row_or_member(self):
        for end in (b"],]}", b"]],}"):
            self.assert_unreadable(self.whole.replace(b"]]}", end), "is not valid JSON at line 1: a comma too many")

    def test_a_name_that_is_no_string(self):
        self.assert_unreadable(b"{[1]: 2, " + self.whole[1:], "is not valid JSON at line 1: a name in quotes expected")

    def test_a_word_for_missing_among_numbers(self):
        for values, advice in ((["NA", "NaN"], "write null for a missing value"), (["high"], "write a number, or null")):
            self.spell(3, values, dataType="decimal")
            self.assertIn(advice, self.one("data-value-type", f'holds "{values[0]}"')["help"])

    def test_cut_off_anywhere(self):
        for size in (1, 30, 300, len(self.whole) - 40, len(self.whole) - 3, len(self.whole) - 2):
            self.assert_unreadable(self.whole[:size], "is cut off")

    def test_faults_are_named(self):
        rows = self.parsed["rows"]
        self.assert_unreadable({**self.parsed, "records": 16}, 'has 15 rows, but "records" says 16')
        self.assert_unreadable({**self.parsed, "rows": [rows[0], rows[1][1:]]}, "has 8 values in row 2, but 9 columns")
        self.assert_unreadable({**self.parsed, "rows": [[[], *rows[0][1:]]]}, "has a list or an object for STUDYID")
        self.assert_unreadable({"columns": [{"name": "A"}]}, 'has no "dataType" for column 1')
        self.assert_unreadable({"a": 1}, "is not Dataset-JSON")
        self.assert_unreadable([1], "is not Dataset-JSON")
        self.assert_unreadable(self.whole.replace(b'"cm"', b"NaN"), "is not valid JSON at line 1")
        self.assert_unreadable(self.whole.replace(b"cm", b"\xb5m"), "is not UTF-8")
        self.assert_unreadable(self.whole.decode().encode("utf-16"), "is in UTF-16")
        self.assert_unreadable(self.whole.replace(b"cm", b"x" * 5_000_000, 1), "has a row or a value of over 4 MB")
        self.assert_unreadable(Dataset("VS").content("ndjson"), "goes on after its closing }")
        self.assert_unreadable(Dataset("VS").content("xpt"), "is a SAS transport (XPT) file")

    def test_formats_that_are_not_read_are_not_checked(self):
        self.write("vs.json", {"datasetJSONVersion": "1.0.0", "clinicalData": {}})
        self.change('href="ae.json"', 'href="ae.xml"')
        self.write("ae.xml", "<ODM/>")
        self.assertEqual(self.check(), [])
        self.assert_skipped("VS", "Dataset-JSON 1.0")
        self.assert_skipped("AE", "Dataset-XML")


class Lines(Spoilt):
    form = "ndjson"

    def test_windows_line_ends_and_empty_lines(self):
        self.write("vs.ndjson", Dataset("VS").content("ndjson").replace(b"\n", b"\r\n\r\n"))
        self.assert_clean()

    def test_lost_lines_and_the_other_form(self):
        lines = Dataset("VS").content("ndjson").splitlines(keepends=True)
        self.assert_unreadable(b"".join(lines[:-1]), 'has 14 rows, but "records" says 15')
        self.assert_unreadable(b"".join(lines)[:-9], "is cut off at line 16")
        self.assert_unreadable(Dataset("VS").content("json"), "has its rows in one list")


class Compressed(Spoilt):
    form = "dsjc"

    def test_zlib_and_gzip_in_one_or_more_members(self):
        self.assert_clean()
        text = Dataset("VS").content("ndjson")
        self.write("vs.dsjc", gzip.compress(text[:999]) + gzip.compress(text[999:]))
        self.assert_clean()

    def test_faults(self):
        whole = Dataset("VS").content("dsjc")
        self.assert_unreadable(whole[:-2], "is cut off")
        self.assert_unreadable(whole[:-4] + bytes(4), "cannot be unpacked")
        self.assert_unreadable(zlib.decompress(whole), "is not compressed Dataset-JSON")
