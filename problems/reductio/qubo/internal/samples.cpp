// The answers of QUBO and Ising samplers: qbsolv's and MQLib's vectors, and dimod's dictionaries
// and tables.

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <unordered_map>

#include "reductio/qubo/internal/quadratic_files.hpp"

namespace reductio::internal {
namespace {

struct Word {
    std::string_view text;
    std::size_t line = 0;
};
using Words = std::vector<Word>;

/// The words of each line that has any, without punctuation and NumPy's `np.int8(...)`.
std::vector<Words> lines_of(std::string_view text) {
    std::vector<Words> lines(1);
    for (std::size_t at = 0, line = 1; at < text.size();) {
        const std::size_t end = std::min(text.find_first_of(" \t\n,;:{}[]()\"'", at), text.size());
        const std::string_view word = text.substr(at, end - at);
        if (!word.empty() && !word.starts_with("np.")) lines.back().push_back({word, line});
        if (end < text.size() && text[end] == '\n') {
            ++line;
            if (!lines.back().empty()) lines.emplace_back();
        }
        at = end + 1;
    }
    if (lines.back().empty()) lines.pop_back();
    return lines;
}

class Sample {
public:
    Sample(const Input& input, std::size_t variables, const Names& names, Value low)
        : input_{&input}, names_{&names}, variables_{variables}, low_{low} {}

    /// A string of bits, or one word for each variable.
    [[nodiscard]] std::optional<std::vector<Value>> from_vector(const Words& words) const {
        std::vector<Value> values;
        if (words.size() == 1 && words[0].text.find_first_not_of("01") == std::string_view::npos) {
            for (const char bit : words[0].text) values.push_back(bit == '1' ? 1 : low_);
        } else {
            for (const Word& word : words) {
                const auto value = parsed(word);
                if (!value) return std::nullopt;
                values.push_back(*value);
            }
        }
        if (values.size() != variables_) return std::nullopt;
        return values;
    }

    /// `words` are a label, its value, and so on.
    [[nodiscard]] std::vector<Value> from_pairs(const Words& words) const {
        const auto label_of = [&](std::size_t i) {
            return names_->empty() ? std::to_string(i) : (*names_)[i];
        };
        std::unordered_map<std::string, std::size_t> open;
        for (std::size_t i = 0; i < variables_; ++i) open.emplace(label_of(i), i);
        std::vector<Value> values(variables_);
        for (std::size_t i = 0; i < words.size(); i += 2) {
            const auto& [label, line] = words[i];
            const auto found = open.find(std::string{label});
            if (found == open.end())
                input_->fail(line,
                             "the variable " + quote(label) + " is unknown, or is given twice");
            const auto value = i + 1 < words.size() ? parsed(words[i + 1]) : std::nullopt;
            if (!value)
                input_->fail(line, "the variable " + quote(label) + " must be " +
                                       std::to_string(low_) + " or 1");
            values[found->second] = *value;
            open.erase(found);
        }
        if (open.empty()) return values;
        const auto first =
            std::ranges::min_element(open, {}, [](const auto& entry) { return entry.second; });
        input_->fail(0, "the sample leaves out " + counted(open.size(), "variable") + ", first " +
                            quote(first->first));
    }

    /// A heading of labels and `energy`, over a row for each sample, which may begin with its
    /// number.
    [[nodiscard]] std::vector<Value> from_table(const std::vector<Words>& lines,
                                                std::size_t energy) const {
        const Words& heading = lines.front();
        std::span<const Word> best;
        long double least = HUGE_VALL;
        for (const Words& row : std::span{lines}.subspan(1)) {
            if (is_one_of(row[0].text, {"BINARY", "SPIN"})) break;  // dimod's closing summary
            if (row.size() != heading.size() && row.size() != heading.size() + 1) {
                input_->fail(row[0].line, "the row does not have a cell under each heading");
            }
            const auto cells = std::span{row}.last(heading.size());
            const Decimal number = expect_number(*input_, row[0].line, "energy", cells[energy].text,
                                                 parse_decimal(cells[energy].text, '.'));
            const long double own = number.digits * std::pow(10.0L, -number.places);
            if (own >= least) continue;
            least = own;
            best = cells;
        }
        if (best.empty()) input_->fail(heading[0].line, "the table has no sample");
        Words pairs;
        for (std::size_t i = 0; i < energy; ++i) {
            if (heading[i].text.starts_with("chain_b"))
                continue;  // a quantum annealer's own column
            pairs.insert(pairs.end(), {heading[i], best[i]});
        }
        return from_pairs(pairs);
    }

private:
    [[nodiscard]] std::optional<Value> parsed(const Word& word) const {
        const auto number = parse_decimal(word.text, '.');
        if (!number || number->places != 0 || number->rounded) return std::nullopt;
        if (number->digits != low_ && number->digits != 1) return std::nullopt;
        return number->digits;
    }

    const Input* input_;
    const Names* names_;
    std::size_t variables_;
    Value low_;
};

}  // namespace

std::optional<std::vector<Value>> read_sample(Input& input, std::size_t variables,
                                              const Names& names, Value low) {
    if (input.text().find("\"assignment\"") != std::string_view::npos) return std::nullopt;
    const std::vector<Words> lines = lines_of(input.text());
    if (lines.empty()) return std::nullopt;
    const Sample sample{input, variables, names, low};
    const auto joined = [&](std::size_t first) {
        Words all;
        for (const Words& line : std::span{lines}.subspan(first))
            all.insert(all.end(), line.begin(), line.end());
        return all;
    };
    if (trimmed(input.text()).starts_with('{')) return sample.from_pairs(joined(0));
    const auto energy = std::ranges::find(lines[0], "energy", &Word::text);
    if (energy != lines[0].end() && energy != lines[0].begin() && is_number(lines[0][0].text)) {
        return sample.from_table(lines, energy - lines[0].begin());
    }
    // Two columns are our own table, unless it counts from 0 as the files for samplers do.
    const std::size_t headings = is_number(lines[0][0].text) ? 0 : 1;
    if (lines.size() == headings + variables &&
        std::ranges::all_of(lines, [](const Words& line) { return line.size() == 2; })) {
        const bool from_zero =
            std::ranges::any_of(lines, [](const Words& line) { return line[0].text == "0"; });
        if (names.empty() && from_zero) return sample.from_pairs(joined(headings));
        return std::nullopt;
    }
    if (auto column = sample.from_vector(joined(0))) return column;
    // A log gives its best vector last.
    for (std::size_t i = lines.size(); i-- > 0;) {
        if (auto values = sample.from_vector(lines[i])) return values;
    }
    return std::nullopt;
}

}  // namespace reductio::internal
