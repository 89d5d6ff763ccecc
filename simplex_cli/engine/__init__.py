"""The exact simplex engine.

One working form and one sign convention hold throughout:

    minimise f = c x + c0   subject to   A x = b,  x >= 0

A maximisation of z is run as f = -z. At a basis B the tableau holds the equations

    x_B(i) + sum_j a_ij x_j = b_i     for each row i
        -f + sum_j  d_j x_j = -f0     the cost row, with d_j = c_j - z_j

summed over the nonbasic columns j. So a negative d_j always improves.
"""
