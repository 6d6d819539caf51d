/** What every solver is given, the loop that restarts it, and the packages of steps that solvers share. */
@NullMarked
package io.github.bfojava.engine.search;

import org.jspecify.annotations.NullMarked;
