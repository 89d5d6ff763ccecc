"""The French words of the web page."""

CATALOGUE = {
    "site.name": "Français",
    "site.language": "Langue",
    "site.jobs": "Que faire",
    "site.job.solve": "Résoudre",
    "site.job.practice": "S'entraîner",
    "site.job.check": "Vérifier mon travail",
    "site.results": "Que montrer",
    "site.job.steps": "Étapes",
    "site.job.dual": "Dual",
    "site.job.ranges": "Sensibilité",
    "site.problem": "Problème",
    "site.problem.help": "Tapez le problème, ou collez du LaTeX, du YAML ou un fichier de solveur.",
    "site.reading": "Ce qui a été lu",
    "site.no-problem": "Tapez ou collez un problème, ou choisissez un exemple.",
    "site.go-to-error": "Aller à l'erreur",
    "site.pick": "Choisir un problème",
    "site.exercises": "Ce cours",
    "site.examples": "Exemples",
    "site.example.two-pivots": "Un premier tableau",
    "site.example.production": "Un plan de production",
    "site.example.phase-one": "Deux phases",
    "site.example.diet": "Un régime au moindre coût",
    "site.example.unbounded": "Un problème non borné",
    "site.example.infeasible": "Un problème non réalisable",
    "site.example.many-optima": "Plusieurs solutions optimales",
    "site.example.degenerate-vertex": "Un sommet dégénéré",
    "site.example.beale": "Le cycle de Beale",
    "site.example.klee-minty": "Le cube de Klee-Minty",
    "site.example.two-cuts": "Variables entières",
    "site.example.transport-table": "Un problème de transport",
    "site.example.assignment": "Une affectation",
    "site.example.max-flow": "Un flot maximal",
    "site.example.game": "Un jeu matriciel",
    "site.default": "Par défaut",
    "site.exercise": "Exercice",
    "site.set": "Paramètres, par exemple t=3",
    "site.goal": "Objectif",
    "site.goal.max": "Maximiser",
    "site.goal.min": "Minimiser",
    "site.style": "Style",
    "site.method": "Méthode",
    "site.method.two-phase": "Deux phases",
    "site.method.big-m": "Grand M",
    "site.method.auxiliary": "Problème auxiliaire",
    "site.method.dual": "Simplexe dual",
    "site.method.bounded": "Variables bornées",
    "site.method.modi": "MODI (potentiels)",
    "site.method.stepping-stone": "Marche-pied",
    "site.method.hungarian": "Méthode hongroise",
    "site.method.network": "Simplexe réseau",
    "site.method.dijkstra": "Dijkstra",
    "site.method.bellman-ford": "Bellman-Ford",
    "site.method.ford-fulkerson": "Ford-Fulkerson",
    "site.method.out-of-kilter": "Out-of-kilter",
    "site.method.affine-scaling": "Mise à l'échelle affine",
    "site.method.karmarkar": "Karmarkar",
    "site.method.ellipsoid": "Ellipsoïde",
    "site.rule": "Règle de pivotage",
    "site.rule.dantzig": "Dantzig",
    "site.rule.bland": "Bland",
    "site.rule.lexicographic": "Lexicographique",
    "site.rule.greatest": "Plus grande amélioration",
    "site.rule.steepest": "Plus forte pente",
    "site.explain": "Explications",
    "site.explain.none": "Aucune",
    "site.explain.brief": "Brèves",
    "site.explain.operations": "Opérations sur les lignes",
    "site.explain.full": "Complètes",
    "site.start": "Solution initiale",
    "site.start.northwest": "Coin nord-ouest",
    "site.start.least-cost": "Coût minimal",
    "site.start.vogel": "Vogel",
    "site.integer": "Variables entières",
    "site.integer.branch": "Séparation et évaluation",
    "site.integer.gomory": "Coupes de Gomory",
    "site.integer.mixed-gomory": "Coupes mixtes de Gomory",
    "site.integer.relax": "Relaxation seule",
    "site.figure": (
        "Le domaine réalisable et le chemin des pivotages. Un anneau marque le point de cette"
        " étape."
    ),
    "site.copy.latex": "Copier le LaTeX",
    "site.copy.markdown": "Copier le Markdown",
    "site.copy.link": "Copier le lien",
    "site.copied": "Copié.",
    "site.copy.yourself": (
        "Le navigateur a refusé de copier ce texte. Il est sélectionné, copiez-le vous-même."
    ),
    "site.close": "Fermer",
    "site.print": "Imprimer",
    "site.too-long": (
        "Les étapes suivantes sont trop longues pour cette page. Le résultat est celui de la"
        " résolution complète."
    ),
    "site.fresh": "Nouvel exercice",
    "site.invent": "Type du nouvel exercice",
    "site.invent.lp": "Programme linéaire",
    "site.invent.transport": "Transport",
    "site.invent.assignment": "Affectation",
    "site.verdict": "Conclure",
    "site.optimal": "Optimal",
    "site.unbounded": "Non borné",
    "site.infeasible": "Non réalisable",
    "site.feasible": "Réalisable",
    "site.hint": "Indice",
    "site.undo": "Annuler",
    "site.skip": "Passer",
    "site.restart": "Recommencer",
    "site.type": "Réponse au clavier",
    "site.send": "Répondre",
    "site.earlier": "Vos pivotages",
    "site.work": "Votre travail",
    "site.work.help": (
        "Collez vos tableaux et votre conclusion, en texte brut, en Markdown, en LaTeX ou depuis"
        " un tableur."
    ),
    "site.loading": "Chargement du solveur",
    "site.working": "Calcul en cours",
    "site.cancel": "Interrompre",
    "site.cancelled": "Le calcul a été interrompu.",
    "site.retry": "Réessayer",
    "site.no-runtime": (
        "Le solveur n'a pas pu être chargé. Vérifiez votre connexion, et que votre navigateur est"
        " à jour et ne bloque pas WebAssembly. Votre problème n'est pas perdu."
    ),
    "site.crashed": (
        "Le solveur s'est arrêté, peut-être parce que le problème est trop grand pour un"
        " navigateur."
    ),
    "site.unserved": (
        "Cette page demande JavaScript, et doit être ouverte depuis un serveur web, non comme un"
        " fichier. Pour un aperçu, lancez python3 -m http.server dans son dossier."
    ),
    "site.privacy": (
        "Tous les résultats sont exacts. Ce que vous tapez reste dans votre navigateur."
    ),
    "site.error": "Erreur",
    "site.error.at": "Erreur à la ligne {line}, colonne {column}",
    "site.error.cause": "{label}\u00a0: {cause}.",
    "site.error.fix": "Conseil\u00a0: {fix}.",
    "site.error.field": "Sur cette page, les champs ci-dessous remplacent ces options.",
    "site.error.flags": "Ces commandes et ces options sont celles de simplex en ligne de commande.",
    "site.fault": (
        "C'est une erreur de simplex, non de votre problème. Merci de la signaler, avec le lien."
    ),
    "site.note": "Remarque\u00a0: {note}.",
    "own.correct": "Correct",
    "own.rounded": "Correct, avec des nombres arrondis",
    "own.wrong": "Ce n'est pas encore juste",
    "own.review": "Non corrigé",
    "own.review.more": (
        "Un passage qui pourrait changer le résultat n'a pas été compris. Écrivez-le plus"
        " simplement, ou demandez à votre enseignant."
    ),
    "own.steps-unmarked": (
        "Seuls les résultats ci-dessous ont été vérifiés, et non les étapes qui y mènent."
    ),
    "own.nodes-unmarked": (
        "L'arbre et le résultat ont été vérifiés, mais pas les tableaux des nœuds."
    ),
    "own.missing": "Aucun calcul ni aucune réponse n'a été trouvé",
    "own.unreadable": "Ce texte n'a pas pu être lu",
    "practice.cell": "ligne {row}, colonne {column}",
    "practice.flip": "faire passer {column} à son autre borne",
    "practice.intro@page": "Cliquez sur le pivot, ou concluez.",
    "practice.phase-one.min@page": (
        "La phase 1 minimise {objective}. Choisissez {feasible} dès que cet objectif est nul."
    ),
    "practice.phase-one.max@page": (
        "La phase 1 maximise {objective}. Choisissez {feasible} dès que cet objectif est nul."
    ),
    "practice.bounded@page": (
        "Pour faire passer une variable à son autre borne, cliquez sur son en-tête, ou dans un"
        " dictionnaire sur son terme dans l'objectif."
    ),
    "hint.call.optimal@page": "choisissez {optimal}.",
    "hint.call.unbounded@page": "choisissez {unbounded}.",
    "hint.call.infeasible@page": "choisissez {infeasible}.",
    "hint.call.feasible@page": "choisissez {feasible}.",
    "table.ask.cover@page": (
        "Couvrez tous les zéros avec le moins de traits possible. Cliquez sur leurs en-têtes, puis"
        " envoyez votre réponse. Si les zéros contiennent une affectation, choisissez {optimal}."
    ),
    "table.intro@page": (
        "À vous de faire chaque étape. Cliquez pour désigner une case ou une ligne, et tapez les"
        " nombres."
    ),
}
