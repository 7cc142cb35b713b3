#include "reductio/io/reader.hpp"

#include <algorithm>

#include "reductio/io/reading.hpp"

namespace reductio {

using namespace reading;

namespace {

std::vector<Role> roles_of(std::initializer_list<std::string_view> nouns) {
    std::vector<Role> roles;
    for (const std::string_view noun : nouns) roles.push_back({noun});
    return roles;
}

}  // namespace

struct TextRows::State {
    Table table;
    std::size_t count = 0;
    /// Those of the table, and any that were asked for later.
    Columns columns = table.columns();
    /// The names that were numbered, and what to call one.
    std::vector<std::pair<std::shared_ptr<const NameIndex>, std::string>> numbered{};
    /// The columns that hold names.
    std::vector<std::size_t> named{};
};

bool TextRows::next() {
    Table& table = state_->table;
    const Input& input = table.input();
    const std::vector<std::size_t>& named = state_->named;
    if (named.size() > 1 ? table.next({named[0], named[1]})
                         : table.next({named.empty() ? std::nullopt : std::optional{named[0]}})) {
        input.check_limit(line(), ++state_->count, input.limits().entries, "row");
        return true;
    }
    for (const auto& [names, noun] : state_->numbered) expect_distinct(input, *names, noun);
    return false;
}

std::size_t TextRows::size() const { return state_->table.row().size(); }

std::size_t TextRows::line() const { return state_->table.row().line(); }

bool TextRows::has(std::string_view name) const {
    Columns& columns = state_->columns;
    if (!columns[name]) bind_columns(columns, {{name, Role::Need::optional}});
    return columns[name].has_value();
}

std::size_t TextRows::place(Column column) const {
    if (column.name_.empty()) return column.place_;
    Columns& columns = state_->columns;
    if (!columns[column.name_]) bind_columns(columns, {{column.name_}});
    const std::size_t found = *columns[column.name_];
    state_->table.use(found, column.name_);
    return found;
}

std::string TextRows::noun(Column column) {
    if (!column.name_.empty()) return std::string{column.name_};
    return "entry in column " + std::to_string(column.place_ + 1);
}

std::string_view TextRows::text(Column column) const { return state_->table.row()[place(column)]; }

Value TextRows::whole(Column column, Value least, Value most) const {
    const Decimal number = state_->table.number(place(column), noun(column));
    const auto subject = [&] { return "the " + noun(column) + " " + quote(text(column)); };
    if (number.places > 0 || number.rounded) fail(subject() + " is not a whole number");
    if (number.digits < least) fail(subject() + " is below " + std::to_string(least));
    if (number.digits > most) fail(subject() + " is above " + std::to_string(most));
    return number.digits;
}

void TextRows::fail(const std::string& cause) const { state_->table.row().fail(cause); }

std::string_view Reader::text() const { return input_->text(); }

std::optional<std::string> Reader::flag(std::string_view name) const {
    const std::string_view value = input_->flag(name);
    return value.empty() ? std::nullopt : std::optional{std::string{value}};
}

std::optional<Value> Reader::whole_flag(std::string_view name, Value least, Value most) const {
    const auto given = flag(name);
    if (!given) return std::nullopt;
    const auto number = parse_decimal(*given, '.');
    if (!number || number->places > 0 || number->rounded || number->digits < least ||
        number->digits > most || given->find(',') != std::string::npos) {
        throw InvalidArgument{
            "--" + std::string{name} + " takes a whole number from " + std::to_string(least) +
            (most == max_total ? "" : " to " + std::to_string(most)) + ", not " + quote(*given)};
    }
    return number->digits;
}

TextRows Reader::rows(char separator) {
    if (separator == 0 || input_->separator() != 0) separator = separators(*input_).front();
    Records start{*input_, separator};
    const bool headed = input_->header() == true && start.next();
    return TextRows{std::make_shared<TextRows::State>(
        TextRows::State{Table{headed ? headed_by(start) : Columns{start}}})};
}

std::optional<TextRows> Reader::find_table(std::initializer_list<std::string_view> columns) {
    auto found = find_columns(*input_, roles_of(columns));
    if (!found) return std::nullopt;
    return TextRows{std::make_shared<TextRows::State>(TextRows::State{Table{std::move(*found)}})};
}

TextRows Reader::table(std::initializer_list<std::string_view> columns) {
    return TextRows{std::make_shared<TextRows::State>(
        TextRows::State{Table{expect_columns(*input_, roles_of(columns))}})};
}

Reader Reader::open(const std::string& path) { return {input_->open(path), {}}; }

void Reader::note(std::size_t line, const std::string& remark) { input_->note(line, remark); }

void Reader::fail(std::size_t line, const std::string& cause) const { input_->fail(line, cause); }

struct Numbering::State {
    NameIndex index;
};

Numbering::Numbering() : state_{std::make_shared<State>()} {}

int Numbering::number(const TextRows& rows, TextRows::Column column) {
    const std::size_t place = rows.place(column);
    TextRows::State& state = *rows.state_;
    const std::string noun = TextRows::noun(column);
    if (std::ranges::count(state.named, place) == 0) {
        state.named.push_back(place);
        state.numbered.emplace_back(std::shared_ptr<const NameIndex>{state_, &state_->index}, noun);
    }
    const int found = state_->index.insert(state.table.name(place, noun));
    const Input& input = state.table.input();
    input.check_limit(rows.line(), size(), input.limits().items, "name");
    return found;
}

int Numbering::add(const TextRows& rows, TextRows::Column column) {
    const std::size_t before = size();
    const int found = number(rows, column);
    if (size() == before) rows.fail(quote(rows.text(column)) + " has a second row");
    return found;
}

std::optional<int> Numbering::find(std::string_view name) const { return state_->index.find(name); }
std::size_t Numbering::size() const { return state_->index.size(); }
Names Numbering::names() const { return state_->index.names(); }

struct Decimals::State {
    State(Reader reader, std::string word) : file{std::move(reader)}, noun{std::move(word)} {}

    Reader file;
    std::string noun;
    Numbers numbers{noun};
    detail::Unit unit;
};

Decimals::Decimals(const Reader& file, std::string noun)
    : state_{std::make_shared<State>(file, std::move(noun))} {}

void Decimals::add(const TextRows& rows, TextRows::Column column) {
    state_->numbers.push_back(rows.state_->table.amount(rows.place(column), state_->noun),
                              rows.line());
}

void Decimals::add_signed(const TextRows& rows, TextRows::Column column) {
    state_->numbers.push_back(rows.state_->table.number(rows.place(column), state_->noun),
                              rows.line());
}

void Decimals::add_flag(std::string_view name) {
    state_->numbers.push_back(decimal_flag(state_->file.input(), name), 0);
}

std::size_t Decimals::size() const { return state_->numbers.size(); }

std::vector<Value> Decimals::exact() {
    Numbers& numbers = state_->numbers;
    state_->unit = {numbers.scale_exactly(state_->file.input(), numbers.total())};
    return numbers.take();
}

std::vector<Value> Decimals::rounded() {
    Numbers& numbers = state_->numbers;
    state_->unit = Numbers::scale_all(state_->file.input(), numbers.total(), {&numbers});
    return numbers.take();
}

Value Decimals::scale() const { return state_->unit.scale; }
detail::Unit Decimals::unit() const { return state_->unit; }

}  // namespace reductio
