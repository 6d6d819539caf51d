/** The solver {@code mads}: mesh adaptive direct search, after Audet and Orban (2004), section 2. */
@NullMarked
package io.github.bfojava.engine.solvers.mads;

import org.jspecify.annotations.NullMarked;
