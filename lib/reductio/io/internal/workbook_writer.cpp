#include <string>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/decimal.hpp"
#include "reductio/io/internal/package.hpp"
#include "reductio/io/internal/workbook.hpp"

namespace reductio::internal {
namespace {

const std::string prologue = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)"
                             "\n";
const std::string schemas = "http://schemas.openxmlformats.org/";
const std::string sheet_space = R"( xmlns=")" + schemas + R"(spreadsheetml/2006/main")";
const std::string links = schemas + "officeDocument/2006/relationships";

std::string escaped(std::string_view text) {
    std::string out;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (static_cast<unsigned char>(c) < 0x20 || text.substr(i).starts_with("_x")) {
            constexpr std::string_view hex = "0123456789ABCDEF";
            out += std::string{"_x00"} + hex[c / 16] + hex[c % 16] + '_';
        } else if (c == '&' || c == '<' || c == '>' || c == '"') {
            out += "&#" + std::to_string(c) + ';';
        } else {
            out += c;
        }
    }
    return out;
}

std::string link(std::string_view kind, std::string_view target) {
    const std::string id{kind};
    return R"(<Relationship Id=")" + id + R"(" Type=")" + links + '/' + id + R"(" Target=")" +
           std::string{target} + R"("/>)";
}

std::string links_part(const std::string& all) {
    return prologue + R"(<Relationships xmlns=")" + schemas + R"(package/2006/relationships">)" +
           all + "</Relationships>";
}

std::string types_part() {
    const auto type = [](const std::string& part, const std::string& kind) {
        return R"(<Override PartName="/xl/)" + part +
               R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" +
               kind + R"(+xml"/>)";
    };
    return prologue + R"(<Types xmlns=")" + schemas + R"(package/2006/content-types">)" +
           R"(<Default Extension="rels" )" +
           R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
           R"(<Default Extension="xml" ContentType="application/xml"/>)" +
           type("workbook.xml", "sheet.main") + type("worksheets/sheet1.xml", "worksheet") +
           type("styles.xml", "styles") + "</Types>";
}

/// Style 1 is the format Text, under which a name stays as it is even after an edit.
std::string styles_part() {
    return prologue + "<styleSheet" + sheet_space + ">" +
           R"(<fonts><font><sz val="11"/></font></fonts>)" +
           R"(<fills><fill><patternFill patternType="none"/></fill>)" +
           R"(<fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders>)" +
           R"(<cellStyleXfs><xf/></cellStyleXfs>)" +
           R"(<cellXfs><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/></cellXfs>)" +
           R"(<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
}

std::string sheet_part(const std::vector<std::vector<std::string>>& rows) {
    std::string xml = prologue + "<worksheet" + sheet_space + "><sheetData>";
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::string line = std::to_string(row + 1);
        xml += R"(<row r=")" + line + R"(">)";
        for (std::size_t column = 0; column < rows[row].size(); ++column) {
            const std::string& cell = rows[row][column];
            const auto number = row > 0 && column > 0 ? parse_short_integer(cell) : std::nullopt;
            xml += "<c";
            if (column < 26) xml += R"( r=")" + (static_cast<char>('A' + column) + line) + '"';
            if (number && cell.size() <= 15 && std::to_string(*number) == cell) {
                xml += "><v>" + cell + "</v></c>";
            } else {
                xml += R"( s="1" t="inlineStr"><is><t xml:space="preserve">)" + escaped(cell) +
                       "</t></is></c>";
            }
        }
        xml += "</row>";
    }
    return xml + "</sheetData></worksheet>";
}

}  // namespace

std::string workbook_of(const std::vector<std::vector<std::string>>& rows, std::string_view sheet) {
    if (rows.size() > most_sheet_rows) {
        throw InvalidArgument{"a sheet has at most " + counted(most_sheet_rows, "row") +
                              ", and this table " + std::to_string(rows.size()) +
                              "; write CSV instead"};
    }
    return zipped(
        {{"[Content_Types].xml", types_part()},
         {"_rels/.rels", links_part(link("officeDocument", "xl/workbook.xml"))},
         {"xl/workbook.xml", prologue + "<workbook" + sheet_space + R"( xmlns:r=")" + links +
                                 R"("><sheets><sheet name=")" + escaped(sheet) +
                                 R"(" sheetId="1" r:id="worksheet"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          links_part(link("worksheet", "worksheets/sheet1.xml") + link("styles", "styles.xml"))},
         {"xl/styles.xml", styles_part()},
         {"xl/worksheets/sheet1.xml", sheet_part(rows)}});
}

}  // namespace reductio::internal
