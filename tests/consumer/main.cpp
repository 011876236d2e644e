#include <reasoner/alcove.h>

#include <iostream>

int main() {
    alcove::Budget budget;
    const auto kb = std::make_shared<const alcove::KnowledgeBase>(alcove::parseDl("Cat ⊑ Animal\nTom : Cat"));
    const auto question = alcove::parseQuestion("Tom : Animal", *kb).question;
    const bool follows =
        question && alcove::Reasoner(kb).ask(*question, budget).verdict == alcove::Verdict::Yes;
    std::cout << (follows ? "yes" : "no") << '\n';
    return follows ? 0 : 1;
}
