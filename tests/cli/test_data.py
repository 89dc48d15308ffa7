"""The data-* rules. They run on Dataset-JSON, and again on XPT."""

from package_support import Dataset, PackageCase
from support import element, rules

HEIGHT_CHECK = """<RangeCheck def:ItemOID="IT.VS.VSTESTCD" Comparator="EQ" SoftHard="Soft">
          <CheckValue>HEIGHT</CheckValue>
        </RangeCheck>"""


def check(oid, comparator, *values):
    inside = "".join(f"<CheckValue>{value}</CheckValue>" for value in values)
    return f'<RangeCheck def:ItemOID="IT.{oid}" Comparator="{comparator}" SoftHard="Soft">{inside}</RangeCheck>'


class Structure(PackageCase):
    def test_the_clean_package_has_no_finding(self):
        self.assert_clean()

    def test_a_dropped_variable(self):
        self.save(Dataset("AE").drop("AESER"))
        finding = self.one("data-variable-missing", f"AE.AESER is not in ae.{self.form}")
        self.assertEqual((finding["dataset"], finding["variable"]), ("AE", "AESER"))
        self.assert_at(finding, self.define, '<ItemRef ItemOID="IT.AE.AESER"')
        self.change('ItemOID="IT.AE.AESER"', 'ItemOID="IT.AE.AESER" def:HasNoData="Yes"')
        self.assert_clean()

    def test_a_renamed_column_is_suggested(self):
        self.save(Dataset("AE").alter("AESTDY", name="AESTDYY"))
        undeclared, missing = self.check()
        self.assertEqual((undeclared["rule"], undeclared["variable"]), ("data-variable-undeclared", "AESTDYY"))
        self.assertIn("the column AESTDYY", missing["help"])

    def test_names_match_in_any_letter_case(self):
        self.save(Dataset("AE").alter("AESER", name="aeser"))
        self.assert_clean()

    def test_a_broken_reference_does_not_make_its_column_undeclared(self):
        self.change('ItemOID="IT.AE.AESER"', 'ItemOID="IT.LOST"')
        self.assertEqual(self.check(), [])
        self.assert_skipped("AE", "not known")

    def test_a_wrong_type_is_one_finding_in_either_direction(self):
        self.save(Dataset("DM").alter("AGE", is_numeric=False).put("AGE", "old"))
        self.one("data-type", "DM.AGE is integer, but a character column")
        self.save(Dataset("DM").alter("RFSTDTC", is_numeric=True, width=8).put("RFSTDTC", 23000))
        self.one("data-type", "DM.RFSTDTC is date, but a numeric column")

    def test_width_and_long_values_are_one_finding(self):
        self.save(Dataset("AE").alter("AETERM", width=70))
        self.one("data-length", "has Length 60, but is 70 wide")
        self.save(Dataset("AE").alter("AETERM", width=70).put("AETERM", {2: "x" * 61}))
        self.assertEqual(self.one("data-length", "is longer in row 2")["help"], "raise Length to 70")

    def test_a_shared_item_is_one_finding_for_all_its_datasets(self):
        self.change('DataType="text" Length="7"', 'DataType="text" Length="20"')
        self.assertEqual(len(self.one("data-length", "DM.STUDYID has Length 20")["related"]), 3)

    def test_labels_and_the_name(self):
        self.save(Dataset("DM").alter("AGE", label="Age in Years"))
        self.one("data-label", 'DM.AGE has the label "Age", but "Age in Years"')
        dataset = Dataset("DM")
        dataset.label = ""
        self.save(dataset)
        self.one("data-label", 'has the label "Demographics", but none')
        dataset = Dataset("DM")
        dataset.name = "DM_FINAL"
        self.write(f"dm.{self.form}", dataset.content(self.form))
        self.one("data-label", 'is called "DM_FINAL"', "--ignore", "data-header")

    def test_a_file_without_any_column_label_is_one_finding(self):
        dataset = Dataset("DM")
        for column in list(dataset.columns):
            dataset.alter(column.name, label="")
        self.save(dataset)
        self.one("data-label", "no column of")

    def test_order_goes_by_order_number(self):
        self.change('AESEV" OrderNumber="7"', 'AESEV" OrderNumber="8"', 'AESER" OrderNumber="8"', 'AESER" OrderNumber="7"')
        self.one("data-order", "has AESER before AESEV")

    def test_has_no_data_in_both_directions(self):
        self.save(Dataset("AE").put("AESER", ""))
        self.one("data-has-no-data", "AE.AESER is missing in every row")
        empty = Dataset("AE")
        empty.rows = []
        self.save(empty)
        self.one("data-has-no-data", "has no rows")
        self.change('OID="IG.AE"', 'OID="IG.AE" def:HasNoData="Yes"')
        self.assert_clean()
        self.save(Dataset("AE"))
        self.one("data-has-no-data", "has 3 rows")


