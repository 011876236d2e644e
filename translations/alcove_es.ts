<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
<context>
    <name>BoxDiagram</name>
    <message>
        <source>neighbours not shown: %1</source>
        <translation>vecinos no mostrados: %1</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>bloquea</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>omitida</translation>
    </message>
    <message>
        <source>not tried</source>
        <translation>sin probar</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>paso %1</translation>
    </message>
    <message>
        <source>steps %1–%2</source>
        <translation>pasos %1–%2</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>First concepts</source>
        <translation>Primeros conceptos</translation>
    </message>
    <message>
        <source>Describe things, and see what follows.</source>
        <translation>Describa cosas y vea qué se sigue.</translation>
    </message>
    <message>
        <source>Four definitions, and a hierarchy that nobody drew.</source>
        <translation>Cuatro definiciones y una jerarquía que nadie dibujó.</translation>
    </message>
    <message>
        <source>Teachers, students, and one who cannot exist.</source>
        <translation>Docentes, estudiantes y uno que no puede existir.</translation>
    </message>
    <message>
        <source>Whoever eats nothing eats only pasta.</source>
        <translation>Quien no come nada solo come pasta.</translation>
    </message>
    <message>
        <source>Write a world by hand, and check it.</source>
        <translation>Escriba un mundo a mano y compruébelo.</translation>
    </message>
    <message>
        <source>Why reasoners unfold on demand.</source>
        <translation>Por qué los razonadores despliegan bajo demanda.</translation>
    </message>
    <message>
        <source>First-order logic, modal logic and plain words.</source>
        <translation>Lógica de primer orden, lógica modal y palabras llanas.</translation>
    </message>
    <message>
        <source>Make the reasoner recognise an aunt.</source>
        <translation>Haga que el razonador reconozca a una tía.</translation>
    </message>
    <message>
        <source>A salad that cannot be made.</source>
        <translation>Una ensalada que no se puede preparar.</translation>
    </message>
    <message>
        <source>The open world</source>
        <translation>El mundo abierto</translation>
    </message>
    <message>
        <source>A knowledge base is not a database.</source>
        <translation>Una base de conocimiento no es una base de datos.</translation>
    </message>
    <message>
        <source>Neither a claim nor its opposite follows.</source>
        <translation>No se sigue ni una afirmación ni su contraria.</translation>
    </message>
    <message>
        <source>Names need not differ in meaning.</source>
        <translation>Nombres distintos pueden significar lo mismo.</translation>
    </message>
    <message>
        <source>A puzzle with an answer and no witness.</source>
        <translation>Un acertijo con respuesta y sin testigo.</translation>
    </message>
    <message>
        <source>No model is left, so everything follows.</source>
        <translation>No queda ningún modelo, así que todo se sigue.</translation>
    </message>
    <message>
        <source>What else might be on the pizza?</source>
        <translation>¿Qué más podría llevar la pizza?</translation>
    </message>
    <message>
        <source>Tableaux and blocking</source>
        <translation>Tableaux y bloqueo</translation>
    </message>
    <message>
        <source>How a reasoner builds a model, and when it may stop.</source>
        <translation>Cómo construye un modelo el razonador y cuándo puede parar.</translation>
    </message>
    <message>
        <source>Four rules, one choice and a clash.</source>
        <translation>Cuatro reglas, una elección y un choque.</translation>
    </message>
    <message>
        <source>An endless chain, cut short.</source>
        <translation>Una cadena sin fin, abreviada.</translation>
    </message>
    <message>
        <source>A choice at every node.</source>
        <translation>Una elección en cada nodo.</translation>
    </message>
    <message>
        <source>Satisfiability as an emptiness test.</source>
        <translation>La satisfacibilidad como prueba de vacuidad.</translation>
    </message>
    <message>
        <source>Write a cyclic axiom.</source>
        <translation>Escriba un axioma cíclico.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Contar</translation>
    </message>
    <message>
        <source>At least, at most, and what must be merged.</source>
        <translation>Al menos, a lo sumo, y lo que hay que fusionar.</translation>
    </message>
    <message>
        <source>Three talks that may be two.</source>
        <translation>Tres charlas que pueden ser dos.</translation>
    </message>
    <message>
        <source>A clash that shows only after a guess.</source>
        <translation>Un choque que solo aparece tras conjeturar.</translation>
    </message>
    <message>
        <source>The order of the rules matters.</source>
        <translation>El orden de las reglas importa.</translation>
    </message>
    <message>
        <source>Three names are not yet three children.</source>
        <translation>Tres nombres aún no son tres hijos.</translation>
    </message>
    <message>
        <source>Inverses and role axioms</source>
        <translation>Inversos y axiomas de roles</translation>
    </message>
    <message>
        <source>Links read backwards, and links that imply others.</source>
        <translation>Enlaces leídos al revés y enlaces que implican otros.</translation>
    </message>
    <message>
        <source>The reasoner does not read English.</source>
        <translation>El razonador no entiende inglés.</translation>
    </message>
    <message>
        <source>Folders, files and one root.</source>
        <translation>Carpetas, archivos y una raíz.</translation>
    </message>
    <message>
        <source>One figure holds up a whole book.</source>
        <translation>Una figura retrasa todo un libro.</translation>
    </message>
    <message>
        <source>Find the uncle without adding a fact.</source>
        <translation>Encuentre al tío sin añadir hechos.</translation>
    </message>
    <message>
        <source>Nominals and data</source>
        <translation>Nominales y datos</translation>
    </message>
    <message>
        <source>Concepts that name individuals and values.</source>
        <translation>Conceptos que nombran individuos y valores.</translation>
    </message>
    <message>
        <source>Find the day of the exam by elimination.</source>
        <translation>Halle el día del examen por descarte.</translation>
    </message>
    <message>
        <source>Two axioms leave room for two things.</source>
        <translation>Dos axiomas dejan sitio para dos cosas.</translation>
    </message>
    <message>
        <source>A hierarchy that follows from ages.</source>
        <translation>Una jerarquía que se sigue de las edades.</translation>
    </message>
    <message>
        <source>Rule out a blue light.</source>
        <translation>Descarte una luz azul.</translation>
    </message>
    <message>
        <source>EL and other small logics</source>
        <translation>EL y otras lógicas pequeñas</translation>
    </message>
    <message>
        <source>Say less, and get answers sooner.</source>
        <translation>Diga menos y obtenga antes las respuestas.</translation>
    </message>
    <message>
        <source>Classification without any search.</source>
        <translation>Clasificación sin búsqueda alguna.</translation>
    </message>
    <message>
        <source>How medical terminologies place a disease.</source>
        <translation>Cómo sitúan una enfermedad las terminologías médicas.</translation>
    </message>
    <message>
        <source>Sums and strings in EL++.</source>
        <translation>Sumas y cadenas en EL++.</translation>
    </message>
    <message>
        <source>Subsumption by finite automata.</source>
        <translation>Subsunción mediante autómatas finitos.</translation>
    </message>
    <message>
        <source>Get the right answer for the right reason.</source>
        <translation>La respuesta correcta por la razón correcta.</translation>
    </message>
    <message>
        <source>Justifications and repairs</source>
        <translation>Justificaciones y reparaciones</translation>
    </message>
    <message>
        <source>Find the axioms behind an answer, and mend the wrong one.</source>
        <translation>Encuentre los axiomas tras una respuesta y corrija el erróneo.</translation>
    </message>
    <message>
        <source>Justifications, repairs and hitting sets.</source>
        <translation>Justificaciones, reparaciones y conjuntos de corte.</translation>
    </message>
    <message>
        <source>Each step doubles their number.</source>
        <translation>Cada peldaño duplica su número.</translation>
    </message>
    <message>
        <source>Tell the cause from its consequences.</source>
        <translation>Distinga la causa de sus consecuencias.</translation>
    </message>
    <message>
        <source>An animal that breaks two rules.</source>
        <translation>Un animal que rompe dos reglas.</translation>
    </message>
    <message>
        <source>Finite models</source>
        <translation>Modelos finitos</translation>
    </message>
    <message>
        <source>What follows if the world is not endless.</source>
        <translation>Lo que se sigue si el mundo no es infinito.</translation>
    </message>
    <message>
        <source>A line of guards that cannot end.</source>
        <translation>Una fila de guardias que no puede acabar.</translation>
    </message>
    <message>
        <source>Count the edges at both ends.</source>
        <translation>Cuente las aristas por ambos extremos.</translation>
    </message>
    <message>
        <source>Solve the inequalities, then build the model.</source>
        <translation>Resuelva las inecuaciones y construya el modelo.</translation>
    </message>
    <message>
        <source>Too many pupils, too few mentors.</source>
        <translation>Demasiados pupilos y pocos mentores.</translation>
    </message>
    <message>
        <source>Regular roles</source>
        <translation>Roles regulares</translation>
    </message>
    <message>
        <source>Paths of any length.</source>
        <translation>Caminos de cualquier longitud.</translation>
    </message>
    <message>
        <source>Which stops lead to the airport?</source>
        <translation>¿Qué paradas llevan al aeropuerto?</translation>
    </message>
    <message>
        <source>All the dominoes fall.</source>
        <translation>Caen todas las fichas de dominó.</translation>
    </message>
    <message>
        <source>A loop may not put things off for ever.</source>
        <translation>Un bucle no puede aplazar algo para siempre.</translation>
    </message>
    <message>
        <source>From a rich logic to a plain one.</source>
        <translation>De una lógica rica a una sencilla.</translation>
    </message>
    <message>
        <source>Two doors are not enough.</source>
        <translation>Dos puertas no bastan.</translation>
    </message>
    <message>
        <source>A real ontology</source>
        <translation>Una ontología real</translation>
    </message>
    <message>
        <source>Everything together, at a realistic size.</source>
        <translation>Todo junto, a un tamaño realista.</translation>
    </message>
    <message>
        <source>Instruments, players, ensembles and works.</source>
        <translation>Instrumentos, intérpretes, conjuntos y obras.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>No se pudo escribir %1.</translation>
    </message>
