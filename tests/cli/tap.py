"""Runs one file of unittest tests, and reports them in TAP for Automake: tap.py FILE [PATTERN]"""

import pathlib
import sys
import unittest


class TapResult(unittest.TestResult):
    def __init__(self):
        super().__init__()
        self.lines = 0

    def line(self, verdict, test, remark=""):
        self.lines += 1
        print(f"{verdict} - {test.id()}".replace("#", "\\#").replace("\n", " ") + remark, flush=True)

    def addSuccess(self, test):
        self.line("ok", test)

    def addSkip(self, test, reason):
        self.line("ok", test, f" # SKIP {reason}")

    def addFailure(self, test, err):
        super().addFailure(test, err)
        self.line("not ok", test)
        for text in self.failures[-1][1].splitlines():
            print(f"# {text}")

    addError = addFailure

    def addSubTest(self, test, subtest, err):
        if err:
            self.addFailure(subtest, err)


def main():
    path = pathlib.Path(sys.argv[1]).resolve()
    sys.dont_write_bytecode = True
    sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    sys.path.insert(0, str(path.parent))
    loader = unittest.TestLoader()
    loader.testNamePatterns = [f"*{word}*" for word in sys.argv[2:]] or None
    result = TapResult()
    loader.loadTestsFromName(path.stem).run(result)
    print(f"1..{result.lines}")
    return 0 if result.wasSuccessful() else 1


if __name__ == "__main__":
    sys.exit(main())
