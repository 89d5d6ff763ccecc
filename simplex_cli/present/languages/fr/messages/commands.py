"""The French messages about the commands and their flags."""

MESSAGES = {
    "there is no hand-in to check": "il n'y a aucune copie à corriger",
    "there is no problem to check": "il n'y a aucun problème à vérifier",
    "name one": "indiquez ce qu'il faut lire",
    "a Problem has been read already": "un objet Problem est déjà lu",
    "give these keywords to load()": "passez ces arguments à load()",
    "`goal` cannot be `{}`": "`goal` ne peut pas valoir `{}`",
    "use max or min": "utilisez max ou min",
    "give the command output='NAME.{}', or render another format": (
        "passez output='NOM.{}' à la commande, ou demandez un autre format"
    ),
    "a {} is not text": "un {+} n'est pas du texte",
    "unknown format `{}`": "le format `{}` est inconnu",
    "these are the bases of the network's linear program": (
        "ce sont les bases du programme linéaire associé au réseau"
    ),
    "there is no example `{}`": "l'exemple `{}` n'existe pas",
    "there is no style `{}`": "le style `{}` n'existe pas",
    "a game's axes are a probability and the payoff": (
        "les axes d'un jeu sont une probabilité et le gain"
    ),
    "leave out --axes": "retirez --axes",
    "use `simplex solve`, which takes a game of any size": (
        "utilisez `simplex solve`, qui résout un jeu de toute taille"
    ),
    "the graphical method needs a player with two strategies, once dominated ones are gone": (
        "la méthode graphique demande qu'un joueur n'ait que deux stratégies, une fois retirées "
        "celles qui sont dominées"
    ),
    "there is no plot: {}": "il n'y a pas de graphique\u00a0: {+}",
    "a network is drawn only with 1 to {} arcs and at most {} nodes": (
        "un réseau n'est dessiné que s'il a de 1 à {} arcs et au plus {} nœuds"
    ),
    "this network cannot be drawn with each label clearly on its own arc": (
        "ce réseau ne peut pas être dessiné de façon que chaque étiquette désigne clairement son "
        "arc"
    ),
    "`simplex solve --steps` shows the tables of a network of any size": (
        "`simplex solve --steps` montre les tableaux d'un réseau de toute taille"
    ),
    "--standalone is for LaTeX and Typst, not for {}": (
        "--standalone s'applique à LaTeX et à Typst, et non à {}"
    ),
    "--latex asks for LaTeX, but the format is {}": (
        "--latex demande du LaTeX, mais le format est {}"
    ),
    "--standalone is for LaTeX and Typst, but the format is {}": (
        "--standalone s'applique à LaTeX et à Typst, mais le format demandé est {}"
    ),
    "leave it out, or choose one of those": (
        "retirez cette option, ou choisissez l'un de ces formats"
    ),
    "end the name in {}, or choose with --format": (
        "terminez le nom par {:or}, ou choisissez avec --format"
    ),
    "this command writes no {} files": "cette commande n'écrit pas de fichier {}",
    "end the name in one of {}, or choose with {}": (
        "terminez le nom par l'une des extensions {}, ou choisissez avec {}"
    ),
    "it is not clear which --what-if the other changes belong to": (
        "on ne sait pas à quel --what-if se rapportent les autres modifications"
    ),
    'put each change inside one, as in `--what-if "rhs c1=12; cost x1=4"`': (
        "placez chaque modification dans l'un d'eux, comme dans `--what-if \"rhs c1=12; cost "
        'x1=4"`'
    ),
    "the course's defaults are {}": "les réglages du cours sont {}",
    "the course sets no defaults": "le cours ne définit aucun réglage",
    "no problem is found in exercise {}": "aucun problème n'est trouvé dans l'exercice {}",
    "--exercise solves any of the others: {}": (
        "--exercise permet de résoudre chacun des autres\u00a0: {}"
    ),
    "there is no plot: JSON holds no pictures": (
        "il n'y a pas de graphique\u00a0: le JSON ne contient pas d'image"
    ),
    "give a number, a range such as 1-3, or `last`": (
        "donnez un numéro, un intervalle comme 1-3, ou `last`"
    ),
    "`{}` names no tableau": "`{}` ne désigne aucun tableau",
    "the tableaux count from 0, and the last is {}": "les tableaux sont numérotés de 0 à {}",
    "there is no tableau {}": "il n'y a pas de tableau {}",
    "the range `{}` runs backwards": "l'intervalle `{}` est à l'envers",
    "write {}-{}": "écrivez {}-{}",
    "the network is practised as its linear program": (
        "l'entraînement porte sur le programme linéaire associé au réseau"
    ),
    "cannot write: {}": "écriture impossible\u00a0: {+}",
    "check that the disk has room": "vérifiez qu'il reste de la place sur le disque",
    "a result failed its proof": "la preuve d'un résultat a échoué",
    "internal error: {}: {}": "erreur interne\u00a0: {+}\u00a0: {}",
    "This is a fault in simplex, not in your file. Please report it, with the file.": (
        "C'est un défaut de simplex, et non de votre fichier. Merci de le signaler, en joignant le "
        "fichier."
    ),
    "In doubt: {}": "Doute\u00a0: {}",
    "Reading of {}, {}": "Lecture de la copie de {}, {}",
    "Reading of the answer to {}": "Lecture de la réponse à {}",
    "Reading of {}": "Lecture de {}",
    "Exercise {} is in doubt: {}": "L'exercice {} est douteux\u00a0: {@}",
    "Exercise {} is read ({}; variables: {}, rows: {}).": (
        "L'exercice {} est lu ({}\u00a0; variables\u00a0: {}, contraintes\u00a0: {})."
    ),
    "to solve a file, use `simplex solve FILE`": (
        "pour résoudre un fichier, utilisez `simplex solve FICHIER`"
    ),
    "No such command {}: {}": "la commande {} n'existe pas\u00a0: {+}",
    "a {} cannot be shown in a terminal": "un {+} ne peut pas s'afficher dans un terminal",
    "name a file with -o": "indiquez un fichier avec -o",
    "the name after -o is empty": "le nom qui suit -o est vide",
    "standard output is closed": "la sortie standard est fermée",
    "name each parameter, as in `--parameter t`; or {}": (
        "déclarez chaque paramètre, comme dans `--parameter t`\u00a0; sinon, {+}"
    ),
    "standard input is for your answers, so it cannot hold the problem too": (
        "l'entrée standard reçoit vos réponses, et ne peut donc pas fournir aussi le problème"
    ),
    "save the problem in a file, and name that": (
        "enregistrez le problème dans un fichier, et indiquez ce fichier"
    ),
    "--seed makes up a problem, but a file is named": (
        "--seed invente un problème, mais un fichier est indiqué"
    ),
    "leave one of them out": "retirez l'un des deux",
    "--kind makes up a problem, but a file is named": (
        "--kind invente un problème, mais un fichier est indiqué"
    ),
    "solving: {} pivots": "résolution\u00a0: {} pivotages",
    "solving: {} pivots (--fast gives the result without them)": (
        "résolution\u00a0: {} pivotages (--fast donne le résultat sans eux)"
    ),
    "proving: {} nodes and pivots": "démonstration\u00a0: {} nœuds et pivotages",
    "--fast chooses its own pivots, so it does not use {}": (
        "--fast choisit lui-même ses pivots\u00a0: il n'utilise donc pas {}"
    ),
    "--fast makes no tableaux, so it has no steps to show": (
        "--fast ne forme aucun tableau\u00a0: il n'a donc pas d'étapes à montrer"
    ),
    "leave out --fast, or the option that asks for steps or slides": (
        "retirez --fast, ou l'option qui demande des étapes ou des diapositives"
    ),
    "--fast needs the optional extra `fast`: run `pip install highspy python-flint` (with pipx: "
    "`pipx inject simplex-cli highspy python-flint`)": (
        "--fast demande l'extension facultative `fast`\u00a0: lancez `pip install highspy "
        "python-flint` (avec pipx\u00a0: `pipx inject simplex-cli highspy python-flint`)"
    ),
    "a plot has no part `{}` to hide": "un graphique n'a pas de partie `{}` à masquer",
    "this format needs the optional extra `pdf`: run `pip install typst` (with pipx: `pipx "
    "inject simplex-cli typst`)": (
        "ce format demande l'extension facultative `pdf`\u00a0: lancez `pip install typst` (avec "
        "pipx\u00a0: `pipx inject simplex-cli typst`)"
    ),
    "show fewer steps with --tableau, or choose another format": (
        "affichez moins d'étapes avec --tableau, ou choisissez un autre format"
    ),
    "this is too long for a Word file": "c'est trop long pour un fichier Word",
}
