"""A packing heuristic for orthopack, for you to change.

It sets the items in rows, and starts a new row, layer, bin or bar when the next
one does not fit. It works in any number of dimensions.

The job comes as one line of JSON on standard input:

    {"problem": "cut", "container": [100], "gap": 0, "margin": 0,
     "items": [{"size": [40], "count": 2, "rotate": false}]}

Print one line of JSON for each step. Only "item" and "position" are needed:

    {"item": 0, "position": [0], "container": 0}

Whatever you print to standard error is the log.
"""

import json
import sys
from decimal import Decimal

# Decimals keep 0.1 + 0.2 exact.
job = json.loads(input(), parse_float=Decimal, parse_int=Decimal)
gap, margin = job["gap"], job["margin"]

# How far items may reach along each axis.
limits: list[Decimal] = [side - margin for side in job["container"]]
axes = range(len(limits))


def fits(position: list[Decimal], size: list[Decimal], axis: int) -> bool:
    return position[axis] + size[axis] <= limits[axis]


def lying(size: list[Decimal], may_turn: bool) -> list[Decimal]:
    """The size as it is given or, if only that fits, turned."""
    corner = [margin for _ in axes]
    if not may_turn or all(fits(corner, size, axis) for axis in axes):
        return size
    shortest_first = sorted(axes, key=lambda axis: limits[axis])
    return [sorted(size)[shortest_first.index(axis)] for axis in axes]


# One entry for each copy: its row in the table, from 0, and its size.
copies = [
    (row, lying(item["size"], item["rotate"]))
    for row, item in enumerate(job["items"])
    for _ in range(int(item["count"]))
]
copies.sort(key=lambda copy: copy[1][-1], reverse=True)

container = 0
position = [margin for _ in axes]  # where the next item goes, if it fits
reach = [margin for _ in axes]  # where the next row or layer would start

for row, size in copies:
    reason = "it fits the current row"
    for axis in axes:
        if fits(position, size, axis):
            continue
        print(f"item {row + 1} does not fit along axis {axis + 1}", file=sys.stderr)
        for earlier in range(axis + 1):
            position[earlier] = reach[earlier] = margin
        if axis + 1 in axes:
            position[axis + 1] = reach[axis + 1]
            reason = "it starts a new row"
        else:
            container += 1
            reason = "it starts a new container"
    if container == job.get("most_containers"):
        break

    rest_of_row = [limits[0] - position[0], *size[1:]]
    step = {
        "item": row,
        "container": container,
        "position": position,
        "size": size,
        "say": reason,
        "marks": [{"position": position, "size": rest_of_row}],
    }
    print(json.dumps(step, default=float))

    for axis in axes:
        reach[axis] = max(reach[axis], position[axis] + size[axis] + gap)
    position[0] = reach[0]
