#include "reasoner/translate/writing.h"

#include "reasoner/kb/traversal.h"

namespace alcove::procedures::translate {
namespace {

constexpr std::size_t kMostStatementMegabytes = 32;
constexpr MessageType kStatementTooLong =
    messageType("statement-too-long", "the translation of one statement would take more than %1 MB");

} // namespace

void limitStatement(std::size_t bytes) {
    if (bytes > kMostStatementMegabytes << 20U)
        throw Interrupted({kStatementTooLong, {kMostStatementMegabytes}});
}

Translation lineByLine(const Source& source, const std::function<std::string(Term axiom)>& writeAxiom,
                       const std::function<std::string(const Query&)>& writeQuery) {
    Translation translation;
    const auto add = [&](Term subject, const auto& write, const auto& statement) {
        try {
            (translation.text += write(statement)) += '\n';
        } catch (const Inexpressible&) {
            translation.omitted.push_back(subject);
        }
    };
    for (const Term axiom : source.axioms)
        add(axiom, writeAxiom, axiom);
    const std::size_t axiomsEnd = translation.text.size();
    for (const Query& query : source.queries)
        add(query.question.subject, writeQuery, query);
    if (axiomsEnd > 0 && translation.text.size() > axiomsEnd)
        translation.text.insert(axiomsEnd, 1, '\n');
    return translation;
}

std::string signOf(const Query& query) {
    const std::string finite = query.question.finite ? "fin " : " ";
    return query.expects == Query::Expects::Yes  ? "⊨" + finite
           : query.expects == Query::Expects::No ? "⊭" + finite
                                                 : "? ";
}

std::vector<Term> rootsOf(const Source& source) {
    std::vector<Term> roots = source.axioms;
    for (const Query& query : source.queries)
        roots.push_back(query.question.subject);
    return roots;
}

std::optional<Term> reachingRole(const Source& source) {
    Terms& terms = source.terms();
    std::vector<Term> roles;
    bool hasInverses = false;
    for (const Term term : subterms(terms, rootsOf(source))) {
        const Kind kind = terms.kind(term);
        if (term == kTopRole)
            return kTopRole;
        if (kind == Kind::ObjectProperty && term != kBottomRole)
            roles.push_back(term);
        hasInverses = hasInverses || kind == Kind::Inverse || kind == Kind::InverseObjectProperties ||
                      kind == Kind::InverseFunctionalObjectProperty || kind == Kind::SymmetricObjectProperty;
    }
    if (roles.empty())
        return std::nullopt;
    for (std::size_t at = 0, names = roles.size(); hasInverses && at < names; ++at)
        roles.push_back(terms.make(Kind::Inverse, {roles[at]}));
    return terms.make(Kind::Star, {roles.size() == 1 ? roles[0] : terms.make(Kind::RoleUnion, roles)});
}

} // namespace alcove::procedures::translate
