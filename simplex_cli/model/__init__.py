"""The values that pass between the other packages. It imports none of them."""
