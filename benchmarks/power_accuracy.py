"""Predicted MCR against the installed power of the reference ships, by method.

The ships are held out as in design_accuracy.py. Run: python benchmarks/power_accuracy.py
"""

from design_accuracy import Methods, report, starter_models

TRIALS: list[tuple[str, Methods]] = [
    *((method, {"power": method}) for method in ("holtrop", "watson", "admiralty", "bollard_pull")),
    ("anchored_holtrop", {"power": "anchored_holtrop"}),
    ("admiralty and anchored_holtrop", {"power": ["admiralty", "anchored_holtrop"]}),
    *(
        (f"{method}, uncalibrated", {"power": method, "calibrate_power": False})
        for method in ("holtrop", "watson", "bollard_pull")
    ),
]

if __name__ == "__main__":
    for model in starter_models():
        report("power", model, TRIALS)
