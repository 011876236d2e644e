// classification FILE…: classifies each file with alcove-cli and with Konclude, turn about, as whole
// processes. Prints Alcove's time and peak memory, and the medians of their ratios to Konclude's.

#include "tests/bench/process_cost.h"

#include <array>
#include <cstdio>

using namespace alcove::bench;

constexpr std::size_t kRounds = 3;

int main(int argc, char** argv) {
    const std::string output = scratchFile("result");
    std::puts("| Input | Seconds | Of Konclude's | MB | Of Konclude's |\n|---|---|---|---|---|");
    for (const std::string& file : std::vector<std::string>(argv + 1, argv + argc)) {
        std::array<std::array<double, kRounds>, 4> columns{};
        for (std::size_t round = 0; round < kRounds; ++round) {
            const std::optional<Cost> ours = costOfClassifying(file, output);
            const std::optional<Cost> peer =
                costOf({"timeout", "200", "Konclude", "classification", "-w", "2", "-i", file, "-o", output});
            std::remove(output.c_str());
            if (!ours || !peer) {
                std::fprintf(stderr, "%s failed on %s\n", ours ? "Konclude" : "alcove-cli", file.c_str());
                return 1;
            }
            columns[0][round] = ours->seconds;
            columns[1][round] = ours->seconds / peer->seconds;
            columns[2][round] = ours->megabytes;
            columns[3][round] = ours->megabytes / peer->megabytes;
        }
        std::printf("| %s | %.2f | %.2f | %.0f | %.2f |\n", std::filesystem::path(file).stem().c_str(),
                    median(columns[0]), median(columns[1]), median(columns[2]), median(columns[3]));
    }
}
