#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "tests/support/suite.h"

#include <QTest>

#include <set>
#include <thread>

using namespace alcove;

class TermsTest : public QObject {
    Q_OBJECT

private slots:
    void manyRootsHaveThePartsOfEach() {
        Terms terms;
        std::vector<Term> made{kTop};
        std::vector<Term> roots;
        for (std::size_t at = 1; at < 20'000; ++at) {
            made.push_back(at % 3 == 0 ? terms.make(Kind::And, {made[at / 2], made[at - 1]})
                                       : terms.leaf(Kind::Class, std::to_string(at)));
            if (at % 4 == 0)
                roots.push_back(made.back());
        }
        std::set<Term> expected;
        for (const Term root : roots)
            for (const Term part : subterms(terms, root))
                expected.insert(part);
        QVERIFY(std::ranges::equal(subterms(terms, roots), expected));
    }

    void equalStructureHasOneId() {
        Terms terms;
        const Term a = terms.leaf(Kind::Class, "a");
        const Term r = terms.leaf(Kind::ObjectProperty, "a");
        QVERIFY(a != r);
        QCOMPARE(terms.leaf(Kind::Class, iri::kThing), kTop);
        QCOMPARE(terms.make(Kind::AtMost, {r, a}, 2), terms.make(Kind::AtMost, {r, a}, 2));
        QVERIFY(terms.make(Kind::AtMost, {r, a}, 2) != terms.make(Kind::AtMost, {r, a}, 3));
        QCOMPARE(terms.findLeaf(Kind::Class, "a"), std::optional(a));
        QVERIFY(!terms.findLeaf(Kind::Datatype, "a"));
    }

    void manyTermsAtOnceGetTheIdsOfEach() {
        const auto fill = [](Terms& terms, std::size_t count) {
            std::vector<Term> made{kTop};
            for (std::size_t at = 1; at < count; ++at) {
                const std::array parts{made[at / 2], made[at - 1], made[at / 3]};
                made.push_back(at % 5 < 2 ? terms.leaf(at % 2 == 0 ? Kind::Class : Kind::Text,
                                                       std::string(at % 700, 'a'))
                                          : terms.make(Kind::AtMost, std::span(parts).first(at % 4), at % 3));
            }
            return made;
        };
        Terms other;
        const std::vector<Term> theirs = fill(other, 3000);
        Terms terms;
        terms.leaf(Kind::Class, "shifts the ids");
        fill(terms, 1000);
        const std::vector<Term> ids = terms.adopt(other);
        QCOMPARE(terms.size(), other.size() + 1);
        const std::vector<Term> ours = fill(terms, 3000);
        for (std::size_t at = 0; at < ours.size(); ++at)
            QCOMPARE(ids[indexOf(theirs[at])], ours[at]);

        const std::vector<Term> pairs = terms.makeEach(Kind::SubClassOf, 2, ours);
        QCOMPARE(pairs.size(), ours.size() / 2);
        for (std::size_t at = 0; at < pairs.size(); ++at)
            QCOMPARE(pairs[at], terms.make(Kind::SubClassOf, {ours[at * 2], ours[at * 2 + 1]}));
    }

    void threadsAgreeOnIds() {
        Terms terms;
        std::array<std::vector<Term>, 2> made;
        const auto fill = [&](std::vector<Term>& out) {
            for (int i = 0; i < 20'000; ++i)
                out.push_back(terms.leaf(Kind::Class, std::to_string(i)));
        };
        std::thread other([&] { fill(made[0]); });
        fill(made[1]);
        other.join();
        QVERIFY(made[0] == made[1]);
        QVERIFY(terms.text(made[0][12'345]) == "12345");
    }

    void walksDeepSharedTermsOnce() {
        Terms terms;
        Term term = kTop;
        for (int i = 0; i < 200'000; ++i)
            term = terms.make(Kind::And, {term, term});
        const std::vector<Term> found = subterms(terms, term);
        QCOMPARE(found.size(), 200'001U);
        QVERIFY(std::ranges::is_sorted(found));
    }
};

ALCOVE_SUITE(TermsTest)
#include "terms_test.moc"
