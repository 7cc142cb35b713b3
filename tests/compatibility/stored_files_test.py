"""Every stored instance opens, and its stored solutions are worth what they were."""

import json
import unittest
from decimal import Decimal
from pathlib import Path

from command import CommandTest

HERE = Path(__file__).resolve().parent


class StoredFiles(CommandTest):
    def test_each_solution_keeps_its_value(self):
        stored = sorted(HERE.glob("v*/*.solution.json"))
        self.assertTrue(stored)
        for saved in stored:
            stem = saved.name.removesuffix(".solution.json")
            instance = saved.with_name(f"{stem}.json")
            answer = json.loads(saved.read_text(encoding="utf-8"), parse_float=Decimal)
            for solution in (saved, saved.with_suffix(".csv")):
                with self.subTest(solution=f"{saved.parent.name}/{solution.name}"):
                    said = self.ask("evaluate", answer["problem"], instance, solution)
                    witness = answer["status"] == "yes"
                    self.assertEqual(said["value"], witness or answer["value"])
                    self.assertEqual(said["assignment"], answer["assignment"])


if __name__ == "__main__":
    unittest.main()
