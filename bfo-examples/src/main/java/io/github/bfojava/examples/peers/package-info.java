/** Other libraries' solvers, for comparison. */
@NullMarked
package io.github.bfojava.examples.peers;

import org.jspecify.annotations.NullMarked;
