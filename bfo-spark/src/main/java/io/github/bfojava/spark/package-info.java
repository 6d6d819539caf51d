/** Runs evaluations on Apache Spark. */
@NullMarked
package io.github.bfojava.spark;

import org.jspecify.annotations.NullMarked;
