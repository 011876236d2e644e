#include "app/cli/command.h"
#include "app/memory/reserve.h"
#include "reasoner/base/parallel.h"
#include "reasoner/base/statistics.h"

#include <CLI/CLI.hpp>

#include <csignal>
#include <cstdlib>

namespace alcove::cli {

void Arguments::required(const std::string& name, std::string& value, const std::string& help) {
    command_.add_option(name, value, help)->required();
}

void Arguments::optional(const std::string& name, std::string& value, const std::string& help) {
    command_.add_option(name, value, help);
}

void Arguments::choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                       const std::string& help) {
    command_.add_option(name, value, help)->check(CLI::IsMember(choices))->capture_default_str();
}

void Arguments::number(const std::string& name, std::uint32_t& value, const std::string& help) {
    command_.add_option(name, value, help)->capture_default_str();
}

void Arguments::flag(const std::string& name, bool& value, const std::string& help) {
    command_.add_flag(name, value, help);
}

std::vector<CommandEntry>& commands() {
    static std::vector<CommandEntry> all;
    return all;
}

namespace {

constexpr double kLongestTimeout = 1e9;
constexpr unsigned kMostThreads = 1024;

Exit runGuarded(Command& command, Session& session) {
    try {
        return command.run(session);
    } catch (const BadInput&) {
        if (session.json)
            session.reply(Json{{"complete", false}});
        return Exit::BadInput;
    } catch (const Interrupted& interrupted) {
        return session.reply(Answer::unknown(interrupted.reason), {{"complete", false}});
    } catch (const std::bad_alloc&) {
        return session.reply(Answer::unknown({kOutOfMemory}), {{"complete", false}});
    }
}

/// For when even the usual reply cannot be made, or a destructor runs out. It takes no memory.
[[noreturn]] void endForLackOfMemory(const Session& session) {
    if (session.json)
        std::cout << R"({"answer":"unknown","complete":false,"diagnostics":[],"reason":")"
                  << kOutOfMemory.wording << R"(","reasonCode":")" << kOutOfMemory.code << "\"}\n";
    else
        std::cout << "unknown: " << kOutOfMemory.wording << '\n';
    std::cout.flush();
    std::_Exit(static_cast<int>(Exit::Unknown));
}

void catchLackOfMemoryAtTermination(const Session& running) {
    static const Session& session = running;
    static const std::terminate_handler usual = std::set_terminate([] {
        try {
            if (std::current_exception())
                throw;
        } catch (const std::bad_alloc&) {
            endForLackOfMemory(session);
        } catch (...) {
        }
        usual();
    });
}

Exit runCommandLine(int argc, char** argv, Session& session) {
    CLI::App app("Reasons over description-logic knowledge bases.", "alcove-cli");
    app.set_version_flag("--version", "alcove-cli " ALCOVE_VERSION);
    app.require_subcommand(1);

    double seconds = 0;
    auto megabytes = static_cast<std::uint32_t>(defaultMemoryLimit() >> 20U);
    unsigned threads = 0;
    const auto addCommonOptions = [&](CLI::App& to) {
        to.add_option("--threads", threads, "Reason on this many threads; 0 takes all cores for large work")
            ->check(CLI::Range(0U, kMostThreads).description(""));
        to.add_flag("--json", session.json, "Print one JSON object");
        to.add_flag("--statistics", statistics::areOn, "Count what each technique did, on standard error");
        to.add_option("--timeout", seconds, "Give up after this many seconds; 0 is no limit")
            ->check(CLI::Range(0.0, kLongestTimeout).description(""));
        to.add_option(
            "--memory-limit", megabytes,
            "Give up beyond this many MB; the default is half of what the machine or container has");
    };
    addCommonOptions(app);

    Command* chosen = nullptr;
    std::ranges::sort(commands(), {}, &CommandEntry::name);
    for (CommandEntry& entry : commands()) {
        CLI::App* subcommand = app.add_subcommand(entry.name, entry.summary);
        Arguments arguments(*subcommand);
        entry.command->declare(arguments);
        addCommonOptions(*subcommand);
        subcommand->callback([&chosen, command = entry.command.get()] { chosen = command; });
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Exit::Answered : Exit::BadInput;
    }

    if (seconds > 0)
        session.budget.deadline = Budget::Clock::now() + std::chrono::duration_cast<Budget::Clock::duration>(
                                                             std::chrono::duration<double>(seconds));
    session.budget.memoryLimit = std::size_t{megabytes} << 20U;
    setThreadCount(threads);
    const Exit status = runGuarded(*chosen, session);
    if (statistics::areOn)
        reportStatistics();
    return status;
}

} // namespace
} // namespace alcove::cli

int main(int argc, char** argv) {
    using namespace alcove::cli;
    alcove::holdMemoryInReserve();
    std::signal(SIGXFSZ, SIG_IGN); // A write past the limit on file size then fails, and says so.
    std::ios::sync_with_stdio(false);
    try {
        static Session session;
        catchLackOfMemoryAtTermination(session);
        const Exit status = runCommandLine(argc, argv, session);
        if (!std::cout.flush())
            throw std::runtime_error("cannot write to standard output");
        // Freeing a large reasoner piece by piece would take a good part of the run.
        std::_Exit(static_cast<int>(status));
    } catch (const std::bad_alloc&) {
        std::terminate(); // Its handler gives the answer "unknown".
    } catch (const std::exception& error) {
        std::cerr << "alcove-cli: error: " << error.what() << '\n';
        return static_cast<int>(Exit::BadInput);
    }
}
