#include <filesystem>
#include <fstream>
#include <random>
#include <string>
#include <vector>

#include "reductio/internal/words.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/reading/name_index.hpp"
#include "reductio/io/reading/numbers.hpp"
#include "reductio/io/reading/records.hpp"
#include "reductio/io/reading/tokens.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::reading;
using namespace std::string_literals;

namespace {

std::string text_of(const std::string& bytes, const ReadOptions& options = {}) {
    Input input{"f", bytes, options};
    input.normalise();
    return std::string{input.text()};
}

std::string text_on_disk(const std::string& bytes) {
    const std::string path = std::filesystem::temp_directory_path() /
                             ("reductio-" + std::to_string(std::random_device{}()));
    std::ofstream{path, std::ios::binary} << bytes;
    const auto remove = [](const std::string* file) { std::filesystem::remove(*file); };
    const std::unique_ptr<const std::string, decltype(remove)> guard{&path, remove};
    return std::string{Input::load(path, {}).text()};
}

/// Each row as "line:cell|cell ".
std::string rows_of(const std::string& bytes, const ReadOptions& options = {}) {
    Input input{"f", bytes, options};
    std::string rows;
    for (Records records{input, separators(input).front()}; records.next();) {
        rows += std::to_string(records.line()) + ":" +
                join({records.cells().begin(), records.cells().end()}, "|") + " ";
    }
    return rows;
}

std::string number(std::string_view text, char mark = '.') {
    const auto parsed = parse_decimal(text, mark);
    if (!parsed) return "none";
    return decimal_text(parsed->digits, power_of_ten(parsed->places)) +
           (parsed->rounded ? "~" : "");
}

/// "a,b\n" in one stored block of gzip.
std::string packed() {
    return "\x1f\x8b\x08\0\0\0\0\0\0\x03\x01\x04\0\xfb\xff"s + "a,b\n" +
           "\xc5\x10\x97\x24\x04\0\0\0"s;
}

}  // namespace

TEST_CASE("Every encoding and line end gives the same text") {
    for (const std::string& bytes :
         {"é\nb"s, "\ufeffé\r\nb"s, "é\rb"s, "e\u0301\nb"s, "é\nb\x1a"s, "\xff\xfe\xe9\0\n\0b\0"s,
          "\xfe\xff\0\xe9\0\n\0b"s, "\xff\xfe\0\0\xe9\0\0\0\n\0\0\0b\0\0\0"s}) {
        CHECK(text_of(bytes) == "é\nb");
    }
    CHECK(text_of("\xe4\xe0", {.encoding = "CP1251"}) == "да");
    CHECK(text_of("\ufeffé", {.encoding = "CP1251"}) == "é");
    CHECK(text_of("\xb3", {.encoding = "windows-1250"}) == "ł");
    CHECK(text_of("\xe9\0"s, {.encoding = "utf-16le"}) == "é");
    CHECK(text_of("\u304b\u3099\u00a0\u03b1\u0301") == "\u304c \u03ac");
}

TEST_CASE("Text in an unknown encoding is refused with the flag that names one") {
    CHECK_THROWS_WITH(text_of("a\n\xef\xf0\xe8\xe2\xe5\xf2"),
                      mentions("f:2") && mentions("--encoding"));
    CHECK_THROWS_WITH(text_of("é\n\xe9"), mentions("f:2") && mentions("--encoding"));
    CHECK_THROWS_WITH(text_of("caf\xe9\n"), mentions("f:1") && mentions("--encoding windows-1252"));
    CHECK_THROWS_WITH(text_of("é", {.encoding = "windows-1250"}), mentions("is in UTF-8"));
    CHECK_THROWS_WITH(text_of("\xff\xfe\x61\0\x62"s), mentions("not valid UTF-16"));
    CHECK_THROWS_AS(text_of("a", {.encoding = "runes"}), InvalidArgument);
}

TEST_CASE("gzip is unpacked, and must be whole") {
    CHECK(text_on_disk(packed()) == "a,b\n");
    CHECK(text_on_disk(packed() + packed() + "\0\0"s) == "a,b\na,b\n");
    CHECK_THROWS_WITH(text_on_disk(packed().substr(0, 20)), mentions("cut short"));
    std::string damaged = packed();
    damaged[15] = 'x';
    CHECK_THROWS_WITH(text_on_disk(damaged), mentions("damaged"));
}

TEST_CASE("A file that is not text is refused with the way to export it") {
    CHECK_THROWS_WITH(text_of("PK\x03\x04sheet"),
                      mentions("workbook") && mentions("save the sheet"));
    CHECK_THROWS_WITH(text_of("\xd0\xcf\x11\xe0"), mentions(".xls"));
    CHECK_THROWS_WITH(text_of("\xfd\x37zXZ"), mentions("xz -d"));
    CHECK_THROWS_WITH(text_of("<!DOCTYPE html>"), mentions("web page"));
    CHECK_THROWS_WITH(text_of("abcdef\nghi\0jkl"s), mentions("f:2") && mentions("binary"));
    CHECK_THROWS_WITH(text_of("\ufeff \n"), mentions("empty"));
}

