#include "widgets/views/abox/link_index.h"

#include "widgets/workspace/text.h"

#include <absl/container/flat_hash_set.h>

#include <QCoreApplication>

#include <map>
#include <set>

namespace alcove {
namespace {

constexpr std::size_t kMostIndividualsWhole = 24;
constexpr std::size_t kMostLinksWhole = 80;
constexpr std::size_t kPageOfNeighbours = 10;
constexpr std::size_t kMostCardLines = 9;
constexpr qsizetype kMostRolesPerEdge = 3;
constexpr qsizetype kLongestCaption = 32;

QString andMore(std::size_t count) {
    return QCoreApplication::translate("LinkIndex", "and %L1 more").arg(count);
}

/// The link that an axiom states between two named individuals, if it states one.
std::optional<InferredLinks::Link> statedLink(const Terms& terms, Term axiom) {
    if (terms.kind(axiom) != Kind::ObjectPropertyAssertion)
        return std::nullopt;
    InferredLinks::Link link{terms.argument(axiom, 0), terms.argument(axiom, 1), terms.argument(axiom, 2)};
    while (terms.kind(link.role) == Kind::Inverse)
        link = {terms.argument(link.role, 0), link.to, link.from};
    const bool named = terms.kind(link.role) == Kind::ObjectProperty &&
                       terms.kind(link.from) == Kind::NamedIndividual &&
                       terms.kind(link.to) == Kind::NamedIndividual;
    return named ? std::optional(link) : std::nullopt;
}

} // namespace

LinkIndex::LinkIndex(std::shared_ptr<const Inferences> inferences, const InferredLinks* inferred,
                     Budget& budget)
    : inferences_(std::move(inferences)), isInferred_(inferred != nullptr) {
    const InferredLinks none;
    const InferredLinks& found = inferred != nullptr ? *inferred : none;
    for (const std::vector<Term>& group : found.equals) {
        aliasesOf_[group.front()].assign(group.begin() + 1, group.end());
        for (const Term name : group)
            representativeOf_[name] = group.front();
    }

    absl::flat_hash_set<std::tuple<Term, Term, Term>> seen;
    const auto add = [&](const InferredLinks::Link& link, std::optional<AxiomIndex> axiom) {
        budget.poll();
        const Term from = representative(link.from);
        const Term to = representative(link.to);
        if (!seen.emplace(link.role, from, to).second)
            return;
        linksOf_[from].push_back(static_cast<std::uint32_t>(links_.size()));
        if (to != from)
            linksOf_[to].push_back(static_cast<std::uint32_t>(links_.size()));
        links_.push_back({link, axiom});
    };
    const KnowledgeBase& kb = *inferences_->snapshot->kb;
    for (AxiomIndex axiom = 0; axiom < kb.axioms.size(); ++axiom)
        if (const auto link = statedLink(*kb.terms, kb.axioms[axiom].body))
            add(*link, axiom);
    for (const InferredLinks::Link& link : found.links)
        add(link, std::nullopt);

    for (const auto& [lower, upper] : inferences_->stated->all())
        if (kb.terms->kind(lower) == Kind::NamedIndividual && upper != kTop)
            statedTypesOf_[representative(lower)].push_back(upper);
}

bool LinkIndex::fitsWhole() const {
    return inferences_->population->individuals.size() <= kMostIndividualsWhole &&
           links_.size() <= kMostLinksWhole;
}

Term LinkIndex::representative(Term name) const {
    const auto found = representativeOf_.find(name);
    return found == representativeOf_.end() ? name : found->second;
}

std::span<const std::uint32_t> LinkIndex::linksOf(Term individual) const {
    const auto found = linksOf_.find(individual);
    return found == linksOf_.end() ? std::span<const std::uint32_t>() : found->second;
}

std::vector<Term> LinkIndex::neighbourhood(const Scope& scope) const {
    const Population& population = *inferences_->population;
    const std::optional<Term> focus = scope.focus ? inferences_->snapshot->find(*scope.focus) : std::nullopt;
    const Term fallback = links_.empty() ? population.individuals.front() : links_.front().terms.from;
    std::vector<Term> around{
        representative(focus && population.typesOf.contains(*focus) ? *focus : fallback)};
    absl::flat_hash_set<Term> seen{around.front()};
    for (const std::uint32_t index : linksOf(around.front()))
        if (const Link& link = links_[index]; link.axiom || scope.inferredLinks)
            for (const Term end : {link.terms.from, link.terms.to})
                if (seen.insert(representative(end)).second)
                    around.push_back(representative(end));
    return around;
}

Diagram::Node LinkIndex::cardOf(Term individual) const {
    const Snapshot& snapshot = *inferences_->snapshot;
    const auto caption = [&](Term name) { return shortened(snapshot.names.display(name), kLongestCaption); };
    Diagram::Node card{
        {{caption(individual), &Colors::individual, individual}}, Diagram::Node::Shape::Card, individual};
    if (const auto aliases = aliasesOf_.find(individual); aliases != aliasesOf_.end())
        for (const Term alias : aliases->second)
            card.lines.push_back({"= " + caption(alias), &Colors::individual, alias,
                                  snapshot.questionFor(Kind::SameIndividual, {individual, alias})});

    absl::flat_hash_set<Term> listed{kTop};
    const auto addType = [&](Term type, Diagram::Basis basis) {
        if (listed.insert(type).second)
            card.lines.push_back({(basis == Diagram::Basis::Inferred ? "⊨ " : "") + caption(type),
                                  &Colors::conceptName, type, snapshot.inclusionQuestion(individual, type),
                                  basis});
    };
    if (const auto stated = statedTypesOf_.find(individual); stated != statedTypesOf_.end())
        for (const Term type : stated->second)
            addType(type, Diagram::Basis::Stated);
    if (const auto types = inferences_->population->typesOf.find(individual);
        types != inferences_->population->typesOf.end())
        for (const NodeIndex node : types->second)
            for (const Term type : inferences_->concepts->hierarchy.nodes[node].members)
                addType(type, Diagram::Basis::Inferred);

    if (const std::size_t count = card.lines.size(); count > kMostCardLines) {
        card.lines.resize(kMostCardLines - 1);
        card.lines.push_back({andMore(count - card.lines.size()), &Colors::muted});
    }
    return card;
}

void LinkIndex::addEdges(Diagram& diagram, const std::vector<Term>& shown, const Scope& scope) const {
    const Snapshot& snapshot = *inferences_->snapshot;
    absl::flat_hash_map<Term, std::size_t> placeOf;
    for (std::size_t place = 0; place < shown.size(); ++place)
        placeOf[shown[place]] = place;

    // Around a focus, only its own links are drawn: those among its neighbours would bury them.
    std::map<std::tuple<std::size_t, std::size_t, bool>, std::set<std::uint32_t>> bundles;
    for (const Term individual : std::span(shown).first(fitsWhole() ? shown.size() : 1)) {
        for (const std::uint32_t index : linksOf(individual)) {
            const Link& link = links_[index];
            const auto from = placeOf.find(representative(link.terms.from));
            const auto to = placeOf.find(representative(link.terms.to));
            if (from != placeOf.end() && to != placeOf.end() && (link.axiom || scope.inferredLinks))
                bundles[{from->second, to->second, !link.axiom}].insert(index);
        }
    }
    for (const auto& [key, members] : bundles) {
        const auto [from, to, inferred] = key;
        Diagram::Edge edge{from,
                           to,
                           inferred ? Diagram::Basis::Inferred : Diagram::Basis::Stated,
                           {},
                           links_[*members.begin()].axiom,
                           {},
                           true};
        QStringList roles;
        for (const std::uint32_t index : members) {
            const InferredLinks::Link& link = links_[index].terms;
            roles << shortened(snapshot.names.display(link.role), kLongestCaption);
            edge.questions << snapshot.questionFor(Kind::ObjectPropertyAssertion,
                                                   {link.role, link.from, link.to});
        }
        if (roles.size() > kMostRolesPerEdge)
            roles = roles.first(kMostRolesPerEdge - 1) << andMore(members.size() - (kMostRolesPerEdge - 1));
        edge.label = roles.join('\n');
        diagram.edges.push_back(std::move(edge));
    }
}

Diagram LinkIndex::draw(const Scope& scope) const {
    Diagram diagram{inferences_->snapshot};
    std::vector<Term> shown = fitsWhole() ? inferences_->population->individuals : neighbourhood(scope);
    std::erase_if(shown, [this](Term name) { return representative(name) != name; });
    const std::size_t count = shown.size();
    if (!fitsWhole()) {
        shown.resize(
            std::min(count, 1 + kPageOfNeighbours * (1 + static_cast<std::size_t>(scope.extraPages))));
        diagram.direction = GraphSketch::Direction::Right;
    }
    for (const Term individual : shown)
        diagram.nodes.push_back(cardOf(individual));
    addEdges(diagram, shown, scope);
    if (shown.size() < count) {
        diagram.edges.push_back({0, diagram.nodes.size(), Diagram::Basis::Trivial});
        diagram.nodes.push_back({{{andMore(count - shown.size()) + u'…', &Colors::muted}},
                                 Diagram::Node::Shape::Button,
                                 shown.front()});
    }
    return diagram;
}

} // namespace alcove
