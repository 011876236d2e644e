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
    <name>CourseBar</name>
    <message>
        <source>&amp;Next Lesson</source>
        <translation>Lección si&amp;guiente</translation>
    </message>
    <message>
        <source>&amp;Previous Lesson</source>
        <translation>Lección an&amp;terior</translation>
    </message>
    <message>
        <source>Show the S&amp;olution</source>
        <translation>&amp;Mostrar la solución</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>All examples and exercises</source>
        <translation>Todos los ejemplos y ejercicios</translation>
    </message>
    <message>
        <source>Lesson %1 of %2</source>
        <translation>Lección %1 de %2</translation>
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
    <name>FixMenu</name>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
</context>
<context>
    <name>FocusedCommands</name>
    <message>
        <source>This command is for the text. Ctrl+E goes there.</source>
        <translation>Esta orden es para el texto. Ctrl+E lleva a él.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Ponga primero el cursor sobre un nombre.</translation>
    </message>
    <message>
        <source>Only a question without problems can be formatted.</source>
        <translation>Solo se puede formatear una pregunta sin problemas.</translation>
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
    <name>Hover</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>y %Ln más</numerusform>
            <numerusform>y %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definición</translation>
    </message>
    <message>
        <source>Inferred types</source>
        <translation>Tipos inferidos</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Inferido</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>insatisfacible</translation>
    </message>
    <message>
        <source>Equivalent to</source>
        <translation>Equivalente a</translation>
    </message>
    <message>
        <source>Inferred parents</source>
        <translation>Padres inferidos</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows.</source>
        <translation>La base de conocimiento es inconsistente, así que todo se sigue.</translation>
    </message>
    <message>
        <source>What is inferred is about an earlier text.</source>
        <translation>Lo inferido se refiere a un texto anterior.</translation>
    </message>
    <message>
        <source>The reasoning did not finish, so more may follow.</source>
        <translation>El razonamiento no terminó, así que puede seguirse más.</translation>
    </message>
    <message>
        <source>Part of the text is left out, so more may follow.</source>
        <translation>Se omite parte del texto, así que puede seguirse más.</translation>
    </message>
    <message>
        <source>a very long axiom (%1)</source>
        <translation>un axioma muy largo (%1)</translation>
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
    <message>
        <source>Nothing was exported to %1.</source>
        <translation>No se exportó nada a %1.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so the exported axioms only say that.</source>
        <translation>La base de conocimiento es inconsistente, así que los axiomas exportados solo dicen eso.</translation>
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
    <message>
        <source>Open the tableau or the method at this step, or at its last if it is shorter.</source>
        <translation>Abrir el tableau o el método en este paso, o en el último si es más corto.</translation>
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
        <source>Reasoning by cases</source>
        <translation>Razonar por casos</translation>
    </message>
    <message>
        <source>Ann is married and Cem is not. Ann looks at Bob, and Bob at Cem. Does someone married look at someone unmarried? We know nothing of Bob, and still the answer is yes.</source>
        <translation>Ann está casada y Cem no. Ann mira a Bob, y Bob a Cem. ¿Mira alguien casado a alguien soltero? No sabemos nada de Bob, y aun así la respuesta es sí.</translation>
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
        <source>Data properties lead to values. The reasoner knows how ranges of them lie within each other.</source>
        <translation>Las propiedades de datos llevan a valores. El razonador sabe cómo se incluyen sus rangos entre sí.</translation>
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
        <source>Encoding counting away</source>
        <translation>Eliminar el conteo codificando</translation>
    </message>
    <message>
        <source>A link can be turned into an element with two ends, and a number into a walk along a list of links. So counting and inverses reduce to plain regular roles.</source>
        <translation>Un enlace puede convertirse en un elemento con dos extremos, y un número en un recorrido por una lista de enlaces. Así, el conteo y los inversos se reducen a simples roles regulares.</translation>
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
        <translation>∃r.C: al menos un r-sucesor es un C.
∀r.C: todo r-sucesor es un C. ¡Puede no haber ninguno!</translation>
    </message>
    <message>
        <source>Try: in the model, find the Picky one who eats nothing. Then add  Picky ⊑ ∃eats.⊤  and watch two lines fail.</source>
        <translation>Pruebe: busque en el modelo al Picky que no come nada. Luego añada Picky&#xa0;⊑&#xa0;∃eats.⊤ y vea fallar dos líneas.</translation>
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
        <source>Exercise: no end of ancestors</source>
        <translation>Ejercicio: antepasados sin fin</translation>
    </message>
    <message>
        <source>Every human has a human mother, and so has she.</source>
        <translation>Todo humano tiene una madre humana, y ella también.</translation>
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
        <translation>Tarea: cambie los dos axiomas hasta que no falle ninguna línea.
Pista: ⊑ da lo necesario; ≡, también lo suficiente.</translation>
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
        <translation>Tarea: use partOf y mantenga cierta la primera expectativa.
Pista: necesita una cadena de roles.</translation>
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
        <translation>Tarea: añada un axioma sobre Margherita.
Pista: diga que no lleva nada más.</translation>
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
        <translation>Tarea: cambie un número para que exista una empresa finita.
Pista: cuente los enlaces desde ambos extremos.</translation>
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
        <translation>Tarea: busque las dos afirmaciones demasiado fuertes y debilítelas sin perder las demás expectativas.
Pista: hay más de una justificación.</translation>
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
        <translation>Tarea: corrija la definición de Salad.
Pista: ¿qué sería tomate y pepino a la vez?</translation>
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
        <translation>Tarea: añada un enunciado sobre los hijos.
Pista: ¿cuántos hijos tiene en el contramodelo?</translation>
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
        <translation>Tarea: añada tres axiomas de roles y ningún hecho.
Pista: un inverso, una inclusión y una cadena.</translation>
    </message>
    <message>
        <source>Try: select the violated axiom to see who breaks it. Then take  robot  out of Course. What else must change before this is a model?</source>
        <translation>Pruebe: seleccione el axioma violado para ver quién lo incumple. Luego saque a robot de Course. ¿Qué más debe cambiar para que sea un modelo?</translation>
    </message>
    <message>
        <source>These need no axiom.</source>
        <translation>Estas no necesitan ningún axioma.</translation>
    </message>
    <message>
        <source>Try: press Model to see the chain bent into a loop. Then turn blocking off in the settings at the top right, and press Play.</source>
        <translation>Pruebe: pulse «Modelo» para ver la cadena cerrada en un bucle. Luego desactive el bloqueo en los ajustes, arriba a la derecha, y reproduzca la ejecución.</translation>
    </message>
    <message>
        <source>Try: step back and forth. If Bob is not married, Ann is the one. If he is, he is the one. Each case clashes with the denial that the tableau starts from.</source>
        <translation>Pruebe: avance y retroceda. Si Bob no está casado, es Ann; si lo está, es él. Cada caso choca con la negación de la que parte el tableau.</translation>
    </message>
    <message>
        <source>Try: step back to before the merge. Which talks may be the same? Then add  Disjoint(Keynote, Demo).</source>
        <translation>Pruebe: retroceda hasta antes de la fusión. ¿Qué charlas pueden ser la misma? Luego añada Disjoint(Keynote,&#xa0;Demo).</translation>
    </message>
    <message>
        <source>Ranges of numbers</source>
        <translation>Intervalos de números</translation>
    </message>
    <message>
        <source>Try: go to the first step and press Play. After the normalisation, the label of C grows until it holds B.</source>
        <translation>Pruebe: vaya al primer paso y reproduzca la ejecución. Tras la normalización, la etiqueta de C crece hasta contener B.</translation>
    </message>
    <message>
        <source>Try: choose the next encodings from the list. Each is a knowledge base, and C stays satisfiable in it.</source>
        <translation>Pruebe: elija las siguientes codificaciones de la lista. Cada una es una base de conocimiento en la que C sigue siendo satisfacible.</translation>
    </message>
    <message>
        <source>Try: step back, and follow the ⊤-rule to each node. Then choose By hand, and pick other options. Which clash?</source>
        <translation>Pruebe: retroceda y siga la regla&#xa0;⊤ hasta cada nodo. Luego elija «A&#xa0;mano» y tome otras opciones. ¿Cuáles chocan?</translation>
    </message>
    <message>
        <source>Try: click one axiom after the other, and compare the formulas with the English reading.</source>
        <translation>Pruebe: pulse un axioma tras otro y compare las fórmulas con la lectura en inglés.</translation>
    </message>
    <message>
        <source>Try: open Repairs, compare what each would lose, and apply the one that you believe in. Ctrl+Z takes it back.</source>
        <translation>Pruebe: abra «Reparaciones», compare lo que perdería cada una y aplique la que le convenza. Ctrl+Z la deshace.</translation>
    </message>
    <message>
        <source>Try: find two sets of axioms that meet all three justifications, and check them under Repairs. Then step through the HS-tree.</source>
        <translation>Pruebe: halle dos conjuntos de axiomas que corten las tres justificaciones y compruébelos en «Reparaciones». Luego recorra el árbol HS.</translation>
    </message>
    <message>
        <source>Try: in the settings at the top right, turn off &quot;Prune when merging&quot;, and set the rule order to &quot;Choose and merge last&quot;. Then press Play.</source>
        <translation>Pruebe: en los ajustes, arriba a la derecha, desactive «Podar al fusionar» y ponga el orden en «Elegir y fusionar al final». Luego reproduzca la ejecución.</translation>
    </message>
    <message>
        <source>Task: change the second axiom to say so. Then ask sat Human,  step through, and find the blocked node.</source>
        <translation>Tarea: cambie el segundo axioma para decirlo. Luego pregunte sat&#xa0;Human, vaya paso a paso y busque el nodo bloqueado.</translation>
    </message>
    <message>
        <source>Try: ask why every Teenager is a Minor or an Adult, though Teenager lies below neither. Change 19 to 17.</source>
        <translation>Pruebe: pregunte por qué todo Teenager es Minor o Adult, aunque Teenager no esté bajo ninguno de los dos. Luego cambie 19 por 17.</translation>
    </message>
    <message>
        <source>Try: compare the four definitions, unfolded. Then add Level4 ≡ ∃left.Level0  to make a cycle.</source>
        <translation>Pruebe: compare las cuatro definiciones desplegadas. Luego añada Level4&#xa0;≡&#xa0;∃left.Level0 para crear un ciclo.</translation>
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
        <source>Ctrl+Tab</source>
        <translation>Ctrl+Tab</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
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
    <message>
        <source>C&amp;omplete the Name</source>
        <translation>Co&amp;mpletar el nombre</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Com&amp;entar o descomentar</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Find Ne&amp;xt</source>
        <translation>Buscar el sigu&amp;iente</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Buscar el &amp;anterior</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Rep&amp;lace…</source>
        <translation>Reempla&amp;zar…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nombrar…</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>Corre&amp;gir…</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>Alt+Enter</source>
        <translation>Alt+Enter</translation>
    </message>
    <message>
        <source>Format t&amp;he Text</source>
        <translation>&amp;Formatear el texto</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>&amp;Write the Symbols in Unicode</source>
        <translation>Escribir los símbolos en &amp;Unicode</translation>
    </message>
    <message>
        <source>Write the Symbols in ASC&amp;II</source>
        <translation>Escribir &amp;los símbolos en ASCII</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Find &amp;Usages</source>
        <translation>Buscar los &amp;usos</translation>
    </message>
    <message>
        <source>Shift+F12</source>
        <translation>Shift+F12</translation>
    </message>
    <message>
        <source>D&amp;escribe the Name</source>
        <translation>&amp;Describir el nombre</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Go to &amp;Symbol…</source>
        <translation>Ir al &amp;símbolo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Ir a la &amp;línea…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Go to the &amp;Matching Bracket</source>
        <translation>Ir al &amp;paréntesis correspondiente</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Pestaña si&amp;guiente</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>Pestaña ant&amp;erior</translation>
    </message>
    <message>
        <source>H&amp;ints</source>
        <translation>&amp;Sugerencias</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>&amp;Gained and Lost Inferences</source>
        <translation>In&amp;ferencias ganadas y perdidas</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>F&amp;olding</source>
        <translation>Plega&amp;do</translation>
    </message>
    <message>
        <source>&amp;Fold the Section</source>
        <translation>&amp;Plegar la sección</translation>
    </message>
    <message>
        <source>Ctrl+[</source>
        <translation>Ctrl+[</translation>
    </message>
    <message>
        <source>&amp;Unfold the Section</source>
        <translation>&amp;Desplegar la sección</translation>
    </message>
    <message>
        <source>Ctrl+]</source>
        <translation>Ctrl+]</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>Plegar &amp;todo</translation>
    </message>
    <message>
        <source>U&amp;nfold All</source>
        <translation>Desplegar t&amp;odo</translation>
    </message>
    <message>
        <source>Do&amp;wnload Imports…</source>
        <translation>Descargar las im&amp;portaciones…</translation>
    </message>
    <message>
        <source>Answer as L&amp;oaded</source>
        <translation>Responder con lo &amp;cargado</translation>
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
    <name>Navigation</name>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>Type a name, a label or a heading</source>
        <translation>Escriba un nombre, una etiqueta o un título</translation>
    </message>
    <message>
        <source>Type a line number</source>
        <translation>Escriba un número de línea</translation>
    </message>
    <message>
        <source>The text has lines 1 to %1.</source>
        <translation>El texto tiene las líneas 1 a %1.</translation>
    </message>
    <message>
        <source>Go to line %1</source>
        <translation>Ir a la línea %1</translation>
    </message>
    <message>
        <source>There may be more. Type on to narrow the list.</source>
        <translation>Puede haber más. Siga escribiendo para acotar la lista.</translation>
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
    <message>
        <source>answer as loaded</source>
        <translation>responder con lo cargado</translation>
    </message>
    <message>
        <source>as loaded: %1</source>
        <translation>con lo cargado: %1</translation>
    </message>
    <message>
        <source>may be incomplete: %1</source>
        <translation>puede estar incompleto: %1</translation>
    </message>
    <message>
        <source>as loaded</source>
        <translation>con lo cargado</translation>
    </message>
    <message>
        <source>may be incomplete</source>
        <translation>puede estar incompleto</translation>
    </message>
    <message>
        <source>Part of the text is left out of the reasoning, so more may follow.</source>
        <translation>Parte del texto queda fuera del razonamiento, así que puede seguirse más.</translation>
    </message>
    <message>
        <source>This is the answer for the axioms that could be read and decided. The others may change it.</source>
        <translation>Esta es la respuesta para los axiomas que se pudieron leer y decidir. Los demás pueden cambiarla.</translation>
    </message>
    <message>
        <source>nothing to list: the knowledge base is inconsistent</source>
        <translation>nada que listar: la base de conocimiento es inconsistente</translation>
    </message>
    <message>
        <source>fails: the knowledge base is inconsistent</source>
        <translation>falla: la base de conocimiento es inconsistente</translation>
    </message>
    <message>
        <source>follows only because everything does</source>
        <translation>se sigue solo porque todo se sigue</translation>
    </message>
    <message>
        <source>no, but only because nothing is satisfiable</source>
        <translation>no, pero solo porque nada es satisfacible</translation>
    </message>
    <message>
        <source>fails: inconsistent</source>
        <translation>falla: inconsistente</translation>
    </message>
    <message>
        <source>inconsistent</source>
        <translation>inconsistente</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows from it, and no concept can have an instance.</source>
        <translation>La base de conocimiento es inconsistente, así que todo se sigue de ella y ningún concepto puede tener instancias.</translation>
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
    <message>
        <source>Paste LaTeX or Manchester syntax as it is: Format tidies it.</source>
        <translation>Pegue LaTeX o sintaxis de Manchester tal cual: Formatear lo ordena.</translation>
    </message>
</context>
<context>
    <name>TreePage</name>
    <message>
        <source>J%1</source>
        <translation>J%1</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>podado</translation>
    </message>
    <message>
        <source>reused</source>
        <translation>reutilizada</translation>
    </message>
    <message>
        <source>repair</source>
        <translation>reparación</translation>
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
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Traducir</translation>
    </message>
</context>
<context>
    <name>activity-downloading</name>
    <message>
        <source>downloading</source>
        <translation>descargando</translation>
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
        <source>Press Enter to ask</source>
        <translation>Pulse Intro para preguntar</translation>
    </message>
    <message>
        <source>Answer as loaded</source>
        <translation>Responder con lo cargado</translation>
    </message>
    <message>
        <source>Answer for the axioms that could be read and decided, as if the others were not there</source>
        <translation>Responder para los axiomas que se pudieron leer y decidir, como si los demás no estuvieran</translation>
    </message>
    <message>
        <source>There is no fix for this question.</source>
        <translation>No hay ninguna corrección para esta pregunta.</translation>
    </message>
    <message>
        <source>The question cannot be read</source>
        <translation>La pregunta no se puede leer</translation>
    </message>
</context>
<context>
    <name>alcove::Banner</name>
    <message>
        <source>The knowledge base is inconsistent.</source>
        <translation>La base de conocimiento es inconsistente.</translation>
    </message>
    <message>
        <source>It has no model, so everything follows from it.</source>
        <translation>No tiene ningún modelo, así que todo se sigue de ella.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Answering as loaded.</source>
        <translation>Se responde con lo cargado.</translation>
    </message>
    <message>
        <source>Only the axioms that could be read and decided count. The whole ontology may say more.</source>
        <translation>Solo cuentan los axiomas que se pudieron leer y decidir. La ontología completa puede decir más.</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Desactivar</translation>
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
    <name>alcove::ChangeList</name>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>After an edit, the subsumptions and instances that it gained and lost are listed here.</source>
        <translation>Tras una edición, aquí se muestran las subsunciones e instancias ganadas y perdidas.</translation>
    </message>
    <message>
        <source>Nothing can be compared, because the reasoning did not finish.</source>
        <translation>No se puede comparar nada, porque el razonamiento no terminó.</translation>
    </message>
    <message>
        <source>The edit will be compared once its error is mended.</source>
        <translation>La edición se comparará cuando se corrija su error.</translation>
    </message>
    <message>
        <source>The last edit made the knowledge base inconsistent, so that everything follows.</source>
        <translation>La última edición hizo inconsistente la base de conocimiento, de modo que todo se sigue.</translation>
    </message>
    <message>
        <source>now inconsistent</source>
        <translation>ahora inconsistente</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>¿por qué?</translation>
    </message>
    <message>
        <source>The knowledge base is still inconsistent.</source>
        <translation>La base de conocimiento sigue siendo inconsistente.</translation>
    </message>
    <message>
        <source>The last edit took the contradiction away.</source>
        <translation>La última edición eliminó la contradicción.</translation>
    </message>
    <message>
        <source>contradiction gone</source>
        <translation>contradicción eliminada</translation>
    </message>
    <message>
        <source>The last edit changed no subsumption and no instance.</source>
        <translation>La última edición no cambió ninguna subsunción ni ninguna instancia.</translation>
    </message>
    <message>
        <source>Inferences of the last edit: %L1 gained, %L2 lost.</source>
        <translation>Inferencias de la última edición. Ganadas: %L1; perdidas: %L2.</translation>
    </message>
    <message>
        <source>Up to %L1 of each are listed.</source>
        <translation>Se muestran hasta %L1 de cada tipo.</translation>
    </message>
    <message>
        <source>What is left out of the reasoning may change this.</source>
        <translation>Lo que se omite en el razonamiento puede cambiar esto.</translation>
    </message>
    <message>
        <source>why not?</source>
        <translation>¿por qué no?</translation>
    </message>
</context>
<context>
    <name>alcove::Completion</name>
    <message>
        <source>Names that fit</source>
        <translation>Nombres que encajan</translation>
    </message>
    <message>
        <source>No other name fits here.</source>
        <translation>Aquí no encaja ningún otro nombre.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
</context>
<context>
    <name>alcove::DescriptionPage</name>
    <message>
        <source>The concept&apos;s place among the others</source>
        <translation>El lugar del concepto entre los demás</translation>
    </message>
    <message>
        <source>Working on it…</source>
        <translation>Trabajando…</translation>
    </message>
    <message>
        <source>No sure answer</source>
        <translation>No hay respuesta segura</translation>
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
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>directo</translation>
    </message>
    <message>
        <source>Back to the overview</source>
        <translation>Volver al resumen</translation>
    </message>
    <message>
        <source>These lists are for the axioms as loaded. The whole ontology may add to them.</source>
        <translation>Estas listas son para los axiomas cargados. La ontología completa puede ampliarlas.</translation>
    </message>
    <message>
        <source>These lists may be incomplete, because part of the text is left out of the reasoning.</source>
        <translation>Estas listas pueden estar incompletas, porque parte del texto queda fuera del razonamiento.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent</source>
        <translation>La base de conocimiento es inconsistente</translation>
    </message>
    <message>
        <source>Everything follows from it, so there is nothing to list.</source>
        <translation>Todo se sigue de ella, así que no hay nada que listar.</translation>
    </message>
    <message>
        <source>%L1 known</source>
        <translation>se conocen %L1</translation>
    </message>
    <message>
        <source>and %L1 more · show all %L2</source>
        <translation>y %L1 más · mostrar los %L2</translation>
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
    <message>
        <source>This is only what is stated, because the knowledge base is inconsistent.</source>
        <translation>Esto es solo lo afirmado, porque la base de conocimiento es inconsistente.</translation>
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
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Ponga primero el cursor sobre un nombre.</translation>
    </message>
    <message>
        <source>Fix (Alt+Enter): %1</source>
        <translation>Corrección (Alt+Intro): %1</translation>
    </message>
    <message>
        <source>fix…</source>
        <translation>corregir…</translation>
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
    <message>
        <source>With its imports as they are now, %1 reads differently. Reloading replaces your unsaved changes.</source>
        <translation>Con sus importaciones actuales, %1 se lee de otro modo. Volver a cargarlo reemplaza sus cambios sin guardar.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Volver a cargar</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Ahora no</translation>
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
    <message>
        <source>%1, as stated</source>
        <translation>%1, según lo afirmado</translation>
    </message>
    <message>
        <source>%1, partial</source>
        <translation>%1, parcial</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 más</translation>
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
        <source>No sure answer</source>
        <translation>No hay respuesta segura</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Double-click a name to see why it is listed.</source>
        <translation>Haga doble clic en un nombre para ver por qué aparece.</translation>
    </message>
    <message>
        <source>Ways to explain the answer</source>
        <translation>Formas de explicar la respuesta</translation>
    </message>
    <message>
        <source>Justifications</source>
        <translation>Justificaciones</translation>
    </message>
    <message>
        <source>The minimal sets of axioms that give the answer</source>
        <translation>Los conjuntos mínimos de axiomas que dan la respuesta</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Solape</translation>
    </message>
    <message>
        <source>Which axioms the justifications share</source>
        <translation>Qué axiomas comparten las justificaciones</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>The steps from the axioms to the answer</source>
        <translation>Los pasos de los axiomas a la respuesta</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaciones</translation>
    </message>
    <message>
        <source>The minimal sets of axioms to remove, so that it no longer follows</source>
        <translation>Los conjuntos mínimos de axiomas que hay que quitar para que ya no se siga</translation>
    </message>
    <message>
        <source>HS-tree</source>
        <translation>Árbol HS</translation>
    </message>
    <message>
        <source>How the hitting-set tree finds all justifications</source>
        <translation>Cómo halla todas las justificaciones el árbol de conjuntos de corte</translation>
    </message>
    <message>
        <source>SAT</source>
        <translation>SAT</translation>
    </message>
    <message>
        <source>How a SAT solver finds all justifications</source>
        <translation>Cómo halla todas las justificaciones un resolutor SAT</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>A model that shows the answer</source>
        <translation>Un modelo que muestra la respuesta</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>Concepto</translation>
    </message>
    <message>
        <source>The concept&apos;s place among the others</source>
        <translation>El lugar del concepto entre los demás</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>Raíces</translation>
    </message>
    <message>
        <source>Which unsatisfiable names to repair first</source>
        <translation>Qué nombres insatisfacibles reparar primero</translation>
    </message>
    <message>
        <source>Unsatisfiable names</source>
        <translation>Nombres insatisfacibles</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Keep searching</source>
        <translation>Seguir buscando</translation>
    </message>
    <message>
        <source>Yes, this follows.</source>
        <translation>Sí, se sigue.</translation>
    </message>
    <message>
        <source>No, this does not follow.</source>
        <translation>No, no se sigue.</translation>
    </message>
    <message>
        <source>No, the concept can have no instances.</source>
        <translation>No, el concepto no puede tener instancias.</translation>
    </message>
    <message>
        <source>Yes, the concept can have instances.</source>
        <translation>Sí, el concepto puede tener instancias.</translation>
    </message>
    <message>
        <source>No, the knowledge base has no model.</source>
        <translation>No, la base de conocimiento no tiene ningún modelo.</translation>
    </message>
    <message>
        <source>Yes, the knowledge base has a model.</source>
        <translation>Sí, la base de conocimiento tiene un modelo.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s) so far…</source>
        <translation>
            <numerusform>%Ln justificación hasta ahora…</numerusform>
            <numerusform>%Ln justificaciones hasta ahora…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and there may be more: %1.</source>
        <translation>
            <numerusform>%Ln justificación, y puede haber más: %1.</numerusform>
            <numerusform>%Ln justificaciones, y puede haber más: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and the list is complete.</source>
        <translation>
            <numerusform>%Ln justificación, y la lista está completa.</numerusform>
            <numerusform>%Ln justificaciones, y la lista está completa.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only finite models count.</source>
        <translation>Solo cuentan los modelos finitos.</translation>
    </message>
    <message>
        <source>Answer as loaded</source>
        <translation>Responder con lo cargado</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so this follows only because everything does.</source>
        <translation>La base de conocimiento es inconsistente, así que esto se sigue solo porque todo se sigue.</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Solo cuentan los axiomas cargados.</translation>
    </message>