class Values(PackageCase):
    def test_a_codelist_finding_names_file_rows_and_values(self):
        self.save(Dataset("VS").put("VSORRESU", {2: "mmhg", 4: "lb", 5: "lb", 9: "lb", 10: ""}))
        finding = self.one("data-codelist", f'VS.VSORRESU is "mmhg" and "lb" in 4 rows of vs.{self.form} (2, 4, 5, …)')
        self.assertIn('"mmHg"', finding["help"])
        self.assert_at(finding, self.define, 'CodeListOID="CL.VSRESU"')

    def test_trailing_blanks_do_not_count_but_leading_ones_do(self):
        self.change('CodedValue="MILD"', 'CodedValue="MILD "')
        self.save(Dataset("AE").put("AESEV", {3: "SEVERE  "}))
        self.assert_clean()
        self.save(Dataset("AE").put("AESEV", {3: " SEVERE"}))
        self.one("data-codelist", '" SEVERE"')

    def test_numbers_compare_as_numbers(self):
        self.change('CodedValue="2"', 'CodedValue="02"')
        self.assert_clean()
        self.save(Dataset("VS").put("VISITNUM", {3: 3}))
        self.one("data-codelist", "VS.VISITNUM is 3 in row 3")

    def test_a_value_has_its_own_codelist_type_and_length(self):
        self.save(Dataset("SUPPDM").put("QVAL", {4: "U"}))
        finding = self.one("data-codelist", 'SUPPDM.QVAL where QNAM = "SMOKER" is "U" in row 4')
        self.assertEqual((finding["dataset"], finding["variable"]), ("SUPPDM", "QVAL"))
        self.save(Dataset("SUPPDM"))
        self.save(Dataset("VS").put("VSORRES", {2: "120.5"}))
        self.one("data-value-type", '"SYSBP" is integer, but holds "120.5"')
        self.save(Dataset("VS").put("VSORRES", {2: "1200"}))
        self.one("data-length", '"SYSBP" has Length 3')

    def test_fractions_and_dates(self):
        self.save(Dataset("DM").put("AGE", {1: 58.5}))
        self.one("data-value-type", "DM.AGE is integer, but holds 58.5 in row 1")
        self.save(Dataset("DM").put("RFSTDTC", {1: "2025-01", 2: "2025-02-30"}))
        self.one("data-value-type", 'holds "2025-02-30" in row 2')

    def test_mandatory(self):
        self.save(Dataset("DM").put("SEX", {1: "", 3: None}))
        self.one("data-mandatory", f"DM.SEX is mandatory, but missing in 2 rows of dm.{self.form} (1, 3)")

    def test_a_clause_with_a_typo_meets_no_row_and_leaves_rows_undescribed(self):
        self.change("<CheckValue>HEIGHT<", "<CheckValue>Height<")
        unmatched, uncovered = self.check()
        self.assertEqual(rules([unmatched, uncovered]), ["data-where-unmatched", "data-where-uncovered"])
        self.assertIn('(1, 6, 11), where VSTESTCD is "HEIGHT"', uncovered["message"])
        self.change('ItemOID="IT.VS.VSORRES.HEIGHT"', 'ItemOID="IT.VS.VSORRES.HEIGHT" def:HasNoData="Yes"')
        self.assertEqual(rules(self.check()), ["data-where-uncovered"])

    def test_a_list_is_judged_over_all_the_datasets_that_share_it(self):
        whole = element(self.define, '<ItemGroupDef OID="IG.VS"')
        part = whole.replace('.VS"', '.VSHT"').replace('Name="VS"', 'Name="VSHT"').replace("vs.", "vsht.")
        self.change(whole, whole + part)
        heights, others = Dataset("VS"), Dataset("VS")
        heights.name, heights.rows = "VSHT", [row for row in heights.rows if row[4] == "HEIGHT"]
        others.rows = [row for row in others.rows if row[4] != "HEIGHT"]
        self.save(others)
        self.assertEqual(rules(self.check()), ["file-missing"])
        self.assert_skipped("VS", "also serves data that could not be matched")
        self.save(heights)
        self.assert_clean()
        others.rows = [row for row in others.rows if row[4] != "WEIGHT"]
        self.save(others)
        first, second = self.check()
        self.assertEqual((first["rule"], first["cause"]), ("data-where-unmatched", second["cause"]))

    def test_rows_without_a_value_are_a_note_if_the_variable_has_an_origin(self):
        self.save(Dataset("VS").put("VSTESTCD", {1: "ARM"}))
        self.save(Dataset("SUPPDM").put("QNAM", {1: "ITT"}))

        def severities():
            return [finding["severity"] for finding in self.check("--ignore", "data-codelist")]

        self.assertEqual(severities(), ["warning", "warning"])
        self.define = self.define.replace("<def:ValueListRef ", '<def:Origin Type="Assigned" Source="Sponsor"/><def:ValueListRef ')
        self.assertEqual(severities(), ["note", "warning"])

    def test_an_invisible_character_is_shown_on_either_side(self):
        self.save(Dataset("AE").put("AESEV", {1: "MI\u200bLD"}))
        self.assertIn("U+200B out of the data", self.one("data-codelist", "row 1")["help"])
        self.save(Dataset("AE"))
        self.change('CodedValue="F"', 'CodedValue="F&#160;"')
        advice = self.one("data-codelist", 'is "F"')["help"]
        self.assertEqual(advice, 'the codelist has "F\\u00A0": take the invisible character U+00A0 out of the term')

    def test_a_term_of_another_meaning_is_not_suggested(self):
        self.save(Dataset("AE").put("AESEV", {1: "MILK"}))
        self.assertNotIn("MILD", self.one("data-codelist", "row 1")["help"])

    def rows_selected_by(self, checks):
        """No result is a time of day, so a value of that type has a finding that counts its rows."""
        original = self.define
        self.change(HEIGHT_CHECK, checks, 'DataType="float" Length="4" SignificantDigits="1"', 'DataType="time"')
        found = [finding["message"] for finding in self.check() if finding["rule"] == "data-value-type"]
        self.define = original
        return found[0].rsplit(" in ", 1)[1].replace(f" of vs.{self.form}", "") if found else "no row"

    def test_every_comparator(self):
        for checks, rows in [
            (check("VS.VSSEQ", "EQ", "2.0"), "3 rows (2, 7, 12)"),
            (check("VS.VSSEQ", "NE", "1"), "12 rows (2, 3, 4, …)"),
            (check("VS.VSSEQ", "LT", "2"), "3 rows (1, 6, 11)"),
            (check("VS.VSSEQ", "LE", "2"), "6 rows (1, 2, 6, …)"),
            (check("VS.VSSEQ", "GT", "4"), "3 rows (5, 10, 15)"),
            (check("VS.VSSEQ", "GE", "10"), "no row"),
            (check("VS.VSDTC", "GE", "2025-03"), "2 rows (13, 15)"),
            (check("VS.VSORRESU", "IN", "cm", "kg", "cm"), "9 rows (1, 4, 5, …)"),
            (check("VS.VSORRESU", "NOTIN", "cm", "kg"), "6 rows (2, 3, 7, …)"),
            (check("VS.VSTESTCD", "EQ", "SYSBP") + check("VS.VISITNUM", "EQ", "2"), "3 rows (3, 8, 13)"),
        ]:
            self.assertEqual(self.rows_selected_by(checks), rows, checks)

    def test_a_clause_on_another_dataset_is_joined_on_the_subject(self):
        men_on_placebo = check("DM.SEX", "EQ", "M") + check("DM.ARMCD", "EQ", "PBO")
        self.assertEqual(self.rows_selected_by(HEIGHT_CHECK + men_on_placebo), "row 6")
        (self.folder / f"dm.{self.form}").unlink()
        self.change(HEIGHT_CHECK, HEIGHT_CHECK + men_on_placebo)
        self.assertEqual(rules(self.check()), ["file-missing"])
        self.assert_skipped("VS", "tests DM, which could not be joined")

    def test_subjects_that_are_numbers_are_not_joined(self):
        self.change(HEIGHT_CHECK, HEIGHT_CHECK + check("DM.SEX", "IN", "M", "F"))
        for name in ("DM", "VS"):
            self.save(Dataset(name).alter("USUBJID", is_numeric=True, width=8).put("USUBJID", 1))
        self.assertEqual(self.check("--ignore", "data-type,data-sort,data-key-duplicate"), [])
        self.assert_skipped("VS", "tests DM, which could not be joined")

    def test_a_broken_clause_is_not_checked(self):
        self.change(element(self.define, '<def:WhereClauseDef OID="WC.VS.HEIGHT"'), "")
        self.assertEqual(self.check(), [])
        self.assert_skipped("VS", "lacks its item or where clause")