</context>
<context>
    <name>HasseBuilder</name>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>%L1 more…</source>
        <translation>%L1 más…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more individual(s)…</source>
        <translation>
            <numerusform>%Ln individuo más…</numerusform>
            <numerusform>%Ln individuos más…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>InferenceExport</name>
    <message>
        <source>Export Inferred Axioms</source>
        <translation>Exportar los axiomas inferidos</translation>
    </message>
    <message>
        <source>The hierarchy of &amp;concepts</source>
        <translation>La jerarquía de &amp;conceptos</translation>
    </message>
    <message>
        <source>The hierarchies of &amp;roles and data properties</source>
        <translation>Las jerarquías de &amp;roles y propiedades de datos</translation>
    </message>
    <message>
        <source>The direct &amp;types of individuals</source>
        <translation>Los &amp;tipos directos de los individuos</translation>
    </message>
    <message>
        <source>The &amp;links and equalities between individuals</source>
        <translation>Los &amp;enlaces e igualdades entre individuos</translation>
    </message>
    <message>
        <source>Include what is already &amp;stated, or trivial</source>
        <translation>Incluir lo ya &amp;afirmado o trivial</translation>
    </message>
    <message>
        <source>-inferred</source>
        <translation>-inferido</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>The text is still being read.</source>
        <translation>El texto aún se está leyendo.</translation>
    </message>
    <message>
        <source>That file is part of the knowledge base, and would be replaced.</source>
        <translation>Ese archivo forma parte de la base de conocimiento y sería reemplazado.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s).</source>
        <translation>
            <numerusform>Se exportó %Ln axioma.</numerusform>
            <numerusform>Se exportaron %Ln axiomas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s). More may follow from what the reasoner had to leave out.</source>
        <translation>
            <numerusform>Se exportó %Ln axioma. Puede seguirse más de lo que el razonador tuvo que omitir.</numerusform>
            <numerusform>Se exportaron %Ln axiomas. Puede seguirse más de lo que el razonador tuvo que omitir.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <extracomment>The name of your language in the language menu, and a word on who translated it.</extracomment>
        <translatorcomment>This catalogue is model-translated: a language model wrote it, and no native speaker has reviewed it.</translatorcomment>
        <translation>Español (traducido por un modelo de lenguaje)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Alcove will use this language from its next start.</source>
        <translation>Alcove usará este idioma a partir del próximo inicio.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>An IDE for description-logic knowledge bases.</source>
        <translation>Un IDE para bases de conocimiento en lógica descriptiva.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar la versión.</translation>
    </message>
    <message>
        <source>Open on this view: %1.</source>
        <translation>Abrir en esta vista: %1.</translation>
    </message>
    <message>
        <source>Ask what would follow ? in a file.</source>
        <translation>Preguntar lo que seguiría a ? en un archivo.</translation>
    </message>
    <message>
        <source>Open the tableau at this step, or at its last if it is shorter.</source>
        <translation>Abrir el tableau en este paso, o en el último si es más corto.</translation>
    </message>
    <message>
        <source>Use these colours: system, light, dark.</source>
        <translation>Usar estos colores: system, light, dark.</translation>
    </message>
    <message>
        <source>Wait for the answers, save a picture of the window, and exit.</source>
        <translation>Esperar las respuestas, guardar una imagen de la ventana y salir.</translation>
    </message>
    <message>
        <source>--view takes one of %1</source>
        <translation>--view admite uno de %1</translation>
    </message>
    <message>
        <source>--step takes a whole number</source>
        <translation>--step admite un número entero</translation>
    </message>
    <message>
        <source>--theme takes one of system, light, dark</source>
        <translation>--theme admite uno de system, light, dark</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>the question: %1</source>
        <translation>la pregunta: %1</translation>
    </message>
    <message>
        <source>Each opens in a tab. Without one, an example opens.</source>
        <translation>Cada uno se abre en una pestaña. Sin ninguno, se abre un ejemplo.</translation>
    </message>
    <message>
        <source>Open this example or exercise of the course.</source>
        <translation>Abrir este ejemplo o ejercicio del curso.</translation>
    </message>
    <message>
        <source>Use this language: %1.</source>
        <translation>Usar este idioma: %1.</translation>
    </message>
    <message>
        <source>--language takes one of %1</source>
        <translation>--language admite uno de %1</translation>
    </message>
    <message>
        <source>--example takes one of %1</source>
        <translation>--example admite uno de %1</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Role chains</source>
        <translation>Cadenas de roles</translation>
    </message>
    <message>
        <source>What lies in a part lies in the whole. Medical terminologies rest on this one axiom, and EL handles it for hundreds of thousands of concepts.</source>
        <translation>Lo que está en una parte está en el todo. Las terminologías médicas se apoyan en este axioma, y EL lo maneja con cientos de miles de conceptos.</translation>
    </message>
    <message>
        <source>Try: click the dashed edges. Then delete the first axiom, and see the diseases lose their places.</source>
        <translation>Pruebe: pulse las aristas discontinuas. Luego borre el primer axioma y vea cómo las enfermedades pierden su sitio.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Everyone has a parent, who has a parent, and so on. The tableau stops at a node that asks for nothing new: it is blocked, and can reuse what its blocker has.</source>
        <translation>Todos tienen un progenitor, que tiene otro, y así sucesivamente. El tableau se detiene en un nodo que no pide nada nuevo: está bloqueado y puede reutilizar lo que tiene su bloqueador.</translation>
    </message>
    <message>
        <source>Try: press Model to see the chain bent into a loop. Then turn blocking off in the settings, and run again.</source>
        <translation>Pruebe: pulse Modelo para ver la cadena cerrada en un bucle. Luego desactive el bloqueo en los ajustes y repita.</translation>
    </message>
    <message>
        <source>Reasoning by cases</source>
        <translation>Razonar por casos</translation>
    </message>
    <message>
        <source>Ann is married and Cem is not. Ann looks at Bob, and Bob at Cem. Does someone married look at someone unmarried? We know nothing of Bob, and still the answer is yes.</source>
        <translation>Ann está casada y Cem no. Ann mira a Bob, y Bob a Cem. ¿Mira alguien casado a alguien soltero? No sabemos nada de Bob, y aun así la respuesta es sí.</translation>
    </message>
    <message>
        <source>Try: step through both branches. In one Bob is married, and in the other he is not.</source>
        <translation>Pruebe: recorra ambas ramas. En una Bob está casado y en la otra no.</translation>
    </message>
    <message>
        <source>Yet we cannot say who it is.</source>
        <translation>Pero no podemos decir quién es.</translation>
    </message>
    <message>
        <source>The choose-rule</source>
        <translation>La regla choose</translation>
    </message>
    <message>
        <source>Three children, at most one a girl, at most one not: impossible. But the tableau sees that only after it has decided for each child whether it is a girl.</source>
        <translation>Tres hijos, a lo sumo una niña y a lo sumo uno que no lo es: imposible. Pero el tableau solo lo ve tras decidir para cada uno si es niña.</translation>
    </message>
    <message>
        <source>Try: switch the choose-rule off in the settings. The run then ends without a clash, and proves nothing.</source>
        <translation>Pruebe: desactive la regla choose en los ajustes. La ejecución acaba entonces sin choque y no demuestra nada.</translation>
    </message>
    <message>
        <source>Concrete domains</source>
        <translation>Dominios concretos</translation>
    </message>
    <message>
        <source>EL++ can compare rational numbers and join strings, and still answers in polynomial time. In square brackets, a feature has at most one value.</source>
        <translation>EL++ puede comparar números racionales y unir cadenas, y aun así responde en tiempo polinómico. Entre corchetes, un atributo tiene a lo sumo un valor.</translation>
    </message>
    <message>
        <source>Try: ask why a LateStay ends after day 13. Then change the length of a stay to 2.</source>
        <translation>Pruebe: pregunte por qué un LateStay acaba después del día&#xa0;13. Luego cambie la duración a&#xa0;2.</translation>
    </message>
    <message>
        <source>At least and at most</source>
        <translation>Al menos y a lo sumo</translation>
    </message>
    <message>
        <source>≥n r.C and ≤n r.C count the r-successors in C. When there are too many, the tableau merges two of them.</source>
        <translation>≥n&#xa0;r.C y ≤n&#xa0;r.C cuentan los r-sucesores en C. Si hay demasiados, el tableau fusiona dos de ellos.</translation>
    </message>
    <message>
        <source>Try: step to the merge. Which talks may be the same? Then add  Disjoint(Keynote, Demo).</source>
        <translation>Pruebe: avance hasta la fusión. ¿Qué charlas pueden ser la misma? Luego añada Disjoint(Keynote,&#xa0;Demo).</translation>
    </message>
    <message>
        <source>Numbers and text</source>
        <translation>Números y texto</translation>
    </message>
    <message>
        <source>Data properties lead to values. The reasoner knows how ranges of them lie within each other.</source>
        <translation>Las propiedades de datos llevan a valores. El razonador sabe cómo se incluyen sus rangos entre sí.</translation>
    </message>
    <message>
        <source>Try: ask why a Teenager is a Minor or an Adult, but need be neither. Then change 19 to 17.</source>
        <translation>Pruebe: pregunte por qué un Teenager es Minor o Adult, sin que se siga ninguno de los dos. Luego cambie 19 por 17.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Compleción</translation>
    </message>
    <message>
        <source>EL has only ⊓ and ∃, so there is nothing to guess. The axioms are cut into small pieces, and rules add labels to one graph until nothing is new.</source>
        <translation>EL solo tiene ⊓ y ∃, así que no hay nada que conjeturar. Los axiomas se parten en trozos pequeños, y las reglas añaden etiquetas a un solo grafo hasta que nada es nuevo.</translation>
    </message>
    <message>
        <source>Try: step through the normalisation, then watch the label of C grow until it holds B.</source>
        <translation>Pruebe: recorra la normalización y vea crecer la etiqueta de C hasta que contenga B.</translation>
    </message>
    <message>
        <source>Encoding counting away</source>
        <translation>Eliminar el conteo codificando</translation>
    </message>
    <message>
        <source>A link can be turned into an element with two ends, and a number into a walk along a list of links. So counting and inverses reduce to plain regular roles.</source>
        <translation>Un enlace puede convertirse en un elemento con dos extremos, y un número en un recorrido por una lista de enlaces. Así, el conteo y los inversos se reducen a simples roles regulares.</translation>
    </message>
    <message>
        <source>Try: open the encodings one after the other. Each is a knowledge base, and C stays satisfiable in it.</source>
        <translation>Pruebe: abra las codificaciones una tras otra. Cada una es una base de conocimiento en la que C sigue siendo satisfacible.</translation>
    </message>
    <message>
        <source>A tree without leaves</source>
        <translation>Un árbol sin hojas</translation>
    </message>
    <message>
        <source>Every node has one or two children, and all but the root have one parent. Count the edges at both ends: in a finite graph there is none to spare for a root.</source>
        <translation>Cada nodo tiene uno o dos hijos, y todos salvo la raíz tienen un padre. Cuente las aristas por ambos extremos: en un grafo finito no sobra ninguna para una raíz.</translation>
    </message>
    <message>
        <source>Try: look at the kinds of node and their inequalities. Then allow leaves, by deleting  ≥1 edge  for Inner.</source>
        <translation>Pruebe: mire las clases de nodo y sus inecuaciones. Luego permita hojas, borrando ≥1&#xa0;edge en Inner.</translation>
    </message>
    <message>
        <source>Rings of inner nodes are left.</source>
        <translation>Quedan anillos de nodos interiores.</translation>
    </message>
    <message>
        <source>Looking up and down a tree</source>
        <translation>Mirar arriba y abajo en un árbol</translation>
    </message>
    <message>
        <source>With inverse roles, a node can constrain its parent. Here the root passes Entry down to its children, and each of those on to theirs.</source>
        <translation>Con roles inversos, un nodo puede restringir a su padre. Aquí la raíz pasa Entry a sus hijos, y cada uno de ellos a los suyos.</translation>
    </message>
    <message>
        <source>Try: step through, and watch concepts travel along the edges in both directions.</source>
        <translation>Pruebe: vaya paso a paso y vea cómo los conceptos viajan por las aristas en ambos sentidos.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>A concept is a set of things, and a role links things. C ⊑ D says that every C is a D. C ≡ D defines C.</source>
        <translation>Un concepto es un conjunto de cosas, y un rol enlaza cosas. C&#xa0;⊑&#xa0;D dice que todo C es un D. C&#xa0;≡&#xa0;D define C.</translation>
    </message>
    <message>
        <source>Try: click a dashed edge. Nobody stated it, so why does it hold? Then add the line  Parent ⊑ Adult.</source>
        <translation>Pruebe: pulse una arista discontinua. Nadie la afirmó; ¿por qué se cumple? Luego añada la línea Parent&#xa0;⊑&#xa0;Adult.</translation>
    </message>
    <message>
        <source>Facts about individuals</source>
        <translation>Hechos sobre individuos</translation>
    </message>
    <message>
        <source>? asks. ⊨ and ⊭ say what we expect to follow, or not.</source>
        <translation>? pregunta. ⊨ y ⊭ dicen qué esperamos que se siga, o no.</translation>
    </message>
    <message>
        <source>A first tableau</source>
        <translation>Un primer tableau</translation>
    </message>
    <message>
        <source>To see whether a concept can have an instance, try to build one. ⊓ adds both parts, ⊔ chooses one, ∃ makes a successor, and ∀ passes a concept on to the successors.</source>
        <translation>Para ver si un concepto puede tener una instancia, intente construirla. ⊓ añade ambas partes, ⊔ elige una, ∃ crea un sucesor y ∀ pasa un concepto a los sucesores.</translation>
    </message>
    <message>
        <source>Try: step back and forth. The first choice ends in a clash, and the second in a model. Then choose By hand, and apply the rules yourself.</source>
        <translation>Pruebe: avance y retroceda. La primera elección acaba en un choque y la segunda en un modelo. Luego elija «A mano» y aplique usted las reglas.</translation>
    </message>
    <message>
        <source>The concept in the Ask bar is satisfiable,</source>
        <translation>El concepto de la barra de preguntas es satisfacible,</translation>
    </message>
    <message>
        <source>but only by the second choice.</source>
        <translation>pero solo con la segunda elección.</translation>
    </message>
    <message>
        <source>FL0: concepts as sets of words</source>
        <translation>FL0: conceptos como conjuntos de palabras</translation>
    </message>
    <message>
        <source>With only ⊓ and ∀, a concept says which role paths must end in P. Those paths are the words of an automaton, and subsumption is inclusion of languages.</source>
        <translation>Con solo ⊓ y ∀, un concepto dice qué caminos de roles deben acabar en P. Esos caminos son las palabras de un autómata, y la subsunción es inclusión de lenguajes.</translation>
    </message>
    <message>
        <source>Try: find the word that A has and B lacks. Then ask the other way round,  A ⊑ B.</source>
        <translation>Pruebe: busque la palabra que A tiene y B no. Luego pregunte al revés: A&#xa0;⊑&#xa0;B.</translation>
    </message>
    <message>
        <source>Axioms that hold everywhere</source>
        <translation>Axiomas que valen en todas partes</translation>
    </message>
    <message>
        <source>An axiom with a complex left side cannot be unfolded. C ⊑ D becomes ¬C ⊔ D, which every node must satisfy, so each new node brings a new choice.</source>
        <translation>Un axioma con lado izquierdo complejo no se puede desplegar. C&#xa0;⊑&#xa0;D pasa a ser ¬C&#xa0;⊔&#xa0;D, que todo nodo debe cumplir, así que cada nodo nuevo trae una nueva elección.</translation>
    </message>
    <message>
        <source>Try: follow the ⊤-rule to each node. In the search tree, see which options close at once.</source>
        <translation>Pruebe: siga la regla ⊤ hasta cada nodo. Vea en el árbol de búsqueda qué opciones se cierran de inmediato.</translation>
    </message>
    <message>
        <source>With no successor, ∀r.B would hold and demand one.</source>
        <translation>Sin sucesor, ∀r.B se cumpliría y exigiría uno.</translation>
    </message>
    <message>
        <source>Only infinite models</source>
        <translation>Solo modelos infinitos</translation>
    </message>
    <message>
        <source>Each guard shields another, and is shielded by at most one. Nobody shields the first. So the line can never bend back: it needs infinitely many guards.</source>
        <translation>Cada guardia protege a otro y es protegido a lo sumo por uno. Nadie protege al primero. Así que la fila nunca puede cerrarse: necesita infinitos guardias.</translation>
    </message>
    <message>
        <source>Try: read the inequalities that conflict. Then allow ≤2 shields⁻  and get a finite model.</source>
        <translation>Pruebe: lea las inecuaciones en conflicto. Luego permita ≤2&#xa0;shields⁻ y obtenga un modelo finito.</translation>
    </message>
    <message>
        <source>⊨fin looks at finite models only.</source>
        <translation>⊨fin solo considera modelos finitos.</translation>
    </message>
    <message>
        <source>A contradiction spoils everything</source>
        <translation>Una contradicción lo estropea todo</translation>
    </message>
    <message>
        <source>An axiom is no input check. When a course teaches, the reasoner concludes that it is a person. Then no model is left, and every statement follows.</source>
        <translation>Un axioma no valida la entrada. Si un curso enseña, el razonador concluye que es una persona. Entonces no queda ningún modelo y se sigue cualquier enunciado.</translation>
    </message>
    <message>
        <source>Try: read the axioms that clash. Delete any one of them, and watch the absurd conclusion go.</source>
        <translation>Pruebe: lea los axiomas que chocan. Borre cualquiera de ellos y vea desaparecer la conclusión absurda.</translation>
    </message>
    <message>
        <source>Induction</source>
        <translation>Inducción</translation>
    </message>
    <message>
        <source>If the first domino falls, and each that falls topples the next, then all fall. With r* that is a theorem, and the logic is that of programs, PDL.</source>
        <translation>Si cae la primera ficha, y cada una que cae tumba la siguiente, caen todas. Con r* eso es un teorema, y la lógica es la de los programas, PDL.</translation>
    </message>
    <message>
        <source>Try: look at the closure of the question. Then drop the first  Falls ⊓  from the definition.</source>
        <translation>Pruebe: mire la clausura de la pregunta. Luego quite el primer Falls&#xa0;⊓ de la definición.</translation>
    </message>
    <message>
        <source>More laws that need no axiom</source>
        <translation>Más leyes que no necesitan axiomas</translation>
    </message>
    <message>
        <source>What a model is</source>
        <translation>Qué es un modelo</translation>
    </message>
    <message>
        <source>An interpretation gives each name a meaning. It is a model if it satisfies every axiom. This one does not.</source>
        <translation>Una interpretación da un significado a cada nombre. Es un modelo si satisface todos los axiomas. Esta no lo hace.</translation>
    </message>
    <message>
        <source>What follows is what holds in every model.</source>
        <translation>Se sigue lo que se cumple en todos los modelos.</translation>
    </message>
    <message>
        <source>Few axioms, many justifications</source>
        <translation>Pocos axiomas, muchas justificaciones</translation>
    </message>
    <message>
        <source>Each step of this ladder can be taken in two ways, so four steps have 16 justifications. Yet there are only four minimal repairs: cut both ways at one step.</source>
        <translation>Cada peldaño de esta escalera se puede subir de dos maneras, así que cuatro tienen 16 justificaciones. Pero solo hay cuatro reparaciones mínimas: cortar ambos caminos en un peldaño.</translation>
    </message>
    <message>
        <source>Try: add a fifth step, and ask  A0 ⊑ A5.</source>
        <translation>Pruebe: añada un quinto peldaño y pregunte A0&#xa0;⊑&#xa0;A5.</translation>
    </message>
    <message>
        <source>Individuals inside concepts</source>
        <translation>Individuos dentro de conceptos</translation>
    </message>
    <message>
        <source>{a} is the concept whose one instance is a. With it a definition can mention someone, or list its members.</source>
        <translation>{a} es el concepto cuya única instancia es a. Con él, una definición puede mencionar a alguien o enumerar sus miembros.</translation>
    </message>
    <message>
        <source>Try: see on which day the exam must be. Nobody said so. Then add Thursday to the list.</source>
        <translation>Pruebe: vea qué día tiene que ser el examen. Nadie lo dijo. Luego añada Thursday a la lista.</translation>
    </message>
    <message>
        <source>What is not said is not false</source>
        <translation>Lo que no se dice no es falso</translation>
    </message>
    <message>
        <source>A database would call Betty a graduate student: the one course that she is known to attend is a graduate course. But she may attend others that nobody has written down.</source>
        <translation>Una base de datos diría que Betty es estudiante de posgrado: el único curso al que se sabe que asiste es de posgrado. Pero puede asistir a otros que nadie ha anotado.</translation>
    </message>
    <message>
        <source>Try: find that other course in the counter-model. Then close the world:  Betty : ∀attends.{Physics}</source>
        <translation>Pruebe: busque ese otro curso en el contramodelo. Luego cierre el mundo: Betty&#xa0;:&#xa0;∀attends.{Physics}</translation>
    </message>
    <message>
        <source>Neither the claim nor its opposite follows.</source>
        <translation>No se sigue ni la afirmación ni su contraria.</translation>
    </message>
    <message>
        <source>The orchestra</source>
        <translation>La orquesta</translation>
    </message>
    <message>
        <source>A realistic ontology. Instruments are described by how they sound, and the reasoner sorts them into families, their players into sections, and works into genres.</source>
        <translation>Una ontología realista. Los instrumentos se describen por cómo suenan, y el razonador los ordena en familias, a sus intérpretes en secciones y las obras en géneros.</translation>
    </message>
    <message>
        <source>Try: find out why the brass Saxophone is Woodwind, and the wooden Alphorn is Brass. Then add an instrument of your own, and see where it lands.</source>
        <translation>Pruebe: averigüe por qué el Saxophone, de metal, es Woodwind, y el Alphorn, de madera, es Brass. Luego añada un instrumento propio y vea dónde cae.</translation>
    </message>
    <message>
        <source>The upper level</source>
        <translation>El nivel superior</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Roles</translation>
    </message>
    <message>
        <source>What vibrates</source>
        <translation>Lo que vibra</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>Otras piezas</translation>
    </message>
    <message>
        <source>How it is set going</source>
        <translation>Con qué se hace sonar</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familias</translation>
    </message>
    <message>
        <source>Strings</source>
        <translation>Cuerdas</translation>
    </message>
    <message>
        <source>Winds</source>
        <translation>Vientos</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Percusión</translation>
    </message>
    <message>
        <source>Keyboards</source>
        <translation>Teclados</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Ensembles</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>Obras</translation>
    </message>
    <message>
        <source>Some of the repertoire</source>
        <translation>Algo del repertorio</translation>
    </message>
    <message>
        <source>What we expect</source>
        <translation>Lo que esperamos</translation>
    </message>
    <message>
        <source>He wrote nine, but nobody has said so here.</source>
        <translation>Escribió nueve, pero nadie lo ha dicho aquí.</translation>
    </message>
    <message>
        <source>One axiom, many notations</source>
        <translation>Un axioma, muchas notaciones</translation>
    </message>
    <message>
        <source>A description logic is a part of first-order logic that needs just two variables, and a modal logic in disguise: ∃r is a diamond, and ∀r a box.</source>
        <translation>Una lógica descriptiva es una parte de la lógica de primer orden a la que bastan dos variables, y una lógica modal disfrazada: ∃r es un diamante y ∀r una caja.</translation>
    </message>
    <message>
        <source>Try: move the caret from axiom to axiom, and compare the formulas with the English reading.</source>
        <translation>Pruebe: mueva el cursor de axioma en axioma y compare las fórmulas con la lectura en inglés.</translation>
    </message>
    <message>
        <source>Role hierarchies and transitivity</source>
        <translation>Jerarquías de roles y transitividad</translation>
    </message>
    <message>
        <source>r ⊑ s makes every r-link an s-link. Trans(r) adds the short cuts: a part of a part is a part.</source>
        <translation>r&#xa0;⊑&#xa0;s hace de cada enlace r un enlace s. Trans(r) añade los atajos: una parte de una parte es una parte.</translation>
    </message>
    <message>
        <source>Try: tell the stated links from the dashed, inferred ones. Then delete the Trans line.</source>
        <translation>Pruebe: distinga los enlaces afirmados de los inferidos, discontinuos. Luego borre la línea de Trans.</translation>
    </message>
    <message>
        <source>Any number of steps</source>
        <translation>Cualquier número de pasos</translation>
    </message>
    <message>
        <source>r* follows r any number of times, r ∘ s one role after the other, and r ⊔ s either. First-order logic cannot say &quot;reachable&quot;, but these roles can.</source>
        <translation>r* sigue r cualquier número de veces, r&#xa0;∘&#xa0;s un rol tras otro y r&#xa0;⊔&#xa0;s cualquiera de los dos. La lógica de primer orden no puede decir «alcanzable», pero estos roles sí.</translation>
    </message>
    <message>
        <source>Try: see which stops are Connected. Then add a ferry from Island to Harbour.</source>
        <translation>Pruebe: vea qué paradas son Connected. Luego añada un ferry de Island a Harbour.</translation>
    </message>
    <message>
        <source>One mistake, many symptoms</source>
        <translation>Un error, muchos síntomas</translation>
    </message>
    <message>
        <source>Three concepts are unsatisfiable, but only one is at fault. The others merely depend on it.</source>
        <translation>Tres conceptos son insatisfacibles, pero solo uno tiene la culpa. Los otros solo dependen de él.</translation>
    </message>
    <message>
        <source>Try: compare what each repair would lose, and apply the one that you believe in. Ctrl+Z takes it back.</source>
        <translation>Pruebe: compare lo que perdería cada reparación y aplique la que le convenza. Ctrl+Z la deshace.</translation>
    </message>
    <message>
        <source>A model from arithmetic</source>
        <translation>Un modelo por aritmética</translation>
    </message>
    <message>
        <source>Each table seats three guests, and each waiter serves two tables. A solution of the inequalities says how many of each are needed, and a model is built from it.</source>
        <translation>Cada mesa tiene tres comensales y cada camarero sirve dos mesas. Una solución de las inecuaciones dice cuántos hacen falta de cada, y con ella se construye un modelo.</translation>
    </message>
    <message>
        <source>Try: change the numbers. Then demand a waiter for each guest:  Guest ⊑ ∃tips.Waiter  and  Waiter ⊑ ≤1 tips⁻</source>
        <translation>Pruebe: cambie los números. Luego exija un camarero por comensal: Guest&#xa0;⊑&#xa0;∃tips.Waiter y Waiter&#xa0;⊑&#xa0;≤1&#xa0;tips⁻</translation>
    </message>
    <message>
        <source>A world of two</source>
        <translation>Un mundo de dos</translation>
    </message>
    <message>
        <source>Everything orbits the sun, and at most two things do. So nominals, inverses and counting together can limit the size of the whole domain.</source>
        <translation>Todo orbita el sol, y a lo sumo dos cosas lo hacen. Así, nominales, inversos y conteo juntos pueden limitar el tamaño de todo el dominio.</translation>
    </message>
    <message>
        <source>Try: look at the model. Then ask  sat Triple,  step through it, and wait for the NN-rule.</source>
        <translation>Pruebe: mire el modelo. Luego pregunte sat&#xa0;Triple, vaya paso a paso y espere a la regla NN.</translation>
    </message>
    <message>
        <source>Some and only</source>
        <translation>Alguno y solo</translation>
    </message>
    <message>
        <source>∃r.C: at least one r-successor is a C. ∀r.C: every r-successor is a C. There may be none!</source>
        <translation>∃r.C: al menos un r-sucesor es un C. ∀r.C: todo r-sucesor es un C. ¡Puede no haber ninguno!</translation>
    </message>
    <message>
        <source>Try: in the model, find the Picky one who eats nothing. Then add  Picky ⊑ ∃eats.⊤  and watch two lines fail.</source>
        <translation>Pruebe: busque en el modelo al Picky que no come nada. Luego añada Picky&#xa0;⊑&#xa0;∃eats.⊤ y vea fallar dos líneas.</translation>
    </message>
    <message>
        <source>These hold without any axiom.</source>
        <translation>Esto se cumple sin ningún axioma.</translation>
    </message>
    <message>
        <source>A name is not an inverse</source>
        <translation>Un nombre no es un inverso</translation>
    </message>
    <message>
        <source>taught-by sounds like the opposite of teaches, but to the reasoner it is just another role. teaches⁻ really is teaches, read backwards.</source>
        <translation>taught-by suena a lo contrario de teaches, pero para el razonador es solo otro rol. teaches⁻ sí es teaches, leído al revés.</translation>
    </message>
    <message>
        <source>Try: ask why Dean is unsatisfiable and Professor is not. Then add  taught-by ≡ teaches⁻</source>
        <translation>Pruebe: pregunte por qué Dean es insatisfacible y Professor no. Luego añada taught-by&#xa0;≡&#xa0;teaches⁻</translation>
    </message>
    <message>
        <source>Three reasons for one answer</source>
        <translation>Tres razones para una respuesta</translation>
    </message>
    <message>
        <source>A justification is a set of axioms that gives an answer and has none to spare. There may be several, and a repair must take an axiom out of each.</source>
        <translation>Una justificación es un conjunto de axiomas que da una respuesta sin que sobre ninguno. Puede haber varias, y una reparación debe quitar un axioma de cada una.</translation>
    </message>
    <message>
        <source>Try: compare the three justifications with the two repairs. Then step through the hitting-set tree.</source>
        <translation>Pruebe: compare las tres justificaciones con las dos reparaciones. Luego recorra el árbol de conjuntos de corte.</translation>
    </message>
    <message>
        <source>The oddest reason: there is no A at all.</source>
        <translation>La razón más curiosa: no hay ningún A.</translation>
    </message>
    <message>
        <source>A promise must be kept</source>
        <translation>Lo prometido es deuda</translation>
    </message>
    <message>
        <source>∃next*.Done may be put off to the next day, but not for ever. A loop that blocking would accept is no model if it never gets there.</source>
        <translation>∃next*.Done puede dejarse para mañana, pero no para siempre. Un bucle que el bloqueo aceptaría no es un modelo si nunca llega.</translation>
    </message>
    <message>
        <source>Try: see which eventuality stays unfulfilled. Then ask sat Busy ⊓ ∃next*.Done  and see it fulfilled.</source>
        <translation>Pruebe: vea qué eventualidad queda sin cumplir. Luego pregunte sat&#xa0;Busy&#xa0;⊓&#xa0;∃next*.Done y véala cumplida.</translation>
    </message>
    <message>
        <source>Models as infinite trees</source>
        <translation>Modelos como árboles infinitos</translation>
    </message>
    <message>
        <source>Any model can be unravelled into a tree. An automaton whose states are sets of concepts accepts those trees, so a concept is satisfiable if it accepts any at all.</source>
        <translation>Todo modelo se puede desenrollar en un árbol. Un autómata cuyos estados son conjuntos de conceptos acepta esos árboles, así que un concepto es satisfacible si acepta alguno.</translation>
    </message>
    <message>
        <source>Try: step through the emptiness test. Then add B ⊑ ∀s.⊥  and see the states fall, round by round.</source>
        <translation>Pruebe: recorra la prueba de vacuidad. Luego añada B&#xa0;⊑&#xa0;∀s.⊥ y vea caer los estados, ronda a ronda.</translation>
    </message>
    <message>
        <source>Two names, one thing</source>
        <translation>Dos nombres, una cosa</translation>
    </message>
    <message>
        <source>Different names may stand for the same individual. Where there is room for only one, they must.</source>
        <translation>Nombres distintos pueden designar al mismo individuo. Donde solo cabe uno, deben hacerlo.</translation>
    </message>
    <message>
        <source>Try: see which names share a card. Then add Lewis ≠ Charles  and ask why that is inconsistent.</source>
        <translation>Pruebe: vea qué nombres comparten tarjeta. Luego añada Lewis&#xa0;≠&#xa0;Charles y pregunte por qué es inconsistente.</translation>
    </message>
    <message>
        <source>Nothing says that Emily&apos;s two titles are two books.</source>
        <translation>Nada dice que los dos títulos de Emily sean dos libros.</translation>
    </message>
    <message>
        <source>Definitions are abbreviations</source>
        <translation>Las definiciones son abreviaturas</translation>
    </message>
    <message>
        <source>Where no definition depends on itself, each name can be replaced by what it stands for. That may double the size with every line, so reasoners unfold on demand.</source>
        <translation>Si ninguna definición depende de sí misma, cada nombre puede sustituirse por lo que abrevia. Eso puede duplicar el tamaño en cada línea, por lo que los razonadores despliegan bajo demanda.</translation>
    </message>
    <message>
        <source>Try: put the caret on the first definition, and look at it unfolded. Then let Level4 mention Level0.</source>
        <translation>Pruebe: ponga el cursor en la primera definición y mírela desplegada. Luego haga que Level4 mencione a Level0.</translation>
    </message>
    <message>
        <source>A small university</source>
        <translation>Una pequeña universidad</translation>
    </message>
    <message>
        <source>Try: change any line. Type \exists for ∃. F1 helps.</source>
        <translation>Pruebe: cambie una línea. \exists da ∃. F1 ayuda.</translation>
    </message>
    <message>
        <source>A student who attends no course?</source>
        <translation>¿Un estudiante que no asiste a ningún curso?</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Hechos</translation>
    </message>
    <message>
        <source>Questions, and what we expect</source>
        <translation>Preguntas, y lo que esperamos</translation>
    </message>
    <message>
        <source>The yo-yo</source>
        <translation>El yoyó</translation>
    </message>
    <message>
        <source>One rule makes nodes and another merges them. In a bad order they undo each other for ever.</source>
        <translation>Una regla crea nodos y otra los fusiona. En mal orden se anulan mutuamente para siempre.</translation>
    </message>
    <message>
        <source>Try: in the settings, switch pruning off, and let the choices and merges come last. Then press Play.</source>
        <translation>Pruebe: en los ajustes, desactive la poda y deje las elecciones y fusiones para el final. Luego pulse Reproducir.</translation>
    </message>
    <message>
        <source>Exercise: no end of ancestors</source>
        <translation>Ejercicio: antepasados sin fin</translation>
    </message>
    <message>
        <source>Every human has a human mother, and so has she.</source>
        <translation>Todo humano tiene una madre humana, y ella también.</translation>
    </message>
    <message>
        <source>Task: say so in one axiom that mentions Human twice. Then ask  sat Human  and find the blocked node.</source>
        <translation>Tarea: dígalo en un axioma que mencione Human dos veces. Luego pregunte sat&#xa0;Human y busque el nodo bloqueado.</translation>
    </message>
    <message>
        <source>Exercise: define the family</source>
        <translation>Ejercicio: defina la familia</translation>
    </message>
    <message>
        <source>Sister and Aunt are only half described, so the reasoner cannot recognise one.</source>
        <translation>Sister y Aunt solo están descritas a medias, así que el razonador no puede reconocerlas.</translation>
    </message>
    <message>
        <source>Task: change the two axioms until no line fails. Hint: ⊑ gives what is necessary, ≡ also what suffices.</source>
        <translation>Tarea: cambie los dos axiomas hasta que no falle ninguna línea. Pista: ⊑ da lo necesario; ≡, también lo suficiente.</translation>
    </message>
    <message>
        <source>Exercise: a part is not a kind</source>
        <translation>Ejercicio: una parte no es un tipo</translation>
    </message>
    <message>
        <source>A thumb is no kind of hand. Saying so puts a broken thumb in the right place, for the wrong reason.</source>
        <translation>Un pulgar no es un tipo de mano. Decirlo coloca bien un pulgar roto, pero por la razón equivocada.</translation>
    </message>
    <message>
        <source>Task: use partOf, and keep the first expectation true. Hint: you need a role chain.</source>
        <translation>Tarea: use partOf y mantenga cierta la primera expectativa. Pista: necesita una cadena de roles.</translation>
    </message>
    <message>
        <source>Exercise: close the world</source>
        <translation>Ejercicio: cierre el mundo</translation>
    </message>
    <message>
        <source>A margherita has tomato and mozzarella. Why is it not vegetarian? The counter-model shows a third topping.</source>
        <translation>Una margarita lleva tomate y mozzarella. ¿Por qué no es vegetariana? El contramodelo muestra un tercer ingrediente.</translation>
    </message>
    <message>
        <source>Task: add one axiom about Margherita. Hint: say that there is nothing else on it.</source>
        <translation>Tarea: añada un axioma sobre Margherita. Pista: diga que no lleva nada más.</translation>
    </message>
    <message>
        <source>Exercise: find the way out</source>
        <translation>Ejercicio: encuentre la salida</translation>
    </message>
    <message>
        <source>A room is safe if some way leads to an exit, however long it is, by doors or stairs.</source>
        <translation>Una sala es segura si algún camino, por largo que sea, lleva a una salida por puertas o escaleras.</translation>
    </message>
    <message>
        <source>Task: mend the definition of Safe.</source>
        <translation>Tarea: corrija la definición de Safe.</translation>
    </message>
    <message>
        <source>Exercise: a firm of finite size</source>
        <translation>Ejercicio: una empresa finita</translation>
    </message>
    <message>
        <source>Everyone mentors two colleagues, and has at most one mentor. No real firm can do that.</source>
        <translation>Cada cual es mentor de dos colegas y tiene a lo sumo un mentor. Ninguna empresa real puede lograrlo.</translation>
    </message>
    <message>
        <source>Task: change one number, so that a finite firm exists. Hint: count the links from both ends.</source>
        <translation>Tarea: cambie un número para que exista una empresa finita. Pista: cuente los enlaces desde ambos extremos.</translation>
    </message>
    <message>
        <source>Exercise: repair the zoo</source>
        <translation>Ejercicio: repare el zoo</translation>
    </message>
    <message>
        <source>The platypus exists, whatever this text says.</source>
        <translation>El ornitorrinco existe, diga lo que diga este texto.</translation>
    </message>
    <message>
        <source>Task: find the two claims that are too strong, and weaken them without losing the other expectations. Hint: there is more than one justification.</source>
        <translation>Tarea: busque las dos afirmaciones demasiado fuertes y debilítelas sin perder las demás expectativas. Pista: hay más de una justificación.</translation>
    </message>
    <message>
        <source>Exercise: and, or, only</source>
        <translation>Ejercicio: y, o, solo</translation>
    </message>
    <message>
        <source>A salad of tomato and cucumber should be possible.</source>
        <translation>Una ensalada de tomate y pepino debería ser posible.</translation>
    </message>
    <message>
        <source>Task: mend the definition of Salad. Hint: what would be a tomato and a cucumber at once?</source>
        <translation>Tarea: corrija la definición de Salad. Pista: ¿qué sería tomate y pepino a la vez?</translation>
    </message>
    <message>
        <source>Solution: no end of ancestors</source>
        <translation>Solución: antepasados sin fin</translation>
    </message>
    <message>
        <source>The axiom is cyclic: it applies again to each mother that it brings about.</source>
        <translation>El axioma es cíclico: vuelve a aplicarse a cada madre que produce.</translation>
    </message>
    <message>
        <source>Solution: define the family</source>
        <translation>Solución: defina la familia</translation>
    </message>
    <message>
        <source>With ≡, whoever fits the description belongs to the concept. An aunt is a woman whose sibling is a parent.</source>
        <translation>Con ≡, quien encaja en la descripción pertenece al concepto. Una tía es una mujer cuyo hermano o hermana tiene hijos.</translation>
    </message>
    <message>
        <source>Solution: a part is not a kind</source>
        <translation>Solución: una parte no es un tipo</translation>
    </message>
    <message>
        <source>The chain carries a location from a part to its whole.</source>
        <translation>La cadena lleva una ubicación de la parte al todo.</translation>
    </message>
    <message>
        <source>Solution: close the world</source>
        <translation>Solución: cierre el mundo</translation>
    </message>
    <message>
        <source>∃ says what is there. It takes a ∀, a closure axiom, to say that nothing else is.</source>
        <translation>∃ dice lo que hay. Hace falta un ∀, un axioma de cierre, para decir que no hay nada más.</translation>
    </message>
    <message>
        <source>Solution: find the way out</source>
        <translation>Solución: encuentre la salida</translation>
    </message>
    <message>
        <source>The star covers ways of every length, also of none.</source>
        <translation>La estrella abarca caminos de cualquier longitud, también cero.</translation>
    </message>
    <message>
        <source>Solution: a firm of finite size</source>
        <translation>Solución: una empresa finita</translation>
    </message>
    <message>
        <source>Two links leave each employee, so on average two must arrive.</source>
        <translation>De cada empleado salen dos enlaces, así que de media deben llegar dos.</translation>
    </message>
    <message>
        <source>Solution: repair the zoo</source>
        <translation>Solución: repare el zoo</translation>
    </message>
    <message>
        <source>Each justification had to lose an axiom. Not all mammals bear live young, and not only birds have bills.</source>
        <translation>Cada justificación tenía que perder un axioma. No todos los mamíferos paren crías vivas, y no solo las aves tienen pico.</translation>
    </message>
    <message>
        <source>Solution: and, or, only</source>
        <translation>Solución: y, o, solo</translation>
    </message>
    <message>
        <source>&quot;Only tomato and cucumber&quot; means that each ingredient is one or the other.</source>
        <translation>«Solo tomate y pepino» significa que cada ingrediente es lo uno o lo otro.</translation>
    </message>
    <message>
        <source>Solution: list them all</source>
        <translation>Solución: enumérelos todos</translation>
    </message>
    <message>
        <source>A list of nominals leaves no room for a fourth colour.</source>
        <translation>Una lista de nominales no deja sitio para un cuarto color.</translation>
    </message>
    <message>
        <source>Solution: count to three</source>
        <translation>Solución: cuente hasta tres</translation>
    </message>
    <message>
        <source>Names count as different only once that is said.</source>
        <translation>Los nombres solo cuentan como distintos si se dice.</translation>
    </message>
    <message>
        <source>Solution: relate the roles</source>
        <translation>Solución: relacione los roles</translation>
    </message>
    <message>
        <source>Read a chain from left to right: my parent&apos;s brother.</source>
        <translation>Lea una cadena de izquierda a derecha: primero el progenitor, luego su hermano.</translation>
    </message>
    <message>
        <source>Exercise: list them all</source>
        <translation>Ejercicio: enumérelos todos</translation>
    </message>
    <message>
        <source>The light shows neither red nor amber. It could still be blue, for all that the reasoner knows.</source>
        <translation>El semáforo no está en rojo ni en ámbar. Por lo que sabe el razonador, podría estar en azul.</translation>
    </message>
    <message>
        <source>Task: say which colours there are, in one axiom.</source>
        <translation>Tarea: diga qué colores hay, en un axioma.</translation>
    </message>
    <message>
        <source>Exercise: count to three</source>
        <translation>Ejercicio: cuente hasta tres</translation>
    </message>
    <message>
        <source>Three children are listed, and still Eva is not known to have three.</source>
        <translation>Se nombran tres hijos, y aun así no se sabe que Eva tenga tres.</translation>
    </message>
    <message>
        <source>Task: add one statement about the children. Hint: how many children has she in the counter-model?</source>
        <translation>Tarea: añada un enunciado sobre los hijos. Pista: ¿cuántos hijos tiene en el contramodelo?</translation>
    </message>
    <message>
        <source>Exercise: relate the roles</source>
        <translation>Ejercicio: relacione los roles</translation>
    </message>
    <message>
        <source>To the reasoner, these roles have nothing to do with each other.</source>
        <translation>Para el razonador, estos roles no tienen nada que ver entre sí.</translation>
    </message>
    <message>
        <source>Task: add three role axioms, and no facts. Hint: an inverse, an inclusion and a chain.</source>
        <translation>Tarea: añada tres axiomas de roles y ningún hecho. Pista: un inverso, una inclusión y una cadena.</translation>
    </message>
    <message>
        <source>Try: select the violated axiom to see who breaks it. Then take  robot  out of Course. What else must change before this is a model?</source>
        <translation>Pruebe: seleccione el axioma violado para ver quién lo incumple. Luego saque a robot de Course. ¿Qué más debe cambiar para que sea un modelo?</translation>
    </message>
</context>
<context>
    <name>LimitsDialog</name>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>&amp;Time for each task</source>
        <translation>&amp;Tiempo para cada tarea</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;Memory for all of Alcove</source>
        <translation>&amp;Memoria para todo Alcove</translation>
    </message>
    <message>
        <source>MB</source>
        <translation>MB</translation>
    </message>
    <message>
        <source>Reasoning that reaches a limit ends in “unknown”, with the reason.
Your text is not affected. 0 means no limit.</source>
        <translation>El razonamiento que alcanza un límite acaba en «desconocido», con el motivo.
Su texto no se ve afectado. 0 significa sin límite.</translation>
    </message>
</context>
<context>
    <name>LinkIndex</name>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open the University &amp;Example</source>
        <translation>Abrir el e&amp;jemplo de la universidad</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Export &amp;Inferred Axioms…</source>
        <translation>Exportar los axiomas &amp;inferidos…</translation>
    </message>
    <message>
        <source>Export the &amp;Diagram…</source>
        <translation>Exportar el &amp;diagrama…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar t&amp;odo</translation>
    </message>
    <message>
        <source>Insert &amp;Symbol</source>
        <translation>Insertar un &amp;símbolo</translation>
    </message>
    <message>
        <source>Find a &amp;Name</source>
        <translation>Buscar un &amp;nombre</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Ir a la de&amp;finición</translation>
    </message>
    <message>
        <source>F12</source>
        <translation>F12</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Go to the &amp;Text</source>
        <translation>Ir al &amp;texto</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Go to the T&amp;ree</source>
        <translation>Ir al ár&amp;bol</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problemas</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>Texto más &amp;grande</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>Texto más pe&amp;queño</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>Reset Sizes and La&amp;yout</source>
        <translation>&amp;Restablecer tamaños y disposición</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Razonar</translation>
    </message>
    <message>
        <source>&amp;Ask a Question</source>
        <translation>&amp;Hacer una pregunta</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>¿&amp;Por qué?</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>&amp;Reason Again</source>
        <translation>&amp;Razonar de nuevo</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Logic and &amp;Profiles</source>
        <translation>Lógica y per&amp;files</translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation>&amp;Límites…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Alcove</source>
        <translation>&amp;Acerca de Alcove</translation>
    </message>
    <message>
        <source>About Alcove</source>
        <translation>Acerca de Alcove</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Alcove %1&lt;/h3&gt;&lt;p&gt;An IDE for description-logic knowledge bases.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Alcove %1&lt;/h3&gt;&lt;p&gt;Un IDE para bases de conocimiento en lógica descriptiva.&lt;/p&gt;&lt;p&gt;Los textos en español los tradujo un modelo de lenguaje.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Acerca de &amp;Qt</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>Te&amp;ma</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>Re&amp;load from the Disk</source>
        <translation>&amp;Volver a cargar del disco</translation>
    </message>
    <message>
        <source>&amp;Command Palette…</source>
        <translation>Paleta de &amp;comandos…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>Pestaña &amp;siguiente</translation>
    </message>
    <message>
        <source>Ctrl+Tab</source>
        <translation>Ctrl+Tab</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>Pestaña &amp;anterior</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Tab</source>
        <translation>Ctrl+Shift+Tab</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>Modo de pr&amp;esentación</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>Panta&amp;lla completa</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Welcome and Examples</source>
        <translation>&amp;Bienvenida y ejemplos</translation>
    </message>
    <message>
        <source>&amp;Syntax Reference</source>
        <translation>Referencia de &amp;sintaxis</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>Type the name of a command</source>
        <translation>Escriba el nombre de un comando</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
</context>
<context>
    <name>ModelSheet</name>
    <message>
        <source>counterexample</source>
        <translation>contraejemplo</translation>
    </message>
    <message>
        <source>an instance</source>
        <translation>una instancia</translation>
    </message>
    <message>
        <source>and so on</source>
        <translation>etcétera</translation>
    </message>
</context>
<context>
    <name>ReplyTexts</name>
    <message>
        <source>unsatisfiable</source>
        <translation>insatisfacible</translation>
    </message>
    <message numerus="yes">
        <source>%n subclass(es)</source>
        <translation>
            <numerusform>%n subclase</numerusform>
            <numerusform>%n subclases</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s)</source>
        <translation>
            <numerusform>%n instancia</numerusform>
            <numerusform>%n instancias</numerusform>
        </translation>
    </message>
    <message>
        <source>list</source>
        <translation>listar</translation>
    </message>
    <message>
        <source>unknown: %1</source>
        <translation>desconocido: %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>why not?</source>
        <translation>¿por qué no?</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>¿por qué?</translation>
    </message>
    <message>
        <source>show a model</source>
        <translation>ver un modelo</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>falla</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>se cumple</translation>
    </message>
    <message>
        <source>as expected</source>
        <translation>como se espera</translation>
    </message>
    <message>
        <source>fails: it follows</source>
        <translation>falla: se sigue</translation>
    </message>
    <message>
        <source>fails: it does not follow</source>
        <translation>falla: no se sigue</translation>
    </message>
    <message>
        <source>This follows from the axioms.</source>
        <translation>Esto se sigue de los axiomas.</translation>
    </message>
    <message>
        <source>This does not follow from the axioms.</source>
        <translation>Esto no se sigue de los axiomas.</translation>
    </message>
