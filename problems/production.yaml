name: A production plan
description: >
  A workshop makes tables and chairs from a week's stock of wood, labour and varnish, and wants
  the largest profit. The prices say what one more unit of each resource is worth.
maximize: 70 tables + 30 chairs
subject_to:
  - wood: 5 tables + 2 chairs <= 120
  - labour: 3 tables + 2 chairs <= 96
  - varnish: tables + chairs <= 50
answer:
  status: optimal
  objective: 1740
  values: {tables: 12, chairs: 30}
  duals: {wood: 25/2, labour: 5/2, varnish: 0}
