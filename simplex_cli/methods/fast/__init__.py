"""`--fast`: floats guess, and fractions prove. This package needs the extra `fast`.

The working form keeps the problem's own variables x_0, ..., x_(n-1), with their bounds, and makes
the value of row i one more variable, x_(n+i), with that row's limits:

    maximise c x   subject to   x_(n+i) = A_i x,   lower_k <= x_k <= upper_k

A minimisation has its costs negated. A nonbasic variable rests at a limit, or at 0 if it has none.
"""
