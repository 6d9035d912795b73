"""Next fit on levels, with a planted bug: a level is as high as its last item."""

import json

job = json.loads(input())
width = job["container"][0]
x = y = top = 0
for row, item in enumerate(job["items"]):
    w, h = item["size"]
    for _ in range(item["count"]):
        if x + w > width:
            x, y = 0, top
        print(json.dumps({"item": row, "position": [x, y]}))
        x += w
        top = y + h  # the bug
