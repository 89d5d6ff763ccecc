name: Transport as a linear program
description: >
  Two depots supply three clients, and x_1_2 is what depot 1 sends to client 2. The matrix is
  totally unimodular, so every vertex is whole.
minimize: 5 x_1_1 + 3 x_1_2 + 4 x_1_3 + 6 x_2_1 + 7 x_2_2 + 2 x_2_3
subject_to:
  - depot1: x_1_1 + x_1_2 + x_1_3 <= 8
  - depot2: x_2_1 + x_2_2 + x_2_3 <= 9
  - client1: x_1_1 + x_2_1 = 4
  - client2: x_1_2 + x_2_2 = 5
  - client3: x_1_3 + x_2_3 = 6
answer:
  status: optimal
  objective: 48
  values: {x_1_1: 3, x_1_2: 5, x_1_3: 0, x_2_1: 1, x_2_2: 0, x_2_3: 6}
