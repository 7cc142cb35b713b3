#include <string>
#include <utility>
#include <vector>

#include "reductio/core/error.hpp"
#include "reductio/io/reading/input.hpp"
#include "support/catch.hpp"
#include "support/zipped.hpp"

using namespace reductio;
using namespace reductio::reading;
using reductio::test::zipped;

namespace {

/// A workbook with these sheets, each a name and its rows.
std::string book(const std::vector<std::pair<std::string, std::string>>& sheets,
                 const std::string& after_rows = "", const std::string& settings = "") {
    std::vector<std::pair<std::string, std::string>> parts{
        {"xl/text.xml",
         "<sst><si><t>tea</t></si><si><r><t>rye </t></r><r><t>&amp; \"jam\"</t></r>"
         "<rPh><t>sound</t></rPh></si></sst>"},
        {"xl/styles.xml",
         "<s><numFmt numFmtId='170' formatCode='000'/>"
         "<numFmt numFmtId='171' formatCode='[h]:mm'/>"
         "<numFmt numFmtId='172' formatCode='0.0\\ &quot;days&quot;;[Red]0'/>"
         "<numFmt numFmtId='173' formatCode='d\\d\\ hh:mm'/>"
         "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/>"
         "<xf numFmtId='14'/><xf numFmtId='170'/><xf numFmtId='171'/>"
         "<xf numFmtId='172'/><xf numFmtId='173'/></cellXfs></s>"}};
    std::string links =
        "<Relationship Id='t' Type='x/sharedStrings' Target='text.xml'/>"
        "<Relationship Id='s' Type='x/styles' Target='/xl/styles.xml'/>";
    std::string list;
    for (const auto& [name, rows] : sheets) {
        links.append("<Relationship Id='")
            .append(name)
            .append("' Type='x/worksheet' Target='")
            .append(name)
            .append("'/>");
        list.append("<x:sheet name='").append(name).append("' r:id='").append(name).append("'/>");
        std::string sheet = "<worksheet><sheetData>";
        sheet.append(rows).append("</sheetData>").append(after_rows).append("</worksheet>");
        parts.emplace_back("xl/" + name, sheet);
    }
    parts.emplace_back("xl/_rels/workbook.xml.rels", "<r>" + links + "</r>");
    parts.emplace_back("xl/workbook.xml", "<w>" + list + settings + "</w>");
    return zipped(parts);
}

std::string sheet_text(const std::string& bytes, const ReadOptions& options = {}) {
    return std::string{Input{"b", bytes, options}.text()};
}

std::string cell_text(const std::string& cell, const ReadOptions& options = {}) {
    return sheet_text(book({{"a", "<row>" + cell + "</row>"}}), options);
}

}  // namespace

