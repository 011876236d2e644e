// growth FILE OTHER…: classifies the files with alcove-cli, as whole processes and in shuffled rounds. Prints
// the median time and peak memory of each, and their ratios to those of the first. An OTHER that ends in .txt
// has an axiom a line, and stands for FILE with each of them added. FILE is then in functional syntax.

#include "tests/bench/process_cost.h"

#include <cstdio>
#include <fstream>
#include <numeric>
#include <random>
#include <sstream>

using namespace alcove::bench;

namespace {

constexpr std::size_t kRounds = 9;

struct Input {
    std::string title;
    std::string file;
    bool isScratch = false;
    std::vector<double> seconds;
    std::vector<double> megabytes;
};

void addVariants(const std::string& base, const std::string& list, std::vector<Input>& inputs) {
    const std::string text = (std::ostringstream() << std::ifstream(base).rdbuf()).str();
    std::string prefixes;
    std::ifstream lines(list);
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("Prefix(")) {
            prefixes += line + '\n';
        } else if (!line.empty() && !line.starts_with('#')) {
            inputs.push_back({line, scratchFile(std::to_string(inputs.size())), true});
            std::ofstream(inputs.back().file)
                << prefixes << std::string_view(text).substr(0, text.rfind(')')) << line << "\n)\n";
        }
    }
}

bool measure(std::vector<Input>& inputs) {
    const std::string output = scratchFile("result");
    std::vector<std::size_t> order(inputs.size());
    std::iota(order.begin(), order.end(), 0);
    // A run is slower after a larger one, which has left the caches cold.
    std::mt19937 random(std::random_device{}());
    for (std::size_t round = 0; round < kRounds; ++round) {
        std::ranges::shuffle(order, random);
        for (const std::size_t at : order) {
            const std::optional<Cost> cost = costOfClassifying(inputs[at].file, output);
            std::remove(output.c_str());
            if (!cost) {
                std::fprintf(stderr, "alcove-cli failed on %s\n", inputs[at].title.c_str());
                return false;
            }
            inputs[at].seconds.push_back(cost->seconds);
            inputs[at].megabytes.push_back(cost->megabytes);
        }
    }
    return true;
}

} // namespace

int main(int argc, char** argv) {
    std::vector<Input> inputs;
    for (const std::string& file : std::vector<std::string>(argv + 1, argv + argc)) {
        if (file.ends_with(".txt"))
            addVariants(argv[1], file, inputs);
        else
            inputs.push_back({std::filesystem::path(file).stem(), file});
    }
    const bool measured = measure(inputs);
    std::puts("| Seconds | Of the first | MB | Of the first | Input |\n|---|---|---|---|---|");
    for (const Input& input : inputs) {
        if (input.isScratch)
            std::remove(input.file.c_str());
        if (measured)
            std::printf("| %.2f | %.1f | %.0f | %.1f | %s |\n", median(input.seconds),
                        median(input.seconds) / median(inputs[0].seconds), median(input.megabytes),
                        median(input.megabytes) / median(inputs[0].megabytes), input.title.c_str());
    }
    return measured ? 0 : 1;
}
