"""Every word of a result, in English.

A key that ends in `.one` holds the singular, and one that ends in `@view` that view's own wording.
"""

from simplex_cli.present.languages.en import (
    analysis,
    games,
    integer,
    interior,
    marking,
    networks,
    parametric,
    plots,
    practice,
    site,
    solving,
    transport,
)

_TOPICS = (
    solving, analysis, integer, transport, networks, plots, marking, games, interior, parametric,
    practice, site,
)  # fmt: skip
CATALOGUE = {key: entry for topic in _TOPICS for key, entry in topic.CATALOGUE.items()}
