#include "reasoner/formats/obo/obo_reader.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/obo/clause_mapping.h"
#include "reasoner/formats/slips.h"

namespace alcove::formats {
namespace {

using namespace obo;

constexpr MessageType kAStanza = messageType("obo-a-stanza", "[Term], [Typedef] or [Instance]");
constexpr MessageType kStanzaWithoutId = messageType("obo-stanza-without-id", "this stanza has no id");
constexpr MessageType kQuoteMissing = messageType(
    "obo-quote-missing", "a closing quote is missing, so the text is read up to the end of the line");
constexpr MessageType kSecondId =
    messageType("obo-second-id", "this stanza has an id already; is a line such as [Term] missing?");

bool isStandardRelation(std::string_view id) {
    return id.starts_with("BFO:") || id.starts_with("RO:");
}

class OboReader {
public:
    OboReader(std::string_view text, KnowledgeBase& kb, Budget& budget)
        : text_(text), kb_(kb), budget_(budget), names_(kb), mapping_(kb, names_, budget),
          progress_(budget, text.size()) {}

    void run() {
        // Identifiers depend on the header and on the relations, which usually stand last.
        forEachStanza([&](Stanza stanza, Span) {
            if (stanza == Stanza::Header)
                noteHeader();
            else if (stanza == Stanza::Typedef)
                noteRelation();
        });
        forEachStanza([&](Stanza stanza, Span heading) {
            progress_.reach(heading.begin);
            mapStanza(stanza, heading);
        });
        mapping_.finish();
        declarePrefix("obo", std::string(kObo));
        declarePrefix("oboInOwl", std::string(kOboInOwl));
        declarePrefix("", std::string(names_.iriOf("")));
    }

private:
    template <typename Action>
    void forEachStanza(Action action) {
        Stanza stanza = Stanza::Header;
        Span heading;
        lines_.clear();
        for (std::size_t at = 0; at < text_.size();) {
            budget_.poll();
            const std::size_t end = std::min(text_.find('\n', at), text_.size());
            const std::string_view line = trimmed(text_.substr(at, end - at));
            if (line.starts_with('[')) {
                action(stanza, heading);
                lines_.clear();
                heading = spanAt(line.data() - text_.data(), end);
                stanza = stanzaOf(line, heading);
            } else if (!line.empty() && !line.starts_with('!')) {
                lines_.push_back(line);
            }
            at = end + 1;
        }
        action(stanza, heading);
    }

    static Stanza stanzaOf(std::string_view line, Span span) {
        const std::string_view heading = trimmed(line.substr(0, line.find('!')));
        if (heading != "[Term]" && heading != "[Typedef]" && heading != "[Instance]")
            throw ReadError(span, {kExpected, {kAStanza, excerpt(heading)}});
        return heading == "[Term]"      ? Stanza::Class
               : heading == "[Typedef]" ? Stanza::Typedef
                                        : Stanza::Instance;
    }

    void noteHeader() {
        std::string version;
        for (const std::string_view line : lines_) {
            Clause clause(text_, line);
            if (clause.tag() == "ontology") {
                names_.ontology = clause.text();
            } else if (clause.tag() == "data-version") {
                version = clause.text();
            } else if (clause.tag() == "idspace") {
                std::string name(clause.word());
                kb_.prefixes.declare(std::move(name),
                                     std::string(Slips(kb_.diagnostics).iri(clause.word(), clause.span())));
            }
        }
        const std::string name = legalIri(names_.ontology);
        kb_.ontologyIri = hasScheme(name) ? name : std::string(kObo) + name + (name == "TEMP" ? "" : ".owl");
        std::ranges::replace(version, ' ', '_');
        version = legalIri(version);
        if (!version.empty())
            kb_.versionIri = hasScheme(name) ? name + "/" + version
                                             : std::string(kObo) + name + "/" + version + "/" + name + ".owl";
    }

    void noteRelation() {
        std::string id;
        Relation found;
        for (const std::string_view line : lines_) {
            Clause clause(text_, line);
            if (clause.tag() == "id") {
                id = clause.word();
            } else if (clause.tag() == "is_metadata_tag") {
                found.isMetadata = clause.boolean();
            } else if (clause.tag() == "is_class_level") {
                found.isClassLevel = clause.boolean();
            } else if (clause.tag() == "xref") {
                const std::string_view name = clause.reference(false);
                if (found.fullId.empty() || isStandardRelation(name))
                    found.fullId = name;
            }
        }
        Relation& relation = names_.relation(id);
        relation.isMetadata |= found.isMetadata;
        relation.isClassLevel |= found.isClassLevel;
        if (id.find(':') == std::string::npos ? !found.fullId.empty()
                                              : isStandardRelation(found.fullId) && !isStandardRelation(id))
            relation.fullId = found.fullId;
    }

    void mapStanza(Stanza stanza, Span heading) {
        const auto id = std::ranges::find_if(
            lines_, [&](std::string_view line) { return Clause(text_, line).tag() == "id"; });
        if (stanza != Stanza::Header) {
            if (id == lines_.end())
                throw ReadError(heading, {kStanzaWithoutId});
            Clause clause(text_, *id);
            mapping_.beginStanza(stanza, clause);
            lines_.erase(id);
        }
        for (const std::string_view line : lines_) {
            budget_.poll();
            Clause clause(text_, line);
            if (clause.tag() == "id")
                throw ReadError(clause.span(), {kSecondId});
            if (stanza == Stanza::Header)
                mapping_.mapHeaderClause(clause);
            else
                mapping_.mapClause(clause);
            if (clause.lacksQuote())
                Slips(kb_.diagnostics).note(clause.span(), {kQuoteMissing});
        }
    }

    void declarePrefix(const std::string& name, std::string iri) {
        if (!kb_.prefixes.declared().contains(name))
            kb_.prefixes.declare(name, std::move(iri));
    }

    std::string_view text_;
    KnowledgeBase& kb_;
    Budget& budget_;
    Names names_;
    ClauseMapping mapping_;
    ReadingProgress progress_;
    std::vector<std::string_view> lines_;
};

} // namespace

void readObo(std::string_view text, KnowledgeBase& kb, Budget& budget) {
    OboReader(text, kb, budget).run();
}

} // namespace alcove::formats
