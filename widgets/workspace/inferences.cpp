#include "widgets/workspace/inferences.h"

#include "reasoner/base/parallel.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/syntax/lex/names.h"

#include <condition_variable>

namespace alcove {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds kWaitForHierarchy = 100ms;
constexpr std::size_t kMostRootsInOrder = 10;
constexpr std::size_t kAxiomsWorthTwoThreads = 5000;

/// For each term, whether its entry in the earlier directory still holds if it is still in use.
std::vector<bool> lastingEntries(const Snapshot& snapshot, const Inferences* earlier) {
    const Terms& terms = snapshot.terms();
    std::vector<bool> lasts(terms.size());
    if (earlier == nullptr || &earlier->snapshot->terms() != &terms ||
        earlier->snapshot->kb->prefixes.declared() != snapshot.kb->prefixes.declared())
        return lasts;
    for (const Directory::Entry& entry : earlier->directory->entries)
        lasts[indexOf(entry.name)] = true;
    for (const std::string_view iri : snapshot.names.relabelledSince(earlier->snapshot->names))
        for (const Kind kind : dl::kInferredKinds)
            if (const std::optional<Term> name = terms.findLeaf(kind, iri);
                name && indexOf(*name) < lasts.size())
                lasts[indexOf(*name)] = false;
    return lasts;
}

std::shared_ptr<const Directory> directoryOf(const Snapshot& snapshot, const Signature& signature,
                                             const Inferences* earlier, Budget& budget) {
    const std::vector<bool> lasts = lastingEntries(snapshot, earlier);
    std::vector<bool> isKept(lasts.size());
    std::size_t keptCount = 0;
    auto directory = std::make_shared<Directory>();
    std::vector<Directory::Entry>& entries = directory->entries;
    for (const auto* names : {&signature.classes, &signature.objectProperties, &signature.dataProperties,
                              &signature.individuals}) {
        for (const Term name : *names) {
            budget.poll();
            if (lasts[indexOf(name)]) {
                isKept[indexOf(name)] = true;
                ++keptCount;
                continue;
            }
            QString display = snapshot.names.display(name);
            const QString key =
                '\n' + display + '\n' + snapshot.names.label(name) + '\n' + snapshot.names.code(name);
            entries.push_back({name, std::move(display), key.toCaseFolded()});
        }
    }
    std::ranges::stable_sort(entries, {}, &Directory::Entry::searchKey);
    if (keptCount > 0) {
        if (entries.empty() && keptCount == earlier->directory->entries.size())
            return earlier->directory;
        const auto newCount = static_cast<std::ptrdiff_t>(entries.size());
        std::ranges::copy_if(
            earlier->directory->entries, std::back_inserter(entries),
            [&](const Directory::Entry& entry) -> bool { return isKept[indexOf(entry.name)]; });
        std::ranges::inplace_merge(entries, entries.begin() + newCount, {}, &Directory::Entry::searchKey);
    }
    directory->positionOf.reserve(entries.size());
    for (std::uint32_t position = 0; const Directory::Entry& entry : entries)
        directory->positionOf[entry.name] = position++;
    return directory;
}

std::shared_ptr<const Taxonomy> sortedTaxonomy(Hierarchy hierarchy, bool inferred,
                                               const Directory& directory) {
    const auto place = [&](Term name) {
        const auto found = directory.positionOf.find(name);
        return found == directory.positionOf.end() ? 0 : found->second + 1; // Top and bottom stay first.
    };
    std::vector<std::uint32_t> places;
    places.reserve(hierarchy.nodes.size());
    for (Hierarchy::Node& node : hierarchy.nodes) {
        std::ranges::sort(node.members, {}, place);
        places.push_back(place(node.members.front()));
    }
    for (Hierarchy::Node& node : hierarchy.nodes)
        for (auto* neighbours : {&node.children, &node.parents})
            std::ranges::sort(*neighbours, {}, [&](NodeIndex other) { return places[other]; });
    // Real ontologies keep hundreds of obsolete names beside their few roots, which are not to be buried.
    if (std::vector<NodeIndex>& roots = hierarchy.nodes[Hierarchy::kTopNode].children;
        roots.size() > kMostRootsInOrder)
        std::stable_partition(roots.begin(), roots.end(),
                              [&](NodeIndex root) { return !hierarchy.nodes[root].children.empty(); });
    return std::make_shared<Taxonomy>(Taxonomy{std::move(hierarchy), inferred});
}

/// Makes the parent links acyclic, by dropping each that closes a cycle in a depth-first search.
void dropCycles(std::vector<Hierarchy::Node>& nodes) {
    enum class Mark : std::uint8_t { New, Open, Done };
    std::vector<Mark> marks(nodes.size(), Mark::New);
    std::vector<std::pair<NodeIndex, std::size_t>> path;
    for (NodeIndex start = 0; start < nodes.size(); ++start) {
        path.emplace_back(start, 0);
        while (!path.empty()) {
            auto& [node, next] = path.back();
            std::vector<NodeIndex>& parents = nodes[node].parents;
            marks[node] = next == parents.size() ? Mark::Done : Mark::Open;
            if (next == parents.size())
                path.pop_back();
            else if (marks[parents[next]] == Mark::Open)
                parents.erase(parents.begin() + static_cast<std::ptrdiff_t>(next));
            else if (const NodeIndex parent = parents[next++]; marks[parent] == Mark::New)
                path.emplace_back(parent, 0);
        }
    }
}

Hierarchy statedHierarchy(const StatedFacts& stated, std::span<const Term> names, Term top, Term bottom) {
    Hierarchy hierarchy;
    const auto add = [&](Term name) {
        hierarchy.nodeOf[name] = static_cast<NodeIndex>(hierarchy.nodes.size());
        hierarchy.nodes.push_back({{name}});
    };
    add(top);
    add(bottom);
    std::ranges::for_each(names, add);
    for (const auto& [lower, upper] : stated.all())
        if (!isBuiltIn(lower) && !isBuiltIn(upper) && hierarchy.nodeOf.contains(lower) &&
            hierarchy.nodeOf.contains(upper))
            hierarchy.nodes[hierarchy.nodeOf[lower]].parents.push_back(hierarchy.nodeOf[upper]);
    dropCycles(hierarchy.nodes);
    for (NodeIndex node = Hierarchy::kBottomNode + 1; node < hierarchy.nodes.size(); ++node) {
        if (hierarchy.nodes[node].parents.empty())
            hierarchy.nodes[node].parents.push_back(Hierarchy::kTopNode);
        for (const NodeIndex parent : hierarchy.nodes[node].parents)
            hierarchy.nodes[parent].children.push_back(node);
    }
    return hierarchy;
}

/// With the stated types, unless there is a realisation.
std::shared_ptr<const Population> populationOf(const Inferences& inferences, const Realisation* realisation) {
    const Terms& terms = inferences.snapshot->terms();
    auto population = std::make_shared<Population>();
    population->inferred = realisation != nullptr;
    if (realisation != nullptr) {
        for (const Realisation::Individual& individual : realisation->individuals)
            population->typesOf[individual.name] = individual.directTypes;
    } else {
        const auto& nodeOf = inferences.concepts->hierarchy.nodeOf;
        for (const auto& [lower, upper] : inferences.stated->all())
            if (terms.kind(lower) == Kind::NamedIndividual && nodeOf.contains(upper))
                population->typesOf[lower].push_back(nodeOf.at(upper));
    }
    for (const Directory::Entry& entry : inferences.directory->entries) {
        if (terms.kind(entry.name) != Kind::NamedIndividual)
            continue;
        population->individuals.push_back(entry.name);
        std::vector<NodeIndex>& types = population->typesOf[entry.name];
        if (types.empty())
            types.push_back(Hierarchy::kTopNode);
        std::ranges::sort(types);
        types.erase(std::unique(types.begin(), types.end()), types.end());
        for (const NodeIndex type : types)
            population->instancesOf[type].push_back(entry.name);
    }
    return population;
}

std::shared_ptr<const Taxonomy> adoptHierarchy(Inferences& inferences, Hierarchy hierarchy) {
    auto taxonomy = sortedTaxonomy(std::move(hierarchy), true, *inferences.directory);
    const auto spans = definingSpans(*inferences.snapshot->kb, taxonomy->unsatisfiable());
    for (const Term name : taxonomy->unsatisfiable())
        if (const auto found = spans.find(name); found != spans.end())
            inferences.unsatisfiable.emplace_back(name, found->second);
    return taxonomy;
}

void inferBesideConcepts(Inferences& inferences, Reasoner& reasoner, const InferenceListeners& listeners,
                         Budget& budget) {
    listeners.onStage(inferences, false);
    const Realisation realisation = valueOrInterrupt(reasoner.realise(budget));
    inferences.population = populationOf(inferences, &realisation);
    listeners.onStage(inferences, false);

    inferences.roles =
        adoptHierarchy(inferences, valueOrInterrupt(reasoner.classifyObjectProperties(budget)));
    listeners.onStage(inferences, false);
    inferences.dataProperties =
        adoptHierarchy(inferences, valueOrInterrupt(reasoner.classifyDataProperties(budget)));
}

std::shared_ptr<const Taxonomy> statedTaxonomy(const Inferences& inferences, std::span<const Term> names,
                                               Term top, Term bottom, Budget& budget) {
    budget.check();
    return sortedTaxonomy(statedHierarchy(*inferences.stated, names, top, bottom), false,
                          *inferences.directory);
}

Inferences statedBesideConcepts(const SnapshotPtr& snapshot, const Signature& signature,
                                const Inferences* earlier, Budget& budget) {
    Inferences inferences{snapshot, std::make_shared<StatedFacts>(*snapshot->kb, budget),
                          directoryOf(*snapshot, signature, earlier, budget)};
    inferences.roles = statedTaxonomy(inferences, signature.objectProperties, kTopRole, kBottomRole, budget);
    inferences.dataProperties =
        statedTaxonomy(inferences, signature.dataProperties, kTopDataProperty, kBottomDataProperty, budget);
    inferences.axiomCount =
        static_cast<std::size_t>(std::ranges::count_if(snapshot->kb->axioms, [&](const Axiom& axiom) {
            return isLogicalAxiom(snapshot->terms().kind(axiom.body));
        }));
    return inferences;
}

void addStatedConcepts(Inferences& inferences, const Signature& signature, Budget& budget) {
    inferences.concepts = statedTaxonomy(inferences, signature.classes, kTop, kBottom, budget);
    inferences.population = populationOf(inferences, nullptr);
}

} // namespace

