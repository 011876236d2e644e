// Finds the kind of every name by unification (see sorts.h). Statements are taken in text order, so a
// conflict is reported at the later use. Weaker evidence counts only where stronger left the kind open:
// declarations and axioms, then imports, then questions and interpretations, then the case of the initial.

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/sorts.h"

namespace alcove::dl {
namespace {

MessageType describeFirst(KindSet kinds) {
    return describe(sortOf(static_cast<Kind>(std::countr_zero(kinds))));
}

class KindInference {
public:
    explicit KindInference(Document& document) : document_(document) {}

    void run(const std::function<KindSet(std::string_view)>& known) {
        constrainStatements(false);
        if (known)
            for (Name& name : document_.names)
                if (name.declared == 0)
                    applyKnownKinds(name, known(name.iri));
        constrainStatements(true);
        settleByInitials();
        for (Statement& statement : document_.statements)
            guarded(statement, &KindInference::writeKinds);
        // What is left for the builder to see is each name's own kind.
        for (Name& name : document_.names)
            if (!name.slot.isFree())
                name.declared = setOf(entityKindOf(variables_.possible(name.slot)));
    }

private:
    void guarded(Statement& statement, void (KindInference::*step)(const Statement&)) {
        document_.budget.poll();
        try {
            if (!statement.failed)
                (this->*step)(statement);
        } catch (Fault& fault) {
            document_.fail(statement, std::move(fault));
        }
    }

    void constrainStatements(bool aboutKnowledgeBase) {
        for (Statement& statement : document_.statements)
            if (statement.isAboutKnowledgeBase() == aboutKnowledgeBase)
                guarded(statement, &KindInference::constrain);
    }

    // The structure goes first, so that a name is blamed only for a place whose kind is beyond doubt.
    void constrain(const Statement& statement) {
        const std::span<Node> nodes = document_.nodesOf(statement);
        Slot shared;
        waiting_.assign(1, slotFor(statement.place, {}, shared));
        for (std::size_t at = nodes.size(); at-- > 0;) {
            document_.budget.poll();
            Node& node = nodes[at];
            if (!waiting_.empty()) {
                node.slot = waiting_.back();
                waiting_.pop_back();
            }
            constrainByStructure(node);
            shared = {0, node.kind == Kind::OneOf ? node.slot.world : 0};
            if (node.kind == Kind::SubClassOf && statement.sides != Sides::Open)
                shared.shape = statement.sides == Sides::Concepts ? kSet : kProperty;
            for (std::uint32_t position = 0; position < node.arity; ++position)
                waiting_.push_back(slotFor(placeOfChild(node, position), node.slot, shared));
        }
        for (const Node& node : nodes)
            if (node.form == Node::Form::OpenName ||
                (node.form == Node::Form::Boolean && variables_.possible(node.slot).shapes != kSingle))
                constrainName(node);
    }

    /// `shared` holds the variables of the siblings, made when the first of them needs one.
    Slot slotFor(Place place, Slot parent, Slot& shared) {
        if (place >= Place::SharedSet && place <= Place::SharedValue && shared.world == 0)
            shared.world = variables_.fresh(kEitherWorld);
        if (place == Place::SharedSetOrProperty && shared.shape == 0)
            shared.shape = variables_.fresh(kSet | kProperty);
        switch (place) {
        case Place::Free:
            return {};
        case Place::Inherited:
            return parent;
        case Place::Concept:
            return {kSet, kObject};
        case Place::Role:
            return {kProperty, kObject};
        case Place::ConceptOrRole:
            return {variables_.fresh(kSet | kProperty), kObject};
        case Place::Individual:
            return {kSingle, kObject};
        case Place::DataProperty:
            return {kProperty, kData};
        case Place::DataRange:
            return {kSet, kData};
        case Place::SharedSet:
            return {kSet, shared.world};
        case Place::SharedProperty:
            return {kProperty, shared.world};
        case Place::SharedSetOrProperty:
            return shared;
        case Place::SharedValue:
            return {kSingle, shared.world};
        case Place::AnyProperty:
            return {kProperty, variables_.fresh(kEitherWorld)};
        case Place::AnyValue:
            return {kSingle, variables_.fresh(kEitherWorld)};
        }
        return {};
    }

    void constrainByStructure(const Node& node) {
        if (node.slot.isFree() || node.form == Node::Form::Boolean)
            return;
        if (node.form == Node::Form::OpenName) {
            if (variables_.possible(node.slot).shapes == kSingle &&
                !variables_.narrow(node.slot, {kSingle, kObject}))
                throw Fault{node.begin, node.end, {kWrongKind, {kALiteral, kAName}}};
            return;
        }
        const bool isTop = node.form == Node::Form::Ready && Term{node.value} == kTop;
        const Sort sort = isTop ? Sort{kSet, kEitherWorld} : sortOf(node.kind);
        if (!variables_.narrow(node.slot, sort))
            throw Fault{node.begin,
                        node.end,
                        {kWrongKind, {describe(variables_.possible(node.slot)), describe(sort)}}};
    }