</context>
<context>
    <name>SyntaxReference</name>
    <message>
        <source>Concepts</source>
        <translation>Conceptos</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>todo</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>not C</source>
        <translation>no C</translation>
    </message>
    <message>
        <source>both</source>
        <translation>ambos</translation>
    </message>
    <message>
        <source>at least one of the two</source>
        <translation>al menos uno de los dos</translation>
    </message>
    <message>
        <source>if C, then D</source>
        <translation>si C, entonces D</translation>
    </message>
    <message>
        <source>some r-successor is a C</source>
        <translation>algún r-sucesor es un C</translation>
    </message>
    <message>
        <source>every r-successor is a C</source>
        <translation>todo r-sucesor es un C</translation>
    </message>
    <message>
        <source>at least two are</source>
        <translation>al menos dos lo son</translation>
    </message>
    <message>
        <source>at most one r-successor</source>
        <translation>a lo sumo un r-sucesor</translation>
    </message>
    <message>
        <source>exactly these individuals</source>
        <translation>justo estos individuos</translation>
    </message>
    <message>
        <source>linked to itself</source>
        <translation>enlazado consigo mismo</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Roles</translation>
    </message>
    <message>
        <source>r, read backwards</source>
        <translation>r, leído al revés</translation>
    </message>
    <message>
        <source>r, then s</source>
        <translation>r, luego s</translation>
    </message>
    <message>
        <source>r or s</source>
        <translation>r o s</translation>
    </message>
    <message>
        <source>any number of steps</source>
        <translation>cualquier número de pasos</translation>
    </message>
    <message>
        <source>one step or more</source>
        <translation>uno o más pasos</translation>
    </message>
    <message>
        <source>stay, where D holds</source>
        <translation>quedarse donde vale D</translation>
    </message>
    <message>
        <source>Data and files</source>
        <translation>Datos y archivos</translation>
    </message>
    <message>
        <source>a data value</source>
        <translation>un valor</translation>
    </message>
    <message>
        <source>a range of values</source>
        <translation>un rango de valores</translation>
    </message>
    <message>
        <source>features of EL++</source>
        <translation>atributos de EL++</translation>
    </message>
    <message>
        <source>an annotation</source>
        <translation>una anotación</translation>
    </message>
    <message>
        <source>allows names like p:C</source>
        <translation>permite nombres como p:C</translation>
    </message>
    <message>
        <source>adds a file&apos;s axioms</source>
        <translation>añade los axiomas de un archivo</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiomas</translation>
    </message>
    <message>
        <source>every C is a D</source>
        <translation>todo C es un D</translation>
    </message>
    <message>
        <source>the same instances</source>
        <translation>las mismas instancias</translation>
    </message>
    <message>
        <source>no common instance</source>
        <translation>ninguna instancia común</translation>
    </message>
    <message>
        <source>every r-link is an s-link</source>
        <translation>todo enlace r es un enlace s</translation>
    </message>
    <message>
        <source>a chain implies a link</source>
        <translation>una cadena implica un enlace</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>también %1</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Hechos</translation>
    </message>
    <message>
        <source>a is a C</source>
        <translation>a es un C</translation>
    </message>
    <message>
        <source>r links a to b</source>
        <translation>r enlaza a con b</translation>
    </message>
    <message>
        <source>r does not link them</source>
        <translation>r no los enlaza</translation>
    </message>
    <message>
        <source>one individual</source>
        <translation>un individuo</translation>
    </message>
    <message>
        <source>two individuals</source>
        <translation>dos individuos</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Preguntas</translation>
    </message>
    <message>
        <source>Does it follow?</source>
        <translation>¿Se sigue?</translation>
    </message>
    <message>
        <source>Can C have an instance?</source>
        <translation>¿Puede C tener una instancia?</translation>
    </message>
    <message>
        <source>Is there a model?</source>
        <translation>¿Hay un modelo?</translation>
    </message>
    <message>
        <source>What lies above and below C?</source>
        <translation>¿Qué hay sobre y bajo C?</translation>
    </message>
    <message>
        <source>expected to follow</source>
        <translation>se espera que se siga</translation>
    </message>
    <message>
        <source>expected not to follow</source>
        <translation>se espera que no se siga</translation>
    </message>
    <message>
        <source>in all finite models</source>
        <translation>en todos los modelos finitos</translation>
    </message>
    <message>
        <source>Syntax Reference</source>
        <translation>Referencia de sintaxis</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>One statement a line. # starts a comment. Names need no declaration.</source>
        <translation>Un enunciado por línea. # inicia un comentario. Los nombres no se declaran.</translation>
    </message>
    <message>
        <source>¬, ∃, ∀ and counting bind tightest, then ⊓, ⊔ and ⇒.</source>
        <translation>¬, ∃, ∀ y el conteo ligan más fuerte; luego ⊓, ⊔ y ⇒.</translation>
    </message>
    <message>
        <source>Type the ASCII form, or a LaTeX name: \sqcap turns into ⊓.</source>
        <translation>Escriba la forma ASCII o un nombre de LaTeX: \sqcap se convierte en ⊓.</translation>
    </message>
    <message>
        <source>Put a name with spaces in back quotes: `first year`.</source>
        <translation>Un nombre con espacios va entre acentos graves: `primer año`.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Hierarchy</source>
        <translation>Jerarquía</translation>
    </message>
    <message>
        <source>ABox</source>
        <translation>ABox</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
</context>
<context>
    <name>activity-reading-file</name>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
</context>
<context>
    <name>alcove::AboxView</name>
    <message>
        <source>Inferred links</source>
        <translation>Enlaces inferidos</translation>
    </message>
    <message>
        <source>Also draw the links that follow but are not stated</source>
        <translation>Dibujar también los enlaces que se siguen pero no se afirman</translation>
    </message>
    <message>
        <source>individuals</source>
        <translation>individuos</translation>
    </message>
    <message>
        <source>No individuals yet</source>
        <translation>Aún no hay individuos</translation>
    </message>
    <message>
        <source>The individuals are drawn here with their concepts and links, both the stated and the inferred.</source>
        <translation>Aquí se dibujan los individuos con sus conceptos y enlaces, tanto los afirmados como los inferidos.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
    <message>
        <source>The inferred links are missing, because %1.</source>
        <translation>Faltan los enlaces inferidos, porque %1.</translation>
    </message>
</context>
<context>
    <name>alcove::AskBar</name>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>A ⊑ B, a : C, sat C, consistent, or a concept</source>
        <translation>A ⊑ B, a : C, sat C, consistent o un concepto</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>(no axiom mentions %1)</source>
        <translation>(ningún axioma menciona %1)</translation>
    </message>
