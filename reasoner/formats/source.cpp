#include "reasoner/formats/source.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/krss/krss_reader.h"
#include "reasoner/formats/manchester/manchester_reader.h"
#include "reasoner/formats/obo/obo_reader.h"
#include "reasoner/formats/owl/readers.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/reading.h"
#include "reasoner/syntax/parse/name_uses.h"

namespace alcove::formats {
namespace {

/// For the formats that are read in one step.
auto readerOf(Format format) {
    switch (format) {
    case Format::OwlXml:
        return readOwlXml;
    case Format::Obo:
        return readObo;
    case Format::Krss:
        return readKrss;
    default:
        return readFunctional;
    }
}

bool isNamedNTriples(const std::filesystem::path& path) {
    return lowerCase((hasGzipExtension(path) ? path.stem() : path).extension().string()) == ".nt";
}

} // namespace

Source::Source(std::string_view text, Format format, std::filesystem::path path, std::shared_ptr<Terms> terms)
    : kb{std::move(terms)}, text_(text), format_(format), path_(std::move(path)) {}

Source::~Source() = default;

bool Source::needsKinds() const {
    return format_ == Format::Dl || format_ == Format::RdfXml || format_ == Format::Turtle ||
           format_ == Format::Manchester;
}

template <typename Action>
void Source::guarded(Action action) {
    try {
        action();
    } catch (ReadError& error) {
        kb.diagnostics = {{Severity::Error, error.span, std::move(error.message)}};
    }
}

void Source::start(Budget& budget) {
    if (format_ == Format::RdfXml || format_ == Format::Turtle) {
        graph_ = std::make_unique<rdf::TripleGraph>(*kb.terms);
        const std::string base = fileIriOf(path_);
        guarded([&] {
            if (format_ == Format::Turtle)
                rdf::parseTurtle(text_, base, isNamedNTriples(path_), *graph_, kb, budget);
            else
                rdf::parseRdfXml(text_, base, *graph_, kb, budget);
        });
        // Even a broken file may show which ontology it is.
        graph_->index(budget);
        rdf::mapHeader(*graph_, base, kb, declared_);
        budget.check();
    } else if (format_ == Format::Manchester) {
        scanManchester(text_, kb, declared_, budget);
        kb.diagnostics.clear();
    } else if (format_ == Format::Dl) {
        parseDl(text_, kb, budget);
    } else {
        guarded([&] { readerOf(format_)(text_, kb, budget); });
    }
    if (format_ == Format::Dl ? kb.imports.empty() : !needsKinds() || hasErrors(kb.diagnostics))
        complete({});
}

void Source::addKindsTo(EntityKinds& kinds) const {
    if (finished_)
        kinds.addUsedIn(kb);
    else
        kinds.add(declared_);
}

void Source::finish(const EntityKinds& known, Budget& budget) {
    if (finished_)
        return;
    if (graph_) {
        guarded([&] { rdf::mapAxioms(*graph_, known, kb, budget); });
        return complete(known);
    }
    kb = {kb.terms};
    if (format_ == Format::Dl)
        return readDl([&]() -> const EntityKinds& { return known; }, budget);
    guarded([&] { readManchester(text_, kb, known, budget); });
    complete(known);
}

void Source::readDl(const std::function<const EntityKinds&()>& kinds, Budget& budget, dl::NameUses* uses) {
    // The parser takes kinds from axioms, and puts the text's own before them.
    std::size_t borrowed = 0;
    const EntityKinds none;
    const EntityKinds* known = &none;
    const auto borrow = [&](KnowledgeBase& header) {
        known = &kinds();
        known->declareIn(header);
        borrowed = header.axioms.size();
    };
    dl::parseDocument(text_, kb, budget, borrow, uses);
    kb.axioms.resize(kb.axioms.size() - borrowed);
    complete(*known);
}

void Source::complete(const EntityKinds& known) {
    finished_ = true;
    graph_.reset();
    if (format_ != Format::Dl && hasErrors(kb.diagnostics)) {
        kb.axioms.clear();
        kb.imports.clear();
        kb.ontologyAnnotations.clear();
    }
    rdf::reportUnmappedTriples(kb, known);
    if (format_ != Format::Dl)
        placeSpans(text_, kb);
}

} // namespace alcove::formats
