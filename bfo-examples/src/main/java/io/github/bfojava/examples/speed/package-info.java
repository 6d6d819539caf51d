/** Benchmarks of speed, run by JMH. */
@NullMarked
package io.github.bfojava.examples.speed;

import org.jspecify.annotations.NullMarked;
