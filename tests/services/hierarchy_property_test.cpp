#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

bool liesBelow(const Hierarchy& hierarchy, NodeIndex lower, NodeIndex upper) {
    std::vector<NodeIndex> open{lower};
    for (std::size_t next = 0; next < open.size(); ++next)
        open.insert(open.end(), hierarchy.nodes[open[next]].parents.begin(),
                    hierarchy.nodes[open[next]].parents.end());
    return lower == Hierarchy::kBottomNode || !hierarchy.consistent || std::ranges::count(open, upper) > 0;
}

/// Compares what one reasoner computes in bulk with single questions, each put to a fresh tableau.
class BulkCheck {
public:
    BulkCheck(std::string_view text, const ReasonerOptions& options)
        : kb_(knowledgeBaseOf(text)), reasoner_(kb_, options) {}

    std::string firstDifference() {
        const Outcome<Hierarchy> classes = reasoner_.classify(budget_);
        compare(classes, Kind::SubClassOf);
        compare(reasoner_.classifyObjectProperties(budget_), Kind::SubObjectPropertyOf);
        compare(reasoner_.classifyDataProperties(budget_), Kind::SubDataPropertyOf);
        const Outcome<Realisation> types = reasoner_.realise(budget_);
        const Outcome<InferredLinks> links = reasoner_.inferLinks(budget_);
        if (classes.value && classes.value->consistent && types.value && links.value) {
            compareTypes(*classes.value, *types.value);
            compareLinks(*links.value);
        }
        return difference_;
    }

private:
    void expect(bool claimed, Kind kind, std::initializer_list<Term> parts) {
        const Question question{Question::Type::Entailed, kb_->terms->make(kind, parts)};
        const Answer answer =
            Reasoner(kb_, {Method::Tableau, {.hornSaturation = false}}).ask(question, budget_);
        if (answer.verdict == (claimed ? Verdict::No : Verdict::Yes) && difference_.empty())
            for (const Term part : parts)
                difference_.append(kb_->terms->text(part)).append(claimed ? " claimed; " : " missed; ");
    }

    void compare(const Outcome<Hierarchy>& outcome, Kind inclusion) {
        if (!outcome.value)
            return;
        const Hierarchy& hierarchy = *outcome.value;
        for (const auto& [sub, lower] : hierarchy.nodeOf)
            for (const auto& [super, upper] : hierarchy.nodeOf)
                expect(liesBelow(hierarchy, lower, upper), inclusion, {sub, super});
        for (const Hierarchy::Node& node : hierarchy.nodes)
            for (const NodeIndex parent : node.parents)
                for (const NodeIndex other : node.parents)
                    if (parent != other && liesBelow(hierarchy, other, parent))
                        difference_ = "a parent is not direct";
    }

    void compareTypes(const Hierarchy& classes, const Realisation& types) {
        for (const Realisation::Individual& individual : types.individuals)
            for (const std::pair<const Term, NodeIndex>& entry : classes.nodeOf)
                expect(std::ranges::any_of(
                           individual.directTypes,
                           [&](NodeIndex type) { return liesBelow(classes, type, entry.second); }),
                       Kind::ClassAssertion, {entry.first, individual.name});
    }

    void compareLinks(const InferredLinks& found) {
        const Signature names = signatureOf(*kb_);
        for (const Term from : names.individuals) {
            for (const Term to : names.individuals) {
                const auto holdsBoth = [&](const std::vector<Term>& group) {
                    return std::ranges::count(group, from) > 0 && std::ranges::count(group, to) > 0;
                };
                expect(from == to || std::ranges::any_of(found.equals, holdsBoth), Kind::SameIndividual,
                       {from, to});
                for (const Term role : names.objectProperties) {
                    const auto isIt = [&](const InferredLinks::Link& link) {
                        return link.role == role && link.from == from && link.to == to;
                    };
                    expect(std::ranges::any_of(found.links, isIt), Kind::ObjectPropertyAssertion,
                           {role, from, to});
                }
            }
        }
    }

    std::shared_ptr<const KnowledgeBase> kb_;
    Reasoner reasoner_;
    Budget budget_ = briefBudget();
    std::string difference_;
};

} // namespace

class HierarchyPropertyTest : public QObject {
    Q_OBJECT

private slots:
    void bulkResultsMatchSingleQuestions_data() { addLogicRows(); }
    void bulkResultsMatchSingleQuestions() {
        QFETCH(Constructs, constructs);
        for (const std::uint32_t seed : seeds(90)) {
            const RandomCase asked = randomCase(seed, constructs);
            const ReasonerOptions options{seed % 3 == 0 ? Method::Tableau : Method::Auto,
                                          {.explicitSuccessors = seed % 5 == 0 ? 0U : 6U}};
            const std::string difference = BulkCheck(asked.text, options).firstDifference();
            QVERIFY2(difference.empty(), (describeCase(seed, asked) + difference).c_str());
        }
    }

    void anInterruptedReasonerGoesOnCorrectly_data() { addLogicRows(); }
    void anInterruptedReasonerGoesOnCorrectly() {
        QFETCH(Constructs, constructs);
        std::size_t interruptions = 0;
        for (const std::uint32_t seed : seeds(100)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            Reasoner reasoner(kb);
            for (unsigned polls = seed % 7 + 1; polls < 250; polls += 23) {
                // The budget looks at its token only now and then, so the stop takes effect in the midst of
                // the work.
                std::stop_source stop;
                Budget budget;
                budget.stop = stop.get_token();
                for (unsigned spent = 0; spent < 256 - polls; ++spent)
                    budget.poll();
                stop.request_stop();
                interruptions += reasoner.realise(budget).value ? 0 : 1;
            }
            Budget budget = briefBudget();
            const Outcome<Hierarchy> resumed = reasoner.classify(budget);
            const Outcome<Hierarchy> fresh = Reasoner(kb).classify(budget);
            if (resumed.value && fresh.value) {
                QVERIFY2(resumed.value->nodeOf == fresh.value->nodeOf, describeCase(seed, asked).c_str());
                QVERIFY2(std::ranges::equal(resumed.value->nodes, fresh.value->nodes, {},
                                            &Hierarchy::Node::parents, &Hierarchy::Node::parents),
                         describeCase(seed, asked).c_str());
            }
        }
        QVERIFY(interruptions > 50);
    }
};

ALCOVE_SUITE(HierarchyPropertyTest)
#include "hierarchy_property_test.moc"
