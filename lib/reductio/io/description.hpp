#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <typeinfo>
#include <utility>
#include <vector>

#include "reductio/any/any_description.hpp"
#include "reductio/core/control.hpp"
#include "reductio/files.hpp"
#include "reductio/io/facts.hpp"
#include "reductio/io/fields.hpp"
#include "reductio/io/reader.hpp"
#include "reductio/io/vocabulary.hpp"

namespace reductio {

/// In a hint, the number of a variable that the file leaves out. As a `double` it is not a number.
inline constexpr Value left_out = std::numeric_limits<Value>::max();

/// A flag of the command that one problem's readers take.
struct ReadingFlag {
    /// Without its dashes: "capacity".
    std::string name;
    /// What the help calls its value, such as "N". A flag without one is a switch.
    std::string takes{};
    std::string help{};
    /// Whether the value is the path of a file, which the command then never overwrites.
    bool is_file = false;
    /// Whether it keeps data from the search, to judge the solution by. The command then says how
    /// to get the solution to use.
    bool judges = false;
};

namespace detail {

/// A description with its types erased.
struct Codec {
    struct Reading {
        std::vector<std::string> formats;
        std::function<AnyDocument(Reader&)> read;
    };
    struct Writing {
        std::vector<std::string> formats;
        std::function<void(std::ostream&, const AnyDocument&, std::string_view)> write;
        std::string warning;
    };

    ProblemType problem;
    Vocabulary words{};
    std::vector<FieldRule> fields{};
    std::function<std::vector<FieldData>(const AnyInstance&)> take_apart{};
    std::function<AnyInstance(Reader&, std::vector<FieldData>&)> build{};
    std::function<std::vector<Value>(const AnySolution&)> to_numbers{};
    std::function<AnySolution(const std::vector<Value>&)> from_numbers{};
    std::vector<Reading> readers{};
    std::vector<Writing> writers{};
    std::vector<ReadingFlag> flags{};
    std::function<Facts(const AnyDocument&, const AnySolution&)> facts{};
    std::function<std::vector<std::string>(const AnyDocument&, const AnySolution&)> violations{};

    /// Other problems whose JSON holds the same data.
    std::vector<std::string> kin{};
    /// Whether the objective is a time, so that the scale of a kin's times is its own.
    bool values_are_times = false;
    /// Repairs the values that an outside MIP solver printed with too few digits.
    std::function<void(const AnyInstance&, std::vector<Value>&)> mend{};
    /// The numbers of a solution that another kind of solver wrote, if the file is one.
    std::function<std::optional<std::vector<Value>>(const AnyDocument&, reading::Input&)>
        read_foreign{};

    struct Saving {
        std::string flag;
        std::function<void(std::ostream&, const AnyDocument&, const AnySolution&, std::string_view)>
            write;
        bool is_table = false;
    };
    std::vector<Saving> savings{};
    std::function<std::vector<SolutionFigure>(const AnyDocument&, const AnySolution&)> figures{};
    std::function<AnySolution(const AnyDocument&, const AnySolution&)> tidy{};
    std::function<std::string(const AnyDocument&)> why_infeasible{};
    std::function<std::size_t(const AnyInstance&)> route_count{};
    std::function<std::optional<AnySolution>(const AnyInstance&, const AnySolution&,
                                             const Control&)>
        repair{};
    /// The names of the items and groups of an instance that a reduction made.
    std::function<std::pair<Names, Names>(const AnyInstance&)> target_names{};
    std::function<AnySolution(const AnyDocument&, const AnySolution&)> complete{};
};

/// The text `Type{field, ...}`.
std::string fields_as_cpp(const std::type_info& type, const Codec& codec,
                          const AnyInstance& instance);

/// Routes as one number for each item: its route, plus its stop times `route_span`. On the way
/// back, one more number at the end counts the routes.
inline constexpr Value route_span = Value{1} << 31;
std::vector<Value> numbers_of_routes(const std::vector<std::vector<int>>& routes);
std::vector<std::vector<int>> routes_of_numbers(const std::vector<Value>& numbers);

/// Throws `InvalidSolution` unless every number lies within `capacity`.
void expect_capacity(const std::vector<Value>& numbers, Capacity capacity);

}  // namespace detail

/// All that files, the command and the report know of a problem. Every part is optional.
///
///     static AnyDescription describe() {
///         return Description<Shelves>{}
///             .words({.item = "book", .choice = "shelf"})
///             .fields(field("widths", &Shelves::widths).at_least(0))
///             .reads({"books"}, read_books);
///     }
template <class P>
class Description {
public:
    using Solution = typename P::Solution;

