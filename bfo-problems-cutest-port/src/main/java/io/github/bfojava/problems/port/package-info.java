/** The provider of the benchmark problems. Each group of suites has its own package below this one. */
@NullMarked
package io.github.bfojava.problems.port;

import org.jspecify.annotations.NullMarked;
