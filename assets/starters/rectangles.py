"""A packing heuristic for orthopack, for you to change: next fit on levels.

The job comes as one line of JSON on standard input:

    {"problem": "strip", "container": [100], "gap": 0, "margin": 0,
     "items": [{"size": [4, 3], "count": 2, "rotate": false}]}

Print one line of JSON for each step. Only "item" and "position" are needed:

    {"item": 0, "position": [0, 0]}

Whatever you print to standard error is the log.
"""

import json
import math
import sys

TOLERANCE = 1e-7  # sums of decimals are not exact in floats

job = json.loads(input())
gap, margin = job["gap"], job["margin"]
right_wall = job["container"][0] - margin + TOLERANCE
is_strip = job["problem"] == "strip"
ceiling = math.inf if is_strip else job["container"][1] - margin + TOLERANCE

# One entry for each copy: its row in the table, from 0, and its sides.
copies = []
for row, item in enumerate(job["items"]):
    width, height = item["size"]
    if item["rotate"] and (margin + width > right_wall or margin + height > ceiling):
        width, height = height, width
    copies += [(row, width, height)] * item["count"]
copies.sort(key=lambda copy: copy[2], reverse=True)

container = 0
x = y = next_level = margin
for row, width, height in copies:
    reason = "it fits the current level"
    if x + width > right_wall:
        print(f"item {row + 1} does not fit after x = {x}", file=sys.stderr)
        x, y = margin, next_level
        reason = "it starts a new level"
    if y + height > ceiling:
        container += 1
        x = y = next_level = margin
        reason = "it starts a new bin"
    if container == job.get("most_containers"):
        break

    rest_of_level = {"position": [x, y], "size": [right_wall - x, height]}
    step = {
        "item": row,
        "position": [x, y],
        "size": [width, height],  # as placed, after any turn
        "container": container,  # which bin or strip, from 0
        "say": reason,  # shown under the timeline
        "marks": [rest_of_level],  # drawn during this step
    }
    print(json.dumps(step))
    x += width + gap
    next_level = max(next_level, y + height + gap)