    void constrainName(const Node& node) {
        document_.budget.poll();
        Name& name = document_.names[node.value];
        const Token place{TokenType::Word, node.begin, node.end};
        const MessageType needed = describe(variables_.possible(node.slot));
        if (name.declared != 0) {
            if (!narrowToKinds(node.slot, name.declared))
                throw Fault{
                    node.begin,
                    node.end,
                    {kDeclaredOtherwise, {document_.textOf(node), describeFirst(name.declared), needed}}};
        } else if (name.slot.isFree()) {
            name.slot = node.slot;
            name.firstUse = place;
        } else if (!variables_.unify(name.slot, node.slot)) {
            throw Fault{
                node.begin,
                node.end,
                {kTwoKinds, {document_.textOf(node), describe(variables_.possible(name.slot)), needed}},
                name.firstUse};
        }
    }

    bool narrowToKinds(Slot slot, KindSet kinds) {
        const Sort possible = variables_.possible(slot);
        Sort fitting;
        for (const Kind kind : kInferredKinds) {
            if ((kinds & setOf(kind)) == 0)
                continue;
            if (const Sort sort = sortOf(kind) & possible; !sort.isEmpty()) {
                fitting.shapes |= sort.shapes;
                fitting.worlds |= sort.worlds;
            }
        }
        return variables_.narrow(slot, fitting);
    }

    void applyKnownKinds(Name& name, KindSet kinds) {
        document_.budget.poll();
        if (name.slot.isFree())
            name.declared = kinds;
        else if (kinds != 0 && !narrowToKinds(name.slot, kinds))
            warn(name, {kImportedOtherwise,
                        {name.firstUse.in(document_.text), describeFirst(kinds),
                         describe(variables_.possible(name.slot))}});
    }

    void warn(const Name& name, Message message) {
        document_.report(Severity::Warning, {name.firstUse.begin, name.firstUse.end, std::move(message)},
                         false);
    }

    // Names linked by ⊑ and ≡ alone go with the initial that most of them have, or else with the first.
    void settleByInitials() {
        struct Votes {
            int lower = 0;
            int other = 0;
        };
        const auto isOpen = [&](const Name& name) {
            return !name.slot.isFree() && variables_.possible(name.slot).shapes == (kSet | kProperty);
        };
        const auto isLower = [&](const Name& name) {
            return isLowerCase(initialOf(name.firstUse.in(document_.text)));
        };
        absl::flat_hash_map<std::uint32_t, Votes> votes;
        for (const Name& name : document_.names) {
            if (isOpen(name)) {
                Votes& counted = votes[variables_.find(name.slot.shape)];
                ++(isLower(name) ? counted.lower : counted.other);
            }
        }
        for (const Name& name : document_.names) {
            document_.budget.poll();
            if (!isOpen(name))
                continue;
            const Votes counted = votes[variables_.find(name.slot.shape)];
            const bool isRole =
                counted.lower == counted.other ? isLower(name) : counted.lower > counted.other;
            variables_.narrow(name.slot, {isRole ? kProperty : kSet, kEitherWorld});
            if (counted.lower > 0 && counted.other > 0)
                warn(name, {kGuessedKind, {name.firstUse.in(document_.text), isRole ? kARole : kAConcept}});
        }
    }

    /// Leaves in each slot the settled shape and world, and in each name its kind.
    void writeKinds(const Statement& statement) {
        for (Node& node : document_.nodesOf(statement)) {
            if (node.slot.isFree())
                continue;
            const Kind kind = entityKindOf(variables_.possible(node.slot));
            if (node.form == Node::Form::Boolean && kind == Kind::NamedIndividual) {
                variables_.narrow(node.slot, sortOf(kind));
                constrainName(node);
            }
            const Sort settled = sortOf(kind);
            node.slot = {settled.shapes, settled.worlds};
            if (node.form != Node::Form::OpenName && node.form != Node::Form::Boolean)
                continue;
            node.kind = kind;
            const KindSet declared = document_.names[node.value].declared;
            if (declared != 0 && kind != Kind::Literal && (declared & setOf(kind)) == 0)
                throw Fault{node.begin, node.end, {kAmbiguousKind, {document_.textOf(node)}}};
        }
    }

    Document& document_;
    SortVariables variables_;
    /// The slots of the nodes that the walk from the root has yet to reach.
    std::vector<Slot> waiting_;
};

} // namespace

void inferKinds(Document& document, const std::function<KindSet(std::string_view iri)>& known) {
    KindInference(document).run(known);
}

} // namespace alcove::dl
