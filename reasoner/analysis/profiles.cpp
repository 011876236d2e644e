#include "reasoner/analysis/profiles.h"

#include "reasoner/analysis/profile_grammar.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

using profiles::Position;

/// In the order of `Position`.
constexpr MessageType kForbiddenAt[] = {
    messageType("profile-forbidden", "OWL 2 %1 does not allow %2"),
    messageType("profile-forbidden-sub", "OWL 2 %1 does not allow %2 in the place of a subconcept"),
    messageType("profile-forbidden-super", "OWL 2 %1 does not allow %2 in the place of a superconcept"),
    messageType("profile-forbidden-equivalent", "OWL 2 %1 does not allow %2 in an equivalence"),
    messageType("profile-forbidden-asserted", "OWL 2 %1 does not allow %2 in an assertion"),
};
constexpr MessageType kForbiddenDatatype =
    messageType("profile-datatype", "OWL 2 %1 does not have the datatype %2");
constexpr MessageType kChainLacksRange = messageType(
    "profile-chain-range", "OWL 2 EL needs the last role of this chain, %1, to have the range %2, as %3 has");

class ProfileChecker {
public:
    ProfileChecker(const KnowledgeBase& kb, Profile profile, Budget& budget)
        : kb_(kb), terms_(*kb.terms), profile_(profile), budget_(budget), printer_(kb),
          accepted_(terms_.size()) {
        for (const Axiom& axiom : kb.axioms) {
            const Kind kind = terms_.kind(axiom.body);
            const std::span<const Term> arguments = terms_.arguments(axiom.body);
            if (kind == Kind::DatatypeDefinition)
                definedDatatypes_.insert(arguments[0]);
            if (kind == Kind::ObjectPropertyRange)
                ranges_[arguments[0]].push_back(arguments[1]);
            if (kind == Kind::SubObjectPropertyOf)
                superRoles_[arguments[0]].push_back(arguments[1]);
            for (std::size_t at = 0; kind == Kind::EquivalentObjectProperties && at < arguments.size(); ++at)
                superRoles_[arguments[at]].push_back(arguments[(at + 1) % arguments.size()]);
        }
    }

    std::vector<ProfileViolation> run() {
        std::vector<ProfileViolation> violations;
        for (AxiomIndex index = 0; index < kb_.axioms.size(); ++index) {
            const Term axiom = kb_.axioms[index].body;
            if (!isLogicalAxiom(terms_.kind(axiom)))
                continue;
            std::optional<ProfileViolation> violation = checkGrammar(axiom);
            if (!violation && profile_ == Profile::El && isChainInclusion(axiom))
                violation = checkChainRanges(axiom);
            if (violation)
                violations.push_back({index, violation->culprit, std::move(violation->reason)});
        }
        return violations;
    }

private:
    struct Part {
        Term term;
        Position position;

        [[nodiscard]] std::uint8_t bit() const {
            return static_cast<std::uint8_t>(1U << static_cast<unsigned>(position));
        }
    };

    [[nodiscard]] bool isChainInclusion(Term term) const {
        return terms_.kind(term) == Kind::SubObjectPropertyOf &&
               terms_.kind(terms_.argument(term, 0)) == Kind::Chain;
    }

    std::optional<ProfileViolation> checkGrammar(Term axiom) {
        parts_.assign(1, {axiom, Position::Anywhere});
        for (std::size_t checked = 0; checked < parts_.size();) {
            budget_.poll();
            const Part part = parts_[checked++];
            if (Message reason = whyForbidden(part); !reason.empty()) {
                for (const Part& unproven : parts_)
                    accepted_[indexOf(unproven.term)] &= ~unproven.bit();
                return ProfileViolation{0, part.term, std::move(reason)};
            }
            addArguments(part);
        }
        return std::nullopt;
    }

    [[nodiscard]] Message whyForbidden(Part part) const {
        if (terms_.kind(part.term) == Kind::Datatype && !definedDatatypes_.contains(part.term) &&
            !profiles::hasDatatype(profile_, terms_.text(part.term)))
            return {kForbiddenDatatype, {nameOf(profile_), printer_.print(part.term)}};
        const std::optional<MessageType> what =
            profiles::whatIsForbidden(profile_, terms_, part.term, part.position);
        if (!what)
            return {};
        const bool isAllowedElsewhere =
            !profiles::whatIsForbidden(profile_, terms_, part.term, Position::Anywhere);
        return {kForbiddenAt[isAllowedElsewhere ? static_cast<std::size_t>(part.position) : 0],
                {nameOf(profile_), *what}};
    }

    void addArguments(Part parent) {
        const Kind kind = terms_.kind(parent.term);
        const auto add = [&](Part part) {
            if (std::uint8_t& bits = accepted_[indexOf(part.term)]; (bits & part.bit()) == 0) {
                bits |= part.bit();
                parts_.push_back(part);
            }
        };
        const std::span<const Term> arguments = terms_.arguments(parent.term);
        for (std::size_t at = 0; at < arguments.size(); ++at) {
            const Term argument = arguments[at];
            // Only here is a chain no regular role, and only these fillers may be ⊤ in RL.
            if (at == 0 && isChainInclusion(parent.term)) {
                for (const Term link : terms_.arguments(argument))
                    add({link, Position::Anywhere});
            } else if (argument != kTop || (kind != Kind::Some && kind != Kind::AtMost)) {
                add({argument, isConcept(terms_.kind(argument))
                                   ? profiles::positionOfArgument(profile_, kind, parent.position, at)
                                   : Position::Anywhere});
            }
        }
    }

    /// The ranges of the role and of those above it, in the order in which they are met.
    std::vector<Term> imposedRanges(Term role) {
        std::vector<Term> found;
        std::vector<Term> roles{role};
        absl::flat_hash_set<Term> seen{role};
        for (std::size_t at = 0; at < roles.size() && !ranges_.empty(); ++at) {
            budget_.poll();
            if (const auto own = ranges_.find(roles[at]); own != ranges_.end())
                found.insert(found.end(), own->second.begin(), own->second.end());
            for (const Term above : superRoles_[roles[at]])
                if (seen.insert(above).second)
                    roles.push_back(above);
        }
        return found;
    }

    std::optional<ProfileViolation> checkChainRanges(Term axiom) {
        const std::span<const Term> links = terms_.arguments(terms_.argument(axiom, 0));
        const Term super = terms_.argument(axiom, 1);
        if (links.empty())
            return std::nullopt;
        const std::vector<Term> given = imposedRanges(links.back());
        for (const Term range : imposedRanges(super))
            if (range != kTop && std::ranges::count(given, range) == 0)
                return ProfileViolation{
                    0,
                    axiom,
                    {kChainLacksRange,
                     {printer_.print(links.back()), printer_.print(range), printer_.print(super)}}};
        return std::nullopt;
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Profile profile_;
    Budget& budget_;
    Printer printer_;
    /// For each term, a bit for each position in which it has passed, or is being checked.
    std::vector<std::uint8_t> accepted_;
    std::vector<Part> parts_;
    absl::flat_hash_set<Term> definedDatatypes_;
    absl::flat_hash_map<Term, std::vector<Term>> ranges_;
    absl::flat_hash_map<Term, std::vector<Term>> superRoles_;
};

} // namespace

std::string_view nameOf(Profile profile) {
    return profile == Profile::El ? "EL" : profile == Profile::Rl ? "RL" : "QL";
}

std::vector<ProfileViolation> profileViolations(const KnowledgeBase& kb, Profile profile, Budget& budget) {
    return ProfileChecker(kb, profile, budget).run();
}

} // namespace alcove
