#pragma once

#include "reductio/catalog/catalog.hpp"

/// The standard catalogue, by subject.
namespace reductio::internal {

/// Adds the presolve and the solvers of MAX-CUT.
void add_max_cut(Catalog& catalog);
/// Adds the results of the paper.
void add_paper(Catalog& catalog);
/// Adds the links among the yes/no and clause problems.
void add_logic(Catalog& catalog);
/// Adds the presolve, bounds and search for sums of makespans.
void add_sums(Catalog& catalog);
/// Adds the presolve, bounds and search for the largest makespan or load.
void add_maxima(Catalog& catalog);
/// Adds allocation under capacities, pins and a limit on moves.
void add_allocation(Catalog& catalog);
/// Adds integer programs and the reductions to them.
void add_integer(Catalog& catalog);
/// Adds the steps that presolve an integer program or find structure in it.
void add_program_structure(Catalog& catalog);
/// Adds MaxSAT, QUBO and Ising, and the reductions among them and integer programs.
void add_ends(Catalog& catalog);
/// Adds flows, spanning trees, sets of vertices and colouring.
void add_graphs(Catalog& catalog);
/// Adds knapsack, bin packing and set cover.
void add_packing(Catalog& catalog);
/// Adds tours and Steiner trees.
void add_routing(Catalog& catalog);
/// Adds the rest of Karp's problems, and the hardness proofs.
void add_karp(Catalog& catalog);

}  // namespace reductio::internal