Inferences statedInferences(const SnapshotPtr& snapshot, Budget& budget) {
    const Signature signature = signatureOf(*snapshot->kb);
    Inferences inferences = statedBesideConcepts(snapshot, signature, nullptr, budget);
    addStatedConcepts(inferences, signature, budget);
    return inferences;
}

void infer(const SnapshotPtr& snapshot, const Inferences* earlier, const InferenceListeners& listeners,
           Budget& budget) {
    Inferences inferences;
    snapshot->withClassifier([&](Reasoner& reasoner) {
        Outcome<Hierarchy> concepts;
        Budget::Clock::duration spent{};
        Signature signature;
        std::mutex mutex;
        std::condition_variable_any classified;
        bool isClassified = false;
        const auto showStated = [&](Budget& own) {
            addStatedConcepts(inferences, signature, own);
            listeners.onStage(inferences, false);
        };
        // The stated hierarchy is not worth a core while the inferred one is about to arrive.
        const auto state = [&](Budget& own, std::chrono::milliseconds patience) {
            signature = signatureOf(*snapshot->kb);
            inferences = statedBesideConcepts(snapshot, signature, earlier, own);
            std::unique_lock lock(mutex);
            if (classified.wait_for(lock, own.stop, patience, [&] { return isClassified; }))
                return;
            lock.unlock();
            showStated(own);
        };
        const auto classify = [&](Budget& own) {
            const auto start = Budget::Clock::now();
            if (const std::vector<Diagnostic>& found = reasoner.diagnostics(own); !found.empty())
                listeners.onDiagnostics(found);
            concepts = reasoner.classify(own);
            spent = Budget::Clock::now() - start;
            const std::lock_guard lock(mutex);
            isClassified = true;
            classified.notify_all();
        };
        // Only the first worker reports progress, so it classifies.
        const bool sideBySide = threadsFor(snapshot->kb->axioms.size() > kAxiomsWorthTwoThreads) > 1;
        if (sideBySide)
            runTogether(2, budget, [&](unsigned worker, Budget& own) {
                worker == 0
                    ? classify(own)
                    : state(own, earlier != nullptr && earlier->concepts->inferred ? kWaitForHierarchy : 0ms);
            });
        if (!inferences.snapshot)
            state(budget, 0ms);
        if (!sideBySide)
            classify(budget);
        if (!inferences.concepts && !(concepts.value && concepts.value->consistent)) {
            Budget untimed;
            untimed.stop = budget.stop;
            showStated(untimed);
        }

        Hierarchy hierarchy = valueOrInterrupt(std::move(concepts));
        inferences.classificationTime = std::chrono::ceil<std::chrono::milliseconds>(spent);
        inferences.reclassified = reasoner.reclassifiedCount();
        inferences.complete = reasoner.isComplete();
        inferences.consistent = hierarchy.consistent ? Verdict::Yes : Verdict::No;
        if (!hierarchy.consistent)
            return;
        inferences.concepts = adoptHierarchy(inferences, std::move(hierarchy));
        inferences.population = populationOf(inferences, nullptr);
        inferBesideConcepts(inferences, reasoner, listeners, budget);
    });
    listeners.onStage(inferences, true);
}

} // namespace alcove