</context>
<context>
    <name>alcove::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation>Alejar (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>Acercar (+)</translation>
    </message>
    <message>
        <source>Show everything (0)</source>
        <translation>Mostrar todo (0)</translation>
    </message>
</context>
<context>
    <name>alcove::DiagramPanel</name>
    <message>
        <source>Collapse</source>
        <translation>Contraer</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Expandir</translation>
    </message>
    <message>
        <source>Stated. Click to see why.</source>
        <translation>Afirmado. Pulse para ver por qué.</translation>
    </message>
    <message>
        <source>Inferred. Click to see why.</source>
        <translation>Inferido. Pulse para ver por qué.</translation>
    </message>
    <message>
        <source>stated</source>
        <translation>afirmado</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>inferido</translation>
    </message>
    <message>
        <source>No diagram</source>
        <translation>No hay diagrama</translation>
    </message>
    <message>
        <source>Export as SVG, PDF, PNG or DOT…</source>
        <translation>Exportar como SVG, PDF, PNG o DOT…</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Grafo de Graphviz</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Ir a la definición</translation>
    </message>
    <message>
        <source>List Superclasses, Subclasses and Instances</source>
        <translation>Listar superclases, subclases e instancias</translation>
    </message>
    <message>
        <source>Why %1?</source>
        <translation>¿Por qué %1?</translation>
    </message>
    <message>
        <source>No result yet</source>
        <translation>Aún no hay resultado</translation>
    </message>
    <message>
        <source>The diagram appears once the text has been read.</source>
        <translation>El diagrama aparece cuando se haya leído el texto.</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Sin resultado</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent</source>
        <translation>La base de conocimiento es inconsistente</translation>
    </message>
    <message>
        <source>It has no model, so everything follows from it, and there is nothing to draw.</source>
        <translation>No tiene modelo, así que de ella se sigue todo y no hay nada que dibujar.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Some of this is only what is stated, because %1.</source>
        <translation>Parte de esto es solo lo afirmado, porque %1.</translation>
    </message>
    <message>
        <source>Some of this is only what is stated. The reasoner is still at work.</source>
        <translation>Parte de esto es solo lo afirmado. El razonador sigue trabajando.</translation>
    </message>
    <message>
        <source>Part of the text is left out of the reasoning, so more may follow than is drawn.</source>
        <translation>Parte del texto queda fuera del razonamiento, así que puede seguirse más de lo dibujado.</translation>
    </message>
</context>
<context>
    <name>alcove::DlEditor</name>
    <message>
        <source>Text of the knowledge base</source>
        <translation>Texto de la base de conocimiento</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>no encontrado</translation>
    </message>
    <message>
        <source>locate…</source>
        <translation>localizar…</translation>
    </message>
    <message>
        <source>%1 can have no instances</source>
        <translation>%1 no puede tener instancias</translation>
    </message>
    <message>
        <source>%1 can relate nothing</source>
        <translation>%1 no puede relacionar nada</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>insatisfacible</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>¿por qué?</translation>
    </message>
    <message>
        <source>This stands in %1, line %2.</source>
        <translation>Esto está en %1, línea %2.</translation>
    </message>
    <message>
        <source>(Tab)</source>
        <translation>(Tab)</translation>
    </message>
</context>
<context>
    <name>alcove::Document</name>
    <message>
        <source>untitled.dl</source>
        <translation>sin-título.dl</translation>
    </message>
    <message>
        <source>The file was not opened, because you went on editing this text.</source>
        <translation>El archivo no se abrió, porque usted siguió editando este texto.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3</source>
        <translation>%1, línea %2, columna %3</translation>
    </message>
    <message>
        <source>The file was not opened. %1: %2</source>
        <translation>El archivo no se abrió. %1: %2</translation>
    </message>
    <message>
        <source>%1 was not opened, because %2.</source>
        <translation>%1 no se abrió, porque %2.</translation>
    </message>
</context>
<context>
    <name>alcove::DocumentTab</name>
    <message>
        <source>No copy of the unsaved text can be kept, so a crash would lose it: %1</source>
        <translation>No se puede mantener una copia del texto sin guardar, así que un fallo lo perdería: %1</translation>
    </message>
    <message>
        <source>Save the text first: where its imports lie is noted in a catalog beside it.</source>
        <translation>Guarde primero el texto: la ubicación de sus importaciones se anota en un catálogo junto a él.</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>Localizar %1</translation>
    </message>
    <message>
        <source>The place of the import could not be noted.</source>
        <translation>No se pudo anotar la ubicación de la importación.</translation>
    </message>
    <message>
        <source>Noted in catalog-v001.xml.</source>
        <translation>Anotado en catalog-v001.xml.</translation>
    </message>
    <message>
        <source>Keep It</source>
        <translation>Conservarlo</translation>
    </message>
    <message>
        <source>Go Back to the File</source>
        <translation>Volver al archivo</translation>
    </message>
    <message>
        <source>Alcove did not end in order. This is the text that you had not saved.</source>
        <translation>Alcove no se cerró correctamente. Este es el texto que no había guardado.</translation>
    </message>
    <message>
        <source>Knowledge bases (%1)</source>
        <translation>Bases de conocimiento (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>alcove::Drawer</name>
    <message>
        <source>Lists under the text</source>
        <translation>Listas bajo el texto</translation>
    </message>
    <message>
        <source>Close the List</source>
        <translation>Cerrar la lista</translation>
    </message>
</context>
<context>
    <name>alcove::EntityModel</name>
    <message>
        <source>Concepts</source>
        <translation>Conceptos</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Roles</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Propiedades de datos</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuos</translation>
    </message>
    <message>
        <source>Unsatisfiable</source>
        <translation>Insatisfacibles</translation>
    </message>
</context>
<context>
    <name>alcove::EntityTree</name>
    <message>
        <source>Concepts, roles and individuals</source>
        <translation>Conceptos, roles e individuos</translation>
    </message>
</context>
<context>
    <name>alcove::ExplanationView</name>
    <message>
        <source>Explanation</source>
        <translation>Explicación</translation>
    </message>
    <message>
        <source>Working on it…</source>
        <translation>Trabajando…</translation>
    </message>
    <message>
        <source>The question cannot be read</source>
        <translation>No se puede leer la pregunta</translation>
    </message>
    <message>
        <source>See why an answer holds</source>
        <translation>Vea por qué se cumple una respuesta</translation>
    </message>
    <message>
        <source>Ask a question below, click “why?” beside an answer, or click an edge of the hierarchy. The axioms that it rests on are listed here and marked in the text.</source>
        <translation>Haga una pregunta abajo, pulse «¿por qué?» junto a una respuesta o pulse una arista de la jerarquía. Los axiomas en que se apoya se listan aquí y se marcan en el texto.</translation>
    </message>
    <message>
        <source>Why is the knowledge base inconsistent?</source>
        <translation>¿Por qué es inconsistente la base de conocimiento?</translation>
    </message>
    <message>
        <source>Why is %1 unsatisfiable?</source>
        <translation>¿Por qué es insatisfacible %1?</translation>
    </message>
    <message>
        <source>No sure answer</source>
        <translation>No hay respuesta segura</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>This does not follow</source>
        <translation>Esto no se sigue</translation>
    </message>
    <message>
        <source>No set of axioms forces %1. There is a model of the knowledge base in which it is false.</source>
        <translation>Ningún conjunto de axiomas obliga a %1. Hay un modelo de la base de conocimiento en el que es falso.</translation>
    </message>
    <message>
        <source>The knowledge base is consistent</source>
        <translation>La base de conocimiento es consistente</translation>
    </message>
    <message>
        <source>The concept is satisfiable</source>
        <translation>El concepto es satisfacible</translation>
    </message>
    <message>
        <source>No set of axioms rules it out. A model shows that it is possible.</source>
        <translation>Ningún conjunto de axiomas lo descarta. Un modelo muestra que es posible.</translation>
    </message>
    <message>
        <source>Show a model</source>
        <translation>Mostrar un modelo</translation>
    </message>
    <message>
        <source>Yes. This holds in every interpretation, so it needs no axiom.</source>
        <translation>Sí. Se cumple en toda interpretación, así que no necesita ningún axioma.</translation>
    </message>
    <message>
        <source>No. The concept contradicts itself, whatever the axioms say.</source>
        <translation>No. El concepto se contradice, digan lo que digan los axiomas.</translation>
    </message>
    <message numerus="yes">
        <source>Yes. This follows from these %n axiom(s), and from no fewer of them.</source>
        <translation>
            <numerusform>Sí. Se sigue de %n axioma.</numerusform>
            <numerusform>Sí. Se sigue de estos %n axiomas, y no sobra ninguno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) leave the concept no instance, and no fewer of them do.</source>
        <translation>
            <numerusform>No. %n axioma deja al concepto sin instancias.</numerusform>
            <numerusform>No. Estos %n axiomas dejan al concepto sin instancias, y no sobra ninguno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) have no model, though any fewer of them do.</source>
        <translation>
            <numerusform>No. %n axioma carece de modelo.</numerusform>
            <numerusform>No. Estos %n axiomas no tienen modelo, aunque sí cualquier parte de ellos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The concept is unsatisfiable</source>
        <translation>El concepto es insatisfacible</translation>
    </message>
    <message>
        <source>It can have no instances, so it lies below every concept.</source>
        <translation>No puede tener instancias, así que está bajo todos los conceptos.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Double-click a name to see why it is listed.</source>
        <translation>Haga doble clic en un nombre para ver por qué aparece.</translation>
    </message>
    <message>
        <source>Superclasses</source>
        <translation>Superclases</translation>
    </message>
    <message>
        <source>Equivalent concepts</source>
        <translation>Conceptos equivalentes</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Subclases</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instancias</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>directo</translation>
    </message>
</context>
<context>
    <name>alcove::FileWatcher</name>
    <message>
        <source>Keep My Text</source>
        <translation>Conservar mi texto</translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program.</source>
        <translation>Otro programa borró o movió %1.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Guardarlo de nuevo</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading replaces your unsaved changes.</source>
        <translation>Otro programa modificó %1. Recargar reemplaza sus cambios sin guardar.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>Otro programa modificó %1.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
</context>
<context>
    <name>alcove::FormulaList</name>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
</context>
<context>
    <name>alcove::HierarchyView</name>
    <message>
        <source>Hierarchy of</source>
        <translation>Jerarquía de</translation>
    </message>
    <message>
        <source>Concepts</source>
        <translation>Conceptos</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Roles</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Propiedades de datos</translation>
    </message>
    <message>
        <source>Show individuals under their direct types</source>
        <translation>Mostrar los individuos bajo sus tipos directos</translation>
    </message>
    <message>
        <source>Show only the neighbourhood of the selection</source>
        <translation>Mostrar solo el entorno de la selección</translation>
    </message>
    <message>
        <source>Draw from left to right</source>
        <translation>Dibujar de izquierda a derecha</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuos</translation>
    </message>
    <message>
        <source>hierarchy</source>
        <translation>jerarquía</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
    <message>
        <source>No concepts yet</source>
        <translation>Aún no hay conceptos</translation>
    </message>
    <message>
        <source>The diagram of which concept lies below which is drawn here as you type.</source>
        <translation>Aquí se dibuja, mientras escribe, qué concepto está bajo cuál.</translation>
    </message>
    <message>
        <source>No roles yet</source>
        <translation>Aún no hay roles</translation>
    </message>
    <message>
        <source>The diagram of which role lies below which is drawn here as you type.</source>
        <translation>Aquí se dibuja, mientras escribe, qué rol está bajo cuál.</translation>
    </message>
    <message>
        <source>No data properties yet</source>
        <translation>Aún no hay propiedades de datos</translation>
    </message>
    <message>
        <source>They give individuals values, such as numbers and strings.</source>
        <translation>Dan valores a los individuos, como números y cadenas.</translation>
    </message>
</context>
<context>
    <name>alcove::LessonCard</name>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>You have opened this before.</source>
        <translation>Ya lo ha abierto antes.</translation>
    </message>
</context>
<context>
    <name>alcove::LogicButton</name>
    <message>
        <source>The logic and the OWL 2 profiles. Click for the axioms that lie outside a profile.</source>
        <translation>La lógica y los perfiles de OWL 2. Pulse para ver los axiomas que quedan fuera de un perfil.</translation>
    </message>
    <message>
        <source>OWL 2 %1  ✓</source>
        <translation>OWL 2 %1  ✓</translation>
    </message>
    <message>
        <source>OWL 2 %1  (%L2)</source>
        <translation>OWL 2 %1  (%L2)</translation>
    </message>
    <message>
        <source>no OWL 2 profile</source>
        <translation>ningún perfil de OWL 2</translation>
    </message>
    <message>
        <source>OWL 2 %1</source>
        <translation>OWL 2 %1</translation>
    </message>
    <message>
        <source>Axioms outside the profile</source>
        <translation>Axiomas fuera del perfil</translation>
    </message>
    <message>
        <source>Every axiom lies within OWL 2 %1.</source>
        <translation>Todos los axiomas están dentro de OWL 2 %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s) outside OWL 2 %1:</source>
        <translation>
            <numerusform>%Ln axioma fuera de OWL 2 %1:</numerusform>
            <numerusform>%Ln axiomas fuera de OWL 2 %1:</numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
</context>
<context>
    <name>alcove::MainWindow</name>
    <message>
        <source>untitled.dl</source>
        <translation>sin-título.dl</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>%1, shown in DL notation</source>
        <translation>%1, mostrado en notación DL</translation>
    </message>
    <message>
        <source>untitled-%1.dl</source>
        <translation>sin-título-%1.dl</translation>
    </message>
</context>
<context>
    <name>alcove::ModelView</name>
    <message>
        <source>The extension is empty.</source>
        <translation>La extensión está vacía.</translation>
    </message>
    <message>
        <source>The extension is {%1}.</source>
        <translation>La extensión es {%1}.</translation>
    </message>
    <message>
        <source>Satisfied.</source>
        <translation>Se satisface.</translation>
    </message>
    <message>
        <source>Violated at %1.</source>
        <translation>Se viola en %1.</translation>
    </message>
    <message>
        <source>Type a concept to light it up</source>
        <translation>Escriba un concepto para resaltarlo</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiomas</translation>
    </message>
    <message>
        <source>What to draw</source>
        <translation>Qué dibujar</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Add this model to the text as an interpretation block, to edit it there</source>
        <translation>Añadir este modelo al texto como bloque de interpretación, para editarlo allí</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>Depth </source>
        <translation>Profundidad </translation>
    </message>
    <message>
        <source>How often blocked nodes are unravelled</source>
        <translation>Cuántas veces se desenrollan los nodos bloqueados</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interpretación</translation>
    </message>
    <message>
        <source>There are no axioms to check.</source>
        <translation>No hay axiomas que comprobar.</translation>
    </message>
    <message>
        <source>For the question</source>
        <translation>Para la pregunta</translation>
    </message>
    <message>
        <source>From the tableau</source>
        <translation>Del tableau</translation>
    </message>
    <message>
        <source>Interpretation %1</source>
        <translation>Interpretación %1</translation>
    </message>
    <message>
        <source>No model was found</source>
        <translation>No se encontró ningún modelo</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>See a model</source>
        <translation>Vea un modelo</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>La pregunta tiene un error</translation>
    </message>
    <message>
        <source>Ask a question below to see a counterexample or an instance, or write an interpretation block to check it against the axioms.</source>
        <translation>Haga una pregunta abajo para ver un contraejemplo o una instancia, o escriba un bloque de interpretación para comprobarlo con los axiomas.</translation>
    </message>
    <message>
        <source>Find a model of the knowledge base</source>
        <translation>Buscar un modelo de la base de conocimiento</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Buscando un modelo…</translation>
    </message>
    <message>
        <source>There is no such model</source>
        <translation>No existe tal modelo</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Not a model: it violates %1 of the axioms.</source>
        <translation>No es un modelo: viola %1 de los axiomas.</translation>
    </message>
    <message>
        <source>It violates no axiom, but %1 cannot be checked.</source>
        <translation>No viola ningún axioma. Sin comprobar: %1.</translation>
    </message>
    <message>
        <source>A model: it satisfies every axiom.</source>
        <translation>Un modelo: satisface todos los axiomas.</translation>
    </message>
    <message>
        <source>This is the start of an infinite model, and no model by itself: each blocked node goes on as its blocker does. Pairs that follow by transitivity, and defined concepts, are not filled in.</source>
        <translation>Es el comienzo de un modelo infinito, no un modelo por sí solo: cada nodo bloqueado continúa como su bloqueador. No se completan los pares que se siguen por transitividad ni los conceptos definidos.</translation>
    </message>
    <message>
        <source>A counter-model: it satisfies every axiom, but not the one in question.</source>
        <translation>Un contramodelo: satisface todos los axiomas, pero no el de la pregunta.</translation>
    </message>
    <message>
        <source>Read off the tableau, and checked.</source>
        <translation>Leído del tableau y comprobado.</translation>
    </message>
    <message>
        <source>Found by a search for small models, and checked.</source>
        <translation>Hallado en una búsqueda de modelos pequeños y comprobado.</translation>
    </message>
    <message>
        <source>It has %L1 elements, and only a part is drawn.</source>
        <translation>Tiene %L1 elementos y solo se dibuja una parte.</translation>
    </message>
    <message>
        <source>satisfied</source>
        <translation>satisfecho</translation>
    </message>
    <message>
        <source>violated at %1</source>
        <translation>violado en %1</translation>
    </message>
</context>
<context>
    <name>alcove::NameSearch</name>
    <message>
        <source>Find a name</source>
        <translation>Buscar un nombre</translation>
    </message>
    <message>
        <source>No such name</source>
        <translation>No existe ese nombre</translation>
    </message>
</context>
<context>
    <name>alcove::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>alcove::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>Locate the file…</source>
        <translation>Localizar el archivo…</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>Véase también</translation>
    </message>
</context>
<context>
    <name>alcove::QuickPick</name>
    <message>
        <source>Nothing fits.</source>
        <translation>Nada coincide.</translation>
    </message>
</context>
<context>
    <name>alcove::Saver</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios de %1?</translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it. Save the text in another format; %2 stays as it is.</source>
        <translation>Alcove lee %1 pero no lo escribe. Guarde el texto en otro formato; %2 queda como está.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it.</source>
        <translation>Alcove lee %1 pero no lo escribe.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>The last save has not finished yet.</source>
        <translation>El último guardado aún no ha terminado.</translation>
    </message>
    <message>
        <source>The text has an error, and %1 has no way to keep a faulty statement. Mend it, or save the text as it stands in DL notation.</source>
        <translation>El texto tiene un error, y %1 no puede conservar un enunciado erróneo. Corríjalo o guarde el texto tal cual en notación DL.</translation>
    </message>
    <message>
        <source>The file is encoded in %1, which cannot hold all of the text.</source>
        <translation>El archivo está codificado en %1, que no admite todo el texto.</translation>
    </message>
    <message>
        <source>Save in UTF-8</source>
        <translation>Guardar en UTF-8</translation>
    </message>
    <message>
        <source>The file is written anew, without its own comments and layout.</source>
        <translation>El archivo se escribe de nuevo, sin sus propios comentarios ni su formato.</translation>
    </message>
    <message>
        <source>Of the file, %1</source>
        <translation>Del archivo: %1</translation>
    </message>
    <message>
        <source>%1 cannot hold all of the axioms, so the file was left as it is.</source>
        <translation>%1 no admite todos los axiomas, así que el archivo quedó como estaba.</translation>
    </message>
    <message>
        <source>%1 does not keep everything.</source>
        <translation>%1 no lo conserva todo.</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Guardar de todos modos</translation>
    </message>
    <message>
        <source>Save as .dl…</source>
        <translation>Guardar como .dl…</translation>
    </message>
    <message>
        <source>Wrote a partial copy to %1.</source>
        <translation>Se escribió una copia parcial en %1.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>%1 was not saved. What was on the disk is unchanged.</source>
        <translation>%1 no se guardó. Lo que había en el disco no ha cambiado.</translation>
    </message>
    <message>
        <source>The text is still being changed. Save it again in a moment.</source>
        <translation>El texto aún se está modificando. Guárdelo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Guardar en otro lugar…</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was read. Saving replaces those changes.</source>
        <translation>Otro programa ha modificado %1 desde que se leyó. Guardar reemplaza esos cambios.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
</context>
<context>
    <name>alcove::SettingsMenu</name>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Presentación</translation>
    </message>
    <message>
        <source>&amp;Labelled graph</source>
        <translation>&amp;Grafo etiquetado</translation>
    </message>
    <message>
        <source>&amp;ABox</source>
        <translation>&amp;ABox</translation>
    </message>
    <message>
        <source>&amp;Axioms</source>
        <translation>&amp;Axiomas</translation>
    </message>
    <message>
        <source>Lazily &amp;unfolded</source>
        <translation>&amp;Desplegados bajo demanda</translation>
    </message>
    <message>
        <source>&amp;Internalised</source>
        <translation>&amp;Internalizados</translation>
    </message>
    <message>
        <source>&amp;Blocking</source>
        <translation>&amp;Bloqueo</translation>
    </message>
    <message>
        <source>The simplest that is &amp;right</source>
        <translation>El más simple que sea &amp;correcto</translation>
    </message>
    <message>
        <source>&amp;Off</source>
        <translation>&amp;Desactivado</translation>
    </message>
    <message>
        <source>&amp;Subset</source>
        <translation>&amp;Subconjunto</translation>
    </message>
    <message>
        <source>&amp;Equality</source>
        <translation>&amp;Igualdad</translation>
    </message>
    <message>
        <source>&amp;Pairwise</source>
        <translation>Por &amp;pares</translation>
    </message>
    <message>
        <source>Blocked b&amp;y</source>
        <translation>Blo&amp;queado por</translation>
    </message>
    <message>
        <source>An &amp;ancestor</source>
        <translation>Un &amp;ancestro</translation>
    </message>
    <message>
        <source>Any &amp;older node</source>
        <translation>&amp;Cualquier nodo anterior</translation>
    </message>
    <message>
        <source>Rule &amp;order</source>
        <translation>&amp;Orden de las reglas</translation>
    </message>
    <message>
        <source>&amp;Generate last</source>
        <translation>&amp;Generar al final</translation>
    </message>
    <message>
        <source>&amp;Choose and merge last</source>
        <translation>&amp;Elegir y fusionar al final</translation>
    </message>
    <message>
        <source>&amp;Oldest node first</source>
        <translation>&amp;Primero el nodo más antiguo</translation>
    </message>
    <message>
        <source>Back&amp;jumping</source>
        <translation>&amp;Salto atrás</translation>
    </message>
    <message>
        <source>&amp;Choose-rule</source>
        <translation>Regla &amp;choose</translation>
    </message>
    <message>
        <source>Prune when &amp;merging</source>
        <translation>Podar al &amp;fusionar</translation>
    </message>
    <message>
        <source>Only the axioms of a jus&amp;tification</source>
        <translation>Solo los axiomas de una &amp;justificación</translation>
    </message>
    <message>
        <source>Restore the &amp;defaults</source>
        <translation>&amp;Restaurar los valores predeterminados</translation>
    </message>
    <message>
        <source>no blocking</source>
        <translation>sin bloqueo</translation>
    </message>
    <message>
        <source>subset blocking</source>
        <translation>bloqueo por subconjunto</translation>
    </message>
    <message>
        <source>equality blocking</source>
        <translation>bloqueo por igualdad</translation>
    </message>
    <message>
        <source>pairwise blocking</source>
        <translation>bloqueo por pares</translation>
    </message>
    <message>
        <source>Unfolding, %1</source>
        <translation>Despliegue, %1</translation>
    </message>
    <message>
        <source>Internalised, %1</source>
        <translation>Internalizado, %1</translation>
    </message>
</context>
<context>
    <name>alcove::SidePanel</name>
    <message>
        <source>%1, option %2 of %3</source>
        <translation>%1, opción %2 de %3</translation>
    </message>
    <message>
        <source>closed · %1</source>
        <translation>cerrada · %1</translation>
    </message>
    <message>
        <source>taken · %1</source>
        <translation>tomada · %1</translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation>Reglas aplicables</translation>
    </message>
    <message>
        <source>Origin of the selected concept</source>
        <translation>Origen del concepto seleccionado</translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation>Árbol de búsqueda</translation>
    </message>
    <message>
        <source>Select a concept in a label to see where it came from.</source>
        <translation>Seleccione un concepto de una etiqueta para ver de dónde vino.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>No rule applies: this branch is complete.</source>
        <translation>No se aplica ninguna regla: esta rama está completa.</translation>
    </message>
    <message>
        <source>This branch has a clash. Backtrack to go on.</source>
        <translation>Esta rama tiene un choque. Retroceda para continuar.</translation>
    </message>
    <message>
        <source>This branch has a clash.</source>
        <translation>Esta rama tiene un choque.</translation>
    </message>
    <message>
        <source>Rules (%1+)</source>
        <translation>Reglas (%1+)</translation>
    </message>
    <message>
        <source>Rules (%1)</source>
        <translation>Reglas (%1)</translation>
    </message>
    <message>
        <source>The option %1 was skipped: the clash of step %2 does not depend on this choice, and would come again. Pick it among the rules to see for yourself.</source>
        <translation>La opción %1 se omitió: el choque del paso %2 no depende de esta elección y se repetiría. Elíjala entre las reglas para comprobarlo.</translation>
    </message>
    <message>
        <source>The option %1 has not been tried. Pick it among the rules to try it.</source>
        <translation>La opción %1 no se ha probado. Elíjala entre las reglas para probarla.</translation>
    </message>
