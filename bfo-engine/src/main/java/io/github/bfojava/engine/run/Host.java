package io.github.bfojava.engine.run;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;

/**
 * What sibling modules need of an optimizer. Public methods of {@code Optimizer} would be API, so it inherits these
 * from a package that users do not see.
 *
 * @param <A> the API's class for ask/tell
 */
public abstract class Host<A> {
    protected Host() {}

    protected abstract Settings settings();

    protected abstract A askTell(Session session);

    /** Ask/tell that takes the path of a solve with the same settings, for {@code bfo serve}. */
    public record Stepwise<A>(Host<A> host, Problem problem) {
        public A askTell() {
            return host.askTell(Session.stepwise(problem, host.settings(), Run::execute));
        }
    }

    /** Solves a problem by another job than a solver's run. */
    public record Access<A>(Host<A> host, Problem problem, Session.Job job) {
        public Result solve() {
            return Session.solve(problem, host.settings(), job);
        }

        public A askTell() {
            return host.askTell(Session.forAskTell(problem, host.settings(), job));
        }
    }
}
