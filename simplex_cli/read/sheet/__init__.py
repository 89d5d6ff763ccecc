"""Finds the problems on a Page, and gives every other part of it a role.

    lines -> pieces -> clauses -> statements -> exercises -> problems

A problem is an objective beside an unbroken run of relations over its variables. Whatever could
change it, in the run or in the words round it, is applied or refused. A piece is one sentence or
one row. A doubt is a word that could change the problem but cannot be applied, and so refuses it.
"""