</context>
<context>
    <name>alcove::FieldCompletion</name>
    <message>
        <source>Names that fit</source>
        <translation>Nombres que encajan</translation>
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
    <name>alcove::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>Match the case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Whole names only</source>
        <translation>Solo nombres completos</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Previous match (Shift+F3)</source>
        <translation>Coincidencia anterior (Mayús+F3)</translation>
    </message>
    <message>
        <source>Next match (F3)</source>
        <translation>Coincidencia siguiente (F3)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Cerrar (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>Faulty pattern</source>
        <translation>Patrón erróneo</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Sin coincidencias</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>Halladas: %L1</translation>
    </message>
    <message numerus="yes">
        <source>Replaced in %Ln place(s).</source>
        <translation>
            <numerusform>Reemplazado en %Ln lugar.</numerusform>
            <numerusform>Reemplazado en %Ln lugares.</numerusform>
        </translation>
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
    <name>alcove::HintList</name>
    <message>
        <source>Hints</source>
        <translation>Sugerencias</translation>
    </message>
    <message>
        <source>Click the bulb or press Alt+Enter for a fix.</source>
        <translation>Pulse la bombilla o Alt+Intro para corregirlo.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>The search for hints has limits, and did not cover all of this text.</source>
        <translation>La búsqueda de sugerencias tiene límites y no abarcó todo el texto.</translation>
    </message>
    <message>
        <source>There are no hints.</source>
        <translation>No hay sugerencias.</translation>
    </message>
    <message>
        <source>There is no fix for this line.</source>
        <translation>No hay ninguna corrección para esta línea.</translation>
    </message>
</context>
<context>
    <name>alcove::ImportDownloader</name>
    <message numerus="yes">
        <source>%Ln missing import(s) may be on the web.</source>
        <translation>
            <numerusform>%Ln importación que falta puede estar en la web.</numerusform>
            <numerusform>%Ln importaciones que faltan pueden estar en la web.</numerusform>
        </translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Descargar…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Download Imports</source>
        <translation>Descargar las importaciones</translation>
    </message>
    <message>
        <source>Alcove will connect to these addresses, and follow their redirects:</source>
        <translation>Alcove se conectará a estas direcciones y seguirá sus redirecciones:</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <source>The files go into %1 and are noted in catalog-v001.xml. No file is overwritten.</source>
        <translation>Los archivos se guardan en %1 y se anotan en catalog-v001.xml. No se sobrescribe ningún archivo.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>The download has not finished yet.</source>
        <translation>La descarga aún no ha terminado.</translation>
    </message>
    <message>
        <source>No missing import has an http or https address.</source>
        <translation>Ninguna importación que falta tiene una dirección http o https.</translation>
    </message>
    <message>
        <source>Nothing was downloaded.</source>
        <translation>No se descargó nada.</translation>
    </message>
    <message>
        <source>Save the text first: its imports are kept beside it.</source>
        <translation>Guarde primero el texto: sus importaciones se guardan junto a él.</translation>
    </message>
    <message numerus="yes">
        <source>Downloaded %Ln import(s).</source>
        <translation>
            <numerusform>Se descargó %Ln importación.</numerusform>
            <numerusform>Se descargaron %Ln importaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>The download ended early, because %1.</source>
        <translation>La descarga terminó antes de tiempo, porque %1.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message numerus="yes">
        <source>%Ln import(s) could not be downloaded.</source>
        <translation>
            <numerusform>No se pudo descargar %Ln importación.</numerusform>
            <numerusform>No se pudieron descargar %Ln importaciones.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::JustificationsPage</name>
    <message>
        <source>The axioms of the chosen justification</source>
        <translation>Los axiomas de la justificación elegida</translation>
    </message>
    <message>
        <source>All justifications</source>
        <translation>Todas las justificaciones</translation>
    </message>
    <message>
        <source>The grey parts play no role in this justification.</source>
        <translation>Las partes grises no intervienen en esta justificación.</translation>
    </message>
    <message>
        <source>No axiom is needed</source>
        <translation>No hace falta ningún axioma</translation>
    </message>
    <message>
        <source>The meaning of the symbols alone gives the answer.</source>
        <translation>La respuesta se sigue solo del significado de los símbolos.</translation>
    </message>
    <message>
        <source>Only needed from left to right.</source>
        <translation>Solo hace falta de izquierda a derecha.</translation>
    </message>
    <message>
        <source>Only needed from right to left.</source>
        <translation>Solo hace falta de derecha a izquierda.</translation>
    </message>
    <message>
        <source>Not needed: %1</source>
        <translation>No hace falta: %1</translation>
    </message>
    <message>
        <source>in %L1 of %L2 · %3</source>
        <translation>en %L1 de %L2 · %3</translation>
    </message>
    <message numerus="yes">
        <source>%n axiom(s)</source>
        <translation>
            <numerusform>%n axioma</numerusform>
            <numerusform>%n axiomas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Justification %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Justificación %1  ·  %n axioma</numerusform>
            <numerusform>Justificación %1  ·  %n axiomas</numerusform>
        </translation>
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
    <name>alcove::MethodChooser</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Step through “%1”</source>
        <translation>«%1» paso a paso</translation>
    </message>
</context>
<context>
    <name>alcove::MethodsView</name>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Tries to build a model, rule by rule. Watch it, or drive it by hand.</source>
        <translation>Intenta construir un modelo, regla a regla. Obsérvelo o guíelo a mano.</translation>
    </message>
    <message>
        <source>It fits, and opens in the Tableau view.</source>
        <translation>Es aplicable, y se abre en la vista Tableau.</translation>
    </message>
    <message>
        <source>It fits only in part: its rules leave out %1.</source>
        <translation>Solo es aplicable en parte: sus reglas omiten %1.</translation>
    </message>
    <message>
        <source>It fits only in part: its models may be infinite.</source>
        <translation>Solo es aplicable en parte: sus modelos pueden ser infinitos.</translation>
    </message>
    <message>
        <source>Axioms that can affect the answer: %L1 of %L2</source>
        <translation>Axiomas que pueden influir en la respuesta: %L1 de %L2</translation>
    </message>
    <message>
        <source>Run to the next phase</source>
        <translation>Avanzar hasta la fase siguiente</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Fases</translation>
    </message>
    <message>
        <source>Choose another method</source>
        <translation>Elegir otro método</translation>
    </message>
    <message>
        <source>Export the &amp;graph of this step…</source>
        <translation>Exportar el &amp;grafo de este paso…</translation>
    </message>
    <message>
        <source>Export the &amp;whole run as text…</source>
        <translation>Exportar &amp;toda la ejecución como texto…</translation>
    </message>
    <message>
        <source>Export the run</source>
        <translation>Exportar la ejecución</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>La pregunta tiene un error</translation>
    </message>
    <message>
        <source>Finding the methods that fit…</source>
        <translation>Buscando los métodos aplicables…</translation>
    </message>
    <message>
        <source>Running the method…</source>
        <translation>Ejecutando el método…</translation>
    </message>
    <message>
        <source>It fits.</source>
        <translation>Es aplicable.</translation>
    </message>
    <message>
        <source>The answer is unknown</source>
        <translation>La respuesta es desconocida</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Elegir un método</translation>
    </message>
    <message>
        <source>The run could not be exported.</source>
        <translation>No se pudo exportar la ejecución.</translation>
    </message>
    <message>
        <source>The run was exported.</source>
        <translation>Se exportó la ejecución.</translation>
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
    <message>
        <source>Built from a solution of linear inequalities, and checked.</source>
        <translation>Construido a partir de una solución de inecuaciones lineales y comprobado.</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Solo cuentan los axiomas cargados.</translation>
    </message>
    <message>
        <source>What could not be read is not checked.</source>
        <translation>Lo que no se pudo leer no se comprueba.</translation>
    </message>
    <message>
        <source>%L1 of the %L2 axioms are listed, the violated ones first.</source>
        <translation>Se listan %L1 de los %L2 axiomas, primero los violados.</translation>
    </message>
</context>
<context>
    <name>alcove::NameList</name>
    <message>
        <source>All the names</source>
        <translation>Todos los nombres</translation>
    </message>
    <message>
        <source>direct · why?</source>
        <translation>directo · ¿por qué?</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>¿por qué?</translation>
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
    <message>
        <source>There may be more. Type on to narrow the list.</source>
        <translation>Puede haber más. Siga escribiendo para acotar la lista.</translation>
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
    <name>alcove::OverlapPage</name>
    <message>
        <source>How the justifications overlap</source>
        <translation>Cómo se solapan las justificaciones</translation>
    </message>
    <message>
        <source>The graph was not drawn</source>
        <translation>No se dibujó el grafo</translation>
    </message>
    <message>
        <source>J%1</source>
        <translation>J%1</translation>
    </message>
    <message>
        <source>in %1 of %2</source>
        <translation>en %1 de %2</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
    <message>
        <source>Each justification is joined to its axioms. Removing an axiom ends every justification that it is joined to.</source>
        <translation>Cada justificación está unida a sus axiomas. Quitar un axioma anula todas las justificaciones unidas a él.</translation>
    </message>
    <message>
        <source>The first %L1 of %L2 are drawn.</source>
        <translation>Se dibujan las primeras %L1 de %L2.</translation>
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
    <message>
        <source>There are no errors or warnings.</source>
        <translation>No hay errores ni avisos.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows from it.</source>
        <translation>La base de conocimiento es inconsistente, así que todo se sigue de ella.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Download imports…</source>
        <translation>Descargar las importaciones…</translation>
    </message>
</context>
<context>
    <name>alcove::ProofPage</name>
    <message>
        <source>The proof, with the premises of each step below it</source>
        <translation>La prueba, con las premisas de cada paso debajo</translation>
    </message>
    <message>
        <source>Unfold all steps</source>
        <translation>Desplegar todos los pasos</translation>
    </message>
    <message>
        <source>Fold all but the last step</source>
        <translation>Plegar todos los pasos salvo el último</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>No proof was found</source>
        <translation>No se encontró ninguna prueba</translation>
    </message>
    <message>
        <source>The proof is a closed tableau</source>
        <translation>La prueba es un tableau cerrado</translation>
    </message>
    <message>
        <source>This justification needs more than the rules of EL. The tableau of its axioms alone shows that every way to a counter-model ends in a clash. You can step through it there, and export it as text or LaTeX.</source>
        <translation>Esta justificación necesita más que las reglas de EL. El tableau de sus axiomas muestra que todo camino hacia un contramodelo acaba en un choque. Allí puede recorrerlo paso a paso y exportarlo como texto o LaTeX.</translation>
    </message>
    <message>
        <source>Open the tableau</source>
        <translation>Abrir el tableau</translation>
    </message>
    <message numerus="yes">
        <source>Justification %1  ·  %n inference(s)</source>
        <translation>
            <numerusform>Justificación %1  ·  %n inferencia</numerusform>
            <numerusform>Justificación %1  ·  %n inferencias</numerusform>
        </translation>
    </message>
    <message>
        <source>Justification %1 has a smaller proof.</source>
        <translation>La justificación %1 tiene una prueba más corta.</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Mostrarla</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>por %1</translation>
    </message>
    <message>
        <source>Justification %1</source>
        <translation>Justificación %1</translation>
    </message>
    <message>
        <source>proof</source>
        <translation>prueba</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Open the tableau of this justification</source>
        <translation>Abrir el tableau de esta justificación</translation>
    </message>
    <message>
        <source>The textbook rules do not prove this</source>
        <translation>Las reglas de los libros no prueban esto</translation>
    </message>
    <message>
        <source>The reasoner has checked that this justification gives the answer, but it needs something that neither the rules of EL nor the textbook tableau have.</source>
        <translation>El razonador ha comprobado que esta justificación da la respuesta, pero necesita algo que no tienen ni las reglas de EL ni el tableau de los libros.</translation>
    </message>
    <message>
        <source>Step through another method</source>
        <translation>Recorrer otro método</translation>
    </message>
</context>
<context>
    <name>alcove::QuestionProblems</name>
    <message numerus="yes">
        <source>The question has %Ln more problem(s).</source>
        <translation>
            <numerusform>La pregunta tiene %Ln problema más.</numerusform>
            <numerusform>La pregunta tiene %Ln problemas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1
Alt+Enter lists the fixes.</source>
        <translation>%1
Alt+Intro muestra las correcciones.</translation>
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
    <name>alcove::Refactoring</name>
    <message>
        <source>New name</source>
        <translation>Nombre nuevo</translation>
    </message>
    <message>
        <source>The change was called off, because you went on editing.</source>
        <translation>El cambio se canceló porque siguió editando.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Ponga primero el cursor sobre un nombre.</translation>
    </message>
    <message>
        <source>Enter renames it everywhere. Esc cancels.</source>
        <translation>Intro lo renombra en todas partes. Esc cancela.</translation>
    </message>
    <message numerus="yes">
        <source>Renamed in %Ln place(s).</source>
        <translation>
            <numerusform>Renombrado en %Ln lugar.</numerusform>
            <numerusform>Renombrado en %Ln lugares.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is in shape already.</source>
        <translation>El texto ya tiene formato.</translation>
    </message>
    <message numerus="yes">
        <source>Formatted %Ln line(s).</source>
        <translation>
            <numerusform>Se formateó %Ln línea.</numerusform>
            <numerusform>Se formatearon %Ln líneas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The symbols are written so already.</source>
        <translation>Los símbolos ya están escritos así.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the symbols in %Ln line(s).</source>
        <translation>
            <numerusform>Se cambiaron los símbolos en %Ln línea.</numerusform>
            <numerusform>Se cambiaron los símbolos en %Ln líneas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::RepairsPage</name>
    <message>
        <source>Minimal repairs, the smallest first</source>
        <translation>Reparaciones mínimas, de menor a mayor</translation>
    </message>
    <message>
        <source>What the selected repair would change</source>
        <translation>Qué cambiaría la reparación seleccionada</translation>
    </message>
    <message>
        <source>No repair removes a trusted axiom.</source>
        <translation>Ninguna reparación quita un axioma de confianza.</translation>
    </message>
    <message>
        <source>Comments out the lines of the repair. Undo brings them back.</source>
        <translation>Comenta las líneas de la reparación. «Deshacer» las recupera.</translation>
    </message>
    <message>
        <source>There is nothing to repair</source>
        <translation>No hay nada que reparar</translation>
    </message>
    <message>
        <source>The answer needs no axiom, so removing axioms cannot change it.</source>
        <translation>La respuesta no necesita ningún axioma, así que quitar axiomas no la cambia.</translation>
    </message>
    <message>
        <source>Looking for repairs…</source>
        <translation>Buscando reparaciones…</translation>
    </message>
    <message>
        <source>There may be more repairs: %1.</source>
        <translation>Puede haber más reparaciones: %1.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>De confianza</translation>
    </message>
    <message numerus="yes">
        <source>Repair %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Reparación %1  ·  %n axioma</numerusform>
            <numerusform>Reparación %1  ·  %n axiomas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This repair breaks the expectation(s) on line(s) %1.</source>
        <translation>
            <numerusform>Esta reparación incumple la expectativa de la línea %1.</numerusform>
            <numerusform>Esta reparación incumple las expectativas de las líneas %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no repair: the trusted axioms alone give the answer.</source>
        <translation>No hay reparación: los axiomas de confianza ya dan la respuesta.</translation>
    </message>
    <message numerus="yes">
        <source>These are the %n smallest repair(s). Any one of them is enough.</source>
        <translation>
            <numerusform>Esta es la reparación más pequeña.</numerusform>
            <numerusform>Estas son las %n reparaciones más pequeñas. Basta cualquiera de ellas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n minimal repair(s). Any one is enough.</source>
        <translation>
            <numerusform>Hay una reparación mínima.</numerusform>
            <numerusform>Hay %n reparaciones mínimas. Basta cualquiera.</numerusform>
        </translation>
    </message>
    <message>
        <source>These repairs may not be enough: %1.</source>
        <translation>Puede que estas reparaciones no basten: %1.</translation>
    </message>
    <message>
        <source>Show more</source>
        <translation>Mostrar más</translation>
    </message>
    <message>
        <source>Stop trusting</source>
        <translation>Dejar de confiar</translation>
    </message>
    <message>
        <source>Trust this axiom</source>
        <translation>Confiar en este axioma</translation>
    </message>
    <message>
        <source>In an imported file</source>
        <translation>En un archivo importado</translation>
    </message>
    <message>
        <source>Apply repair %1</source>
        <translation>Aplicar la reparación %1</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Working out what would be lost…</source>
        <translation>Calculando qué se perdería…</translation>
    </message>
    <message>
        <source>Select a repair to see what it would change.</source>
        <translation>Seleccione una reparación para ver qué cambiaría.</translation>
    </message>
    <message>
        <source>There is no preview: %1.</source>
        <translation>No hay vista previa: %1.</translation>
    </message>
    <message>
        <source>The knowledge base would be consistent.</source>
        <translation>La base de conocimiento sería consistente.</translation>
    </message>
    <message>
        <source>The knowledge base would still be inconsistent.</source>
        <translation>La base de conocimiento seguiría siendo inconsistente.</translation>
    </message>
    <message>
        <source>No subsumption between satisfiable names and no instance would be lost.</source>
        <translation>No se perdería ninguna subsunción entre nombres satisfacibles ni ninguna instancia.</translation>
    </message>
    <message numerus="yes">
        <source>%n concept(s) would still be unsatisfiable.</source>
        <translation>
            <numerusform>%n concepto seguiría siendo insatisfacible.</numerusform>
            <numerusform>%n conceptos seguirían siendo insatisfacibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every concept would be satisfiable.</source>
        <translation>Todos los conceptos serían satisfacibles.</translation>
    </message>
    <message>
        <source>Broken expectations</source>
        <translation>Expectativas incumplidas</translation>
    </message>
    <message>
        <source>Lost subsumptions</source>
        <translation>Subsunciones perdidas</translation>
    </message>
    <message>
        <source>Lost instances</source>
        <translation>Instancias perdidas</translation>
    </message>
    <message>
        <source>Satisfiable again</source>
        <translation>De nuevo satisfacibles</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message numerus="yes">
        <source>%n axiom(s) commented out. Undo reverts this.</source>
        <translation>
            <numerusform>Se comentó %n axioma. «Deshacer» lo revierte.</numerusform>
            <numerusform>Se comentaron %n axiomas. «Deshacer» lo revierte.</numerusform>
        </translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
    <message numerus="yes">
        <source>%Ln consequence(s) would be lost.</source>
        <translation>
            <numerusform>Se perdería %Ln consecuencia.</numerusform>
            <numerusform>Se perderían %Ln consecuencias.</numerusform>
        </translation>
    </message>
    <message>
        <source>What is left out of the reasoning may change this.</source>
        <translation>Lo que queda fuera del razonamiento puede cambiar esto.</translation>
    </message>
</context>
<context>
    <name>alcove::RootsPage</name>
    <message>
        <source>The roots of unsatisfiability, and what follows from each</source>
        <translation>Las raíces de la insatisfacibilidad, y lo que se sigue de cada una</translation>
    </message>
    <message>
        <source>Looking for the roots…</source>
        <translation>Buscando las raíces…</translation>
    </message>
    <message>
        <source>The roots were not found</source>
        <translation>No se encontraron las raíces</translation>
    </message>
    <message numerus="yes">
        <source>root of %Ln other(s)</source>
        <translation>
            <numerusform>raíz de %Ln más</numerusform>
            <numerusform>raíz de %Ln más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repair the %Ln root(s) first.</source>
        <translation>
            <numerusform>Repare primero la raíz.</numerusform>
            <numerusform>Repare primero las %Ln raíces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The other %Ln name(s) only follow from a root.</source>
        <translation>
            <numerusform>El otro nombre solo se sigue de una raíz.</numerusform>
            <numerusform>Los otros %Ln nombres solo se siguen de una raíz.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not all are listed.</source>
        <translation>No se muestran todos.</translation>
    </message>
    <message>
        <source>root</source>
        <translation>raíz</translation>
    </message>
    <message>
        <source>follows, perhaps not only</source>
        <translation>se sigue, quizá no solo</translation>
    </message>
    <message>
        <source>follows</source>
        <translation>se sigue</translation>
    </message>
    <message>
        <source>Why the selected name is unsatisfiable</source>
        <translation>Por qué es insatisfacible el nombre seleccionado</translation>
    </message>
    <message>
        <source>All justifications</source>
        <translation>Todas las justificaciones</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaciones</translation>
    </message>
</context>
<context>
    <name>alcove::SatPage</name>
    <message>
        <source>%L1 of %L2 true</source>
        <translation>%L1 de %L2 verdaderas</translation>
    </message>
    <message>
        <source>The axiom of each variable</source>
        <translation>El axioma de cada variable</translation>
    </message>
    <message>
        <source>Go to the next justification</source>
        <translation>Ir a la justificación siguiente</translation>
    </message>
    <message>
        <source>The rounds of the SAT-based search</source>
        <translation>Las rondas de la búsqueda con SAT</translation>
    </message>
    <message>
        <source>Model of F</source>
        <translation>Modelo de F</translation>
    </message>
    <message>
        <source>Added to F</source>
        <translation>Añadido a F</translation>
    </message>
    <message>
        <source>Running the SAT solver…</source>
        <translation>Ejecutando el resolutor SAT…</translation>
    </message>
    <message>
        <source>The run did not end</source>
        <translation>La ejecución no terminó</translation>
    </message>
    <message>
        <source>The axioms M of this model entail α, and shrink to a new justification. From now on, a model must leave out one of its axioms.</source>
        <translation>Los axiomas M de este modelo implican α, y se reducen a una nueva justificación. Desde ahora, un modelo debe omitir uno de sus axiomas.</translation>
    </message>
    <message>
        <source>The axioms M of this model do not entail α. They grow as far as that stays so, and the rest is a new repair. From now on, a model must have one of the repair&apos;s axioms.</source>
        <translation>Los axiomas M de este modelo no implican α. Crecen mientras eso siga así, y el resto es una nueva reparación. Desde ahora, un modelo debe tener uno de los axiomas de la reparación.</translation>
    </message>
    <message>
        <source>α is what is being explained, and each model of the formula F picks a set M of axioms. Now F has no model left, so every justification and every minimal repair has been found.</source>
        <translation>α es lo que se explica, y cada modelo de la fórmula F elige un conjunto M de axiomas. A F ya no le quedan modelos, así que se han hallado todas las justificaciones y todas las reparaciones mínimas.</translation>
    </message>
    <message>
        <source>α is what is being explained, and each model of the formula F picks a set M of axioms. Only the first %1 rounds are shown.</source>
        <translation>α es lo que se explica, y cada modelo de la fórmula F elige un conjunto M de axiomas. Solo se muestran las primeras %1 rondas.</translation>
    </message>
    <message>
        <source>The variable pᵢ is true if the axiom βᵢ is in M</source>
        <translation>La variable pᵢ es verdadera si el axioma βᵢ está en M</translation>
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
    <message>
        <source>The text imports %1, so saving it there would replace what it needs.</source>
        <translation>El texto importa %1, así que guardarlo ahí reemplazaría lo que necesita.</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 no se guardó.</translation>
    </message>
</context>
<context>
    <name>alcove::SceneStage</name>
    <message>
        <source>The answer is yes.</source>
        <translation>La respuesta es sí.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>La respuesta es no.</translation>
    </message>
    <message>
        <source>The answer is unknown.</source>
        <translation>La respuesta es desconocida.</translation>
    </message>
    <message>
        <source>Graph of this step</source>
        <translation>Grafo de este paso</translation>
    </message>
    <message>
        <source>Tables of this step</source>
        <translation>Tablas de este paso</translation>
    </message>
    <message>
        <source>What this step does</source>
        <translation>Qué hace este paso</translation>
    </message>
    <message>
        <source>Over finite models, the answer is yes.</source>
        <translation>Sobre modelos finitos, la respuesta es sí.</translation>
    </message>
    <message>
        <source>Over finite models, the answer is no.</source>
        <translation>Sobre modelos finitos, la respuesta es no.</translation>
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
        <translation>bloqueo ⊆</translation>
    </message>
    <message>
        <source>equality blocking</source>
        <translation>bloqueo =</translation>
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
    <message>
        <source>consistent as loaded</source>
        <translation>consistente con lo cargado</translation>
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
    <name>alcove::TranslationView</name>
    <message>
        <source>This cannot be expressed in it.</source>
        <translation>Esto no se puede expresar así.</translation>
    </message>
    <message>
        <source>Statements that it cannot express are left out: %L1, such as %2.</source>
        <translation>Se omiten los enunciados que no puede expresar: %L1, como %2.</translation>
    </message>
    <message>
        <source>Further lines, which copying and exporting include: %L1</source>
        <translation>Líneas adicionales, que se incluyen al copiar y exportar: %L1</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traducciones</translation>
    </message>
    <message>
        <source>Translate into</source>
        <translation>Traducir a</translation>
    </message>
    <message>
        <source>All translations</source>
        <translation>Todas las traducciones</translation>
    </message>
    <message>
        <source>At the cursor</source>
        <translation>En el cursor</translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation>Todo el archivo</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The axiom at %1</source>
        <translation>El axioma en %1</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>La pregunta</translation>
    </message>
    <message>
        <source>Read an axiom in other languages</source>
        <translation>Lea un axioma en otros lenguajes</translation>
    </message>
    <message>
        <source>Put the cursor in an axiom, or ask a question below, to see it in normal forms, in first-order and modal logic, in LaTeX and in English.</source>
        <translation>Ponga el cursor en un axioma, o haga una pregunta abajo, para verlo en formas normales, en lógica de primer orden y modal, en LaTeX y en inglés.</translation>
    </message>
    <message>
        <source>Translate the whole file</source>
        <translation>Traducir todo el archivo</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>copiar</translation>
    </message>
    <message>
        <source>The translation was copied.</source>
        <translation>Se copió la traducción.</translation>
    </message>
    <message>
        <source>Export the translation</source>
        <translation>Exportar la traducción</translation>
    </message>
    <message>
        <source>The translation was exported.</source>
        <translation>Se exportó la traducción.</translation>
    </message>
    <message>
        <source>The translation could not be exported.</source>
        <translation>No se pudo exportar la traducción.</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Traduciendo…</translation>
    </message>
</context>
<context>
    <name>alcove::TreePage</name>
    <message>
        <source>The root is labelled with any justification. It gets an edge for each axiom, and an edge means that its axiom is removed.</source>
        <translation>La raíz se etiqueta con una justificación cualquiera. Recibe una arista por axioma, y una arista significa que se quita su axioma.</translation>
    </message>
    <message>
        <source>Without the axioms on this path it still follows. Minimising what is left gives the new justification J%1.</source>
        <translation>Sin los axiomas de este camino todavía se sigue. Al minimizar lo que queda se obtiene la nueva justificación J%1.</translation>
    </message>
    <message>
        <source>J%1 has none of the axioms on this path, so it is reused without any reasoning.</source>
        <translation>J%1 no tiene ninguno de los axiomas de este camino, así que se reutiliza sin razonar.</translation>
    </message>
    <message>
        <source>Without the axioms on this path it no longer follows, so they are a minimal repair.</source>
        <translation>Sin los axiomas de este camino ya no se sigue, así que son una reparación mínima.</translation>
    </message>
    <message>
        <source>Another path removes the same axioms in a different order, so this one is pruned.</source>
        <translation>Otro camino quita los mismos axiomas en otro orden, así que este se poda.</translation>
    </message>
    <message>
        <source>The axioms on this path include a repair that is already known, so it is pruned.</source>
        <translation>Los axiomas de este camino incluyen una reparación ya conocida, así que se poda.</translation>
    </message>
    <message>
        <source>Go to the next justification or repair</source>
        <translation>Ir a la justificación o reparación siguiente</translation>
    </message>
    <message>
        <source>The hitting-set tree</source>
        <translation>El árbol de conjuntos de corte</translation>
    </message>
    <message>
        <source>Growing the tree…</source>
        <translation>Construyendo el árbol…</translation>
    </message>
    <message>
        <source>The tree was not drawn</source>
        <translation>No se dibujó el árbol</translation>
    </message>
    <message>
        <source>The tree is complete. It has found every justification (%1), and every minimal repair as a path to ⊥ (%2). Step back to watch it grow.</source>
        <translation>El árbol está completo. Ha hallado todas las justificaciones (%1), y todas las reparaciones mínimas como caminos a ⊥ (%2). Retroceda para verlo crecer.</translation>
    </message>
    <message>
        <source>Only the first %1 nodes are drawn, and the tree goes on. Step back to watch it grow.</source>
        <translation>Solo se dibujan los primeros %1 nodos, y el árbol continúa. Retroceda para verlo crecer.</translation>
    </message>
</context>
<context>
    <name>alcove::UsageList</name>
    <message>
        <source>Usages</source>
        <translation>Usos</translation>
    </message>
    <message>
        <source>Put the caret on a name and press Shift+F12 to list where it is used.</source>
        <translation>Ponga el cursor sobre un nombre y pulse Mayús+F12 para ver dónde se usa.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Ponga primero el cursor sobre un nombre.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is used %Ln time(s) in this text.</source>
        <translation>
            <numerusform>%1 se usa %Ln vez en este texto.</numerusform>
            <numerusform>%1 se usa %Ln veces en este texto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is in %Ln imported axiom(s).</source>
        <translation>
            <numerusform>Aparece en %Ln axioma importado.</numerusform>
            <numerusform>Aparece en %Ln axiomas importados.</numerusform>
        </translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>This axiom is imported: %1.</source>
        <translation>Este axioma es importado: %1.</translation>
    </message>
    <message>
        <source>The first %L1 of those are listed.</source>
        <translation>Se listan los primeros %L1.</translation>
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
        <translation>Escriba lógica descriptiva como en los libros. Las respuestas llegan al escribir, cada una con su porqué.</translation>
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
    <name>alcove::WhyNotPage</name>
    <message>
        <source>A model that shows the answer</source>
        <translation>Un modelo que muestra la respuesta</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Buscando un modelo…</translation>
    </message>
    <message>
        <source>It is more than not known: the opposite follows.</source>
        <translation>No es solo que no se sepa: se sigue lo contrario.</translation>
    </message>
    <message>
        <source>Two names may be one individual: nothing says that %1 and %2 are different.</source>
        <translation>Dos nombres pueden ser un solo individuo: nada dice que %1 y %2 sean distintos.</translation>
    </message>
    <message>
        <source>Two names may be one individual: nothing says that %1 are all different.</source>
        <translation>Dos nombres pueden ser un solo individuo: nada dice que %1 sean todos distintos.</translation>
    </message>
    <message>
        <source>The world is open: what is not stated may still be true, and nothing says that there is no more than what is listed.</source>
        <translation>El mundo es abierto: lo que no se afirma puede ser cierto, y nada dice que no haya más que lo enumerado.</translation>
    </message>
    <message>
        <source>It would follow if you also stated:</source>
        <translation>Se seguiría si además afirmara:</translation>
    </message>
    <message>
        <source>The world is open: “no” means that it is not known, not that it is false. The opposite does not follow either.</source>
        <translation>El mundo es abierto: «no» significa que no se sabe, no que sea falso. Tampoco se sigue lo contrario.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Add to the text</source>
        <translation>Añadir al texto</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
    <message>
        <source>A model, checked against every axiom.</source>
        <translation>Un modelo, comprobado con cada axioma.</translation>
    </message>
    <message>
        <source>Only a part of it is drawn.</source>
        <translation>Solo se dibuja una parte.</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Open the Model view</source>
        <translation>Abrir la vista Modelo</translation>
    </message>
    <message>
        <source>A counter-model, checked against every axiom.</source>
        <translation>Un contramodelo, comprobado con cada axioma.</translation>
    </message>
    <message>
        <source>Here %1 is in %2, but not in %3.</source>
        <translation>Aquí %1 está en %2, pero no en %3.</translation>
    </message>
    <message>
        <source>Here %1 is not in %2.</source>
        <translation>Aquí %1 no está en %2.</translation>
    </message>
    <message>
        <source>The question fails at what is highlighted.</source>
        <translation>La pregunta falla en lo resaltado.</translation>
    </message>
    <message>
        <source>No finite model can be shown</source>
        <translation>No se puede mostrar ningún modelo finito</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Solo cuentan los axiomas cargados.</translation>
    </message>
</context>
<context>
    <name>alcove::WhyPage</name>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… y %1 más</translation>
    </message>
    <message>
        <source>Therefore</source>
        <translation>Por tanto</translation>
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
    <message>
        <source>Hints</source>
        <translation>Sugerencias</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Usages</source>
        <translation>Usos</translation>
    </message>
    <message>
        <source>The subsumptions and instances that the last edit gained and lost</source>
        <translation>Las subsunciones e instancias ganadas y perdidas con la última edición</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln sugerencia</numerusform>
            <numerusform>%Ln sugerencias</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::Workspace</name>
    <message>
        <source>The text has changed since this fix was offered.</source>
        <translation>El texto ha cambiado desde que se ofreció esta corrección.</translation>
    </message>
</context>
<context>
    <name>alcqi-built-in-role</name>
    <message>
        <source>this method does not decide the top role and the bottom role</source>
        <translation>este método no decide el rol universal ni el rol vacío</translation>
    </message>
</context>
<context>
    <name>alcqi-chains</name>
    <message>
        <source>this method does not decide role inclusions that have a chain on the left</source>
        <translation>este método no decide inclusiones de roles con una cadena a la izquierda</translation>
    </message>
</context>
<context>
    <name>alcqi-counted-role</name>
    <message>
        <source>this method counts only role names and their inverses that have no subroles</source>
        <translation>este método solo cuenta nombres de rol y sus inversos que no tengan subroles</translation>
    </message>
</context>
<context>
    <name>alcqi-data</name>
    <message>
        <source>this method does not decide data values</source>
        <translation>este método no decide valores de datos</translation>
    </message>
</context>
<context>
    <name>alcqi-nominals</name>
    <message>
        <source>this method decides a nominal only under ¬, or where it amounts to an assertion</source>
        <translation>este método solo decide un nominal bajo ¬, o donde equivale a una aserción</translation>
    </message>
</context>
<context>
    <name>alcqi-other-axiom</name>
    <message>
        <source>this method does not decide keys, rules and axioms about data</source>
        <translation>este método no decide claves, reglas ni axiomas sobre datos</translation>
    </message>
</context>
<context>
    <name>alcqi-role-axiom</name>
    <message>
        <source>this method does not decide role axioms about regular roles</source>
        <translation>este método no decide axiomas de roles sobre roles regulares</translation>
    </message>
</context>
<context>
    <name>alcqi-role-trait</name>
    <message>
        <source>this method does not decide disjoint and asymmetric roles</source>
        <translation>este método no decide roles disjuntos ni asimétricos</translation>
    </message>
</context>
<context>
    <name>alcqi-self</name>
    <message>
        <source>this method does not decide Self, nor reflexive and irreflexive roles</source>
        <translation>este método no decide Self, ni roles reflexivos o irreflexivos</translation>
    </message>
</context>
<context>
    <name>ambiguous-import</name>
    <message>
        <source>both %2 and %3 are the ontology %1; the first is used, unless a catalog says otherwise</source>
        <translation>tanto %2 como %3 son la ontología %1; se usa el primero, salvo que un catálogo diga otra cosa</translation>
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
    <name>automata-abox-goal</name>
    <message>
        <source>the question comes down to whether the assertions below have a model together with the TBox</source>
        <translation>la pregunta se reduce a si las aserciones de abajo tienen un modelo junto con la TBox</translation>
    </message>
</context>
<context>
    <name>automata-arity</name>
    <message>
        <source>the number of existential restrictions is %1, so no node needs more children than that</source>
        <translation>el número de restricciones existenciales es %1, así que ningún nodo necesita más hijos</translation>
    </message>
</context>
<context>
    <name>automata-assertions</name>
    <message>
        <source>Assertions</source>
        <translation>Aserciones</translation>
    </message>
</context>
<context>
    <name>automata-bad-pre-completions</name>
    <message>
        <source>each pre-completion that was tried has a bad state, and every other has a clash or the restrictions that made one of those bad, so there is no model</source>
        <translation>cada precompleción probada tiene un estado malo, y cualquier otra tiene un choque o las restricciones que hicieron malo a uno de ellos, así que no hay modelo</translation>
    </message>
</context>
<context>
    <name>automata-concept-goal</name>
    <message>
        <source>the question comes down to whether %1 has a model that is a tree</source>
        <translation>la pregunta se reduce a si %1 tiene un modelo que sea un árbol</translation>
    </message>
</context>
<context>
    <name>automata-contradicted</name>
    <message>
        <source>the other assertions contradict %1 outright, so there is no model</source>
        <translation>las demás aserciones contradicen %1 directamente, así que no hay modelo</translation>
    </message>
</context>
<context>
    <name>automata-empty</name>
    <message>
        <source>no initial state is good, so the automaton accepts no tree, and %1 is unsatisfiable</source>
        <translation>ningún estado inicial es bueno, así que el autómata no acepta ningún árbol y %1 es insatisfacible</translation>
    </message>
</context>
<context>
    <name>automata-good-pre-completion</name>
    <message>
        <source>all states of pre-completion %1 are good, so the assertions have a model</source>
        <translation>todos los estados de la precompleción %1 son buenos, así que las aserciones tienen un modelo</translation>
    </message>
</context>
<context>
    <name>automata-hintikka</name>
    <message>
        <source>a state is a Hintikka set: it has the TBox’s concepts, both parts of each ⊓, a part of each ⊔, and no A beside ¬A</source>
        <translation>un estado es un conjunto de Hintikka: tiene los conceptos de la TBox, ambas partes de cada ⊓, una parte de cada ⊔ y ningún A junto a ¬A</translation>
    </message>
</context>
<context>
    <name>automata-hopeless-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, and no state has that</source>
        <translation>para %1, una transición desde %2 necesita un hijo con %3, y ningún estado lo tiene</translation>
    </message>
</context>
<context>
    <name>automata-initial</name>
    <message>
        <source>the initial states are the smallest ones with %1, namely %2</source>
        <translation>los estados iniciales son los más pequeños con %1, a saber, %2</translation>
    </message>
</context>
<context>
    <name>automata-initial-tried</name>
    <message>
        <source>the initial states that are tried for %1 are %2</source>
        <translation>los estados iniciales que se prueban para %1 son %2</translation>
    </message>
</context>
<context>
    <name>automata-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, which can be %4</source>
        <translation>para %1, una transición desde %2 necesita un hijo con %3, que puede ser %4</translation>
    </message>
</context>
<context>
    <name>automata-no-initial</name>
    <message>
        <source>no Hintikka set has %1, so there is no initial state</source>
        <translation>ningún conjunto de Hintikka tiene %1, así que no hay estado inicial</translation>
    </message>
</context>
<context>
    <name>automata-no-more-bad</name>
    <message>
        <source>no further state is bad</source>
        <translation>ningún otro estado es malo</translation>
    </message>
</context>
<context>
    <name>automata-no-need</name>
    <message>
        <source>the state %1 has no existential restriction, so all its children are the padding state ∅</source>
        <translation>el estado %1 no tiene restricciones existenciales, así que todos sus hijos son el estado de relleno ∅</translation>
    </message>
</context>
<context>
    <name>automata-no-pre-completion</name>
    <message>
        <source>every way to give the individuals Hintikka sets has a clash, so there is no model</source>
        <translation>toda forma de dar conjuntos de Hintikka a los individuos tiene un choque, así que no hay modelo</translation>
    </message>
</context>
<context>
    <name>automata-not-empty</name>
    <message>
        <source>the initial state %1 is good, so the automaton accepts a tree, and %2 is satisfiable</source>
        <translation>el estado inicial %1 es bueno, así que el autómata acepta un árbol y %2 es satisfacible</translation>
    </message>
</context>
<context>
    <name>automata-on-the-fly</name>
    <message>
        <source>there are too many states to list, so one is made only when all earlier ones for its place are bad, and never with restrictions that already made one bad</source>
        <translation>hay demasiados estados para enumerarlos, así que solo se crea uno cuando todos los anteriores para su lugar son malos, y nunca con restricciones que ya hicieron malo a otro</translation>
    </message>
</context>
<context>
    <name>automata-phase-emptiness</name>
    <message>
        <source>Emptiness</source>
        <translation>Vacuidad</translation>
    </message>
</context>
<context>
    <name>automata-phase-normal-form</name>
    <message>
        <source>Normal form</source>
        <translation>Forma normal</translation>
    </message>
</context>
<context>
    <name>automata-phase-pre-completion</name>
    <message>
        <source>Pre-completion</source>
        <translation>Precompleción</translation>
    </message>
</context>
<context>
    <name>automata-phase-run</name>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
</context>
<context>
    <name>automata-phase-states</name>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
</context>
<context>
    <name>automata-pre-completion</name>
    <message>
        <source>pre-completion %1 gives each individual a Hintikka set, such that each ∀r.C passes C along the stated links; after that, each individual can be tested alone</source>
        <translation>la precompleción %1 da a cada individuo un conjunto de Hintikka, de modo que cada ∀r.C pasa C por los enlaces afirmados; después, cada individuo se puede examinar por separado</translation>
    </message>
</context>
<context>
    <name>automata-round</name>
    <message>
        <source>round %1 finds the states %2 bad: every transition from them has a bad child, or there is none</source>
        <translation>la ronda %1 halla malos los estados %2: toda transición desde ellos tiene un hijo malo, o no hay ninguna</translation>
    </message>
</context>
<context>
    <name>automata-run-folded</name>
    <message>
        <source>joining the nodes that have the same state gives a finite model, which unravels into the tree</source>
        <translation>al unir los nodos con el mismo estado se obtiene un modelo finito, que se desenrolla en el árbol</translation>
    </message>
</context>
<context>
    <name>automata-run-goes-on</name>
    <message>
        <source>the run goes on in this way below the dashed nodes, and the names in its states spell out a tree model</source>
        <translation>la ejecución continúa así bajo los nodos discontinuos, y los nombres de sus estados describen un modelo de árbol</translation>
    </message>
</context>
<context>
    <name>automata-run-level</name>
    <message>
        <source>each node takes a good child for each of its existential restrictions; padding is not drawn</source>
        <translation>cada nodo toma un hijo bueno por cada una de sus restricciones existenciales; el relleno no se dibuja</translation>
    </message>
</context>
<context>
    <name>automata-run-root</name>
    <message>
        <source>an accepting run starts with %1</source>
        <translation>una ejecución de aceptación empieza con %1</translation>
    </message>
</context>
<context>
    <name>automata-states</name>
    <message>
        <source>States and their transitions</source>
        <translation>Estados y sus transiciones</translation>
    </message>
</context>
<context>
    <name>automata-subconcepts</name>
    <message>
        <source>Subconcepts</source>
        <translation>Subconceptos</translation>
    </message>
</context>
<context>
    <name>automata-summary</name>
    <message>
        <source>decides ALC by testing whether an automaton that accepts the tree models is empty</source>
        <translation>decide ALC comprobando si es vacío un autómata que acepta los modelos de árbol</translation>
    </message>
</context>
<context>
    <name>automata-tbox</name>
    <message>
        <source>TBox</source>
        <translation>TBox</translation>
    </message>
</context>
<context>
    <name>automata-title</name>
    <message>
        <source>Tree automata</source>
        <translation>Autómatas de árboles</translation>
    </message>
</context>
<context>
    <name>automata-too-large</name>
    <message>
        <source>the individuals have more than %1 subconcepts in all, which is the method&apos;s limit</source>
        <translation>los individuos tienen en total más de %1 subconceptos, que es el límite del método</translation>
    </message>
</context>
<context>
    <name>automata-too-many-states</name>
    <message>
        <source>the tree automaton reached its limit at %1 states</source>
        <translation>el autómata de árboles alcanzó su límite con %1 estados</translation>
    </message>
</context>
<context>
    <name>automata-unexplored-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, for which no state is made</source>
        <translation>para %1, una transición desde %2 necesita un hijo con %3, para el que no se crea ningún estado</translation>
    </message>
</context>
<context>
    <name>automata-universals</name>
    <message>
        <source>each inclusion C ⊑ D becomes ⊤ ⊑ ¬C ⊔ D, and all concepts are put in negation normal form</source>
        <translation>cada inclusión C ⊑ D se convierte en ⊤ ⊑ ¬C ⊔ D, y todos los conceptos se ponen en forma normal negativa</translation>
    </message>
</context>
<context>
    <name>automata-why-bad</name>
    <message>
        <source>in %1, no good state is left for %2</source>
        <translation>en %1 no queda ningún estado bueno para %2</translation>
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
    <name>axiom-outside</name>
    <message>
        <source>the axiom %1 is outside %2</source>
        <translation>el axioma %1 está fuera de %2</translation>
    </message>
</context>
<context>
    <name>bad-catalog</name>
    <message>
        <source>the catalog %1 cannot be read from line %2 on</source>
        <translation>el catálogo %1 no se puede leer a partir de la línea %2</translation>
    </message>
    <message>
        <source>the catalog %1 is not a regular file</source>
        <translation>el catálogo %1 no es un archivo normal</translation>
    </message>
</context>
<context>
    <name>beyond-file-size-limit</name>
    <message>
        <source>%1 cannot be written: it needs %2 bytes, and the file size limit is %3</source>
        <translation>%1 no se puede escribir: necesita %2 bytes, y el límite de tamaño de archivo es %3</translation>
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
    <name>cannot-make-folder</name>
    <message>
        <source>the folder %1 cannot be made: %2</source>
        <translation>no se puede crear la carpeta %1: %2</translation>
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
    <name>counted-regular-role</name>
    <message>
        <source>%1 is a complex role, and counting those makes reasoning undecidable; only a role name or its inverse can be counted</source>
        <translation>%1 es un rol complejo, y contarlos hace indecidible el razonamiento; solo se puede contar un nombre de rol o su inverso</translation>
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
    <message>
        <source>&quot;%1&quot; is not a value of %2, so it stands for an unknown value of that type</source>
        <translation>«%1» no es un valor de %2, así que representa un valor desconocido de ese tipo</translation>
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
    <message>
        <source>the datatype &lt;%1&gt; is neither built in nor defined, so it stands for an unknown set of values</source>
        <translation>el tipo de datos &lt;%1&gt; no es predefinido ni está definido, así que representa un conjunto desconocido de valores</translation>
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
    <name>data-unknown-values</name>
    <message>
        <source>the answer may depend on which values %1 stands for, and that is not known</source>
        <translation>la respuesta puede depender de qué valores representa %1, y eso no se sabe</translation>
    </message>
</context>
<context>
    <name>dead-catalog-entry</name>
    <message>
        <source>the catalog %3 places the import %1 at %2, where there is no file; %4 is used</source>
        <translation>el catálogo %3 sitúa la importación %1 en %2, donde no hay ningún archivo; se usa %4</translation>
    </message>
</context>
<context>
    <name>diff-incomplete</name>
    <message>
        <source>a part of the input was left out of the reasoning, so the difference may be another</source>
        <translation>una parte de la entrada se omitió en el razonamiento, así que la diferencia puede ser otra</translation>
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
    <name>dl-builtin-atom</name>
    <message>
        <source>&apos;%1&apos; is a built-in of SWRL, but without the word &apos;builtin&apos; it is read as a property or a concept</source>
        <translation>&apos;%1&apos; es un predicado predefinido de SWRL, pero sin la palabra &apos;builtin&apos; se lee como una propiedad o un concepto</translation>
    </message>
</context>
<context>
    <name>dl-comma-between-concepts</name>
    <message>
        <source>a comma parts whole statements; between concepts write ⊓ or ⊔</source>
        <translation>una coma separa enunciados completos; entre conceptos se escribe ⊓ o ⊔</translation>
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
    <name>dl-equal-concepts</name>
    <message>
        <source>this says that %1 and %2 are the same individual; for concepts, ≡ is meant</source>
        <translation>esto dice que %1 y %2 son el mismo individuo; para conceptos se usa ≡</translation>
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
    <name>dl-formula-letters</name>
    <message>
        <source>%1 is written in the letters of a formula, and so is another name than %2</source>
        <translation>%1 está escrito con letras de fórmula, y por eso es un nombre distinto de %2</translation>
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
    <name>dl-lower-case-concepts</name>
    <message>
        <source>%1 and the other names here are read as concepts, since ⊓ and ¬ do not apply to roles</source>
        <translation>%1 y los demás nombres de aquí se leen como conceptos, ya que ⊓ y ¬ no se aplican a roles</translation>
    </message>
</context>
<context>
    <name>dl-manchester-frame</name>
    <message>
        <source>this is read as an assertion about an individual named %1, and not as a Manchester frame</source>
        <translation>esto se lee como una aserción sobre un individuo llamado %1, y no como un marco de Manchester</translation>
    </message>
</context>
<context>
    <name>dl-missing-dot</name>
    <message>
        <source>a dot belongs between the role &apos;%1&apos; and its concept, as in ∃r.C</source>
        <translation>entre el rol &apos;%1&apos; y su concepto va un punto, como en ∃r.C</translation>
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
    <name>dl-missing-role</name>
    <message>
        <source>a role belongs between the quantifier and its dot, as in ∃r.C</source>
        <translation>entre el cuantificador y su punto va un rol, como en ∃r.C</translation>
    </message>
</context>
<context>
    <name>dl-name-for-sign</name>
    <message>
        <source>%1 is read as an ordinary concept; %2 is probably meant</source>
        <translation>%1 se lee como un concepto corriente; probablemente se quiere decir %2</translation>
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
    <name>dl-one-question</name>
    <message>
        <source>ask one question at a time</source>
        <translation>haga una sola pregunta cada vez</translation>
    </message>
</context>
<context>
    <name>dl-pair-as-iri</name>
    <message>
        <source>%1 is read as the IRI of one individual; a pair goes in parentheses</source>
        <translation>%1 se lee como el IRI de un solo individuo; un par va entre paréntesis</translation>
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
    <name>dl-private-annotation</name>
    <message>
        <source>@%1 is read as a property of this file&apos;s own, which no program knows; @%2 is probably meant</source>
        <translation>@%1 se lee como una propiedad propia de este archivo, que ningún programa conoce; probablemente se quiere decir @%2</translation>
    </message>
</context>
<context>
    <name>dl-probably-meant</name>
    <message>
        <source>&apos;%1&apos; cannot stand here; &apos;%2&apos; is probably meant</source>
        <translation>&apos;%1&apos; no puede ir aquí; probablemente se quiere decir &apos;%2&apos;</translation>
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
    <name>dl-undeclared-builtin</name>
    <message>
        <source>a built-in of SWRL needs the word &apos;builtin&apos;, and a declared prefix or its full IRI</source>
        <translation>un predicado predefinido de SWRL necesita la palabra &apos;builtin&apos; y un prefijo declarado o su IRI completo</translation>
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
    <name>download-failed</name>
    <message>
        <source>the transfer failed: %1</source>
        <translation>la transferencia falló: %1</translation>
    </message>
</context>
<context>
    <name>download-faulty</name>
    <message>
        <source>what the server sent cannot be read as %1, from line %2 on</source>
        <translation>lo que envió el servidor no se puede leer como %1 a partir de la línea %2</translation>
    </message>
</context>
<context>
    <name>download-no-curl</name>
    <message>
        <source>downloading needs libcurl 7.85 or later, which is not installed</source>
        <translation>para descargar hace falta libcurl 7.85 o posterior, que no está instalada</translation>
    </message>
</context>
<context>
    <name>download-no-ontology</name>
    <message>
        <source>what the server sent is not an ontology</source>
        <translation>lo que envió el servidor no es una ontología</translation>
    </message>
</context>
<context>
    <name>download-not-http</name>
    <message>
        <source>it leads to an address that is neither http nor https</source>
        <translation>lleva a una dirección que no es http ni https</translation>
    </message>
</context>
<context>
    <name>download-redirects</name>
    <message>
        <source>it was redirected more than %1 times</source>
        <translation>se redirigió más de %1 veces</translation>
    </message>
</context>
<context>
    <name>download-status</name>
    <message>
        <source>the server answered with status %1</source>
        <translation>el servidor respondió con el estado %1</translation>
    </message>
</context>
<context>
    <name>download-too-large</name>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>supera el límite de %1 MB</translation>
    </message>
</context>
<context>
    <name>download-too-slow</name>
    <message>
        <source>the server took too long</source>
        <translation>el servidor tardó demasiado</translation>
    </message>
</context>
<context>
    <name>download-web-page</name>
    <message>
        <source>the server sent a web page, not an ontology</source>
        <translation>el servidor envió una página web, no una ontología</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-reach</name>
    <message>
        <source>the program %1 reaches every state that matters, so it makes an axiom hold throughout</source>
        <translation>el programa %1 alcanza todos los estados que importan, así que hace valer un axioma en todas partes</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-summary</name>
    <message>
        <source>reads concepts as formulas and roles as programs of propositional dynamic logic</source>
        <translation>lee los conceptos como fórmulas y los roles como programas de la lógica dinámica proposicional</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-title</name>
    <message>
        <source>Converse PDL</source>
        <translation>PDL con inversos</translation>
    </message>
</context>
<context>
    <name>el-applied</name>
    <message>
        <source>CR%1: from %2, add %3</source>
        <translation>CR%1: por %2, se añade %3</translation>
    </message>
</context>
<context>
    <name>el-as-inclusions</name>
    <message>
        <source>every axiom is first written with inclusions alone</source>
        <translation>primero, cada axioma se escribe solo con inclusiones</translation>
    </message>
</context>
<context>
    <name>el-axioms</name>
    <message>
        <source>Axioms</source>
        <translation>Axiomas</translation>
    </message>
</context>
<context>
    <name>el-canonical-model</name>
    <message>
        <source>the canonical model has an element for each node that %1 or a nominal leads to; S gives its concepts, and R its roles</source>
        <translation>el modelo canónico tiene un elemento por cada nodo al que lleva %1 o un nominal; S da sus conceptos y R sus roles</translation>
    </message>
</context>
<context>
    <name>el-cr1</name>
    <message>
        <source>if C′ ∈ S(C) and C′ ⊑ D, add D to S(C)</source>
        <translation>si C′ ∈ S(C) y C′ ⊑ D, se añade D a S(C)</translation>
    </message>
</context>
<context>
    <name>el-cr10</name>
    <message>
        <source>if (C, D) ∈ R(r) and r ⊑ s, add (C, D) to R(s)</source>
        <translation>si (C, D) ∈ R(r) y r ⊑ s, se añade (C, D) a R(s)</translation>
    </message>
</context>
<context>
    <name>el-cr11</name>
    <message>
        <source>if (C, D) ∈ R(r₁), (D, E) ∈ R(r₂) and r₁ ∘ r₂ ⊑ r₃, add (C, E) to R(r₃)</source>
        <translation>si (C, D) ∈ R(r₁), (D, E) ∈ R(r₂) y r₁ ∘ r₂ ⊑ r₃, se añade (C, E) a R(r₃)</translation>
    </message>
</context>
<context>
    <name>el-cr2</name>
    <message>
        <source>if C₁, C₂ ∈ S(C) and C₁ ⊓ C₂ ⊑ D, add D to S(C); for plain EL this is rule R1</source>
        <translation>si C₁, C₂ ∈ S(C) y C₁ ⊓ C₂ ⊑ D, se añade D a S(C); en EL simple es la regla R1</translation>
    </message>
</context>
<context>
    <name>el-cr3</name>
    <message>
        <source>if C′ ∈ S(C) and C′ ⊑ ∃r.D, add (C, D) to R(r); for plain EL this is rule R2</source>
        <translation>si C′ ∈ S(C) y C′ ⊑ ∃r.D, se añade (C, D) a R(r); en EL simple es la regla R2</translation>
    </message>
</context>
<context>
    <name>el-cr4</name>
    <message>
        <source>if (C, D) ∈ R(r), D′ ∈ S(D) and ∃r.D′ ⊑ E, add E to S(C); for plain EL this is rule R3</source>
        <translation>si (C, D) ∈ R(r), D′ ∈ S(D) y ∃r.D′ ⊑ E, se añade E a S(C); en EL simple es la regla R3</translation>
    </message>
</context>
<context>
    <name>el-cr5</name>
    <message>
        <source>if (C, D) ∈ R(r) and ⊥ ∈ S(D), add ⊥ to S(C)</source>
        <translation>si (C, D) ∈ R(r) y ⊥ ∈ S(D), se añade ⊥ a S(C)</translation>
    </message>
</context>
<context>
    <name>el-cr6</name>
    <message>
        <source>if S(C) and S(D) share a nominal, and D must have an instance, add S(D) to S(C)</source>
        <translation>si S(C) y S(D) comparten un nominal y D debe tener una instancia, se añade S(D) a S(C)</translation>
    </message>
</context>
<context>
    <name>el-cr7</name>
    <message>
        <source>if the predicates in S(C) have no common solution, add ⊥ to S(C)</source>
        <translation>si los predicados de S(C) no tienen solución común, se añade ⊥ a S(C)</translation>
    </message>
</context>
<context>
    <name>el-cr8</name>
    <message>
        <source>if the predicates in S(C) imply another predicate, add it to S(C)</source>
        <translation>si los predicados de S(C) implican otro predicado, se añade a S(C)</translation>
    </message>
</context>
<context>
    <name>el-cr9</name>
    <message>
        <source>if the predicates in S(C) put one feature into two concrete domains, add ⊥ to S(C)</source>
        <translation>si los predicados de S(C) sitúan un atributo en dos dominios concretos, se añade ⊥ a S(C)</translation>
    </message>
</context>
<context>
    <name>el-drop-trivial</name>
    <message>
        <source>an inclusion with ⊥ on the left or ⊤ on the right says nothing</source>
        <translation>una inclusión con ⊥ a la izquierda o ⊤ a la derecha no dice nada</translation>
    </message>
</context>
<context>
    <name>el-dropped</name>
    <message>
        <source>drop %1</source>
        <translation>se descarta %1</translation>
    </message>
</context>
<context>
    <name>el-form-conservative</name>
    <message>
        <source>the new names (%1) change nothing that follows about the old ones</source>
        <translation>los nombres nuevos (%1) no cambian nada de lo que se sigue sobre los antiguos</translation>
    </message>
</context>
<context>
    <name>el-form-summary</name>
    <message>
        <source>names complex parts until each axiom has one constructor at most</source>
        <translation>da nombre a las partes complejas hasta que cada axioma tiene a lo sumo un constructor</translation>
    </message>
</context>
<context>
    <name>el-form-title</name>
    <message>
        <source>EL normal form</source>
        <translation>Forma normal de EL</translation>
    </message>
</context>
<context>
    <name>el-goal</name>
    <message>
        <source>the question comes down to whether %1 follows</source>
        <translation>la pregunta se reduce a si se sigue %1</translation>
    </message>
</context>
<context>
    <name>el-initial-labels</name>
    <message>
        <source>each basic concept C gets a node with S(C) = {C, ⊤}, and each R(r) starts empty</source>
        <translation>cada concepto básico C recibe un nodo con S(C) = {C, ⊤}, y cada R(r) empieza vacío</translation>
    </message>
</context>
<context>
    <name>el-invariants</name>
    <message>
        <source>throughout, D ∈ S(C) means C ⊑ D, and (C, D) ∈ R(r) means C ⊑ ∃r.D</source>
        <translation>en todo momento, D ∈ S(C) significa C ⊑ D, y (C, D) ∈ R(r) significa C ⊑ ∃r.D</translation>
    </message>
</context>
<context>
    <name>el-model-confirms</name>
    <message>
        <source>the marked element is in just those names that subsume %1</source>
        <translation>el elemento marcado está justo en los nombres que subsumen a %1</translation>
    </message>
</context>
<context>
    <name>el-model-refutes</name>
    <message>
        <source>the marked element is in %1 but not in %2</source>
        <translation>el elemento marcado está en %1 pero no en %2</translation>
    </message>
</context>
<context>
    <name>el-move-negation</name>
    <message>
        <source>a negation on the right says that two concepts are disjoint</source>
        <translation>una negación a la derecha dice que dos conceptos son disjuntos</translation>
    </message>
</context>
<context>
    <name>el-name-chain</name>
    <message>
        <source>a chain of more than two roles is shortened by a new role name</source>
        <translation>una cadena de más de dos roles se acorta con un nuevo nombre de rol</translation>
    </message>
</context>
<context>
    <name>el-name-conjunct</name>
    <message>
        <source>a complex conjunct on the left gets a name</source>
        <translation>una parte compleja de una conjunción a la izquierda recibe un nombre</translation>
    </message>
</context>
<context>
    <name>el-name-left-filler</name>
    <message>
        <source>a complex filler on the left gets a name</source>
        <translation>un concepto complejo bajo ∃ a la izquierda recibe un nombre</translation>
    </message>
</context>
<context>
    <name>el-name-middle</name>
    <message>
        <source>a name is put between two sides that are both complex</source>
        <translation>se pone un nombre entre dos lados complejos</translation>
    </message>
</context>
<context>
    <name>el-name-right-filler</name>
    <message>
        <source>a complex filler on the right gets a name</source>
        <translation>un concepto complejo bajo ∃ a la derecha recibe un nombre</translation>
    </message>
</context>
<context>
    <name>el-named-goal</name>
    <message>
        <source>the rules compare only names, so each complex side gets one, and the goal becomes %1</source>
        <translation>las reglas solo comparan nombres, así que cada lado complejo recibe uno y el objetivo pasa a ser %1</translation>
    </message>
</context>
<context>
    <name>el-normal-axioms</name>
    <message>
        <source>Normal axioms</source>
        <translation>Axiomas normalizados</translation>
    </message>
</context>
<context>
    <name>el-normal-forms</name>
    <message>
        <source>each axiom must take one of the forms A ⊑ B, A₁ ⊓ A₂ ⊑ B, A ⊑ ∃r.B, ∃r.A ⊑ B, r ⊑ s and r₁ ∘ r₂ ⊑ s</source>
        <translation>cada axioma debe tener una de las formas A ⊑ B, A₁ ⊓ A₂ ⊑ B, A ⊑ ∃r.B, ∃r.A ⊑ B, r ⊑ s y r₁ ∘ r₂ ⊑ s</translation>
    </message>
</context>
<context>
    <name>el-not-empty</name>
    <message>
        <source>there is no ⊥ in S(%1), so %2 does not follow</source>
        <translation>no hay ⊥ en S(%1), así que %2 no se sigue</translation>
    </message>
</context>
<context>
    <name>el-not-proved</name>
    <message>
        <source>neither %1 nor ⊥ is in S(%2), so the inclusion %3 does not follow</source>
        <translation>ni %1 ni ⊥ están en S(%2), así que la inclusión %3 no se sigue</translation>
    </message>
</context>
<context>
    <name>el-phase-complete</name>
    <message>
        <source>Complete</source>
        <translation>Completar</translation>
    </message>
</context>
<context>
    <name>el-phase-model</name>
    <message>
        <source>Canonical model</source>
        <translation>Modelo canónico</translation>
    </message>
</context>
<context>
    <name>el-phase-normalise</name>
    <message>
        <source>Normalise</source>
        <translation>Normalizar</translation>
    </message>
</context>
<context>
    <name>el-phase-read-off</name>
    <message>
        <source>Read off</source>
        <translation>Leer</translation>
    </message>
</context>
<context>
    <name>el-proved</name>
    <message>
        <source>since %1, the inclusion %2 follows</source>
        <translation>como %1, se sigue la inclusión %2</translation>
    </message>
</context>
<context>
    <name>el-replaced</name>
    <message>
        <source>replace %1 by %2</source>
        <translation>se sustituye %1 por %2</translation>
    </message>
</context>
<context>
    <name>el-saturated</name>
    <message>
        <source>no rule applies any more</source>
        <translation>ya no se aplica ninguna regla</translation>
    </message>
</context>
<context>
    <name>el-shared-nominals</name>
    <message>
        <source>nodes that share a nominal are one element</source>
        <translation>los nodos que comparten un nominal son un solo elemento</translation>
    </message>
</context>
<context>
    <name>el-split-left</name>
    <message>
        <source>a disjunction on the left is split</source>
        <translation>se divide una disyunción a la izquierda</translation>
    </message>
</context>
<context>
    <name>el-split-right</name>
    <message>
        <source>a conjunction on the right is split</source>
        <translation>se divide una conjunción a la derecha</translation>
    </message>
</context>
<context>
    <name>el-subsumers</name>
    <message>
        <source>Subsumers</source>
        <translation>Subsumidores</translation>
    </message>
</context>
<context>
    <name>el-subsumers-supposing</name>
    <message>
        <source>Subsumers, if %1 has an instance</source>
        <translation>Subsumidores, si %1 tiene una instancia</translation>
    </message>
</context>
<context>
    <name>el-summary</name>
    <message>
        <source>decides EL++ in polynomial time, by normalising the axioms and completing a labelled graph</source>
        <translation>decide EL++ en tiempo polinómico, normalizando los axiomas y completando un grafo etiquetado</translation>
    </message>
</context>
<context>
    <name>el-supposing</name>
    <message>
        <source>this supposes that %1 has an instance, which does no harm to its subsumers; the published rule misses the case</source>
        <translation>esto supone que %1 tiene una instancia, lo que no altera sus subsumidores; la regla publicada omite este caso</translation>
    </message>
</context>
<context>
    <name>el-title</name>
    <message>
        <source>EL completion</source>
        <translation>Compleción de EL</translation>
    </message>
</context>
<context>
    <name>el-too-many-steps</name>
    <message>
        <source>the completion takes more than %1 steps, which is its limit</source>
        <translation>la compleción necesita más de %1 pasos, que es su límite</translation>
    </message>
</context>
<context>
    <name>emptiness-unexplained</name>
    <message>
        <source>no justification was found for an unsatisfiable name</source>
        <translation>no se encontró ninguna justificación para un nombre insatisfacible</translation>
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
    <name>encoding-converse</name>
    <message>
        <source>%1 stands for the inverse of %2</source>
        <translation>%1 representa el inverso de %2</translation>
    </message>
</context>
<context>
    <name>encoding-ends</name>
    <message>
        <source>%1 and %2 lead from a pair to its first and its second element</source>
        <translation>%1 y %2 llevan de un par a su primer y a su segundo elemento</translation>
    </message>
</context>
<context>
    <name>encoding-functional</name>
    <message>
        <source>%1 stands for %2</source>
        <translation>%1 representa %2</translation>
    </message>
</context>
<context>
    <name>encoding-halves</name>
    <message>
        <source>%1 tells two %2-successors apart</source>
        <translation>%1 distingue dos %2-sucesores</translation>
    </message>
</context>
<context>
    <name>encoding-keeps-satisfiability</name>
    <message>
        <source>the result has a model exactly if the axioms that it encodes have one, and the same concept names are satisfiable</source>
        <translation>el resultado tiene un modelo si y solo si lo tienen los axiomas que codifica, y son satisfacibles los mismos nombres de concepto</translation>
    </message>
</context>
<context>
    <name>encoding-list</name>
    <message>
        <source>the %1-successors of an element form a list: %2 leads to the first, and %3 to the next</source>
        <translation>los %1-sucesores de un elemento forman una lista: %2 lleva al primero y %3 al siguiente</translation>
    </message>
</context>
<context>
    <name>encoding-number-too-large</name>
    <message>
        <source>the encoding counts in unary, so it takes numbers up to %1</source>
        <translation>la codificación cuenta en unario, así que admite números hasta %1</translation>
    </message>
</context>
<context>
    <name>encoding-only-needed</name>
    <message>
        <source>the closure is large, so the axioms that lead back are written only for the fillers of ∀, which is enough</source>
        <translation>la clausura es grande, así que los axiomas de vuelta solo se escriben para los conceptos bajo ∀, lo cual basta</translation>
    </message>
</context>
<context>
    <name>encoding-pairs</name>
    <message>
        <source>%1 holds the pairs of %2</source>
        <translation>%1 contiene los pares de %2</translation>
    </message>
</context>
<context>
    <name>encoding-source-logic</name>
    <message>
        <source>the encodings take concept inclusions and concept assertions of ALCQI, and where nothing but ≤1 is counted, the last two also take * and ⁺ on role names and their inverses</source>
        <translation>las codificaciones admiten inclusiones y aserciones de conceptos de ALCQI y, donde solo se cuenta ≤1, las dos últimas admiten también * y ⁺ sobre nombres de rol y sus inversos</translation>
    </message>
</context>
<context>
    <name>encoding-too-long</name>
    <message>
        <source>the encoding would have more than %1 symbols</source>
        <translation>la codificación tendría más de %1 símbolos</translation>
    </message>
</context>
<context>
    <name>english-summary</name>
    <message>
        <source>reads each statement aloud, taking the names of roles for verbs</source>
        <translation>lee cada enunciado en voz alta, tomando los nombres de rol por verbos</translation>
    </message>
</context>
<context>
    <name>english-title</name>
    <message>
        <source>Plain English</source>
        <translation>Inglés llano</translation>
    </message>
</context>
<context>
    <name>eventuality-beside-other-logic</name>
    <message>
        <source>the answer depends on ∃ with * or ⁺, which is decided only together with ALCQI, and there are other constructs</source>
        <translation>la respuesta depende de ∃ con * o ⁺, que solo se decide junto con ALCQI, y hay otras construcciones</translation>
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
    <name>file-exists</name>
    <message>
        <source>%1 exists already</source>
        <translation>%1 ya existe</translation>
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
    <name>finding-roots</name>
    <message>
        <source>Finding the roots of unsatisfiability</source>
        <translation>Buscando las raíces de la insatisfacibilidad</translation>
    </message>
</context>
<context>
    <name>finite-all-compounds</name>
    <message>
        <source>each element is in one compound concept, the set of its names; the number of those that the axioms allow is %1</source>
        <translation>cada elemento está en un concepto compuesto, el conjunto de sus nombres; el número de los que permiten los axiomas es %1</translation>
    </message>
</context>
<context>
    <name>finite-checked</name>
    <message>
        <source>the model checker confirms that this is a model, with %1 in %2</source>
        <translation>el verificador de modelos confirma que es un modelo, con %1 en %2</translation>
    </message>
</context>
<context>
    <name>finite-compound-roles</name>
    <message>
        <source>Compound roles</source>
        <translation>Roles compuestos</translation>
    </message>
</context>
<context>
    <name>finite-compounds</name>
    <message>
        <source>Compound concepts</source>
        <translation>Conceptos compuestos</translation>
    </message>
</context>
<context>
    <name>finite-compounds-and-roles</name>
    <message>
        <source>Compound concepts and roles</source>
        <translation>Conceptos y roles compuestos</translation>
    </message>
</context>
<context>
    <name>finite-compounds-and-some-roles</name>
    <message>
        <source>Compound concepts, some roles</source>
        <translation>Conceptos compuestos, algunos roles</translation>
    </message>
</context>
<context>
    <name>finite-conflict</name>
    <message>
        <source>Inequalities that conflict</source>
        <translation>Inecuaciones en conflicto</translation>
    </message>
</context>
<context>
    <name>finite-copied</name>
    <message>
        <source>it takes %1 copies of the solution to keep apart what has to differ</source>
        <translation>hacen falta %1 copias de la solución para separar lo que debe ser distinto</translation>
    </message>
</context>
<context>
    <name>finite-counts</name>
    <message>
        <source>%1 is the size of %2, so its number restrictions bound the links at it by multiples of %1</source>
        <translation>%1 es el tamaño de %2, así que sus restricciones numéricas acotan sus enlaces por múltiplos de %1</translation>
    </message>
</context>
<context>
    <name>finite-dealt</name>
    <message>
        <source>each compound concept gets as many elements as the solution says, and the links are dealt out among them</source>
        <translation>cada concepto compuesto recibe tantos elementos como dice la solución, y los enlaces se reparten entre ellos</translation>
    </message>
</context>
<context>
    <name>finite-emptied</name>
    <message>
        <source>every solution makes these 0: %1</source>
        <translation>toda solución hace 0 a estas: %1</translation>
    </message>
</context>
<context>
    <name>finite-eventuality</name>
    <message>
        <source>the inequalities cannot express ∃ with *, with ⁺ or with a transitive role</source>
        <translation>las inecuaciones no pueden expresar ∃ con *, con ⁺ o con un rol transitivo</translation>
    </message>
</context>
<context>
    <name>finite-inequalities</name>
    <message>
        <source>Inequalities</source>
        <translation>Inecuaciones</translation>
    </message>
</context>
<context>
    <name>finite-links</name>
    <message>
        <source>a compound role is the part of a role between two compound concepts; the number of those that the ∀ restrictions allow is %1</source>
        <translation>un rol compuesto es la parte de un rol entre dos conceptos compuestos; el número de los que permiten las restricciones ∀ es %1</translation>
    </message>
</context>
<context>
    <name>finite-links-go</name>
    <message>
        <source>an empty compound concept has no links, so from now on those are 0 too</source>
        <translation>un concepto compuesto vacío no tiene enlaces, así que desde ahora estos también son 0</translation>
    </message>
</context>
<context>
    <name>finite-model</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
</context>
<context>
    <name>finite-model-refused</name>
    <message>
        <source>the model checker refused the model that was built from the solution</source>
        <translation>el verificador de modelos rechazó el modelo construido a partir de la solución</translation>
    </message>
</context>
<context>
    <name>finite-model-too-large</name>
    <message>
        <source>the links can be dealt out so that every element gets its share, but the model is too large to build</source>
        <translation>los enlaces se pueden repartir de modo que cada elemento reciba su parte, pero el modelo es demasiado grande para construirlo</translation>
    </message>
</context>
<context>
    <name>finite-needed-compounds</name>
    <message>
        <source>each element is in one compound concept, the set of its names; leaving out those that no model needs, their number is %1</source>
        <translation>cada elemento está en un concepto compuesto, el conjunto de sus nombres; sin los que ningún modelo necesita, su número es %1</translation>
    </message>
</context>
<context>
    <name>finite-new-names</name>
    <message>
        <source>New names</source>
        <translation>Nombres nuevos</translation>
    </message>
</context>
<context>
    <name>finite-no-compound</name>
    <message>
        <source>no compound concept is within %1</source>
        <translation>ningún concepto compuesto está dentro de %1</translation>
    </message>
</context>
<context>
    <name>finite-no-instance</name>
    <message>
        <source>so %1 is empty in every finite model</source>
        <translation>así que %1 es vacío en todo modelo finito</translation>
    </message>
</context>
<context>
    <name>finite-no-model</name>
    <message>
        <source>so there is no finite model</source>
        <translation>así que no hay ningún modelo finito</translation>
    </message>
</context>
<context>
    <name>finite-no-solution</name>
    <message>
        <source>these inequalities have no solution in which links join only non-empty compound concepts</source>
        <translation>estas inecuaciones no tienen ninguna solución en la que los enlaces unan solo conceptos compuestos no vacíos</translation>
    </message>
</context>
<context>
    <name>finite-normal-form</name>
    <message>
        <source>Normal form</source>
        <translation>Forma normal</translation>
    </message>
</context>
<context>
    <name>finite-role-assertions</name>
    <message>
        <source>the inequalities cannot express role assertions</source>
        <translation>las inecuaciones no pueden expresar aserciones de roles</translation>
    </message>
</context>
<context>
    <name>finite-seeks</name>
    <message>
        <source>the question is whether a finite model has an element in %1</source>
        <translation>la pregunta es si algún modelo finito tiene un elemento en %1</translation>
    </message>
</context>
<context>
    <name>finite-solution</name>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
</context>
<context>
    <name>finite-solved</name>
    <message>
        <source>the inequalities have this solution in whole numbers, in which all other unknowns are 0</source>
        <translation>las inecuaciones tienen esta solución entera, en la que las demás incógnitas son 0</translation>
    </message>
</context>
<context>
    <name>finite-solver-failed</name>
    <message>
        <source>the inequalities could not be solved</source>
        <translation>no se pudieron resolver las inecuaciones</translation>
    </message>
</context>
<context>
    <name>finite-solving</name>
    <message>
        <source>Solving</source>
        <translation>Resolución</translation>
    </message>
</context>
<context>
    <name>finite-summary</name>
    <message>
        <source>Decides ALCQI over finite models only, by counting elements and links in linear inequalities.</source>
        <translation>Decide ALCQI solo sobre modelos finitos, contando elementos y enlaces en inecuaciones lineales.</translation>
    </message>
</context>
<context>
    <name>finite-symmetry</name>
    <message>
        <source>the inequalities cannot express a symmetric role</source>
        <translation>las inecuaciones no pueden expresar un rol simétrico</translation>
    </message>
</context>
<context>
    <name>finite-targets</name>
    <message>
        <source>some compound concept within %1 must not be empty</source>
        <translation>algún concepto compuesto dentro de %1 debe ser no vacío</translation>
    </message>
</context>
<context>
    <name>finite-title</name>
    <message>
        <source>Finite models</source>
        <translation>Modelos finitos</translation>
    </message>
</context>
<context>
    <name>finite-too-large</name>
    <message>
        <source>the inequalities would need more than %1 compound concepts or %2 compound roles</source>
        <translation>las inecuaciones necesitarían más de %1 conceptos compuestos o %2 roles compuestos</translation>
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
    <name>finite-unnested</name>
    <message>
        <source>new names take the place of nested concepts, so that each axiom has at most one restriction</source>
        <translation>nombres nuevos sustituyen a los conceptos anidados, de modo que cada axioma tiene a lo sumo una restricción</translation>
    </message>
</context>
<context>
    <name>finite-was-split</name>
    <message>
        <source>some are split by the number of their neighbours, because overlapping restrictions held only on average</source>
        <translation>algunos se dividen según el número de sus vecinos, porque las restricciones solapadas solo se cumplían en promedio</translation>
    </message>
</context>
<context>
    <name>fix-add</name>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
</context>
<context>
    <name>fix-change-to</name>
    <message>
        <source>Change it to %1</source>
        <translation>Cambiarlo a %1</translation>
    </message>
</context>
<context>
    <name>fix-comment-out</name>
    <message>
        <source>Comment it out</source>
        <translation>Comentarlo</translation>
    </message>
</context>
<context>
    <name>fix-declare</name>
    <message>
        <source>Keep it, and add &apos;%1&apos;</source>
        <translation>Conservarlo y añadir &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>fix-delete</name>
    <message>
        <source>Delete the axiom</source>
        <translation>Borrar el axioma</translation>
    </message>
</context>
<context>
    <name>fix-insert</name>
    <message>
        <source>Insert &apos;%1&apos;</source>
        <translation>Insertar &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>fix-remove</name>
    <message>
        <source>Remove &apos;%1&apos;</source>
        <translation>Quitar &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>fix-replace</name>
    <message>
        <source>Write &apos;%2&apos; for &apos;%1&apos;</source>
        <translation>Escribir &apos;%2&apos; en lugar de &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>fix-show-why</name>
    <message>
        <source>Show why</source>
        <translation>Mostrar por qué</translation>
    </message>
</context>
<context>
    <name>fix-state</name>
    <message>
        <source>State it: %1</source>
        <translation>Afirmarlo: %1</translation>
    </message>
</context>
<context>
    <name>fix-write</name>
    <message>
        <source>Write %1</source>
        <translation>Escribir %1</translation>
    </message>
</context>
<context>
    <name>fl0-acyclic</name>
    <message>
        <source>the TBox is acyclic, so the languages are finite, and only those of primitive names matter</source>
        <translation>la TBox es acíclica, así que los lenguajes son finitos y solo importan los de los nombres primitivos</translation>
    </message>
</context>
<context>
    <name>fl0-applied</name>
    <message>
        <source>the axioms that apply in it are %1</source>
        <translation>los axiomas que se aplican en él son %1</translation>
    </message>
</context>
<context>
    <name>fl0-as-words</name>
    <message>
        <source>As sets of words</source>
        <translation>Como conjuntos de palabras</translation>
    </message>
</context>
<context>
    <name>fl0-as-written</name>
    <message>
        <source>As written</source>
        <translation>Tal como está escrito</translation>
    </message>
</context>
<context>
    <name>fl0-cyclic</name>
    <message>
        <source>the TBox is cyclic, so languages may be infinite; a cyclic definition does not fix its name, so those of defined names matter too</source>
        <translation>la TBox es cíclica, así que los lenguajes pueden ser infinitos; una definición cíclica no fija su nombre, así que también importan los de los nombres definidos</translation>
    </message>
</context>
<context>
    <name>fl0-distribute</name>
    <message>
        <source>distributing ∀ over ⊓ leaves, for each name A, a set L of words of roles: ∀L.A stands for all ∀w.A with w in L</source>
        <translation>al distribuir ∀ sobre ⊓ queda, para cada nombre A, un conjunto L de palabras de roles: ∀L.A representa todos los ∀w.A con w en L</translation>
    </message>
</context>
<context>
    <name>fl0-empty-subsets</name>
    <message>
        <source>empty sets are not drawn</source>
        <translation>los conjuntos vacíos no se dibujan</translation>
    </message>
</context>
<context>
    <name>fl0-first-subset</name>
    <message>
        <source>reading starts from %1 in the set %2 = %3</source>
        <translation>la lectura empieza en %1, en el conjunto %2 = %3</translation>
    </message>
</context>
<context>
    <name>fl0-general</name>
    <message>
        <source>the TBox is general, so a set of states also takes the right side of each axiom whose left side it meets</source>
        <translation>la TBox es general, así que un conjunto de estados toma también el lado derecho de cada axioma cuyo lado izquierdo cumple</translation>
    </message>
</context>
<context>
    <name>fl0-included</name>
    <message>
        <source>no word is missing, so %1 follows</source>
        <translation>no falta ninguna palabra, así que se sigue %1</translation>
    </message>
</context>
<context>
    <name>fl0-languages</name>
    <message>
        <source>the language L(C, A) has the words that lead from C to a set with A; C ⊑ D holds exactly if L(C, A) ⊇ L(D, A) for each name A</source>
        <translation>el lenguaje L(C, A) tiene las palabras que llevan de C a un conjunto con A; C ⊑ D se cumple si y solo si L(C, A) ⊇ L(D, A) para cada nombre A</translation>
    </message>
</context>
<context>
    <name>fl0-languages-title</name>
    <message>
        <source>Languages</source>
        <translation>Lenguajes</translation>
    </message>
</context>
<context>
    <name>fl0-model</name>
    <message>
        <source>the sets that %1 leads to are a model of the TBox, in which %2 is in %1 but not in %3</source>
        <translation>los conjuntos a los que lleva %1 son un modelo de la TBox, en el que %2 está en %1 pero no en %3</translation>
    </message>
</context>
<context>
    <name>fl0-next-subset</name>
    <message>
        <source>the word %1 leads from %2 to the set %3 = %4</source>
        <translation>la palabra %1 lleva de %2 al conjunto %3 = %4</translation>
    </message>
</context>
<context>
    <name>fl0-no-transitions</name>
    <message>
        <source>the left side of %1 is no name, so it gives no transitions; it is applied to sets of states</source>
        <translation>el lado izquierdo de %1 no es un nombre, así que no da transiciones; se aplica a conjuntos de estados</translation>
    </message>
</context>
<context>
    <name>fl0-phase-automaton</name>
    <message>
        <source>Automaton</source>
        <translation>Autómata</translation>
    </message>
</context>
<context>
    <name>fl0-phase-inclusion</name>
    <message>
        <source>Inclusion</source>
        <translation>Inclusión</translation>
    </message>
</context>
<context>
    <name>fl0-phase-model</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
</context>
<context>
    <name>fl0-phase-subsets</name>
    <message>
        <source>Subsets</source>
        <translation>Subconjuntos</translation>
    </message>
</context>
<context>
    <name>fl0-phase-words</name>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
</context>
<context>
    <name>fl0-question</name>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
</context>
<context>
    <name>fl0-question-state</name>
    <message>
        <source>the side %1 of the question is a state of its own</source>
        <translation>el lado %1 de la pregunta es un estado propio</translation>
    </message>
</context>
<context>
    <name>fl0-refuted</name>
    <message>
        <source>the word %1 is in L(%2, %3) but not in L(%4, %3), so %5 does not follow</source>
        <translation>la palabra %1 está en L(%2, %3) pero no en L(%4, %3), así que %5 no se sigue</translation>
    </message>
</context>
<context>
    <name>fl0-satisfiable</name>
    <message>
        <source>nothing in FL0 can clash, so %1 can have an instance</source>
        <translation>en FL0 nada puede chocar, así que %1 puede tener una instancia</translation>
    </message>
</context>
<context>
    <name>fl0-start-of</name>
    <message>
        <source>start for %1</source>
        <translation>inicio para %1</translation>
    </message>
</context>
<context>
    <name>fl0-summary</name>
    <message>
        <source>decides subsumption in FL0, which has only ⊓ and ∀, by comparing languages of words</source>
        <translation>decide la subsunción en FL0, que solo tiene ⊓ y ∀, comparando lenguajes de palabras</translation>
    </message>
</context>
<context>
    <name>fl0-tbox</name>
    <message>
        <source>TBox</source>
        <translation>TBox</translation>
    </message>
</context>
<context>
    <name>fl0-title</name>
    <message>
        <source>FL0 word automata</source>
        <translation>Autómatas de palabras para FL0</translation>
    </message>
</context>
<context>
    <name>fl0-too-many-states</name>
    <message>
        <source>the word automaton needs more than %1 sets of states, which is its limit</source>
        <translation>el autómata de palabras necesita más de %1 conjuntos de estados, que es su límite</translation>
    </message>
</context>
<context>
    <name>fl0-transitions</name>
    <message>
        <source>each word on the right of %1 gives a transition from %2 to the name behind that word</source>
        <translation>cada palabra a la derecha de %1 da una transición de %2 al nombre que sigue a esa palabra</translation>
    </message>
</context>
<context>
    <name>fol-summary</name>
    <message>
        <source>reads concepts as formulas with one free variable, and takes turns with two variables</source>
        <translation>lee los conceptos como fórmulas con una variable libre, alternando dos variables</translation>
    </message>
</context>
<context>
    <name>fol-third-variable</name>
    <message>
        <source>chains and transitivity of roles need more than two variables</source>
        <translation>las cadenas y la transitividad de roles necesitan más de dos variables</translation>
    </message>
</context>
<context>
    <name>fol-title</name>
    <message>
        <source>First-order logic</source>
        <translation>Lógica de primer orden</translation>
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
    <name>half-written</name>
    <message>
        <source>%1 is damaged, because writing it failed halfway: %2; its new contents are whole in %3</source>
        <translation>%1 está dañado, porque su escritura falló a medias: %2; su nuevo contenido está íntegro en %3</translation>
    </message>
</context>
<context>
    <name>hint-also-vacuous</name>
    <message>
        <source>the restriction %1 holds vacuously for whatever has no successor by %2</source>
        <translation>la restricción %1 se cumple trivialmente para todo lo que no tiene sucesor por %2</translation>
    </message>
</context>
<context>
    <name>hint-disjoint-fillers</name>
    <message>
        <source>nothing can be in %1, so ⊔ was probably meant</source>
        <translation>nada puede estar en %1, así que probablemente se quería ⊔</translation>
    </message>
</context>
<context>
    <name>hint-equivalent</name>
    <message>
        <source>the concepts %1 and %2 turn out to be equivalent</source>
        <translation>los conceptos %1 y %2 resultan ser equivalentes</translation>
    </message>
</context>
<context>
    <name>hint-misspelt</name>
    <message>
        <source>the name %1 is used only here, and is close to %2</source>
        <translation>el nombre %1 solo se usa aquí, y se parece a %2</translation>
    </message>
</context>
<context>
    <name>hint-only-vacuous</name>
    <message>
        <source>the restriction %1 holds only vacuously, because there can be no successor by %2 here</source>
        <translation>la restricción %1 solo se cumple trivialmente, porque aquí no puede haber ningún sucesor por %2</translation>
    </message>
</context>
<context>
    <name>hint-redundant</name>
    <message>
        <source>this axiom is redundant: it follows from the others</source>
        <translation>este axioma es redundante: se sigue de los demás</translation>
    </message>
</context>
<context>
    <name>hint-repeated</name>
    <message>
        <source>this axiom is redundant: it repeats line %1</source>
        <translation>este axioma es redundante: repite la línea %1</translation>
    </message>
</context>
<context>
    <name>inconsistent</name>
    <message>
        <source>the knowledge base is inconsistent, so everything follows from it; `explain FILE consistent` shows why</source>
        <translation>la base de conocimiento es inconsistente, así que todo se sigue de ella; `explain FILE consistent` muestra por qué</translation>
    </message>
</context>
<context>
    <name>infinite-concept</name>
    <message>
        <source>%1 has instances only in infinite models</source>
        <translation>%1 solo tiene instancias en modelos infinitos</translation>
    </message>
</context>
<context>
    <name>infinite-knowledge-base</name>
    <message>
        <source>the knowledge base has only infinite models</source>
        <translation>la base de conocimiento solo tiene modelos infinitos</translation>
    </message>
</context>
<context>
    <name>internalisation-meaning</name>
    <message>
        <source>an element is in %1 if the inclusions hold of it and of all that it leads to</source>
        <translation>un elemento está en %1 si las inclusiones valen para él y para todo aquello a lo que lleva</translation>
    </message>
</context>
<context>
    <name>internalisation-summary</name>
    <message>
        <source>turns the TBox into one concept, which the questions then suppose</source>
        <translation>convierte la TBox en un solo concepto, que las preguntas luego suponen</translation>
    </message>
</context>
<context>
    <name>internalisation-title</name>
    <message>
        <source>Internalisation</source>
        <translation>Internalización</translation>
    </message>
</context>
<context>
    <name>irregular-beside-other-logic</name>
    <message>
        <source>the answer depends on a role chain that depends on its own result, which is decided only within EL++</source>
        <translation>la respuesta depende de una cadena de roles que depende de su propio resultado, lo que solo se decide dentro de EL++</translation>
    </message>
</context>
<context>
    <name>irregular-hierarchy</name>
    <message>
        <source>this chain depends on its own result, which makes the role hierarchy irregular; outside EL++, reasoning is then undecidable</source>
        <translation>esta cadena depende de su propio resultado, lo que hace irregular la jerarquía de roles; fuera de EL++, el razonamiento es entonces indecidible</translation>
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
    <name>latex-summary</name>
    <message>
        <source>sets the statements as mathematics, with amsmath</source>
        <translation>compone los enunciados como fórmulas, con amsmath</translation>
    </message>
</context>
<context>
    <name>latex-title</name>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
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
    <name>looking-for-hints</name>
    <message>
        <source>looking for hints</source>
        <translation>buscando sugerencias</translation>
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
    <name>loss-encoded-iris</name>
    <message>
        <source>an IRI in %1 cannot hold all characters of a name, which becomes &lt;%2&gt;</source>
        <translation>un IRI en %1 no admite todos los caracteres de un nombre, que pasa a ser &lt;%2&gt;</translation>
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
    <name>loss-relative-predicates</name>
    <message>
        <source>other programs may misread the relative property &lt;%1&gt; in RDF/XML; give the source a base IRI</source>
        <translation>otros programas pueden leer mal la propiedad relativa &lt;%1&gt; en RDF/XML; dé a la fuente un IRI base</translation>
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
    <name>manchester-onlysome</name>
    <message>
        <source>onlysome is not standard, and is read as some of each and only these</source>
        <translation>onlysome no es estándar, y se lee como some de cada uno y only de todos ellos</translation>
    </message>
</context>
<context>
    <name>manchester-quoted-name</name>
    <message>
        <source>no frame declares %1; a label cannot stand for a name in a file</source>
        <translation>ningún marco declara %1; en un archivo, una etiqueta no puede sustituir a un nombre</translation>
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
    <name>method-not-finite</name>
    <message>
        <source>this method finds a counter-model, but cannot tell whether there is a finite one</source>
        <translation>este método halla un contramodelo, pero no puede decir si hay uno finito</translation>
    </message>
</context>
<context>
    <name>missing-import</name>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out</source>
        <translation>la importación %1 no se encontró en este equipo, así que se omiten sus axiomas</translation>
    </message>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out; the catalog %3 places it at %2</source>
        <translation>la importación %1 no se encontró en este equipo, así que se omiten sus axiomas; el catálogo %3 la sitúa en %2</translation>
    </message>
</context>
<context>
    <name>modal-hybrid</name>
    <message>
        <source>individuals are the nominals of hybrid logic, and @a φ says that φ holds at the world a</source>
        <translation>los individuos son los nominales de la lógica híbrida, y @a φ dice que φ vale en el mundo a</translation>
    </message>
</context>
<context>
    <name>modal-summary</name>
    <message>
        <source>reads concept names as propositions, ∃r as the diamond ⟨r⟩ and ∀r as the box [r]</source>
        <translation>lee los nombres de concepto como proposiciones, ∃r como el diamante ⟨r⟩ y ∀r como la caja [r]</translation>
    </message>
</context>
<context>
    <name>modal-title</name>
    <message>
        <source>Multimodal K</source>
        <translation>K multimodal</translation>
    </message>
</context>
<context>
    <name>modal-universal</name>
    <message>
        <source>the modality %1 is the universal one, which reaches every world</source>
        <translation>la modalidad %1 es la universal, que alcanza todos los mundos</translation>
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
    <name>nnf-summary</name>
    <message>
        <source>pushes each ¬ inwards as far as it goes, and spells out ⇒ and =n</source>
        <translation>lleva cada ¬ hacia dentro todo lo posible, y desarrolla ⇒ y =n</translation>
    </message>
</context>
<context>
    <name>nnf-title</name>
    <message>
        <source>Negation normal form</source>
        <translation>Forma normal negativa</translation>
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
    <name>no-counting-summary</name>
    <message>
        <source>ALCQI becomes ALCFI*: the pairs at an element form a list, and * counts along it.</source>
        <translation>ALCQI pasa a ALCFI*: los pares de un elemento forman una lista, y * cuenta a lo largo de ella.</translation>
    </message>
</context>
<context>
    <name>no-counting-title</name>
    <message>
        <source>Without counting</source>
        <translation>Sin conteo</translation>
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
    <name>no-expectations</name>
    <message>
        <source>the file has no ⊨ or ⊭ lines, so nothing was tested</source>
        <translation>el archivo no tiene líneas con ⊨ ni ⊭, así que no se probó nada</translation>
    </message>
</context>
<context>
    <name>no-finite-example</name>
    <message>
        <source>there is no such finite model</source>
        <translation>no existe tal modelo finito</translation>
    </message>
</context>
<context>
    <name>no-functionality-summary</name>
    <message>
        <source>ALCFI* becomes ALCI*: there may be several successors, if the closure cannot tell them apart.</source>
        <translation>ALCFI* pasa a ALCI*: puede haber varios sucesores, si la clausura no los distingue.</translation>
    </message>
</context>
<context>
    <name>no-functionality-title</name>
    <message>
        <source>Without functionality</source>
        <translation>Sin funcionalidad</translation>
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
    <name>no-inverses-summary</name>
    <message>
        <source>ALCI* becomes ALC*: an inverse is a new role, which leads back for each concept of the closure.</source>
        <translation>ALCI* pasa a ALC*: un inverso es un rol nuevo, que lleva de vuelta para cada concepto de la clausura.</translation>
    </message>
</context>
<context>
    <name>no-inverses-title</name>
    <message>
        <source>Without inverses</source>
        <translation>Sin inversos</translation>
    </message>
</context>
<context>
    <name>no-layout-program</name>
    <message>
        <source>the diagram needs the program %1, which could not be started</source>
        <translation>el diagrama necesita el programa %1, que no se pudo iniciar</translation>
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
    <name>not-translated</name>
    <message>
        <source>this is left out, because the target %1 cannot express it</source>
        <translation>esto se omite, porque el destino %1 no puede expresarlo</translation>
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
    <name>nothing-to-explain</name>
    <message>
        <source>a concept alone has no answer to explain</source>
        <translation>un concepto solo no tiene respuesta que explicar</translation>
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
    <name>obo-quote-missing</name>
    <message>
        <source>a closing quote is missing, so the text is read up to the end of the line</source>
        <translation>faltan las comillas de cierre, así que el texto se lee hasta el final de la línea</translation>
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
    <name>only-infinite-models</name>
    <message>
        <source>counting the elements and their links shows that there is no such finite model</source>
        <translation>contar los elementos y sus enlaces muestra que no existe tal modelo finito</translation>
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
    <name>outdated-translation</name>
    <message>
        <source>this text was made from the file before its imports changed, and the file reads differently now; reload it</source>
        <translation>este texto se obtuvo del archivo antes de que cambiaran sus importaciones, y ahora el archivo se lee de otro modo; vuelva a cargarlo</translation>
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
    <name>owl-wrong-order</name>
    <message>
        <source>the arguments of %1 are in the wrong order, and are read in the right one</source>
        <translation>los argumentos de %1 están en el orden equivocado, y se leen en el correcto</translation>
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
    <name>owl-xml-skipped-element</name>
    <message>
        <source>%1 is not a construct of OWL 2, and is skipped</source>
        <translation>%1 no es una construcción de OWL 2, y se omite</translation>
    </message>
</context>
<context>
    <name>part-outside</name>
    <message>
        <source>%1 in the axiom %2 is outside %3</source>
        <translation>%1, en el axioma %2, está fuera de %3</translation>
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
    <name>pdl-abox-too-large</name>
    <message>
        <source>too many individuals are linked to each other for this method</source>
        <translation>hay demasiados individuos enlazados entre sí para este método</translation>
    </message>
</context>
<context>
    <name>pdl-added</name>
    <message>
        <source>%1 is a set of concepts of the closure that has no clash, and that one element can be in</source>
        <translation>%1 es un conjunto de conceptos de la clausura sin choques, en los que puede estar un elemento</translation>
    </message>
</context>
<context>
    <name>pdl-clashes</name>
    <message>
        <source>leads to a clash</source>
        <translation>lleva a un choque</translation>
    </message>
</context>
<context>
    <name>pdl-closure</name>
    <message>
        <source>Fischer-Ladner closure</source>
        <translation>Clausura de Fischer-Ladner</translation>
    </message>
</context>
<context>
    <name>pdl-closure-phase</name>
    <message>
        <source>Closure</source>
        <translation>Clausura</translation>
    </message>
</context>
<context>
    <name>pdl-dropped</name>
    <message>
        <source>%1 is given up, because one of its successors cannot exist</source>
        <translation>%1 se abandona, porque uno de sus sucesores no puede existir</translation>
    </message>
</context>
<context>
    <name>pdl-eventualities</name>
    <message>
        <source>Eventualities</source>
        <translation>Eventualidades</translation>
    </message>
</context>
<context>
    <name>pdl-eventuality</name>
    <message>
        <source>eventuality</source>
        <translation>eventualidad</translation>
    </message>
</context>
<context>
    <name>pdl-everywhere</name>
    <message>
        <source>holds everywhere</source>
        <translation>vale en todas partes</translation>
    </message>
</context>
<context>
    <name>pdl-folded-model</name>
    <message>
        <source>The model, folded up</source>
        <translation>El modelo, plegado</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-at</name>
    <message>
        <source>fulfilled: %1</source>
        <translation>cumplida: %1</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-by</name>
    <message>
        <source>%1 is fulfilled by the path %2, which ends in %3</source>
        <translation>%1 se cumple por el camino %2, que acaba en %3</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-far</name>
    <message>
        <source>fulfilled, by a path too long to show</source>
        <translation>cumplida, por un camino demasiado largo para mostrarlo</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-here</name>
    <message>
        <source>%1 is fulfilled at %2 itself, which is in %3</source>
        <translation>%1 se cumple en el propio %2, que está en %3</translation>
    </message>
</context>
<context>
    <name>pdl-has-model</name>
    <message>
        <source>every element has the successors that it needs, so unravelling this graph gives a model with %1 in %2</source>
        <translation>cada elemento tiene los sucesores que necesita, así que al desenrollar este grafo se obtiene un modelo con %1 en %2</translation>
    </message>
</context>
<context>
    <name>pdl-holds-at</name>
    <message>
        <source>holds at %1</source>
        <translation>vale en %1</translation>
    </message>
</context>
<context>
    <name>pdl-in-circle</name>
    <message>
        <source>would go round in a circle</source>
        <translation>daría vueltas en círculo</translation>
    </message>
</context>
<context>
    <name>pdl-is-eventuality</name>
    <message>
        <source>it is an eventuality: it may be passed on, but some finite path must end in %1</source>
        <translation>es una eventualidad: se puede aplazar, pero algún camino finito debe acabar en %1</translation>
    </message>
</context>
<context>
    <name>pdl-label-with-parent</name>
    <message>
        <source>%1, with a parent outside %2</source>
        <translation>%1, con un padre fuera de %2</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-circle</name>
    <message>
        <source>a successor in %1 can only hand the eventuality back, so that it would go round in a circle</source>
        <translation>un sucesor en %1 solo puede devolver la eventualidad, que daría vueltas en círculo</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-clash</name>
    <message>
        <source>a successor in %1 is ruled out, for every choice leads to a clash or to what is ruled out already</source>
        <translation>se descarta un sucesor en %1, pues toda elección lleva a un choque o a algo ya descartado</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-put-off</name>
    <message>
        <source>a successor in %1 is ruled out, for every choice only passes an eventuality on, for ever</source>
        <translation>se descarta un sucesor en %1, pues toda elección solo aplaza una eventualidad para siempre</translation>
    </message>
</context>
<context>
    <name>pdl-needs</name>
    <message>
        <source>needs a successor for %1</source>
        <translation>necesita un sucesor para %1</translation>
    </message>
</context>
<context>
    <name>pdl-no-labels</name>
    <message>
        <source>every choice of concepts for the elements that must exist has a clash, or needs a successor that is ruled out</source>
        <translation>toda elección de conceptos para los elementos que deben existir tiene un choque o necesita un sucesor descartado</translation>
    </message>
</context>
<context>
    <name>pdl-no-model</name>
    <message>
        <source>so no model has an element in %1</source>
        <translation>así que ningún modelo tiene un elemento en %1</translation>
    </message>
</context>
<context>
    <name>pdl-nodes</name>
    <message>
        <source>Kinds of successors</source>
        <translation>Clases de sucesores</translation>
    </message>
</context>
<context>
    <name>pdl-not-finite</name>
    <message>
        <source>the question is about finite models only, and this method may build an infinite one</source>
        <translation>la pregunta trata solo de modelos finitos, y este método puede construir uno infinito</translation>
    </message>
</context>
<context>
    <name>pdl-only-circles</name>
    <message>
        <source>where there is neither, an eventuality goes round in a circle without being fulfilled</source>
        <translation>donde no ocurre ninguna de las dos cosas, una eventualidad da vueltas sin cumplirse</translation>
    </message>
</context>
<context>
    <name>pdl-put-off</name>
    <message>
        <source>is never fulfilled</source>
        <translation>nunca se cumple</translation>
    </message>
</context>
<context>
    <name>pdl-result-phase</name>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
</context>
<context>
    <name>pdl-ruled-out</name>
    <message>
        <source>Ruled out</source>
        <translation>Descartados</translation>
    </message>
</context>
<context>
    <name>pdl-search-phase</name>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
</context>
<context>
    <name>pdl-seeks</name>
    <message>
        <source>the search is for a model with an element %1 in %2</source>
        <translation>se busca un modelo con un elemento %1 en %2</translation>
    </message>
</context>
<context>
    <name>pdl-starts-closure</name>
    <message>
        <source>the closure starts with the axioms and that concept in negation normal form, and with their parts</source>
        <translation>la clausura empieza con los axiomas y ese concepto en forma normal negativa, y con sus partes</translation>
    </message>
</context>
<context>
    <name>pdl-summary</name>
    <message>
        <source>Decides ALCQI with ∘, ⊔, *, ⁺ and id, by building a model in which every eventuality is fulfilled.</source>
        <translation>Decide ALCQI con ∘, ⊔, *, ⁺ e id, construyendo un modelo en el que se cumple toda eventualidad.</translation>
    </message>
</context>
<context>
    <name>pdl-title</name>
    <message>
        <source>Regular roles (PDL)</source>
        <translation>Roles regulares (PDL)</translation>
    </message>
</context>
<context>
    <name>pdl-unfolds</name>
    <message>
        <source>%1 is the same as %2, whose parts join the closure</source>
        <translation>%1 es lo mismo que %2, cuyas partes se añaden a la clausura</translation>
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
    <name>proof-chain</name>
    <message>
        <source>role chain</source>
        <translation>cadena de roles</translation>
    </message>
</context>
<context>
    <name>proof-chain-idea</name>
    <message>
        <source>two links in a row make a link by their chain</source>
        <translation>dos enlaces seguidos forman un enlace por su cadena</translation>
    </message>
</context>
<context>
    <name>proof-conjunct</name>
    <message>
        <source>⊓-elimination</source>
        <translation>eliminación de ⊓</translation>
    </message>
</context>
<context>
    <name>proof-conjunct-idea</name>
    <message>
        <source>what is in a conjunction is in each of its parts</source>
        <translation>lo que está en una conjunción está en cada una de sus partes</translation>
    </message>
</context>
<context>
    <name>proof-conjunction</name>
    <message>
        <source>⊓-introduction</source>
        <translation>introducción de ⊓</translation>
    </message>
</context>
<context>
    <name>proof-conjunction-idea</name>
    <message>
        <source>what is in each part is in the conjunction</source>
        <translation>lo que está en cada parte está en la conjunción</translation>
    </message>
</context>
<context>
    <name>proof-contradiction</name>
    <message>
        <source>contradiction</source>
        <translation>contradicción</translation>
    </message>
</context>
<context>
    <name>proof-contradiction-idea</name>
    <message>
        <source>nothing is both in a concept and in its negation</source>
        <translation>nada está a la vez en un concepto y en su negación</translation>
    </message>
</context>
<context>
    <name>proof-definition</name>
    <message>
        <source>equivalence</source>
        <translation>equivalencia</translation>
    </message>
</context>
<context>
    <name>proof-definition-idea</name>
    <message>
        <source>what is in one side of an equivalence is in the other</source>
        <translation>lo que está en un lado de una equivalencia está en el otro</translation>
    </message>
</context>
<context>
    <name>proof-disjointness</name>
    <message>
        <source>disjointness</source>
        <translation>conceptos disjuntos</translation>
    </message>
</context>
<context>
    <name>proof-disjointness-idea</name>
    <message>
        <source>nothing is in two disjoint concepts</source>
        <translation>nada está en dos conceptos disjuntos</translation>
    </message>
</context>
<context>
    <name>proof-disjunction</name>
    <message>
        <source>⊔-introduction</source>
        <translation>introducción de ⊔</translation>
    </message>
</context>
<context>
    <name>proof-disjunction-idea</name>
    <message>
        <source>what is in one part is in the disjunction</source>
        <translation>lo que está en una parte está en la disyunción</translation>
    </message>
</context>
<context>
    <name>proof-domain</name>
    <message>
        <source>domain</source>
        <translation>dominio</translation>
    </message>
</context>
<context>
    <name>proof-domain-idea</name>
    <message>
        <source>what has a successor by a role is in the role&apos;s domain</source>
        <translation>lo que tiene un sucesor por un rol está en el dominio del rol</translation>
    </message>
</context>
<context>
    <name>proof-empty-concept</name>
    <message>
        <source>empty concept</source>
        <translation>concepto vacío</translation>
    </message>
</context>
<context>
    <name>proof-empty-concept-idea</name>
    <message>
        <source>an empty concept is included in every concept</source>
        <translation>un concepto vacío está incluido en todo concepto</translation>
    </message>
</context>
<context>
    <name>proof-empty-filler</name>
    <message>
        <source>empty filler</source>
        <translation>concepto vacío bajo ∃</translation>
    </message>
</context>
<context>
    <name>proof-empty-filler-idea</name>
    <message>
        <source>nothing has a successor in an empty concept</source>
        <translation>nada tiene un sucesor en un concepto vacío</translation>
    </message>
</context>
<context>
    <name>proof-existential</name>
    <message>
        <source>∃-filler</source>
        <translation>monotonía de ∃</translation>
    </message>
</context>
<context>
    <name>proof-existential-idea</name>
    <message>
        <source>a successor is in every concept that includes its own</source>
        <translation>un sucesor está en todo concepto que incluye al suyo</translation>
    </message>
</context>
<context>
    <name>proof-heading</name>
    <message>
        <source>Proof of %1</source>
        <translation>Prueba de %1</translation>
    </message>
</context>
<context>
    <name>proof-identity</name>
    <message>
        <source>identity</source>
        <translation>identidad</translation>
    </message>
</context>
<context>
    <name>proof-identity-idea</name>
    <message>
        <source>every concept includes itself</source>
        <translation>todo concepto se incluye a sí mismo</translation>
    </message>
</context>
<context>
    <name>proof-inconsistency</name>
    <message>
        <source>inconsistency</source>
        <translation>inconsistencia</translation>
    </message>
</context>
<context>
    <name>proof-inconsistency-idea</name>
    <message>
        <source>no individual can be in ⊥, so the axioms have no model and everything follows</source>
        <translation>ningún individuo puede estar en ⊥, así que los axiomas no tienen modelo y todo se sigue</translation>
    </message>
</context>
<context>
    <name>proof-range</name>
    <message>
        <source>range</source>
        <translation>rango</translation>
    </message>
</context>
<context>
    <name>proof-range-idea</name>
    <message>
        <source>what has a predecessor by a role is in the role&apos;s range</source>
        <translation>lo que tiene un predecesor por un rol está en el rango del rol</translation>
    </message>
</context>
<context>
    <name>proof-restatement</name>
    <message>
        <source>restatement</source>
        <translation>reformulación</translation>
    </message>
</context>
<context>
    <name>proof-restatement-idea</name>
    <message>
        <source>this says the same as its premises, in other words</source>
        <translation>esto dice lo mismo que sus premisas, con otras palabras</translation>
    </message>
</context>
<context>
    <name>proof-rule-from-steps</name>
    <message>
        <source>%1, from %2</source>
        <translation>%1, de %2</translation>
    </message>
</context>
<context>
    <name>proof-stated</name>
    <message>
        <source>stated</source>
        <translation>afirmado</translation>
    </message>
</context>
<context>
    <name>proof-stated-idea</name>
    <message>
        <source>this is an axiom</source>
        <translation>esto es un axioma</translation>
    </message>
</context>
<context>
    <name>proof-stated-in-file</name>
    <message>
        <source>stated in %1, line %2</source>
        <translation>afirmado en %1, línea %2</translation>
    </message>
</context>
<context>
    <name>proof-stated-on-line</name>
    <message>
        <source>stated on line %1</source>
        <translation>afirmado en la línea %1</translation>
    </message>
</context>
<context>
    <name>proof-subrole</name>
    <message>
        <source>role inclusion</source>
        <translation>inclusión de roles</translation>
    </message>
</context>
<context>
    <name>proof-subrole-idea</name>
    <message>
        <source>a link by a role is also a link by each role that includes it</source>
        <translation>un enlace por un rol lo es también por cada rol que lo incluye</translation>
    </message>
</context>
<context>
    <name>proof-subsumption</name>
    <message>
        <source>subsumption</source>
        <translation>subsunción</translation>
    </message>
</context>
<context>
    <name>proof-subsumption-idea</name>
    <message>
        <source>what is in a concept is in every concept that includes it</source>
        <translation>lo que está en un concepto está en todo concepto que lo incluye</translation>
    </message>
</context>
<context>
    <name>proof-successor</name>
    <message>
        <source>inverse link</source>
        <translation>enlace inverso</translation>
    </message>
</context>
<context>
    <name>proof-successor-idea</name>
    <message>
        <source>a successor has a predecessor by the same role</source>
        <translation>un sucesor tiene un predecesor por el mismo rol</translation>
    </message>
</context>
<context>
    <name>proof-top</name>
    <message>
        <source>top</source>
        <translation>concepto universal</translation>
    </message>
</context>
<context>
    <name>proof-top-idea</name>
    <message>
        <source>everything is in ⊤</source>
        <translation>todo está en ⊤</translation>
    </message>
</context>
<context>
    <name>proof-transitivity</name>
    <message>
        <source>transitivity</source>
        <translation>transitividad</translation>
    </message>
</context>
<context>
    <name>proof-transitivity-idea</name>
    <message>
        <source>two links in a row by a transitive role make a third</source>
        <translation>dos enlaces seguidos por un rol transitivo forman un tercero</translation>
    </message>
</context>
<context>
    <name>proof-values</name>
    <message>
        <source>data values</source>
        <translation>valores de datos</translation>
    </message>
</context>
<context>
    <name>proof-values-idea</name>
    <message>
        <source>this holds whatever the data values are</source>
        <translation>esto vale sean cuales sean los valores</translation>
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
    <name>question-not-translated</name>
    <message>
        <source>the target %1 cannot express the question</source>
        <translation>el destino %1 no puede expresar la pregunta</translation>
    </message>
</context>
<context>
    <name>question-outside</name>
    <message>
        <source>the question comes down to %1, which is outside %2</source>
        <translation>la pregunta se reduce a %1, que está fuera de %2</translation>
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
    <name>rdf-invented-term</name>
    <message>
        <source>&lt;%1&gt; is no term of RDFS or OWL, and is read as an annotation property</source>
        <translation>&lt;%1&gt; no es un término de RDFS ni de OWL, y se lee como una propiedad de anotación</translation>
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
    <name>rdf-malformed-axioms</name>
    <message>
        <source>the triple %1 is part of no well-formed axiom either (such triples from here on: %2)</source>
        <translation>la tripleta %1 tampoco forma parte de ningún axioma bien formado (tripletas así desde aquí: %2)</translation>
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
    <name>rdf-xml-bad-identifier</name>
    <message>
        <source>%1 must be an XML name without a colon, but is &quot;%2&quot;</source>
        <translation>%1 debe ser un nombre XML sin dos puntos, pero es «%2»</translation>
    </message>
</context>
<context>
    <name>rdf-xml-beside-parse-type</name>
    <message>
        <source>only rdf:ID may stand beside rdf:parseType</source>
        <translation>junto a rdf:parseType solo puede ir rdf:ID</translation>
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
        <source>%1 has no namespace, and is read as a name of this document</source>
        <translation>%1 no tiene espacio de nombres, y se lee como un nombre de este documento</translation>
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
    <name>rdf-xml-repeated-id</name>
    <message>
        <source>the rdf:ID &quot;%1&quot; is given twice; both places are read as one thing</source>
        <translation>el rdf:ID «%1» aparece dos veces; ambos lugares se leen como una sola cosa</translation>
    </message>
</context>
<context>
    <name>rdf-xml-second-value</name>
    <message>
        <source>this property has a value already, and is read as stated once for each</source>
        <translation>esta propiedad ya tiene un valor, y se lee como afirmada una vez por cada uno</translation>
    </message>
</context>
<context>
    <name>rdf-xml-skipped-attribute</name>
    <message>
        <source>the attribute %1 cannot stand here, and is skipped</source>
        <translation>el atributo %1 no puede ir aquí, y se omite</translation>
    </message>
</context>
<context>
    <name>rdf-xml-syntax-name</name>
    <message>
        <source>%1 is a word of RDF/XML that cannot name a class or a property</source>
        <translation>%1 es una palabra de RDF/XML que no puede nombrar una clase ni una propiedad</translation>
    </message>
</context>
<context>
    <name>rdf-xml-unqualified-attribute</name>
    <message>
        <source>the attribute %1 lacks the prefix rdf:</source>
        <translation>al atributo %1 le falta el prefijo rdf:</translation>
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
    <name>regular-outside-tableau</name>
    <message>
        <source>the tableau does not decide regular roles, but the method pdl does</source>
        <translation>el tableau no decide roles regulares, pero el método pdl sí</translation>
    </message>
</context>
<context>
    <name>regular-role-unsupported</name>
    <message>
        <source>the reasoner does not support roles with ∘, ⊔, *, ⁺ or id in role axioms and keys, but to the left of ⊑</source>
        <translation>el razonador no admite roles con ∘, ⊔, *, ⁺ o id en axiomas de roles ni en claves, salvo a la izquierda de ⊑</translation>
    </message>
    <message>
        <source>with this inclusion of a complex role, a role that must be simple would not be, or the role hierarchy would be irregular, so it is left out</source>
        <translation>con esta inclusión de un rol complejo, un rol que debe ser simple no lo sería, o la jerarquía de roles sería irregular, así que se omite</translation>
    </message>
</context>
<context>
    <name>reified-summary</name>
    <message>
        <source>Each pair of a role becomes an element, with two functional roles to its ends.</source>
        <translation>Cada par de un rol se convierte en un elemento, con dos roles funcionales hacia sus extremos.</translation>
    </message>
</context>
<context>
    <name>reified-title</name>
    <message>
        <source>Reified roles</source>
        <translation>Roles reificados</translation>
    </message>
</context>
<context>
    <name>rename-built-in</name>
    <message>
        <source>the names of OWL, RDF and XML Schema are fixed</source>
        <translation>los nombres de OWL, RDF y XML Schema son fijos</translation>
    </message>
</context>
<context>
    <name>rename-changes-meaning</name>
    <message>
        <source>with the name %1, the text would not say the same</source>
        <translation>con el nombre %1, el texto no diría lo mismo</translation>
    </message>
</context>
<context>
    <name>rename-imported</name>
    <message>
        <source>the name is also used in %1, which a new name would cut it off from</source>
        <translation>el nombre también se usa en %1, de donde lo separaría un nombre nuevo</translation>
    </message>
</context>
<context>
    <name>rename-no-name</name>
    <message>
        <source>this is no name; put it in back quotes if it has spaces or signs</source>
        <translation>esto no es un nombre; póngalo entre acentos graves si tiene espacios o signos</translation>
    </message>
</context>
<context>
    <name>rename-taken</name>
    <message>
        <source>the name %1 is in use already</source>
        <translation>el nombre %1 ya está en uso</translation>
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
    <name>search-paused</name>
    <message>
        <source>the search paused to spare the machine</source>
        <translation>la búsqueda se pausó para no sobrecargar el equipo</translation>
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
    <name>slip-illegal-iri</name>
    <message>
        <source>an IRI cannot hold the character %1, so this one is read as &lt;%2&gt;</source>
        <translation>un IRI no puede contener el carácter %1, así que este se lee como &lt;%2&gt;</translation>
    </message>
</context>
<context>
    <name>slip-language-tag</name>
    <message>
        <source>%1 is not a well-formed language tag</source>
        <translation>%1 no es una etiqueta de idioma bien formada</translation>
    </message>
</context>
<context>
    <name>slip-no-language</name>
    <message>
        <source>an rdf:langString needs a language tag</source>
        <translation>un rdf:langString necesita una etiqueta de idioma</translation>
    </message>
</context>
<context>
    <name>slip-read-as</name>
    <message>
        <source>%1 is not standard here, and is read as %2</source>
        <translation>%1 no es estándar aquí, y se lee como %2</translation>
    </message>
</context>
<context>
    <name>slip-stray-sign</name>
    <message>
        <source>%1 does not belong here, and is skipped</source>
        <translation>%1 no corresponde aquí, y se omite</translation>
    </message>
</context>
<context>
    <name>slip-stray-text</name>
    <message>
        <source>text cannot stand here, and is skipped: %1</source>
        <translation>aquí no puede ir texto, y se omite: %1</translation>
    </message>
</context>
<context>
    <name>statement-too-long</name>
    <message>
        <source>the translation of one statement would take more than %1 MB</source>
        <translation>la traducción de un enunciado ocuparía más de %1 MB</translation>
    </message>
    <message>
        <source>one statement would have more than %1 symbols</source>
        <translation>un enunciado tendría más de %1 símbolos</translation>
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
    <name>tptp-one-conjecture</name>
    <message>
        <source>a prover takes one conjecture, so all but the first are comments</source>
        <translation>un demostrador admite una sola conjetura, así que todas salvo la primera son comentarios</translation>
    </message>
</context>
<context>
    <name>tptp-summary</name>
    <message>
        <source>writes first-order logic for theorem provers, with a question as the conjecture</source>
        <translation>escribe lógica de primer orden para demostradores de teoremas, con una pregunta como conjetura</translation>
    </message>
</context>
<context>
    <name>tptp-title</name>
    <message>
        <source>TPTP</source>
        <translation>TPTP</translation>
    </message>
</context>
<context>
    <name>trait-of-regular-role</name>
    <message>
        <source>%1 is a complex role, and only a role name or its inverse may stand here, or reasoning is undecidable</source>
        <translation>%1 es un rol complejo, y aquí solo puede ir un nombre de rol o su inverso; si no, el razonamiento es indecidible</translation>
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
    <name>turtle-assumed-prefix</name>
    <message>
        <source>the prefix %1: is not declared, and is read as &lt;%2&gt;</source>
        <translation>el prefijo %1: no está declarado, y se lee como &lt;%2&gt;</translation>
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
    <name>turtle-ill-formed-name</name>
    <message>
        <source>%1 is not a well-formed name in Turtle</source>
        <translation>%1 no es un nombre bien formado en Turtle</translation>
    </message>
</context>
<context>
    <name>turtle-language-and-datatype</name>
    <message>
        <source>a literal cannot have both a language and a datatype, so the datatype is skipped</source>
        <translation>un literal no puede tener a la vez idioma y tipo de datos, así que se omite el tipo de datos</translation>
    </message>
</context>
<context>
    <name>turtle-line-end-in-iri</name>
    <message>
        <source>this IRI goes on over the end of its line, and is read without the break</source>
        <translation>este IRI continúa tras el final de su línea, y se lee sin el salto</translation>
    </message>
</context>
<context>
    <name>turtle-line-end-in-string</name>
    <message>
        <source>this string goes on over the end of its line, which needs three quotes</source>
        <translation>esta cadena continúa tras el final de su línea, lo que requiere tres comillas</translation>
    </message>
</context>
<context>
    <name>turtle-lone-backslash</name>
    <message>
        <source>%1 is not an escape here, so the backslash is read as itself</source>
        <translation>%1 no es aquí una secuencia de escape, así que la barra inversa se lee tal cual</translation>
    </message>
</context>
<context>
    <name>turtle-no-full-stop</name>
    <message>
        <source>a full stop is missing before this</source>
        <translation>falta un punto antes de esto</translation>
    </message>
</context>
<context>
    <name>turtle-no-object</name>
    <message>
        <source>an object is missing here, so its predicate is skipped</source>
        <translation>aquí falta un objeto, así que se omite su predicado</translation>
    </message>
</context>
<context>
    <name>turtle-no-predicate</name>
    <message>
        <source>this statement has a subject and nothing else</source>
        <translation>este enunciado tiene un sujeto y nada más</translation>
    </message>
</context>
<context>
    <name>turtle-not-n-triples</name>
    <message>
        <source>N-Triples does not allow %1, so the file is read as Turtle</source>
        <translation>N-Triples no permite %1, así que el archivo se lee como Turtle</translation>
    </message>
</context>
<context>
    <name>turtle-not-one-triple-a-line</name>
    <message>
        <source>N-Triples needs each triple on one line of its own</source>
        <translation>N-Triples exige cada tripleta en una sola línea propia</translation>
    </message>
</context>
<context>
    <name>turtle-number-ends-in-dot</name>
    <message>
        <source>%1 lacks a digit after its point, and is read as a decimal</source>
        <translation>a %1 le falta un dígito tras el punto, y se lee como un decimal</translation>
    </message>
</context>
<context>
    <name>turtle-quote-at-end</name>
    <message>
        <source>a quote at the end of a long string needs a backslash</source>
        <translation>unas comillas al final de una cadena larga necesitan una barra inversa</translation>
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
    <name>unfolding-cycle</name>
    <message>
        <source>the definitions have the cycle %1, whose names are left as they are</source>
        <translation>las definiciones tienen el ciclo %1, cuyos nombres se dejan como están</translation>
    </message>
</context>
<context>
    <name>unfolding-primitive</name>
    <message>
        <source>a primitive definition A ⊑ C is read as A ≡ A&apos; ⊓ C with a new name, here %1</source>
        <translation>una definición primitiva A ⊑ C se lee como A ≡ A&apos; ⊓ C con un nombre nuevo, aquí %1</translation>
    </message>
</context>
<context>
    <name>unfolding-summary</name>
    <message>
        <source>replaces each defined name by its definition, until none is left</source>
        <translation>sustituye cada nombre definido por su definición, hasta que no queda ninguno</translation>
    </message>
</context>
<context>
    <name>unfolding-title</name>
    <message>
        <source>Unfolding</source>
        <translation>Despliegue</translation>
    </message>
</context>
<context>
    <name>unfolding-too-large</name>
    <message>
        <source>unfolding %1 would take about %2 symbols, and the limit for one statement is %3</source>
        <translation>desplegar %1 ocuparía unos %2 símbolos, y el límite para un enunciado es %3</translation>
    </message>
</context>
<context>
    <name>unfolding-too-much</name>
    <message>
        <source>the unfolded statements would take more than %1 symbols in all</source>
        <translation>los enunciados desplegados ocuparían en total más de %1 símbolos</translation>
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
    <name>unknown-name</name>
    <message>
        <source>the name %1 occurs in no axiom or declaration; %2 is probably meant</source>
        <translation>el nombre %1 no aparece en ningún axioma ni declaración; probablemente se quiere decir %2</translation>
    </message>
    <message>
        <source>the name %1 occurs in no axiom or declaration, but it is the label of %2</source>
        <translation>el nombre %1 no aparece en ningún axioma ni declaración, pero es la etiqueta de %2</translation>
    </message>
    <message>
        <source>the name %1 occurs in no axiom or declaration</source>
        <translation>el nombre %1 no aparece en ningún axioma ni declaración</translation>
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
    <name>would-change-meaning</name>
    <message>
        <source>the text was left as it is, because its meaning would have changed</source>
        <translation>el texto se dejó como estaba, porque habría cambiado su significado</translation>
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
