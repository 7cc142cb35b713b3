#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "reductio/kernels/semidefinite/low_rank_sdp.hpp"
#include "reductio/kernels/simd/aligned.hpp"
#include "reductio/scheduling/internal/pair_graph.hpp"
#include "reductio/scheduling/internal/pair_kernels.hpp"
#include "reductio/search/cooling.hpp"

namespace reductio::internal {

/// Improves the proposals of a model, for the bound that the semidefinite relaxation then gives.
///
/// That bound is concave in the pair weights. Its slope in one of them is the odds that the pair is
/// apart in the best partitions of its group, less how far the relaxation puts it apart. A step
/// follows these slopes and then lets the relaxation's vectors answer. Nothing here is a proof.
class PairTuner {
public:
    /// Both arguments must outlive the tuner.
    PairTuner(PairModel& model, const PairGraph& pairs, std::uint64_t seed);
    PairTuner(const PairTuner&) = delete;
    PairTuner& operator=(const PairTuner&) = delete;

    /// Steps of about a nanosecond that a group of this size adds to a step.
    [[nodiscard]] static double listed_work(int size, int machines);
    /// The same for the relaxation.
    [[nodiscard]] static double sweep_work(double vertices, double edges);

    /// The same for one whole step of this tuner.
    [[nodiscard]] double step_work() const { return table_work_ + other_work_; }

    /// The heats of a run that begins at `hottest`, at most 1.
    [[nodiscard]] static Temperatures heats(double hottest);

    /// Returns an estimate of the bound before the step, which errs on the high side. Threads never
    /// change the result.
    double step(double heat, int threads);

    /// Writes the proposals back to the model.
    void store();

    [[nodiscard]] LowRankSdp& sdp() { return sdp_; }

private:
    /// Where a `PairBatch` lies in the arrays.
    struct Batch {
        std::size_t size;
        std::size_t first_time;
        std::size_t first_pair;
    };

    void add_batch(std::span<const std::size_t> groups);
    [[nodiscard]] PairBatch view(const Batch& batch);
    void spread_clique(std::size_t group, float change);
    void step_cliques(double heat);
    double step_batches(double heat, int threads);
    void weigh_edges();
    double measure_edges();

    PairModel* model_;
    const PairGraph* pairs_;
    WeightedGraph graph_;
    LowRankSdp sdp_;
    /// The two slots of each edge.
    std::vector<std::uint32_t> slots_;
    /// The mean unit of the groups. Floats below are multiples of it, which keeps them in range.
    double unit_ = 0;
    double table_work_ = 0;
    double other_work_;
    int steps_ = 0;

    std::map<std::size_t, Partitions> partitions_;
    std::vector<Batch> batches_;
    /// For each lane of each batch. An idle lane repeats a group, with a unit of 0.
    std::vector<std::size_t> lane_groups_;
    std::vector<float> lane_units_;
    std::vector<float> lane_minima_;
    AlignedVector<float> times_;
    AlignedVector<std::int32_t> links_;
    AlignedVector<float> weights_;
    AlignedVector<float> slopes_;
    AlignedVector<float> squares_;
    std::vector<AlignedVector<float>> scratch_;

    /// The groups that tune their mix.
    std::vector<std::size_t> cliques_;
    double clique_offset_ = 0;

    /// For each link.
    std::vector<float> clique_sums_;
    std::vector<float> sums_;
    std::vector<float> apart_;
    /// For each edge.
    std::vector<float> last_weights_;
    /// For each slot.
    std::vector<float> products_;
};

}  // namespace reductio::internal
