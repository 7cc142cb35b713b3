#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/internal/rng.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::detail {

/// One choice that a generator made.
struct Draw {
    enum class Kind { count, number, index, flip, more };

    Kind kind;
    Value value;
    /// The range that it was made in.
    Value least;
    Value most;

    /// The value that shrinking aims for.
    [[nodiscard]] Value simplest() const;
};

/// The draws `begin .. end - 1` made element `position` of a list of `length`.
struct Element {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t list = 0;
    int position = 0;
    int length = 0;
};

/// Everything that a generator drew for one instance.
struct Record {
    std::vector<Draw> draws;
    std::vector<Element> elements;

    [[nodiscard]] std::vector<Value> values() const;
};

/// The leanings of one random instance. Faults hide in corners that independent draws never reach
/// together, such as all times equal or all sets of size three.
struct Style {
    explicit Style(internal::Rng& rng);

    /// Numbers have up to this many bits; with none, all are 1.
    int bits = 0;
    double zeros = 0;
    double negatives = 0;
    /// The chance that a number or subset is one drawn before.
    double repeats = 0;
    double flips = 0;
    /// Counts and lengths lie in this upper share of their range.
    double spread = 1;
    /// The preferred range for the sizes of subsets.
    int narrowest = 0;
    int widest = 0;
};

/// Answers a generator's choices, and records them.
class Draws {
public:
    /// Random choices.
    explicit Draws(internal::Rng& rng) : rng_{&rng}, style_{std::in_place, rng} {}

    /// The choices of `script`, each forced into its range, and then the simplest ones. With a
    /// `size`, counts and lengths stay within it and numbers within a step or two of the simplest.
    explicit Draws(std::vector<Value> script, std::optional<int> size = std::nullopt)
        : script_{std::move(script)}, size_{size} {}

    [[nodiscard]] const Record& record() const { return record_; }

    /// Of a run with a `size`: the next script in the order that visits all, unless this was the
    /// last.
    [[nodiscard]] std::optional<std::vector<Value>> successor() const;

    [[nodiscard]] int follow_size() const { return 0; }

private:
    friend class reductio::Generator;

    struct List {
        int least;
        int most;
        int planned;
        /// Places in `record_.elements`.
        std::vector<std::size_t> elements;
        std::size_t id;
    };

    /// Records `proposed` if choices are random, and otherwise what the script says.
    Value choose(Draw::Kind kind, Value least, Value most, Value proposed);
    int propose_count(int least, int most);
    Value propose_number(Value least, Value most);
    std::vector<int> propose_subset(int size, int least, int most);

    internal::Rng* rng_ = nullptr;
    std::optional<Style> style_;
    std::vector<Value> numbers_;
    std::vector<std::vector<int>> subsets_;

    std::vector<Value> script_;
    std::optional<int> size_;

    std::vector<List> open_;
    std::size_t lists_ = 0;
    Record record_;
};

}  // namespace reductio::detail
