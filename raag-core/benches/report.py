"""Prints the last benchmark run as tables of ratios, and plots time against length.

Usage: report.py CRITERION_DIRECTORY PLOT.svg
"""

import json
import math
import sys
from pathlib import Path

# Nanoseconds for each unit, and the units in a run, by (task, workload, size).
Results = dict[tuple[str, ...], tuple[float, int]]


def read(directory: Path) -> Results:
    """The best sample of each benchmark, in the order in which they ran."""
    results: Results = {}
    for path in sorted(directory.glob("**/new/sample.json"), key=lambda p: p.stat().st_mtime):
        about = json.loads(path.with_name("benchmark.json").read_text())
        sample = json.loads(path.read_text())
        units = about["throughput"]["Elements"]
        best = min(time / runs for time, runs in zip(sample["times"], sample["iters"]))
        results[tuple(about["full_id"].split("/"))] = (best / units, units)
    return results


def shown(number: float) -> str:
    return "" if math.isnan(number) else f"{number:.2f}"


def table(header: list[str], rows: list[tuple[str, list[float]]]) -> None:
    print("| " + " | ".join(header) + " |\n|---" + "|--:" * (len(header) - 1) + "|")
    for name, numbers in rows:
        print("| " + " | ".join([name, *(shown(number) for number in numbers)]) + " |")
    print()


def tables(results: Results) -> None:
    def ns(*key: str) -> float:
        return results.get(key, (float("nan"), 0))[0]

    def names(task: str, size: str) -> list[str]:
        return [key[1] for key in results if (key[0], key[-1]) == (task, size)]

    def gain(*key: str) -> float:
        return ns("textbook", *key) / ns("ours", *key)

    groups = names("ours", "20")
    lengths = [key[2] for key in results if key[:2] == ("ours", "6")]
    for cell in (gain, lambda *key: ns("ours", *key)):
        table(["Letters", *groups], [(n, [cell(name, n) for name in groups]) for n in lengths])
    rows = [(n, [ns("ours", n, "family"), gain(n, "family")]) for n in names("ours", "family")]
    table(["Group", "ns a letter", "Textbook over ours"], rows)
    table(["Answer", "ns a letter"], [(k[1], [ns(*k)]) for k in results if k[0] == "dense"])

    rows = []
    for name in names("ours", "Artin"):
        two, *higher = (ns("ours", name, f"order {n}") for n in (2, 3, 2**31 - 1))
        ratios = [cost / ns("textbook", name, "Artin") for cost in higher]
        rows.append((name, [two / ns("ours", name, "Artin"), *ratios]))
    table(["Graph", "Order 2, over Artin", "Order 3, over the textbook", "The largest order"], rows)

    rows = []
    for name in names("conjugator", "6"):
        floor, decide, whole = (ns(task, name, "6") for task in ("floor", "decide", "conjugator"))
        rows.append((name, [floor, decide, whole, whole / floor]))
    table(["Group", "Floor", "Deciding", "With conjugator", "Over the floor"], rows)

    rows = []
    for name in names("decide", "5"):
        cost = ns("decide", name, "6")
        ratios = [cost / ns("decide", "paper", "6"), cost / ns("decide", name, "5")]
        rows.append((name, [ns("floor", name, "6"), cost, *ratios]))
    table(["Shape", "Floor", "Deciding", "Over random words", "Over a tenth the length"], rows)

    rows = []
    for name in names("conjugator", "short"):
        costs = [ns(task, name, "short") for task in ("floor", "decide", "conjugator")]
        rows.append((name, [*costs, costs[-1] / ns("conjugator", "pentagon", "short")]))
    table(["Group", "Floor", "Deciding", "With conjugator", "Over the pentagon"], rows)

    rows = []
    for name in [key[1] for key in results if key[0] == "task"]:
        task = ns("task", name)
        rows.append((name, [task, task / ns("plain", name), task / ns("tenth", name)]))
    table(["Task", "ns a letter", "Over the plain task", "Over a tenth the length"], rows)

    table(["Task", "ms"], [(k[1], [ns(*k) / 1e6]) for k in results if k[0] == "batch"])


def plot(results: Results, path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    lines: dict[str, list[tuple[int, float]]] = {}
    for (task, name, *size), (each, letters) in results.items():
        if task == "conjugator" and size != ["short"]:
            lines.setdefault(name, []).append((letters, each * letters / 1e9))
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    for (name, points), marker in zip(lines.items(), "osv^DPX"):
        xs, ys = zip(*sorted(points))
        axes.loglog(xs, ys, marker=marker, markersize=4, linewidth=1, label=name)
    axes.set(xlabel="letters in both words", ylabel="seconds, with the conjugator")
    axes.grid(alpha=0.3)
    axes.legend()
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "raag"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    found = read(Path(sys.argv[1]))
    tables(found)
    if len(sys.argv) > 2:
        plot(found, Path(sys.argv[2]))
