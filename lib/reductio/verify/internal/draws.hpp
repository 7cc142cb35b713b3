#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/search/rng.hpp"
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

/// What is asked of a random instance.
struct Growth {
    enum class Bent {
        any,
        wide,   ///< few subsets, of nearly all items
        dense,  ///< long lists
        hubs,   ///< long lists that mostly name a few items
        thin,   ///< short lists of small subsets
    };

    /// 0 for a small instance.
    int size = 0;
    Bent bent = Bent::any;
};

/// The leanings of one random instance. Faults hide in corners that independent draws never reach
/// together, such as all times equal or all sets of size three.
struct Style {
    Style(Rng& rng, Growth growth);

    /// Numbers have up to this many bits; with none, all are 1.
    int bits = 0;
    double zeros = 0;
    double negatives = 0;
    enum class Pattern {
        none,
        near_ties,   ///< all differ little from the first
        correlated,  ///< every other one is the one before, and a fixed amount more
        band,        ///< all lie within a factor of two
        sums,        ///< many are the sum or the difference of two before
    };
    Pattern pattern = Pattern::none;
    bool hubs = false;
    /// The chance that a number or subset is one drawn before.
    double repeats = 0;
    double flips = 0;
    /// Counts and lengths lie in this upper share of their range.
    double spread = 1;
    /// The preferred range for the sizes of subsets.
    int narrowest = 0;
    int widest = 0;

    /// In a large instance, the most of anything but the items, and how near to that it comes.
    enum class Fill { few, some, all };
    int longest = 0;
    Fill fill = Fill::some;
};

/// Answers a generator's choices, and records them.
class Draws {
public:
    /// Random choices.
    Draws(Rng& rng, Growth growth)
        : rng_{&rng}, style_{std::in_place, rng, growth}, size_{growth.size} {}

    /// The choices of `script`, each forced into its range, and then the simplest ones.
    Draws(std::vector<Value> script, int size) : script_{std::move(script)}, size_{size} {}

    /// The same for a small instance, with counts and lengths within `limit` and numbers within a
    /// step or two of the simplest.
    static Draws within(std::vector<Value> script, int limit) {
        Draws draws{std::move(script), 0};
        draws.limit_ = limit;
        return draws;
    }

    [[nodiscard]] int size() const { return size_; }
    /// Whether the generator asked for the size.
    [[nodiscard]] bool followed() const { return followed_; }
    [[nodiscard]] const Record& record() const { return record_; }

    /// Of a run `within` a limit: the next script in the order that visits all, unless this was the
    /// last.
    [[nodiscard]] std::optional<std::vector<Value>> successor() const;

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
    Value patterned(Value number);
    int propose_index(int size);
    std::vector<int> propose_subset(int size, int least, int most);

    Rng* rng_ = nullptr;
    std::optional<Style> style_;
    std::vector<Value> numbers_;
    std::vector<std::vector<int>> subsets_;

    std::vector<Value> script_;
    std::optional<int> limit_;
    int size_;
    bool followed_ = false;
    bool has_items_ = false;

    std::vector<List> open_;
    std::size_t lists_ = 0;
    Record record_;
};

}  // namespace reductio::detail
