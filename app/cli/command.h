#pragma once

#include "app/cli/session.h"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace alcove::cli {

/// Where a command declares its arguments. A name without dashes is positional.
/// It keeps CLI11, which is slow to compile, in one file.
class Arguments {
public:
    explicit Arguments(CLI::App& command) : command_(command) {}

    void required(const std::string& name, std::string& value, const std::string& help);
    void optional(const std::string& name, std::string& value, const std::string& help);
    /// `value` holds the default.
    void choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                const std::string& help);
    void number(const std::string& name, std::uint32_t& value, const std::string& help);
    void flag(const std::string& name, bool& value, const std::string& help);

    /// `--as-loaded`, whose value the command hands to the session.
    void asLoaded(bool& value) {
        flag("--as-loaded", value,
             "Answer for the axioms that could be read and decided, and warn of the others");
    }

private:
    CLI::App& command_;
};

/// Every command also takes --json, --timeout and --memory-limit, which reach it through the session.
class Command {
public:
    virtual ~Command() = default;
    virtual void declare(Arguments& arguments) = 0;
    /// May throw `BadInput`, and `Interrupted`, which is reported as "unknown".
    virtual Exit run(Session& session) = 0;
};

struct CommandEntry {
    std::string name;
    std::string summary;
    std::unique_ptr<Command> command;
};

std::vector<CommandEntry>& commands();

/// A command's file defines one of these at namespace scope.
template <typename Type>
struct Registration {
    Registration(std::string name, std::string summary) {
        commands().push_back({std::move(name), std::move(summary), std::make_unique<Type>()});
    }
};

} // namespace alcove::cli
