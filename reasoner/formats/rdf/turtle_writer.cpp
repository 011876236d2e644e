#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/description.h"
#include "reasoner/formats/rdf/writers.h"
#include "reasoner/formats/writing.h"

namespace alcove::formats::rdf {
namespace {

class TurtleWriter {
public:
    explicit TurtleWriter(const KnowledgeBase& kb) : kb_(kb), abbreviations_(kb) {}

    std::string run(Budget& budget) {
        for (const auto& [name, iri] : abbreviations_.prefixes()) {
            out_.append("@prefix ").append(name).append(": ");
            writeFullIri(iri);
            out_ += " .\n";
        }
        const Descriptions descriptions = describe(kb_, budget);
        for (const Description* description : descriptions.topLevel) {
            out_ += '\n';
            writeSubject(*description);
            for (stack_ = {{description}}; !stack_.empty(); budget.poll())
                step();
        }
        return std::move(out_);
    }

private:
    /// A blank node with its next statement, or a list with its next cell.
    struct Frame {
        const Description* description;
        bool isList = false;
        std::size_t next = 0;
    };

    void writeSubject(const Description& subject) {
        if (!subject.iri.empty())
            writeIri(subject.iri);
        else
            out_ += subject.label.empty() ? "[]" : "_:" + subject.label;
    }

    /// Each statement has its own line and ends in a semicolon, so adding one changes no other line.
    void step() {
        Frame& frame = stack_.back();
        const Description* const description = frame.description;
        if (!frame.isList && frame.next > 0)
            out_ += " ;";
        if (frame.isList ? !description : frame.next == description->statements.size()) {
            const std::string_view closer = frame.isList ? ")" : stack_.size() > 1 ? "]" : ".\n";
            stack_.pop_back();
            appendIndentedLine(out_, std::max<std::size_t>(stack_.size(), 1));
            out_ += closer;
            return;
        }
        appendIndentedLine(out_, stack_.size());
        if (frame.isList) {
            frame.description = description->nextCell();
            return writeValue(description->member());
        }
        const Statement& statement = description->statements[frame.next++];
        if (statement.predicate == iriOfWord("rdf:type"_rdf))
            out_ += 'a';
        else
            writeIri(statement.predicate);
        out_ += ' ';
        writeValue(statement.object);
    }

    void writeValue(const Value& value) {
        if (value.literal) {
            writeLiteral({*kb_.terms, *value.literal});
        } else if (!value.blank) {
            writeIri(value.iri);
        } else if (!value.blank->isNested()) {
            writeSubject(*value.blank);
        } else {
            out_ += value.blank->isCell ? '(' : '[';
            stack_.push_back({value.blank, value.blank->isCell});
        }
    }

    void writeIri(std::string_view iri) {
        if (!abbreviations_.append(out_, iri))
            writeFullIri(iri);
    }

    void writeFullIri(std::string_view iri) { out_.append("<").append(legalIri(iri)) += '>'; }

    void writeEscape(char c) { out_.append("\\u").append(codePointName(static_cast<char32_t>(c)), 2); }

    void writeLiteral(const LiteralParts& literal) {
        constexpr std::string_view kEscaped = "\"\\\n\r\t";
        constexpr std::string_view kLetters = "\"\\nrt";
        out_ += '"';
        for (const char c : literal.text) {
            if (!isAscii(c) || (c >= ' ' && c != '"' && c != '\\'))
                out_ += c;
            else if (const std::size_t at = kEscaped.find(c); at != std::string_view::npos)
                out_ += {'\\', kLetters[at]};
            else
                writeEscape(c);
        }
        out_ += '"';
        if (!literal.language.empty()) {
            out_.append("@").append(literal.language);
        } else if (!literal.datatype.empty()) {
            out_ += "^^";
            writeIri(literal.datatype);
        }
    }

    const KnowledgeBase& kb_;
    Abbreviations abbreviations_;
    std::vector<Frame> stack_;
    std::string out_;
};

} // namespace

std::string writeTurtle(const KnowledgeBase& kb, Budget& budget) {
    return TurtleWriter(kb).run(budget);
}

} // namespace alcove::formats::rdf
