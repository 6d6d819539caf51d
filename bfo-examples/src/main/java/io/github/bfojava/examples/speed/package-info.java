/** Measurements for the manual: benchmarks of speed, run by JMH, and counts of evaluations. */
@NullMarked
package io.github.bfojava.examples.speed;

import org.jspecify.annotations.NullMarked;
