"""The French words of `practice`."""

CATALOGUE = {
    "practice.word.optimal": "optimal, optimale, optimum, solution optimale",
    "practice.word.unbounded": "non borné, non bornée",
    "practice.word.infeasible": "non réalisable, irréalisable, infaisable, impossible",
    "practice.word.feasible": "réalisable, phase 2",
    "practice.word.hint": "indice, i",
    "practice.word.undo": "annuler, retour",
    "practice.word.skip": "passer",
    "practice.word.help": "aide",
    "practice.word.quit": "quitter, fin",
    "practice.entering": "entrante",
    "practice.leaving": "sortante",
    "practice.seed": "Ce problème est tiré au hasard\u00a0; {option} permet de le retrouver.",
    "practice.intro": (
        "Indiquez les variables de chaque pivotage, ou concluez\u00a0: {optimal}, {unbounded} ou "
        "{infeasible}. Vous pouvez aussi taper {hint}, {undo}, {help} ou {quit}."
    ),
    "practice.free": "Tout pivotage valide est accepté.",
    "practice.rule": "Appliquez {rule}.",
    "practice.tie.row": "En cas d'égalité des ratios, on retient la ligne la plus haute.",
    "practice.tie.index": "En cas d'égalité des ratios, la variable de plus petit indice sort.",
    "practice.help.pivots": (
        "Indiquez la variable entrante puis la variable sortante, sur une ligne ou sur deux. Dans"
        " un pivotage dual, on commence par la variable sortante."
    ),
    "practice.help.verdicts": (
        "Lorsque le tableau permet de conclure, tapez {optimal}, {unbounded} ou {infeasible}. "
        "Pour terminer la phase 1, tapez {feasible}."
    ),
    "practice.help.commands": (
        "{hint} donne un indice, plus précis à chaque fois, {undo} revient sur votre dernier choix"
        " et {quit} arrête l'exercice. Si une variable porte le nom d'une commande, faites précéder"
        " la commande d'un point d'exclamation."
    ),
    "practice.phase-one.min": (
        "La phase 1 minimise {objective}. Tapez {feasible} dès que cet objectif est nul."
    ),
    "practice.phase-one.max": (
        "La phase 1 maximise {objective}. Tapez {feasible} dès que cet objectif est nul."
    ),
    "practice.phase-one.over": (
        "Exact\u00a0: toutes les variables artificielles sont nulles, la phase 1 est donc "
        "terminée. Il reste à optimiser l'objectif du problème."
    ),
    "practice.bounded": (
        "Pour faire passer la variable entrante à son autre borne, désignez-la aussi comme "
        "variable sortante."
    ),
    "practice.pivoted": "Exact\u00a0: {entering} entre en base et {leaving} en sort.",
    "practice.flipped": "Exact\u00a0: {entering} passe à son autre borne, sans changement de base.",
    "practice.right": "Exact.",
    "practice.no": "Non",
    "practice.fault": "{no}\u00a0: {finding}",
    "practice.hint": "Indice {grade} sur {grades}\u00a0: {hint}",
    "practice.unknown": (
        "{word} n'est ni une variable de ce tableau ni une commande\u00a0; {help} donne la liste "
        "des commandes."
    ),
    "practice.unknown.near": (
        "{word} n'est ni une variable de ce tableau ni une commande. Vouliez-vous dire "
        "{near}\u00a0?"
    ),
    "practice.one-or-two": "Indiquez une variable, ou les deux variables d'un pivotage.",
    "practice.no-undo": "Il n'y a rien à annuler.",
    "practice.no-skip": (
        "On ne peut passer que la solution initiale d'un problème de transport, ses potentiels, ou"
        " les réductions de la méthode hongroise. {hint} mène à la réponse."
    ),
    "practice.repeats": (
        "On retrouve la base du tableau {start}. Les mêmes choix feraient cycler indéfiniment, ce"
        " que la règle de Bland évite."
    ),
    "practice.repeats.bound": (
        "On retrouve la base du tableau {start}\u00a0: tout pivotage valide est désormais accepté."
        " La règle de Bland ne cycle jamais."
    ),
    "practice.counts": (
        "Pivotages\u00a0: {moves}. Erreurs\u00a0: {mistakes}. Indices\u00a0: {hints}."
    ),
    "hint.entering": "cherchez dans la ligne de l'objectif une variable qui l'améliorerait.",
    "hint.entering.among": (
        "l'objectif s'améliore avec {variables}\u00a0; la règle retient l'une de ces variables."
    ),
    "hint.entering.how": (
        "une variable qui augmente améliore l'objectif si son coefficient y est {improving}."
    ),
    "hint.leaving": (
        "quand la variable entrante varie, quelle variable atteint une borne la première\u00a0?"
    ),
    "hint.leaving.among": "le pas est limité par {variables}\u00a0; retenez le plus petit ratio.",
    "hint.leaving.how": (
        "pour chaque variable qui se rapproche d'une borne, divisez sa distance à cette borne par"
        " son coefficient dans la colonne entrante. Retenez le plus petit ratio, même nul."
    ),
    "hint.dual-leaving": (
        "la base n'est pas réalisable\u00a0: regardez les valeurs des variables de base."
    ),
    "hint.dual-leaving.among": (
        "une borne est violée par {variables}\u00a0; la règle retient l'une de ces variables."
    ),
    "hint.dual-leaving.how": (
        "une variable peut sortir si elle est négative, ou si elle dépasse sa borne supérieure."
    ),
    "hint.dual-entering": (
        "cherchez dans la ligne sortante une variable qui la ramènerait vers sa borne."
    ),
    "hint.dual-entering.among": (
        "pour {variables}, divisez le coût réduit par le coefficient de la ligne\u00a0; retenez le"
        " plus petit ratio en valeur absolue."
    ),
    "hint.dual-entering.how": (
        "dans cette ligne, le signe de chaque coefficient indique dans quel sens sa variable"
        " déplace la variable sortante."
    ),
    "hint.x0": (
        "un seul pivotage rend la base réalisable\u00a0: la variable auxiliaire entre, sur la "
        "ligne la plus négative."
    ),
    "hint.phase-one": "regardez la valeur de l'objectif de la phase 1.",
    "hint.take": "choisissez {variables}.",
    "hint.sees.optimal": "la base est réalisable et aucune variable n'améliore l'objectif.",
    "hint.sees.unbounded": "une variable améliore l'objectif sans que rien ne la limite.",
    "hint.sees.infeasible": (
        "une variable artificielle reste strictement positive, et leur somme ne peut plus diminuer."
    ),
    "hint.sees.stuck-row": "une ligne viole sa borne et aucune variable ne peut y remédier.",
    "hint.sees.feasible": "toutes les variables artificielles sont nulles.",
    "hint.call.optimal": "tapez {optimal}.",
    "hint.call.unbounded": "tapez {unbounded}.",
    "hint.call.infeasible": "tapez {infeasible}.",
    "hint.call.feasible": "tapez {feasible}.",
    # Why a choice is wrong. None of these may tell what the right one is.
    "why.is-basic": "{subject} est déjà en base et ne peut donc pas y entrer.",
    "why.not-basic": "{subject} est hors base et ne peut donc pas en sortir.",
    "why.barred": "{subject} est une variable artificielle, qui ne revient jamais en base.",
    "why.no-room": "{subject} a des bornes égales et ne peut donc pas varier.",
    "why.entering-sign": "faire entrer {found} dégraderait l'objectif.",
    "why.entering-level": "faire entrer {found} ne changerait rien à l'objectif.",
    "why.idle-ray": (
        "rien ne limite {subject}, qui ne donne donc aucun pivot, sans prouver pour autant que le"
        " problème est non borné."
    ),
    "why.zero-pivot": (
        "le coefficient de la ligne {subject}, colonne {found}, est nul et ne peut pas servir de"
        " pivot."
    ),
    "why.negative-pivot": (
        "la ligne de {found} n'entre pas dans le test du ratio. Avec un coefficient de ce signe,"
        " {found} ne se rapproche d'aucune borne quand la variable entrante varie."
    ),
    "why.not-least": (
        "le ratio de {found} vaut {step}, et ce n'est pas le plus petit. Avec un tel pas, une autre"
        " variable franchirait sa borne."
    ),
    "why.x0-first": (
        "la base n'est pas encore réalisable, et ce n'est pas le rôle de {found} de la rendre"
        " réalisable."
    ),
    "why.x0-row": "si {found} sortait, une variable de base resterait négative.",
    "why.infeasible-start": "la base n'est pas réalisable, et ce pivotage n'y remédie pas.",
    "why.dual-leaving": (
        "{found} respecte ses bornes\u00a0: un pivotage dual n'a aucune raison de la faire sortir."
    ),
    "why.dual-sign": "{found} éloignerait encore la variable sortante de sa borne.",
    "why.dual-ratio": "si {found} entrait, un autre coût réduit prendrait le mauvais signe.",
    "why.rule-entering": "{found} pourrait entrer, mais ce n'est pas le choix que fait {rule}.",
    "why.rule-dual": "{found} pourrait sortir, mais ce n'est pas le choix que fait {rule}.",
    "why.rule-leaving": (
        "{found} pourrait sortir, mais il y a égalité des ratios, et la règle imposée ne la retient"
        " pas."
    ),
    "why.stops": "une variable peut encore améliorer l'objectif.",
    "why.stops-phase-one": "la phase 1 ne fait que trouver une base réalisable.",
    "why.stops-infeasible": "une variable de base viole encore une de ses bornes.",
    "why.no-phase-one": "il n'y a pas ici de phase 1 à variables artificielles à terminer.",
    "why.still-artificial": (
        "les variables artificielles ne sont pas toutes nulles\u00a0: cette solution n'est pas"
        " réalisable."
    ),
    "why.no-ray": (
        "il faudrait une variable améliorante que rien ne limite, et ce tableau n'en a pas."
    ),
    "why.ray-too-soon": "seul un tableau réalisable, avec l'objectif du problème, peut le montrer.",
    "why.not-stuck": (
        "cette solution n'est pas réalisable, mais un pivotage peut encore mener à une solution qui"
        " l'est."
    ),
    "why.is-feasible": "la solution de base de ce tableau est réalisable.",
    # Transport and assignment tables
    "table.intro": (
        "À vous de faire chaque étape. Vous pouvez aussi taper {hint}, {undo}, {skip}, {help} ou"
        " {quit}."
    ),
    "table.free": "Tout choix valide est accepté.",
    "table.rule.best": "La case entrante doit être celle de meilleur coût réduit.",
    "table.rule.bland": (
        "La case entrante doit être la première, ligne par ligne, qui améliore le total."
    ),
    "table.rule.tie": "Si plusieurs cases peuvent sortir, on retient la première.",
    "table.help": (
        "{hint} donne un indice, plus précis à chaque fois, {undo} revient sur votre dernière"
        " réponse et {quit} arrête l'exercice. {skip} termine à votre place la solution initiale,"
        " les potentiels ou les réductions."
    ),
    "table.counts.plans": (
        "Itérations\u00a0: {moves}. Erreurs\u00a0: {mistakes}. Indices\u00a0: {hints}."
    ),
    "table.counts.matrices": (
        "Étapes\u00a0: {moves}. Erreurs\u00a0: {mistakes}. Indices\u00a0: {hints}."
    ),
    "table.row": "ligne",
    "table.column": "colonne",
    "table.prompt.cell": "case",
    "table.prompt.amount": "quantité",
    "table.prompt.line": "on raye",
    "table.prompt.entering": "entrante",
    "table.prompt.loop": "cycle",
    "table.prompt.theta": "theta",
    "table.prompt.leaving": "sortante",
    "table.prompt.row-minima": "minima des lignes",
    "table.prompt.column-minima": "minima des colonnes",
    "table.prompt.cover": "traits",
    "table.prompt.uncovered": "minimum non couvert",
    "table.prompt.assignment": "zéros",
    "table.ask.cell": (
        "{start}. Désignez chaque case par sa ligne et sa colonne, avec leurs noms ou leurs"
        " numéros. Sa quantité peut suivre sur la même ligne."
    ),
    "table.ask.amount": "Quelle quantité place-t-on en {cell}\u00a0?",
    "table.ask.line": (
        "N'en rayez qu'une, afin qu'une case reçoive plus tard un 0 de base. Indiquez la ligne ou"
        " la colonne."
    ),
    "table.ask.potential": (
        "Calculez maintenant les potentiels. Le premier est arbitraire\u00a0; on le prend"
        " d'habitude nul. Répondez à chaque invite, ou donnez-en plusieurs à la fois, comme {one}"
        " ou {side}."
    ),
    "table.ask.entering": (
        "Indiquez la case entrante, ou concluez\u00a0: {optimal} ou {infeasible}."
    ),
    "table.ask.loop": (
        "Indiquez les autres cases où tourne le cycle de {cell}, sur une ligne ou sur plusieurs."
    ),
    "table.ask.theta": "Quelle quantité {theta} déplace-t-on le long du cycle\u00a0?",
    "table.ask.leaving": "Quelle case sort de la base\u00a0?",
    "table.ask.row-minima": "Donnez le nombre à retrancher de chaque ligne, de haut en bas.",
    "table.ask.column-minima": (
        "Donnez le nombre à retrancher de chaque colonne, de gauche à droite."
    ),
    "table.ask.cover": (
        "Couvrez tous les zéros avec le moins de traits possible, sous la forme {lines}. Si les"
        " zéros contiennent une affectation complète, tapez {optimal}."
    ),
    "table.ask.uncovered": (
        "Quel nombre retranche-t-on des éléments non couverts, pour l'ajouter aux croisements de"
        " deux traits\u00a0?"
    ),
    "table.ask.assignment": (
        "Désignez un zéro dans chaque ligne et chaque colonne, par sa ligne et sa colonne."
    ),
    "table.both-spent": "La ligne et la colonne sont saturées en même temps.",
    "table.enters": "Le coût réduit de {cell} vaut {reduced}.",
    "table.partly": "Le début est exact.",
    "table.nothing-new": "Vous avez déjà donné cette réponse.",
    "table.unread.near": "{word} n'est pas reconnu. Vouliez-vous dire {near}\u00a0?",
    "table.unread.cell": (
        "{word} ne désigne pas une case de ce tableau. Donnez une ligne puis une colonne, par leur"
        " nom ou leur numéro."
    ),
    "table.unread.cells": (
        "{word} n'est pas une liste de cases de ce tableau. Pour chacune, donnez une ligne puis une"
        " colonne, par leur nom ou leur numéro."
    ),
    "table.unread.lines": (
        "{word} ne désigne pas des lignes ou des colonnes de ce tableau. Écrivez-les sous la forme"
        " {lines}."
    ),
    "table.unread.figure": "{word} n'est pas un nombre\u00a0; {help} rappelle la question.",
    "table.unread.figures": "{word} n'est pas une liste de {count} nombres.",
    "table.unread.potentials": (
        "{word} n'est pas reconnu. Donnez un nombre, ou des potentiels sous la forme {one} ou"
        " {side}\u00a0; {skip} les calcule à votre place."
    ),
    "table.why.crossed-out": "{line} est rayée\u00a0: la case {cell} n'est plus disponible.",
    "table.why.northwest": "il reste une case non rayée au-dessus de {cell}, ou à sa gauche.",
    "table.why.least-cost": (
        "{cell} a un {unit} de {value}, et une autre case non rayée fait mieux."
    ),
    "table.why.best-of-line": (
        "{cell} n'est la meilleure case non rayée ni de sa ligne ni de sa colonne."
    ),
    "table.why.vogel": (
        "{cell} est la meilleure case d'une rangée, mais la pénalité de celle-ci n'est pas la plus"
        " forte."
    ),
    "table.why.negative": "une quantité ne peut pas être négative.",
    "table.why.amount.low": "avec {value}, ni la ligne ni la colonne n'est saturée.",
    "table.why.amount.high": "{value} dépasse ce qui reste à la ligne ou à la colonne.",
    "table.why.one-line": (
        "si l'on rayait deux rangées à la fois, il manquerait une case à la base."
    ),
    "table.why.other-line": "{line} ne contient pas la case que vous venez de remplir.",
    "table.why.first-potential": (
        "le premier potentiel est arbitraire, mais choisissez un nombre entier."
    ),
    "table.why.potential": (
        "si {potential} vaut {value}, {equation} ne peut pas être vérifiée sur toutes les cases de"
        " base."
    ),
    "table.why.is-basic": "{cell} est déjà en base et ne peut donc pas y entrer.",
    "table.why.worsens": (
        "le coût réduit de {cell} vaut {value}\u00a0: chaque unité qu'on y place dégrade le total."
    ),
    "table.why.level": "le coût réduit de {cell} est nul\u00a0: le total ne changerait pas.",
    "table.why.not-first": (
        "{cell} améliore le total, mais ce n'est pas la première case à le faire."
    ),
    "table.why.not-steepest": (
        "{cell} améliore le total, mais son coût réduit, {value}, n'est pas le meilleur."
    ),
    "table.why.empty-corner": (
        "{cell} est vide, or le cycle ne peut tourner que sur des cases de base."
    ),
    "table.why.diagonal": (
        "{cell} n'est ni sur la ligne ni sur la colonne de {other}, l'angle précédent."
    ),
    "table.why.no-turn": (
        "de {other} à {cell}, le cycle ne tournerait pas. N'indiquez que ses angles."
    ),
    "table.why.dead-end": (
        "si le cycle tournait en {cell}, il ne pourrait pas revenir à la case entrante."
    ),
    "table.why.theta.low": (
        "si l'on déplace {value}, aucune case du cycle ne s'annule\u00a0: on peut déplacer"
        " davantage."
    ),
    "table.why.theta.high": "déplacer {value} rendrait une quantité négative.",
    "table.why.off-loop": "{cell} n'est pas un angle du cycle\u00a0: elle ne change pas.",
    "table.why.gains": "{cell} est un angle où l'on ajoute\u00a0: elle ne peut pas sortir.",
    "table.why.not-emptied": "{cell} contiendrait encore {value}\u00a0: elle reste en base.",
    "table.why.tie": (
        "{cell} s'annule, mais une autre case aussi, et la règle imposée ne la retient pas."
    ),
    "table.why.unbounded": (
        "aucune case ne peut dépasser l'offre de sa ligne\u00a0: le total est borné."
    ),
    "table.why.feasible": "cette méthode n'a pas de phase 1 à terminer.",
    "table.why.no-plan": "la solution initiale n'est pas encore terminée.",
    "table.why.optimal.allowed": (
        "le coût réduit d'une case vide permet encore d'améliorer le total."
    ),
    "table.why.optimal.forbidden": "cette solution emprunte une case interdite.",
    "table.why.infeasible.allowed": (
        "cette solution respecte toutes les offres et les demandes sans case interdite."
    ),
    "table.why.infeasible.forbidden": (
        "cette solution emprunte une case interdite, mais une itération peut encore la vider."
    ),
    "table.why.least.high": "retrancher {value} de {line} laisserait un élément négatif.",
    "table.why.least.low": "retrancher {value} de {line} n'y ferait apparaître aucun zéro.",
    "table.why.bare-zero": "ces traits laissent un zéro non couvert.",
    "table.why.many-lines": "ces traits couvrent tous les zéros, mais on peut en tracer moins.",
    "table.why.uncovered.high": "retrancher {value} rendrait négatif un élément non couvert.",
    "table.why.uncovered.low": "retrancher {value} ne ferait apparaître aucun nouveau zéro.",
    "table.why.not-zero": "{cell} n'est pas un zéro.",
    "table.why.shared-line": "{cell} est sur la même ligne ou la même colonne que {other}.",
    "table.why.stranded": (
        "si l'on retient {cell}, les autres lignes ne peuvent plus avoir chacune leur zéro."
    ),
    "table.why.matrix.optimal": (
        "les zéros ne permettent pas encore d'en choisir un par ligne et par colonne."
    ),
    "table.why.matrix.negative": "les zéros ne prouvent rien tant qu'un élément est négatif.",
    "table.why.matrix.verdict": (
        "seule l'affectation finale peut le montrer, selon qu'elle emprunte ou non une case"
        " interdite."
    ),
    "table.hint.answer": "tapez {answer}.",
    "table.hint.northwest": "prenez la case non rayée en haut à gauche.",
    "table.hint.least-cost": "prenez la case non rayée de {best}.",
    "table.hint.vogel": (
        "la pénalité d'une rangée est l'écart entre ses deux meilleures cases non rayées. Dans la"
        " rangée de plus forte pénalité, prenez la case de {best}."
    ),
    "table.hint.cell.more": "cherchez dans {line}.",
    "table.hint.amount": "on place dans la case la plus grande quantité possible.",
    "table.hint.amount.more": (
        "prenez le minimum entre ce qui reste à {line} et ce qui manque à {second}."
    ),
    "table.hint.line": (
        "la ligne comme la colonne de la case que vous venez de remplir conviennent."
    ),
    "table.hint.first-potential": (
        "il y a une inconnue de plus que d'équations\u00a0: un potentiel est donc arbitraire."
    ),
    "table.hint.potential": (
        "on a {equation} sur chaque case de base. Cherchez-en une dont l'autre potentiel est connu."
    ),
    "table.hint.potential.more": "utilisez {cell}, dont le {unit} vaut {value}.",
    "table.hint.entering": (
        "calculez {difference} dans chaque case vide. Une case améliore le total si ce nombre est"
        " {improving}."
    ),
    "table.hint.stepping-stone": (
        "faites parcourir à une unité le cycle de chaque case vide. Une case améliore le total si"
        " celui-ci varie d'un nombre {improving}."
    ),
    "table.hint.entering.more": "voici les coûts réduits, entre parenthèses.",
    "table.hint.loop": (
        "suivez tour à tour une ligne et une colonne, en ne tournant que sur des cases de base,"
        " jusqu'à revenir au départ."
    ),
    "table.hint.loop.more": (
        "le cycle a {value} angles, case entrante comprise. Il peut passer par-dessus d'autres"
        " cases."
    ),
    "table.hint.theta": "déplacez le plus possible sans rendre une quantité négative.",
    "table.hint.theta.more": "les cases où l'on retranche sont {cells}.",
    "table.hint.leaving": "une case sort lorsque sa quantité s'annule.",
    "table.hint.leaving.more": "cherchez un angle marqué {minus} qui contient {value}.",
    "table.hint.row-minima": (
        "retranchez de chaque ligne le plus possible sans rendre un élément négatif."
    ),
    "table.hint.column-minima": (
        "retranchez de chaque colonne le plus possible sans rendre un élément négatif, quitte à"
        " retrancher 0."
    ),
    "table.hint.cover": (
        "choisissez le plus de zéros possible, sans deux sur une même ligne ou colonne. Chacun"
        " demande son propre trait."
    ),
    "table.hint.cover.more": "le nombre minimal de traits est {value}.",
    "table.hint.uncovered": (
        "ne regardez que les éléments non couverts, et faites-y apparaître un nouveau zéro."
    ),
    "table.hint.assignment": "commencez par une ligne ou une colonne qui n'a plus qu'un zéro.",
}
