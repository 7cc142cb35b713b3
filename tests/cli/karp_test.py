"""The files of Karp's problems, and `path`."""

import unittest

from command import CommandTest


class Files(CommandTest):
    def solved(self, problem, name, text, *flags):
        self.write(name, text)
        return self.ask("solve", problem, name, "--exact", *flags)

    def chosen(self, answer):
        return {name for name, taken in answer["assignment"].items() if taken}

    def test_sets(self):
        sets = "ash birch\nbirch cedar\ncedar elm\n"
        self.assertEqual(self.chosen(self.solved("set-packing", "s.txt", sets)), {"1", "3"})
        self.assertEqual(self.chosen(self.solved("exact-cover", "s.txt", sets)), {"1", "3"})
        self.assertEqual(self.solved("hitting-set", "s.txt", sets)["value"], 2)
        weighted = "3 4 11\n1 1 2\n5 2 3\n1 3 4\n1\n9\n9\n1\n"
        self.assertEqual(self.solved("set-packing", "s.hgr", weighted)["value"], 5)
        self.assertEqual(self.solved("hitting-set", "s.hgr", weighted)["value"], 10)

    def test_triples(self):
        table = "x,y,z\nann,mon,red\nann,tue,red\nbob,mon,blue\n"
        self.assertEqual(self.chosen(self.solved("3d-matching", "t.csv", table)), {"2", "3"})

    def test_arcs_have_a_direction(self):
        self.assertEqual(self.solved("feedback-arc-set", "g.txt", "a b\nb c\na c\n")["value"], 0)
        answer = self.solved("feedback-arc-set", "g.txt", "a b 2\nb c 0.5\nc a 3\n")
        self.assertEqual((answer["value"], self.chosen(answer)), (0.5, {"b->c"}))
        self.assertEqual(self.solved("feedback-vertex-set", "g.txt", "a b\nb a\nb c\n")["value"], 1)
        triangle = "a b\nb c\na c\n"
        self.assertEqual(self.solved("hamiltonian-cycle", "g.txt", triangle)["status"], "yes")
        self.assertEqual(self.solved("directed-hamiltonian-cycle", "g.txt", triangle)["status"], "no")
        self.assertEqual(self.solved("clique-cover", "g.txt", triangle + "c d\n")["value"], 2)

    def test_numbers(self):
        answer = self.solved("subset-sum", "n.txt", "0.1 0.2\n4\n", "--target", "0.3")
        self.assertEqual(self.chosen(answer), {"1", "2"})
        self.assertEqual(self.solved("partition", "n.txt", "3\n1\n1\n")["status"], "no")
        sides = self.solved("partition", "n.csv", "item,number\nsofa,2\nlamp,1\nrug,1\n")["assignment"]
        self.assertTrue(sides["lamp"] == sides["rug"] != sides["sofa"])

    def test_jobs(self):
        table = "job,time,deadline,penalty\nmill,2.5,3,7\ndrill,1,1,1.5\nsand,0.5,3,4\n"
        answer = self.solved("job-sequencing", "j.csv", table)
        self.assertEqual((answer["value"], answer["assignment"]["drill"]), (1.5, 3))


class Paths(CommandTest):
    def test_text_and_json_agree(self):
        best = self.ask("path", "vertex-cover", "set-cover")["paths"][0]
        self.assertEqual(best["steps"], ["vertex-cover-to-hitting-set", "hitting-set-to-set-cover"])
        self.assertTrue(best["ratios"] and best["size_degree"] == 1 and not best["conditional"])
        lines = self.printed("path", "vertex-cover", "set-cover").splitlines()
        self.assertEqual(lines[0], ",".join(best["steps"]))
        self.assertIn("solutions, bounds, optimality, ratios", lines[1])

    def test_no_path_is_an_answer(self):
        self.assertEqual(self.ask("path", "bottleneck-coloring", "sat")["paths"], [])
        self.assertIn("No chain", self.printed("path", "bottleneck-coloring", "sat"))


if __name__ == "__main__":
    unittest.main()
