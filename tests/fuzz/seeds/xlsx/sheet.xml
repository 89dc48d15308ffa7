<worksheet><sheetData><row r="2"><c r="B2" t="inlineStr"><is><t>a</t></is></c><c><v>1</v></c></row></sheetData></worksheet>
