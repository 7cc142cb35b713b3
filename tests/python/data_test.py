"""Frames, graphs, matrices and quadratic models, in and out."""

import itertools

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import reductio as rd
from scipy import sparse


def orders(skus, **more):
    return pd.DataFrame({"order": [1 + row // 2 for row in range(len(skus))], "sku": skus, **more})


def test_a_string_is_always_a_name():
    skus = ["NA", "007", "7", "Total", "# 1", "NULL", "", "a\tb", 'x"y', "[a, b]", "np.int64(2)", "é,|;", "=1", "a\nb"]
    answer = rd.solve(rd.read(rd.Allocation, orders(skus), machines=2))
    assert (list(answer.assignment), answer.value) == (skus, len(skus) // 2)


@pytest.mark.parametrize("skus", [[10, 20], [10.0, 20.5], [(0, 1), (1, 0)], pd.Categorical(["1", "2"]),
                                  pd.array([10, 20], dtype="Int64"), pd.to_datetime(["2026-01-01", "2026-01-02"])])
def test_labels_come_back_as_they_were(skus):
    answer = rd.solve(rd.read(rd.Sm2, orders(skus)))
    assert list(answer.assignment) == list(skus) and list(answer.loads["scenario"]) == [1, 1]


def test_a_frame_is_read_like_its_file(tmp_path):
    frame = orders(["tea", "jam", "tea ", None], hours=np.array([0.1, 2.5, 0.3, np.nan], dtype="float32"))
    frame.to_csv(tmp_path / "lines.csv", index=False)
    instance = rd.read(rd.Allocation, frame, machines=2)
    assert instance == rd.read(rd.Allocation, tmp_path / "lines.csv", machines=2)
    assert instance == rd.read(rd.Allocation, frame.set_index("order"), machines=2)
    answer = rd.solve(instance)
    assert answer.value == 2.8 and answer.assignment["tea "] == answer.assignment["tea"]
    spans = orders(["a", "b"], hours=pd.to_timedelta(["90min", "30min"]))
    assert rd.solve(rd.read(rd.Sm2, spans)).value == 1.5


@pytest.mark.parametrize("frame, words", [
    (orders(["a", "b"], picks=[2, 3]), "picks.*has numbers"),
    (orders(["a", "b"], quantity=[2, np.nan]).set_axis(["x", "y"]), "frame, row y"),
    (orders(["Tea", "tea"]), "spelling"),
    (pd.DataFrame({"p": ["a", "b"], "q": ["c", "d"]}), "column"),
    (orders([["a", "b"], ["c"]]), "explode"),
])
def test_a_doubtful_frame_is_refused(frame, words):
    with pytest.raises(rd.Error, match=words):
        rd.read(rd.Allocation, frame, machines=2)


def test_further_tables_are_frames_or_dictionaries():
    frame = orders([10, 20, 10, 30])
    zones = pd.DataFrame({"zone": ["N", "S"], "capacity": [2, 2]})
    today = pd.Series({10: "N", 20: "N", 30: "S"})
    answer = rd.solve(rd.read(rd.Allocation, frame, machine_table=zones, start=today, times={10: 1, 20: 2, 30: 2}, pins={10: ["N"]}))
    assert answer.assignment == {10: "N", 20: "S", 30: "S"}
    assert answer.work_list.iloc[0].tolist()[:4] == [20, "N", "S", 1]
    assert rd.solve(rd.read(rd.Allocation, frame, machines=2, pins={10: 2})).assignment == {10: 2, 20: 1, 30: 1}


def test_graphs_agree_with_networkx():
    graph = nx.relabel_nodes(nx.karate_club_graph(), lambda node: ("member", node))
    tree = rd.solve(rd.SpanningTree.from_networkx(graph))
    assert tree.value == nx.minimum_spanning_tree(graph).size("weight")
    assert nx.is_tree(graph.edge_subgraph(edge for edge, chosen in tree.assignment.items() if chosen))
    ends = {"source": ("member", 0), "sink": ("member", 33)}
    for network in (graph, nx.DiGraph(graph.edges(data=True))):
        for problem in (rd.MaxFlow, rd.MinCut):
            answer = rd.solve(problem.from_networkx(network, "weight", **ends))
            assert answer.value == nx.maximum_flow_value(network, *ends.values(), capacity="weight")
    assert rd.solve(rd.Clique.from_networkx(graph)).value == nx.max_weight_clique(graph, None)[1]
    assert rd.solve(rd.SteinerTree.from_networkx(graph, terminals=ends.values())).value == nx.dijkstra_path_length(graph, *ends.values())
    assert nx.utils.edges_equal(rd.MaxCut.from_networkx(graph).to_networkx().edges(data=True), graph.edges(data=True))

    network = nx.DiGraph([("a", "b", {"weight": 3, "capacity": 4}), ("a", "c", {"weight": 6}), ("c", "b", {})])
    nx.set_node_attributes(network, {"a": -5, "b": 5}, "demand")
    assert rd.solve(rd.MinCostFlow.from_networkx(network)).value == nx.min_cost_flow_cost(network)


def test_no_part_of_a_graph_is_lost():
    graph = nx.MultiGraph([("a", "b", {"weight": 0.25}), ("b", "a", {"weight": 0.25}), ("b", "c", {"weight": -1.5})])
    graph.add_node("alone", weight=2.5)
    cut = rd.solve(rd.MaxCut.from_networkx(graph))
    assert (cut.value, set(cut.assignment)) == (0.5, set(graph))
    assert rd.solve(rd.IndependentSet.from_networkx(graph)).value == 4.5
    with pytest.raises(rd.InvalidArgument, match="weight='length'"):
        rd.MaxCut.from_networkx(nx.Graph([(0, 1, {"length": 3})]))
    with pytest.raises(rd.InvalidInstance, match="to_directed"):
        rd.FeedbackArcSet.from_networkx(nx.cycle_graph(3))
    with pytest.raises(rd.InvalidInstance, match="capacity"):
        rd.MaxFlow.from_networkx(nx.path_graph(3), source=0, sink=2)


def test_matrices():
    rng = np.random.default_rng(1)
    q = rng.integers(-9, 9, (6, 6)) / 4
    best = min(x @ q @ x for x in map(np.array, itertools.product((0, 1), repeat=6)))
    assert rd.solve(rd.Qubo.from_matrix(q)).value == rd.solve(rd.Qubo.from_matrix(sparse.csr_array(q))).value == best
    adjacency = nx.to_scipy_sparse_array(nx.petersen_graph())
    assert rd.solve(rd.MaxCut.from_matrix(adjacency)).value == 12
    assert (rd.MaxCut.from_matrix(adjacency).to_scipy() != adjacency).nnz == 0
    places = np.array([0, 5, 2, 9])
    tour = rd.solve(rd.Tsp.from_matrix(pd.DataFrame(abs(places[:, None] - places), [*"wxyz"], [*"wxyz"])))
    assert (tour.value, sorted(tour.assignment)) == (18, [*"wxyz"])

    work = sparse.csr_array([[3, 2, 0], [0, 4, 4]])
    instance = rd.Allocation(machines=np.int64(2), times=np.ones(3), scenarios=work)
    assert rd.solve(instance).value == 7 and (instance.to_scipy() != work).nnz == 0
    with pytest.raises(rd.InvalidInstance, match="would be lost"):
        rd.Sm2(times=np.ones(3, int), scenarios=work)


@pytest.mark.parametrize("problem, vartype", [(rd.Qubo, "BINARY"), (rd.Ising, "SPIN")])
def test_quadratic_models_keep_their_labels_and_offset(problem, vartype):
    model = dimod.BQM({"a": 1.5, ("b", 1): -2, "idle": 0}, {("a", ("b", 1)): -0.75}, 0.125, vartype)
    answer = rd.solve(problem.from_dimod(model))
    assert answer.value == answer.bound == model.energy(answer.assignment) == dimod.ExactSolver().sample(model).first.energy
    assert answer.instance.to_dimod() == model


def test_a_constrained_model_is_a_program():
    model, x, y = dimod.CQM(), dimod.Integer(("x", 1), upper_bound=9), dimod.Binary("y")
    model.set_objective(-x - 3 * y + 1)
    model.add_constraint(2 * x + 5 * y <= 11)
    answer = rd.solve(rd.IntegerProgram.from_dimod(model))
    assert (answer.value, answer.assignment) == (-5, {("x", 1): 3, "y": 1})


def test_rules_come_as_lists_and_new_jobs_get_a_place():
    zones = pd.DataFrame({"zone": ["fast", "slow"], "speed": [2.0, 0.5]})
    lines = orders([10, 20, 20, 30], qty=[4, 2, 2, 1])
    shop = rd.read(rd.Allocation, lines, machine_table=zones, apart=[(10, 20)], together={"kit": [20, 30]},
                   objective="tail", tail_share=0.5)
    answer = rd.solve(shop)
    assert (answer.assignment, answer.value) == ({10: "fast", 20: "slow", 30: "slow"}, 6)
    assert shop.completed({20: "fast", 99: "slow"}) == {10: "slow", 20: "fast", 30: "fast"}
    with pytest.raises(rd.InvalidSolution):
        shop.completed({"10": "fast"})
