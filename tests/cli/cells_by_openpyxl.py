"""cells_by_openpyxl.py SET FOLDER: puts workbooks there, and beside each the cells that openpyxl reads in it.

SET is "own", "shared", or "libreoffice" for some of both as LibreOffice saves them. Exit code 77 means
that something is not there to do it with.
"""

import datetime
import decimal
import os
import pathlib
import shutil
import subprocess
import sys
import warnings

try:
    import openpyxl
    from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900
except ImportError:
    sys.exit(77)

SHARED = pathlib.Path(os.environ.get("DEFINELINT_SHARED", pathlib.Path(__file__).resolve().parents[3] / "shared"))


def write_own(folder):
    for name, epoch in (("1900", CALENDAR_WINDOWS_1900), ("1904", CALENDAR_MAC_1904)):
        book = openpyxl.Workbook()
        book.epoch = epoch
        sheet = book.active
        sheet.title = "R&D <µ> 試験"
        sheet.append([" padded ", "two\nlines", "<&>\"'", None, "試験😀", "007", True, False, "#N/A", "=1+2", '="a"&"b"'])
        sheet.append([0.1 + 0.2, 2.3, -80, 1e-7, 123456789012345, 1 / 3, 0])
        sheet.append([datetime.datetime(2025, 3, 28, 14, 30, 59), datetime.time(23, 59)])
        for days in range(0, 150000, 487):
            sheet.append([datetime.date(1904, 1, 2) + datetime.timedelta(days)])
        sheet["AB5000"] = "far"
        sheet.row_dimensions[2].hidden = True
        book.create_sheet("Empty")
        book.save(folder / f"{name}.xlsx")


def shared_workbooks():
    return {f"{path.parent.name}-{path.name}": path for path in sorted(SHARED.glob("[gs]*/**/*.xlsx"))}


def write_shared(folder):
    for name, path in (shared_workbooks() or sys.exit(77)).items():
        shutil.copyfile(path, folder / name)


def write_by_libreoffice(folder):
    program = shutil.which("soffice") or sys.exit(77)
    before = folder / "before"
    before.mkdir()
    write_own(before)
    for name, path in shared_workbooks().items():
        if path.stat().st_size < 50000:
            shutil.copyfile(path, before / name)
    profile = f"-env:UserInstallation={(before / 'profile').resolve().as_uri()}"
    command = [program, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *before.glob("*.xlsx")]
    subprocess.run(command, check=True, capture_output=True)
    shutil.rmtree(before)


def kind_and_text(cell):
    """The kind is the number of a SheetCellKind."""
    value = cell.value
    if isinstance(value, bool):
        return 3, str(value).upper()
    if isinstance(value, (int, float)):
        return 1, format(decimal.Decimal(f"{value:.15g}"), "f")
    if isinstance(value, (datetime.date, datetime.time)):
        return 2, value.isoformat().removesuffix("T00:00:00")
    return 4 if cell.data_type == "e" else 0, value


def cells_of(path):
    for sheet in openpyxl.load_workbook(path, read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()
        yield f"[{sheet.title}]\n"
        for row in sheet.iter_rows():
            for cell in row:
                if cell.value not in (None, ""):
                    yield "{} {} {} {}\n".format(cell.row, cell.column, *kind_and_text(cell))


def main():
    warnings.simplefilter("ignore")
    folder = pathlib.Path(sys.argv[2])
    {"own": write_own, "shared": write_shared, "libreoffice": write_by_libreoffice}[sys.argv[1]](folder)
    for path in folder.glob("*.xlsx"):
        path.with_suffix(".xlsx.txt").write_bytes("".join(cells_of(path)).encode())


main()