TEST_CASE("No character that steers a terminal is printed") {
    CHECK(printable("é\x1b[0m\xc2\x9b\xe2\x80\xae!\xff") == R"(é\x1b[0m\x9b\u202e!\xff)");
}

TEST_CASE("Cells are trimmed and unquoted, and rows keep their line numbers") {
    CHECK(rows_of(" a , b\u00a0,,\n\n,,\n# note\nc") == "1:a|b 5:c ");
    CHECK(rows_of("\"a,b\", \"say \"\"x\"\"\" ,c") == "1:a,b|say \"x\"|c ");
    CHECK(rows_of("\"a\nb\",c\nd,e") == "1:a\nb|c 3:d|e ");
    CHECK(rows_of("3\" bolt,\"big\" nut") == "1:3\" bolt|\"big\" nut ");
    CHECK(rows_of("#1001,a\n% note\n// note\n\"# b\",c") == "1:#1001|a 4:# b|c ");
    CHECK(rows_of("```csv\na,b\n```\n") == "2:a|b ");
    CHECK_THROWS_WITH(rows_of("a,b\nc,\"d\ne,f"), mentions("f:2") && mentions("never closed"));
}

TEST_CASE("The separator is chosen once for the file") {
    CHECK(rows_of("a b,c\nd e") == "1:a b|c 2:d e ");
    CHECK(rows_of("a;1,5\nb;2") == "1:a|1,5 2:b|2 ");
    CHECK(rows_of("a,b;c\nd,e") == "1:a|b;c 2:d|e ");
    CHECK(rows_of("a b\t\tc") == "1:a b||c ");
    CHECK(rows_of("# a, b\nc  d\u00a0e \"f, g\"") == "2:c|d|e|f, g ");
    CHECK(rows_of("sep=|\na,b|c") == "2:a,b|c ");
    CHECK(rows_of("a,b c", {.separator = "space"}) == "1:a,b|c ");
    CHECK_THROWS_AS(rows_of("a", {.separator = "commas"}), InvalidArgument);
}

TEST_CASE("Words are split at blanks of any kind") {
    const Input input{"f", "c note\n 1\t2\u00a03 \n", {}};
    Tokens tokens{input, "c"};
    REQUIRE(tokens.next_line());
    CHECK(tokens.line() == 2);
    CHECK(tokens.count("thing", 9) == 1);
    CHECK(tokens.index("thing", 2) == 1);
    CHECK_THROWS_WITH(tokens.index("thing", 2), mentions("f:2: thing '3' is out of range"));
    CHECK_FALSE(tokens.next_line());
}

TEST_CASE("Decimals are read exactly") {
    CHECK(number("0.10") == "0.1");
    CHECK(number("+.5") == "0.5");
    CHECK(number("\u22122.") == "-2");
    CHECK(number("1.25E+3") == "1250");
    CHECK(number("1,234.5") == "1234.5");
    CHECK(number("1.234,5", ',') == "1234.5");
    CHECK(number("1\u00a0234\u00a0567", ',') == "1234567");
    CHECK(number("2305843009213693952") == "2305843009213693952");
    CHECK(number("0.1234567890123456789") == "0.123456789012345679~");
    CHECK(number("1e-99999999999999999999") == "0~");
    for (const char* text :
         {"", "-", ".", "1,5", "0,123", "1,2345", "1e", "nan", "0x10", "1.2.3"}) {
        CHECK(number(text) == "none");
    }
}

TEST_CASE("Values are printed in the file's units") {
    CHECK(decimal_text(250, 100) == "2.5");
    CHECK(decimal_text(-1, 8) == "-0.125");
    CHECK(decimal_text(2, 3) == "0.66666666666666667");
    CHECK_THROWS_AS(decimal_text(1, 0), InvalidArgument);
}

TEST_CASE("Numbers share one scale, and are rounded only where they would overflow") {
    Input input{"f", "x", {}};
    Unit unit;
    const auto scaled = [&](std::initializer_list<const char*> texts) {
        Numbers amounts{"time"};
        for (const char* text : texts)
            amounts.push_back(*parse_decimal(text, '.'), amounts.size() + 1);
        unit = Numbers::scale_all(input, amounts.total(), {&amounts});
        std::vector<Value> values = amounts.take();
        values.push_back(unit.scale);
        return values;
    };
    CHECK(scaled({"1.5", "-0.25", "3"}) == std::vector<Value>{150, -25, 300, 100});
    CHECK(unit.error == 0);
    CHECK(scaled({"0.30000000000000004", "1000"}) == std::vector<Value>{3, 10000, 10});
    CHECK((unit.error >= 4e-16 && unit.error < 4.1e-16));
    CHECK_THROWS_WITH(scaled({"1e18", "2e18"}), mentions("f:2") && mentions("overflow"));
}

TEST_CASE("Names are numbered as they first come, singly or in batches") {
    NameList names;
    std::vector<int> expected;
    for (int i = 0; i < 5000; ++i) {
        expected.push_back(i % 3001);
        names.push_back(std::string(i % 3001 % 12, 'x') + std::to_string(i % 3001));
    }
    NameIndex index;
    CHECK(index.insert_all(names) == expected);
    CHECK(index.insert(names[77]) == 77);
    CHECK(index[3000] == names[3000]);
    CHECK_FALSE(index.find("y").has_value());
}