TEST_CASE("A workbook's cells read as a spreadsheet shows them") {
    CHECK(cell_text("<c t='s'><v>1</v></c>") == R"("rye & ""jam""")");
    CHECK(cell_text("<c t='inlineStr'><is><t>a_x000A_b</t></is></c>") == "\"a\rb\"");
    CHECK(cell_text("<c t='b'><v>false</v></c><c s='5'><v>2.5</v></c>") == "FALSE\t60:00:00");
    CHECK(cell_text("<c><v>1.1000000000000001</v></c><c><v>4.00638E+12</v></c>") ==
          "1.1\t4006380000000");
    CHECK(cell_text("<c><v>1.234</v></c>", {.decimal = "comma"}) == "1,234");
    CHECK(cell_text("<c s='1'><v>45351.5</v></c>") == "2024-02-29 12:00:00");
    CHECK(cell_text("<c s='2'><v>7</v></c><c s='3'><v>1.0625</v></c><c s='4'><v>2.5</v></c>") ==
          "007\t25:30:00\t2.5");
    CHECK(cell_text("<c t='b'><v>1</v></c><c><f>1+1</f><v>2</v></c>") == "TRUE\t2");
    CHECK(sheet_text(book({{"a",
                            "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3'/><c "
                            "r='D3'><v>5</v></c></row>"}})) == "\n\n\ttea\t\t5");
}

TEST_CASE("The sheet is the one with a table, or the one that is named") {
    const std::string row = "<row><c><v>1</v></c><c><v>2</v></c></row>";
    const std::string cover = "<row><c t='s'><v>0</v></c></row>";
    CHECK(sheet_text(book({{"Cover", cover}, {"Empty", ""}, {"Data", row + row}})) == "1\t2\n1\t2");
    const std::string two = book({{"May", row + row}, {"June", row + row + cover}});
    CHECK_THROWS_WITH(sheet_text(two), mentions("'May', 'June'") && mentions("--sheet"));
    CHECK(sheet_text(two, {.sheet = "june"}) == "1\t2\n1\t2\ntea");
    CHECK(sheet_text(two, {.sheet = "1"}) == "1\t2\n1\t2");
    CHECK_THROWS_WITH(sheet_text(two, {.sheet = "Juny"}), mentions("did you mean 'June'"));
    CHECK_THROWS_WITH(sheet_text("a,b\n", {.sheet = "1"}), mentions("no workbook"));
}

TEST_CASE("A merged cell stands in each of its rows, and hidden rows need a flag") {
    const std::string rows =
        "<row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>"
        "<row><c r='B2'><v>4</v></c></row><row><c r='B3'><v>5</v></c></row>";
    CHECK(text_of(book({{"a", rows}}, "<mergeCell ref='A1:A3'/><mergeCell ref='C1:C2'/>")) ==
          "1\t2\t3\n1\t4\t3\n1\t5");
    const std::string filtered =
        book({{"a", "<row hidden='1'><c><v>1</v></c></row><row><c><v>2</v></c></row>"}});
    CHECK_THROWS_WITH(text_of(filtered), mentions("f:1") && mentions("--hidden-rows"));
    CHECK(text_of(filtered, {.flags = {{"hidden-rows", "skip"}}}) == "\n2");
    CHECK(text_of(filtered, {.flags = {{"hidden-rows", "read"}}}) == "1\n2");
}

TEST_CASE("A damaged workbook is refused") {
    CHECK_THROWS_WITH(cell_text("<c r='A1'><f>B1</f><v/></c>"),
                      mentions("b:1: the cell 'A1' has a formula"));
    CHECK_THROWS_WITH(cell_text("<c t='s'><v>2</v></c>"), mentions("not there"));
    CHECK_THROWS_WITH(cell_text("<c r='ZZZ1'><v>2</v></c>"), mentions("out of range"));
    CHECK_THROWS_WITH(cell_text("<c><v>2</c>"), mentions("not XML"));
    CHECK_THROWS_WITH(sheet_text(book({{"a", "<row r='99999999999'/>"}})),
                      mentions("out of range"));
    CHECK_THROWS_WITH(sheet_text(zipped({{"xl/workbook.xml", ""},
                                         {"xl/_rels/workbook.xml.rels", "<!DOCTYPE r><r/>"}})),
                      mentions("document type"));
    const std::string zero = "<row><c><f>1+1</f><v>0</v></c></row>";
    CHECK(text_of(book({{"a", zero}})) == "0");
    CHECK_THROWS_WITH(text_of(book({{"a", zero}}, "", "<calcPr fullCalcOnLoad='1'/>")),
                      mentions("formula"));
    // The checksum of the sheet, in its own header and in the archive's directory.
    std::string altered = book({{"a", zero}});
    altered[altered.find("xl/a") - 16] ^= 1;
    altered[altered.rfind("xl/a") - 30] ^= 1;
    CHECK_THROWS_WITH(text_of(altered), mentions("damaged"));
    std::string whole = book({{"a", ""}});
    CHECK_THROWS_WITH(sheet_text(whole.substr(0, whole.size() - 30)), mentions("cut short"));

    // The last part's size once unpacked, in its own header and in the archive's directory.
    whole.replace(whole.rfind("PK\x03\x04") + 22, 4, "\xff\xff\xff\x7f");
    whole.replace(whole.rfind("PK\x01\x02") + 24, 4, "\xff\xff\xff\x7f");
    CHECK_THROWS_WITH(sheet_text(whole), mentions("limit of 1 GiB"));
}