</context>
<context>
    <name>alcove::StatusBar</name>
    <message>
        <source>inconsistent</source>
        <translation>inconsistente</translation>
    </message>
    <message>
        <source>consistent</source>
        <translation>consistente</translation>
    </message>
    <message>
        <source>consistent but for what is left out</source>
        <translation>consistente salvo lo omitido</translation>
    </message>
    <message>
        <source>%L1 unsatisfiable</source>
        <translation>insatisfacibles: %L1</translation>
    </message>
    <message>
        <source>unfinished: %1</source>
        <translation>sin terminar: %1</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s)</source>
        <translation>
            <numerusform>%Ln axioma</numerusform>
            <numerusform>%Ln axiomas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n expectation(s) not met</source>
        <translation>
            <numerusform>%n expectativa incumplida</numerusform>
            <numerusform>%n expectativas incumplidas</numerusform>
        </translation>
    </message>
    <message>
        <source>reasoning…</source>
        <translation>razonando…</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>trabajando…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
</context>
<context>
    <name>alcove::Stepper</name>
    <message>
        <source>First step</source>
        <translation>Primer paso</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Paso atrás</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Paso adelante</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Último paso</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
</context>
<context>
    <name>alcove::StoryPane</name>
    <message>
        <source>Axioms</source>
        <translation>Axiomas</translation>
    </message>
    <message>
        <source>Yes.</source>
        <translation>Sí.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>No verdict.</source>
        <translation>Sin veredicto.</translation>
    </message>
    <message>
        <source>What this step does</source>
        <translation>Qué hace este paso</translation>
    </message>
</context>
<context>
    <name>alcove::Studio</name>
    <message>
        <source>This is the run saved as %1. Each of its steps has been checked.</source>
        <translation>Esta es la ejecución guardada como %1. Se ha comprobado cada uno de sus pasos.</translation>
    </message>
    <message>
        <source>%1 could not be opened: %2.</source>
        <translation>No se pudo abrir %1: %2.</translation>
    </message>
    <message>
        <source>This run is of an earlier question, or of an earlier version of the text.</source>
        <translation>Esta ejecución es de una pregunta anterior o de una versión anterior del texto.</translation>
    </message>
    <message>
        <source>Hint: %1. The %2 says: %3.</source>
        <translation>Pista: %1. La %2 dice: %3.</translation>
    </message>
    <message>
        <source>Hint: this branch is closed. Backtrack to step %1, and take another option there.</source>
        <translation>Pista: esta rama está cerrada. Retroceda al paso %1 y tome allí otra opción.</translation>
    </message>
    <message>
        <source>Hint: there is nothing left to do here.</source>
        <translation>Pista: aquí no queda nada por hacer.</translation>
    </message>
    <message>
        <source>The %1 says: %2.</source>
        <translation>La %1 dice: %2.</translation>
    </message>
    <message>
        <source>That axiom is not in the editor.</source>
        <translation>Ese axioma no está en el editor.</translation>
    </message>
</context>
<context>
    <name>alcove::SymbolBar</name>
    <message>
        <source>Symbols</source>
        <translation>Símbolos</translation>
    </message>
    <message>
        <source>%1
Type %2 or %3</source>
        <translation>%1
Escriba %2 o %3</translation>
    </message>
</context>
<context>
    <name>alcove::TabStrip</name>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Welcome page and examples</source>
        <translation>Página de bienvenida y ejemplos</translation>
    </message>
    <message>
        <source>New document</source>
        <translation>Documento nuevo</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>Cerrar la pestaña</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, editado</translation>
    </message>
</context>
<context>
    <name>alcove::TableauView</name>
    <message>
        <source>Run to the next choice or clash</source>
        <translation>Avanzar hasta la siguiente elección o choque</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Observar</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mano</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Backtrack</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>Finish for me</source>
        <translation>Terminar por mí</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>&amp;Open a saved run…</source>
        <translation>&amp;Abrir una ejecución guardada…</translation>
    </message>
    <message>
        <source>&amp;Save this run…</source>
        <translation>&amp;Guardar esta ejecución…</translation>
    </message>
    <message>
        <source>Export this s&amp;tep…</source>
        <translation>Exportar este &amp;paso…</translation>
    </message>
    <message>
        <source>Export the &amp;whole run…</source>
        <translation>Exportar &amp;toda la ejecución…</translation>
    </message>
    <message>
        <source>Open, save or export</source>
        <translation>Abrir, guardar o exportar</translation>
    </message>
    <message>
        <source>Completion graph</source>
        <translation>Grafo de compleción</translation>
    </message>
    <message>
        <source>Building the tableau…</source>
        <translation>Construyendo el tableau…</translation>
    </message>
    <message>
        <source>Watch a tableau, or drive it by hand</source>
        <translation>Observe un tableau o condúzcalo a mano</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>La pregunta tiene un error</translation>
    </message>
    <message>
        <source>Ask a question below, such as “A ⊑ B” or “sat A”, and follow the rules of the textbook as they answer it.</source>
        <translation>Haga una pregunta abajo, como «A ⊑ B» o «sat A», y siga las reglas del libro mientras la responden.</translation>
    </message>
    <message>
        <source>Is the knowledge base consistent?</source>
        <translation>¿Es consistente la base de conocimiento?</translation>
    </message>
    <message>
        <source>There is no tableau to show</source>
        <translation>No hay ningún tableau que mostrar</translation>
    </message>
    <message>
        <source>Step through the question</source>
        <translation>Recorrer la pregunta paso a paso</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Only a closed tableau gives a verdict.</source>
        <translation>Solo un tableau cerrado da un veredicto.</translation>
    </message>
    <message>
        <source>Use the defaults</source>
        <translation>Usar los valores predeterminados</translation>
    </message>
    <message>
        <source>The run has stopped without a verdict, at its limit of %L1 steps.</source>
        <translation>La ejecución se detuvo sin veredicto, en su límite de %L1 pasos.</translation>
    </message>
    <message>
        <source>Go on for %L1 more</source>
        <translation>Seguir %L1 más</translation>
    </message>
    <message>
        <source>%1: %2 (closed)</source>
        <translation>%1: %2 (cerrada)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>&amp;Why not the…</source>
        <translation>¿&amp;Por qué no la…</translation>
    </message>
    <message>
        <source>Show the nodes &amp;around this one</source>
        <translation>Mostrar los nodos &amp;alrededor de este</translation>
    </message>
    <message>
        <source>Tableau runs (*.%1);;All files (*)</source>
        <translation>Ejecuciones de tableau (*.%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open a saved run</source>
        <translation>Abrir una ejecución guardada</translation>
    </message>
    <message>
        <source>Save this run</source>
        <translation>Guardar esta ejecución</translation>
    </message>
    <message>
        <source>run</source>
        <translation>ejecución</translation>
    </message>
    <message>
        <source>Tableau run</source>
        <translation>Ejecución de tableau</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>LaTeX with TikZ</source>
        <translation>LaTeX con TikZ</translation>
    </message>
    <message>
        <source>tableau</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>tableau-step-%1</source>
        <translation>tableau-paso-%1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>No se pudo escribir %1.</translation>
    </message>
</context>
<context>
    <name>alcove::WelcomePage</name>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>The course</source>
        <translation>El curso</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Syntax reference</source>
        <translation>Referencia de sintaxis</translation>
    </message>
    <message>
        <source>Welcome to Alcove</source>
        <translation>Le damos la bienvenida a Alcove</translation>
    </message>
    <message>
        <source>Write description logic as the textbooks do. The answers come as you type, and each can show you why.</source>
        <translation>Escriba lógica descriptiva como en los libros. Las respuestas llegan mientras escribe, y cada una puede mostrarle por qué.</translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation>Empezar el curso</translation>
    </message>
    <message>
        <source>Continue the course</source>
        <translation>Continuar el curso</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Bienvenida</translation>
    </message>
</context>
<context>
    <name>alcove::Workbench</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln problema</numerusform>
            <numerusform>%Ln problemas</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Sin problemas</translation>
    </message>
</context>
<context>
    <name>anonymous-cycle</name>
    <message>
        <source>the anonymous individuals of the conclusion do not form trees of concept and role assertions</source>
        <translation>los individuos anónimos de la conclusión no forman árboles de aserciones de conceptos y roles</translation>
    </message>
</context>
<context>
    <name>answering-queries</name>
    <message>
        <source>answering the questions</source>
        <translation>respondiendo las preguntas</translation>
    </message>
</context>
<context>
    <name>axiom-left-out</name>
    <message>
        <source>the answer may depend on the axiom on line %1, which the reasoner cannot use in full</source>
        <translation>la respuesta puede depender del axioma de la línea %1, que el razonador no puede usar del todo</translation>
    </message>
</context>
<context>
    <name>bad-catalog</name>
    <message>
        <source>the catalog %1 cannot be read from line %2 on</source>
        <translation>el catálogo %1 no se puede leer a partir de la línea %2</translation>
    </message>
</context>
<context>
    <name>blocked-by-equality</name>
    <message>
        <source>now %1 is blocked by %2, which has the same concepts</source>
        <translation>ahora %1 está bloqueado por %2, que tiene los mismos conceptos</translation>
    </message>
</context>
<context>
    <name>blocked-by-note</name>
    <message>
        <source>blocked by %1</source>
        <translation>bloqueado por %1</translation>
    </message>
</context>
<context>
    <name>blocked-by-pair</name>
    <message>
        <source>now %1 is blocked by %2: they agree in their concepts, their parents’ and the roles between</source>
        <translation>ahora %1 está bloqueado por %2: coinciden en sus conceptos, los de sus padres y los roles entre ellos</translation>
    </message>
</context>
<context>
    <name>blocked-by-subset</name>
    <message>
        <source>now %1 is blocked by %2, which has every concept that %1 has</source>
        <translation>ahora %1 está bloqueado por %2, que tiene todos los conceptos de %1</translation>
    </message>
</context>
<context>
    <name>blocked-indirectly-note</name>
    <message>
        <source>blocked indirectly</source>
        <translation>bloqueado indirectamente</translation>
    </message>
</context>
<context>
    <name>branch-complete</name>
    <message>
        <source>no rule applies and there is no clash: this branch is open and complete</source>
        <translation>no se aplica ninguna regla y no hay choque: esta rama está abierta y completa</translation>
    </message>
</context>
<context>
    <name>broken-import</name>
    <message>
        <source>the imported file %1 has errors</source>
        <translation>el archivo importado %1 tiene errores</translation>
    </message>
</context>
<context>
    <name>bytes-not-in-encoding</name>
    <message>
        <source>the bytes here are not valid %1</source>
        <translation>estos bytes no son %1 válido</translation>
    </message>
</context>
<context>
    <name>cannot-encode</name>
    <message>
        <source>the encoding %1 cannot hold the character %2</source>
        <translation>la codificación %1 no admite el carácter %2</translation>
    </message>
</context>
<context>
    <name>cannot-read-file</name>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>no se puede leer el archivo: %1</translation>
    </message>
</context>
<context>
    <name>cannot-write-file</name>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
</context>
<context>
    <name>caveat-finite</name>
    <message>
        <source>an open tableau may stand for an infinite model only</source>
        <translation>un tableau abierto puede representar solo un modelo infinito</translation>
    </message>
</context>
<context>
    <name>caveat-many-outside</name>
    <message>
        <source>%1 and %2 more are outside the textbook calculus and are ignored</source>
        <translation>%1 y %2 más quedan fuera del cálculo del libro y se ignoran</translation>
    </message>
</context>
<context>
    <name>caveat-needs-equality</name>
    <message>
        <source>subset blocking is unsound with inverse roles, which need equality blocking</source>
        <translation>el bloqueo por subconjunto es incorrecto con roles inversos, que necesitan bloqueo por igualdad</translation>
    </message>
</context>
<context>
    <name>caveat-needs-pairs</name>
    <message>
        <source>only pairwise blocking is sound where inverse roles meet number restrictions</source>
        <translation>solo el bloqueo por pares es correcto cuando hay roles inversos y restricciones numéricas</translation>
    </message>
</context>
<context>
    <name>caveat-no-blocking</name>
    <message>
        <source>without blocking, this run may never end</source>
        <translation>sin bloqueo, puede que esta ejecución no acabe nunca</translation>
    </message>
</context>
<context>
    <name>caveat-no-choose</name>
    <message>
        <source>without the choose-rule, qualified number restrictions can hide a clash</source>
        <translation>sin la regla choose, las restricciones numéricas cualificadas pueden ocultar un choque</translation>
    </message>
</context>
<context>
    <name>caveat-no-pruning</name>
    <message>
        <source>without pruning, generating and merging may undo each other for ever</source>
        <translation>sin poda, generar y fusionar pueden anularse mutuamente para siempre</translation>
    </message>
</context>
<context>
    <name>caveat-outside</name>
    <message>
        <source>%1 is outside the textbook calculus and is ignored</source>
        <translation>%1 queda fuera del cálculo del libro y se ignora</translation>
    </message>
</context>
<context>
    <name>caveat-unread</name>
    <message>
        <source>a part of the knowledge base could not be read or is left out</source>
        <translation>una parte de la base de conocimiento no se pudo leer o se omite</translation>
    </message>
</context>
<context>
    <name>clash-bottom</name>
    <message>
        <source>clash: %1</source>
        <translation>choque: %1</translation>
    </message>
</context>
<context>
    <name>clash-pair</name>
    <message>
        <source>clash: %1 and %2</source>
        <translation>choque: %1 y %2</translation>
    </message>
</context>
<context>
    <name>clash-too-many</name>
    <message>
        <source>clash: %1, but %2</source>
        <translation>choque: %1, pero %2</translation>
    </message>
</context>
<context>
    <name>classifying</name>
    <message>
        <source>Classifying</source>
        <translation>Clasificando</translation>
    </message>
</context>
<context>
    <name>counting-failed</name>
    <message>
        <source>the inequalities of a counting restriction could not be solved</source>
        <translation>no se pudieron resolver las inecuaciones de una restricción numérica</translation>
    </message>
</context>
<context>
    <name>damaged-recovery</name>
    <message>
        <source>the copy of its unsaved text is damaged; what is left of it is in %1</source>
        <translation>la copia de su texto sin guardar está dañada; lo que queda de ella está en %1</translation>
    </message>
</context>
<context>
    <name>data-bad-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; cannot be read at its character %2</source>
        <translation>el patrón &quot;%1&quot; no se puede leer en su carácter %2</translation>
    </message>
</context>
<context>
    <name>data-cyclic-definition</name>
    <message>
        <source>the datatype %1 is defined in terms of itself</source>
        <translation>el tipo de datos %1 se define en términos de sí mismo</translation>
    </message>
</context>
<context>
    <name>data-ill-formed</name>
    <message>
        <source>&quot;%1&quot; is not a value of %2</source>
        <translation>&quot;%1&quot; no es un valor de %2</translation>
    </message>
</context>
<context>
    <name>data-large-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; needs too large an automaton</source>
        <translation>el patrón &quot;%1&quot; necesita un autómata demasiado grande</translation>
    </message>
</context>
<context>
    <name>data-several-definitions</name>
    <message>
        <source>the datatype %1 has more than one definition</source>
        <translation>el tipo de datos %1 tiene más de una definición</translation>
    </message>
</context>
<context>
    <name>data-too-hard</name>
    <message>
        <source>the conditions on data values are too intricate to decide</source>
        <translation>las condiciones sobre los valores son demasiado intrincadas para decidirlas</translation>
    </message>
</context>
<context>
    <name>data-unfit-facet</name>
    <message>
        <source>the facet %1 with the value &quot;%2&quot; does not apply to %3</source>
        <translation>la faceta %1 con el valor &quot;%2&quot; no se aplica a %3</translation>
    </message>
</context>
<context>
    <name>data-unknown-datatype</name>
    <message>
        <source>the datatype &lt;%1&gt; is neither built in nor defined</source>
        <translation>el tipo de datos &lt;%1&gt; no es predefinido ni está definido</translation>
    </message>
</context>
<context>
    <name>data-unknown-facet</name>
    <message>
        <source>OWL 2 has no facet %1</source>
        <translation>OWL 2 no tiene la faceta %1</translation>
    </message>
</context>
<context>
    <name>dl-a-concept</name>
    <message>
        <source>a concept</source>
        <translation>un concepto</translation>
    </message>
</context>
<context>
    <name>dl-a-concept-or-role</name>
    <message>
        <source>a concept or a role</source>
        <translation>un concepto o un rol</translation>
    </message>
</context>
<context>
    <name>dl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>una propiedad de datos</translation>
    </message>
</context>
<context>
    <name>dl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation>un rango de datos</translation>
    </message>
</context>
<context>
    <name>dl-a-facet</name>
    <message>
        <source>a facet such as &apos;≥ 0&apos;, &apos;length 3&apos; or &apos;pattern &quot;…&quot;&apos;</source>
        <translation>una faceta como &apos;≥ 0&apos;, &apos;length 3&apos; o &apos;pattern &quot;…&quot;&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-filler</name>
    <message>
        <source>a dot and a concept, as in ∀r.C,</source>
        <translation>un punto y un concepto (como en ∀r.C)</translation>
    </message>
</context>
<context>
    <name>dl-a-kind</name>
    <message>
        <source>&apos;concept&apos;, &apos;role&apos;, &apos;individual&apos;, &apos;data&apos; or &apos;datatype&apos;</source>
        <translation>&apos;concept&apos;, &apos;role&apos;, &apos;individual&apos;, &apos;data&apos; o &apos;datatype&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-list</name>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
</context>
<context>
    <name>dl-a-literal</name>
    <message>
        <source>a literal</source>
        <translation>un literal</translation>
    </message>
</context>
<context>
    <name>dl-a-name</name>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
</context>
<context>
    <name>dl-a-question</name>
    <message>
        <source>an axiom, a concept, &apos;sat C&apos; or &apos;consistent&apos;</source>
        <translation>un axioma, un concepto, &apos;sat C&apos; o &apos;consistent&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-role</name>
    <message>
        <source>a role</source>
        <translation>un rol</translation>
    </message>
</context>
<context>
    <name>dl-a-statement</name>
    <message>
        <source>an axiom</source>
        <translation>un axioma</translation>
    </message>
</context>
<context>
    <name>dl-a-value</name>
    <message>
        <source>a name or a literal</source>
        <translation>un nombre o un literal</translation>
    </message>
</context>
<context>
    <name>dl-a-whole-number</name>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
</context>
<context>
    <name>dl-ambiguous-kind</name>
    <message>
        <source>&apos;%1&apos; has several kinds, and nothing here tells which is meant; say so, as in %1::role</source>
        <translation>&apos;%1&apos; es de varias clases, y nada indica aquí cuál se quiere; dígalo, como en %1::role</translation>
    </message>
</context>
<context>
    <name>dl-an-element</name>
    <message>
        <source>an element of the domain</source>
        <translation>un elemento del dominio</translation>
    </message>
</context>
<context>
    <name>dl-an-import</name>
    <message>
        <source>an IRI in angle brackets or a path in double quotes</source>
        <translation>un IRI entre ángulos o una ruta entre comillas dobles</translation>
    </message>
</context>
<context>
    <name>dl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation>un individuo</translation>
    </message>
</context>
<context>
    <name>dl-argument-count</name>
    <message>
        <source>a concept takes one argument and a role two, but here are %1</source>
        <translation>un concepto lleva un argumento y un rol dos, pero aquí hay %1</translation>
    </message>
</context>
<context>
    <name>dl-arrow-outside-rule</name>
    <message>
        <source>&apos;%1&apos; belongs in a rule such as A(?x) → B(?x); between concepts write ⊑ or ⇒</source>
        <translation>&apos;%1&apos; va en una regla como A(?x) → B(?x); entre conceptos escriba ⊑ o ⇒</translation>
    </message>
</context>
<context>
    <name>dl-binary-negation</name>
    <message>
        <source>¬ negates only what follows it; for &quot;C but not D&quot; write C ⊓ ¬D</source>
        <translation>¬ solo niega lo que le sigue; para «C pero no D» escriba C ⊓ ¬D</translation>
    </message>
</context>
<context>
    <name>dl-data-property-union</name>
    <message>
        <source>data properties cannot be joined with ⊔</source>
        <translation>las propiedades de datos no se pueden unir con ⊔</translation>
    </message>
</context>
<context>
    <name>dl-data-range-axiom</name>
    <message>
        <source>the only axiom between data ranges is a definition: a datatype&apos;s name ≡ a data range</source>
        <translation>el único axioma entre rangos de datos es una definición: el nombre de un tipo de datos ≡ un rango de datos</translation>
    </message>
</context>
<context>
    <name>dl-declared-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation>&apos;%1&apos; es %2, pero aquí se necesita %3</translation>
    </message>
</context>
<context>
    <name>dl-domain-first</name>
    <message>
        <source>an interpretation starts with its domain, which is not empty: domain = {a, b}</source>
        <translation>una interpretación empieza por su dominio, que no está vacío: domain = {a, b}</translation>
    </message>
</context>
<context>
    <name>dl-equals-for-equivalence</name>
    <message>
        <source>&apos;%1&apos; compares individuals; equivalence is written ≡ or ==</source>
        <translation>&apos;%1&apos; compara individuos; la equivalencia se escribe ≡ o ==</translation>
    </message>
</context>
<context>
    <name>dl-expected</name>
    <message>
        <source>expected %1 but found &apos;%2&apos;</source>
        <translation>se esperaba %1 pero se encontró &apos;%2&apos;</translation>
    </message>
</context>
<context>
    <name>dl-expected-after</name>
    <message>
        <source>expected %1 after &apos;%2&apos;</source>
        <translation>se esperaba %1 tras &apos;%2&apos;</translation>
    </message>
</context>
<context>
    <name>dl-expected-something</name>
    <message>
        <source>expected %1</source>
        <translation>se esperaba %1</translation>
    </message>
</context>
<context>
    <name>dl-feature-form</name>
    <message>
        <source>a feature predicate is one of [f = 3], [f &gt; 3], [f = g], [f = g + 3], [f = &quot;a&quot;], [f = g + &quot;a&quot;], [f is rational] and [f is string]; other conditions need a data range, as in ∃f.xsd:integer[≤ 3]</source>
        <translation>un predicado de atributos es uno de [f = 3], [f &gt; 3], [f = g], [f = g + 3], [f = &quot;a&quot;], [f = g + &quot;a&quot;], [f is rational] y [f is string]; otras condiciones necesitan un rango de datos, como en ∃f.xsd:integer[≤ 3]</translation>
    </message>
</context>
<context>
    <name>dl-final-stop</name>
    <message>
        <source>a statement ends with its line, without a &apos;%1&apos;</source>
        <translation>un enunciado acaba con su línea, sin &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>dl-guessed-kind</name>
    <message>
        <source>nothing tells whether &apos;%1&apos; is a concept or a role, and the names linked to it differ in case; it is read as %2 unless declared otherwise</source>
        <translation>nada indica si &apos;%1&apos; es un concepto o un rol, y los nombres ligados a él difieren en mayúsculas; se lee como %2 salvo que se declare otra cosa</translation>
    </message>
</context>
<context>
    <name>dl-huge-number</name>
    <message>
        <source>the number is too large: the limit is %1</source>
        <translation>el número es demasiado grande: el límite es %1</translation>
    </message>
</context>
<context>
    <name>dl-imported-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2 in an imported file, but %3 here</source>
        <translation>&apos;%1&apos; es %2 en un archivo importado, pero aquí %3</translation>
    </message>
</context>
<context>
    <name>dl-interpreted-twice</name>
    <message>
        <source>the meaning of &apos;%1&apos; is already fixed in this interpretation</source>
        <translation>el significado de &apos;%1&apos; ya está fijado en esta interpretación</translation>
    </message>
</context>
<context>
    <name>dl-joined-lines</name>
    <message>
        <source>this statement is unfinished: something has to follow &apos;%1&apos;</source>
        <translation>este enunciado está incompleto: algo debe seguir a &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>dl-missing-operator</name>
    <message>
        <source>an operator such as ⊓ or ⊔ is missing before &apos;%1&apos;</source>
        <translation>falta un operador como ⊓ o ⊔ antes de &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>dl-not-an-axiom</name>
    <message>
        <source>this is not a whole axiom: it needs ⊑ or ≡ and a right side, or an individual as in a : C</source>
        <translation>esto no es un axioma completo: necesita ⊑ o ≡ y un lado derecho, o un individuo como en a : C</translation>
    </message>
</context>
<context>
    <name>dl-not-in-domain</name>
    <message>
        <source>&apos;%1&apos; is not in the domain</source>
        <translation>&apos;%1&apos; no está en el dominio</translation>
    </message>
</context>
<context>
    <name>dl-not-logical</name>
    <message>
        <source>an annotation has no logical meaning, so it cannot be asked about</source>
        <translation>una anotación no tiene significado lógico, así que no se puede preguntar por ella</translation>
    </message>
</context>
<context>
    <name>dl-one-argument</name>
    <message>
        <source>&apos;%1&apos; takes one argument</source>
        <translation>&apos;%1&apos; lleva un argumento</translation>
    </message>
</context>
<context>
    <name>dl-prefix-form</name>
    <message>
        <source>a prefix is declared on one line, as in: prefix p: &lt;http://…&gt;</source>
        <translation>un prefijo se declara en una línea, como en: prefix p: &lt;http://…&gt;</translation>
    </message>
</context>
<context>
    <name>dl-prefix-redeclared</name>
    <message>
        <source>the prefix &apos;%1:&apos; already stands for &lt;%2&gt;</source>
        <translation>el prefijo &apos;%1:&apos; ya representa &lt;%2&gt;</translation>
    </message>
</context>
<context>
    <name>dl-reserved-word</name>
    <message>
        <source>&apos;%1&apos; is a reserved word; as a name it goes in back quotes: `%1`</source>
        <translation>&apos;%1&apos; es una palabra reservada; como nombre va entre acentos graves: `%1`</translation>
    </message>
</context>
<context>
    <name>dl-second-connective</name>
    <message>
        <source>this statement already has its ⊑ or ≡; write one axiom a line</source>
        <translation>este enunciado ya tiene su ⊑ o ≡; escriba un axioma por línea</translation>
    </message>
</context>
<context>
    <name>dl-second-header</name>
    <message>
        <source>the ontology already has an IRI</source>
        <translation>la ontología ya tiene un IRI</translation>
    </message>
</context>
<context>
    <name>dl-second-interpretation</name>
    <message>
        <source>there already is an interpretation named &apos;%1&apos;</source>
        <translation>ya hay una interpretación llamada &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>dl-stray-dot</name>
    <message>
        <source>a dot belongs after the role of a quantifier; a role with ∘ or ⊔ goes in parentheses, as in ∃(r ∘ s).C</source>
        <translation>un punto va tras el rol de un cuantificador; un rol con ∘ o ⊔ va entre paréntesis, como en ∃(r ∘ s).C</translation>
    </message>
</context>
<context>
    <name>dl-stray-variable</name>
    <message>
        <source>a variable may only be an argument of an atom in a rule</source>
        <translation>una variable solo puede ser argumento de un átomo en una regla</translation>
    </message>
</context>
<context>
    <name>dl-too-deep</name>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation>el anidamiento supera el límite de %1</translation>
    </message>
</context>
<context>
    <name>dl-too-large</name>
    <message>
        <source>the text is larger than the limit of 4 GB</source>
        <translation>el texto supera el límite de 4 GB</translation>
    </message>
</context>
<context>
    <name>dl-two-kinds</name>
    <message>
        <source>&apos;%1&apos; is used as %2 elsewhere, but %3 is needed here</source>
        <translation>&apos;%1&apos; se usa como %2 en otro lugar, pero aquí se necesita %3</translation>
    </message>
</context>
<context>
    <name>dl-unclosed-bracket</name>
    <message>
        <source>this &apos;%1&apos; is never closed</source>
        <translation>este &apos;%1&apos; no se cierra nunca</translation>
    </message>
</context>
<context>
    <name>dl-unclosed-quote</name>
    <message>
        <source>the text that starts with %1 is not closed on its line</source>
        <translation>el texto que empieza con %1 no se cierra en su línea</translation>
    </message>
</context>
<context>
    <name>dl-undeclared-prefix</name>
    <message>
        <source>the prefix &apos;%1&apos; is not declared; add a line such as: prefix %1: &lt;http://…&gt;</source>
        <translation>el prefijo &apos;%1&apos; no está declarado; añada una línea como: prefix %1: &lt;http://…&gt;</translation>
    </message>
</context>
<context>
    <name>dl-unexpected</name>
    <message>
        <source>&apos;%1&apos; cannot stand here</source>
        <translation>&apos;%1&apos; no puede ir aquí</translation>
    </message>
</context>
<context>
    <name>dl-unknown-character</name>
    <message>
        <source>&apos;%1&apos; (U+%2) is not part of the notation; a name with it goes in back quotes</source>
        <translation>&apos;%1&apos; (U+%2) no forma parte de la notación; un nombre que lo lleve va entre acentos graves</translation>
    </message>
</context>
<context>
    <name>dl-unknown-command</name>
    <message>
        <source>&apos;%1&apos; is not the LaTeX name of a symbol of the notation</source>
        <translation>&apos;%1&apos; no es el nombre LaTeX de un símbolo de la notación</translation>
    </message>
</context>
<context>
    <name>dl-unopened-bracket</name>
    <message>
        <source>this &apos;%1&apos; closes no bracket</source>
        <translation>este &apos;%1&apos; no cierra ningún paréntesis</translation>
    </message>
</context>
<context>
    <name>dl-wrong-kind</name>
    <message>
        <source>%1 is needed here, but this is %2</source>
        <translation>aquí se necesita %1, pero esto es %2</translation>
    </message>
</context>
<context>
    <name>dl-zero-denominator</name>
    <message>
        <source>the denominator is zero</source>
        <translation>el denominador es cero</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
</context>
<context>
    <name>explaining</name>
    <message>
        <source>Finding a justification</source>
        <translation>Buscando una justificación</translation>
    </message>
</context>
<context>
    <name>exporting-run</name>
    <message>
        <source>Exporting the run</source>
        <translation>Exportando la ejecución</translation>
    </message>
</context>
<context>
    <name>fault-false-clash</name>
    <message>
        <source>the clash is not one</source>
        <translation>el choque no es tal</translation>
    </message>
</context>
<context>
    <name>fault-not-applicable</name>
    <message>
        <source>the rule does not apply so</source>
        <translation>la regla no se aplica así</translation>
    </message>
</context>
<context>
    <name>fault-not-closed</name>
    <message>
        <source>a branch that could be open was not tried</source>
        <translation>no se probó una rama que podría estar abierta</translation>
    </message>
</context>
<context>
    <name>fault-not-complete</name>
    <message>
        <source>the branch is not open and complete</source>
        <translation>la rama no está abierta y completa</translation>
    </message>
</context>
<context>
    <name>fault-wrong-result</name>
    <message>
        <source>the rule has a different result</source>
        <translation>la regla da otro resultado</translation>
    </message>
</context>
<context>
    <name>features-beside-other-logic</name>
    <message>
        <source>features are decided in EL++ only; beside other constructs, some of their consequences may be missed</source>
        <translation>los atributos solo se deciden en EL++; junto a otras construcciones pueden perderse algunas de sus consecuencias</translation>
    </message>
</context>
<context>
    <name>file-too-large</name>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>el archivo supera el límite de %1 MB</translation>
    </message>
</context>
<context>
    <name>finding-links</name>
    <message>
        <source>Finding the links between individuals</source>
        <translation>Buscando los enlaces entre individuos</translation>
    </message>
</context>
<context>
    <name>finite-undecided</name>
    <message>
        <source>there is a counter-model, but none was found among the finite ones with up to %1 elements</source>
        <translation>hay un contramodelo, pero no se halló ninguno entre los finitos de hasta %1 elementos</translation>
    </message>
</context>
<context>
    <name>format-dl</name>
    <message>
        <source>DL notation</source>
        <translation>notación DL</translation>
    </message>
</context>
<context>
    <name>format-functional</name>
    <message>
        <source>OWL functional syntax</source>
        <translation>sintaxis funcional de OWL</translation>
    </message>
</context>
<context>
    <name>format-krss</name>
    <message>
        <source>KRSS</source>
        <translation>KRSS</translation>
    </message>
</context>
<context>
    <name>format-manchester</name>
    <message>
        <source>Manchester syntax</source>
        <translation>sintaxis Manchester</translation>
    </message>
</context>
<context>
    <name>format-obo</name>
    <message>
        <source>OBO</source>
        <translation>OBO</translation>
    </message>
</context>
<context>
    <name>format-owl-xml</name>
    <message>
        <source>OWL/XML</source>
        <translation>OWL/XML</translation>
    </message>
</context>
<context>
    <name>format-rdf-xml</name>
    <message>
        <source>RDF/XML</source>
        <translation>RDF/XML</translation>
    </message>
</context>
<context>
    <name>format-turtle</name>
    <message>
        <source>Turtle</source>
        <translation>Turtle</translation>
    </message>
</context>
<context>
    <name>functional-an-axiom</name>
    <message>
        <source>an axiom or the ontology&apos;s final )</source>
        <translation>un axioma o el ) final de la ontología</translation>
    </message>
