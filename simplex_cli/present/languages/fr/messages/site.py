"""The French messages of `simplex site`, and of its page."""

MESSAGES = {
    "a site goes into a folder": "un site s'écrit dans un dossier",
    "the site is in {}: put the whole folder on any web host": (
        "le site est dans {}\u00a0: déposez tout le dossier chez n'importe quel hébergeur"
    ),
    "to preview it, run `{}` and open http://127.0.0.1:8000/": (
        "pour un aperçu, lancez `{}` et ouvrez http://127.0.0.1:8000/"
    ),
    "this folder holds {}, which would be published with the page": (
        "ce dossier contient {}, qui serait publié avec la page"
    ),
    "it is an answer key, so it is left out": "c'est un corrigé, il n'est donc pas publié",
    "it may be an answer, so it is left out; --exercise {} would list it": (
        "c'est peut-être une réponse, il n'est donc pas publié\u00a0; --exercise {} le publierait"
    ),
    "its name speaks of solutions, so check that none of its problems is an answer": (
        "son nom évoque un corrigé, vérifiez donc qu'aucun de ses problèmes n'est une réponse"
    ),
    "it cannot be read, so it is left out: {}": (
        "il est illisible et n'est donc pas publié\u00a0: {@}"
    ),
    "its description goes on the page, so check that it gives nothing away": (
        "sa description est publiée, vérifiez donc qu'elle ne dévoile rien"
    ),
    "the link's `{}={}` is not one of this page's choices, so it is not used": (
        "le choix `{}={}` de ce lien n'existe pas sur cette page, il est donc ignoré"
    ),
    "it is set for one student, so it is left out": (
        "il est destiné à un seul étudiant et n'est donc pas publié"
    ),
    "its model is the answer that it asks for, so it is left out": (
        "son modèle est la réponse demandée, il n'est donc pas publié"
    ),
    "this is not Pyodide {}: it lacks {}": "ce n'est pas Pyodide {}\u00a0: il manque {}",
    "run `npm install pyodide@{}`, and name node_modules/pyodide": (
        "lancez `npm install pyodide@{}`, et indiquez node_modules/pyodide"
    ),
    "this is Pyodide {}, but the page is tested with {}": (
        "il s'agit de Pyodide {}, mais la page est testée avec la version {}"
    ),
    "this page takes at most {} characters": "cette page accepte au plus {:count} caractères",
    "solve it with `simplex solve`": "résolvez-le avec `simplex solve`",
    "the revised method is practised here on its whole tableau": (
        "la méthode révisée se pratique ici sur le tableau complet"
    ),
}
