// stopping FILE…: stops a fresh reasoner at 20 moments spread over its work on each file, with the engine
// that it picks and with the tableau, and prints the longest wait from the request to the return.

#include "reasoner/alcove.h"

#include <cstdio>
#include <thread>

using namespace alcove;

namespace {

using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr int kMoments = 20;
constexpr std::chrono::seconds kLongestRun{2};

double longestWait(const std::shared_ptr<const KnowledgeBase>& kb, Method method) {
    const Budget::Clock::time_point start = Budget::Clock::now();
    Budget whole;
    whole.deadline = start + kLongestRun;
    Reasoner(kb, {method}).realise(whole);
    const Budget::Clock::duration length = Budget::Clock::now() - start;

    Milliseconds longest{0};
    for (int moment = 0; moment < kMoments; ++moment) {
        Reasoner reasoner(kb, {method});
        std::jthread worker([&](const std::stop_token& stop) {
            Budget budget;
            budget.stop = stop;
            reasoner.realise(budget);
        });
        std::this_thread::sleep_for(length * moment / kMoments);
        const Budget::Clock::time_point asked = Budget::Clock::now();
        worker.request_stop();
        worker.join();
        longest = std::max<Milliseconds>(longest, Budget::Clock::now() - asked);
    }
    return longest.count();
}

} // namespace

int main(int argc, char** argv) {
    for (const char* file : std::span(argv, argc).subspan(1)) {
        Budget unlimited;
        const auto kb = std::make_shared<const KnowledgeBase>(loadFile(file, unlimited));
        std::printf("%s: %.0f ms, with the tableau %.0f ms\n", file, longestWait(kb, Method::Auto),
                    longestWait(kb, Method::Tableau));
    }
}
