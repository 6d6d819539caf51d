/** Benchmarks of any solver, their traces, and the profiles and reports made from them. */
@NullMarked
package io.github.bfojava.profiles;

import org.jspecify.annotations.NullMarked;
