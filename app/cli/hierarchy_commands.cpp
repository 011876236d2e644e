#include "app/cli/command.h"
#include "app/cli/names.h"
#include "reasoner/services/inferred_axioms.h"

namespace alcove::cli {
namespace {

std::vector<Term> namesOfNodes(const Hierarchy& hierarchy, std::span<const NodeIndex> nodes, bool everyName) {
    std::vector<Term> names;
    for (const NodeIndex node : nodes) {
        const std::vector<Term>& members = hierarchy.nodes[node].members;
        names.insert(names.end(), members.begin(), everyName ? members.end() : members.begin() + 1);
    }
    return names;
}

void printSorted(std::vector<std::string> lines) {
    std::ranges::sort(lines);
    for (const std::string& line : lines)
        std::cout << line << '\n';
}

/// What `classify` and `realize` share: the arguments, and where the result goes.
class HierarchyCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.optional("-o,--output", output_,
                           "Write the result as an ontology; the extension picks the format");
        arguments.asLoaded(asLoaded_);
    }

    Exit run(Session& session) override {
        if (!output_.empty())
            session.outputFormat(output_);
        session.asLoaded = asLoaded_;
        Reasoner& reasoner = session.open(file_);
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        compute(reasoner, session.budget);
        if (!output_.empty())
            session.write(axioms(*kb.terms), kb, output_);
        if (session.json) {
            Json reply = toJson(*kb.terms);
            reply["consistent"] = hierarchy_.consistent;
            session.reply(std::move(reply));
        } else if (!hierarchy_.consistent) {
            std::cout << "The knowledge base is inconsistent.\n";
        } else if (output_.empty()) {
            printSorted(lines(Printer(kb)));
        }
        return Exit::Answered;
    }

protected:
    virtual void compute(Reasoner& reasoner, Budget& budget) = 0;
    [[nodiscard]] virtual std::vector<Axiom> axioms(Terms& terms) const = 0;
    [[nodiscard]] virtual Json toJson(const Terms& terms) const = 0;
    [[nodiscard]] virtual std::vector<std::string> lines(const Printer& printer) const = 0;

    Hierarchy hierarchy_;

private:
    std::string file_;
    std::string output_;
    bool asLoaded_ = false;
};

class ClassifyCommand : public HierarchyCommand {
public:
    void declare(Arguments& arguments) override {
        HierarchyCommand::declare(arguments);
        arguments.choice("--of", of_, {"classes", "roles", "data-properties"}, "Which hierarchy to compute");
    }

private:
    void compute(Reasoner& reasoner, Budget& budget) override {
        hierarchy_ = valueOf(of_ == "classes" ? reasoner.classify(budget)
                             : of_ == "roles" ? reasoner.classifyObjectProperties(budget)
                                              : reasoner.classifyDataProperties(budget));
    }

    [[nodiscard]] std::vector<Axiom> axioms(Terms& terms) const override {
        return hierarchyAxioms(terms, hierarchy_);
    }

    [[nodiscard]] Json toJson(const Terms& terms) const override {
        using Iris = std::vector<std::string_view>;
        std::vector<std::pair<Iris, Iris>> rows;
        if (hierarchy_.consistent) {
            for (const Hierarchy::Node& node : hierarchy_.nodes)
                rows.emplace_back(sortedIris(terms, node.members),
                                  sortedIris(terms, namesOfNodes(hierarchy_, node.parents, false)));
        } else {
            const std::array both{Hierarchy::kTopNode, Hierarchy::kBottomNode};
            rows.emplace_back(sortedIris(terms, namesOfNodes(hierarchy_, both, true)), Iris());
        }
        std::ranges::sort(rows);
        Json entries = Json::array();
        for (const auto& [names, parents] : rows)
            entries.push_back({{"names", names}, {"parents", parents}});
        return {{of_ == "classes" ? "classes" : "properties", std::move(entries)}};
    }

    [[nodiscard]] std::vector<std::string> lines(const Printer& printer) const override {
        std::vector<std::string> result;
        for (const Hierarchy::Node& node : hierarchy_.nodes) {
            const std::string names = joinedNames(printer, node.members, " ≡ ");
            if (!node.parents.empty())
                result.push_back(names + " ⊑ " +
                                 joinedNames(printer, namesOfNodes(hierarchy_, node.parents, false), ", "));
            else if (node.members.size() > 1)
                result.push_back(names);
        }
        return result;
    }

    std::string of_ = "classes";
};

class RealizeCommand : public HierarchyCommand {
    void compute(Reasoner& reasoner, Budget& budget) override {
        hierarchy_ = valueOf(reasoner.classify(budget));
        realisation_ = valueOf(reasoner.realise(budget));
    }

    [[nodiscard]] std::vector<Axiom> axioms(Terms& terms) const override {
        return typeAxioms(terms, hierarchy_, realisation_);
    }

    [[nodiscard]] Json toJson(const Terms& terms) const override {
        Json types = Json::object();
        for (const Realisation::Individual& individual : realisation_.individuals)
            types[std::string(terms.text(individual.name))] =
                sortedIris(terms, namesOfNodes(hierarchy_, individual.directTypes, true));
        return {{"individuals", std::move(types)}};
    }

    [[nodiscard]] std::vector<std::string> lines(const Printer& printer) const override {
        std::vector<std::string> result;
        for (const Realisation::Individual& individual : realisation_.individuals)
            result.push_back(
                printer.print(individual.name) + " : " +
                joinedNames(printer, namesOfNodes(hierarchy_, individual.directTypes, true), ", "));
        return result;
    }

    Realisation realisation_;
};

const Registration<ClassifyCommand> classifyCommand("classify",
                                                    "Compute the hierarchy of concepts or of roles");
const Registration<RealizeCommand> realizeCommand("realize",
                                                  "Compute the most specific concepts of each individual");

} // namespace
} // namespace alcove::cli
