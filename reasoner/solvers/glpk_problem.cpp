#include "reasoner/solvers/glpk_problem.h"

#include <glpk.h>

#include <new>
#include <string_view>

namespace alcove {

// GLPK lets its error hook jump out, provided that the whole environment is freed afterwards.
GlpkProblem::Environment::Environment() {
    constexpr int kNoMemory = 2;
    const int outcome = glp_init_env();
    if (outcome == kNoMemory)
        throw std::bad_alloc();
    isOwn = outcome == 0;
    if (!isOwn)
        return;
    glp_term_hook(
        [](void* self, const char* text) {
            static_cast<Environment*>(self)->lacksMemory |=
                std::string_view(text).find("memory") != std::string_view::npos;
            return 1; // Print nothing.
        },
        this);
    glp_error_hook(
        [](void* self) {
            if (static_cast<Environment*>(self)->lacksMemory)
                throw std::bad_alloc();
            throw GlpkFailure();
        },
        this);
}

GlpkProblem::Environment::~Environment() {
    if (isOwn)
        glp_free_env();
}

GlpkProblem::GlpkProblem() : problem_(glp_create_prob()) {}

GlpkProblem::~GlpkProblem() {
    if (!environment_.isOwn)
        glp_delete_prob(problem_);
}

} // namespace alcove
