#pragma once

#include <exception>

struct glp_prob;

namespace alcove {

/// One of GLPK's own checks has failed.
struct GlpkFailure : std::exception {};

/// An empty problem. While it lives, a call that GLPK would end by aborting throws `GlpkFailure` or
/// `std::bad_alloc`, after which the problem is only fit to be destroyed.
/// A thread on which the library's user has set GLPK up keeps that user's handling of errors.
class GlpkProblem {
public:
    GlpkProblem();
    GlpkProblem(const GlpkProblem&) = delete;
    GlpkProblem& operator=(const GlpkProblem&) = delete;
    ~GlpkProblem();

    [[nodiscard]] glp_prob* get() const { return problem_; }

private:
    struct Environment {
        Environment();
        Environment(const Environment&) = delete;
        Environment& operator=(const Environment&) = delete;
        ~Environment();

        bool isOwn = false;
        bool lacksMemory = false;
    };

    Environment environment_;
    glp_prob* problem_;
};

} // namespace alcove
