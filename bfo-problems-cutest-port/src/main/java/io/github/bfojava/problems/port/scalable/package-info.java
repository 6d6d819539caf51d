/** Problems that are defined for any number of variables. */
@NullMarked
package io.github.bfojava.problems.port.scalable;

import org.jspecify.annotations.NullMarked;
