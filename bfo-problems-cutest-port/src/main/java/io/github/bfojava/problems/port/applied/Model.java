package io.github.bfojava.problems.port.applied;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Formula;
import java.util.List;

/** Variables, and the formula to minimize over them. A category reaches the formula as the index of its choice. */
record Model(List<Variable> variables, Formula objective) {}
