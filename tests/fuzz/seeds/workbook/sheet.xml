<sheetData><row r='2'><c r='A2' t='inlineStr'><is><t>scenario</t></is></c><c t='s'><v>0</v></c></row><row><c s='1'><v>45000.5</v></c><c s='2'><f>1</f><v>0.25</v></c></row></sheetData>