</context>
<context>
    <name>functional-ontology-unclosed</name>
    <message>
        <source>the file ends before the ontology is closed; it may have been cut off</source>
        <translation>el archivo acaba antes de cerrarse la ontología; puede estar truncado</translation>
    </message>
</context>
<context>
    <name>functional-unclosed</name>
    <message>
        <source>the file ends before this %1 is closed; it may have been cut off</source>
        <translation>el archivo acaba antes de cerrarse este %1; puede estar truncado</translation>
    </message>
</context>
<context>
    <name>guessed-encoding</name>
    <message>
        <source>the file is not UTF-8, so it is read as Windows-1252, in which this character is %1</source>
        <translation>el archivo no es UTF-8, así que se lee como Windows-1252, donde este carácter es %1</translation>
    </message>
</context>
<context>
    <name>gzip-damaged</name>
    <message>
        <source>the compressed file is damaged</source>
        <translation>el archivo comprimido está dañado</translation>
    </message>
</context>
<context>
    <name>gzip-too-large</name>
    <message>
        <source>the file decompresses to more than %1 MB, which is the limit for a file of its size</source>
        <translation>el archivo descomprimido supera los %1 MB, el límite para un archivo de su tamaño</translation>
    </message>
</context>
<context>
    <name>gzip-truncated</name>
    <message>
        <source>the compressed file breaks off here; it may not have been copied in full</source>
        <translation>el archivo comprimido se interrumpe aquí; puede que no se copiara entero</translation>
    </message>
</context>
<context>
    <name>irregular-hierarchy</name>
    <message>
        <source>this chain depends on its own result, which makes the role hierarchy irregular and reasoning undecidable</source>
        <translation>esta cadena depende de su propio resultado, lo que hace irregular la jerarquía de roles e indecidible el razonamiento</translation>
    </message>
</context>
<context>
    <name>job-failed</name>
    <message>
        <source>the work failed: %1</source>
        <translation>el trabajo falló: %1</translation>
    </message>
</context>
<context>
    <name>krss-a-concept</name>
    <message>
        <source>a concept</source>
        <translation>un concepto</translation>
    </message>
</context>
<context>
    <name>krss-a-name</name>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
</context>
<context>
    <name>krss-a-role-option</name>
    <message>
        <source>an option of a role with its value, such as :parents or :inverse</source>
        <translation>una opción de un rol con su valor, como :parents o :inverse</translation>
    </message>
</context>
<context>
    <name>krss-a-statement</name>
    <message>
        <source>a KRSS definition or assertion</source>
        <translation>una definición o aserción de KRSS</translation>
    </message>
</context>
<context>
    <name>krss-argument-count</name>
    <message>
        <source>%1 cannot take %2 arguments</source>
        <translation>%1 no admite %2 argumentos</translation>
    </message>
</context>
<context>
    <name>krss-never-closed</name>
    <message>
        <source>this %1 is never closed</source>
        <translation>este %1 no se cierra nunca</translation>
    </message>
</context>
<context>
    <name>krss-stray-parenthesis</name>
    <message>
        <source>this ) closes nothing</source>
        <translation>este ) no cierra nada</translation>
    </message>
</context>
<context>
    <name>layout-failed</name>
    <message>
        <source>Graphviz could not lay out the diagram</source>
        <translation>Graphviz no pudo disponer el diagrama</translation>
    </message>
</context>
<context>
    <name>loss-characters</name>
    <message>
        <source>%1 cannot hold some characters of a name or a literal (statements with them: %2)</source>
        <translation>%1 no admite algunos caracteres de un nombre o un literal (enunciados con ellos: %2)</translation>
    </message>
</context>
<context>
    <name>loss-comments</name>
    <message>
        <source>%1 does not keep comments (%2 in all)</source>
        <translation>%1 no conserva los comentarios (%2 en total)</translation>
    </message>
</context>
<context>
    <name>loss-empty</name>
    <message>
        <source>%1 has no form for an axiom with too few operands to say anything (%2 in all)</source>
        <translation>%1 no tiene forma para un axioma con tan pocos operandos que no dice nada (%2 en total)</translation>
    </message>
</context>
<context>
    <name>loss-features</name>
    <message>
        <source>%1 cannot hold axioms about features (%2 in all)</source>
        <translation>%1 no admite axiomas sobre atributos (%2 en total)</translation>
    </message>
</context>
<context>
    <name>loss-interpretations</name>
    <message>
        <source>%1 cannot hold interpretations (%2 in all)</source>
        <translation>%1 no admite interpretaciones (%2 en total)</translation>
    </message>
</context>
<context>
    <name>loss-predicates</name>
    <message>
        <source>%1 cannot use this property as the predicate of a triple (such statements: %2)</source>
        <translation>%1 no puede usar esta propiedad como predicado de una tripleta (enunciados así: %2)</translation>
    </message>
</context>
<context>
    <name>loss-questions</name>
    <message>
        <source>%1 cannot hold questions and expectations (%2 in all)</source>
        <translation>%1 no admite preguntas ni expectativas (%2 en total)</translation>
    </message>
</context>
<context>
    <name>loss-relative-iris</name>
    <message>
        <source>%1 cannot keep a relative IRI such as &lt;%2&gt;: it will be read against the file&apos;s place</source>
        <translation>%1 no puede conservar un IRI relativo como &lt;%2&gt;: se leerá respecto a la ubicación del archivo</translation>
    </message>
</context>
<context>
    <name>loss-reshaped</name>
    <message>
        <source>%1 holds this axiom only in an equivalent form, or without its annotations (such axioms: %2)</source>
        <translation>%1 solo admite este axioma en una forma equivalente o sin sus anotaciones (axiomas así: %2)</translation>
    </message>
</context>
<context>
    <name>loss-roles</name>
    <message>
        <source>%1 cannot hold regular role expressions (axioms with them: %2)</source>
        <translation>%1 no admite expresiones regulares de roles (axiomas con ellas: %2)</translation>
    </message>
</context>
<context>
    <name>loss-shape</name>
    <message>
        <source>%1 has no form for this axiom (such axioms: %2)</source>
        <translation>%1 no tiene forma para este axioma (axiomas así: %2)</translation>
    </message>
</context>
<context>
    <name>loss-triples</name>
    <message>
        <source>%1 cannot hold RDF triples that state no axiom (%2 in all)</source>
        <translation>%1 no admite tripletas RDF que no expresan un axioma (%2 en total)</translation>
    </message>
</context>
<context>
    <name>manchester-a-characteristic</name>
    <message>
        <source>a characteristic of this property</source>
        <translation>una característica de esta propiedad</translation>
    </message>
</context>
<context>
    <name>manchester-a-facet</name>
    <message>
        <source>a facet</source>
        <translation>una faceta</translation>
    </message>
</context>
<context>
    <name>manchester-a-frame</name>
    <message>
        <source>a section that fits this frame, or the next frame</source>
        <translation>una sección propia de este marco, o el marco siguiente</translation>
    </message>
</context>
<context>
    <name>manchester-a-name</name>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
</context>
<context>
    <name>memory-limit</name>
    <message>
        <source>the memory limit of %1 MB was reached</source>
        <translation>se alcanzó el límite de memoria de %1 MB</translation>
    </message>
</context>
<context>
    <name>missing-import</name>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out</source>
        <translation>la importación %1 no se encontró en este equipo, así que se omiten sus axiomas</translation>
    </message>
</context>
<context>
    <name>model-of-module-only</name>
    <message>
        <source>some axioms speak of data values or are rules, which the model checker cannot evaluate</source>
        <translation>algunos axiomas hablan de valores o son reglas, que el verificador de modelos no puede evaluar</translation>
    </message>
</context>
<context>
    <name>model-of-part</name>
    <message>
        <source>the model is one of the axioms that could be read, and others are missing</source>
        <translation>es un modelo de los axiomas que se pudieron leer, y faltan otros</translation>
    </message>
</context>
<context>
    <name>more-left-out</name>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
</context>
<context>
    <name>nary-data-unsupported</name>
    <message>
        <source>the reasoner does not support a restriction on several data properties at once</source>
        <translation>el razonador no admite una restricción sobre varias propiedades de datos a la vez</translation>
    </message>
</context>
<context>
    <name>needs-yes-or-no</name>
    <message>
        <source>a concept alone is not a question that is answered by yes or no</source>
        <translation>un concepto solo no es una pregunta de sí o no</translation>
    </message>
</context>
<context>
    <name>no-counter-model</name>
    <message>
        <source>the axiom holds in every model of the knowledge base</source>
        <translation>el axioma se cumple en todos los modelos de la base de conocimiento</translation>
    </message>
</context>
<context>
    <name>no-data-values</name>
    <message>
        <source>data values and rules are not part of an interpretation</source>
        <translation>los valores y las reglas no forman parte de una interpretación</translation>
    </message>
</context>
<context>
    <name>no-denotation</name>
    <message>
        <source>the interpretation does not say which element %1 denotes</source>
        <translation>la interpretación no dice qué elemento denota %1</translation>
    </message>
</context>
<context>
    <name>no-instance-model</name>
    <message>
        <source>the concept is empty in every model of the knowledge base</source>
        <translation>el concepto está vacío en todos los modelos de la base de conocimiento</translation>
    </message>
</context>
<context>
    <name>no-model-at-all</name>
    <message>
        <source>the knowledge base is inconsistent</source>
        <translation>la base de conocimiento es inconsistente</translation>
    </message>
</context>
<context>
    <name>no-model-found</name>
    <message>
        <source>the search found no such model with up to %1 elements</source>
        <translation>la búsqueda no halló tal modelo con hasta %1 elementos</translation>
    </message>
</context>
<context>
    <name>no-small-model</name>
    <message>
        <source>there is no such model with up to %1 elements</source>
        <translation>no existe tal modelo con hasta %1 elementos</translation>
    </message>
</context>
<context>
    <name>no-such-method</name>
    <message>
        <source>Alcove has no such method</source>
        <translation>Alcove no tiene ese método</translation>
    </message>
</context>
<context>
    <name>no-verdict-heading</name>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
</context>
<context>
    <name>non-simple-role</name>
    <message>
        <source>%1 must be a simple role here, or reasoning is undecidable; but it is transitive, or a transitive role or a chain is included in it</source>
        <translation>%1 debe ser aquí un rol simple, o el razonamiento es indecidible; pero es transitivo, o incluye un rol transitivo o una cadena</translation>
    </message>
</context>
<context>
    <name>normal-form-heading</name>
    <message>
        <source>Negation normal form</source>
        <translation>Forma normal negativa</translation>
    </message>
</context>
<context>
    <name>not-a-text-file</name>
    <message>
        <source>this is not a text file: it has a zero byte here</source>
        <translation>no es un archivo de texto: tiene aquí un byte nulo</translation>
    </message>
</context>
<context>
    <name>not-after-clash</name>
    <message>
        <source>this branch has a clash, so no rule applies; backtrack to an open choice</source>
        <translation>esta rama tiene un choque, así que no se aplica ninguna regla; retroceda a una elección abierta</translation>
    </message>
</context>
<context>
    <name>not-before-nn</name>
    <message>
        <source>for %1, the NN-rule must first fix the neighbours, and its guess is then the bound to use</source>
        <translation>para %1, la regla NN debe fijar antes los vecinos, y su conjetura es entonces la cota</translation>
    </message>
</context>
<context>
    <name>not-below-blocked</name>
    <message>
        <source>an ancestor of %1 is blocked</source>
        <translation>un ancestro de %1 está bloqueado</translation>
    </message>
</context>
<context>
    <name>not-conjunct-missing</name>
    <message>
        <source>for %1, every conjunct is there already</source>
        <translation>para %1, ya están todos los miembros de la conjunción</translation>
    </message>
</context>
<context>
    <name>not-foreign</name>
    <message>
        <source>for %1, no %2-neighbour with %3 was generated elsewhere, or their number is guessed already</source>
        <translation>para %1, ningún %2-vecino con %3 se generó en otro lugar, o su número ya se conjeturó</translation>
    </message>
</context>
<context>
    <name>not-general</name>
    <message>
        <source>no axiom has the normal form ⊤ ⊑ C</source>
        <translation>ningún axioma tiene la forma normal ⊤ ⊑ C</translation>
    </message>