    Description() {
        if constexpr (std::same_as<Solution, std::vector<std::vector<int>>>) {
            solution_as(detail::numbers_of_routes, detail::routes_of_numbers);
        } else if constexpr (requires {
                                 requires std::same_as<Solution,
                                                       std::vector<typename Solution::value_type>>;
                                 requires std::is_arithmetic_v<typename Solution::value_type>;
                             }) {
            solution_as(
                [](const Solution& solution) {
                    detail::FieldData data;
                    detail::pack(solution, data, std::tuple{});
                    return std::move(data.numbers);
                },
                [](const std::vector<Value>& numbers) {
                    constexpr bool real = std::is_floating_point_v<typename Solution::value_type>;
                    if (!real)
                        detail::expect_capacity(
                            numbers, detail::capacity_of<typename Solution::value_type>());
                    return detail::narrowed<Solution>(numbers, 0, numbers.size());
                });
        }
    }

    Description& words(const Vocabulary& words) {
        codec_.words = words;
        return *this;
    }

    /// The instance is `P{field, ...}`. This gives JSON both ways, and stands in for `to_cpp`.
    template <class... Fields>
    Description& fields(Fields... parts) {
        fields_for([](Reader& /*file*/, auto... values) { return P{std::move(values)...}; },
                   std::move(parts)...);
        from_fields_ = true;
        return *this;
    }

    /// The same where the instance is `make(reader, field, ...)`. This gives no `to_cpp`.
    template <class Make, class... Fields>
    Description& fields_for(Make make, Fields... parts) {
        codec_.fields = {parts.template rule<P>()...};
        codec_.take_apart = [parts...](const AnyInstance& instance) {
            std::vector<detail::FieldData> data;
            (data.push_back(parts.pack(instance.as<P>())), ...);
            return data;
        };
        codec_.build = [make, parts...](Reader& file, std::vector<detail::FieldData>& data) {
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return AnyInstance{P{make(file, parts.template unpack<P>(data[Index])...)}};
            }(std::index_sequence_for<Fields...>{});
        };
        from_fields_ = false;
        return *this;
    }

    /// Maps a solution to the numbers that `Vocabulary::shown` explains, and back. A real number
    /// goes as the bits of its `double`. A `std::vector` of numbers, or of routes, needs no maps.
    template <class To, class From>
    Description& solution_as(To to_numbers, From from_numbers) {
        codec_.to_numbers = [to_numbers](const AnySolution& solution) -> std::vector<Value> {
            return to_numbers(solution.as<Solution>());
        };
        codec_.from_numbers = [from_numbers](const std::vector<Value>& numbers) {
            return AnySolution{Solution(from_numbers(numbers))};
        };
        return *this;
    }

    /// For `Shown::routes`: `count(instance)` is the number of lists in a solution, the empty ones
    /// too.
    template <class Count>
    Description& counts_routes(Count count) {
        codec_.route_count = [count](const AnyInstance& instance) {
            return static_cast<std::size_t>(std::invoke(count, instance.as<P>()));
        };
        return *this;
    }

    /// `repair(instance, hint, control)` gives a feasible solution near the hint, or nothing. The
    /// command then takes a start that breaks a rule or leaves out variables.
    template <class Repair>
    Description& repairs(Repair repair) {
        codec_.repair = [repair](const AnyInstance& instance, const AnySolution& hint,
                                 const Control& control) {
            return detail::convert_optional<AnySolution, Solution>(
                repair(instance.as<P>(), hint.as<Solution>(), control));
        };
        return *this;
    }

    /// For `Shown::numbered`: `complete(document, partial)` gives a choice to each item that is -1.
    /// `evaluate` then takes a solution that lacks some items.
    template <class Complete>
    Description& completes(Complete complete) {
        codec_.complete = [complete](const AnyDocument& document, const AnySolution& partial) {
            return AnySolution{Solution(complete(restored(document), partial.as<Solution>()))};
        };
        return *this;
    }

    /// For a problem whose files state a sense and a constant. As the target of `reduce` it is then
    /// written with the values of the source, and `names(instance)` gives its items and groups.
    template <class Name>
    Description& restates_sources(Name names) {
        codec_.target_names = [names](const AnyInstance& instance) {
            return names(instance.as<P>());
        };
        return *this;
    }

    /// `read(reader)` gives a `Document<P>` from a file in one of `formats`. The first reader
    /// gets every file but those whose `--format`, or extension, names a format of another.
    template <class Read>
    Description& reads(std::vector<std::string> formats, Read read) {
        codec_.readers.push_back({std::move(formats), [read](Reader& file) {
                                      Document<P> document = read(file);
                                      AnyInstance instance{std::move(document.instance)};
                                      return detail::with_instance(std::move(instance),
                                                                   std::move(document));
                                  }});
        return *this;
    }

    /// `write(stream, document, format)` writes one of `formats`. The first of all is the default
    /// of `reduce`, which prints the `warning` if there is one.
    template <class Write>
    Description& writes(std::vector<std::string> formats, Write write, std::string warning = {}) {
        codec_.writers.push_back(
            {std::move(formats),
             [write](std::ostream& out, const AnyDocument& document, std::string_view format) {
                 write(out, restored(document), format);
             },
             std::move(warning)});
        return *this;
    }

