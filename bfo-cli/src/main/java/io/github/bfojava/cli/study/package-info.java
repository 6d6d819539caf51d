/** What to solve, from a study file or from options. */
@NullMarked
package io.github.bfojava.cli.study;

import org.jspecify.annotations.NullMarked;