</context>
<context>
    <name>not-general-missing</name>
    <message>
        <source>the node %1 already has C for every axiom ⊤ ⊑ C</source>
        <translation>el nodo %1 ya tiene C para cada axioma ⊤ ⊑ C</translation>
    </message>
</context>
<context>
    <name>not-in-label</name>
    <message>
        <source>the node %1 has no concept of the form %2</source>
        <translation>el nodo %1 no tiene ningún concepto de la forma %2</translation>
    </message>
</context>
<context>
    <name>not-neighbour</name>
    <message>
        <source>for %1, there is no %2-neighbour</source>
        <translation>para %1, no hay ningún %2-vecino</translation>
    </message>
</context>
<context>
    <name>not-nominal</name>
    <message>
        <source>the node %1 is not a nominal node</source>
        <translation>el nodo %1 no es un nodo nominal</translation>
    </message>
</context>
<context>
    <name>not-passable</name>
    <message>
        <source>for %1, every %2-neighbour has %3 already</source>
        <translation>para %1, todo %2-vecino ya tiene %3</translation>
    </message>
</context>
<context>
    <name>not-passable-further</name>
    <message>
        <source>for %1, no neighbour along a transitive role lacks the restriction</source>
        <translation>para %1, a ningún vecino por un rol transitivo le falta la restricción</translation>
    </message>
</context>
<context>
    <name>not-role-inclusions</name>
    <message>
        <source>there are no role inclusions</source>
        <translation>no hay inclusiones de roles</translation>
    </message>
</context>
<context>
    <name>not-role-missing</name>
    <message>
        <source>every edge from %1 already has the super-roles of its roles</source>
        <translation>toda arista de %1 ya tiene los superroles de sus roles</translation>
    </message>
</context>
<context>
    <name>not-shared</name>
    <message>
        <source>for %1, this is the individual’s own node</source>
        <translation>para %1, este es el nodo propio del individuo</translation>
    </message>
</context>
<context>
    <name>not-shown</name>
    <message>
        <source>%1 more not shown</source>
        <translation>%1 más sin mostrar</translation>
    </message>
</context>
<context>
    <name>not-switched-on</name>
    <message>
        <source>the choose-rule is switched off in the settings</source>
        <translation>la regla choose está desactivada en los ajustes</translation>
    </message>
</context>
<context>
    <name>not-to-choose</name>
    <message>
        <source>for %1, every %2-neighbour already has %3 or its negation</source>
        <translation>para %1, todo %2-vecino ya tiene %3 o su negación</translation>
    </message>
</context>
<context>
    <name>not-too-many</name>
    <message>
        <source>for %1, the number of %2-neighbours with %3 is only %4</source>
        <translation>para %1, el número de %2-vecinos con %3 es solo %4</translation>
    </message>
</context>
<context>
    <name>not-transitive</name>
    <message>
        <source>for %1, neither %2 nor any of its sub-roles is transitive</source>
        <translation>para %1, ni %2 ni ninguno de sus subroles es transitivo</translation>
    </message>
</context>
<context>
    <name>not-undecided</name>
    <message>
        <source>for %1, the disjunct %2 is there already</source>
        <translation>para %1, el disyunto %2 ya está</translation>
    </message>
</context>
<context>
    <name>not-unfoldable</name>
    <message>
        <source>the node %1 has no name that an axiom unfolds</source>
        <translation>el nodo %1 no tiene ningún nombre que un axioma despliegue</translation>
    </message>
</context>
<context>
    <name>not-unfolded-yet</name>
    <message>
        <source>for %1, all that it unfolds to is there already</source>
        <translation>para %1, ya está todo aquello en que se despliega</translation>
    </message>
</context>
<context>
    <name>not-unfolding</name>
    <message>
        <source>axioms are internalised in the settings, so the ⊤-rule applies them</source>
        <translation>los axiomas están internalizados en los ajustes, así que los aplica la regla ⊤</translation>
    </message>
</context>
<context>
    <name>not-while-blocked</name>
    <message>
        <source>the node %1 is blocked by %2, so it gets no new successors</source>
        <translation>el nodo %1 está bloqueado por %2, así que no recibe nuevos sucesores</translation>
    </message>
</context>
<context>
    <name>not-witness-missing</name>
    <message>
        <source>for %1, there is already %2</source>
        <translation>para %1, ya existe %2</translation>
    </message>
</context>
<context>
    <name>not-yes-or-no</name>
    <message>
        <source>a concept alone is not answered by yes or no</source>
        <translation>un concepto solo no se responde con sí o no</translation>
    </message>
</context>
<context>
    <name>obo-a-boolean</name>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
</context>
<context>
    <name>obo-a-clause</name>
    <message>
        <source>a line of the form &quot;tag: value&quot;</source>
        <translation>una línea de la forma &quot;tag: value&quot;</translation>
    </message>
</context>
<context>
    <name>obo-a-quoted-text</name>
    <message>
        <source>a text in double quotes</source>
        <translation>un texto entre comillas dobles</translation>
    </message>
</context>
<context>
    <name>obo-a-stanza</name>
    <message>
        <source>[Term], [Typedef] or [Instance]</source>
        <translation>[Term], [Typedef] o [Instance]</translation>
    </message>
</context>
<context>
    <name>obo-an-identifier</name>
    <message>
        <source>an identifier</source>
        <translation>un identificador</translation>
    </message>
</context>
<context>
    <name>obo-end-of-line</name>
    <message>
        <source>the end of the line</source>
        <translation>el final de la línea</translation>
    </message>
</context>
<context>
    <name>obo-second-id</name>
    <message>
        <source>this stanza has an id already; is a line such as [Term] missing?</source>
        <translation>esta sección ya tiene un id; ¿falta una línea como [Term]?</translation>
    </message>
</context>
<context>
    <name>obo-stanza-without-id</name>
    <message>
        <source>this stanza has no id</source>
        <translation>esta sección no tiene id</translation>
    </message>
</context>
<context>
    <name>offer-add</name>
    <message>
        <source>add %1 to %2</source>
        <translation>añadir %1 a %2</translation>
    </message>
</context>
<context>
    <name>offer-add-to-edge</name>
    <message>
        <source>add %1 from %2 to %3</source>
        <translation>añadir %1 de %2 a %3</translation>
    </message>
</context>
<context>
    <name>offer-decide</name>
    <message>
        <source>add %1 to %2, for %3</source>
        <translation>añadir %1 a %2, por %3</translation>
    </message>
</context>
<context>
    <name>offer-generate</name>
    <message>
        <source>expand %1 at %2</source>
        <translation>expandir %1 en %2</translation>
    </message>
</context>
<context>
    <name>offer-guess</name>
    <message>
        <source>guess %1 at %2</source>
        <translation>conjeturar %1 en %2</translation>
    </message>
</context>
<context>
    <name>offer-merge</name>
    <message>
        <source>merge %1 into %2</source>
        <translation>fusionar %1 con %2</translation>
    </message>
</context>
<context>
    <name>offer-split</name>
    <message>
        <source>split %1 at %2</source>
        <translation>separar %1 en %2</translation>
    </message>
</context>
<context>
    <name>opening</name>
    <message>
        <source>opening the file</source>
        <translation>abriendo el archivo</translation>
    </message>
</context>
<context>
    <name>origin-assertion</name>
    <message>
        <source>asserted</source>
        <translation>afirmado</translation>
    </message>
</context>
<context>
    <name>origin-choice</name>
    <message>
        <source>chosen by the %1, step %2</source>
        <translation>elegido por la %1, paso %2</translation>
    </message>
</context>
<context>
    <name>origin-merge</name>
    <message>
        <source>merged in by the %1, step %2</source>
        <translation>fusionado por la %1, paso %2</translation>
    </message>
</context>
<context>
    <name>origin-nominal</name>
    <message>
        <source>an individual is its own nominal</source>
        <translation>un individuo es su propio nominal</translation>
    </message>
</context>
<context>
    <name>origin-question</name>
    <message>
        <source>from the question</source>
        <translation>de la pregunta</translation>
    </message>
</context>
<context>
    <name>origin-rule</name>
    <message>
        <source>%1, step %2</source>
        <translation>%1, paso %2</translation>
    </message>
</context>
<context>
    <name>out-of-memory</name>
    <message>
        <source>the machine ran out of memory</source>
        <translation>el equipo se quedó sin memoria</translation>
    </message>
</context>
<context>
    <name>outside-el</name>
    <message>
        <source>an axiom or the question is outside EL++, which is all that the method el decides</source>
        <translation>un axioma o la pregunta queda fuera de EL++, que es lo único que decide el método el</translation>
    </message>
</context>
<context>
    <name>owl-a-class</name>
    <message>
        <source>a class name</source>
        <translation>un nombre de clase</translation>
    </message>
</context>
<context>
    <name>owl-a-concept</name>
    <message>
        <source>a class expression</source>
        <translation>una expresión de clase</translation>
    </message>
</context>
<context>
    <name>owl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>una propiedad de datos</translation>
    </message>
</context>
<context>
    <name>owl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation>un rango de datos</translation>
    </message>
</context>
<context>
    <name>owl-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation>un tipo de datos</translation>
    </message>
</context>
<context>
    <name>owl-a-facet</name>
    <message>
        <source>a facet with its value</source>
        <translation>una faceta con su valor</translation>
    </message>
</context>
<context>
    <name>owl-a-list</name>
    <message>
        <source>a list in brackets</source>
        <translation>una lista entre paréntesis</translation>
    </message>
</context>
<context>
    <name>owl-a-number</name>
    <message>
        <source>a cardinality</source>
        <translation>una cardinalidad</translation>
    </message>
</context>
<context>
    <name>owl-a-role</name>
    <message>
        <source>an object property</source>
        <translation>una propiedad de objetos</translation>
    </message>
</context>
<context>
    <name>owl-a-value</name>
    <message>
        <source>a literal or an IRI</source>
        <translation>un literal o un IRI</translation>
    </message>
</context>
<context>
    <name>owl-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation>una propiedad de anotación</translation>
    </message>
</context>
<context>
    <name>owl-an-atom</name>
    <message>
        <source>an atom of a rule</source>
        <translation>un átomo de una regla</translation>
    </message>
</context>
<context>
    <name>owl-an-axiom</name>
    <message>
        <source>an axiom</source>
        <translation>un axioma</translation>
    </message>
</context>
<context>
    <name>owl-an-entity</name>
    <message>
        <source>an entity with its kind</source>
        <translation>una entidad con su clase</translation>
    </message>
</context>
<context>
    <name>owl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation>un individuo</translation>
    </message>
</context>
<context>
    <name>owl-single-operand</name>
    <message>
        <source>%1 with one operand says nothing, and is skipped</source>
        <translation>%1 con un solo operando no dice nada y se omite</translation>
    </message>
</context>
<context>
    <name>owl-too-few-arguments</name>
    <message>
        <source>%1 lacks %2</source>
        <translation>a %1 le falta %2</translation>
    </message>
</context>
<context>
    <name>owl-too-many-arguments</name>
    <message>
        <source>%1 has too many arguments: it takes %2</source>
        <translation>%1 tiene demasiados argumentos: lleva %2</translation>
    </message>
</context>
<context>
    <name>owl-unknown-constructor</name>
    <message>
        <source>%1 is not a construct of OWL 2</source>
        <translation>%1 no es una construcción de OWL 2</translation>
    </message>
</context>
<context>
    <name>owl-wrong-argument</name>
    <message>
        <source>%1 needs %2 here, but found %3</source>
        <translation>%1 necesita aquí %2, pero se encontró %3</translation>
    </message>
</context>
<context>
    <name>owl-xml-an-element</name>
    <message>
        <source>an element</source>
        <translation>un elemento</translation>
    </message>
</context>
<context>
    <name>owl-xml-missing-attribute</name>
    <message>
        <source>%1 lacks the attribute %2</source>
        <translation>a %1 le falta el atributo %2</translation>
    </message>
</context>
<context>
    <name>owl-xml-no-children</name>
    <message>
        <source>no element can stand here</source>
        <translation>aquí no puede ir ningún elemento</translation>
    </message>
</context>
<context>
    <name>part-unread</name>
    <message>
        <source>the answer may depend on line %1, where something could not be read</source>
        <translation>la respuesta puede depender de la línea %1, donde algo no se pudo leer</translation>
    </message>
</context>
<context>
    <name>profile-all</name>
    <message>
        <source>a universal restriction</source>
        <translation>una restricción universal</translation>
    </message>
</context>
<context>
    <name>profile-and</name>
    <message>
        <source>an intersection</source>
        <translation>una intersección</translation>
    </message>
</context>
<context>
    <name>profile-anonymous</name>
    <message>
        <source>an anonymous individual</source>
        <translation>un individuo anónimo</translation>
    </message>
</context>
<context>
    <name>profile-asymmetric</name>
    <message>
        <source>an asymmetric role</source>
        <translation>un rol asimétrico</translation>
    </message>
</context>
<context>
    <name>profile-at-most-one</name>
    <message>
        <source>a ≤0 or ≤1 restriction</source>
        <translation>una restricción ≤0 o ≤1</translation>
    </message>
</context>
<context>
    <name>profile-built-in-property</name>
    <message>
        <source>the top or the bottom property</source>
        <translation>la propiedad universal o la vacía</translation>
    </message>
</context>
<context>
    <name>profile-chain</name>
    <message>
        <source>a role chain</source>
        <translation>una cadena de roles</translation>
    </message>
</context>
<context>
    <name>profile-chain-range</name>
    <message>
        <source>OWL 2 EL needs the last role of this chain, %1, to have the range %2, as %3 has</source>
        <translation>OWL 2 EL exige que el último rol de esta cadena, %1, tenga el rango %2, como lo tiene %3</translation>
    </message>
</context>
<context>
    <name>profile-counting</name>
    <message>
        <source>this counting restriction</source>
        <translation>esta restricción numérica</translation>
    </message>
</context>
<context>
    <name>profile-data-boolean</name>
    <message>
        <source>a negation or union of data ranges</source>
        <translation>una negación o unión de rangos de datos</translation>
    </message>
</context>
<context>
    <name>profile-datatype</name>
    <message>
        <source>OWL 2 %1 does not have the datatype %2</source>
        <translation>OWL 2 %1 no tiene el tipo de datos %2</translation>
    </message>
</context>
<context>
    <name>profile-disjoint-properties</name>
    <message>
        <source>disjoint properties</source>
        <translation>propiedades disjuntas</translation>
    </message>
</context>
<context>
    <name>profile-disjoint-union</name>
    <message>
        <source>a disjoint union</source>
        <translation>una unión disjunta</translation>
    </message>
</context>
<context>
    <name>profile-facets</name>
    <message>
        <source>a datatype with facets</source>
        <translation>un tipo de datos con facetas</translation>
    </message>
</context>
<context>
    <name>profile-feature</name>
    <message>
        <source>a feature predicate</source>
        <translation>un predicado de atributos</translation>
    </message>
</context>
<context>
    <name>profile-forbidden</name>
    <message>
        <source>OWL 2 %1 does not allow %2</source>
        <translation>OWL 2 %1 no permite %2</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-asserted</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an assertion</source>
        <translation>OWL 2 %1 no permite %2 en una aserción</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-equivalent</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an equivalence</source>
        <translation>OWL 2 %1 no permite %2 en una equivalencia</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-sub</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a subconcept</source>
        <translation>OWL 2 %1 no permite %2 en el lugar de un subconcepto</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-super</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a superconcept</source>
        <translation>OWL 2 %1 no permite %2 en el lugar de un superconcepto</translation>
    </message>
</context>
<context>
    <name>profile-functional</name>
    <message>
        <source>a functional role</source>
        <translation>un rol funcional</translation>
    </message>
</context>
<context>
    <name>profile-functional-data</name>
    <message>
        <source>a functional data property</source>
        <translation>una propiedad de datos funcional</translation>
    </message>
</context>
<context>
    <name>profile-has-value</name>
    <message>
        <source>a restriction to one value</source>
        <translation>una restricción a un valor</translation>
    </message>
</context>
<context>
    <name>profile-implies</name>
    <message>
        <source>an implication</source>
        <translation>una implicación</translation>
    </message>
</context>
<context>
    <name>profile-inverse</name>
    <message>
        <source>an inverse role</source>
        <translation>un rol inverso</translation>
    </message>
</context>
<context>
    <name>profile-inverse-functional</name>
    <message>
        <source>an inverse-functional role</source>
        <translation>un rol funcional inverso</translation>
    </message>
</context>
<context>
    <name>profile-inverse-roles</name>
    <message>
        <source>inverse roles</source>
        <translation>roles inversos</translation>
    </message>
</context>
<context>
    <name>profile-irreflexive</name>
    <message>
        <source>an irreflexive role</source>
        <translation>un rol irreflexivo</translation>
    </message>
</context>
<context>
    <name>profile-key</name>
    <message>
        <source>a key</source>
        <translation>una clave</translation>
    </message>
</context>
<context>
    <name>profile-literals</name>
    <message>
        <source>a set of several literals</source>
        <translation>un conjunto de varios literales</translation>
    </message>
</context>
<context>
    <name>profile-negative</name>
    <message>
        <source>a negative assertion</source>
        <translation>una aserción negativa</translation>
    </message>
</context>
<context>
    <name>profile-nominal</name>
    <message>
        <source>a nominal</source>
        <translation>un nominal</translation>
    </message>
</context>
<context>
    <name>profile-not</name>
    <message>
        <source>a negation</source>
        <translation>una negación</translation>
    </message>
</context>
<context>
    <name>profile-one-literal</name>
    <message>
        <source>a set of one literal</source>
        <translation>un conjunto de un literal</translation>
    </message>
</context>
<context>
    <name>profile-one-of</name>
    <message>
        <source>a set of several individuals</source>
        <translation>un conjunto de varios individuos</translation>
    </message>
</context>
<context>
    <name>profile-or</name>
    <message>
        <source>a union</source>
        <translation>una unión</translation>
    </message>
</context>
<context>
    <name>profile-reflexive</name>
    <message>
        <source>a reflexive role</source>
        <translation>un rol reflexivo</translation>
    </message>
</context>
<context>
    <name>profile-regular</name>
    <message>
        <source>a regular role expression</source>
        <translation>una expresión regular de roles</translation>
    </message>
</context>
<context>
    <name>profile-rule</name>
    <message>
        <source>a rule</source>
        <translation>una regla</translation>
    </message>
</context>
<context>
    <name>profile-same</name>
    <message>
        <source>an equality of individuals</source>
        <translation>una igualdad de individuos</translation>
    </message>
</context>
<context>
    <name>profile-self</name>
    <message>
        <source>a Self restriction</source>
        <translation>una restricción Self</translation>
    </message>
</context>
<context>
    <name>profile-some</name>
    <message>
        <source>an existential restriction</source>
        <translation>una restricción existencial</translation>
    </message>
</context>
<context>
    <name>profile-some-complex</name>
    <message>
        <source>an existential restriction with a complex filler</source>
        <translation>una restricción existencial con un concepto complejo</translation>
    </message>
</context>
<context>
    <name>profile-some-named</name>
    <message>
        <source>an existential restriction with a filler other than ⊤</source>
        <translation>una restricción existencial con un concepto distinto de ⊤</translation>
    </message>
</context>
<context>
    <name>profile-symmetric</name>
    <message>
        <source>a symmetric role</source>
        <translation>un rol simétrico</translation>
    </message>
</context>
<context>
    <name>profile-top</name>
    <message>
        <source>⊤</source>
        <translation>⊤</translation>
    </message>
</context>
<context>
    <name>profile-transitive</name>
    <message>
        <source>a transitive role</source>
        <translation>un rol transitivo</translation>
    </message>
</context>
<context>
    <name>question-about-data</name>
    <message>
        <source>the question is about data properties, datatypes or keys</source>
        <translation>la pregunta trata de propiedades de datos, tipos de datos o claves</translation>
    </message>
</context>
<context>
    <name>range-of-chain</name>
    <message>
        <source>the range of a chain&apos;s result does not follow from the range of its last role, which puts it outside EL++</source>
        <translation>el rango del resultado de una cadena no se sigue del rango de su último rol, lo que la deja fuera de EL++</translation>
    </message>
</context>
<context>
    <name>rdf-malformed-axiom</name>
    <message>
        <source>the triple %1 is part of no well-formed axiom; it is kept, but left out of the reasoning</source>
        <translation>la tripleta %1 no forma parte de ningún axioma bien formado; se conserva, pero queda fuera del razonamiento</translation>
    </message>
</context>
<context>
    <name>rdf-shared-too-often</name>
    <message>
        <source>shared blank nodes expand the expressions to more than %1 times the file&apos;s size</source>
        <translation>los nodos en blanco compartidos expanden las expresiones a más de %1 veces el tamaño del archivo</translation>
    </message>
</context>
<context>
    <name>rdf-unmapped-triples</name>
    <message>
        <source>the triple %1 states no axiom, and is kept as it is (such triples in this file: %2)</source>
        <translation>la tripleta %1 no expresa ningún axioma y se conserva tal cual (tripletas así en este archivo: %2)</translation>
    </message>
</context>
<context>
    <name>rdf-xml-misplaced-name</name>
    <message>
        <source>%1 cannot stand here</source>
        <translation>%1 no puede ir aquí</translation>
    </message>
</context>
<context>
    <name>rdf-xml-no-namespace</name>
    <message>
        <source>%1 has no namespace, so it names no IRI</source>
        <translation>%1 no tiene espacio de nombres, así que no nombra ningún IRI</translation>
    </message>
</context>
<context>
    <name>rdf-xml-not-rdf</name>
    <message>
        <source>this XML is neither RDF/XML nor OWL/XML: its first element is %1</source>
        <translation>este XML no es RDF/XML ni OWL/XML: su primer elemento es %1</translation>
    </message>
</context>
<context>
    <name>rdf-xml-second-value</name>
    <message>
        <source>this property has a value already</source>
        <translation>esta propiedad ya tiene un valor</translation>
    </message>
</context>
<context>
    <name>rdf-xml-stray-text</name>
    <message>
        <source>text cannot stand here: %1</source>
        <translation>aquí no puede ir texto: %1</translation>
    </message>
</context>
<context>
    <name>read-a-language-tag</name>
    <message>
        <source>a language tag</source>
        <translation>una etiqueta de idioma</translation>
    </message>
</context>
<context>
    <name>read-a-literal</name>
    <message>
        <source>a literal</source>
        <translation>un literal</translation>
    </message>
</context>
<context>
    <name>read-a-prefix-name</name>
    <message>
        <source>a prefix name with its colon</source>
        <translation>un nombre de prefijo con sus dos puntos</translation>
    </message>
</context>
<context>
    <name>read-an-iri</name>
    <message>
        <source>an IRI</source>
        <translation>un IRI</translation>
    </message>