class Keys(PackageCase):
    def test_neighbours_with_the_same_keys(self):
        self.save(Dataset("VS").put("VISITNUM", {3: 1}))
        finding = self.one("data-key-duplicate", 'rows 2 and 3 both have STUDYID "LUM-201", USUBJID "LUM-201-001", VSTESTCD "SYSBP", VISITNUM 1')
        self.assertEqual((finding["dataset"], finding["variable"]), ("VS", None))

    def test_rows_far_apart_with_the_same_keys(self):
        dataset = Dataset("VS")
        dataset.rows.append(dataset.rows[1])
        self.save(dataset)
        duplicate, unsorted = self.check()
        self.assertIn("rows 2 and 16 both have", duplicate["message"])
        self.assertIn('in row 16, USUBJID "LUM-201-001" follows "LUM-201-003"', unsorted["message"])

    def test_unsorted_rows_are_not_duplicates(self):
        dataset = Dataset("VS")
        dataset.rows.reverse()
        self.save(dataset)
        self.one("data-sort", "at 14 rows")

    def test_keys_that_cannot_be_read_are_not_checked(self):
        self.save(Dataset("VS").drop("VISITNUM"))
        self.one("data-variable-missing", "VS.VISITNUM")
        self.assert_skipped("VS", "lacks the key VISITNUM")
        self.change('ItemOID="IT.SUPPDM.QVAL.SMOKER"', 'ItemOID="IT.SUPPDM.QVAL.SMOKER" KeySequence="3"')
        self.check()
        self.assert_skipped("DM", "supplemental")

    def test_the_output_does_not_depend_on_the_jobs(self):
        for name in ("DM", "AE", "VS", "SUPPDM"):
            self.save(Dataset(name).put("USUBJID", ""))
        self.assertGreater(len(self.check("--jobs", "1")), 4)
        self.assertEqual(self.check("--jobs", "1"), self.check("--jobs", "8"))


class StructureInXpt(Structure):
    form = "xpt"


class ValuesInXpt(Values):
    form = "xpt"


class KeysInXpt(Keys):
    form = "xpt"
