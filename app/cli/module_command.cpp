#include "app/cli/command.h"
#include "reasoner/analysis/module.h"
#include "reasoner/explain/explainer.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lexer.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::cli {
namespace {

class ModuleCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.required("NAMES", names_,
                           "The names to keep all knowledge of, or an axiom that holds them");
        arguments.choice(
            "--type", type_, {"bottom", "top", "star"},
            "bottom keeps all superclasses, top all subclasses, star only what holds among the names");
        arguments.optional("-o,--output", output_, "Write the module as an ontology, with its annotations");
    }

    Exit run(Session& session) override {
        if (!output_.empty())
            session.outputFormat(output_);
        const std::shared_ptr<const KnowledgeBase> kb = session.load(file_);
        const std::vector<Term> seeds = seedsIn(*kb, session);
        const std::vector<AxiomIndex> logical = logicalAxiomIndices(*kb);
        std::vector<AxiomIndex> module = extract(*kb->terms, bodiesOf(*kb, logical), seeds, session.budget);
        for (AxiomIndex& position : module)
            position = logical[position];
        std::ranges::sort(module);
        if (!output_.empty())
            session.write(withAnnotations(*kb, module, seeds), *kb, output_);

        const Printer printer(*kb);
        Json axioms = Json::array();
        for (const AxiomIndex index : module) {
            session.budget.poll();
            const Axiom& axiom = kb->axioms[index];
            if (session.json)
                axioms.push_back({{"file", kb->sources[axiom.span.source]},
                                  {"line", axiom.span.line},
                                  {"text", printer.print(axiom.body)}});
            else if (output_.empty())
                std::cout << kb->sources[axiom.span.source] << ':' << axiom.span.line << ": "
                          << printer.print(axiom.body) << '\n';
        }
        if (session.json)
            session.reply(Json{{"module", std::move(axioms)}, {"axioms", logical.size()}});
        else if (!output_.empty())
            std::cout << module.size() << " of " << logical.size() << " axioms\n";
        return Exit::Answered;
    }

private:
    /// A name stands for every entity that the file has of it.
    std::vector<Term> seedsIn(const KnowledgeBase& kb, Session& session) const {
        std::vector<Term> seeds;
        for (const Token& token : tokenizeLine(names_, kb.prefixes)) {
            if (!isName(token.type))
                continue;
            const std::string iri = dl::iriOfName(token.type, token.in(names_), kb.prefixes);
            const std::size_t before = seeds.size();
            for (const Kind kind : {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::Datatype,
                                    Kind::NamedIndividual})
                if (const std::optional<Term> name = kb.terms->findLeaf(kind, iri))
                    seeds.push_back(*name);
            if (seeds.size() == before)
                session.refuse("the file has no name " + std::string(token.in(names_)));
        }
        if (seeds.empty())
            session.refuse("module needs at least one name");
        return seeds;
    }

    std::vector<std::uint32_t> extract(const Terms& terms, std::span<const Term> axioms,
                                       std::span<const Term> seeds, Budget& budget) const {
        if (type_ == "star")
            return extractStarModule(terms, axioms, seeds, budget);
        return ModuleIndex(terms, axioms, type_ == "top" ? Locality::Top : Locality::Bottom, budget)
            .extract(seeds, budget);
    }

    /// With the declarations and annotations of its names.
    static std::vector<Axiom> withAnnotations(const KnowledgeBase& kb, const std::vector<AxiomIndex>& module,
                                              std::vector<Term> roots) {
        const Terms& terms = *kb.terms;
        for (const AxiomIndex index : module)
            roots.push_back(kb.axioms[index].body);
        absl::flat_hash_set<std::string_view> iris;
        for (const Term term : subterms(terms, roots))
            if (isEntity(terms.kind(term)))
                iris.insert(terms.text(term));
        std::vector<Axiom> axioms;
        for (AxiomIndex index = 0; index < kb.axioms.size(); ++index) {
            const Term body = kb.axioms[index].body;
            const Kind kind = terms.kind(body);
            if (kind == Kind::Declaration || kind == Kind::AnnotationAssertion
                    ? iris.contains(terms.text(terms.argument(body, kind == Kind::Declaration ? 0 : 1)))
                    : std::ranges::binary_search(module, index))
                axioms.push_back(kb.axioms[index]);
        }
        return axioms;
    }

    std::string file_;
    std::string names_;
    std::string type_ = "bottom";
    std::string output_;
};

const Registration<ModuleCommand> moduleCommand("module",
                                                "Extract the axioms that can matter for some names");

} // namespace
} // namespace alcove::cli