</context>
<context>
    <name>read-bad-cardinality</name>
    <message>
        <source>a cardinality must be a whole number from 0 to %1, but this is %2</source>
        <translation>una cardinalidad debe ser un entero de 0 a %1, pero esto es %2</translation>
    </message>
</context>
<context>
    <name>read-end-of-file</name>
    <message>
        <source>the end of the file</source>
        <translation>el final del archivo</translation>
    </message>
</context>
<context>
    <name>read-expected</name>
    <message>
        <source>expected %1, but found %2</source>
        <translation>se esperaba %1, pero se encontró %2</translation>
    </message>
</context>
<context>
    <name>read-nested-too-deeply</name>
    <message>
        <source>this is nested more than %1 levels deep</source>
        <translation>esto está anidado a más de %1 niveles</translation>
    </message>
</context>
<context>
    <name>read-unclosed-iri</name>
    <message>
        <source>this IRI has no closing &gt;</source>
        <translation>a este IRI le falta el &gt; de cierre</translation>
    </message>
</context>
<context>
    <name>read-unclosed-string</name>
    <message>
        <source>this string is never closed</source>
        <translation>esta cadena no se cierra nunca</translation>
    </message>
</context>
<context>
    <name>read-undeclared-prefix</name>
    <message>
        <source>the prefix %1: is not declared</source>
        <translation>el prefijo %1: no está declarado</translation>
    </message>
</context>
<context>
    <name>reading-text</name>
    <message>
        <source>reading the text</source>
        <translation>leyendo el texto</translation>
    </message>
</context>
<context>
    <name>realising</name>
    <message>
        <source>Finding the types of individuals</source>
        <translation>Buscando los tipos de los individuos</translation>
    </message>
</context>
<context>
    <name>reduce-consistency</name>
    <message>
        <source>the knowledge base is consistent exactly if some branch becomes complete without a clash</source>
        <translation>la base de conocimiento es consistente si y solo si alguna rama se completa sin choque</translation>
    </message>
</context>
<context>
    <name>reduce-entailment</name>
    <message>
        <source>the question %1 is answered yes exactly if adding %2 makes the knowledge base inconsistent</source>
        <translation>la respuesta a %1 es sí si y solo si añadir %2 hace inconsistente la base de conocimiento</translation>
    </message>
</context>
<context>
    <name>reduce-inexact</name>
    <message>
        <source>the question %1 is answered yes if the knowledge base is inconsistent</source>
        <translation>la respuesta a %1 es sí si la base de conocimiento es inconsistente</translation>
    </message>
</context>
<context>
    <name>reduce-satisfiability</name>
    <message>
        <source>the concept %1 is satisfiable exactly if the knowledge base is consistent with %2</source>
        <translation>el concepto %1 es satisfacible si y solo si la base de conocimiento es consistente con %2</translation>
    </message>
</context>
<context>
    <name>regular-role-unsupported</name>
    <message>
        <source>the reasoner does not support roles with ∘, ⊔, *, ⁺ or id here; a chain may stand left of ⊑</source>
        <translation>el razonador no admite aquí roles con ∘, ⊔, *, ⁺ o id; una cadena puede ir a la izquierda de ⊑</translation>
    </message>
</context>
<context>
    <name>rule-all</name>
    <message>
        <source>∀-rule</source>
        <translation>regla ∀</translation>
    </message>
</context>
<context>
    <name>rule-all-plus</name>
    <message>
        <source>∀₊-rule</source>
        <translation>regla ∀₊</translation>
    </message>
</context>
<context>
    <name>rule-all-plus-text</name>
    <message>
        <source>if x has ∀s.C, r is a transitive sub-role of s, and an r-neighbour y lacks ∀r.C, add ∀r.C to y</source>
        <translation>si x tiene ∀s.C, r es un subrol transitivo de s y a un r-vecino y le falta ∀r.C, se añade ∀r.C a y</translation>
    </message>
</context>
<context>
    <name>rule-all-text</name>
    <message>
        <source>if x has ∀r.C and an r-neighbour y without C, add C to y</source>
        <translation>si x tiene ∀r.C y un r-vecino y sin C, se añade C a y</translation>
    </message>
</context>
<context>
    <name>rule-and</name>
    <message>
        <source>⊓-rule</source>
        <translation>regla ⊓</translation>
    </message>
</context>
<context>
    <name>rule-and-text</name>
    <message>
        <source>if x has C ⊓ D but not both C and D, add them</source>
        <translation>si x tiene C ⊓ D pero no tanto C como D, se añaden</translation>
    </message>
</context>
<context>
    <name>rule-at-least</name>
    <message>
        <source>≥-rule</source>
        <translation>regla ≥</translation>
    </message>
</context>
<context>
    <name>rule-at-least-text</name>
    <message>
        <source>if x has ≥n r.C, is not blocked, and lacks n different r-neighbours with C, create n of them</source>
        <translation>si x tiene ≥n r.C, no está bloqueado y carece de n r-vecinos distintos con C, se crean n</translation>
    </message>
</context>
<context>
    <name>rule-at-most</name>
    <message>
        <source>≤-rule</source>
        <translation>regla ≤</translation>
    </message>
</context>
<context>
    <name>rule-at-most-text</name>
    <message>
        <source>if x has ≤n r.C and n + 1 r-neighbours with C, merge two of them that are not known to differ</source>
        <translation>si x tiene ≤n r.C y n + 1 r-vecinos con C, se fusionan dos que no se sepan distintos</translation>
    </message>
</context>
<context>
    <name>rule-choose</name>
    <message>
        <source>choose-rule</source>
        <translation>regla choose</translation>
    </message>
</context>
<context>
    <name>rule-choose-text</name>
    <message>
        <source>if x has ≤n r.C and an r-neighbour y with neither C nor its negation, add one of them to y</source>
        <translation>si x tiene ≤n r.C y un r-vecino y sin C ni su negación, se añade uno de los dos a y</translation>
    </message>
</context>
<context>
    <name>rule-gci</name>
    <message>
        <source>⊤-rule</source>
        <translation>regla ⊤</translation>
    </message>
</context>
<context>
    <name>rule-gci-text</name>
    <message>
        <source>if ⊤ ⊑ C is an axiom in normal form and x lacks C, add C</source>
        <translation>si ⊤ ⊑ C es un axioma en forma normal y a x le falta C, se añade C</translation>
    </message>
</context>
<context>
    <name>rule-nn</name>
    <message>
        <source>NN-rule</source>
        <translation>regla NN</translation>
    </message>
</context>
<context>
    <name>rule-nn-text</name>
    <message>
        <source>if a nominal x has ≤n r.C and an r-neighbour with C that was generated elsewhere, guess their number m ≤ n, add ≤m r.C, and create m different nominal r-neighbours with C</source>
        <translation>si un nominal x tiene ≤n r.C y un r-vecino con C generado en otro lugar, se conjetura su número m ≤ n, se añade ≤m r.C y se crean m r-vecinos nominales distintos con C</translation>
    </message>
</context>
<context>
    <name>rule-nominal</name>
    <message>
        <source>nominal rule</source>
        <translation>regla de nominales</translation>
    </message>
</context>
<context>
    <name>rule-nominal-text</name>
    <message>
        <source>if two nodes have the same nominal {o}, merge them</source>
        <translation>si dos nodos tienen el mismo nominal {o}, se fusionan</translation>
    </message>
</context>
<context>
    <name>rule-or</name>
    <message>
        <source>⊔-rule</source>
        <translation>regla ⊔</translation>
    </message>
</context>
<context>
    <name>rule-or-text</name>
    <message>
        <source>if x has C ⊔ D but neither C nor D, add one of them</source>
        <translation>si x tiene C ⊔ D pero ni C ni D, se añade uno de los dos</translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion</name>
    <message>
        <source>role-inclusion rule</source>
        <translation>regla de inclusión de roles</translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion-text</name>
    <message>
        <source>if an edge has r, r ⊑ s is an axiom and the edge lacks s, add s</source>
        <translation>si una arista tiene r, r ⊑ s es un axioma y a la arista le falta s, se añade s</translation>
    </message>
</context>
<context>
    <name>rule-some</name>
    <message>
        <source>∃-rule</source>
        <translation>regla ∃</translation>
    </message>
</context>
<context>
    <name>rule-some-text</name>
    <message>
        <source>if x has ∃r.C, is not blocked, and has no r-neighbour with C, create one</source>
        <translation>si x tiene ∃r.C, no está bloqueado y no tiene ningún r-vecino con C, se crea uno</translation>
    </message>
</context>
<context>
    <name>rule-unfold</name>
    <message>
        <source>⊑-rule</source>
        <translation>regla ⊑</translation>
    </message>
</context>
<context>
    <name>rule-unfold-text</name>
    <message>
        <source>if x has a name A, A ⊑ C is an axiom and x lacks C, add C; likewise for ¬A where A is defined</source>
        <translation>si x tiene un nombre A, A ⊑ C es un axioma y a x le falta C, se añade C; igual para ¬A si A está definido</translation>
    </message>
</context>
<context>
    <name>rule-unsupported</name>
    <message>
        <source>the reasoner does not apply rules</source>
        <translation>el razonador no aplica reglas</translation>
    </message>
</context>
<context>
    <name>run-damaged</name>
    <message>
        <source>the saved run is damaged in &quot;%1&quot;</source>
        <translation>la ejecución guardada está dañada en &quot;%1&quot;</translation>
    </message>
</context>
<context>
    <name>run-illegal-step</name>
    <message>
        <source>step %1 of the saved run is not one that the rules allow there</source>
        <translation>las reglas no permiten ahí el paso %1 de la ejecución guardada</translation>
    </message>
</context>
<context>
    <name>run-incomplete</name>
    <message>
        <source>the run was made from a knowledge base of which a part was left out</source>
        <translation>la ejecución se hizo con una base de conocimiento de la que se omitió una parte</translation>
    </message>
</context>
<context>
    <name>run-not-a-run</name>
    <message>
        <source>this is not a saved tableau run</source>
        <translation>esto no es una ejecución de tableau guardada</translation>
    </message>
</context>
<context>
    <name>run-too-new</name>
    <message>
        <source>this run was saved in version %1 of the format, and needs a newer Alcove</source>
        <translation>esta ejecución se guardó en la versión %1 del formato y necesita un Alcove más reciente</translation>
    </message>
</context>
<context>
    <name>run-unfinished</name>
    <message>
        <source>the tableau is neither closed nor complete after %1 steps</source>
        <translation>el tableau no está cerrado ni completo tras %1 pasos</translation>
    </message>
</context>
<context>
    <name>saving</name>
    <message>
        <source>saving</source>
        <translation>guardando</translation>
    </message>
</context>
<context>
    <name>scope-module</name>
    <message>
        <source>only the axioms that can affect the answer are used, %1 in all</source>
        <translation>solo se usan los axiomas que pueden afectar a la respuesta, %1 en total</translation>
    </message>
</context>
<context>
    <name>scope-subset</name>
    <message>
        <source>only some of the axioms are used, %1 in all</source>
        <translation>solo se usan algunos de los axiomas, %1 en total</translation>
    </message>
</context>
<context>
    <name>search-needs-data</name>
    <message>
        <source>the search for models does not cover data values and rules</source>
        <translation>la búsqueda de modelos no abarca valores ni reglas</translation>
    </message>
</context>
<context>
    <name>search-too-large</name>
    <message>
        <source>the search for a model with %1 elements is too large</source>
        <translation>la búsqueda de un modelo con %1 elementos es demasiado grande</translation>
    </message>
</context>
<context>
    <name>searching-models</name>
    <message>
        <source>Searching for a model</source>
        <translation>Buscando un modelo</translation>
    </message>
</context>
<context>
    <name>step-add</name>
    <message>
        <source>%1: from %2, add %3</source>
        <translation>%1: por %2, se añade %3</translation>
    </message>
</context>
<context>
    <name>step-add-by-axiom</name>
    <message>
        <source>%1: from %2 and the axiom %4, add %3</source>
        <translation>%1: por %2 y el axioma %4, se añade %3</translation>
    </message>
</context>
<context>
    <name>step-backjump</name>
    <message>
        <source>jump back to the graph of step %1: the later choices had no part in the clash</source>
        <translation>se salta al grafo del paso %1: las elecciones posteriores no intervinieron en el choque</translation>
    </message>
</context>
<context>
    <name>step-backtrack</name>
    <message>
        <source>go back to the graph of step %1</source>
        <translation>se vuelve al grafo del paso %1</translation>
    </message>
</context>
<context>
    <name>step-choose</name>
    <message>
        <source>%1: from %2, choose %3, which is option %4 of %5</source>
        <translation>%1: por %2, se elige %3, la opción %4 de %5</translation>
    </message>
</context>
<context>
    <name>step-empty-start</name>
    <message>
        <source>start with the node %1, since a domain is never empty</source>
        <translation>se empieza con el nodo %1, pues un dominio nunca está vacío</translation>
    </message>
</context>
<context>
    <name>step-general</name>
    <message>
        <source>%1: the axiom %4 holds of every node, so add %3</source>
        <translation>%1: el axioma %4 vale para todo nodo, así que se añade %3</translation>
    </message>
</context>
<context>
    <name>step-generate</name>
    <message>
        <source>%1: from %2, create %4 and add %3</source>
        <translation>%1: por %2, se crea %4 y se añade %3</translation>
    </message>
</context>
<context>
    <name>step-guess</name>
    <message>
        <source>%1: from %2, guess that the number of such neighbours is %5, create the nominals %4 and add %3</source>
        <translation>%1: por %2, se conjetura que el número de tales vecinos es %5, se crean los nominales %4 y se añade %3</translation>
    </message>
</context>
<context>
    <name>step-heading</name>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
</context>
<context>
    <name>step-merge</name>
    <message>
        <source>%1: from %2, merge %3 into %4</source>
        <translation>%1: por %2, se fusiona %3 con %4</translation>
    </message>
</context>
<context>
    <name>step-merge-and-prune</name>
    <message>
        <source>%1: from %2, merge %3 into %4 and prune %5</source>
        <translation>%1: por %2, se fusiona %3 con %4 y se poda %5</translation>
    </message>
</context>
<context>
    <name>step-start</name>
    <message>
        <source>start with %1</source>
        <translation>se empieza con %1</translation>
    </message>
</context>
<context>
    <name>stopped</name>
    <message>
        <source>the work was stopped</source>
        <translation>se detuvo el trabajo</translation>
    </message>
</context>
<context>
    <name>symbol-and</name>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
</context>
<context>
    <name>symbol-arrow</name>
    <message>
        <source>then, in a rule</source>
        <translation>entonces, en una regla</translation>
    </message>
</context>
<context>
    <name>symbol-at-least</name>
    <message>
        <source>at least</source>
        <translation>al menos</translation>
    </message>
</context>
<context>
    <name>symbol-at-most</name>
    <message>
        <source>at most</source>
        <translation>a lo sumo</translation>
    </message>
</context>
<context>
    <name>symbol-bottom</name>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
</context>
<context>
    <name>symbol-closure</name>
    <message>
        <source>transitive closure of a role</source>
        <translation>clausura transitiva de un rol</translation>
    </message>
</context>
<context>
    <name>symbol-compose</name>
    <message>
        <source>one role, then another</source>
        <translation>un rol y luego otro</translation>
    </message>
</context>
<context>
    <name>symbol-different</name>
    <message>
        <source>is different from</source>
        <translation>es distinto de</translation>
    </message>
</context>
<context>
    <name>symbol-entails</name>
    <message>
        <source>expect that it follows</source>
        <translation>se espera que se siga</translation>
    </message>
</context>
<context>
    <name>symbol-equivalent</name>
    <message>
        <source>is equivalent to</source>
        <translation>es equivalente a</translation>
    </message>
</context>
<context>
    <name>symbol-exists</name>
    <message>
        <source>some</source>
        <translation>alguno</translation>
    </message>
</context>
<context>
    <name>symbol-forall</name>
    <message>
        <source>only</source>
        <translation>solo</translation>
    </message>
</context>
<context>
    <name>symbol-has</name>
    <message>
        <source>has the value</source>
        <translation>tiene el valor</translation>
    </message>
</context>
<context>
    <name>symbol-implies</name>
    <message>
        <source>implies</source>
        <translation>implica</translation>
    </message>
</context>
<context>
    <name>symbol-inverse</name>
    <message>
        <source>inverse of a role</source>
        <translation>inverso de un rol</translation>
    </message>
</context>
<context>
    <name>symbol-not</name>
    <message>
        <source>not</source>
        <translation>no</translation>
    </message>
</context>
<context>
    <name>symbol-not-entails</name>
    <message>
        <source>expect that it does not follow</source>
        <translation>se espera que no se siga</translation>
    </message>
</context>
<context>
    <name>symbol-or</name>
    <message>
        <source>or</source>
        <translation>o</translation>
    </message>
</context>
<context>
    <name>symbol-subsumed</name>
    <message>
        <source>is included in</source>
        <translation>está incluido en</translation>
    </message>
</context>
<context>
    <name>symbol-top</name>
    <message>
        <source>everything</source>
        <translation>todo</translation>
    </message>
</context>
<context>
    <name>time-limit</name>
    <message>
        <source>the time limit was reached</source>
        <translation>se alcanzó el límite de tiempo</translation>
    </message>
</context>
<context>
    <name>too-many-justifications</name>
    <message>
        <source>there are too many to list</source>
        <translation>son demasiados para listarlos</translation>
    </message>
</context>
<context>
    <name>too-many-values</name>
    <message>
        <source>an element needs more than %1 values of a data property</source>
        <translation>un elemento necesita más de %1 valores de una propiedad de datos</translation>
    </message>
</context>
<context>
    <name>top-data-unsupported</name>
    <message>
        <source>OWL 2 DL allows owl:topDataProperty only to the right of ⊑</source>
        <translation>OWL 2 DL solo permite owl:topDataProperty a la derecha de ⊑</translation>
    </message>
</context>
<context>
    <name>translating</name>
    <message>
        <source>writing it in DL notation</source>
        <translation>escribiéndolo en notación DL</translation>
    </message>
</context>
<context>
    <name>turtle-a-full-stop</name>
    <message>
        <source>a full stop</source>
        <translation>un punto</translation>
    </message>
</context>
<context>
    <name>turtle-a-predicate</name>
    <message>
        <source>a predicate</source>
        <translation>un predicado</translation>
    </message>
</context>
<context>
    <name>turtle-a-subject</name>
    <message>
        <source>a subject</source>
        <translation>un sujeto</translation>
    </message>
</context>
<context>
    <name>turtle-an-object</name>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
</context>
<context>
    <name>turtle-bad-escape</name>
    <message>
        <source>%1 is not an escape of Turtle</source>
        <translation>%1 no es una secuencia de escape de Turtle</translation>
    </message>
</context>
<context>
    <name>turtle-blank-node-end</name>
    <message>
        <source>], a semicolon or a comma</source>
        <translation>], un punto y coma o una coma</translation>
    </message>
</context>
<context>
    <name>turtle-statement-end</name>
    <message>
        <source>a full stop, a semicolon or a comma</source>
        <translation>un punto, un punto y coma o una coma</translation>
    </message>
</context>
<context>
    <name>unblocked</name>
    <message>
        <source>now %1 is no longer blocked</source>
        <translation>ahora %1 ya no está bloqueado</translation>
    </message>
</context>
<context>
    <name>undeclared-a-class</name>
    <message>
        <source>a class</source>
        <translation>una clase</translation>
    </message>
</context>
<context>
    <name>undeclared-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>una propiedad de datos</translation>
    </message>
</context>
<context>
    <name>undeclared-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation>un tipo de datos</translation>
    </message>
</context>
<context>
    <name>undeclared-a-role</name>
    <message>
        <source>an object property</source>
        <translation>una propiedad de objetos</translation>
    </message>
</context>
<context>
    <name>undeclared-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation>una propiedad de anotación</translation>
    </message>
</context>
<context>
    <name>undeclared-entities</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2 (names of that kind without a declaration: %3)</source>
        <translation>&lt;%1&gt; no está declarado y se lee como %2 (nombres de esa clase sin declaración: %3)</translation>
    </message>
</context>
<context>
    <name>undeclared-entity</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2</source>
        <translation>&lt;%1&gt; no está declarado y se lee como %2</translation>
    </message>
</context>
<context>
    <name>unknown-encoding</name>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>no se conoce la codificación %1</translation>
    </message>
</context>
<context>
    <name>verbatim</name>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
</context>
<context>
    <name>verdict-consistent</name>
    <message>
        <source>a complete branch is open, so the knowledge base is consistent</source>
        <translation>una rama completa está abierta, así que la base de conocimiento es consistente</translation>
    </message>
</context>
<context>
    <name>verdict-entailed</name>
    <message>
        <source>the tableau is closed, so %1 follows</source>
        <translation>el tableau está cerrado, así que %1 se sigue</translation>
    </message>
</context>
<context>
    <name>verdict-inconsistent</name>
    <message>
        <source>the tableau is closed, so the knowledge base is inconsistent</source>
        <translation>el tableau está cerrado, así que la base de conocimiento es inconsistente</translation>
    </message>
</context>
<context>
    <name>verdict-not-entailed</name>
    <message>
        <source>a complete branch is open, so %1 does not follow</source>
        <translation>una rama completa está abierta, así que %1 no se sigue</translation>
    </message>
</context>
<context>
    <name>verdict-satisfiable</name>
    <message>
        <source>a complete branch is open, so %1 is satisfiable</source>
        <translation>una rama completa está abierta, así que %1 es satisfacible</translation>
    </message>
</context>
<context>
    <name>verdict-unsatisfiable</name>
    <message>
        <source>the tableau is closed, so %1 is unsatisfiable</source>
        <translation>el tableau está cerrado, así que %1 es insatisfacible</translation>
    </message>
</context>
<context>
    <name>xml-breaks-off</name>
    <message>
        <source>the file ends before the XML is complete; it may have been cut off</source>
        <translation>el archivo acaba antes de completarse el XML; puede estar truncado</translation>
    </message>
</context>
<context>
    <name>xml-entities-too-large</name>
    <message>
        <source>entities expand the text to more than %1 times its size</source>
        <translation>las entidades expanden el texto a más de %1 veces su tamaño</translation>
    </message>
</context>
<context>
    <name>xml-external-entity</name>
    <message>
        <source>the entity %1 is defined outside the file, and is never fetched</source>
        <translation>la entidad %1 se define fuera del archivo y nunca se descarga</translation>
    </message>
</context>
<context>
    <name>xml-malformed</name>
    <message>
        <source>the XML is malformed: %1</source>
        <translation>el XML está mal formado: %1</translation>
    </message>
</context>
<context>
    <name>xml-too-many-entities</name>
    <message>
        <source>more than %1 entities are declared</source>
        <translation>se declaran más de %1 entidades</translation>
    </message>
</context>
</TS>
