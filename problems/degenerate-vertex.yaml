name: Three lines through one vertex
description: >
  The last row passes through the vertex (8, 6) of the polygon example and cuts nothing off.
  Several bases now describe that one point.
minimize: -3 x - 2 y
subject_to:
  - x + 2 y <= 26
  - -x + y <= 3
  - x - y <= 2
  - 2 x - y <= 10
  - 6 x - 5 y <= 18
answer:
  status: optimal
  objective: -222/5
  values: {x: 46/5, y: 42/5}
