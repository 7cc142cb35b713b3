#include "reductio/io/internal/json_fields.hpp"

#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

using Kind = JsonField::Kind;

constexpr std::size_t most_fields = 1000;

/// An iterator whose position can be seen from outside, as the parser tells it only on an error.
struct WatchedIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char** at;

    reference operator*() const { return **at; }
    WatchedIterator& operator++() {
        ++*at;
        return *this;
    }
    bool operator==(const WatchedIterator& other) const { return *at == *other.at; }
};

/// The handler of the parser's events. Depth 1 is inside the file's object.
class Flattener {
public:
    explicit Flattener(const Input& input) : input_{&input}, at_{input.text().data()} {}

    JsonFields run() {
        const char* end = at_ + input_->text().size();
        nlohmann::json::sax_parse(WatchedIterator{&at_}, WatchedIterator{&end}, this);
        return std::move(fields_);
    }

    bool null() { return begin(Kind::null) || misfit("null"); }

    bool boolean(bool truth) {
        begin(Kind::other);
        ++field_->booleans;
        return add(truth ? 1 : 0);
    }

    bool number_integer(Value number) {
        begin(Kind::integer);
        return add(number);
    }

    bool number_unsigned(std::uint64_t number) {
        if (std::in_range<Value>(number)) return number_integer(static_cast<Value>(number));
        return add_real(static_cast<double>(number));
    }

    bool number_float(double rounded, std::string text) {
        // The parser has put in the decimal mark of the C locale.
        std::ranges::replace(text, ',', '.');
        const auto number = parse_decimal(text, '.');
        if (number && number->places == 0 && !number->rounded &&
            std::abs(number->digits) <= max_total) {
            return number_integer(number->digits);
        }
        return add_real(rounded);
    }

    bool string(const std::string& text) {
        if (!begin(Kind::text) && depth_ > 2) return misfit("the string " + quote(text));
        (field_->kind == Kind::object ? field_->labels : field_->texts).push_back(text);
        return true;
    }

    static bool binary(const nlohmann::json::binary_t& /*never in text*/) { return false; }

    bool key(const std::string& name) {
        if (depth_ == 1) {
            const auto [field, added] = fields_.try_emplace(name);
            if (!added) fail("the field " + quote(name) + " is given twice");
            check_limit(fields_.size(), most_fields, "field");
            field_ = &field->second;
            field_->offset = offset();
        } else if (depth_ == 2) {
            field_->texts.push_back(name);
            field_->marks.push_back(offset());
        }
        return true;
    }

    bool start_object(std::size_t /*size*/) {
        if (depth_ > 0 && !begin(Kind::object)) misfit("an object");
        return descend();
    }

    bool start_array(std::size_t /*size*/) {
        if (!begin(Kind::list) && (depth_ > 2 || field_->kind == Kind::object)) misfit("a list");
        return descend();
    }

    bool end_object() {
        --depth_;
        return true;
    }

    bool end_array() {
        if (--depth_ == 2 && field_->kind == Kind::list) {
            field_->marks.push_back(field_->numbers.size());
        }
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) {
        // Keep the cause, and leave the parser's codes and its copy of the input.
        std::string cause = error.what();
        cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
        const std::size_t dash = cause.find(" - ");
        fail("this is not valid JSON: " +
             cause.substr(dash == std::string::npos ? cause.find(' ') + 1 : dash + 3));
    }

private:
    [[nodiscard]] std::size_t offset() const {
        const auto taken = static_cast<std::size_t>(at_ - input_->text().data());
        return taken == 0 ? 0 : taken - 1;
    }

    [[noreturn]] void fail(const std::string& cause) const {
        input_->fail(line_at(input_->text(), offset()), cause);
    }

    void check_limit(std::size_t count, std::size_t limit, std::string_view noun) const {
        if (count > limit) {
            input_->check_limit(line_at(input_->text(), offset()), count, limit, noun);
        }
    }

    /// Counts a value that starts here, and says whether it is a field's whole value.
    bool begin(Kind kind) {
        if (depth_ == 0) fail("the JSON must be an object");
        if (depth_ == 1) field_->kind = kind;
        if (depth_ == 2) check_limit(++field_->size, input_->limits().entries, "entry");
        // Two lists may run side by side, as the variables and coefficients of constraints do.
        check_limit(++values_, 2 * input_->limits().entries, "JSON value");
        return depth_ == 1;
    }

    bool add(Value number) {
        field_->numbers.push_back(number);
        check_limit(field_->numbers.size(), input_->limits().entries, "entry");
        return true;
    }

    bool add_real(double number) {
        begin(Kind::integer);
        field_->reals.push_back({field_->numbers.size(), offset(), number});
        return add(0);
    }

    bool misfit(std::string what) {
        if (field_->misfit.empty()) {
            field_->misfit = std::move(what);
            field_->misfit_offset = offset();
        }
        return true;
    }

    bool descend() {
        check_limit(++depth_, most_json_depth, "nested JSON level");
        return true;
    }

    const Input* input_;
    const char* at_;
    JsonFields fields_;
    JsonField* field_ = nullptr;
    std::size_t depth_ = 0;
    std::size_t values_ = 0;
};

}  // namespace

JsonFields parse_json_fields(const Input& input) { return Flattener{input}.run(); }

}  // namespace reductio::internal
