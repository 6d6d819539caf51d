package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;

/** The cases of a race, numbered from 0. A case is an instance with a seed, and is the same for all candidates. */
public interface Course {
    /** The number of instances. The cases go through them in turn, again and again. */
    int instances();

    /** The number of cases; {@link Integer#MAX_VALUE} if there is always another seed. */
    int cases();

    /** 1 if the values of runs are minimized, and -1 if they are maximized. */
    int sign();

    /** What a failure costs on an instance, given the worst run there that did not fail. */
    double charge(int instance, Outcome failure, Outcome worst);
}
