#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio {

/// A number about one solution, beside its value.
struct SolutionFigure {
    /// Its name in the command's JSON. `holdout.value` is `value` within the object `holdout`;
    /// figures of one object must follow one another. JSON leaves out a figure without a key.
    std::string key;
    /// As a JSON number.
    std::string number;
    /// For people: a word or two, and what to show. Text and report leave out one without a label.
    std::string label{};
    std::string text{};
};

/// What the report shows of one solution, beyond its value and its choices. It is plain data: the
/// report escapes the texts, scales the drawings and picks the colours.
struct Facts {
    struct Bar {
        /// From 0 to 1. Below 0, only the label shows.
        double length = 0;
        std::string label{};
        /// The choice, from 0, whose colour it takes.
        int choice = 0;
    };

    struct Row {
        std::vector<std::string> cells;
        std::vector<Bar> bars{};
    };

    /// The first column names a row and the others hold numbers. If there are bars, the last
    /// heading is theirs.
    struct Table {
        std::string title;
        std::string about{};
        std::vector<std::string> headings{};
        std::vector<Row> rows{};
    };

    /// How many `noun`s have how much of a `measure`. Values are 0 or more, in the document's unit
    /// of time.
    struct Histogram {
        std::string measure;
        std::string noun;
        std::vector<Value> values{};
    };

    struct Point {
        double x = 0;
        double y = 0;
    };

    /// Points in the plane, at equal scales with y upwards, and lines between pairs of them.
    struct Picture {
        std::string title;
        std::string about{};
        std::vector<Point> points{};
        std::vector<std::pair<std::size_t, std::size_t>> lines{};
    };

    /// A line through points that ascend in x, on labelled axes.
    struct Curve {
        std::string title;
        std::string about{};
        std::string across{};
        std::string up{};
        std::vector<Point> points{};
    };

    /// What runs when, in one lane for each machine. Times are in the document's unit of time.
    struct Gantt {
        struct Block {
            std::size_t lane = 0;
            Value start = 0;
            Value end = 0;
            std::string label{};
            /// The choice, from 0, whose colour it takes.
            int choice = 0;
        };

        std::string title;
        std::string about{};
        std::vector<std::string> lanes{};
        std::vector<Block> blocks{};
    };

    std::vector<Table> tables{};
    std::vector<Histogram> histograms{};
    std::vector<Picture> pictures{};
    std::vector<Curve> curves{};
    std::vector<Gantt> gantts{};
    /// What to call the value, where the vocabulary's word does not suit this instance.
    std::string value_name{};
};

}  // namespace reductio
