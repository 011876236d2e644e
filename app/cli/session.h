#pragma once

#include "reasoner/formats/format.h"
#include "reasoner/services/reasoner.h"

#include <nlohmann/json.hpp>

#include <iostream>
#include <memory>
#include <span>
#include <string>

namespace alcove::cli {

using Json = nlohmann::json;

enum class Exit : std::uint8_t { Answered = 0, ExpectationFailed = 1, BadInput = 2, Unknown = 3 };

/// Ends a command whose errors the session has already reported.
struct BadInput : std::exception {};

/// What all commands share: the budget, reading input, and the form of diagnostics and replies.
class Session {
public:
    bool json = false;
    /// Set aside what cannot be read or decided, with a warning, and answer for the rest.
    bool asLoaded = false;
    Budget budget;

    /// Reads a file and reports its diagnostics. Throws `BadInput` if one is an error.
    std::shared_ptr<const KnowledgeBase> load(const std::string& path);
    /// As `load`, with the reasoner's diagnostics too.
    Reasoner& open(const std::string& path, ReasonerOptions options = {});
    /// Throws `BadInput` for a faulty question.
    Question question(const std::string& text, const KnowledgeBase& kb);
    /// As above, and also for one that counts a non-simple role.
    Question question(const std::string& text, Reasoner& reasoner);

    /// Writes diagnostics to standard error. `sources` are the files that their spans refer to.
    void report(std::span<const Diagnostic> diagnostics, std::span<const std::string> sources);
    /// Gives whether the knowledge base is consistent. Unless the command `needsToKnow`, it has its own
    /// answer already, and does not wait long for this one.
    Answer warnIfInconsistent(Reasoner& reasoner, bool needsToKnow = false);
    /// Throws `BadInput` if an error was reported.
    void stopAfterErrors() const;
    /// Reports an error without a place, and throws `BadInput`.
    [[noreturn]] void refuse(const std::string& message);

    /// The format that an output file's extension names. Throws `BadInput` if none can be written.
    Format outputFormat(const std::string& path);
    /// Writes axioms that speak of `kb` as an ontology of their own.
    void write(std::vector<Axiom> axioms, const KnowledgeBase& kb, const std::string& path);

    /// Prints the command's one JSON object, adding the diagnostics, any statistics and, unless it is set,
    /// "complete".
    void reply(Json object) const;
    /// Prints an answer, in JSON together with the further keys, and returns its exit status.
    Exit reply(const Answer& answer, Json furtherKeys = Json::object()) const;

private:
    /// As `report`, for the problems of a knowledge base, which `asLoaded` makes no errors.
    void reportProblems(std::vector<Diagnostic> diagnostics, const KnowledgeBase& kb);

    // The process ends without freeing these, which would take long for a large ontology.
    std::unique_ptr<Reasoner> reasoner_;
    Json diagnostics_ = Json::array();
    bool hasErrors_ = false;
    bool complete_ = true;
};

/// Writes the counters that are not zero to standard error.
void reportStatistics();

/// "yes", "no" or "unknown".
const char* wordFor(Verdict verdict);

/// The value of an outcome. Throws `Interrupted` with the reason if there is none.
template <typename Value>
Value valueOf(Outcome<Value> outcome) {
    if (!outcome.value)
        throw Interrupted(std::move(outcome.reason));
    return std::move(*outcome.value);
}

} // namespace alcove::cli
