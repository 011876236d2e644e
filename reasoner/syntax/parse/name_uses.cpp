#include "reasoner/syntax/parse/name_uses.h"

#include "reasoner/syntax/lex/characters.h"

namespace alcove::dl {

NameUse NameUses::of(const std::string& iri) const {
    for (const Table* table : {&changed_, bulk_.get()})
        if (const auto found = table->find(iri); found != table->end())
            return found->second;
    return {};
}

void NameUses::assign(Document& document, std::span<const NameUse> uses) {
    auto table = std::make_shared<Table>(uses.size());
    for (std::size_t at = 0; at < uses.size(); ++at) {
        document.budget.poll();
        table->emplace(document.names[at].iri, uses[at]);
    }
    bulk_ = std::move(table);
    changed_.clear();
}

std::vector<NameUse> declaredUses(const Document& document) {
    std::vector<NameUse> uses;
    uses.reserve(document.names.size());
    for (const Name& name : document.names)
        uses.push_back({.tokens = name.tokens, .declared = name.declared});
    return uses;
}

bool addInferredUses(Document& document, std::span<NameUse> uses) {
    bool conventional = true;
    for (const Statement& statement : document.statements) {
        document.budget.poll();
        for (const Node& node : document.nodesOf(statement)) {
            if (node.form == Node::Form::Compound || node.form == Node::Form::Ready ||
                node.kind == Kind::Literal)
                continue;
            NameUse& use = uses[node.value];
            if (node.form == Node::Form::FixedName) {
                use.asIri += node.kind == Kind::Iri ? 1 : 0;
                use.fixed += isEntity(node.kind) ? 1 : 0;
                use.fixedKinds |= isEntity(node.kind) ? setOf(node.kind) : 0;
            } else if (use.declared == 0) {
                ++use.open;
                use.openKinds |= document.names[node.value].declared;
                const Kind usual =
                    isLowerCase(initialOf(document.textOf(node))) ? Kind::ObjectProperty : Kind::Class;
                conventional = conventional && !statement.failed &&
                               (node.kind == usual || node.kind == Kind::NamedIndividual);
            }
        }
    }
    return conventional;
}

} // namespace alcove::dl
