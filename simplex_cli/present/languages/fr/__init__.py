"""Every word of a result, in French. The keys are those of the English catalogue."""

from simplex_cli.present.languages.fr import (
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
