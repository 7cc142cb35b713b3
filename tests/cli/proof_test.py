"""The command's proofs in the standard formats, under small checkers of the rules that we use."""

import itertools
import json
import math
import random
import unittest
from collections import Counter
from fractions import Fraction

from command import CommandTest, random_graph


def clauses_in(text):
    lines = (line.split() for line in text.splitlines() if line[:1] not in ("c", "p", "d", ""))
    return [set(map(int, words[:-1])) for words in lines]


def follows(clauses, lemma):
    """Whether unit propagation refutes the lemma's negation."""
    false = set(lemma)
    while True:
        rests = [clause - false for clause in clauses if not any(-literal in false for literal in clause)]
        units = [rest for rest in rests if len(rest) <= 1]
        if not units or not all(units):
            return bool(units)
        false.add(-next(iter(units[0])))


def vipr_range(text):
    """Checks each derivation, and returns the range that is proven, or None for no solution."""
    words = iter(text.split())

    def after(word):
        assert next(words) == word
        return next(words)

    def vector(count):
        return costs if count == "OBJ" else {int(next(words)): Fraction(next(words)) for _ in range(int(count))}

    def constraint():
        _, sense, limit = next(words), "LEG".index(next(words)) - 1, Fraction(next(words))
        return vector(next(words)), sense, limit

    def implies(one, other):
        (terms, sense, limit), (wanted, _, least) = one[:3], other[:3]
        return (not terms and (sense * limit > 0 or sense == 0 != limit)) or (terms == wanted and sense >= 0 and limit >= least)

    after("VER")
    for section in ("VAR", "INT"):
        list(itertools.islice(words, int(after(section))))
    after("OBJ")
    costs = vector(next(words))
    count, _ = int(after("CON")), next(words)
    known = [(*constraint(), set()) for _ in range(count)]
    claim = None if after("RTP") == "infeas" else (float(next(words)), float(next(words)))
    for _ in range(int(after("SOL"))):
        _, point = next(words), vector(next(words))
        sums = [(sum(rate * point.get(at, 0) for at, rate in terms.items()) - limit, sense) for terms, sense, limit, _ in known]
        assert all(excess == 0 or sense * excess > 0 for excess, sense in sums)
        assert claim and sum(rate * point.get(at, 0) for at, rate in costs.items()) == claim[1]
    for _ in range(int(after("DER"))):
        stated, kind = constraint(), after("{")
        assumed = {len(known)}
        if kind == "uns":
            one, its, other, others = (int(next(words)) for _ in range(4))
            assert implies(known[one], stated) and implies(known[other], stated)
            assert known[others][:3] == (known[its][0], 1, known[its][2] + 1) and known[its][1] == -1
            assumed = (known[one][3] - {its}) | (known[other][3] - {others})
        elif kind != "asm":
            parts = [(known[line], factor) for line, factor in vector(next(words)).items()]
            assert all(part[1] * factor >= 0 for part, factor in parts)
            total: Counter[int] = Counter()
            for part, factor in parts:
                total.update({at: factor * rate for at, rate in part[0].items()})
            sense, limit = int(any(part[1] for part, _ in parts)), sum(factor * part[2] for part, factor in parts)
            assert implies(({at: rate for at, rate in total.items() if rate}, sense, math.ceil(limit) if kind == "rnd" and sense else limit), stated)
            assumed = set().union(*(part[3] for part, _ in parts))
        after("}")
        known.append((*stated, assumed))
    assert not known[-1][3] and implies(known[-1], (costs, 1, claim[0]) if claim else ({}, 1, 1))
    return claim


class Proofs(CommandTest):
    def test_vipr_shows_the_optimum_of_random_programs(self):
        rng, kinds = random.Random(1), set()
        for _ in range(80):
            variables = [[(low := rng.randint(-3, 1)), low + rng.randint(0, 4), rng.randint(-9, 9)] for _ in range(5)]
            rows = [[rng.choice((-1, 1)) * rng.randint(1, 7) for _ in range(5)] for _ in range(3)]
            relations, limits = rng.choices(("<=", "=", ">="), (3, 1, 3), k=3), [rng.randint(-9, 9) for _ in rows]
            fields = {"variables": variables, "supports": [[1, 2, 3, 4, 5]] * 3, "coefficients": rows, "relations": relations, "limits": limits}
            path = self.write("program.json", json.dumps({"version": 1, "problem": "integer-program", **fields}))
            answer = self.ask("solve", "integer-program", path, "--via", "brute-force", "--proof", "p.vipr")
            kinds.add(answer["status"])
            self.assertEqual(vipr_range(self.read("p.vipr")), None if answer["value"] is None else (answer["value"],) * 2, fields)
        self.assertEqual(kinds, {"optimal", "infeasible"})

    def test_a_proof_through_a_chain_names_what_it_trusts(self):
        answer = self.ask("solve", "sm2", "week.csv", "--proof", "p.vipr")
        self.assertEqual((answer["proof_bound"], answer["proof_trusts"]), (5, ["sm2-to-integer-program"]))
        self.assertIsNotNone(vipr_range(self.read("p.vipr")))
        with self.assertRaises(AssertionError):
            vipr_range(self.read("p.vipr").replace("RTP range ", "RTP range 9"))

    def test_drat_refutes_the_formula_in_the_file(self):
        holes = [[3 * bird + hole for hole in (1, 2, 3)] for bird in range(4)]
        alone = [[-a, -b] for hole in zip(*holes, strict=True) for a, b in itertools.combinations(hole, 2)]
        cnf = f"p cnf 12 {len(holes + alone)}\n" + "".join(" ".join(map(str, [*clause, 0])) + "\n" for clause in holes + alone)
        self.assertRegex(self.printed("solve", "sat", self.write("birds.cnf", cnf), "--proof", "p.drat"), "proof +shows that there is no")
        clauses = clauses_in(cnf)
        self.assertFalse(follows(clauses, set()))
        for lemma in clauses_in(self.read("p.drat")):
            self.assertTrue(follows(clauses, lemma))
            clauses.append(lemma)
        self.assertIn(set(), clauses)

    def test_a_yes_needs_no_proof(self):
        answer = self.ask("solve", "sat", self.write("easy.cnf", "p cnf 1 1\n1 0\n"), "--proof", "p.drat")
        self.assertIn("p.drat was not written", answer["notes"][-1])
        self.assertNotIn("p.drat", self.files())

    def test_the_summary_gives_both_bounds(self):
        ring = self.write("ring.txt", "a b\nb c\nc d\nd e\ne a\n")
        clique = self.write("clique.txt", "a b\na c\na d\nb c\nb d\nc d\n")
        self.assertRegex(self.printed("solve", "vertex-cover", ring, "--proof", "p.json"), "proof +shows the bound 3\n")
        self.assertIn("shows the bound 2; the search proved 3", self.printed("solve", "vertex-cover", clique, "--proof", "p.json"))

    def test_a_refusal_comes_before_the_search(self):
        hard = self.write("graph.txt", random_graph(300))
        self.assertIn("no .json proof", self.refusal("solve", "coloring", hard, "--exact", "--proof", "p.json"))
        self.assertIn("no .drat proof", self.refusal("solve", "max-cut", hard, "--exact", "--proof", "p.drat"))
        self.assertIn(".vipr", self.refusal("solve", "max-cut", hard, "--exact", "--proof", "p.txt"))
        self.assertIn("same file", self.refusal("solve", "max-cut", hard, "--exact", "--proof", "p.json", "-o", "p.json"))


if __name__ == "__main__":
    unittest.main()
