/** Audet and Orban (2004): tuning a trust-region method with MADS. */
@NullMarked
package io.github.bfojava.examples.reproduce.audetorban;

import org.jspecify.annotations.NullMarked;
