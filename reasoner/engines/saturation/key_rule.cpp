// Key:  {a} ⊑ C   {b} ⊑ C   a and b share a named or a given value of each property of a key for C
//       ──────────────────────────────────────────────────────────────────────────────────────────
//                                               {a} ⊑ {b}
//
// Individuals are grouped by their values of the first property, so that not all pairs are compared.

#include "reasoner/engines/saturation/key_rule.h"

namespace alcove::saturation {
namespace {

struct KeyOwner {
    std::size_t individual;
    /// For each property of the key.
    std::vector<std::vector<std::uint32_t>> values;
};

bool shareEachProperty(const KeyOwner& first, const KeyOwner& second) {
    return std::ranges::equal(first.values, second.values, [](const auto& some, const auto& others) {
        return std::ranges::find_first_of(some, others) != some.end();
    });
}

KeyOwner ownerOf(const Index::Key& key, std::size_t individual, std::span<const Atom> atoms,
                 ConcreteRules& concrete) {
    KeyOwner owner{individual};
    for (const absl::flat_hash_set<Atom>& marks : key.valueMarks)
        std::ranges::copy_if(atoms, std::back_inserter(owner.values.emplace_back()),
                             [&](Atom atom) { return marks.contains(atom); });
    for (const Role role : key.dataRoles)
        owner.values.push_back(concrete.fixedValues(atoms, role));
    if (owner.values.empty())
        owner.values.push_back({0}); // A key without properties makes all its owners one.
    return owner;
}

} // namespace

std::vector<std::pair<std::size_t, std::size_t>>
equalByKeys(const Terms& terms, const Index& index, ConcreteRules& concrete,
            const std::function<std::span<const Atom>(std::size_t)>& atomsOf, Budget& budget) {
    std::vector<std::pair<std::size_t, std::size_t>> equal;
    for (const Index::Key& key : index.keys) {
        std::vector<KeyOwner> owners;
        absl::flat_hash_map<std::uint32_t, std::vector<std::size_t>> byFirstValue;
        for (std::size_t individual = 0; individual < index.nominalAtoms.size(); ++individual) {
            budget.poll();
            const std::span<const Atom> atoms = atomsOf(individual);
            if (terms.kind(index.atoms[index.nominalAtoms[individual]].term) != Kind::NamedIndividual ||
                std::ranges::find(atoms, key.owner) == atoms.end())
                continue;
            const KeyOwner& owner = owners.emplace_back(ownerOf(key, individual, atoms, concrete));
            for (const std::uint32_t value : owner.values.front()) {
                for (const std::size_t earlier : byFirstValue[value]) {
                    budget.poll();
                    if (shareEachProperty(owner, owners[earlier]))
                        equal.emplace_back(individual, owners[earlier].individual);
                }
                byFirstValue[value].push_back(owners.size() - 1);
            }
        }
    }
    return equal;
}

} // namespace alcove::saturation
