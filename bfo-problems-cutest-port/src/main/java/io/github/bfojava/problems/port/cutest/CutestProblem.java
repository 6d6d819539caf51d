package io.github.bfojava.problems.port.cutest;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Formula;

/** One problem, from which its continuous and its mixed-integer version are made. */
record CutestProblem(String name, String description, Box box, Formula objective) {}