    /// The JSON of these other problems has the same fields, and is read too. If
    /// `values_are_times`, the scale of their times is that of this objective.
    Description& reads_json_of(std::vector<std::string> problems, bool values_are_times = false) {
        codec_.kin = std::move(problems);
        codec_.values_are_times = values_are_times;
        return *this;
    }

    /// `read(document, input)` gives the numbers of a solution as files show them, if the file is
    /// one that another program writes for this problem, and nothing otherwise.
    template <class Read>
    Description& reads_solutions(Read read) {
        codec_.read_foreign = [read](const AnyDocument& document, reading::Input& input) {
            return read(restored(document), input);
        };
        return *this;
    }

    /// `mend(instance, values)` restores the digits that a MIP solver did not print.
    template <class Mend>
    Description& mends_values(Mend mend) {
        codec_.mend = [mend](const AnyInstance& instance, std::vector<Value>& values) {
            mend(instance.as<P>(), values);
        };
        return *this;
    }

    /// A flag that the readers ask `Reader::flag` for. It is refused for a file whose reader does
    /// not ask. One named "start" replaces the command's.
    Description& flag(ReadingFlag flag) {
        codec_.flags.push_back(std::move(flag));
        return *this;
    }

    /// `show(document, solution)` gives the `Facts` of a feasible solution.
    template <class Show>
    Description& facts(Show show) {
        codec_.facts = [show](const AnyDocument& document, const AnySolution& solution) -> Facts {
            return show(restored(document), solution.as<Solution>());
        };
        return *this;
    }

    /// `name(document, solution)` lists the constraints that a solution breaks, as strings for
    /// `evaluate` and `lift` to print.
    template <class Name>
    Description& violations(Name name) {
        codec_.violations = [name](const AnyDocument& document, const AnySolution& solution) {
            return name(restored(document), solution.as<Solution>());
        };
        return *this;
    }

    /// `show(document, solution)` gives the `SolutionFigure`s of a feasible solution.
    template <class Show>
    Description& figures(Show show) {
        codec_.figures = [show](const AnyDocument& document, const AnySolution& solution) {
            return show(restored(document), solution.as<Solution>());
        };
        return *this;
    }

    /// A flag that names a further file for `write(stream, document, solution)` to fill. If
    /// `write` also takes a format, the file is a table for `reading::write_table`, in the form
    /// that its ending says.
    template <class Write>
    Description& saves(std::string flag, std::string help, Write write) {
        codec_.flags.push_back({flag, "FILE", std::move(help)});
        constexpr bool is_table =
            std::invocable<Write, std::ostream&, Document<P>, Solution, std::string_view>;
        const auto erased = [write](std::ostream& out, const AnyDocument& document,
                                    const AnySolution& solution, std::string_view format) {
            if constexpr (is_table) {
                write(out, restored(document), solution.as<Solution>(), format);
            } else {
                write(out, restored(document), solution.as<Solution>());
            }
        };
        codec_.savings.push_back({std::move(flag), erased, is_table});
        return *this;
    }

    /// `tidy(instance, solution)` gives a solution that people prefer, for a reason that the
    /// objective does not know. The command takes it if it is feasible and no worse. It may take
    /// the document in place of the instance.
    template <class Tidy>
    Description& tidies(Tidy tidy) {
        codec_.tidy = [tidy](const AnyDocument& document, const AnySolution& solution) {
            if constexpr (std::invocable<Tidy, P, Solution>) {
                return AnySolution{
                    Solution(tidy(document.instance.as<P>(), solution.as<Solution>()))};
            } else {
                return AnySolution{Solution(tidy(restored(document), solution.as<Solution>()))};
            }
        };
        return *this;
    }

    /// `why(document)` gives the note for an instance that has been proven infeasible.
    template <class Why>
    Description& explains_infeasibility(Why why) {
        codec_.why_infeasible = [why](const AnyDocument& document) -> std::string {
            return why(restored(document));
        };
        return *this;
    }

    operator AnyDescription() const {
        auto codec = std::make_shared<const detail::Codec>(codec_);
        AnyDescription::ToCpp to_cpp;
        if (from_fields_) {
            to_cpp = [codec](const AnyInstance& instance) {
                return detail::fields_as_cpp(typeid(P), *codec, instance);
            };
        }
        return {codec_.problem, std::move(codec), std::move(to_cpp)};
    }

private:
    static Document<P> restored(const AnyDocument& document) {
        return detail::with_instance(document.instance.as<P>(), document);
    }

    detail::Codec codec_{ProblemType::of<P>()};
    bool from_fields_ = false;
};

}  // namespace reductio
